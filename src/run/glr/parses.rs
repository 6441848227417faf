//! Lists the trees of a parse that has split.

use rustc_hash::FxHashSet;

use crate::base::ids::RuleId;
use crate::run::splits::{Fate, Splits};
use crate::run::tree::{Forest, Node, NodeId};

/// Trees are tried until they have this many nodes in all.
const MOST_NODES: usize = 2_000_000;

pub struct Tree {
    pub forest: Forest,
    pub root: NodeId,
    pub fate: Fate,
}

/// At most `most` trees, the one that the parser keeps first; and whether those are all. Trees in
/// which a symbol derives itself are left out, since they are endless in number.
pub fn list(forest: &Forest, splits: &Splits, root: NodeId, most: usize) -> (Vec<Tree>, bool) {
    // For each symbol with several derivations, in preorder: the one taken, and how many it has.
    let mut choices: Vec<(usize, usize)> = Vec::new();
    let (mut trees, mut is_whole, mut budget) = (Vec::new(), true, MOST_NODES);
    loop {
        match build(forest, splits, root, &mut choices, &mut budget) {
            Some(_) if trees.len() == most => return (trees, false),
            Some(tree) => trees.push(tree),
            None => is_whole = false,
        }
        while choices.pop_if(|(taken, count)| *taken + 1 == *count).is_some() {}
        match choices.last_mut() {
            Some(_) if budget == 0 => return (trees, false),
            Some((taken, _)) => *taken += 1,
            None => return (trees, is_whole),
        }
    }
}

/// Follows `choices`, and beyond them adds first choices. Returns `None` at a cycle.
fn build(
    forest: &Forest,
    splits: &Splits,
    root: NodeId,
    choices: &mut Vec<(usize, usize)>,
    budget: &mut usize,
) -> Option<Tree> {
    let (mut copy, mut built) = (Forest::default(), Vec::new());
    let (mut fate, mut chosen, mut open) = (Fate::Kept, 0, FxHashSet::default());
    // A node comes twice: to be opened, and with its rule and length to be finished.
    let mut pending: Vec<(NodeId, Option<(RuleId, usize)>)> = vec![(root, None)];
    while let Some((node, finish)) = pending.pop() {
        if let Some((rule, length)) = finish {
            open.remove(&node);
            let made = copy.add_rule(rule, built.drain(built.len() - length..).rev());
            built.push(made);
            continue;
        }
        *budget = budget.saturating_sub(1);
        open.insert(node).then_some(())?;
        let (rule, children) = match (forest.node(node), splits.derivations.get(&node)) {
            (&Node::Token { token, at }, _) => {
                open.remove(&node);
                built.push(copy.add_token(token, at));
                continue;
            }
            (&Node::Rule { rule, .. }, None) => (rule, forest.children(node)),
            (_, Some(derivations)) => {
                if chosen == choices.len() {
                    choices.push((0, derivations.len()));
                }
                let derivation = &derivations[choices[chosen].0];
                (chosen, fate) = (chosen + 1, fate.max(derivation.fate));
                (derivation.rule, &derivation.children[..])
            }
        };
        pending.push((node, Some((rule, children.len()))));
        pending.extend(children.iter().rev().map(|&child| (child, None)));
    }
    Some(Tree { forest: copy, root: built.pop()?, fate })
}
