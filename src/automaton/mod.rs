//! The LR automaton: item sets, transitions and lookaheads. Conflicts are still in it.

mod canonical;
pub mod flow;
mod ielr;
pub mod lalr;
pub mod lr0;
mod pager;
mod simple;

use std::collections::BTreeMap;
use std::sync::Arc;

use index_vec::{IndexVec, index_vec};

use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{ItemId, NontermId, RuleId, SetId, StateId, Symbol, TermId};
use crate::base::token_set::{SetPool, TokenSet};
use crate::grammar::{Grammar, Origin};
use crate::options::Method;

/// No state holds `$accept: start $end .`: the state before it [accepts](State::accepts) instead.
#[derive(Clone, Debug)]
pub struct Automaton {
    /// The initial states come first, one for each rule of `$accept`. The rest are numbered
    /// breadth first, by symbol within a state, as every yacc numbers them.
    pub states: IndexVec<StateId, State>,
    pub sets: SetPool,
}

#[derive(Clone, Debug, Default)]
pub struct State {
    /// Sorted, like the three lists below.
    pub kernel: Vec<ItemId>,
    pub shifts: Shifts,
    pub gotos: Vec<(NontermId, StateId)>,
    pub reductions: Vec<Reduction>,
    /// It holds `$accept: start . $end`.
    pub accepts: bool,
}

/// States share one list where they can. In a grammar for SQL, hundreds of states expect an
/// expression, and each has a shift for hundreds of keywords.
pub type Shifts = Arc<[(TermId, StateId)]>;

#[derive(Clone, Copy, Debug)]
pub struct Reduction {
    pub rule: RuleId,
    pub lookahead: SetId,
}

/// Where a state keeps what it knows of an item. The items that a kernel implies share their
/// context with the others of their left side, and so with the goto on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// An index into [`State::kernel`].
    Kernel(usize),
    /// An index into [`State::gotos`].
    Goto(usize),
}

/// The actions that compete for a token.
pub struct Contest<'a> {
    pub token: TermId,
    pub shifts: bool,
    pub accepts: bool,
    /// In rule order.
    pub rules: &'a [RuleId],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Winner {
    /// Or accepting.
    Shift,
    Reduce(RuleId),
    Error,
}

/// Settles a contest as the next stage will. IELR splits states by the outcome.
pub type Referee<'a> = &'a dyn Fn(&Contest<'_>) -> Winner;

/// With `separates_end`, IELR never merges a state that can reduce at the end of the input with one
/// that cannot. Returns `None` after reporting that the automaton is too large.
pub fn build(
    grammar: &Grammar,
    method: Method,
    referee: Referee<'_>,
    separates_end: bool,
    out: &mut Diagnostics,
) -> Option<Automaton> {
    let mut automaton = lr0::build(grammar, out)?;
    match method {
        Method::Lr0 => simple::add_lr0_lookaheads(grammar, &mut automaton),
        Method::Slr => simple::add_slr_lookaheads(grammar, &mut automaton),
        Method::Lalr => lalr::add_lookaheads(grammar, &mut automaton),
        Method::Ielr => {
            lalr::add_lookaheads(grammar, &mut automaton);
            return ielr::build(grammar, automaton, referee, separates_end, out);
        }
        Method::Pager => return pager::build(grammar, automaton, out),
        Method::Lr1 => return canonical::build(grammar, automaton, out),
    }
    Some(automaton)
}

fn target_of<K: Ord + Copy>(transitions: &[(K, StateId)], key: K) -> Option<StateId> {
    transitions.binary_search_by_key(&key, |&(key, _)| key).ok().map(|index| transitions[index].1)
}

impl State {
    pub fn shift(&self, token: TermId) -> Option<StateId> {
        target_of(&self.shifts, token)
    }

    /// The same for states that share their list of shifts.
    pub fn shifts_id(&self) -> usize {
        self.shifts.as_ptr().addr()
    }

    pub fn goto(&self, nonterminal: NontermId) -> Option<StateId> {
        target_of(&self.gotos, nonterminal)
    }

    pub fn successor(&self, symbol: Symbol) -> Option<StateId> {
        match symbol {
            Symbol::Term(token) => self.shift(token),
            Symbol::Nonterm(nonterminal) => self.goto(nonterminal),
        }
    }

    pub fn transitions(&self) -> impl Iterator<Item = (Symbol, StateId)> + '_ {
        let shifts = self.shifts.iter().map(|&(token, target)| (Symbol::Term(token), target));
        shifts.chain(
            self.gotos.iter().map(|&(nonterminal, target)| (Symbol::Nonterm(nonterminal), target)),
        )
    }

    /// In the order of [`Self::transitions`].
    fn targets_mut(&mut self) -> impl Iterator<Item = &mut StateId> {
        let shifts = Arc::make_mut(&mut self.shifts).iter_mut().map(|(_, target)| target);
        shifts.chain(self.gotos.iter_mut().map(|(_, target)| target))
    }

    /// `item` is in the state's closure.
    pub fn slot(&self, grammar: &Grammar, item: ItemId) -> Slot {
        self.kernel.binary_search(&item).map(Slot::Kernel).unwrap_or_else(|_| {
            let lhs = grammar.rules[grammar.items[item].rule].lhs;
            Slot::Goto(self.gotos.partition_point(|&(symbol, _)| symbol < lhs))
        })
    }

    /// The slot of the complete item of `rule`.
    pub fn reduction_slot(&self, grammar: &Grammar, rule: RuleId) -> Slot {
        self.slot(grammar, grammar.rules[rule].first_item + grammar.rules[rule].rhs.len())
    }

    /// For each kernel item of a successor, the slot of the item here that it comes from.
    pub fn sources(&self, grammar: &Grammar, successor: &Self) -> impl Iterator<Item = Slot> {
        successor.kernel.iter().map(move |&item| self.slot(grammar, item - 1))
    }

    /// The tokens that it shifts or accepts on.
    pub fn shiftable(&self) -> impl Iterator<Item = TermId> + '_ {
        let accepted = (self.accepts && self.shift(TermId::END).is_none()).then_some(TermId::END);
        accepted.into_iter().chain(self.shifts.iter().map(|&(token, _)| token))
    }
}

