//! The tokens of yacc syntax.

use logos::Logos;

use super::ast::{Code, Literal};
use crate::base::source::Span;

/// The first bytes of a token. [`super::lexer`] reads the rest of those that have a closer.
#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(utf8 = false)]
// DOS ends a file with ^Z, and a byte-order mark survives concatenation.
#[logos(skip br"[ \t\r\n\x0b\x0c\x1a]+|\xef\xbb\xbf")]
pub enum Lexeme {
    #[token(b"/*")]
    BlockComment,
    #[token(b"//")]
    LineComment,
    #[token(b"(*")]
    OcamlComment,
    #[token(b"#")]
    Hash,
    #[regex(br"[%\\][%\\]")]
    Separator,
    #[regex(br"[%\\]\{")]
    PrologueOpen,
    #[regex(br"[%\\]([a-zA-Z_][-a-zA-Z0-9_]*|[<>=02?])")]
    Directive,
    #[regex(br"[a-zA-Z_.$][-a-zA-Z0-9_.$]*")]
    Name,
    #[token(b"[")]
    LabelOpen,
    #[token(b"]")]
    LabelClose,
    #[token(b",")]
    Comma,
    #[regex(br"[0-9]+|0[xX][0-9a-fA-F]+")]
    Number,
    #[token(b"'")]
    Apostrophe,
    #[token(b"\"")]
    Quote,
    #[token(b"_(\"")]
    TranslatableQuote,
    #[token(b"<")]
    TagOpen,
    #[token(b"{")]
    BraceOpen,
    #[token(b"=")]
    Equals,
    #[token(b":")]
    Colon,
    #[token(b"|")]
    Bar,
    #[token(b";")]
    Semicolon,
    #[regex(br"[()?*+]")]
    Sign,
}

#[derive(Debug)]
pub struct Token {
    pub kind: TokenKind,
    pub span: Span,
}

#[derive(Debug)]
pub enum TokenKind {
    Separator,
    Prologue(Box<Code>),
    Directive,
    Name,
    /// The name between the brackets.
    Label(Span),
    Number(u32),
    Char(Box<Literal>),
    String(Box<Literal>),
    /// The text between `<` and `>`.
    Tag(Span),
    Code(Box<Code>),
    Equals,
    Colon,
    Bar,
    Semicolon,
    /// A parenthesis, or a suffix such as `*`.
    Sign(u8),
    End,
}
