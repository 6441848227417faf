//! Chooses default reductions. They are behaviour, not only compression: they decide when the lexer
//! is called, and which actions run before an error is seen.

use crate::base::ids::{RuleId, StateId, TermId};
use crate::profile::{DefaultReductions, Profile};
use crate::resolve::{Action, Resolved};

#[derive(Clone, Copy, Debug)]
pub struct Fallback {
    pub rule: Option<RuleId>,
    pub reads_lookahead: bool,
    pub loses_nonassoc: bool,
}

pub fn choose(resolved: &Resolved, id: StateId, profile: &Profile) -> Fallback {
    let state = &resolved.automaton.states[id];
    let decisions = &resolved.decisions[id];
    let consistent =
        state.reductions.len() == 1 && state.shiftable().next().is_none() && decisions.is_empty();
    let is_shift = |action| matches!(action, Some(Action::Shift(_)));
    let shifts = state.shifts.iter().any(|&(token, _)| is_shift(resolved.action(id, token)));
    let forbids = decisions.iter().any(|decision| decision.chosen == Action::Error);
    let mut winners = resolved.tokens_won(id);
    let kept = resolved
        .beside_accept(id)
        .filter(|_| profile.default_reductions == DefaultReductions::Sole);
    for (rule, tokens) in &mut winners {
        *tokens += usize::from(kept == Some(*rule));
    }
    winners.retain(|&(_, tokens)| tokens > 0);

    let rule = match (profile.default_reductions, &winners[..]) {
        (DefaultReductions::Most | DefaultReductions::Consistent, _) if consistent => {
            Some(state.reductions[0].rule)
        }
        (DefaultReductions::Most, _) if !is_shift(resolved.action(id, TermId::ERROR)) => {
            // The earliest of the commonest.
            winners.iter().rev().max_by_key(|&&(_, tokens)| tokens).map(|&(rule, _)| rule)
        }
        // The lexer never returns the end, so only a default can reduce on it.
        (_, &[(rule, _)])
            if profile.reads_past_end && resolved.action(id, TermId::END).is_some() =>
        {
            (!(shifts || forbids)).then_some(rule)
        }
        (DefaultReductions::Sole, &[(rule, tokens)]) => {
            let only_on_error = tokens == 1
                && !profile.reads_past_end
                && resolved.action(id, TermId::ERROR) == Some(Action::Reduce(rule));
            (!(shifts || only_on_error || forbids && profile.strict_nonassoc)).then_some(rule)
        }
        _ => None,
    };
    let loses_nonassoc = forbids && rule.is_some() && !profile.strict_nonassoc;
    let splits = resolved.open_decisions(id).next().is_some();
    let has_entries =
        shifts || splits || state.accepts || winners.len() > 1 || forbids && !loses_nonassoc;
    Fallback { rule, reads_lookahead: has_entries || rule.is_none(), loses_nonassoc }
}
