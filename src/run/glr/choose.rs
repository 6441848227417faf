//! Compares the derivations on the last branch by `%dprec` and `%merge`.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::ids::RuleId;
use crate::grammar::Grammar;
use crate::grammar::choice::Preference;
use crate::run::splits::{Ambiguity, Derivation, Fate, Splits};
use crate::run::tree::{Forest, NodeId};

pub struct Chooser<'a> {
    grammar: &'a Grammar,
    forest: &'a Forest,
    splits: &'a mut Splits,
    ends: &'a FxHashMap<NodeId, usize>,
    /// Nodes for which another, with the same symbol over the same tokens, now stands.
    replaced: FxHashMap<NodeId, NodeId>,
    compared: FxHashSet<NodeId>,
    /// The nodes whose own derivations lead to them.
    pub cyclic: FxHashSet<NodeId>,
}

/// Why a node is visited.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Visit {
    First,
    Merged,
    /// The parser never comes to it, but it is shown.
    Dropped,
    /// Its derivations have been visited.
    Leave,
}

impl<'a> Chooser<'a> {
    pub fn new(
        grammar: &'a Grammar,
        forest: &'a Forest,
        splits: &'a mut Splits,
        ends: &'a FxHashMap<NodeId, usize>,
    ) -> Self {
        let (replaced, compared, cyclic) = Default::default();
        Self { grammar, forest, splits, ends, replaced, compared, cyclic }
    }

    /// `symbols` are the branch's own, from the top down.
    pub fn run(&mut self, symbols: &[NodeId]) {
        let mut pending: Vec<_> = symbols.iter().map(|&node| (node, Visit::First)).collect();
        let (mut dropped, mut open) = (Vec::new(), FxHashSet::default());
        while let Some((node, visit)) = pending.pop().or_else(|| dropped.pop()) {
            let node = self.actual(node);
            if visit == Visit::Leave {
                open.remove(&node);
            } else if open.contains(&node) && self.cyclic.insert(node) {
                self.note(node, Fate::Unsettled);
            }
            let is_new = self.ends.contains_key(&node) && self.compared.insert(node);
            let Some(found) = is_new.then(|| self.splits.derivations.remove(&node)).flatten()
            else {
                continue;
            };
            let mut derivations = self.without_repeats(found);
            self.compare(&mut derivations);
            if visit != Visit::Dropped {
                open.insert(node);
                pending.push((node, Visit::Leave));
                if derivations.len() > 1 {
                    self.note(node, derivations[0].fate);
                }
            }
            for (index, derivation) in derivations.iter().enumerate().rev() {
                let children = derivation.children.iter().rev();
                if visit == Visit::Dropped || derivation.fate == Fate::Dropped {
                    dropped.extend(children.map(|&child| (child, Visit::Dropped)));
                } else if visit == Visit::Merged || index > 0 {
                    self.splits.merged_rules.push(derivation.rule);
                    pending.extend(children.map(|&child| (child, Visit::Merged)));
                } else {
                    pending.extend(children.map(|&child| (child, Visit::First)));
                }
            }
            self.splits.derivations.insert(node, derivations);
        }
    }

    fn note(&mut self, node: NodeId, fate: Fate) {
        self.splits.ambiguities.push(Ambiguity { node, end: self.ends[&node], fate });
    }

    fn actual(&self, mut node: NodeId) -> NodeId {
        while let Some(&other) = self.replaced.get(&node) {
            node = other;
        }
        node
    }

    /// Keeps the newest of the derivations that have one rule and divide the tokens in one way, and
    /// gives its symbols the derivations of theirs.
    fn without_repeats(&mut self, mut found: Vec<Derivation>) -> Vec<Derivation> {
        found.sort_by_key(|derivation| Reverse(derivation.number));
        let mut distinct: Vec<Derivation> = Vec::new();
        for derivation in found {
            let ends = |it: &Derivation| it.children.iter().map(|it| self.ends.get(it)).collect();
            let own: Vec<_> = ends(&derivation);
            match distinct.iter().find(|it| it.rule == derivation.rule && ends(it) == own) {
                Some(first) => {
                    for (&kept, &other) in first.children.iter().zip(&derivation.children) {
                        self.unite(self.actual(kept), self.actual(other));
                    }
                }
                None => distinct.push(derivation),
            }
        }
        for child in distinct.iter_mut().flat_map(|derivation| &mut derivation.children) {
            *child = self.actual(*child);
        }
        distinct
    }

    fn unite(&mut self, kept: NodeId, other: NodeId) {
        match [kept, other].map(|node| self.compared.contains(&node)) {
            _ if kept == other => {}
            [_, true] => drop(self.replaced.insert(kept, other)),
            [is_compared, false] => {
                self.replaced.insert(other, kept);
                let more = self.splits.derivations.remove(&other).filter(|_| !is_compared);
                let own = self.splits.derivations.get_mut(&kept);
                own.into_iter().zip(more).for_each(|(own, more)| own.extend(more));
            }
        }
    }

    /// Gives each its fate, and puts first the one that the parser starts with.
    fn compare(&self, derivations: &mut [Derivation]) {
        let choice = |derivation: &Derivation| &self.grammar.rules[derivation.rule].choice;
        let (mut best, mut fate) = (0, Fate::Kept);
        for other in 1..derivations.len() {
            match choice(&derivations[best]).against(choice(&derivations[other])) {
                Preference::First => {}
                Preference::Second => (best, fate) = (other, Fate::Kept),
                Preference::Merge => fate = Fate::Merged,
                Preference::Neither => {
                    let is_tested =
                        [best, other].iter().any(|&it| self.is_tested(&derivations[it]));
                    fate = if is_tested { Fate::LeftToPredicate } else { Fate::Unsettled };
                    break;
                }
            }
        }
        let highest = choice(&derivations[best]).dprec;
        for derivation in derivations.iter_mut() {
            let loses = fate <= Fate::Merged && choice(derivation).dprec < highest;
            derivation.fate = if loses { Fate::Dropped } else { fate };
        }
        derivations[..=best].rotate_right(1);
    }

    /// Whether a predicate has been passed on the way to it, since the split.
    fn is_tested(&self, derivation: &Derivation) -> bool {
        let is_predicate = |rule: RuleId| self.grammar.rules[rule].predicate().is_some();
        let (mut pending, mut rules) = (derivation.children.clone(), vec![derivation.rule]);
        while let Some(node) = pending.pop() {
            if self.ends.contains_key(&node) {
                pending.extend(self.forest.children(node));
                rules.extend(self.forest.rule(node));
            }
        }
        rules.into_iter().any(is_predicate)
    }
}
