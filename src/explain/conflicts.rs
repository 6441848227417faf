//! Splits each unsettled token into pairs of actions, one pair for each conflict that is counted.

use super::model::Choice;
use crate::base::ids::StateId;
use crate::resolve::{Action, Decision, Resolved, Verdict};

pub fn choice_of(action: Action) -> Option<Choice> {
    match action {
        Action::Shift(_) | Action::Accept => Some(Choice::Shift),
        Action::Reduce(rule) => Some(Choice::Reduce(rule)),
        Action::Error => None,
    }
}

pub fn allowed_by_precedence(decision: &Decision, choice: Choice) -> bool {
    match choice {
        Choice::Shift => decision.has_shift && choice_of(decision.chosen) == Some(Choice::Shift),
        Choice::Reduce(rule) => decision.standing().any(|(other, _)| other == rule),
    }
}

fn pairs(decision: &Decision) -> impl Iterator<Item = [Choice; 2]> + '_ {
    let against_shift =
        decision.standing().filter(|&(_, verdict)| verdict == Verdict::ShiftConflict);
    let against_shift = against_shift.take(decision.conflicts.shift_reduce);
    let first = match decision.chosen {
        Action::Reduce(rule) => Some(rule),
        _ => decision.standing().next().map(|(rule, _)| rule),
    };
    let against_first = first.into_iter().flat_map(move |first| {
        let later = decision.standing().filter(move |&(rule, _)| rule > first);
        later.map(move |(rule, _)| [first, rule].map(Choice::Reduce))
    });
    (against_shift.map(|(rule, _)| [Choice::Shift, Choice::Reduce(rule)]))
        .chain(against_first.take(decision.conflicts.reduce_reduce))
}

/// By state, then by token.
pub fn all(resolved: &Resolved) -> impl Iterator<Item = (StateId, &Decision, [Choice; 2])> {
    resolved.decisions.iter_enumerated().flat_map(|(state, decisions)| {
        decisions.iter().flat_map(move |made| pairs(made).map(move |pair| (state, made, pair)))
    })
}
