//! Follows the values through the trace of one GLR parse.

use std::collections::{BTreeMap, BTreeSet};
use std::hash::{DefaultHasher, Hash, Hasher};

/// Beyond this many trees for one value, they are not listed.
const MOST_TREES: usize = 5000;

/// The hashes of the trees that a value stands for, unless there are too many.
type Trees = Option<BTreeSet<u64>>;

#[derive(Default)]
pub struct Values {
    trees: BTreeMap<u32, Trees>,
    /// For each value that was constructed, how often it was used up or destroyed.
    pub ends: BTreeMap<u32, usize>,
    pub destroyed: Vec<u32>,
    pub merges: usize,
    /// Whether both sides of some merge held the same tree.
    pub merges_a_tree_twice: bool,
}

fn hash(parts: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    parts.hash(&mut hasher);
    hasher.finish()
}

impl Values {
    pub fn new(trace: &[&str]) -> Self {
        let mut values = Self::default();
        let mut tokens = 0;
        for line in trace {
            let words: Vec<&str> = line.split(' ').collect();
            let numbers = words.iter().skip_while(|&&word| word != "makes");
            let numbers: Vec<u32> =
                numbers.take_while(|&&it| it != ";").filter_map(|it| it.parse().ok()).collect();
            match (&words[..], &numbers[..]) {
                (["lex", "end"], _) => {}
                (["lex", token], _) => {
                    tokens += 1;
                    values.trees.insert(tokens, Some([hash(tokens)].into()));
                    // A code that is no token of the grammar has no destructor.
                    values.ends.extend((!token.starts_with('-')).then_some((tokens, 0)));
                }
                (["action", id, ..], [made, parts @ ..]) => values.build(id, *made, parts),
                (["merge", ..], &[made, first, second]) => values.merge(made, first, second),
                (["destroy", value, ..], _) => {
                    values.destroyed.push(value.parse().unwrap());
                    values.end(value.parse().unwrap());
                }
                _ => {}
            }
        }
        values
    }

    fn end(&mut self, value: u32) -> Trees {
        let ends = self.ends.get_mut(&value);
        *ends.unwrap_or_else(|| panic!("the value {value} was never constructed")) += 1;
        self.trees[&value].clone()
    }

    fn build(&mut self, id: &str, made: u32, parts: &[u32]) {
        let mut trees = Some(BTreeSet::from([hash(id)]));
        for &part in parts {
            let both = trees.zip(self.end(part)).filter(|(a, b)| a.len() * b.len() <= MOST_TREES);
            trees = both.map(|(a, b)| {
                a.iter().flat_map(|left| b.iter().map(move |right| hash((left, right)))).collect()
            });
        }
        self.trees.insert(made, trees);
        self.ends.insert(made, 0);
    }

    fn merge(&mut self, made: u32, first: u32, second: u32) {
        let both = self.end(first).zip(self.end(second));
        self.merges += 1;
        self.merges_a_tree_twice |= both.as_ref().is_some_and(|(a, b)| !a.is_disjoint(b));
        self.trees.insert(made, both.map(|(a, b)| &a | &b));
        self.ends.insert(made, 0);
    }

    /// The trees of each value that the parser threw away, the start symbol's among them.
    pub fn destroyed_trees(&self) -> Option<BTreeSet<&BTreeSet<u64>>> {
        self.destroyed.iter().map(|value| self.trees[value].as_ref()).collect()
    }
}
