//! The LR automaton: item sets, transitions and lookaheads. Conflicts are still in it.

pub mod lalr;
pub mod lr0;

use index_vec::IndexVec;

use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{ItemId, NontermId, RuleId, SetId, StateId, Symbol, TermId};
use crate::base::token_set::{SetPool, TokenSet};
use crate::grammar::{Grammar, Origin};
use crate::options::{Method, Options};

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
    pub shifts: Vec<(TermId, StateId)>,
    pub gotos: Vec<(NontermId, StateId)>,
    pub reductions: Vec<Reduction>,
    /// It holds `$accept: start . $end`.
    pub accepts: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Reduction {
    pub rule: RuleId,
    pub lookahead: SetId,
}

/// Returns `None` after reporting that the automaton is too large.
pub fn build(grammar: &Grammar, options: &Options, out: &mut Diagnostics) -> Option<Automaton> {
    if options.method != Method::Lalr {
        out.error(None, format!("--method {} is not available", options.method.name()));
        return None;
    }
    let mut automaton = lr0::build(grammar, out)?;
    lalr::add_lookaheads(grammar, &mut automaton);
    Some(automaton)
}

fn target_of<K: Ord + Copy>(transitions: &[(K, StateId)], key: K) -> Option<StateId> {
    transitions.binary_search_by_key(&key, |&(key, _)| key).ok().map(|index| transitions[index].1)
}

impl State {
    pub fn shift(&self, token: TermId) -> Option<StateId> {
        target_of(&self.shifts, token)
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

    /// The state in which the parse of `grammar.entries[entry]` reads its first real token.
    pub fn entry_state(&self, grammar: &Grammar, entry: usize) -> StateId {
        let after_marker =
            grammar.entries[entry].marker.and_then(|marker| self.states.first()?.shift(marker));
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
