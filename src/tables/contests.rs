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

/// Sorted by token. A deterministic parser has none.
pub fn of(rows: &Rows, state: StateId) -> impl Iterator<Item = Contest> + '_ {
    // As in bison, `%nonassoc` beats any conflict in a state whose default is an error too.
    let has_default = rows.default_reduction(state).is_some();
    let open = rows.resolved.open_decisions(state);
    open.filter(move |decision| has_default || decision.chosen != Action::Error).map(|decision| {
        let rules = decision.standing().map(|(rule, _)| rule);
        let others = rules.filter(|&rule| decision.chosen != Action::Reduce(rule));
        Contest { token: decision.token, other_reductions: others.collect() }
    })
}
