//! Bytes to [`ast::Ast`]: one front end for every dialect and action language.

pub mod ast;
pub mod code;
mod declarations;
pub mod directives;
mod lexer;
pub mod literal;
mod parser;
mod rules;
mod token;

pub use lexer::preamble;
pub use parser::parse;
