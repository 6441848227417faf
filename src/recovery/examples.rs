//! Finds the error states, each with a shortest example that `%after` can name it by.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use index_vec::{IndexVec, index_vec};

use super::Plan;
use super::walk::Walker;
use crate::base::ids::{StateId, Symbol, TermId};
use crate::grammar::Grammar;
use crate::grammar::shortest::{ERROR_LENGTH, Shortest};
use crate::resolve::Action;
use crate::tables::Rows;

/// A longer example keeps its nonterminals.
const MOST_TOKENS: usize = 1000;

pub struct ErrorState {
    pub state: StateId,
    /// An index into [`Grammar::entries`].
    pub entry: usize,
    /// Tokens, unless conflicts keep the shortest ones from leading here.
    pub example: Vec<Symbol>,
    /// The tokens that `%nonassoc` forbids, in a state where nothing else is looked up.
    pub only_on: Vec<TermId>,
    /// The wrong tokens that have no routine.
    pub without_message: Vec<TermId>,
}

#[derive(Clone, Copy)]
enum Way {
    Start(usize),
    From(StateId, Symbol),
}

/// Shortest example first.
pub fn error_states(grammar: &Grammar, rows: &Rows, plan: &Plan) -> Vec<ErrorState> {
    let walker = Walker { grammar, rows, completions: &plan.completions, end: plan.tokens.end };
    let shortest = Shortest::new(grammar);
    let ways = shortest_ways(walker, &shortest);
    let mut found: BTreeMap<StateId, ErrorState> = BTreeMap::new();
    for target in rows.states() {
        let Some((entry, prefix)) = prefix(&ways, target) else { continue };
        let tokens = shortest.sentence(grammar, &prefix, MOST_TOKENS);
        let spelt = tokens.map(|tokens| tokens.into_iter().map(Symbol::Term).collect());
        for example in spelt.into_iter().chain([prefix]) {
            let Ok(stack) = walker.read(entry, &example) else { continue };
            let forbidden = rows.resolved.decisions[target].iter().map(|decision| decision.token);
            let only_on: Vec<TermId> = forbidden
                .filter(|&token| {
                    walker.forbids(target, token)
                        && walker.error_state(&stack, Some(token)) == Some(target)
                })
                .collect();
            let last = walker.error_state(&stack, None);
            let nonassoc =
                (last != Some(target) && !only_on.is_empty()).then_some((target, only_on));
            for (state, only_on) in
                last.map(|state| (state, Vec::new())).into_iter().chain(nonassoc)
            {
                if found.get(&state).is_some_and(|known| rank(&known.example) <= rank(&example)) {
                    continue;
                }
                let mut wrong =
                    if only_on.is_empty() { plan.tokens.listed.clone() } else { only_on.clone() };
                wrong.retain(|&token| {
                    walker.action(state, token) == Action::Error
                        && !plan.routines.covers(state, token)
                });
                let example = example.clone();
                found.insert(
                    state,
                    ErrorState { state, entry, example, only_on, without_message: wrong },
                );
            }
        }
    }
    let mut states: Vec<ErrorState> = found.into_values().collect();
    states.sort_by_cached_key(|state| (state.entry, rank(&state.example)));
    states
}

fn rank(example: &[Symbol]) -> (bool, usize) {
    (example.iter().any(|symbol| symbol.as_term().is_none()), example.len())
}

/// Dijkstra's algorithm, with the length of its shortest sentence as the weight of a symbol.
fn shortest_ways(walker: Walker<'_>, shortest: &Shortest) -> IndexVec<StateId, Option<Way>> {
    let automaton = &walker.rows.resolved.automaton;
    let mut ways = index_vec![None; automaton.states.len()];
    let mut lengths = index_vec![ERROR_LENGTH; automaton.states.len()];
    let mut pending = BinaryHeap::new();
    for entry in 0..walker.grammar.entries.len() {
        let state = automaton.entry_state(walker.grammar, entry);
        (ways[state], lengths[state]) = (Some(Way::Start(entry)), 0);
        pending.push(Reverse((0, state)));
    }
    while let Some(Reverse((length, state))) = pending.pop() {
        if length > lengths[state] {
            continue;
        }
        for (symbol, target) in automaton.states[state].transitions() {
            let lost = symbol
                .as_term()
                .is_some_and(|token| walker.action(state, token) != Action::Shift(target));
            let Some(weight) = shortest.length(&[symbol]).filter(|_| !lost) else { continue };
            if length.saturating_add(weight) < lengths[target] {
                (ways[target], lengths[target]) = (Some(Way::From(state, symbol)), length + weight);
                pending.push(Reverse((length + weight, target)));
            }
        }
    }
    ways
}

fn prefix(
    ways: &IndexVec<StateId, Option<Way>>,
    mut state: StateId,
) -> Option<(usize, Vec<Symbol>)> {
    let mut symbols = Vec::new();
    loop {
        match ways[state]? {
            Way::Start(entry) => {
                symbols.reverse();
                return Some((entry, symbols));
            }
            Way::From(before, symbol) => {
                symbols.push(symbol);
                state = before;
            }
        }
    }
}
