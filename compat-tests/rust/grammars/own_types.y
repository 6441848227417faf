/* Tokens, spans and errors of the user's own, under names that the parser also has. */
%{
use std::fmt;

#[allow(dead_code)]
mod clashes {
    pub struct Vec;
    pub struct Option;
    pub struct Some;
    pub struct Ok;
    pub struct Box;
    pub struct Control;
    pub trait Default {}
    pub trait Iterator {}
}
#[allow(unused_imports)]
use self::clashes::{Box, Control, Default, Iterator, Ok, Option, Some, Vec};

pub enum Token<'a> {
    Word(&'a str),
    Comma { wide: bool },
    Comment(String),
    End,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Span(u8, u8);

impl Location for Span {
    fn through(&self, last: &Self) -> Self {
        Self(self.0, last.1)
    }

    fn after(&self) -> Self {
        Self(self.1, self.1)
    }
}

#[derive(Debug, PartialEq)]
pub struct Error(Span);

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "empty word at {}", self.0.0)
    }
}

type Result<T> = std::result::Result<T, Error>;

fn length(word: &str, span: Span) -> Result<usize> {
    word.chars().next().map(|_| word.len()).ok_or(Error(span))
}
%}
%define api.token.type {Token<'a>}
%define api.location.type {Span}
%define api.error.type {Error}
%define api.generics {'a}
%token <&'a str> Word
%token Comma End 0
%type <(usize, // letters
        Span)> pair
%%
pair : Word Comma Word End { (length($1, @1)? + length($3, @3)?, @$) } ;
%%
pub fn check() {
    let parse = |middle, last| {
        let tokens = [Token::Word("ab"), middle, Token::Word(last), Token::End];
        parse_pair(IntoIterator::into_iter(tokens).zip((0..).map(|at| Span(at, at + 1))))
    };
    let comma = || Token::Comma { wide: true };
    assert!(matches!(comma(), Token::Comma { wide } if wide));
    assert_eq!(parse(comma(), "c").unwrap(), (3, Span(0, 4)));
    let failure = parse(comma(), "").unwrap_err();
    assert!(matches!(&failure.errors[..], [ParseError::Action { error: Error(Span(2, 3)), .. }]));
    assert_eq!(failure.to_string(), "Span(0, 4): empty word at 2");
    let comment = Token::Comment(String::new());
    assert!(matches!(&comment, Token::Comment(text) if text.is_empty()));
    let failure = parse(comment, "c").unwrap_err();
    assert_eq!(failure.errors[0].message(), "found unknown token, expected Comma");
}
