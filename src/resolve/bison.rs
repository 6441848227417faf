//! How bison settles a token: precedence first, rule by rule for as long as the shift survives;
//! then the defaults, among the actions that are left.

use super::{Action, Conflicts, Decision, Verdict, by_precedence};
use crate::base::ids::{RuleId, TermId};
use crate::grammar::Grammar;

pub fn decide(
    grammar: &Grammar,
    token: TermId,
    shift: Option<Action>,
    rules: &[RuleId],
) -> Decision {
    let mut surviving_shift = shift;
    let mut forbidden = false;
    let mut reductions = Vec::with_capacity(rules.len());
    for &rule in rules {
        let verdict = if surviving_shift.is_some() {
            by_precedence(grammar, token, rule)
        } else {
            Verdict::Unopposed
        };
        if matches!(verdict, Verdict::Reduce(_) | Verdict::Nonassoc) {
            surviving_shift = None;
        }
        forbidden |= verdict == Verdict::Nonassoc;
        reductions.push((rule, verdict));
    }

    let mut conflicts = Conflicts::default();
    let mut first_rule = None;
    for (rule, verdict) in &mut reductions {
        if matches!(verdict, Verdict::Shift(_) | Verdict::Nonassoc) {
            continue;
        }
        conflicts.reduce_reduce += usize::from(first_rule.is_some());
        if surviving_shift.is_some() {
            conflicts.shift_reduce = 1;
        } else if first_rule.is_some() {
            *verdict = Verdict::ReduceConflict;
        } else if *verdict == Verdict::ShiftConflict {
            *verdict = Verdict::Unopposed;
        }
        first_rule.get_or_insert(*rule);
    }
    let reduce = first_rule.filter(|_| !forbidden).map(Action::Reduce);
    let chosen = surviving_shift.or(reduce).unwrap_or(Action::Error);
    Decision { token, has_shift: shift.is_some(), reductions, chosen, conflicts }
}
