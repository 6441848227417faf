//! Turns the moves of one parser into its derivation, and cuts out the part that matters.

use std::ops::Range;

use super::pair::Move;
use crate::base::ids::{ItemId, RuleId, Symbol};
use crate::explain::model::{Node, Tree};
use crate::grammar::{Grammar, NonterminalKind, Origin};

struct Subtree {
    symbol: Symbol,
    rule: Option<RuleId>,
    children: Vec<usize>,
    parent: Option<usize>,
    tokens: Range<usize>,
}

pub struct Derivation {
    /// Children come before their parents.
    nodes: Vec<Subtree>,
    /// The node of the first move, or of the start symbol if that move is accepting.
    action: usize,
}

impl Derivation {
    /// `leaves` are the symbols before the conflict and then those shifted, each with its length.
    pub fn new(
        grammar: &Grammar,
        moves: &[Move],
        side: usize,
        leaves: impl IntoIterator<Item = (Symbol, usize)>,
    ) -> Self {
        let prefix = moves.iter().filter(|step| matches!(step, Move::Deepen(_))).count();
        let steps = moves.iter().filter_map(|step| match *step {
            Move::Reduce { rule, by } if by[side] => Some(Some(rule)),
            Move::Shift { .. } => Some(None),
            _ => None,
        });
        let mut leaves = leaves.into_iter();
        let (mut nodes, mut stack, mut end) = (Vec::<Subtree>::new(), Vec::new(), 0);
        for rule in std::iter::repeat_n(None, prefix).chain(steps) {
            let (symbol, children, start) = if let Some(rule) = rule {
                let rule = &grammar.rules[rule];
                let children: Vec<usize> = stack.split_off(stack.len() - rule.rhs.len());
                let start = children.first().map_or(end, |&first| nodes[first].tokens.start);
                (Symbol::Nonterm(rule.lhs), children, start)
            } else {
                let (symbol, length) = leaves.next().expect("each shift has its leaf");
                end += length;
                (symbol, Vec::new(), end - length)
            };
            let id = nodes.len();
            children.iter().for_each(|&child| nodes[child].parent = Some(id));
            stack.push(id);
            nodes.push(Subtree { symbol, rule, children, parent: None, tokens: start..end });
        }
        let action = prefix.min(nodes.len() - 1);
        let is_entry =
            nodes[action].rule.is_some_and(|rule| grammar.rules[rule].origin == Origin::Entry);
        Self { action: action - usize::from(is_entry), nodes }
    }

    /// The action's node and its ancestors, up to the start symbol.
    fn spine<'a>(&'a self, grammar: &'a Grammar) -> impl Iterator<Item = usize> + 'a {
        std::iter::successors(Some(self.action), |&node| self.nodes[node].parent).filter(|&node| {
            let symbol = self.nodes[node].symbol.as_nonterm();
            symbol.is_some_and(|id| grammar.nonterminals[id].kind != NonterminalKind::BuiltIn)
        })
    }

    /// Where the action's node starts in the sentence.
    pub fn action_start(&self) -> usize {
        self.nodes[self.action].tokens.start
    }

    /// The smallest tree that holds the action and the tokens from index `first` to `last`.
    pub fn through(&self, grammar: &Grammar, first: usize, last: usize) -> Tree {
        let covering = self.spine(grammar).find(|&node| {
            self.nodes[node].tokens.start <= first && self.nodes[node].tokens.end > last
        });
        self.tree(grammar, covering.or_else(|| self.spine(grammar).last()).unwrap_or(self.action))
    }

    /// The smallest trees, outside which two derivations of one sentence are the same.
    pub fn differing(grammar: &Grammar, pair: &[Self; 2]) -> [Tree; 2] {
        let mut roots = pair.each_ref().map(|each| each.nodes.len() - 1);
        loop {
            let [one, other] = [0, 1].map(|side| &pair[side].nodes[roots[side]]);
            let children = one.children.iter().zip(&other.children);
            let mut unlike = children.filter(|&(&left, &right)| !Self::alike(pair, [left, right]));
            let is_hidden = one.symbol.as_nonterm().is_some_and(|symbol| {
                grammar.nonterminals[symbol].kind == NonterminalKind::BuiltIn
            });
            match (unlike.next(), unlike.next()) {
                (Some((&left, &right)), None)
                    if one.rule == other.rule
                        && (is_hidden
                            || pair[0].holds_action(left) && pair[1].holds_action(right)) =>
                {
                    roots = [left, right];
                }
                _ => return [0, 1].map(|side| pair[side].tree(grammar, roots[side])),
            }
        }
    }

    /// Nodes are numbered in the order of the parse, so those of a subtree are consecutive.
    fn subtree(&self, root: usize) -> Range<usize> {
        let first_child = |&node: &usize| self.nodes[node].children.first().copied();
        std::iter::successors(Some(root), first_child).last().unwrap_or(root)..root + 1
    }

    fn holds_action(&self, root: usize) -> bool {
        self.subtree(root).contains(&self.action)
    }

    fn alike(pair: &[Self; 2], roots: [usize; 2]) -> bool {
        let [one, other] = [0, 1].map(|side| &pair[side].nodes[pair[side].subtree(roots[side])]);
        let same = |(one, other): (&Subtree, &Subtree)| {
            (one.symbol, one.rule, &one.tokens) == (other.symbol, other.rule, &other.tokens)
        };
        one.len() == other.len() && one.iter().zip(other).all(same)
    }

    /// The item of the parent's rule that has its dot before `node`.
    fn item_before(&self, grammar: &Grammar, node: usize) -> Option<ItemId> {
        let parent = &self.nodes[self.nodes[node].parent?];
        let dot = parent.children.iter().position(|&child| child == node)?;
        Some(grammar.rules[parent.rule?].first_item + dot)
    }

    fn tree(&self, grammar: &Grammar, root: usize) -> Tree {
        let ancestry = std::iter::successors(Some(self.action), |&node| self.nodes[node].parent);
        let context = ancestry.filter_map(|node| self.item_before(grammar, node)).collect();
        let mut tree = Tree { nodes: Vec::new(), action: 0, context };
        let mut pending = vec![(root, 0)];
        while let Some((id, depth)) = pending.pop() {
            if id == self.action {
                tree.action = tree.nodes.len();
            }
            let Subtree { symbol, rule, ref children, ref tokens, .. } = self.nodes[id];
            tree.nodes.push(Node { symbol, rule, depth, tokens: tokens.clone() });
            pending.extend(children.iter().rev().map(|&child| (child, depth + 1)));
        }
        tree
    }
}
