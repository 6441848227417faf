//! The tree of a program, which prints in prefix form. Its names borrow from the input.

use std::fmt;

pub enum Statement<'a> {
    Let(&'a str, Expr<'a>),
    Print(Expr<'a>),
    While(Expr<'a>, Vec<Statement<'a>>),
}

pub enum Expr<'a> {
    Number(i32),
    Name(&'a str),
    Negate(Box<Expr<'a>>),
    Binary(char, Box<Expr<'a>>, Box<Expr<'a>>),
    /// Stands where the parser recovered from an error.
    Invalid,
}

impl Expr<'_> {
    pub fn binary(operator: char, left: Self, right: Self) -> Self {
        Self::Binary(operator, Box::new(left), Box::new(right))
    }
}

impl fmt::Display for Statement<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Let(name, value) => write!(out, "(let {name} {value})"),
            Self::Print(value) => write!(out, "(print {value})"),
            Self::While(condition, body) => {
                write!(out, "(while {condition}")?;
                body.iter().try_for_each(|statement| write!(out, " {statement}"))?;
                write!(out, ")")
            }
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
