//! The tables as the generated parser for one start symbol sees them.

use std::collections::{BTreeSet, VecDeque};

use super::parse::{Parse, SyntaxError};
use super::splits::MOST_ENTRIES;
use super::stack::{Overlay, StackId, Stacks};
use crate::base::ids::{NontermId, RuleId, StateId, TermId};
use crate::grammar::Grammar;
use crate::profile::{Lineage, Profile};
use crate::recovery::tokens;
use crate::resolve::Action;
use crate::tables::walk::{self, StateStack};
use crate::tables::{Rows, contests};

#[derive(Clone, Copy)]
pub struct Parser<'a> {
    pub grammar: &'a Grammar,
    pub rows: &'a Rows,
    pub runtime: Lineage,
    pub start: NontermId,
    pub initial_state: StateId,
    /// What the lexer returns, again and again, once the input has run out: `$end`, or the token
    /// that doubles as it.
    pub end: TermId,
}

impl<'a> Parser<'a> {
    /// `entry` is an index into [`Grammar::entries`].
    pub fn new(grammar: &'a Grammar, rows: &'a Rows, profile: &Profile, entry: usize) -> Self {
        Self {
            grammar,
            rows,
            runtime: profile.runtime,
            start: grammar.entries[entry].symbol,
            initial_state: rows.resolved.automaton.entry_state(grammar, entry),
            end: tokens::end_token(grammar, profile),
        }
    }

    /// Reducing the hidden rule of an entry is [`Action::Accept`], whatever the token.
    pub fn action(&self, state: StateId, token: TermId) -> Action {
        walk::action(self.grammar, self.rows, self.end, state, token)
    }

    /// The state after reducing `rule` has uncovered `state`.
    pub fn goto(&self, state: StateId, rule: RuleId) -> StateId {
        self.rows.goto(state, self.grammar.rules[rule].lhs).expect("the state predicted the rule")
    }

    /// The tokens that a lexer can return, [`Self::end`] among them.
    pub fn input_tokens(&self) -> impl Iterator<Item = TermId> + use<'a> {
        tokens::input_tokens(self.grammar, self.end)
    }

    /// The tokens that could have come in place of a wrong one.
    pub fn expected_at(&self, parse: &Parse, error: &SyntaxError) -> Vec<TermId> {
        error.expected.clone().unwrap_or_else(|| {
            let stacks = error.branches.iter().chain([&error.stack]);
            let tokens = stacks.flat_map(|&stack| self.expected(&parse.stacks, stack));
            tokens.collect::<BTreeSet<_>>().into_iter().collect()
        })
    }

    /// The tokens that the parser would shift or accept on, after any reductions.
    pub fn expected(&self, stacks: &Stacks, stack: StackId) -> Vec<TermId> {
        let takes = |&token: &TermId| {
            let mut stack = Overlay::new(stacks, stack);
            if self.rows.resolved.keeps_conflicts {
                return self.some_branch_takes(stack, token);
            }
            match walk::advance(self.grammar, self.rows, self.end, &mut stack, token) {
                Action::Accept => token == self.end,
                last => last != Action::Error,
            }
        };
        self.input_tokens().filter(takes).collect()
    }

    /// Breadth first, since a branch of a GLR parser may reduce without end.
    fn some_branch_takes(&self, stack: Overlay<'_>, token: TermId) -> bool {
        let mut pending = VecDeque::from([stack]);
        for _ in 0..MOST_ENTRIES {
            let Some(stack) = pending.pop_front() else { break };
            let contest = contests::on(self.rows, stack.top(), token);
            let mut rules = contest.map_or_else(Vec::new, |contest| contest.other_reductions);
            match self.action(stack.top(), token) {
                Action::Shift(_) | Action::Accept => return true,
                Action::Reduce(rule) => rules.push(rule),
                Action::Error => {}
            }
            pending.extend(rules.into_iter().map(|rule| {
                let mut reduced = stack.clone();
                reduced.pop_states(self.grammar.rules[rule].rhs.len());
                reduced.push_state(self.goto(reduced.top(), rule));
                reduced
            }));
        }
        false
    }
}
