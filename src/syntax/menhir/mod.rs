//! Menhir's syntax. It has a lexer of its own, since `=`, `,` and `;` mean other things in yacc's.

mod action;
mod cursor;
mod declarations;
mod let_rules;
mod lexer;
mod rules;

use super::ast::Ast;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};

/// Adds one file to `ast`. If it reports an error, the tree is incomplete.
pub fn parse(source: &Source, file: Span, ast: &mut Ast, out: &mut Diagnostics) {
    let tokens = lexer::tokenize(source, file, ast, out);
    let mut parser = cursor::Parser::new(source, tokens, ast, out);
    if parser.declarations().is_some() {
        parser.rules();
    }
}
