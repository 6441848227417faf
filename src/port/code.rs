//! User code as words, with each `$n` and each line for C's preprocessor as one word.

use crate::base::source::{Source, Span};
use crate::grammar::Reference;
use crate::profile::Language;
use crate::syntax::code::{self, WordKind};

#[derive(Clone, Copy)]
pub enum Kind {
    Plain(WordKind),
    Reference(Reference),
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
        matches!(self.kind, Kind::Plain(WordKind::Name))
    }
}

/// The words of `span`, less its comments. `references` are those that lie in it, in order.
pub fn words<'a>(
    source: &'a Source,
    span: Span,
    language: Language,
    references: &[Reference],
) -> Vec<Word<'a>> {
    let (mut found, mut start): (Vec<(Kind, Span)>, _) = (Vec::new(), span.start);
    for reference in references.iter().map(Some).chain([None]) {
        let before = Span { start, end: reference.map_or(span.end, |it| it.span.start) };
        let plain = code::words(language, source.text(), before).into_iter();
        let plain = plain.filter(|word| word.kind != WordKind::Comment);
        found.extend(plain.map(|word| (Kind::Plain(word.kind), word.span)));
        found.extend(reference.map(|&it| (Kind::Reference(it), it.span)));
        start = reference.map_or(start, |it| it.span.end);
    }
    let mut words: Vec<Word<'a>> = Vec::new();
    for (mut kind, mut place) in found {
        if words.last().is_some_and(|last| place.start < last.span.end) {
            continue;
        }
        if language == Language::C && source.bytes(place) == b"#" {
            let is_line_end = |&end: &u32| {
                let line = source.bytes(Span { end: end + 1, ..place });
                line.ends_with(b"\n") && !line.ends_with(b"\\\n") && !line.ends_with(b"\\\r\n")
            };
            let end = (place.end..span.end).find(is_line_end).unwrap_or(span.end);
            (kind, place.end) = (Kind::Directive, end);
        }
        let text = std::str::from_utf8(source.bytes(place)).unwrap_or_default();
        words.push(Word { kind, span: place, text });
    }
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
