//! Splits C, OCaml or Rust into words: enough to read types and simple actions, and to spot names.

use crate::base::source::{Source, Span};
use crate::grammar::Reference;
use crate::profile::Target;
use crate::syntax::code::{block_comment_end, line_end, ocaml};

#[derive(Clone, Copy)]
pub enum Kind {
    Name,
    Number,
    /// A string or a character, with its quotes.
    Quoted,
    Sign,
    Reference(Reference),
    Comment,
    /// A line for C's preprocessor.
    Directive,
}

#[derive(Clone, Copy)]
pub struct Word<'a> {
    pub kind: Kind,
    pub span: Span,
    /// Empty if it is not UTF-8.
    pub text: &'a str,
}

impl Word<'_> {
    pub fn is_name(&self) -> bool {
        matches!(self.kind, Kind::Name)
    }
}

const C_SIGNS: &str = "<<= >>= -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^= ::";

/// `references` are those that lie in `span`, in order.
pub fn split<'a>(
    source: &'a Source,
    span: Span,
    language: Target,
    references: &[Reference],
) -> Vec<Word<'a>> {
    let text = &source.text()[..span.range().end];
    let mut references = references.iter().peekable();
    let (mut words, mut at) = (Vec::new(), span.range().start);
    while at < text.len() {
        if text[at].is_ascii_whitespace() {
            at += 1;
            continue;
        }
        while references.next_if(|passed| passed.span.range().start < at).is_some() {}
        let (kind, end) = match references.next_if(|next| next.span.range().start == at) {
            Some(reference) => (Kind::Reference(*reference), reference.span.range().end),
            None => read(text, at, language),
        };
        let written = std::str::from_utf8(&text[at..end]).unwrap_or_default();
        words.push(Word { kind, span: Span::new(at, end), text: written });
        at = end;
    }
    words
}

/// The same, less the comments.
pub fn code<'a>(
    source: &'a Source,
    span: Span,
    language: Target,
    references: &[Reference],
) -> Vec<Word<'a>> {
    let mut words = split(source, span, language, references);
    words.retain(|word| !matches!(word.kind, Kind::Comment));
    words
}

/// `words` less the preprocessor's lines and whatever stands between braces.
pub fn outermost<'a>(words: &[Word<'a>]) -> Vec<Word<'a>> {
    let mut depth = 0usize;
    let kept = words.iter().filter(|word| {
        depth = depth.saturating_sub(usize::from(word.text == "}"));
        let is_outside = depth == 0;
        depth += usize::from(word.text == "{");
        is_outside && !matches!(word.kind, Kind::Directive)
    });
    kept.copied().collect()
}

fn read(text: &[u8], at: usize, language: Target) -> (Kind, usize) {
    let is_ocaml = language == Target::Ocaml;
    let run = |belongs: &dyn Fn(usize) -> bool| (at + 1..text.len()).find(|&next| !belongs(next));
    let in_name = |next: usize| {
        text[next].is_ascii_alphanumeric() || text[next] == b'_' || is_ocaml && text[next] == b'\''
    };
    let is_operator = |next: usize| b"!%&*+-./:<=>?@^|~".contains(&text[next]);
    let (kind, end) = match text[at..] {
        [b'(', b'*', ..] if is_ocaml => (Kind::Comment, ocaml::comment_end(text, at).ok()),
        [b'/', b'*', ..] if !is_ocaml => (Kind::Comment, block_comment_end(text, at).ok()),
        [b'/', b'/', ..] if !is_ocaml => (Kind::Comment, Some(line_end(text, at))),
        [b'#', ..] if language == Target::C => {
            (Kind::Directive, run(&|next| text[next] != b'\n' || text[next - 1] == b'\\'))
        }
        [b'"', ..] | [b'\'', b'\\', ..] | [b'\'', _, b'\'', ..] => {
            (Kind::Quoted, quoted_end(text, at))
        }
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => {
            let in_exponent = |next: usize| {
                b"+-".contains(&text[next])
                    && b"eE".contains(&text[next - 1])
                    && !b"xX".contains(&text[at + 1])
            };
            (Kind::Number, run(&|next| in_name(next) || text[next] == b'.' || in_exponent(next)))
        }
        [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => (Kind::Name, run(&in_name)),
        _ if is_ocaml && is_operator(at) => (Kind::Sign, run(&is_operator)),
        _ => {
            let sign = C_SIGNS.split(' ').find(|sign| text[at..].starts_with(sign.as_bytes()));
            (Kind::Sign, Some(at + sign.map_or(1, str::len)))
        }
    };
    (kind, end.unwrap_or(text.len()))
}

fn quoted_end(text: &[u8], start: usize) -> Option<usize> {
    let mut at = start + 1;
    while *text.get(at)? != text[start] {
        at += if text[at] == b'\\' { 2 } else { 1 };
    }
    Some(at + 1)
}
