//! Sets of tokens, and a pool that stores each distinct set once.

use fixedbitset::FixedBitSet;
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::ids::{SetId, TermId};

/// A bit set over the tokens of one grammar.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TokenSet(FixedBitSet);

impl TokenSet {
    pub fn new(token_count: usize) -> Self {
        Self(FixedBitSet::with_capacity(token_count))
    }

    pub fn of(token_count: usize, tokens: impl IntoIterator<Item = TermId>) -> Self {
        let mut set = Self::new(token_count);
        for token in tokens {
            set.insert(token);
        }
        set
    }

    /// Returns whether the token is new.
    pub fn insert(&mut self, token: TermId) -> bool {
        !self.0.put(token.index())
    }

    pub fn remove(&mut self, token: TermId) {
        self.0.remove(token.index());
    }

    pub fn contains(&self, token: TermId) -> bool {
        self.0.contains(token.index())
    }

    pub fn len(&self) -> usize {
        self.0.count_ones(..)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_clear()
    }

    pub fn is_subset(&self, other: &Self) -> bool {
        self.0.is_subset(&other.0)
    }

    pub fn union_with(&mut self, other: &Self) {
        self.0.union_with(&other.0);
    }

    pub fn intersect_with(&mut self, other: &Self) {
        self.0.intersect_with(&other.0);
    }

    pub fn subtract(&mut self, other: &Self) {
        self.0.difference_with(&other.0);
    }

    /// The number of tokens that are in one of the two sets only.
    pub fn distance(&self, other: &Self) -> usize {
        self.0.symmetric_difference_count(&other.0)
    }

    /// The tokens in increasing order.
    pub fn iter(&self) -> impl Iterator<Item = TermId> + '_ {
        self.0.ones().map(TermId::new)
    }
}

/// Hash-consed sets with memoised unions. Large grammars have few distinct lookahead sets, so this
/// saves most of the memory and most of the unions.
#[derive(Clone, Debug)]
pub struct SetPool {
    token_count: usize,
    sets: IndexSet<TokenSet, FxBuildHasher>,
    sizes: Vec<usize>,
    unions: FxHashMap<(SetId, SetId), SetId>,
}

impl SetPool {
    pub const EMPTY: SetId = SetId::from_raw_unchecked(0);

    pub fn new(token_count: usize) -> Self {
        Self {
            token_count,
            sets: [TokenSet::new(token_count)].into_iter().collect(),
            sizes: vec![0],
            unions: FxHashMap::default(),
        }
    }

    pub fn intern(&mut self, set: TokenSet) -> SetId {
        let (index, is_new) = self.sets.insert_full(set);
        if is_new {
            self.sizes.push(self.sets[index].len());
        }
        SetId::new(index)
    }

    /// Counted once for each set: to count in every state would be quadratic in the tokens.
    pub fn size(&self, set: SetId) -> usize {
        self.sizes[set.index()]
    }

    pub fn set_of(&mut self, tokens: impl IntoIterator<Item = TermId>) -> SetId {
        let mut tokens = tokens.into_iter().peekable();
        if tokens.peek().is_none() {
            return Self::EMPTY;
        }
        self.intern(TokenSet::of(self.token_count, tokens))
    }

    pub fn union(&mut self, one: SetId, other: SetId) -> SetId {
        let (low, high) = (one.min(other), one.max(other));
        if low == high || low == Self::EMPTY {
            return high;
        }
        if let Some(&known) = self.unions.get(&(low, high)) {
            return known;
        }
        let union = if self[low].is_subset(&self[high]) {
            high
        } else if self[high].is_subset(&self[low]) {
            low
        } else {
            let mut set = self[low].clone();
            set.union_with(&self[high]);
            self.intern(set)
        };
        self.unions.insert((low, high), union);
        union
    }
}

impl std::ops::Index<SetId> for SetPool {
    type Output = TokenSet;

    fn index(&self, id: SetId) -> &TokenSet {
        &self.sets[id.index()]
    }
}
