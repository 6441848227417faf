//! The lookaheads of LR(0) and SLR(1), which depend on the rule alone.

use super::Automaton;
use crate::base::ids::{SetId, TermId};
use crate::grammar::first_follow::FirstFollow;
use crate::grammar::{Grammar, Origin, Rule};

/// A rule is reduced on every token that the rules use, and on the end of the input.
pub fn add_lr0_lookaheads(grammar: &Grammar, automaton: &mut Automaton) {
    let written = grammar.rules.iter().filter(|rule| rule.active && rule.origin != Origin::Entry);
    let used = written.flat_map(|rule| &rule.rhs).filter_map(|symbol| symbol.as_term());
    let (all, end) = (automaton.sets.set_of(used), automaton.sets.set_of([TermId::END]));
    // Reducing the hidden rule of an entry is accepting.
    assign(grammar, automaton, |rule| if rule.origin == Origin::Entry { end } else { all });
}

/// A rule is reduced on FOLLOW of its left side.
pub fn add_slr_lookaheads(grammar: &Grammar, automaton: &mut Automaton) {
    let follow = FirstFollow::new(grammar, &mut automaton.sets).follow;
    assign(grammar, automaton, |rule| follow[rule.lhs]);
}

fn assign(grammar: &Grammar, automaton: &mut Automaton, lookahead: impl Fn(&Rule) -> SetId) {
    for reduction in automaton.states.iter_mut().flat_map(|state| &mut state.reductions) {
        reduction.lookahead = lookahead(&grammar.rules[reduction.rule]);
    }
}
