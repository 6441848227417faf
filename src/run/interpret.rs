//! The LR parsing loop, with a record of every step.

use super::loops::{LoopWatch, Patience, Situation};
use super::parser::Parser;
use super::planned::Guide;
use super::recovery::{self, Recovery};
use super::stack::{StackId, Stacks};
use super::tree::{Forest, NodeId};
use crate::base::ids::{NontermId, RuleId, StateId, TermId};
use crate::grammar::Origin;
use crate::resolve::Action;

#[derive(Debug)]
pub struct Parse {
    pub outcome: Outcome,
    pub steps: Vec<Step>,
    /// Those that the generated parser reports.
    pub errors: Vec<SyntaxError>,
    pub stacks: Stacks,
    pub forest: Forest,
    /// How many tokens of the input were shifted or discarded. A parser whose entry has a marker
    /// can accept before the input ends.
    pub consumed: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// With the root of the tree. There may have been errors on the way.
    Accepted(NodeId),
    Rejected,
    /// The generated parser would go on without consuming input.
    Stuck,
}

/// What the parser did with this stack, when the token at index `at` came next.
#[derive(Clone, Copy, Debug)]
pub struct Step {
    pub stack: StackId,
    pub at: usize,
    /// A token that recovery has put before that one.
    pub inserted: Option<TermId>,
    pub event: Event,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Event {
    Shift(TermId, StateId),
    Reduce(RuleId, StateId),
    Accept,
    /// An error soon after another is not reported.
    Error {
        reported: bool,
    },
    Pop,
    Discard(TermId),
    Insert(TermId),
    /// Panic mode pushes a nonterminal.
    Fallback(NontermId, StateId),
    Abort,
    Stuck,
}

#[derive(Clone, Debug)]
pub struct SyntaxError {
    /// The index of the token; the length of the input if that had ended.
    pub at: usize,
    pub found: TermId,
    /// As it was before the token caused any reduction: what [`Parser::expected`] needs.
    pub stack: StackId,
    /// What the generated parser says, if the grammar asks for more than `error` rules.
    pub message: Option<String>,
    pub repair: Vec<Edit>,
}

/// A token that recovery inserts before the one at index `at`, or that one deleted.
#[derive(Clone, Copy, Debug)]
pub struct Edit {
    pub inserts: bool,
    pub token: TermId,
    pub at: usize,
}

impl Parse {
    /// The rules reduced, in order.
    pub fn reductions(&self) -> impl Iterator<Item = RuleId> + '_ {
        self.steps.iter().filter_map(|step| match step.event {
            Event::Reduce(rule, _) => Some(rule),
            _ => None,
        })
    }
}

/// A parse under way. A way of recovering is a function that drives one of these.
pub(super) struct Run<'a> {
    pub parser: Parser<'a>,
    input: &'a [TermId],
    pub inserted: Option<TermId>,
    parse: Parse,
    stack: StackId,
    /// The states of `stack`, from the bottom up.
    pub path: Vec<StateId>,
    after_last_shift: StackId,
    /// How many more tokens must be shifted before errors are reported again.
    pub quiet_tokens: u8,
    watch: LoopWatch,
}

