//! Removes the states that only a defeated shift led to.

use index_vec::{IndexVec, index_vec};
use rustc_hash::{FxHashMap, FxHashSet};

use super::{Action, Resolved};
use crate::automaton::{Shifts, initial_items};
use crate::base::ids::StateId;
use crate::grammar::Grammar;

pub fn unreachable_states(grammar: &Grammar, mut resolved: Resolved) -> Resolved {
    let live = reachable(grammar, &resolved);
    if live.iter().all(|&live| live) {
        return resolved;
    }
    let mut numbers = (0..).map(StateId::new);
    let renumbered: IndexVec<StateId, Option<StateId>> =
        live.iter().map(|&live| live.then(|| numbers.next())?).collect();
    let renumber =
        |target: &mut StateId| renumbered[*target].inspect(|&new| *target = new).is_some();

    for (decisions, _) in resolved.decisions.iter_mut().zip(&live).filter(|&(_, &live)| !live) {
        resolved.pruned_decisions.append(decisions);
    }
    for count in &mut resolved.found_before_end {
        *count = live.iter().take(*count).filter(|&&live| live).count();
    }
    keep_live(&mut resolved.automaton.states, &live);
    keep_live(&mut resolved.decisions, &live);
    let mut new_lists: FxHashMap<usize, Shifts> = FxHashMap::default();
    for state in &mut resolved.automaton.states {
        let shifts = state.shifts.iter().filter_map(|&(token, to)| Some((token, renumbered[to]?)));
        state.shifts =
            new_lists.entry(state.shifts_id()).or_insert_with(|| shifts.collect()).clone();
        state.gotos.retain_mut(|(_, target)| renumber(target));
    }
    for decision in resolved.decisions.iter_mut().flatten() {
        if let Action::Shift(target) = &mut decision.chosen {
            renumber(target);
        }
    }
    resolved
}

fn keep_live<T>(values: &mut IndexVec<StateId, T>, live: &IndexVec<StateId, bool>) {
    let mut live = live.iter();
    values.raw.retain(|_| live.next() == Some(&true));
}

fn reachable(grammar: &Grammar, resolved: &Resolved) -> IndexVec<StateId, bool> {
    let states = &resolved.automaton.states;
    let mut pending: Vec<StateId> = states.indices().take(initial_items(grammar).count()).collect();
    let mut live = index_vec![false; states.len()];
    for &initial in &pending {
        live[initial] = true;
    }
    let mut followed_lists = FxHashSet::default();
    while let Some(id) = pending.pop() {
        let state = &states[id];
        let is_new = !resolved.decisions[id].is_empty() || followed_lists.insert(state.shifts_id());
        for (symbol, target) in
            state.transitions().skip(if is_new { 0 } else { state.shifts.len() })
        {
            let defeated = || {
                let decision = symbol.as_term().and_then(|token| resolved.decision(id, token));
                decision.is_some_and(|decision| {
                    matches!(decision.chosen, Action::Reduce(_) | Action::Error)
                })
            };
            if !live[target] && !defeated() {
                live[target] = true;
                pending.push(target);
            }
        }
    }
    live
}
