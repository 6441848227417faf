//! What hides a brace in Rust.

use std::ops::Range;

use logos::Logos;

use super::{Fault, Language, Piece, line_end, quoted_end, raw_string_end};

#[derive(Logos, Clone, Copy)]
#[logos(utf8 = false)]
// A name takes in a following `@`, which binds a pattern: `n@1..=9`.
#[logos(skip br"[ \t\r\n]+|[a-zA-Z_][a-zA-Z0-9_]*@?")]
// A character. Any other apostrophe starts a lifetime or a label.
#[logos(skip br"'([^\\'\x80-\xff]|[\xc0-\xff][\x80-\xbf]+|\\[^xu]|\\x[0-9a-fA-F]{2}|\\u\{[0-9a-fA-F_]+\})'")]
pub enum Lexeme {
    #[token(b"{")]
    Open,
    #[token(b"}")]
    Close,
    #[token(b"%}")]
    PrologueClose,
    #[regex(br"[$@]")]
    Sigil,
    #[token(b"'")]
    Apostrophe,
    #[token(b"\"")]
    Quote,
    #[regex(br#"[bc]?r#*""#)]
    RawString,
    #[token(b"/*")]
    BlockComment,
    #[token(b"//")]
    LineComment,
}

impl Language<'_> for Lexeme {
    fn piece(self, text: &[u8], span: Range<usize>) -> Result<(Piece, usize), Fault> {
        Ok(match self {
            Self::Open => (Piece::Open(b'}'), span.end),
            Self::Close => (Piece::Close(b'}'), span.end),
            Self::PrologueClose => (Piece::PrologueClose, span.end),
            Self::Sigil => (Piece::Sigil, span.end),
            Self::Apostrophe => (Piece::Opaque, span.end),
            Self::Quote => (Piece::Opaque, quoted_end(text, span.start, true)?),
            Self::RawString => {
                let hashes = text[span.clone()].iter().filter(|&&byte| byte == b'#').count();
                (Piece::Opaque, raw_string_end(text, span, &[b"\"", &b"#".repeat(hashes)])?)
            }
            Self::BlockComment => (Piece::Opaque, nested_comment_end(text, span.start)?),
            Self::LineComment => (Piece::Opaque, line_end(text, span.start)),
        })
    }
}

fn nested_comment_end(text: &[u8], start: usize) -> Result<usize, Fault> {
    let (mut at, mut depth) = (start + 2, 1);
    while depth > 0 {
        match text[at..] {
            [b'/', b'*', ..] => (at, depth) = (at + 2, depth + 1),
            [b'*', b'/', ..] => (at, depth) = (at + 2, depth - 1),
            [_, ..] => at += 1,
            [] => return Err(Fault::new(start..start + 2, "this comment has no closing `*/`")),
        }
    }
    Ok(at)
}
