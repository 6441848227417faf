//! Parser stacks that share their lower parts, so that remembering one costs nothing.

use index_vec::IndexVec;

use super::tree::NodeId;
use crate::base::ids::StateId;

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
