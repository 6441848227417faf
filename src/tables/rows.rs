//! What the parser does in each state, default reductions included.

use index_vec::IndexVec;

use super::defaults::{self, Fallback};
use crate::base::ids::{NontermId, RuleId, StateId, TermId};
use crate::profile::Profile;
use crate::resolve::{Action, Resolved};

/// The behaviour that every engine must have. Entries are worked out on demand, since a copy of
/// them would be as large as the automaton.
#[derive(Clone, Debug)]
pub struct Rows {
    pub resolved: Resolved,
    fallbacks: IndexVec<StateId, Fallback>,
}

impl Rows {
    pub fn new(resolved: Resolved, profile: &Profile) -> Self {
        let states = resolved.automaton.states.indices();
        Self {
            fallbacks: states.map(|state| defaults::choose(&resolved, state, profile)).collect(),
            resolved,
        }
    }

    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + use<> {
        (0..self.fallbacks.len()).map(StateId::new)
    }

    /// The rule to reduce on a token that has no entry. If there is none, that token is an error.
    pub fn default_reduction(&self, state: StateId) -> Option<RuleId> {
        self.fallbacks[state].rule
    }

    /// A state that reads none has no entries, and takes its default without calling the lexer.
    pub fn reads_lookahead(&self, state: StateId) -> bool {
        self.fallbacks[state].reads_lookahead
    }

    /// The rule that the state reduces without calling the lexer, if it does so.
    pub fn immediate_reduction(&self, state: StateId) -> Option<RuleId> {
        self.default_reduction(state).filter(|_| !self.reads_lookahead(state))
    }

    /// The actions that differ from the default, sorted by token.
    pub fn entries(&self, state: StateId) -> Vec<(TermId, Action)> {
        let fallback = self.fallbacks[state];
        if !fallback.reads_lookahead {
            return Vec::new();
        }
        let mut entries = self.resolved.actions(state, fallback.rule);
        if (fallback.rule.is_none() || fallback.loses_nonassoc)
            && !self.resolved.decisions[state].is_empty()
        {
            entries.retain(|&(_, action)| action != Action::Error);
        }
        entries
    }

    /// Whether its entries are the shifts of the automaton, and nothing else.
    pub fn only_shifts(&self, id: StateId) -> bool {
        let state = &self.resolved.automaton.states[id];
        !state.accepts
            && self.resolved.decisions[id].is_empty()
            && state.reductions.iter().all(|it| Some(it.rule) == self.default_reduction(id))
    }

    /// At least the number of its entries and gotos, and quicker to work out.
    pub fn size(&self, state: StateId) -> usize {
        let automaton = &self.resolved.automaton;
        let (default, state) = (self.default_reduction(state), &automaton.states[state]);
        let spelt_out = state.reductions.iter().filter(|reduction| Some(reduction.rule) != default);
        let reductions: usize = spelt_out.map(|other| automaton.sets.size(other.lookahead)).sum();
        state.shifts.len() + state.gotos.len() + reductions
    }

    /// What the parser does on `token`; every kind of error is [`Action::Error`].
    pub fn action(&self, state: StateId, token: TermId) -> Action {
        let fallback = self.fallbacks[state];
        let own = self
            .resolved
            .action(state, token)
            .filter(|&action| action != Action::Error || !fallback.loses_nonassoc);
        own.or(fallback.rule.map(Action::Reduce)).unwrap_or(Action::Error)
    }

    pub fn goto(&self, state: StateId, nonterminal: NontermId) -> Option<StateId> {
        self.resolved.automaton.states[state].goto(nonterminal)
    }

    /// Whether the default reduction has replaced errors that `%nonassoc` asks for.
    pub fn loses_nonassoc(&self, state: StateId) -> bool {
        self.fallbacks[state].loses_nonassoc
    }
}
