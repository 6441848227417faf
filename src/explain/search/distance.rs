//! Lower bounds on the length of sentences. They ignore lookaheads.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use index_vec::{IndexVec, index_vec};
use rustc_hash::FxHashMap;

use crate::automaton::{Slot, initial_items};
use crate::base::ids::{ItemId, NontermId, StateId, Symbol, TermId};
use crate::grammar::Grammar;
use crate::grammar::shortest::{ERROR_LENGTH, Shortest};
use crate::resolve::{Action, Resolved};

pub type Cost = u64;
pub const NEVER: Cost = Cost::MAX;
pub const TOKEN: Cost = 8;
/// An empty phrase has a cost, or a search could pile them up for ever.
pub const EMPTY: Cost = 1;
/// The cost of `error`, which no input holds, and of a shift that the parser never makes.
const UNWANTED: Cost = 12 * TOKEN;
/// A sentence that costs more explains nothing.
pub const LONGEST: Cost = 1000 * TOKEN;

pub struct Distances<'a> {
    grammar: &'a Grammar,
    resolved: &'a Resolved,
    shortest: Shortest,
    /// The cost of the symbols after each item's dot.
    pub rest: IndexVec<ItemId, Cost>,
    /// For each kernel item, the cost of all that lies outside its rule, and of its symbols before the dot.
    pub context: IndexVec<StateId, Vec<Cost>>,
    corners: IndexVec<NontermId, FxHashMap<NontermId, Cost>>,
}

impl<'a> Distances<'a> {
    pub fn new(grammar: &'a Grammar, resolved: &'a Resolved) -> Self {
        let mut distances = Self {
            grammar,
            resolved,
            shortest: Shortest::new(grammar),
            rest: index_vec![0; grammar.items.len()],
            context: IndexVec::new(),
            corners: index_vec![FxHashMap::default(); grammar.nonterminals.len()],
        };
        for (id, item) in grammar.items.iter_enumerated().rev() {
            if let Some(next) = item.next {
                distances.rest[id] = distances.symbol(next).saturating_add(distances.rest[id + 1]);
            }
        }
        distances.context = distances.contexts();
        distances
    }

    pub fn symbol(&self, symbol: Symbol) -> Cost {
        match self.shortest.length(&[symbol]) {
            None => NEVER,
            Some(0) => EMPTY,
            Some(_) if symbol == Symbol::Term(TermId::END) => 0,
            Some(length) => {
                let (errors, tokens) = (length / ERROR_LENGTH, length % ERROR_LENGTH);
                (errors * UNWANTED + tokens * TOKEN).min(LONGEST + 1)
            }
        }
    }

    /// The cost of passing from `state` over `symbol` on the way to a conflict.
    pub fn transition(&self, state: StateId, symbol: Symbol) -> Cost {
        let decision = symbol.as_term().and_then(|token| self.resolved.decision(state, token));
        let defeated = decision.is_some_and(|made| !matches!(made.chosen, Action::Shift(_)));
        self.symbol(symbol).saturating_add(if defeated { UNWANTED } else { 0 })
    }

    /// The cost of what must follow `part` to make a `whole` that starts with it.
    pub fn corner(&mut self, whole: NontermId, part: NontermId) -> Cost {
        let (grammar, costs) = (self.grammar, &mut self.corners[whole]);
        let mut open = BinaryHeap::new();
        open.extend(costs.is_empty().then_some(Reverse((0, whole))));
        while let Some(Reverse((cost, outer))) = open.pop() {
            if costs.contains_key(&outer) {
                continue;
            }
            costs.insert(outer, cost);
            for item in grammar.active_rules(outer).map(|rule| grammar.rules[rule].first_item) {
                if let Some(Symbol::Nonterm(inner)) = grammar.items[item].next {
                    open.push(Reverse((self.rest[item + 1].saturating_add(cost), inner)));
                }
            }
        }
        costs.get(&part).copied().unwrap_or(NEVER)
    }

    /// Dijkstra's algorithm over the slots of all states.
    fn contexts(&self) -> IndexVec<StateId, Vec<Cost>> {
        let (grammar, states) = (self.grammar, &self.resolved.automaton.states);
        let index = |state: StateId, slot: Slot| match slot {
            Slot::Kernel(place) => place,
            Slot::Goto(goto) => states[state].kernel.len() + goto,
        };
        let mut costs: IndexVec<StateId, Vec<Cost>> = states
            .iter()
            .map(|state| vec![NEVER; state.kernel.len() + state.gotos.len()])
            .collect();
        let mut open = BinaryHeap::new();
        for initial in states.indices().take(initial_items(grammar).count()) {
            costs[initial][0] = 0;
            open.push(Reverse((0, initial, 0)));
        }
        while let Some(Reverse((cost, id, place))) = open.pop() {
            if cost > costs[id][place] {
                continue;
            }
            let state = &states[id];
            let goto = place.checked_sub(state.kernel.len()).map(|goto| state.gotos[goto].0);
            let rules = goto.into_iter().flat_map(|symbol| grammar.active_rules(symbol));
            let implied = rules.map(|rule| grammar.rules[rule].first_item);
            for item in state.kernel.get(place).copied().into_iter().chain(implied) {
                let Some(next) = grammar.items[item].next else { continue };
                let Some(target) = state.successor(next) else { continue };
                let mut reach = |state: StateId, place: usize, extra: Cost| {
                    let total = extra.saturating_add(cost);
                    if total < costs[state][place] {
                        costs[state][place] = total;
                        open.push(Reverse((total, state, place)));
                    }
                };
                let moved = states[target].slot(grammar, item + 1);
                reach(target, index(target, moved), self.transition(id, next));
                if let Symbol::Nonterm(inner) = next {
                    let goto = state.gotos.partition_point(|&(symbol, _)| symbol < inner);
                    reach(id, index(id, Slot::Goto(goto)), self.rest[item + 1]);
                }
            }
        }
        costs.iter_mut().zip(states).for_each(|(costs, state)| costs.truncate(state.kernel.len()));
        costs
    }
}
