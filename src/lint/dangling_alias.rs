//! Strings that are no token's alias. Each is a token of its own, for which the lexer has no name.

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::grammar::TerminalKind;
pub use crate::options::warnings::DANGLING_ALIAS as CATEGORY;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let terminals = &built.grammar.terminals;
    for token in terminals.iter().filter(|token| token.kind == TerminalKind::String) {
        out.warning(CATEGORY, token.span, format!("{} is the alias of no token", token.name))
            .note(format!("to give the lexer a name for it, declare %token NAME {}", token.name));
    }
}
