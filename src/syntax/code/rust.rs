//! What hides a brace in Rust.

use std::ops::Range;

use logos::Logos;

use super::{Fault, Lexemes, Piece, WordKind, line_end, quoted_end, raw_string_end};

#[derive(Logos, Clone, Copy)]
#[logos(utf8 = false)]
#[logos(skip br"[ \t\r\n]+")]
pub enum Lexeme {
    /// It takes in a following `@`, which binds a pattern: `n@1..=9`.
    #[regex(br"[a-zA-Z_][a-zA-Z0-9_]*@?")]
    Name,
    #[regex(br"[0-9][0-9a-zA-Z_]*(\.[0-9][0-9a-zA-Z_]*)?")]
    #[regex(br"[0-9][0-9_]*(\.[0-9][0-9_]*)?[eE][-+][0-9][0-9a-zA-Z_]*")]
    Number,
    /// Any other apostrophe starts a lifetime or a label.
    #[regex(br"'([^\\'\x80-\xff]|[\xc0-\xff][\x80-\xbf]+|\\[^xu]|\\x[0-9a-fA-F]{2}|\\u\{[0-9a-fA-F_]+\})'")]
    Character,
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

impl Lexemes<'_> for Lexeme {
    fn piece(self, text: &[u8], span: Range<usize>) -> Result<(Piece, usize), Fault> {
        Ok(match self {
            Self::Name => (Piece::Word(WordKind::Name), span.end),
            Self::Number => (Piece::Word(WordKind::Number), span.end),
            Self::Character => (Piece::Word(WordKind::Quoted), span.end),
            Self::Open => (Piece::Open(b'}'), span.end),
            Self::Close => (Piece::Close(b'}'), span.end),
            Self::PrologueClose => (Piece::PrologueClose, span.end),
            Self::Sigil => (Piece::Sigil, span.end),
            Self::Apostrophe => (Piece::Word(WordKind::Sign), span.end),
            Self::Quote => (Piece::Word(WordKind::Quoted), quoted_end(text, span.start, true)?),
            Self::RawString => {
                let hashes = text[span.clone()].iter().filter(|&&byte| byte == b'#').count();
                (
                    Piece::Word(WordKind::Quoted),
                    raw_string_end(text, span, &[b"\"", &b"#".repeat(hashes)])?,
                )
            }
            Self::BlockComment => {
                (Piece::Word(WordKind::Comment), nested_comment_end(text, span.start)?)
            }
            Self::LineComment => (Piece::Word(WordKind::Comment), line_end(text, span.start)),
        })
    }

    fn loose_piece(self, text: &[u8], span: Range<usize>) -> Result<(Piece, usize), Fault> {
        let binds = matches!(self, Self::Name) && text[span.end - 1] == b'@';
        self.piece(text, span.start..span.end - usize::from(binds))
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
