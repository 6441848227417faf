//! Parser stacks that share their lower parts, so that remembering one costs nothing.

use index_vec::IndexVec;

use super::tree::NodeId;
use crate::base::ids::StateId;
use crate::tables::walk::StateStack;

index_vec::define_index_type! {
    /// A whole stack, named by its top frame.
    pub struct StackId = u32;
}

#[derive(Clone, Copy, Debug)]
pub struct Frame {
    pub state: StateId,
    /// The symbol that led to the state, and the rest of the stack. The bottom frame has neither.
    pub over: Option<(NodeId, StackId)>,
    /// The number of frames below.
    pub depth: usize,
}

#[derive(Debug, Default)]
pub struct Stacks {
    frames: IndexVec<StackId, Frame>,
}

impl Stacks {
    pub fn start(&mut self, state: StateId) -> StackId {
        self.frames.push(Frame { state, over: None, depth: 0 })
    }

    pub fn push(&mut self, below: StackId, node: NodeId, state: StateId) -> StackId {
        let depth = self.frames[below].depth + 1;
        self.frames.push(Frame { state, over: Some((node, below)), depth })
    }

    pub fn top(&self, stack: StackId) -> Frame {
        self.frames[stack]
    }

    pub fn below(&self, stack: StackId) -> Option<StackId> {
        self.frames[stack].over.map(|(_, below)| below)
    }

    /// From the top down.
    pub fn frames(&self, stack: StackId) -> impl Iterator<Item = Frame> + '_ {
        std::iter::successors(Some(stack), |&stack| self.below(stack)).map(|stack| self.top(stack))
    }
}

/// A changing stack that starts as one of [`Stacks`], and leaves that as it is.
#[derive(Clone)]
pub struct Overlay<'a> {
    stacks: &'a Stacks,
    base: StackId,
    pushed: Vec<StateId>,
}

impl<'a> Overlay<'a> {
    pub fn new(stacks: &'a Stacks, base: StackId) -> Self {
        Self { stacks, base, pushed: Vec::new() }
    }
}

impl StateStack for Overlay<'_> {
    fn top(&self) -> StateId {
        self.pushed.last().copied().unwrap_or(self.stacks.top(self.base).state)
    }

    fn depth(&self) -> usize {
        self.stacks.top(self.base).depth + self.pushed.len()
    }

    fn pop_states(&mut self, count: usize) {
        for _ in 0..count {
            if self.pushed.pop().is_none() {
                self.base = self.stacks.below(self.base).expect("the bottom is never popped");
            }
        }
    }

    fn push_state(&mut self, state: StateId) {
        self.pushed.push(state);
    }
}
