//! Follows an example through the tables, to the state in which an error after it is looked up.
//!
//! An error is met before the wrong token causes any reduction. So that one routine can serve a
//! whole construct, the look-up ends each phrase that could end there, whatever the token.

use index_vec::IndexVec;

use crate::base::ids::{RuleId, StateId, Symbol, TermId};
use crate::grammar::{Grammar, Origin};
use crate::resolve::Action;
use crate::tables::Rows;

/// A cyclic grammar can reduce for ever: this many reductions beyond one for each rule and frame
/// are taken to be that.
const MOST_SPARE_REDUCTIONS: usize = 1 << 16;

/// The earliest rule that each state reduces on any token, unless that would accept.
pub fn completions(grammar: &Grammar, rows: &Rows) -> IndexVec<StateId, Option<RuleId>> {
    let completion = |state| {
        let winner = || rows.resolved.tokens_won(state).into_iter().find(|&(_, tokens)| tokens > 0);
        let rule = rows.immediate_reduction(state).or_else(|| Some(winner()?.0));
        rule.filter(|&rule| grammar.rules[rule].origin != Origin::Entry)
    };
    rows.states().map(completion).collect()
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

#[derive(Clone, Copy)]
pub struct Walker<'a> {
    pub grammar: &'a Grammar,
    pub rows: &'a Rows,
    pub completions: &'a IndexVec<StateId, Option<RuleId>>,
    pub end: TermId,
}

impl Walker<'_> {
    pub fn action(&self, state: StateId, token: TermId) -> Action {
        action(self.grammar, self.rows, self.end, state, token)
    }

    pub fn shifts(&self, state: StateId, token: TermId) -> bool {
        matches!(self.action(state, token), Action::Shift(_) | Action::Accept)
    }

    /// Whether `%nonassoc` forbids the token.
    pub fn forbids(&self, state: StateId, token: TermId) -> bool {
        self.rows.resolved.action(state, token) == Some(Action::Error)
    }

    /// The stack after `symbols`, or the index of the first that cannot follow.
    pub fn read(&self, entry: usize, symbols: &[Symbol]) -> Result<Vec<StateId>, usize> {
        let mut stack = vec![self.rows.resolved.automaton.entry_state(self.grammar, entry)];
        for (index, &symbol) in symbols.iter().enumerate() {
            let target = match symbol {
                Symbol::Term(token) => match self.reduce_on(&mut stack, token) {
                    Action::Shift(target) => Some(target),
                    _ => None,
                },
                Symbol::Nonterm(nonterminal) => {
                    let goto = |state| self.rows.goto(state, nonterminal);
                    goto(self.reduce_while(&mut stack, |state| {
                        self.completions[state].filter(|_| goto(state).is_none())
                    }))
                }
            };
            stack.push(target.ok_or(index)?);
        }
        Ok(stack)
    }

    pub fn takes(&self, stack: &[StateId], token: TermId) -> bool {
        matches!(self.reduce_on(&mut stack.to_vec(), token), Action::Shift(_) | Action::Accept)
    }

    /// The last state in which an error is looked up. There is none if the parse has ended.
    pub fn error_state(&self, stack: &[StateId], token: Option<TermId>) -> Option<StateId> {
        let mut last = None;
        self.reduce_while(&mut stack.to_vec(), |state| {
            if token.is_some_and(|token| self.shifts(state, token)) {
                return None;
            }
            if self.rows.reads_lookahead(state) {
                last = Some(state);
            }
            self.completions[state]
                .filter(|_| !token.is_some_and(|token| self.forbids(state, token)))
        });
        last
    }

    fn reduce_on(&self, stack: &mut Vec<StateId>, token: TermId) -> Action {
        let top = self.reduce_while(stack, |state| match self.action(state, token) {
            Action::Reduce(rule) => Some(rule),
            _ => None,
        });
        self.action(top, token)
    }

    /// Returns the state that is then on top.
    fn reduce_while(
        &self,
        stack: &mut Vec<StateId>,
        mut choose: impl FnMut(StateId) -> Option<RuleId>,
    ) -> StateId {
        let top = |stack: &[StateId]| stack[stack.len() - 1];
        for _ in 0..self.grammar.rules.len() + stack.len() + MOST_SPARE_REDUCTIONS {
            let Some(rule) = choose(top(stack)) else { break };
            let rule = &self.grammar.rules[rule];
            stack.truncate(stack.len() - rule.rhs.len());
            stack.push(self.rows.goto(top(stack), rule.lhs).expect("the state predicted the rule"));
        }
        top(stack)
    }
}
