use logos::Logos;

#[derive(Logos)]
#[logos(skip r"\s+")]
pub enum Token<'a> {
    #[regex("[a-z_]+")]
    Name(&'a str),
    #[regex("[0-9]+")]
    Number(&'a str),
    #[token("let")]
    Let,
    #[token("print")]
    Print,
    #[token("while")]
    While,
    #[token("if")]
    If,
    #[token("else")]
    Else,
    #[token("=")]
    Equals,
    #[token("<")]
    Less,
    #[token("+")]
    Plus,
    #[token("-")]
    Minus,
    #[token("*")]
    Star,
    #[token(",")]
    Comma,
    #[token(";")]
    Semicolon,
    #[token("(")]
    LeftParen,
    #[token(")")]
    RightParen,
    #[token("{")]
    LeftBrace,
    #[token("}")]
    RightBrace,
}
