//! Moves the branches in step, one token in each round.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::ids::{RuleId, StateId, TermId};
use crate::resolve::Action;
use crate::run::parse::Parse;
use crate::run::parser::Parser;
use crate::run::splits::{BranchEvent, BranchStep, Derivation, Fate, MOST_ENTRIES};
use crate::run::stack::StackId;
use crate::run::tree::NodeId;
use crate::tables::contests;

/// How a split came to its end.
pub struct Ending {
    /// The last branch. If all have died, the last to do so.
    pub stack: StackId,
    pub has_died: bool,
    pub accepts: bool,
    /// All branches as they were before the last token.
    pub rivals: Vec<StackId>,
    /// For each symbol that a branch made, the index of the token after it.
    pub ends: FxHashMap<NodeId, usize>,
}

#[derive(Clone, Copy)]
struct Branch {
    top: Option<StackId>,
    number: usize,
}

pub struct Branches<'a> {
    parser: Parser<'a>,
    input: &'a [TermId],
    parse: &'a mut Parse,
    pub steps: Vec<BranchStep>,
    at: usize,
    branches: Vec<Branch>,
    numbers_used: usize,
    last_ended: StackId,
    ends: FxHashMap<NodeId, usize>,
    derivations_found: usize,
    /// The stacks that reductions have made in this round.
    made: FxHashSet<StackId>,
    /// For a stack and a state that this round has put on it: the last branch to do so, and how
    /// many branches there were then. Only it and those that came later can have that symbol.
    makers: FxHashMap<(StackId, StateId), (usize, usize)>,
    /// A second turn finds nothing new, so it is not recorded.
    is_repeating: bool,
}

impl<'a> Branches<'a> {
    pub fn new(
        parser: Parser<'a>,
        input: &'a [TermId],
        parse: &'a mut Parse,
        top: StackId,
    ) -> Self {
        Self {
            parser,
            input,
            at: parse.consumed,
            parse,
            steps: Vec::new(),
            branches: vec![Branch { top: Some(top), number: 1 }],
            numbers_used: 1,
            last_ended: top,
            ends: FxHashMap::default(),
            derivations_found: 0,
            made: FxHashSet::default(),
            makers: FxHashMap::default(),
            is_repeating: false,
        }
    }

    /// Returns `None` if memory runs out.
    pub fn run(&mut self) -> Option<Ending> {
        loop {
            let rivals: Vec<StackId> = self.tops().collect();
            let mut turn = 0;
            while turn < self.branches.len() {
                self.is_repeating = turn >= rivals.len();
                self.take_turn(turn)?;
                turn += 1;
            }
            self.is_repeating = false;
            self.branches.retain(|branch| branch.top.is_some());
            // The parse itself accepts, so the end is not shifted here.
            let accepting = self.tops().find(|&top| self.action(top) == Action::Accept);
            let last = accepting.or_else(|| self.shift_all());
            if last.is_some() || self.branches.is_empty() {
                let (stack, has_died) = (last.unwrap_or(self.last_ended), last.is_none());
                let (accepts, ends) = (accepting.is_some(), std::mem::take(&mut self.ends));
                return Some(Ending { stack, has_died, accepts, rivals, ends });
            }
            (self.ends.len() < MOST_ENTRIES).then_some(())?;
        }
    }

    fn tops(&self) -> impl Iterator<Item = StackId> {
        self.branches.iter().filter_map(|branch| branch.top)
    }

    fn token(&self) -> TermId {
        self.input.get(self.at).copied().unwrap_or(self.parser.end)
    }

    fn action(&self, top: StackId) -> Action {
        self.parser.action(self.parse.stacks.top(top).state, self.token())
    }

    fn record(&mut self, branch: usize, stack: StackId, event: BranchEvent) {
        if !self.is_repeating {
            let branch = self.branches[branch].number;
            self.steps.push(BranchStep { branch, stack, at: self.at, event });
        }
    }

