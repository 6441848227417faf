//! What hides a brace in OCaml.

use std::ops::Range;

use logos::Logos;

use super::{Fault, Lexemes, Piece, WordKind, quoted_end, raw_string_end};

#[derive(Logos, Clone, Copy)]
#[logos(utf8 = false)]
#[logos(skip br"[ \t\r\n]+")]
pub(super) enum Lexeme {
    /// It takes in its primes. It also takes in dollars, as ocamlyacc has it: `f$1` is no reference.
    #[regex(br"([a-zA-Z_\xc0-\xff]|\$[a-zA-Z_$'\xc0-\xff])[a-zA-Z0-9_'$\xc0-\xff]*")]
    Name,
    #[regex(br"[0-9]([0-9a-zA-Z_.]|[eE][-+][0-9])*")]
    Number,
    /// Any other apostrophe starts a type variable.
    #[regex(br#"'([^\\]|\\[\\'"ntbr ]|\\[0-9]{3}|\\o[0-7]{3}|\\x[0-9a-fA-F]{2})'"#)]
    Character,
    #[token(b"{")]
    OpenBrace,
    #[token(b"(")]
    OpenParenthesis,
    #[regex(br"[})]")]
    Close,
    #[regex(br"[%\\]\}")]
    PrologueClose,
    #[regex(br"\$[0-9]")]
    Reference,
    #[token(b"'")]
    Apostrophe,
    #[token(b"\"")]
    Quote,
    #[regex(br"\{(%%?[a-zA-Z_][a-zA-Z0-9_.']*([ \t]+[a-z_]*)?|[a-z_]*)\|")]
    QuotedString,
    #[token(b"(*")]
    CommentOpen,
    #[token(b"*)")]
    CommentClose,
}

impl Lexemes<'_> for Lexeme {
    fn piece(self, text: &[u8], span: Range<usize>) -> Result<(Piece, usize), Fault> {
        Ok(match self {
            Self::Name => (Piece::Word(WordKind::Name), span.end),
            Self::Number => (Piece::Word(WordKind::Number), span.end),
            Self::Character => (Piece::Word(WordKind::Quoted), span.end),
            Self::OpenBrace => (Piece::Open(b'}'), span.end),
            Self::OpenParenthesis => (Piece::Open(b')'), span.end),
            Self::Close | Self::CommentClose => (Piece::Close(text[span.end - 1]), span.end),
            Self::PrologueClose => (Piece::PrologueClose, span.end),
            Self::Reference => (Piece::Sigil, span.end),
            Self::Apostrophe => (Piece::Word(WordKind::Sign), span.end),
            Self::Quote => (Piece::Word(WordKind::Quoted), quoted_end(text, span.start, false)?),
            Self::QuotedString => (Piece::Word(WordKind::Quoted), quoted_string_end(text, span)?),
            Self::CommentOpen => (Piece::Word(WordKind::Comment), comment_end(text, span.start)?),
        })
    }

    /// ocamlyacc lets no string in an action span lines, though OCaml does.
    fn loose_piece(self, text: &[u8], span: Range<usize>) -> Result<(Piece, usize), Fault> {
        match self {
            Self::Quote => Ok((Piece::Word(WordKind::Quoted), quoted_end(text, span.start, true)?)),
            _ => self.piece(text, span),
        }
    }
}

/// `opener` is `{id|`, `{%extension|` or `{%extension id|`.
fn quoted_string_end(text: &[u8], opener: Range<usize>) -> Result<usize, Fault> {
    let inside = &text[opener.start + 1..opener.end - 1];
    let last_word = inside.rsplit(u8::is_ascii_whitespace).next().unwrap_or_default();
    let id = if last_word.starts_with(b"%") { b"" } else { last_word };
    raw_string_end(text, opener, &[b"|", id, b"}"])
}

/// The offset after the comment that opens at `start`. Comments nest, and strings count in them.
pub fn comment_end(text: &[u8], start: usize) -> Result<usize, Fault> {
    let mut lexer = Lexeme::lexer(text);
    lexer.bump(start + 2);
    let mut depth = 1;
    while let Some(lexeme) = lexer.next() {
        let span = lexer.span();
        match lexeme {
            Ok(Lexeme::CommentOpen) => depth += 1,
            Ok(Lexeme::CommentClose) if depth == 1 => return Ok(span.end),
            Ok(Lexeme::CommentClose) => depth -= 1,
            Ok(Lexeme::Quote) => lexer.bump(quoted_end(text, span.start, true)? - span.end),
            Ok(Lexeme::QuotedString) => {
                lexer.bump(quoted_string_end(text, span.clone())? - span.end)
            }
            _ => {}
        }
    }
    Err(Fault::new(start..start + 2, "this comment has no closing `*)`"))
}
