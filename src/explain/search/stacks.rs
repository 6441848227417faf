//! The tops of parser stacks, each stored once, with the least that it would cost to finish them.

use index_vec::{IndexVec, define_index_type};
use rustc_hash::FxHashMap;

use super::distance::{Cost, Distances, NEVER};
use crate::automaton::{Automaton, Slot};
use crate::base::ids::{NontermId, RuleId, StateId, Symbol};
use crate::explain::budget::StepCounter;
use crate::grammar::Grammar;

/// Looking at this many items or transitions takes about as long as one step.
pub const ITEMS_PER_STEP: usize = 8;

define_index_type! {
    pub struct StackId = u32;
}

/// What lies under a state.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Under {
    Stack(StackId),
    /// Any states that lead to it. Finishing takes a whole sentence.
    Unknown,
    /// Nothing that may be popped. Finishing is reducing to this symbol.
    Goal(NontermId),
}

pub struct Frame {
    pub state: StateId,
    under: Under,
    /// The number of symbols over the bottom state.
    pub height: usize,
    pub bottom: StateId,
    /// The least that finishing costs.
    pub estimate: Cost,
    /// The estimate for a way that starts with a shift.
    pub estimate_by_shift: Cost,
    /// It holds just the symbol of its [`Under::Goal`].
    pub is_goal: bool,
    /// Where its kernel's entries start in [`Stacks::contexts`].
    first_context: usize,
}

pub struct Stacks<'a> {
    grammar: &'a Grammar,
    automaton: &'a Automaton,
    pub distances: Distances<'a>,
    frames: IndexVec<StackId, Frame>,
    known: FxHashMap<(Under, StateId), StackId>,
    /// For each kernel item of each frame, the cost of finishing once its rule is complete.
    contexts: Vec<Cost>,
    /// One for each time that a stack is asked for, and more for the work on a large state.
    pub steps: StepCounter<'a>,
}

impl<'a> Stacks<'a> {
    pub fn new(
        grammar: &'a Grammar,
        automaton: &'a Automaton,
        distances: Distances<'a>,
        steps: StepCounter<'a>,
    ) -> Self {
        let (frames, known, contexts) = Default::default();
        Self { grammar, automaton, distances, frames, known, contexts, steps }
    }

    /// Frees memory if much is in use. No [`StackId`] survives.
    pub fn trim(&mut self) {
        if self.frames.len() > 50_000 || self.contexts.len() > 2_000_000 {
            self.frames.clear();
            self.known.clear();
            self.contexts.clear();
        }
    }

    pub fn push(&mut self, under: Under, state: StateId) -> StackId {
        self.steps.spend(1);
        if let Some(&known) = self.known.get(&(under, state)) {
            return known;
        }
        let (grammar, states) = (self.grammar, &self.automaton.states);
        let mut frame = Frame {
            state,
            under,
            height: 0,
            bottom: state,
            estimate: NEVER,
            estimate_by_shift: NEVER,
            is_goal: false,
            first_context: self.contexts.len(),
        };
        let kernel = &states[state].kernel;
        self.steps.spend(kernel.len() / ITEMS_PER_STEP);
        match under {
            Under::Unknown => self.contexts.extend(&self.distances.context[state]),
            Under::Goal(goal) => {
                self.contexts.extend(kernel.iter().map(|_| NEVER));
                frame.estimate = self.distances.symbol(Symbol::Nonterm(goal));
            }
            Under::Stack(below) => {
                self.inherit_contexts(below, state);
                let below = &self.frames[below];
                (frame.height, frame.bottom) = (below.height + 1, below.bottom);
                frame.is_goal = matches!(below.under, Under::Goal(goal)
                    if states[below.state].goto(goal) == Some(state));
            }
        }
        for (&item, context) in kernel.iter().zip(&self.contexts[frame.first_context..]) {
            let cost = context.saturating_add(self.distances.rest[item]);
            frame.estimate = frame.estimate.min(if frame.is_goal { 0 } else { cost });
            if grammar.items[item].next.is_some() {
                frame.estimate_by_shift = frame.estimate_by_shift.min(cost);
            }
        }
        let id = self.frames.push(frame);
        self.known.insert((under, state), id);
        id
    }

    fn inherit_contexts(&mut self, below: StackId, state: StateId) {
        let (grammar, states) = (self.grammar, &self.automaton.states);
        let Frame { state: before, first_context, .. } = self.frames[below];
        // Neighbours in a kernel mostly share their left side.
        let mut last: Option<(Slot, Cost)> = None;
        for slot in states[before].sources(grammar, &states[state]) {
            let context = match (slot, last) {
                (_, Some((same, context))) if same == slot => context,
                (Slot::Kernel(place), _) => self.contexts[first_context + place],
                (Slot::Goto(goto), _) => self.estimate_after(below, states[before].gotos[goto].0),
            };
            last = Some((slot, context));
            self.contexts.push(context);
        }
    }

    /// The cost of finishing `stack` once `symbol` has been read on top of it.
    fn estimate_after(&mut self, stack: StackId, symbol: NontermId) -> Cost {
        let frame = &self.frames[stack];
        if let Under::Goal(goal) = frame.under {
            return self.distances.corner(goal, symbol);
        }
        let kernel = self.automaton.states[frame.state].kernel.iter();
        let costs =
            kernel.zip(&self.contexts[frame.first_context..]).filter_map(|(&item, context)| {
                let corner =
                    self.distances.corner(self.grammar.items[item].next?.as_nonterm()?, symbol);
                Some(context.saturating_add(self.distances.rest[item + 1]).saturating_add(corner))
            });
        costs.min().unwrap_or(NEVER)
    }

    /// The least that finishing costs, if it starts with reducing `rule`.
    pub fn estimate_by_reduction(&self, stack: StackId, rule: RuleId) -> Cost {
        let frame = &self.frames[stack];
        match self.automaton.states[frame.state].reduction_slot(self.grammar, rule) {
            Slot::Kernel(place) => self.contexts[frame.first_context + place],
            Slot::Goto(_) => frame.estimate,
        }
    }

    /// `None` if the rule is longer than the known part of the stack.
    pub fn reduce(&mut self, stack: StackId, rule: RuleId) -> Option<StackId> {
        let rule = &self.grammar.rules[rule];
        let below = self.downwards(stack).nth(rule.rhs.len())?;
        let target = self.automaton.states[self.frames[below].state].goto(rule.lhs)?;
        Some(self.push(Under::Stack(below), target))
    }

    /// The same stack with `bottom` known to lie under it.
    pub fn deepen(&mut self, stack: StackId, bottom: StateId) -> StackId {
        let states: Vec<StateId> = self.downwards(stack).map(|at| self.frames[at].state).collect();
        let bottom = self.push(Under::Unknown, bottom);
        states.into_iter().rev().fold(bottom, |below, state| self.push(Under::Stack(below), state))
    }

    fn downwards(&self, stack: StackId) -> impl Iterator<Item = StackId> + '_ {
        std::iter::successors(Some(stack), |&at| match self.frames[at].under {
            Under::Stack(below) => Some(below),
            Under::Unknown | Under::Goal(_) => None,
        })
    }
}

impl std::ops::Index<StackId> for Stacks<'_> {
    type Output = Frame;

    fn index(&self, stack: StackId) -> &Frame {
        &self.frames[stack]
    }
}
