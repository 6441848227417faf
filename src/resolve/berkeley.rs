//! How byacc and ocamlyacc settle a token: each reduction in turn meets the action in favour so
//! far, and each one that loses by default counts as a conflict.

use super::{Action, Conflicts, Decision, Verdict, by_precedence};
use crate::base::ids::{RuleId, TermId};
use crate::grammar::Grammar;

pub fn decide(
    grammar: &Grammar,
    token: TermId,
    shift: Option<Action>,
    rules: &[RuleId],
) -> Decision {
    let mut conflicts = Conflicts::default();
    let mut reductions = Vec::with_capacity(rules.len());
    let mut favourite = shift;
    for (place, &rule) in rules.iter().enumerate() {
        let verdict = match favourite {
            None => Verdict::Unopposed,
            Some(Action::Accept) => Verdict::ShiftConflict,
            // A shift that `%nonassoc` has removed still meets the later rules.
            Some(Action::Shift(_) | Action::Error) => by_precedence(grammar, token, rule),
            Some(Action::Reduce(_)) => Verdict::ReduceConflict,
        };
        match verdict {
            Verdict::Unopposed | Verdict::Reduce(_) => favourite = Some(Action::Reduce(rule)),
            Verdict::Nonassoc => favourite = Some(Action::Error),
            Verdict::Shift(_) => {}
            // These tools accept outside their tables, so they miss the first clash with that.
            Verdict::ShiftConflict if favourite == Some(Action::Accept) && place == 0 => {}
            Verdict::ShiftConflict => conflicts.shift_reduce += 1,
            Verdict::ReduceConflict => conflicts.reduce_reduce += 1,
        }
        reductions.push((rule, verdict));
    }
    Decision {
        token,
        has_shift: shift.is_some(),
        reductions,
        chosen: favourite.unwrap_or(Action::Error),
        conflicts,
    }
}
