//! The LR(0) item sets and their transitions.

use fixedbitset::FixedBitSet;
use index_vec::{IndexVec, index_vec};
use rustc_hash::FxHashMap;

use super::{Automaton, Reduction, Shifts, State, initial_items};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{ItemId, NontermId, StateId, Symbol, TermId};
use crate::base::token_set::SetPool;
use crate::grammar::Grammar;

/// A small grammar can have exponentially many item sets. These bounds stop it within seconds, and
/// are over a hundred times what PostgreSQL's grammar needs.
const MAX_STATES: usize = 2_000_000;
const MAX_ITEMS: usize = 100_000_000;

/// Computes closures, reusing its memory from one to the next.
pub struct Closure {
    /// For each nonterminal, the first items of its rules and the symbols that they expect.
    starts: IndexVec<NontermId, Vec<(ItemId, Option<Symbol>)>>,
    added_in_round: IndexVec<NontermId, u32>,
    round: u32,
    items: Vec<(ItemId, Option<Symbol>)>,
}

impl Closure {
    pub fn new(grammar: &Grammar) -> Self {
        let starts_of = |nonterminal| {
            let first_items =
                grammar.active_rules(nonterminal).map(|rule| grammar.rules[rule].first_item);
            first_items.map(|item| (item, grammar.items[item].next)).collect()
        };
        Self {
            starts: grammar.nonterminals.indices().map(starts_of).collect(),
            added_in_round: index_vec![0; grammar.nonterminals.len()],
            round: 0,
            items: Vec::new(),
        }
    }

    /// The kernel, then the items that it implies, each with the symbol after its dot.
    pub fn of(&mut self, grammar: &Grammar, kernel: &[ItemId]) -> &[(ItemId, Option<Symbol>)] {
        self.round += 1;
        self.items.clear();
        self.items.extend(kernel.iter().map(|&item| (item, grammar.items[item].next)));
        let mut done = 0;
        while let Some(&(_, next)) = self.items.get(done) {
            done += 1;
            if let Some(Symbol::Nonterm(nonterminal)) = next
                && std::mem::replace(&mut self.added_in_round[nonterminal], self.round)
                    != self.round
            {
                self.items.extend_from_slice(&self.starts[nonterminal]);
            }
        }
        &self.items
    }
}

/// Finds states by their kernels.
struct StateTable {
    states: IndexVec<StateId, State>,
    /// Most kernels have one item, and need no hashing.
    by_item: IndexVec<ItemId, Option<StateId>>,
    by_kernel: FxHashMap<Vec<ItemId>, StateId>,
}

impl StateTable {
    fn intern(&mut self, kernel: &mut [ItemId]) -> StateId {
        let mut add = |kernel: &[ItemId]| {
            self.states.push(State { kernel: kernel.to_vec(), ..State::default() })
        };
        if let [item] = *kernel {
            return *self.by_item[item].get_or_insert_with(|| add(kernel));
        }
        kernel.sort_unstable();
        self.by_kernel.get(kernel).copied().unwrap_or_else(|| {
            let state = add(kernel);
            self.by_kernel.insert(kernel.to_vec(), state);
            state
        })
    }
}

/// The lookaheads of the result are empty.
pub fn build(grammar: &Grammar, out: &mut Diagnostics) -> Option<Automaton> {
    let token_count = grammar.terminals.len();
    let symbol_count = token_count + grammar.nonterminals.len();
    let mut table = StateTable {
        states: IndexVec::new(),
        by_item: index_vec![None; grammar.items.len()],
        by_kernel: FxHashMap::default(),
    };
    for item in initial_items(grammar) {
        table.intern(&mut [item]);
    }

    let mut closure = Closure::new(grammar);
    // The next kernels, by symbol: tokens, then nonterminals.
    let mut kernels: Vec<Vec<ItemId>> = vec![Vec::new(); symbol_count];
    let mut symbols: Vec<usize> = Vec::new();
    let mut sorter = FixedBitSet::with_capacity(symbol_count);
    // The shifts of a kernel that expects only nonterminals depend on nothing but those.
    let mut shifts_by_expected: FxHashMap<Vec<NontermId>, Shifts> = FxHashMap::default();
    let mut item_count = 0;
    let mut current = StateId::new(0);
    while current < table.states.len() {
        let mut state = std::mem::take(&mut table.states[current]);
        let items = closure.of(grammar, &state.kernel);
        item_count += items.len();
        if item_count > MAX_ITEMS || table.states.len() > MAX_STATES {
            let message = format!(
                "the automaton exceeds the limit of {MAX_STATES} states or {MAX_ITEMS} items"
            );
            out.limit(None, message);
            return None;
        }
        let expected = only_nonterminals(&items[..state.kernel.len()]);
        let known = expected.as_ref().and_then(|expected| shifts_by_expected.get(expected));
        for &(item, next) in items {
            let rule = || grammar.items[item].rule;
            let symbol = match next {
                Some(Symbol::Term(_)) if known.is_some() => continue,
                None => {
                    state.reductions.push(Reduction { rule: rule(), lookahead: SetPool::EMPTY });
                    continue;
                }
                Some(Symbol::Term(TermId::END))
                    if grammar.rules[rule()].lhs == NontermId::ACCEPT =>
                {
                    state.accepts = true;
                    continue;
                }
                Some(Symbol::Term(token)) => token.index(),
                Some(Symbol::Nonterm(nonterminal)) => token_count + nonterminal.index(),
            };
            if kernels[symbol].is_empty() {
                symbols.push(symbol);
            }
            kernels[symbol].push(item + 1);
        }
        state.reductions.sort_unstable_by_key(|reduction| reduction.rule);

        sort_distinct(&mut symbols, &mut sorter);
        let (tokens, nonterminals) =
            symbols.split_at(symbols.partition_point(|&symbol| symbol < token_count));
        let mut target = |symbol: usize| {
            let target = table.intern(&mut kernels[symbol]);
            kernels[symbol].clear();
            target
        };
        if let Some(known) = known {
            state.shifts = known.clone();
        } else if !tokens.is_empty() {
            state.shifts = tokens.iter().map(|&it| (TermId::new(it), target(it))).collect();
            shifts_by_expected.extend(expected.map(|expected| (expected, state.shifts.clone())));
        }
        state.gotos = nonterminals
            .iter()
            .map(|&symbol| (NontermId::new(symbol - token_count), target(symbol)))
            .collect();
        symbols.clear();
        table.states[current] = state;
        current += 1;
    }
    Some(Automaton { states: table.states, sets: SetPool::new(token_count) })
}

/// The symbols after the dots of these items, unless one is a token.
fn only_nonterminals(items: &[(ItemId, Option<Symbol>)]) -> Option<Vec<NontermId>> {
    let expected = items.iter().filter_map(|&(_, next)| next).map(Symbol::as_nonterm);
    let mut expected: Vec<NontermId> = expected.collect::<Option<_>>()?;
    expected.sort_unstable();
    expected.dedup();
    Some(expected)
}

/// Sorts through a bit set where the values are dense enough for that to be quicker.
fn sort_distinct(values: &mut Vec<usize>, scratch: &mut FixedBitSet) {
    if values.len() < 16 || values.len() * 64 < scratch.len() {
        return values.sort_unstable();
    }
    scratch.extend(values.drain(..));
    values.extend(scratch.ones());
    scratch.clear();
}
