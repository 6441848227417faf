//! Finds Menhir's keywords, such as `$startpos(x)`, in an action.

use crate::base::source::Span;
use crate::profile::Language;
use crate::syntax::ast::{Code, Keyword, Reference, ReferenceKind, ReferenceTarget};
use crate::syntax::code::{self, Closer, Fault, Word, WordKind};

/// Reads the code that follows `opener`.
pub fn read(text: &[u8], opener: Span, closer: Closer) -> Result<Code, Fault> {
    let mut code = code::read_ocaml_itself(text, opener, closer)?;
    if closer == Closer::Prologue || !text[code.body.range()].contains(&b'$') {
        return Ok(code);
    }
    let words = code::words(Language::Ocaml, text, code.body);
    let mut keywords = Vec::new();
    for (index, word) in words.iter().enumerate() {
        let Some(keyword) = Keyword::named(word.text) else { continue };
        let (target, last) = match subject(word, &words[index + 1..]) {
            Some(found) if keyword.takes_a_symbol() => found,
            Some((_, last)) if keyword != Keyword::SyntaxError => {
                let message = "this keyword is about the whole rule, and takes no symbol";
                return Err(Fault::new(word.span.to(last).range(), message));
            }
            _ => (ReferenceTarget::Result, word.span),
        };
        let (span, kind) = (word.span.to(last), ReferenceKind::Location);
        keywords.push(Reference { span, kind, target, tag: None, keyword: Some(keyword) });
    }
    code.references.extend(keywords);
    code.references.sort_by_key(|reference| reference.span.start);
    // The `$1` of `$endpos($1)` is no reference of its own.
    code.references.dedup_by(|inner, outer| inner.span.end <= outer.span.end);
    Ok(code)
}

/// The `(name)` or `($1)` that directly follows a keyword, and the place of its parenthesis.
fn subject(keyword: &Word<'_>, rest: &[Word<'_>]) -> Option<(ReferenceTarget, Span)> {
    match rest {
        [open, ..] if open.text != b"(" || open.span.start != keyword.span.end => None,
        [_, name, close, ..] if name.kind == WordKind::Name && close.text == b")" => {
            Some((ReferenceTarget::Name(name.span), close.span))
        }
        [_, sign, number, close, ..] if sign.text == b"$" && close.text == b")" => {
            let position = str::from_utf8(number.text).ok()?.parse().ok()?;
            Some((ReferenceTarget::Position(position), close.span))
        }
        _ => None,
    }
}
