//! Finds the error states, each with a shortest example that `%after` can name it by.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use index_vec::{IndexVec, index_vec};

use super::plan::Plan;
use super::walk::Walker;
use crate::base::ids::{StateId, Symbol, TermId};
use crate::grammar::Grammar;
use crate::grammar::shortest::{ERROR_LENGTH, Shortest};
use crate::resolve::Action;
use crate::tables::Rows;

/// A longer example keeps its nonterminals. If it is too long even so, there is none.
const MOST_SYMBOLS: usize = 200;

pub struct ErrorState {
    pub state: StateId,
    /// An index into [`Grammar::entries`].
    pub entry: usize,
    /// Tokens, unless conflicts keep the shortest ones from leading here.
    pub example: Option<Vec<Symbol>>,
    /// The tokens that `%nonassoc` forbids, in a state where nothing else is looked up.
    pub only_on: Vec<TermId>,
    /// The tokens that are wrong after the example, and have no routine.
    pub without_message: Vec<TermId>,
}

#[derive(Clone, Copy)]
struct Way {
    entry: usize,
    /// The state before, and the symbol that leads on from it.
    last: Option<(StateId, Symbol)>,
}

/// Shortest example first.
pub fn error_states(grammar: &Grammar, rows: &Rows, plan: &Plan) -> Vec<ErrorState> {
    let walker = Walker { grammar, rows, completions: &plan.completions, end: plan.tokens.end };
    let shortest = Shortest::new(grammar);
    let ways = shortest_ways(walker, &shortest);
    let mut found: BTreeMap<StateId, ErrorState> = BTreeMap::new();
    let mut offer = |state: StateId,
                     entry: usize,
                     example: Option<&[Symbol]>,
                     only_on: Vec<TermId>| {
        if found.get(&state).is_some_and(|known| rank(known.example.as_deref()) <= rank(example)) {
            return;
        }
        let candidates = if only_on.is_empty() { &plan.tokens.listed } else { &only_on };
        let stack = example.and_then(|example| walker.read(entry, example).ok());
        let lacks_message = |&token: &TermId| {
            walker.action(state, token) == Action::Error
                && !plan.routines.covers(state, token)
                && !stack.as_ref().is_some_and(|stack| walker.takes(stack, token))
        };
        let without_message = candidates.iter().copied().filter(lacks_message).collect();
        let example = example.map(<[Symbol]>::to_vec);
        found.insert(state, ErrorState { state, entry, example, only_on, without_message });
    };
    for target in rows.states().filter(|&state| rows.reads_lookahead(state)) {
        let Some(Way { entry, .. }) = ways[target] else { continue };
        let Some(prefix) = prefix(&ways, target) else {
            if plan.completions[target].is_none() {
                offer(target, entry, None, Vec::new());
            }
            continue;
        };
        let tokens = shortest.sentence(grammar, &prefix, MOST_SYMBOLS);
        let spelt = tokens.map(|tokens| tokens.into_iter().map(Symbol::Term).collect());
        for example in spelt.into_iter().chain([prefix]) {
            let Ok(stack) = walker.read(entry, &example) else { continue };
            let last = walker.error_state(&stack, None);
            last.into_iter().for_each(|state| offer(state, entry, Some(&example), Vec::new()));
            let contested = rows.resolved.decisions[target].iter().map(|decision| decision.token);
            let forbidden: Vec<TermId> = contested
                .filter(|&token| {
                    walker.forbids(target, token)
                        && walker.error_state(&stack, Some(token)) == Some(target)
                })
                .collect();
            if last != Some(target) && !forbidden.is_empty() {
                offer(target, entry, Some(&example), forbidden);
            }
        }
    }
    let mut states: Vec<ErrorState> = found.into_values().collect();
    states.sort_by_cached_key(|state| (state.entry, rank(state.example.as_deref())));
    states
}

fn rank(example: Option<&[Symbol]>) -> (bool, usize) {
    example.map_or((true, usize::MAX), |symbols| {
        (symbols.iter().any(|symbol| symbol.as_term().is_none()), symbols.len())
    })
}

/// Dijkstra's algorithm, with the length of its shortest sentence as the weight of a symbol.
fn shortest_ways(walker: Walker<'_>, shortest: &Shortest) -> IndexVec<StateId, Option<Way>> {
    let automaton = &walker.rows.resolved.automaton;
    let mut ways = index_vec![None; automaton.states.len()];
    let mut lengths = index_vec![ERROR_LENGTH; automaton.states.len()];
    let mut pending = BinaryHeap::new();
    for entry in 0..walker.grammar.entries.len() {
        let state = automaton.entry_state(walker.grammar, entry);
        (ways[state], lengths[state]) = (Some(Way { entry, last: None }), 0);
        pending.push(Reverse((0, state, entry)));
    }
    while let Some(Reverse((length, state, entry))) = pending.pop() {
        if length > lengths[state] {
            continue;
        }
        for (symbol, target) in automaton.states[state].transitions() {
            let lost = symbol
                .as_term()
                .is_some_and(|token| walker.action(state, token) != Action::Shift(target));
            let Some(weight) = shortest.length(&[symbol]).filter(|_| !lost) else { continue };
            if length.saturating_add(weight) < lengths[target] {
                (ways[target], lengths[target]) =
                    (Some(Way { entry, last: Some((state, symbol)) }), length + weight);
                pending.push(Reverse((length + weight, target, entry)));
            }
        }
    }
    ways
}

fn prefix(ways: &IndexVec<StateId, Option<Way>>, state: StateId) -> Option<Vec<Symbol>> {
    let steps = std::iter::successors(ways[state]?.last, |&(before, _)| ways[before]?.last);
    let mut symbols: Vec<Symbol> = steps.map(|(_, symbol)| symbol).take(MOST_SYMBOLS + 1).collect();
    symbols.reverse();
    (symbols.len() <= MOST_SYMBOLS).then_some(symbols)
}
