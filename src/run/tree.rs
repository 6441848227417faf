//! Parse trees in one arena. Nothing here recurses, not even `Drop`.

use std::ops::Range;

use index_vec::IndexVec;

use crate::base::ids::{RuleId, Symbol, TermId};
use crate::grammar::Grammar;

index_vec::define_index_type! {
    /// A node of a [`Forest`]. Children have lower numbers than their parent.
    pub struct NodeId = u32;
}

#[derive(Clone, Debug)]
pub enum Node {
    /// `at` is its index in the input; a token that the parser made up has none.
    Token {
        token: TermId,
        at: Option<usize>,
    },
    Rule {
        rule: RuleId,
        children: Range<usize>,
    },
}

#[derive(Debug, Default)]
pub struct Forest {
    nodes: IndexVec<NodeId, Node>,
    children: Vec<NodeId>,
}

impl Forest {
    pub fn add_token(&mut self, token: TermId, at: Option<usize>) -> NodeId {
        self.nodes.push(Node::Token { token, at })
    }

    pub fn add_rule(&mut self, rule: RuleId, last_first: impl Iterator<Item = NodeId>) -> NodeId {
        let start = self.children.len();
        self.children.extend(last_first);
        self.children[start..].reverse();
        self.nodes.push(Node::Rule { rule, children: start..self.children.len() })
    }

    pub fn node(&self, node: NodeId) -> &Node {
        &self.nodes[node]
    }

    pub fn symbol(&self, grammar: &Grammar, node: NodeId) -> Symbol {
        match self.nodes[node] {
            Node::Token { token, .. } => Symbol::Term(token),
            Node::Rule { rule, .. } => Symbol::Nonterm(grammar.rules[rule].lhs),
        }
    }

    pub fn rule(&self, node: NodeId) -> Option<RuleId> {
        match self.nodes[node] {
            Node::Token { .. } => None,
            Node::Rule { rule, .. } => Some(rule),
        }
    }

    pub fn children(&self, node: NodeId) -> &[NodeId] {
        match &self.nodes[node] {
            Node::Token { .. } => &[],
            Node::Rule { children, .. } => &self.children[children.clone()],
        }
    }

    /// Parents before their children, from left to right.
    pub fn walk(&self, root: NodeId) -> impl Iterator<Item = Visit> + '_ {
        let mut pending = vec![Visit { node: root, depth: 0, is_last: true }];
        std::iter::from_fn(move || {
            let visit = pending.pop()?;
            let children = self.children(visit.node).iter().rev().enumerate();
            pending.extend(children.map(|(from_end, &node)| Visit {
                node,
                depth: visit.depth + 1,
                is_last: from_end == 0,
            }));
            Some(visit)
        })
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Visit {
    pub node: NodeId,
    pub depth: usize,
    /// No sibling follows it.
    pub is_last: bool,
}
