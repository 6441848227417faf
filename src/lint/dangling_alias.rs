//! Strings that are no token's alias. Each is a token of its own, for which the lexer has no name.

use super::Subject;
use crate::base::diagnostic::Diagnostics;
use crate::grammar::TerminalKind;

pub const CATEGORY: &str = "dangling-alias";

pub fn check(subject: &Subject<'_>, out: &mut Diagnostics) {
    let terminals = &subject.grammar.terminals;
    for token in terminals.iter().filter(|token| token.kind == TerminalKind::String) {
        out.warning(CATEGORY, token.span, format!("{} is the alias of no token", token.name))
            .note(format!("to give the lexer a name for it, declare %token NAME {}", token.name));
    }
}
