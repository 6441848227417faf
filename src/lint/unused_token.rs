//! Tokens that are declared and stand in no rule.

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::token_set::TokenSet;
use crate::grammar::TerminalKind;
use crate::options::warnings::UNUSED_TOKEN;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let grammar = built.grammar;
    let in_rules = grammar.items.iter().filter_map(|item| item.next?.as_term());
    let after_prec = grammar.rules.iter().filter_map(|rule| rule.prec_token);
    let used = TokenSet::of(grammar.terminals.len(), in_rules.chain(after_prec));
    for (id, token) in grammar.terminals.iter_enumerated() {
        // The lexer needs a name for the end of the input, whether or not a rule does.
        let is_special = token.kind == TerminalKind::BuiltIn || token.code == 0;
        if token.declared && !is_special && !used.contains(id) {
            out.warning(
                UNUSED_TOKEN,
                token.span,
                format!("no rule uses the token `{}`", token.name),
            );
        }
    }
}
