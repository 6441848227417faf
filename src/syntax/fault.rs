//! What stops a lexer.

use std::ops::Range;

use crate::base::source::Span;

/// Something that never closes, or closes wrongly.
#[derive(Debug)]
pub struct Fault {
    pub span: Span,
    pub message: String,
}

impl Fault {
    pub fn new(range: Range<usize>, message: impl Into<String>) -> Self {
        Self { span: range.into(), message: message.into() }
    }
}
