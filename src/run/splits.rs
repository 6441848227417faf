//! What a parse keeps of its splits.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::base::ids::{RuleId, StateId};
use crate::run::stack::StackId;
use crate::run::tree::NodeId;

/// The usual `YYMAXDEPTH`, which bounds a generated parser's symbols and derivations alike.
pub const MOST_ENTRIES: usize = 10_000;

#[derive(Debug, Default)]
pub struct Splits {
    pub all: Vec<Split>,
    /// The derivations of each symbol that a branch made. Once they have been compared, the one that
    /// the parser starts with is first.
    pub derivations: FxHashMap<NodeId, Vec<Derivation>>,
    /// The symbols with several derivations that the parser comes to compare, in that order.
    pub ambiguities: Vec<Ambiguity>,
    /// The rules whose actions run for the sake of `%merge`.
    pub merged_rules: Vec<RuleId>,
}

#[derive(Debug)]
pub struct Split {
    pub steps: Vec<BranchStep>,
    /// The steps of the parse that go over the same ground for the one tree that is kept.
    pub replay: Range<usize>,
}

#[derive(Clone, Copy, Debug)]
pub struct BranchStep {
    /// From 1 in each split.
    pub branch: usize,
    pub stack: StackId,
    pub at: usize,
    pub event: BranchEvent,
}

#[derive(Clone, Copy, Debug)]
pub enum BranchEvent {
    /// Starts the branch with this number.
    Split(usize),
    Shift(StateId),
    Reduce(RuleId, StateId),
    /// A reduction that leaves the same stack as the branch with this number has.
    Join(RuleId, StateId, usize),
    Die,
}

#[derive(Clone, Debug)]
pub struct Derivation {
    pub rule: RuleId,
    pub children: Vec<NodeId>,
    /// Derivations are numbered as they are found.
    pub number: usize,
    pub fate: Fate,
}

/// What becomes of a derivation. A tree has the greatest fate among its derivations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fate {
    /// It has no rival, or the highest `%dprec`.
    Kept,
    Merged,
    /// Only a predicate, which is not run here, could decide.
    LeftToPredicate,
    /// The parser reports an ambiguity and stops.
    Unsettled,
    /// A rival has a higher `%dprec`.
    Dropped,
}

#[derive(Clone, Copy, Debug)]
pub struct Ambiguity {
    pub node: NodeId,
    /// The index of the token after it.
    pub end: usize,
    pub fate: Fate,
}
