//! Nonterminals and rules that take part in no sentence.

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::Symbol;
use crate::grammar::{Grammar, NonterminalKind, Origin, Rule};

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let grammar = built.grammar;
    let mut is_used = vec![false; grammar.nonterminals.len()];
    for rule in &grammar.rules {
        let used = rule.rhs.iter().filter_map(|symbol| symbol.as_nonterm());
        used.filter(|&other| other != rule.lhs).for_each(|other| is_used[other.index()] = true);
    }
    for (nonterminal, is_used) in grammar.nonterminals.iter().zip(is_used) {
        // The front end reports a name that has no rules.
        if nonterminal.kind != NonterminalKind::Named || nonterminal.rules.is_empty() {
            continue;
        }
        let name = &nonterminal.name;
        if !nonterminal.productive {
            out.warning("other", nonterminal.span, format!("`{name}` derives no sentence"))
                .note("none of its rules leads to tokens alone; is the base case missing?");
        } else if !nonterminal.reachable {
            let why = if is_used { "only useless rules use it" } else { "no other rule uses it" };
            out.warning("other", nonterminal.span, format!("`{name}` is unreachable: {why}"));
        }
    }
    for rule in grammar.rules.iter().filter(|rule| matches!(rule.origin, Origin::Written { .. })) {
        let lhs = &grammar.nonterminals[rule.lhs];
        if let Some(barren) = unproductive_symbol(grammar, rule)
            && lhs.productive
            && lhs.reachable
        {
            let name = grammar.name(barren);
            let message = format!("this rule is useless, since `{name}` derives no sentence");
            out.warning("other", rule.span, message);
        }
    }
}

fn unproductive_symbol(grammar: &Grammar, rule: &Rule) -> Option<Symbol> {
    let is_unproductive = |symbol: &Symbol| {
        symbol.as_nonterm().is_some_and(|id| !grammar.nonterminals[id].productive)
    };
    rule.rhs.iter().copied().find(is_unproductive)
}

/// Whether some sentence has the rule in a derivation.
pub fn is_useful(grammar: &Grammar, rule: &Rule) -> bool {
    rule.active
        && grammar.nonterminals[rule.lhs].reachable
        && unproductive_symbol(grammar, rule).is_none()
}