impl Automaton {
    pub fn lookahead(&self, reduction: &Reduction) -> &TokenSet {
        &self.sets[reduction.lookahead]
    }

    /// The tokens that have several actions, each with the rules that could be reduced on it.
    pub fn contested(
        &self,
        grammar: &Grammar,
        state: &State,
    ) -> impl Iterator<Item = (TermId, Vec<RuleId>)> + use<> {
        let mut found = BTreeMap::<TermId, Vec<RuleId>>::new();
        if let [only] = &state.reductions[..] {
            let lookahead = self.lookahead(only);
            found.extend(
                state
                    .shiftable()
                    .filter(|&token| lookahead.contains(token))
                    .map(|token| (token, vec![only.rule])),
            );
        } else if !state.reductions.is_empty() {
            let mut taken = TokenSet::of(grammar.terminals.len(), state.shiftable());
            let mut clashes = TokenSet::new(grammar.terminals.len());
            let shared = |one: &TokenSet, other: &TokenSet| {
                let mut both = one.clone();
                both.intersect_with(other);
                both
            };
            for reduction in &state.reductions {
                clashes.union_with(&shared(&taken, self.lookahead(reduction)));
                taken.union_with(self.lookahead(reduction));
            }
            for reduction in &state.reductions {
                for token in shared(&clashes, self.lookahead(reduction)).iter() {
                    found.entry(token).or_default().push(reduction.rule);
                }
            }
        }
        found.into_iter()
    }

    /// For each accepting state in order, how many states were found before its successors.
    pub fn found_before_end(&self) -> Vec<usize> {
        let last = self.states.rposition(|state| state.accepts).map_or(0, |id| id.index() + 1);
        let (mut counts, mut found) = (Vec::new(), 0);
        for (index, state) in self.states.iter().take(last).enumerate() {
            found = found.max(index + 1);
            counts.extend(state.accepts.then_some(found));
            found = state.transitions().map(|(_, to)| to.index() + 1).fold(found, Ord::max);
        }
        counts
    }

    /// For each state, those that have a transition to it.
    pub fn predecessors(&self) -> IndexVec<StateId, Vec<StateId>> {
        let mut predecessors = index_vec![Vec::new(); self.states.len()];
        for (id, state) in self.states.iter_enumerated() {
            state.transitions().for_each(|(_, target)| predecessors[target].push(id));
        }
        predecessors
    }

    /// The state in which the parse of one of [`Grammar::starts`] reads its first real token.
    pub fn entry_state(&self, grammar: &Grammar, entry: usize) -> StateId {
        let after_marker =
            grammar.entries.get(entry).and_then(|it| self.states.first()?.shift(it.marker?));
        after_marker.unwrap_or(StateId::new(entry))
    }
}

/// The item `$accept: . start $end` of each initial state.
pub fn initial_items(grammar: &Grammar) -> impl Iterator<Item = ItemId> + '_ {
    grammar
        .rules
        .iter()
        .take_while(|rule| rule.origin == Origin::Accept)
        .map(|rule| rule.first_item)
}
