//! The record of a parse: its steps, its errors and its tree.

use super::splits::Splits;
use super::stack::{StackId, Stacks};
use super::tree::{Forest, NodeId};
use crate::base::ids::{NontermId, RuleId, StateId, TermId};

#[derive(Debug)]
pub struct Parse {
    pub outcome: Outcome,
    pub steps: Vec<Step>,
    /// The errors that the generated parser reports.
    pub errors: Vec<SyntaxError>,
    pub stacks: Stacks,
    pub forest: Forest,
    /// What a GLR parser's branches did. `steps` follow only the tree that is kept.
    pub splits: Splits,
    /// How many tokens of the input were shifted or discarded. A parser whose entry has a marker
    /// can accept before the input ends.
    pub consumed: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    /// The node is the root of the tree. There may have been errors on the way.
    Accepted(NodeId),
    Rejected,
    /// The generated parser would go on without consuming input.
    Stuck,
    /// A GLR parser found two trees, and nothing to decide between them. If the whole input has a
    /// parse, this is its root.
    Ambiguous(Option<NodeId>),
    /// A GLR parser's branches outgrew the usual `YYMAXDEPTH`.
    Exhausted,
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
    Ambiguous,
    Exhausted,
}

#[derive(Clone, Debug)]
pub struct SyntaxError {
    /// The index of the token; the length of the input if that had ended.
    pub at: usize,
    pub found: TermId,
    /// The stack before the token caused any reduction, which `Parser::expected` needs.
    pub stack: StackId,
    /// The stack of each branch of a GLR parser that has split.
    pub branches: Vec<StackId>,
    /// What the generated parser says, if the grammar asks for more than `error` rules.
    pub message: Option<String>,
    /// The expected tokens, if the parse has had to find them.
    pub(super) expected: Option<Vec<TermId>>,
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
    /// The rules reduced, in order; then those that only `%merge` runs.
    pub fn reductions(&self) -> impl Iterator<Item = RuleId> + '_ {
        let kept = self.steps.iter().filter_map(|step| match step.event {
            Event::Reduce(rule, _) => Some(rule),
            _ => None,
        });
        kept.chain(self.splits.merged_rules.iter().copied())
    }

    /// A parse goes on after an ambiguity, to find whole trees. The generated parser stops there, so
    /// this forgets the later steps and errors.
    pub(super) fn stop_at_ambiguity(&mut self) {
        let Some(last) = self.steps.iter().position(|step| step.event == Event::Ambiguous) else {
            return;
        };
        let is_report = |step: &&Step| step.event == Event::Error { reported: true };
        self.steps.truncate(last + 1);
        self.errors.truncate(self.steps.iter().filter(is_report).count());
        self.splits.all.retain(|split| split.replay.end <= last);
        self.outcome = Outcome::Ambiguous(match self.outcome {
            Outcome::Accepted(root) => Some(root),
            _ => None,
        });
    }
}
