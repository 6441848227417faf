//! What hides a brace in a language that an outside back end describes.

use std::ops::Range;

use logos::Logos;

use super::{Fault, Lexemes, Piece, WordKind, line_end, offset_after};
use crate::base::action_language::ActionLanguage;

#[derive(Logos, Clone, Copy)]
#[logos(utf8 = false)]
#[logos(skip br"[ \t\r\n]+")]
pub enum Lexeme {
    #[regex(br"[a-zA-Z0-9_]+")]
    Name,
    #[token(b"{")]
    Open,
    #[token(b"}")]
    Close,
    #[token(b"%}")]
    PrologueClose,
    #[regex(br"[$@]")]
    Sigil,
    #[regex(br"[\x00-\xff]", priority = 0)]
    Other,
}

impl Lexemes<'_> for Lexeme {
    fn piece(self, _: &[u8], span: Range<usize>) -> Result<(Piece, usize), Fault> {
        let piece = match self {
            Self::Name => Piece::Word(WordKind::Name),
            Self::Open => Piece::Open(b'}'),
            Self::Close => Piece::Close(b'}'),
            Self::PrologueClose => Piece::PrologueClose,
            Self::Sigil => Piece::Sigil,
            Self::Other => Piece::Word(WordKind::Sign),
        };
        Ok((piece, span.end))
    }
}

/// As [`Lexemes::piece`], unless one of the language's comments or strings starts at the lexeme.
pub fn piece(
    language: &ActionLanguage,
    lexeme: Lexeme,
    text: &[u8],
    span: Range<usize>,
) -> Result<(Piece, usize), Fault> {
    let opens =
        |opener: &str| !opener.is_empty() && text[span.start..].starts_with(opener.as_bytes());
    let comment = language.comments.iter().find(|(opener, _)| opens(opener));
    let (kind, closer, end) = match (comment, language.strings.iter().find(|quote| opens(quote))) {
        (Some((_, "\n" | "")), _) => (WordKind::Comment, "", Some(line_end(text, span.start))),
        (Some(&(opener, closer)), _) => {
            let end = offset_after(text, span.start + opener.len(), closer.as_bytes());
            (WordKind::Comment, closer, end)
        }
        (None, Some(&quote)) => {
            (WordKind::Quoted, quote, string_end(text, span.start + quote.len(), quote.as_bytes()))
        }
        (None, None) => return lexeme.piece(text, span),
    };
    let end =
        end.ok_or_else(|| Fault::new(span.clone(), format!("this has no closing `{closer}`")))?;
    Ok((Piece::Word(kind), end.max(span.end)))
}

fn string_end(text: &[u8], mut at: usize, quote: &[u8]) -> Option<usize> {
    while !text.get(at..)?.starts_with(quote) {
        at += if *text.get(at)? == b'\\' { 2 } else { 1 };
    }
    Some(at + quote.len())
}
