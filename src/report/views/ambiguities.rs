//! The parses of a GLR parser, and what decides between them.

use std::io::{self, Write};

use serde_json::{Value, json};

use super::json_object::JsonObject;
use super::tree;
use crate::grammar::Grammar;
use crate::run::Parse;
use crate::run::glr::parses::{self, Tree};
use crate::run::splits::{Ambiguity, Derivation, Fate};
use crate::run::tree::{Node, NodeId};

const MOST_PARSES: usize = 50;

pub struct Ambiguities<'a> {
    grammar: &'a Grammar,
    parse: &'a Parse,
    trees: Vec<Tree>,
    has_all_trees: bool,
}

/// Its name in JSON, and its words in text.
fn describe(fate: Fate) -> (&'static str, &'static str) {
    match fate {
        Fate::Kept => ("kept", "kept by %dprec"),
        Fate::Merged => ("merged", "merged by %merge"),
        Fate::LeftToPredicate => ("predicate", "kept if its predicates hold"),
        Fate::Unsettled => ("unsettled", "not settled"),
        Fate::Dropped => ("dropped", "dropped by %dprec"),
    }
}

impl<'a> Ambiguities<'a> {
    /// `root` is that of the whole input, if that has a parse.
    pub fn new(grammar: &'a Grammar, parse: &'a Parse, root: Option<NodeId>) -> Self {
        let list = |root| parses::list(&parse.forest, &parse.splits, root, MOST_PARSES);
        let (trees, has_all_trees) = root.map_or((Vec::new(), true), list);
        Self { grammar, parse, trees, has_all_trees }
    }

    pub fn text(&self, out: &mut dyn Write) -> io::Result<()> {
        let count = self.trees.len();
        let total = if self.has_all_trees { format!("{count}") } else { format!("over {count}") };
        for (tree, number) in self.trees.iter().zip(1..) {
            writeln!(out, "\nParse {number} of {total}, {}:", describe(tree.fate).1)?;
            tree::outline(out, self.grammar, &tree.forest, tree.root)?;
        }
        writeln!(out)?;
        let mut all = self.parse.splits.ambiguities.iter();
        all.try_for_each(|ambiguity| writeln!(out, "{}", self.sentence(ambiguity)))
    }

    pub fn json(&self, object: &mut JsonObject<'_>) -> io::Result<()> {
        let parses = self.trees.iter().map(|it| {
            let nodes: Value = tree::nodes(self.grammar, &it.forest, it.root).collect();
            json!({ "fate": describe(it.fate).0, "tree": nodes })
        });
        object.list("parses", parses)?;
        object.field("has_all_parses", self.has_all_trees)?;
        let ambiguities = self.parse.splits.ambiguities.iter().map(|ambiguity| {
            let rules = self.derivations(ambiguity).iter().map(|it| it.rule.raw());
            json!({
                "symbol": self.symbol(ambiguity),
                "start": self.start(ambiguity),
                "end": ambiguity.end,
                "rules": rules.collect::<Value>(),
                "fate": describe(ambiguity.fate).0,
            })
        });
        object.list("ambiguities", ambiguities)
    }

    fn derivations(&self, ambiguity: &Ambiguity) -> &[Derivation] {
        &self.parse.splits.derivations[&ambiguity.node]
    }

    fn symbol(&self, ambiguity: &Ambiguity) -> &str {
        self.grammar.name(self.parse.forest.symbol(self.grammar, ambiguity.node))
    }

    fn start(&self, ambiguity: &Ambiguity) -> usize {
        let forest = &self.parse.forest;
        let first = forest.walk(ambiguity.node).find_map(|visit| match forest.node(visit.node) {
            Node::Token { at, .. } => *at,
            Node::Rule { .. } => None,
        });
        first.unwrap_or(ambiguity.end)
    }

    fn sentence(&self, ambiguity: &Ambiguity) -> String {
        let (start, end) = (self.start(ambiguity), ambiguity.end);
        let place = match end - start {
            0 => format!("with no tokens, before token {}", end + 1),
            1 => format!("at token {end}"),
            _ => format!("over tokens {} to {end}", start + 1),
        };
        let derivations = self.derivations(ambiguity);
        let rules: Vec<String> = derivations.iter().map(|it| it.rule.to_string()).collect();
        let first = derivations[0].rule;
        let outcome = match ambiguity.fate {
            Fate::Kept | Fate::Dropped => format!("%dprec chooses rule {first}"),
            Fate::Merged => {
                let function = self.grammar.rules[first].choice.merger_name().unwrap_or_default();
                format!("`{function}` merges them")
            }
            Fate::LeftToPredicate => "only a predicate can settle that".to_owned(),
            Fate::Unsettled if derivations[0].fate != Fate::Unsettled => {
                "it derives itself, which nothing can merge".to_owned()
            }
            Fate::Unsettled => "no %dprec or %merge settles that".to_owned(),
        };
        let symbol = self.symbol(ambiguity);
        format!("`{symbol}` {place} is ambiguous, by rules {}: {outcome}.", rules.join(", "))
    }
}
