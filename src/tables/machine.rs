//! The automaton as our own engines run it, with shift and reduce fused.
//!
//! A state that only reduces a rule that is not empty gets no row. The move that would enter it is
//! a [`Move::ShiftReduce`] instead.

use index_vec::{IndexVec, index_vec};

use super::Rows;
use crate::base::ids::{NontermId, RuleId, StateId, Symbol, TermId};
use crate::grammar::Grammar;
use crate::resolve::Action;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Move {
    Error,
    /// Shift, or goto, and enter this state of the machine.
    Enter(u32),
    /// Shift, or goto, then reduce at once. With rule 0, which shifts the end token, it accepts.
    ShiftReduce(RuleId),
    Reduce(RuleId),
}

impl Move {
    pub const ACCEPT: Self = Self::ShiftReduce(RuleId::from_raw_unchecked(0));
}

pub struct Machine<'a> {
    rows: &'a Rows,
    /// For each state of the machine, the state of the automaton that it stands for.
    pub origins: Vec<StateId>,
    /// For each state, the symbol that leads to it. Initial states have none.
    pub symbols: Vec<Option<Symbol>>,
    /// For each start symbol, the state in which its parse begins. No move enters state 0.
    pub entry_states: Vec<u32>,
    /// The move that enters each state of the automaton.
    entering: IndexVec<StateId, Move>,
}

impl<'a> Machine<'a> {
    pub fn new(grammar: &Grammar, rows: &'a Rows) -> Self {
        let automaton = &rows.resolved.automaton;
        let starts: Vec<StateId> =
            (0..grammar.entries.len()).map(|entry| automaton.entry_state(grammar, entry)).collect();
        let (mut origins, mut symbols) = (Vec::new(), Vec::new());
        let mut entering = index_vec![Move::Error; automaton.states.len()];
        let mut numbers = index_vec![0; automaton.states.len()];
        for (id, state) in automaton.states.iter_enumerated() {
            if let Some(rule) =
                rows.immediate_reduction(id).filter(|&rule| !grammar.rules[rule].rhs.is_empty())
            {
                entering[id] = Move::ShiftReduce(rule);
                continue;
            }
            numbers[id] = origins.len() as u32;
            entering[id] = Move::Enter(numbers[id]);
            origins.push(id);
            let item = state.kernel[0];
            symbols.push(if grammar.dot(item) == 0 { None } else { grammar.items[item - 1].next });
        }
        let entry_states = starts.into_iter().map(|state: StateId| numbers[state]).collect();
        Self { rows, origins, symbols, entry_states, entering }
    }

    pub fn states(&self) -> std::ops::Range<u32> {
        0..self.origins.len() as u32
    }

    /// If not, the state takes its default without calling the lexer.
    pub fn reads_lookahead(&self, state: u32) -> bool {
        self.rows.reads_lookahead(self.origins[state as usize])
    }

    /// The move on a token that has no entry: a reduction or an error.
    pub fn default_move(&self, state: u32) -> Move {
        self.rows.default_reduction(self.origins[state as usize]).map_or(Move::Error, Move::Reduce)
    }

    /// The moves that differ from the default, sorted by token.
    pub fn entries(&self, state: u32) -> Vec<(TermId, Move)> {
        let entries = self.rows.entries(self.origins[state as usize]).into_iter();
        entries.map(|(token, action)| (token, self.move_for(action))).collect()
    }

    /// Sorted by nonterminal.
    pub fn gotos(&self, state: u32) -> Vec<(NontermId, Move)> {
        let gotos = &self.rows.resolved.automaton.states[self.origins[state as usize]].gotos;
        gotos.iter().map(|&(nonterminal, target)| (nonterminal, self.entering[target])).collect()
    }

    /// For each rule, a state of the automaton that its [`Move::ShiftReduce`] passes over.
    pub fn fused_origins(&self, grammar: &Grammar) -> IndexVec<RuleId, Option<StateId>> {
        let mut origins = index_vec![None; grammar.rules.len()];
        for (state, &entering) in self.entering.iter_enumerated() {
            if let Move::ShiftReduce(rule) = entering {
                origins[rule] = Some(state);
            }
        }
        origins
    }

    fn move_for(&self, action: Action) -> Move {
        match action {
            Action::Shift(target) => self.entering[target],
            Action::Reduce(rule) => Move::Reduce(rule),
            Action::Accept => Move::ACCEPT,
            Action::Error => Move::Error,
        }
    }
}
