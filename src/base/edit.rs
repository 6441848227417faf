//! Changes to the text of a grammar, as plain data that a command can show or an editor apply.

use super::source::{Source, Span};

/// New bytes for a span of the source. An empty span makes it an insertion.
#[derive(Clone, Debug)]
pub struct Edit {
    pub span: Span,
    pub replacement: Vec<u8>,
}

impl Edit {
    pub fn replace(span: Span, replacement: impl Into<Vec<u8>>) -> Self {
        Self { span, replacement: replacement.into() }
    }

    pub fn insert(offset: u32, text: impl Into<Vec<u8>>) -> Self {
        Self::replace(Span { start: offset, end: offset }, text)
    }
}

/// The text of `within` after `edits`, which lie inside it, in source order and without overlap.
pub fn apply(source: &Source, within: Span, edits: &[Edit]) -> Vec<u8> {
    let (mut text, mut start) = (Vec::new(), within.start);
    for edit in edits {
        text.extend(source.bytes(Span { start, end: edit.span.start }));
        text.extend(&edit.replacement);
        start = edit.span.end;
    }
    text.extend(source.bytes(Span { start, ..within }));
    text
}
