//! A parse tree as an outline, and as a list of nodes.

use std::io::{self, Write};

use serde_json::{Value, json};

use crate::grammar::Grammar;
use crate::run::tree::{Forest, Node, NodeId};

/// A long list makes a deep tree. Below this depth a line gives its depth as a number instead.
const DEEPEST_INDENT: usize = 60;

pub fn outline(
    out: &mut dyn Write,
    grammar: &Grammar,
    forest: &Forest,
    root: NodeId,
) -> io::Result<()> {
    // For each ancestor below the root, the line that leads past its subtree to its next sibling.
    let mut guides: Vec<&str> = Vec::new();
    for visit in forest.walk(root) {
        if let Some(ancestors) = visit.depth.checked_sub(1) {
            guides.truncate(ancestors);
            out.write_all(guides.concat().as_bytes())?;
            if ancestors < DEEPEST_INDENT {
                out.write_all(if visit.is_last { "└─ " } else { "├─ " }.as_bytes())?;
                guides.push(if visit.is_last { "   " } else { "│  " });
            } else {
                write!(out, "({}) ", visit.depth)?;
            }
        }
        let is_empty =
            matches!(forest.node(visit.node), Node::Rule { children, .. } if children.is_empty());
        let name = grammar.name(forest.symbol(grammar, visit.node));
        writeln!(out, "{name}{}", if is_empty { " (empty)" } else { "" })?;
    }
    Ok(())
}

/// Parents come before their children. The list is flat, since JSON readers limit nesting.
pub fn nodes<'a>(
    grammar: &'a Grammar,
    forest: &'a Forest,
    root: NodeId,
) -> impl Iterator<Item = Value> + 'a {
    let mut path: Vec<usize> = Vec::new();
    forest.walk(root).enumerate().map(move |(index, visit)| {
        path.truncate(visit.depth);
        let name = grammar.name(forest.symbol(grammar, visit.node));
        let mut node = json!({ "symbol": name, "parent": path.last() });
        match forest.node(visit.node) {
            Node::Token { at, .. } => node["at"] = json!(at),
            Node::Rule { rule, .. } => node["rule"] = rule.raw().into(),
        }
        path.push(index);
        node
    })
}
