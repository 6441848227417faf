//! Merges LR(1) states as they are found, unless that could make a new conflict. After Pager, "A
//! practical general method for constructing LR(k) parsers" (1977).
//!
//! The result depends on the order of the search. This one gives the states that Menhir has, which
//! is what its users' `.messages` files are written for.

use std::collections::VecDeque;

use index_vec::{IndexVec, index_vec};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::flow::Flows;
use super::{Automaton, State, initial_items, lalr};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{SetId, StateId, Symbol, TermId};
use crate::base::token_set::SetPool;
use crate::grammar::Grammar;

/// This bound keeps a run within a few seconds.
const MOST_VISITS: usize = 2_000_000;

/// The lookaheads of the kernel items of one copy of a state.
type Kernel = Vec<SetId>;

struct Search<'a> {
    grammar: &'a Grammar,
    cores: &'a IndexVec<StateId, State>,
    flows: Flows,
    sets: SetPool,
    /// The copies of each LR(0) state, latest last. No two can be merged.
    copies: IndexVec<StateId, Vec<Kernel>>,
}

pub fn build(grammar: &Grammar, mut lr0: Automaton, out: &mut Diagnostics) -> Option<Automaton> {
    let flows = Flows::new(grammar, &mut lr0);
    let Automaton { states: cores, sets } = lr0;
    let copies = index_vec![Vec::new(); cores.len()];
    let mut search = Search { grammar, cores: &cores, flows, sets, copies };
    if search.find_copies().is_none() {
        out.limit(None, format!("Pager's construction exceeds the limit of {MOST_VISITS} steps"))
            .note("use `--method ielr` or `--method lalr`");
        return None;
    }
    let mut automaton = Automaton { states: search.connect(), sets: search.sets };
    lalr::add_lookaheads(grammar, &mut automaton);
    Some(automaton)
}

impl Search<'_> {
    fn initial_states(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..initial_items(self.grammar).count()).map(StateId::new)
    }

    /// Visits each transition in order, with its target and the lookaheads that it carries there.
    fn visit_successors(
        &mut self,
        core: StateId,
        kernel: &Kernel,
        mut visit: impl FnMut(&Self, Symbol, StateId, &Kernel),
    ) {
        let (state, lookaheads) =
            (&self.cores[core], self.flows.spread(core, kernel, &mut self.sets));
        let mut carried = Kernel::new();
        for (symbol, target) in state.transitions() {
            let sources = state.sources(self.grammar, &self.cores[target]);
            carried.clear();
            carried.extend(sources.map(|slot| lookaheads.at(slot)));
            visit(self, symbol, target, &carried);
        }
    }

    fn find_copies(&mut self) -> Option<()> {
        let mut pending = VecDeque::new();
        for core in self.initial_states() {
            self.copies[core].push(vec![SetPool::EMPTY]);
            pending.push_back((core, vec![SetPool::EMPTY]));
        }
        let mut visits = 0..MOST_VISITS;
        while let Some((core, kernel)) = pending.pop_front() {
            visits.next()?;
            if !self.copies[core].contains(&kernel) {
                continue;
            }
            let mut successors = Vec::new();
            self.visit_successors(core, &kernel, |search, symbol, target, kernel| {
                if search.covering(target, kernel).is_none() {
                    successors.push((symbol, target, kernel.clone()));
                }
            });
            successors.sort_by_cached_key(|&(symbol, ..)| self.rank(symbol));
            for (_, target, kernel) in successors {
                pending.push_back((target, self.add(target, kernel)));
            }
        }
        Some(())
    }

    /// Nonterminals come first, and each kind is sorted by name. A marker has its start symbol's.
    fn rank(&self, symbol: Symbol) -> (bool, String) {
        let marked =
            self.grammar.entries.iter().find(|it| it.marker.map(Symbol::Term) == Some(symbol));
        let name = self.grammar.name(marked.map_or(symbol, |entry| Symbol::Nonterm(entry.symbol)));
        (symbol.as_term().is_some(), name.replace(|letter: char| !letter.is_alphanumeric(), "_"))
    }

    /// A copy that has all of these lookaheads already.
    fn covering(&self, core: StateId, kernel: &Kernel) -> Option<usize> {
        let is_within = |(&part, &whole): (&SetId, &SetId)| {
            part == whole
                || self.sets[part].is_subset(&self.sets[whole]) && self.agree_on_error(part, whole)
        };
        self.copies[core].iter().rposition(|copy| kernel.iter().zip(copy).all(is_within))
    }

    /// Returns the kernel, grown by the copies that it has swallowed.
    fn add(&mut self, core: StateId, mut kernel: Kernel) -> Kernel {
        while let Some(index) = self.copies[core].iter().rposition(|it| self.can_merge(it, &kernel))
        {
            for (own, other) in kernel.iter_mut().zip(self.copies[core].remove(index)) {
                *own = self.sets.union(*own, other);
            }
        }
        self.copies[core].push(kernel.clone());
        kernel
    }

    /// A needless reduction on `error` would change how the parser recovers.
    fn agree_on_error(&self, one: SetId, other: SetId) -> bool {
        self.sets[one].contains(TermId::ERROR) == self.sets[other].contains(TermId::ERROR)
    }

    /// An item that only the end can follow must go on reducing without a token.
    fn keeps_end(&self, one: SetId, other: SetId) -> bool {
        let is_last = self.sets.size(one) == 1 && self.sets[one].contains(TermId::END);
        !is_last || self.sets[other].contains(TermId::END)
    }

    /// Two items may come to share a token only if they share it in one of the copies already.
    fn can_merge(&self, one: &Kernel, other: &Kernel) -> bool {
        let pairs: IndexSet<(SetId, SetId), FxBuildHasher> =
            one.iter().copied().zip(other.iter().copied()).collect();
        let is_harmless = |&(a, b): &(SetId, SetId), &(c, d): &(SetId, SetId)| {
            let [a, b, c, d] = [a, b, c, d].map(|set| &self.sets[set]);
            a.iter().all(|token| !d.contains(token) || b.contains(token) || c.contains(token))
        };
        pairs.iter().all(|&(a, b)| {
            self.agree_on_error(a, b) && self.keeps_end(a, b) && self.keeps_end(b, a)
        }) && pairs.iter().all(|first| pairs.iter().all(|second| is_harmless(first, second)))
    }

    /// Numbers the copies that can be reached, breadth first.
    fn connect(&mut self) -> IndexVec<StateId, State> {
        let mut order: IndexSet<(StateId, usize), FxBuildHasher> =
            self.initial_states().map(|core| (core, 0)).collect();
        let mut states = IndexVec::new();
        while let Some(&(core, copy)) = order.get_index(states.len()) {
            let mut state = self.cores[core].clone();
            let (kernel, mut targets) = (self.copies[core][copy].clone(), Vec::new());
            self.visit_successors(core, &kernel, |search, _, core, kernel| {
                let copy = search.covering(core, kernel).expect("every successor is covered");
                targets.push(StateId::new(order.insert_full((core, copy)).0));
            });
            state.targets_mut().zip(targets).for_each(|(old, new)| *old = new);
            states.push(state);
        }
        states
    }
}