impl Parser<'_> {
    pub fn parse(&self, input: &[TermId], recovery: Recovery<'_>) -> Parse {
        let mut stacks = Stacks::default();
        let stack = stacks.start(self.initial_state);
        let parse = Parse {
            outcome: Outcome::Rejected,
            steps: Vec::new(),
            errors: Vec::new(),
            stacks,
            forest: Forest::default(),
            consumed: 0,
        };
        let mut run = Run {
            parser: *self,
            input,
            inserted: None,
            parse,
            stack,
            path: vec![self.initial_state],
            after_last_shift: stack,
            quiet_tokens: 0,
            watch: LoopWatch::default(),
        };
        run.parse.outcome = run.finish(recovery);
        run.parse
    }

    /// One of the many parses of a search. `None` once too many of those have got stuck.
    pub fn probe(&self, input: &[TermId], patience: &Patience) -> Option<Parse> {
        let parse = (!patience.is_spent()).then(|| self.parse(input, Recovery::None))?;
        if parse.outcome == Outcome::Stuck {
            patience.spend(parse.steps.len());
        }
        Some(parse)
    }

    /// The parse, if a probe shows that `input` is a sentence: accepted whole, with no error.
    pub fn parse_sentence(&self, input: &[TermId], patience: &Patience) -> Option<Parse> {
        let parse = self.probe(input, patience)?;
        let whole = self.unread(input, &parse) == 0;
        (matches!(parse.outcome, Outcome::Accepted(_)) && whole).then_some(parse)
    }

    /// How many tokens the parse left, not counting a last one that only spells out the end.
    pub fn unread(&self, input: &[TermId], parse: &Parse) -> usize {
        let rest = &input[parse.consumed..];
        rest.strip_suffix(&[self.end]).unwrap_or(rest).len()
    }
}

impl Run<'_> {
    fn finish(&mut self, recovery: Recovery<'_>) -> Outcome {
        let mut guide = match recovery {
            Recovery::Planned(arrays) => Some(Guide::new(arrays)),
            Recovery::None | Recovery::Error => None,
        };
        let mut vetted = false;
        loop {
            if let Some(guide) = &mut guide
                && !vetted
                && self.parser.rows.reads_lookahead(self.state())
            {
                let Some(taken) = guide.step(self) else { return self.abort() };
                if !taken {
                    // The planner sees to it that recovery ends.
                    self.watch = LoopWatch::default();
                    continue;
                }
                vetted = true;
            }
            let (token, consumed) = (self.lookahead(), self.parse.consumed);
            match self.parser.action(self.state(), token) {
                Action::Shift(target) => {
                    vetted = false;
                    let at = (consumed < self.input.len() && self.inserted.is_none())
                        .then_some(consumed);
                    self.shift(token, at, target);
                    self.advance();
                    self.quiet_tokens = self.quiet_tokens.saturating_sub(1);
                }
                Action::Reduce(rule) => self.reduce(rule),
                Action::Accept => {
                    self.record(Event::Accept);
                    let top = self.parse.stacks.top(self.stack);
                    return Outcome::Accepted(
                        top.over.expect("the start symbol is on the stack").0,
                    );
                }
                Action::Error => {
                    self.report_error(None, Vec::new());
                    if matches!(recovery, Recovery::None) {
                        return Outcome::Rejected;
                    }
                    if !recovery::by_error_rules(self) {
                        return self.abort();
                    }
                }
            }
            if self.parse.consumed == consumed && self.is_stuck() {
                self.record(Event::Stuck);
                return Outcome::Stuck;
            }
        }
    }

    fn abort(&mut self) -> Outcome {
        self.record(Event::Abort);
        Outcome::Rejected
    }

    fn is_stuck(&mut self) -> bool {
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
        self.path.push(target);
    }

    pub fn report_error(&mut self, message: Option<String>, repair: Vec<Edit>) {
        let reported = self.quiet_tokens == 0;
        self.record(Event::Error { reported });
        if reported {
            self.parse.errors.push(SyntaxError {
                at: self.parse.consumed,
                found: self.lookahead(),
                stack: self.after_last_shift,
                message,
                repair,
            });
        }
    }

    fn advance(&mut self) {
        if self.inserted.take().is_none() && self.parse.consumed < self.input.len() {
            self.parse.consumed += 1;
            self.watch = LoopWatch::default();
        }
    }

    fn state(&self) -> StateId {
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
        self.stack = self.parse.stacks.below(self.stack).expect("the bottom frame is never popped");
    }

    pub fn discard(&mut self) {
        self.record(Event::Discard(self.lookahead()));
        self.advance();
    }
}
