//! The shortest way to finish a sentence that a parser has begun.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;

use super::parser::Parser;
use crate::base::ids::{ItemId, StateId, Symbol, TermId};
use crate::grammar::shortest::Shortest;
use crate::grammar::{Grammar, Origin};

/// Searches leave out longer sentences.
pub const LONGEST_SENTENCE: usize = 2000;

/// A stack: so many states of the one at the start, then this state.
type Place = (usize, StateId);

/// Dijkstra's algorithm, where a step finishes a kernel item and reduces it. It takes no account of
/// conflicts, so the parser may still reject the result.
pub fn complete(
    parser: &Parser<'_>,
    shortest: &Shortest,
    stack: &[StateId],
) -> Option<Vec<TermId>> {
    let grammar = parser.grammar;
    let mut reached: FxHashMap<Place, Option<(Place, ItemId)>> = FxHashMap::default();
    let top = (stack.len().checked_sub(1)?, *stack.last()?);
    let mut queue = BinaryHeap::from([Reverse((0, top, None))]);
    while let Some(Reverse((cost, place, step))) = queue.pop() {
        if reached.contains_key(&place) {
            continue;
        }
        reached.insert(place, step);
        let (depth, state) = place;
        for &item in &parser.rows.resolved.automaton.states[state].kernel {
            let rule = &grammar.rules[grammar.items[item].rule];
            if matches!(rule.origin, Origin::Accept | Origin::Entry) {
                let steps = std::iter::successors(step, |(before, _)| reached[before]);
                let mut items: Vec<ItemId> = steps.map(|(_, item)| item).collect();
                items.reverse();
                items.push(item);
                let symbols: Vec<Symbol> =
                    items.into_iter().flat_map(|item| rest(grammar, item)).copied().collect();
                let mut tokens = shortest.sentence(grammar, &symbols, LONGEST_SENTENCE)?;
                while tokens.pop_if(|last| [parser.end, TermId::END].contains(last)).is_some() {}
                return Some(tokens);
            }
            let Some(length) = shortest.length(rest(grammar, item)) else { continue };
            let under = depth - grammar.dot(item);
            let next = (under + 1, parser.rows.goto(stack[under], rule.lhs)?);
            queue.push(Reverse((length.saturating_add(cost), next, Some((place, item)))));
        }
    }
    None
}

fn rest(grammar: &Grammar, item: ItemId) -> &[Symbol] {
    &grammar.rules[grammar.items[item].rule].rhs[grammar.dot(item)..]
}
