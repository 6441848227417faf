//! Where to read on after a brace, a comment or a type that does not close. The text has no more to
//! say about that than its layout, so this goes by the starts of lines.

use super::ast::Code;
use super::code;
use crate::base::source::Span;
use crate::profile::Language;

/// Each try may have searched the rest of the file for a closer.
pub const MOST_RESUMPTIONS: usize = 20;

/// The offsets of the last signs that opened a rule and an alternative.
#[derive(Clone, Copy, Default)]
pub struct Openers {
    pub rule: usize,
    pub alternative: usize,
}

/// The end of the last line, from that of `start` on, before one that starts a declaration, a rule
/// or an alternative.
pub fn end(text: &[u8], start: usize, openers: Openers) -> usize {
    let line_start =
        |at: usize| text[..at].iter().rposition(|&it| it == b'\n').map_or(0, |it| it + 1);
    let indent = |at: usize| text[at..].iter().take_while(|it| b" \t".contains(it)).count();
    let rule_indent = indent(line_start(openers.rule));
    let bar_column = openers.alternative - line_start(openers.alternative);
    let bar_indent = bar_column.max(indent(line_start(start)));
    let mut end = code::line_end(text, start);
    while end < text.len() {
        let (depth, rest) = (indent(end + 1), &text[end + 1 + indent(end + 1)..]);
        let resumes = match rest {
            [b'%', b'%' | b'{' | b'a'..=b'z', ..] => depth <= rule_indent,
            [b'|', b'|', ..] => false,
            [b'|', ..] => openers.rule > 0 && depth <= bar_indent,
            _ => openers.rule > 0 && depth <= rule_indent && starts_rule(rest),
        };
        if resumes {
            break;
        }
        end = code::line_end(text, end + 1);
    }
    end
}

/// Whether `name:`, `name(X):`, `name[label]:` or Menhir's `let name :=` is next.
fn starts_rule(text: &[u8]) -> bool {
    let (is_let, text) = text.strip_prefix(b"let ").map_or((false, text), |rest| (true, rest));
    let name =
        text.iter().take_while(|it| it.is_ascii_alphanumeric() || b"_.-".contains(it)).count();
    let mut rest = &text[name..];
    if let [b'(' | b'[', ..] = rest {
        let head = rest.iter().position(|it| b")]\n".contains(it));
        rest = &rest[head.map_or(rest.len(), |at| at + 1)..];
    }
    name > 0
        && match rest.trim_ascii_start() {
            [b':' | b'=', b'=', ..] => is_let,
            [b':', b':', ..] => false,
            rest => !is_let && rest.starts_with(b":"),
        }
}

/// The code from `opener` to `end`, with the references that can be made out.
pub fn code(language: Language, text: &[u8], opener: Span, end: usize) -> Code {
    let body = Span::new(opener.range().end, end);
    let references = code::loose_references(language, text, body);
    Code { references, ..Code::without_references(opener.to(body), body) }
}
