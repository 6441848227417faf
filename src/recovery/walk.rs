//! Follows an example through the tables, to the state in which an error after it is looked up.
//!
//! An error is met before the wrong token causes any reduction. So that one routine can serve a
//! whole construct, the look-up ends each phrase that could end there, whatever the token.

use index_vec::IndexVec;

use crate::base::ids::{RuleId, StateId, Symbol, TermId};
use crate::grammar::{Grammar, Origin};
use crate::resolve::Action;
use crate::tables::Rows;
use crate::tables::walk;

/// The earliest rule that each state reduces on any token, unless that would accept.
pub fn completions(grammar: &Grammar, rows: &Rows) -> IndexVec<StateId, Option<RuleId>> {
    let completion = |state| {
        let winner = || rows.resolved.tokens_won(state).into_iter().find(|&(_, tokens)| tokens > 0);
        let rule = rows.immediate_reduction(state).or_else(|| Some(winner()?.0));
        rule.filter(|&rule| grammar.rules[rule].origin != Origin::Entry)
    };
    rows.states().map(completion).collect()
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
        walk::action(self.grammar, self.rows, self.end, state, token)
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
            let fits = match symbol {
                Symbol::Term(token) => matches!(self.advance(&mut stack, token), Action::Shift(_)),
                Symbol::Nonterm(nonterminal) => {
                    let goto = |state| self.rows.goto(state, nonterminal);
                    let top = walk::reduce_while(self.grammar, self.rows, &mut stack, |state| {
                        self.completions[state].filter(|_| goto(state).is_none())
                    });
                    top.and_then(goto).inspect(|&target| stack.push(target)).is_some()
                }
            };
            if !fits {
                return Err(index);
            }
        }
        Ok(stack)
    }

    pub fn takes(&self, stack: &[StateId], token: TermId) -> bool {
        matches!(self.advance(&mut stack.to_vec(), token), Action::Shift(_) | Action::Accept)
    }

    /// The last state in which an error is looked up. There is none if the parse has ended.
    pub fn error_state(&self, stack: &[StateId], token: Option<TermId>) -> Option<StateId> {
        let mut last = None;
        walk::reduce_while(self.grammar, self.rows, &mut stack.to_vec(), |state| {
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

    fn advance(&self, stack: &mut Vec<StateId>, token: TermId) -> Action {
        walk::advance(self.grammar, self.rows, self.end, stack, token)
    }
}
