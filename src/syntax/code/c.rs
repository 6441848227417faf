//! What hides a brace in C, and in the C++ that C parsers are often compiled as.

use std::ops::Range;

use logos::Logos;

use super::{
    Fault, Lexemes, Piece, WordKind, block_comment_end, line_end, quoted_end, raw_string_end,
};

#[derive(Logos, Clone, Copy)]
#[logos(utf8 = false)]
#[logos(skip br"[ \t\r\n]+")]
pub enum Lexeme {
    #[regex(br"[a-zA-Z_][a-zA-Z0-9_]*")]
    Name,
    /// It takes in digit separators, so that they open no character.
    #[regex(br"\.?[0-9]([0-9a-zA-Z_.]|[eE][-+][0-9])*('[0-9a-fA-F][0-9a-zA-Z_]+)*")]
    Number,
    #[token(b"{")]
    Open,
    #[token(b"}")]
    Close,
    #[regex(br"[%\\]\}")]
    PrologueClose,
    #[token(b";")]
    Semicolon,
    #[regex(br"[$@]")]
    Sigil,
    #[regex(br#"["']"#)]
    Quote,
    #[regex(br#"(u8|[uUL])?R"[a-zA-Z0-9_*+=#|~!-]*\("#)]
    RawString,
    #[token(b"/*")]
    BlockComment,
    #[token(b"//")]
    LineComment,
}

impl Lexemes<'_> for Lexeme {
    fn piece(self, text: &[u8], span: Range<usize>) -> Result<(Piece, usize), Fault> {
        Ok(match self {
            Self::Name => (Piece::Word(WordKind::Name), span.end),
            Self::Number => (Piece::Word(WordKind::Number), span.end),
            Self::Open => (Piece::Open(b'}'), span.end),
            Self::Close => (Piece::Close(b'}'), span.end),
            Self::PrologueClose => (Piece::PrologueClose, span.end),
            Self::Semicolon => (Piece::Semicolon, span.end),
            Self::Sigil => (Piece::Sigil, span.end),
            Self::Quote => (Piece::Word(WordKind::Quoted), quoted_end(text, span.start, false)?),
            Self::RawString => {
                let mut halves = text[span.start..span.end - 1].split(|&byte| byte == b'"');
                let delimiter = halves.next_back().unwrap_or_default();
                (
                    Piece::Word(WordKind::Quoted),
                    raw_string_end(text, span, &[b")", delimiter, b"\""])?,
                )
            }
            Self::BlockComment => {
                (Piece::Word(WordKind::Comment), block_comment_end(text, span.start)?)
            }
            Self::LineComment => {
                (Piece::Word(WordKind::Comment), continued_line_end(text, span.start))
            }
        })
    }
}

/// A backslash at the end of a line joins the next line to it.
fn continued_line_end(text: &[u8], start: usize) -> usize {
    let mut end = line_end(text, start);
    while end < text.len() && matches!(text[..end], [.., b'\\'] | [.., b'\\', b'\r']) {
        end = line_end(text, end + 1);
    }
    end
}
