//! Bison's numbers for rules and states. It puts the useless rules last, and has a state after the
//! end of the input where our automaton accepts.

use index_vec::IndexVec;

use super::Resolved;
use crate::automaton::Automaton;
use crate::base::ids::{RuleId, StateId, TermId};
use crate::grammar::Grammar;

pub struct Numbers {
    rules: IndexVec<RuleId, usize>,
    states: IndexVec<StateId, usize>,
    finals: Vec<(usize, StateId)>,
}

impl Numbers {
    pub fn new(grammar: &Grammar, resolved: &Resolved) -> Self {
        let mut next_rule = [grammar.rules.iter().filter(|rule| rule.active).count(), 0];
        let rules = grammar.rules.iter().map(|rule| {
            let next = &mut next_rule[usize::from(rule.active)];
            std::mem::replace(next, *next + 1)
        });

        // States are numbered as they are found, and the end is the first symbol to be tried.
        let states = &resolved.automaton.states;
        let accepting = states.iter_enumerated().filter(|(_, state)| state.accepts);
        let lacking = (accepting.zip(&resolved.found_before_end))
            .filter(|((_, state), _)| state.shift(TermId::END).is_none());
        let places: Vec<(usize, StateId)> = lacking.map(|((id, _), &found)| (found, id)).collect();
        let finals =
            (0..).zip(&places).map(|(others, &(found, id))| (found + others, id)).collect();
        let number = |index| index + places.partition_point(|&(found, _)| found <= index);
        let states = (0..states.len()).map(number).collect();
        Self { rules: rules.collect(), states, finals }
    }

    pub fn rule(&self, rule: RuleId) -> usize {
        self.rules[rule]
    }

    pub fn state(&self, state: StateId) -> usize {
        self.states[state]
    }

    /// The number of each state that we lack, in order, with the accepting state that leads to it.
    pub fn finals(&self) -> &[(usize, StateId)] {
        &self.finals
    }

    /// The state to which the end of the input leads from one that accepts.
    pub fn after_end(&self, automaton: &Automaton, accepting: StateId) -> usize {
        match automaton.states[accepting].shift(TermId::END) {
            Some(shared) => self.states[shared],
            None => self.finals[self.finals.partition_point(|&(_, from)| from < accepting)].0,
        }
    }
}
