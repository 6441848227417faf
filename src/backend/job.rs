//! The public accessors of the parse tables.

use indexmap::IndexSet;
use std::hash::Hash;

use crate::base::ids::{NontermId, RuleId, StateId, TermId};
use crate::emit::{Input, Job};
use crate::resolve;
use crate::tables::pack::{Layout, pack};

/// What the parser does in a state.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Action {
    /// Consume the token and enter this state.
    Shift(usize),
    /// Reduce by this rule.
    Reduce(usize),
    /// The input is a sentence.
    Accept,
    /// A syntax error.
    Error,
}

/// A table whose rows are laid over each other, so that it is small enough to write out.
///
/// The entry in row `r` and column `c` is the value in `cells[offsets[r] + c]`, if that cell exists
/// and is marked with `c`. Otherwise it is `defaults[r]`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Packed<T> {
    /// One for each row.
    pub defaults: Vec<T>,
    /// One for each row.
    pub offsets: Vec<usize>,
    /// Each has a column and a value, or is unused.
    pub cells: Vec<Option<(usize, T)>>,
}

impl<T: Copy + Eq + Hash> Packed<T> {
    /// Takes each row's default, and its other entries in the order of their columns.
    fn new(rows: impl Iterator<Item = (T, Vec<(u32, T)>)>) -> Self {
        let (mut defaults, mut values) = (Vec::new(), IndexSet::new());
        let numbered = rows.map(|(default, entries)| {
            defaults.push(default);
            let number = |(column, value)| (column, values.insert_full(value).0 as u32);
            entries.into_iter().map(number).collect()
        });
        let packed = pack(numbered, Layout { signed_bases: false });
        let offset = |base: &Option<i64>| base.map_or(packed.slots.len(), |base| base as usize);
        let cell = |(column, number): (u32, u32)| (column as usize, values[number as usize]);
        Self {
            defaults,
            offsets: packed.bases.iter().map(offset).collect(),
            cells: packed.slots.iter().map(|slot| slot.map(cell)).collect(),
        }
    }
}

impl<'a> Job<'a> {
    /// The grammar.
    pub fn input(&self) -> &Input<'a> {
        &self.input
    }

    /// How many states the automaton has.
    pub fn state_count(&self) -> usize {
        self.rows.states().len()
    }

    /// The state in which to begin parsing the start symbol at this index of [`Input::starts`].
    pub fn start_state(&self, start: usize) -> usize {
        self.rows.resolved.automaton.entry_state(self.input.grammar, start).index()
    }

    /// The rule that this state reduces without reading a token, if it does so.
    pub fn immediate_reduction(&self, state: usize) -> Option<usize> {
        self.rows.immediate_reduction(StateId::new(state)).map(RuleId::index)
    }

    /// The action on a token, with conflicts resolved and default reductions applied.
    pub fn action(&self, state: usize, token: usize) -> Action {
        public(self.rows.action(StateId::new(state), TermId::new(token)))
    }

    /// The state to enter after reducing to this nonterminal.
    pub fn goto(&self, state: usize, nonterminal: usize) -> Option<usize> {
        self.rows.goto(StateId::new(state), NontermId::new(nonterminal)).map(StateId::index)
    }

    /// All of [`Job::action`], with a row for each state and a column for each token.
    pub fn packed_actions(&self) -> Packed<Action> {
        let rows = self.rows.states().map(|state| {
            let default = self.rows.default_reduction(state).map(resolve::Action::Reduce);
            let entries = self.rows.entries(state).into_iter();
            let entries = entries.map(|(token, action)| (token.raw(), public(action)));
            (default.map_or(Action::Error, public), entries.collect())
        });
        Packed::new(rows)
    }

    /// All of [`Job::goto`], with a row for each state and a column for each nonterminal.
    pub fn packed_gotos(&self) -> Packed<Option<usize>> {
        Packed::new(self.rows.resolved.automaton.states.iter().map(|state| {
            let gotos = state.gotos.iter().map(|&(from, to)| (from.raw(), Some(to.index())));
            (None, gotos.collect())
        }))
    }
}

fn public(action: resolve::Action) -> Action {
    match action {
        resolve::Action::Shift(target) => Action::Shift(target.index()),
        resolve::Action::Reduce(rule) => Action::Reduce(rule.index()),
        resolve::Action::Accept => Action::Accept,
        resolve::Action::Error => Action::Error,
    }
}
