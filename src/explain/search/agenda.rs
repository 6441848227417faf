//! The open and closed sets of an A* search.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::distance::{Cost, LONGEST, NEVER};

pub struct Node<C, M> {
    pub config: C,
    pub cost: Cost,
    /// Delays the node and its successors in the queue. It is no part of their cost.
    penalty: Cost,
    estimate: Cost,
    /// The node that it was reached from, and how.
    from: Option<(usize, M)>,
}

/// Configurations `C`, reached by moves `M`.
pub struct Agenda<C, M> {
    pub nodes: Vec<Node<C, M>>,
    /// By total, then by the part of it that is estimated, then newest first.
    open: BinaryHeap<(Reverse<Cost>, Reverse<Cost>, usize)>,
    cheapest: FxHashMap<C, Cost>,
    /// Whether something was left out that might have led to a goal.
    pub has_gaps: bool,
}

impl<C: Copy + Eq + Hash, M: Copy> Agenda<C, M> {
    pub fn new() -> Self {
        let (nodes, open, cheapest) = Default::default();
        Self { nodes, open, cheapest, has_gaps: false }
    }

    /// Of configurations with one `key`, only the cheapest is followed.
    pub fn add(&mut self, config: C, key: C, cost: Cost, estimate: Cost, from: Option<(usize, M)>) {
        let total = cost.saturating_add(estimate);
        if total > LONGEST {
            self.has_gaps |= total != NEVER;
            return;
        }
        let cheapest = self.cheapest.entry(key).or_insert(NEVER);
        if cost < *cheapest {
            *cheapest = cost;
            let penalty = from.map_or(0, |(parent, _)| self.nodes[parent].penalty);
            self.nodes.push(Node { config, cost, penalty, estimate, from });
            self.enqueue(self.nodes.len() - 1);
        }
    }

    fn enqueue(&mut self, node: usize) {
        let Node { cost, penalty, estimate, .. } = self.nodes[node];
        self.open.push((Reverse(cost + estimate + penalty), Reverse(estimate), node));
    }

    /// Puts a node that was just popped back, unless it already has so great a penalty.
    pub fn postpone(&mut self, node: usize, penalty: Cost) -> bool {
        let is_greater = penalty > self.nodes[node].penalty;
        if is_greater {
            self.nodes[node].penalty = penalty;
            self.enqueue(node);
        }
        is_greater
    }

    /// The most promising node, and its estimated total.
    pub fn pop(&mut self) -> Option<(usize, Cost)> {
        self.open.pop().map(|(Reverse(total), _, node)| (node, total))
    }

    pub fn is_exhausted(&self) -> bool {
        self.open.is_empty() && !self.has_gaps
    }

    pub fn moves_to(&self, node: usize) -> Vec<M> {
        let back = std::iter::successors(self.nodes[node].from, |&(at, _)| self.nodes[at].from);
        let mut moves: Vec<M> = back.map(|(_, step)| step).collect();
        moves.reverse();
        moves
    }
}
