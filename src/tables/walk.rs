//! Moves a stack of states through the tables, with no values and no record.

use super::loops::{LoopWatch, Situation};
use super::rows::Rows;
use crate::base::ids::{RuleId, StateId, TermId};
use crate::grammar::{Grammar, Origin};
use crate::resolve::Action;

/// A stack that is never empty.
pub trait StateStack {
    fn top(&self) -> StateId;
    fn depth(&self) -> usize;
    fn pop_states(&mut self, count: usize);
    fn push_state(&mut self, state: StateId);
}

impl StateStack for Vec<StateId> {
    fn top(&self) -> StateId {
        self[self.len() - 1]
    }

    fn depth(&self) -> usize {
        self.len()
    }

    fn pop_states(&mut self, count: usize) {
        self.truncate(self.len() - count);
    }

    fn push_state(&mut self, state: StateId) {
        self.push(state);
    }
}

/// The action on a token, where `end` may double as `$end`. Reducing the hidden rule of an entry
/// is [`Action::Accept`].
pub fn action(
    grammar: &Grammar,
    rows: &Rows,
    end: TermId,
    state: StateId,
    token: TermId,
) -> Action {
    let action = match rows.action(state, token) {
        Action::Error if token == end => rows.action(state, TermId::END),
        action => action,
    };
    match action {
        Action::Reduce(rule) if grammar.rules[rule].origin == Origin::Entry => Action::Accept,
        action => action,
    }
}

/// Reduces by the rule that `choose` gives for the state on top, until it gives none. Returns the
/// state that is then on top, or `None` if the reductions never end.
pub fn reduce_while(
    grammar: &Grammar,
    rows: &Rows,
    stack: &mut impl StateStack,
    mut choose: impl FnMut(StateId) -> Option<RuleId>,
) -> Option<StateId> {
    let mut watch = LoopWatch::default();
    while let Some(rule) = choose(stack.top()) {
        stack.pop_states(grammar.rules[rule].rhs.len());
        let under = stack.top();
        let top = rows.goto(under, grammar.rules[rule].lhs).expect("the state predicted the rule");
        stack.push_state(top);
        if watch.is_stuck(Situation { top, under: Some(under), quiet_tokens: 0 }, stack.depth()) {
            return None;
        }
    }
    Some(stack.top())
}

/// Makes the reductions on a token, and then its shift if it has one. Returns the last action,
/// which is an error if the reductions never end.
pub fn advance(
    grammar: &Grammar,
    rows: &Rows,
    end: TermId,
    stack: &mut impl StateStack,
    token: TermId,
) -> Action {
    let mut last = Action::Error;
    let top = reduce_while(grammar, rows, stack, |state| {
        last = action(grammar, rows, end, state, token);
        if let Action::Reduce(rule) = last { Some(rule) } else { None }
    });
    if let Action::Shift(target) = last {
        stack.push_state(target);
    }
    top.map_or(Action::Error, |_| last)
}
