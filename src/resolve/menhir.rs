//! How Menhir settles a token: precedence counts only if it says the same of every reduction.
//! Otherwise the shift wins, or else the earliest rule.

use super::{Action, Conflicts, Decision, Resolved, Verdict, by_precedence};
use crate::automaton::Automaton;
use crate::base::ids::{RuleId, TermId};
use crate::grammar::Grammar;

pub fn decide(
    grammar: &Grammar,
    token: TermId,
    shift: Option<Action>,
    rules: &[RuleId],
) -> Decision {
    let verdicts = rules.iter().enumerate().map(|(place, &rule)| match shift {
        Some(_) => (rule, by_precedence(grammar, token, rule)),
        None if place == 0 => (rule, Verdict::Unopposed),
        None => (rule, Verdict::ReduceConflict),
    });
    let mut reductions: Vec<(RuleId, Verdict)> = verdicts.collect();
    let all = |holds: fn(Verdict) -> bool| reductions.iter().all(|&(_, verdict)| holds(verdict));
    let rivals = rules.len().saturating_sub(1);
    let (chosen, conflicts) = match (shift, &reductions[..]) {
        (None, _) => {
            (Action::Reduce(rules[0]), Conflicts { shift_reduce: 0, reduce_reduce: rivals })
        }
        (Some(shift), _) if all(|it| matches!(it, Verdict::Shift(_))) => {
            (shift, Conflicts::default())
        }
        (Some(_), _) if all(|it| it == Verdict::Nonassoc) => (Action::Error, Conflicts::default()),
        (Some(_), &[(rule, Verdict::Reduce(_))]) => (Action::Reduce(rule), Conflicts::default()),
        (Some(shift), _) => {
            reductions.iter_mut().for_each(|(_, verdict)| *verdict = Verdict::ShiftConflict);
            (shift, Conflicts { shift_reduce: 1, reduce_reduce: rivals })
        }
    };
    Decision { token, has_shift: shift.is_some(), reductions, chosen, conflicts }
}

/// Menhir's parsers never see the end of the input. So a state that could reduce at the end, but
/// also act on a token, reads on.
pub fn drop_end_of_stream(resolved: &mut Resolved) {
    for id in resolved.automaton.states.indices() {
        let ends = matches!(resolved.action(id, TermId::END), Some(Action::Reduce(_)));
        let acts =
            |&(token, action): &(TermId, Action)| token != TermId::END && action != Action::Error;
        if !ends || !resolved.actions(id, None).iter().any(acts) {
            continue;
        }
        let Automaton { states, sets } = &mut resolved.automaton;
        for reduction in &mut states[id].reductions {
            let tokens: Vec<TermId> = sets[reduction.lookahead].iter().collect();
            reduction.lookahead = sets.set_of(tokens.into_iter().filter(|&it| it != TermId::END));
        }
        resolved.decisions[id].retain(|decision| decision.token != TermId::END);
        resolved.end_of_stream.push(id);
    }
}
