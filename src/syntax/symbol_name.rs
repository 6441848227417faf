//! How a symbol is written.

use std::borrow::Cow;

use super::literal::{self, Literal};
use crate::base::source::{Source, Span};

#[derive(Clone, Debug)]
pub enum SymbolName {
    Name(Span),
    Char(Literal),
    String(Literal),
}

impl SymbolName {
    /// A spelling that all ways to write one literal share.
    pub fn spelling<'a>(&self, source: &'a Source) -> Cow<'a, str> {
        match self {
            Self::Name(span) => source.lossy(*span),
            Self::Char(character) => literal::spell(&character.value, '\'').into(),
            Self::String(string) => literal::spell(&string.value, '"').into(),
        }
    }

    pub fn span(&self) -> Span {
        match self {
            Self::Name(span) => *span,
            Self::Char(literal) | Self::String(literal) => literal.span,
        }
    }
}
