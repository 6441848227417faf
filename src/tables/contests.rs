//! The actions that a GLR parser takes besides the one in its row.

use super::Rows;
use crate::base::ids::{RuleId, StateId, TermId};
use crate::resolve::Action;

/// A token on which the parser splits.
pub struct Contest {
    pub token: TermId,
    /// The reductions that new branches make, in rule order. The old branch then does what the row
    /// says.
    pub other_reductions: Vec<RuleId>,
}

/// A deterministic parser has none.
pub fn on(rows: &Rows, state: StateId, token: TermId) -> Option<Contest> {
    let decision =
        rows.resolved.keeps_conflicts.then(|| rows.resolved.decision(state, token))??;
    // As in bison, `%nonassoc` beats any conflict in a state whose default is an error too.
    let is_forbidden = decision.chosen == Action::Error && rows.default_reduction(state).is_none();
    (decision.conflicts.any() && !is_forbidden).then(|| {
        let rules = decision.standing().map(|(rule, _)| rule);
        let others = rules.filter(|&rule| decision.chosen != Action::Reduce(rule));
        Contest { token, other_reductions: others.collect() }
    })
}

/// Sorted by token.
pub fn of(rows: &Rows, state: StateId) -> impl Iterator<Item = Contest> + '_ {
    rows.resolved.open_decisions(state).filter_map(move |it| on(rows, state, it.token))
}
