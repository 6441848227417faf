//! Bytes to [`ast::Ast`], for every dialect and action language.

pub mod ast;
pub mod code;
mod declarations;
pub mod directives;
mod fault;
mod file;
mod lexer;
pub mod literal;
mod menhir;
mod parse;
mod parser;
mod rule_language;
mod rules;
mod symbol_name;
mod token;
mod unclosed;
mod uses;

pub use lexer::preamble;
pub use parse::{parse, parse_library};