    /// Reduces a branch until it can shift. A branch that splits off has its turn first.
    fn take_turn(&mut self, first: usize) -> Option<()> {
        // Each branch that waits, with how many have split from it in its present state.
        let mut waiting = vec![(first, 0)];
        while let Some((branch, splits)) = waiting.pop() {
            let Some(top) = self.branches[branch].top else { continue };
            let state = self.parse.stacks.top(top).state;
            let contest = contests::on(self.parser.rows, state, self.token());
            if let Some(&rule) = contest.iter().flat_map(|it| &it.other_reductions).nth(splits) {
                self.numbers_used += usize::from(!self.is_repeating);
                self.record(branch, top, BranchEvent::Split(self.numbers_used));
                self.branches.push(Branch { top: Some(top), number: self.numbers_used });
                waiting.extend([(branch, splits + 1), (self.branches.len() - 1, 0)]);
                self.reduce(self.branches.len() - 1, top, rule)?;
                continue;
            }
            match self.action(top) {
                Action::Shift(_) | Action::Accept => {}
                Action::Reduce(rule) => {
                    self.reduce(branch, top, rule)?;
                    waiting.push((branch, 0));
                }
                Action::Error => self.end(branch, top, BranchEvent::Die),
            }
        }
        Some(())
    }

    fn end(&mut self, branch: usize, top: StackId, event: BranchEvent) {
        self.record(branch, top, event);
        (self.branches[branch].top, self.last_ended) = (None, top);
    }

    fn reduce(&mut self, branch: usize, top: StackId, rule: RuleId) -> Option<()> {
        self.derivations_found += 1;
        (self.derivations_found < MOST_ENTRIES).then_some(())?;
        let (mut children, mut base) = (Vec::new(), top);
        for _ in &self.parser.grammar.rules[rule].rhs {
            let (node, below) = self.parse.stacks.top(base).over?;
            children.push(node);
            base = below;
        }
        let target = self.parser.goto(self.parse.stacks.top(base).state, rule);
        let node = if let Some((other, node)) = self.find_equal(branch, base, target) {
            self.end(branch, top, BranchEvent::Join(rule, target, self.branches[other].number));
            node
        } else {
            self.record(branch, top, BranchEvent::Reduce(rule, target));
            let node = self.parse.forest.add_rule(rule, children.iter().copied());
            let stack = self.parse.stacks.push(base, node, target);
            self.branches[branch].top = Some(stack);
            self.ends.insert(node, self.at);
            self.made.insert(stack);
            self.makers.insert((base, target), (branch, self.branches.len()));
            node
        };
        children.reverse();
        let found = Derivation { rule, children, number: self.derivations_found, fate: Fate::Kept };
        self.parse.splits.derivations.entry(node).or_default().push(found);
        Some(())
    }

    /// The branch, other than `own`, on which this round has put this state on `base`; and its symbol.
    fn find_equal(&self, own: usize, base: StackId, state: StateId) -> Option<(usize, NodeId)> {
        let &(maker, later) = self.makers.get(&(base, state))?;
        let stacks = &self.parse.stacks;
        let others = [maker].into_iter().chain(later..self.branches.len());
        others.filter(|&other| other != own).find_map(|other| {
            let down = std::iter::successors(self.branches[other].top, |&it| stacks.below(it));
            let frames = down.take_while(|it| self.made.contains(it)).map(|it| stacks.top(it));
            let mut symbols = frames.filter(|it| it.state == state).filter_map(|it| it.over);
            symbols.find(|&(_, below)| below == base).map(|(node, _)| (other, node))
        })
    }

    /// Returns the new stack if there is only one.
    fn shift_all(&mut self) -> Option<StackId> {
        let at = (self.at < self.input.len()).then_some(self.at);
        for (branch, top) in self.tops().enumerate().collect::<Vec<_>>() {
            let Action::Shift(target) = self.action(top) else { continue };
            self.record(branch, top, BranchEvent::Shift(target));
            let node = self.parse.forest.add_token(self.token(), at);
            self.ends.insert(node, self.at + 1);
            self.branches[branch].top = Some(self.parse.stacks.push(top, node, target));
        }
        self.at = self.input.len().min(self.at + 1);
        self.made.clear();
        self.makers.clear();
        self.tops().next().filter(|_| self.branches.len() == 1)
    }
}
