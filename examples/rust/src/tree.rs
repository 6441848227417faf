//! The tree of a program, which prints in prefix form. Its names borrow from the input.

use std::fmt;

pub enum Statement<'a> {
    Let(&'a str, Expr<'a>),
    Print(Vec<Expr<'a>>),
    While(Expr<'a>, Vec<Statement<'a>>),
    If(Expr<'a>, Vec<Statement<'a>>, Option<Vec<Statement<'a>>>),
    /// Stands where the parser recovered from an error.
    Invalid,
}

pub enum Expr<'a> {
    Number(i32),
    Name(&'a str),
    Negate(Box<Expr<'a>>),
    Binary(char, Box<Expr<'a>>, Box<Expr<'a>>),
    Invalid,
}

fn list(items: &[impl fmt::Display]) -> String {
    let items: Vec<String> = items.iter().map(ToString::to_string).collect();
    format!("[{}]", items.join(" "))
}

impl fmt::Display for Statement<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Let(name, value) => write!(out, "(let {name} {value})"),
            Self::Print(values) => write!(out, "(print {})", list(values)),
            Self::While(test, body) => write!(out, "(while {test} {})", list(body)),
            Self::If(test, yes, None) => write!(out, "(if {test} {})", list(yes)),
            Self::If(test, yes, Some(no)) => write!(out, "(if {test} {} {})", list(yes), list(no)),
            Self::Invalid => write!(out, "?"),
        }
    }
}

impl fmt::Display for Expr<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Number(number) => write!(out, "{number}"),
            Self::Name(name) => write!(out, "{name}"),
            Self::Negate(operand) => write!(out, "(- {operand})"),
            Self::Binary(operator, left, right) => write!(out, "({operator} {left} {right})"),
            Self::Invalid => write!(out, "?"),
        }
    }
}
