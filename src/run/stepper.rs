//! The single steps of a parse, each of which is recorded.

use super::parse::{Edit, Event, Outcome, Parse, Step, SyntaxError};
use super::parser::Parser;
use super::splits::Splits;
use super::stack::{StackId, Stacks};
use super::tree::Forest;
use crate::base::ids::{RuleId, StateId, TermId};
use crate::grammar::Origin;
use crate::tables::loops::{LoopWatch, Situation};

/// A parse under way. A way of recovering is a function that drives one of these.
pub(super) struct Run<'a> {
    pub parser: Parser<'a>,
    pub input: &'a [TermId],
    pub inserted: Option<TermId>,
    pub parse: Parse,
    pub stack: StackId,
    /// The states of `stack`, from the bottom up.
    pub path: Vec<StateId>,
    /// How many of them have stayed since this was last reset.
    pub unchanged: usize,
    after_last_shift: StackId,
    /// The branches that have all just died, as they were before the token.
    pub dead_branches: Vec<StackId>,
    /// How many more tokens must be shifted before errors are reported again.
    pub quiet_tokens: u8,
    pub watch: LoopWatch,
}

impl<'a> Run<'a> {
    pub fn new(parser: Parser<'a>, input: &'a [TermId]) -> Self {
        let mut stacks = Stacks::default();
        let stack = stacks.start(parser.initial_state);
        let parse = Parse {
            outcome: Outcome::Rejected,
            steps: Vec::new(),
            errors: Vec::new(),
            stacks,
            forest: Forest::default(),
            splits: Splits::default(),
            consumed: 0,
        };
        Self {
            parser,
            input,
            inserted: None,
            parse,
            stack,
            path: vec![parser.initial_state],
            unchanged: 0,
            after_last_shift: stack,
            dead_branches: Vec::new(),
            quiet_tokens: 0,
            watch: LoopWatch::default(),
        }
    }

    pub fn is_stuck(&mut self) -> bool {
        let stacks = &self.parse.stacks;
        let now = Situation {
            top: self.state(),
            under: self.states().nth(1),
            quiet_tokens: self.quiet_tokens,
        };
        self.watch.is_stuck(now, stacks.top(self.stack).depth)
    }

    pub fn reduce(&mut self, rule: RuleId) {
        let Parse { stacks, forest, .. } = &mut self.parse;
        let mut below = self.stack;
        let children = self.parser.grammar.rules[rule].rhs.iter().map(|_| {
            let (node, rest) = stacks.top(below).over.expect("the rule's symbols are on the stack");
            below = rest;
            node
        });
        let node = forest.add_rule(rule, children);
        let target = self.parser.goto(stacks.top(below).state, rule);
        let reduced = &self.parser.grammar.rules[rule];
        self.record(match reduced.origin {
            Origin::Fallback => Event::Fallback(reduced.lhs, target),
            _ => Event::Reduce(rule, target),
        });
        self.stack = self.parse.stacks.push(below, node, target);
        self.path.truncate(self.path.len() - reduced.rhs.len());
        self.unchanged = self.unchanged.min(self.path.len());
        self.path.push(target);
    }

    /// `planned` has the planner's message and expected tokens.
    pub fn report_error(&mut self, planned: Option<(String, Vec<TermId>)>, repair: Vec<Edit>) {
        let reported = self.quiet_tokens == 0;
        self.record(Event::Error { reported });
        let branches = std::mem::take(&mut self.dead_branches);
        if reported {
            let (message, expected) = planned.unzip();
            self.parse.errors.push(SyntaxError {
                at: self.parse.consumed,
                found: self.lookahead(),
                stack: self.after_last_shift,
                branches,
                message,
                expected,
                repair,
            });
        }
    }

    pub fn advance(&mut self) {
        if self.inserted.take().is_none() && self.parse.consumed < self.input.len() {
            self.parse.consumed += 1;
            self.watch = LoopWatch::default();
        }
    }

    pub fn state(&self) -> StateId {
        self.parse.stacks.top(self.stack).state
    }

    /// From the top of the stack down.
    pub fn states(&self) -> impl Iterator<Item = StateId> + '_ {
        self.path.iter().rev().copied()
    }

    pub fn lookahead(&self) -> TermId {
        self.upcoming(0)
    }

    /// The token this many places after the lookahead.
    pub fn upcoming(&self, distance: usize) -> TermId {
        let Some(distance) = distance.checked_sub(self.inserted.iter().len()) else {
            return self.inserted.unwrap_or(self.parser.end);
        };
        self.input.get(self.parse.consumed + distance).copied().unwrap_or(self.parser.end)
    }

    /// The index of the next token of the input.
    pub fn position(&self) -> usize {
        self.parse.consumed
    }

    pub fn record(&mut self, event: Event) {
        self.parse.steps.push(Step {
            stack: self.stack,
            at: self.parse.consumed,
            inserted: self.inserted,
            event,
        });
    }

    /// Pushes a token, and leaves the input where it is.
    pub fn shift(&mut self, token: TermId, at: Option<usize>, target: StateId) {
        self.record(Event::Shift(token, target));
        let node = self.parse.forest.add_token(token, at);
        self.stack = self.parse.stacks.push(self.stack, node, target);
        self.after_last_shift = self.stack;
        self.path.push(target);
    }

    pub fn pop(&mut self) {
        self.record(Event::Pop);
        self.path.pop();
        self.unchanged = self.unchanged.min(self.path.len());
        self.stack = self.parse.stacks.below(self.stack).expect("the bottom frame is never popped");
    }

    pub fn discard(&mut self) {
        self.record(Event::Discard(self.lookahead()));
        self.advance();
    }
}
