//! What hides a brace in C, and in the C++ that C parsers are often compiled as.

use std::ops::Range;

use logos::Logos;

use super::{Fault, Lexemes, Piece, WordKind, line_end, raw_string_end};
use crate::base::source::Span;

#[derive(Logos, Clone, Copy)]
#[logos(utf8 = false)]
#[logos(skip br"[ \t\r\n]+")]
#[logos(subpattern splices = br"(\\[ \t\r]*\n)*")]
pub enum Lexeme {
    #[regex(br"[a-zA-Z_][a-zA-Z0-9_]*")]
    Name,
    /// It takes in digit separators, so that they open no character.
    #[regex(br"\.?[0-9]([0-9a-zA-Z_.]|[eE][-+][0-9])*('[0-9a-fA-F][0-9a-zA-Z_]+)*")]
    Number,
    #[token(b"{")]
    #[regex(br"<(?&splices)%")]
    Open,
    #[regex(br"%(?&splices)>")]
    DigraphClose,
    /// Its second `<` starts no digraph.
    #[regex(br"<(?&splices)<")]
    ShiftLeft,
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
    #[regex(br"/(?&splices)\*")]
    BlockComment,
    #[regex(br"/(?&splices)/")]
    LineComment,
}

impl Lexemes<'_> for Lexeme {
    fn piece(self, text: &[u8], span: Range<usize>) -> Result<(Piece, usize), Fault> {
        Ok(match self {
            Self::Name => (Piece::Word(WordKind::Name), span.end),
            Self::Number => (Piece::Word(WordKind::Number), span.end),
            Self::Open => (Piece::Open(b'}'), span.end),
            Self::DigraphClose => (Piece::CloseInner, span.end),
            Self::ShiftLeft => (Piece::Word(WordKind::Sign), span.end),
            Self::Close => (Piece::Close(b'}'), span.end),
            Self::PrologueClose => (Piece::PrologueClose, span.end),
            Self::Semicolon => (Piece::Semicolon, span.end),
            Self::Sigil => (Piece::Sigil, span.end),
            Self::Quote => (Piece::Word(WordKind::Quoted), quoted_end(text, span.start)?),
            Self::RawString => {
                let mut halves = text[span.start..span.end - 1].split(|&byte| byte == b'"');
                let delimiter = halves.next_back().unwrap_or_default();
                (
                    Piece::Word(WordKind::Quoted),
                    raw_string_end(text, span, &[b")", delimiter, b"\""])?,
                )
            }
            Self::BlockComment => (Piece::Word(WordKind::Comment), comment_end(text, span)?),
            Self::LineComment => {
                (Piece::Word(WordKind::Comment), continued_line_end(text, span.start))
            }
        })
    }
}

/// The first string, character or comment in `span` that does not close.
pub fn unclosed(text: &[u8], span: Span) -> Option<Fault> {
    let text = &text[..span.range().end];
    let mut lexer = Lexeme::lexer(text);
    lexer.bump(span.range().start);
    while let Some(lexeme) = lexer.next() {
        match lexeme.map(|lexeme| lexeme.piece(text, lexer.span())) {
            Ok(Ok((_, end))) => lexer.bump(end - lexer.span().end),
            Ok(Err(fault)) => return Some(fault),
            Err(()) => {}
        }
    }
    None
}

/// The offset after the splices at `at`. A splice is a backslash that ends a line, and C drops both.
fn after_splices(text: &[u8], mut at: usize) -> usize {
    while text.get(at) == Some(&b'\\') {
        let blanks = text[at + 1..].iter().take_while(|byte| b" \t\r".contains(byte)).count();
        if text.get(at + 1 + blanks) != Some(&b'\n') {
            break;
        }
        at += blanks + 2;
    }
    at
}

fn comment_end(text: &[u8], opener: Range<usize>) -> Result<usize, Fault> {
    let stars = (opener.end..text.len()).filter(|&at| text[at] == b'*');
    let slash = stars.map(|at| after_splices(text, at + 1)).find(|&at| text.get(at) == Some(&b'/'));
    slash.map(|at| at + 1).ok_or_else(|| Fault::new(opener, "this comment has no closing `*/`"))
}

fn continued_line_end(text: &[u8], start: usize) -> usize {
    let (mut start, mut end) = (start, line_end(text, start));
    while end < text.len() && text[start..end].trim_ascii_end().ends_with(b"\\") {
        (start, end) = (end + 1, line_end(text, end + 1));
    }
    end
}

/// The offset after the string or character whose quote is at `start`.
fn quoted_end(text: &[u8], start: usize) -> Result<usize, Fault> {
    let quote = text[start];
    let (mut at, mut is_escaped) = (start, false);
    loop {
        at = after_splices(text, at + 1);
        match text.get(at) {
            None | Some(b'\n') => {
                let what = if quote == b'"' { "string" } else { "character" };
                let message = format!("this {what} has no closing {} on its line", quote as char);
                return Err(Fault::new(start..start + 1, message));
            }
            Some(&byte) if byte == quote && !is_escaped => return Ok(at + 1),
            Some(&byte) => is_escaped = byte == b'\\' && !is_escaped,
        }
    }
}
