//! Finds every state in which the parser can meet an error, with a shortest sentence for each.
//!
//! Conflicts and precedence make some paths of the automaton impossible, so this explores what the
//! parser really does, by tabulation (Reps, Horwitz and Sagiv, 1995) in order of length. A context
//! is a state together with the tokens that can be next when it is entered. What the parser does
//! until it pops that state depends on nothing else.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::file::Sentence;
use crate::analysis::Built;
use crate::base::ids::{NontermId, RuleId, SetId, StateId, TermId};
use crate::base::token_set::SetPool;
use crate::grammar::Origin;
use crate::resolve::Action;

/// These bounds keep a run within a minute and a few gigabytes.
pub const MOST_FACTS: usize = 40_000_000;
pub const LONGEST_SENTENCE: u32 = 10_000;

/// What can become of a context.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Outcome {
    /// This state stands directly above it.
    Above(StateId),
    /// A reduction to this nonterminal pops it, and so many states below it.
    Popped(NontermId, u32),
}

/// A piece of input: its length, and where [`Search::pieces`] has it.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
struct Word {
    length: u32,
    piece: u32,
}

enum Piece {
    Token(TermId),
    Pair(Word, Word),
}

/// After two words, the context has the outcome, whichever of these tokens is next.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Fact {
    length: u32,
    context: u32,
    outcome: Outcome,
    next: SetId,
    words: (Word, Word),
}

#[derive(Default)]
struct Context {
    /// For each outcome, the next tokens for which a shortest word is known.
    settled: FxHashMap<Outcome, SetId>,
    exits: Vec<(NontermId, u32, SetId, Word)>,
    /// The contexts that it can stand on, and that can stand on it, each with the word between.
    below: Vec<(u32, Word)>,
    above: Vec<(u32, Word)>,
    /// A token on which it fails at once.
    wrong: Option<TermId>,
}

struct Search<'a> {
    built: &'a Built<'a>,
    sets: SetPool,
    any_token: SetId,
    contexts: IndexMap<(StateId, SetId), Context, FxBuildHasher>,
    pieces: Vec<Piece>,
    pending: BinaryHeap<Reverse<Fact>>,
}

/// In the order of the states. `None` if a limit is passed.
pub fn error_sentences(built: &Built<'_>) -> Option<BTreeMap<StateId, Sentence>> {
    let Built { grammar, rows, .. } = *built;
    let mut sets = SetPool::new(grammar.terminals.len());
    let declared = grammar.terminals.iter_enumerated().filter(|(_, token)| token.declared);
    let mut search = Search {
        built,
        any_token: sets.set_of(declared.map(|(id, _)| id)),
        sets,
        contexts: IndexMap::default(),
        pieces: grammar.terminals.indices().map(Piece::Token).collect(),
        pending: BinaryHeap::new(),
    };
    let entries = 0..grammar.entries.len();
    let first_states = entries.map(|entry| rows.resolved.automaton.entry_state(grammar, entry));
    let roots: Vec<u32> =
        first_states.map(|state| search.context(state, search.any_token)).collect();
    while let Some(Reverse(fact)) = search.pending.pop() {
        search.settle(&fact);
        if search.pieces.len() + search.pending.len() > MOST_FACTS {
            return None;
        }
    }
    search.sentences(&roots)
}

impl Search<'_> {
    fn context(&mut self, state: StateId, next: SetId) -> u32 {
        let entry = self.contexts.entry((state, next));
        let (id, known) =
            (entry.index() as u32, matches!(entry, indexmap::map::Entry::Occupied(_)));
        entry.or_default();
        if !known {
            self.first_moves(id, state, next);
        }
        id
    }

    fn first_moves(&mut self, id: u32, state: StateId, next: SetId) {
        let rows = self.built.rows;
        if let Some(rule) = rows.immediate_reduction(state) {
            return self.reduce(id, rule, next);
        }
        let mut reductions: BTreeMap<RuleId, Vec<TermId>> = BTreeMap::new();
        for token in self.sets[next].iter().collect::<Vec<_>>() {
            match rows.action(state, token) {
                Action::Shift(target) => {
                    let word = Word { length: 1, piece: token.raw() };
                    self.offer(id, Outcome::Above(target), self.any_token, (word, Word::default()));
                }
                Action::Reduce(rule) => reductions.entry(rule).or_default().push(token),
                Action::Error => _ = self.contexts[id as usize].wrong.get_or_insert(token),
                Action::Accept => {}
            }
        }
        for (rule, tokens) in reductions {
            let next = self.sets.set_of(tokens);
            self.reduce(id, rule, next);
        }
    }

    fn reduce(&mut self, id: u32, rule: RuleId, next: SetId) {
        let rule = &self.built.grammar.rules[rule];
        if rule.origin != Origin::Entry {
            self.pop(id, rule.lhs, rule.rhs.len() as u32, next, Default::default());
        }
    }

    /// A reduction has `count` states left to pop, and that of the context is on top.
    fn pop(&mut self, id: u32, lhs: NontermId, count: u32, next: SetId, words: (Word, Word)) {
        let (state, _) = *self.contexts.get_index(id as usize).expect("in range").0;
        let outcome = match count.checked_sub(1) {
            Some(below) => Some(Outcome::Popped(lhs, below)),
            None => self.built.rows.goto(state, lhs).map(Outcome::Above),
        };
        outcome.into_iter().for_each(|outcome| self.offer(id, outcome, next, words));
    }

    fn is_settled(&self, context: u32, outcome: Outcome, next: SetId) -> bool {
        let known = self.contexts[context as usize].settled.get(&outcome);
        known.is_some_and(|&known| known == next || self.sets[next].is_subset(&self.sets[known]))
    }

    fn offer(&mut self, context: u32, outcome: Outcome, next: SetId, words: (Word, Word)) {
        if !self.is_settled(context, outcome, next) {
            let length = words.0.length.saturating_add(words.1.length);
            self.pending.push(Reverse(Fact { length, context, outcome, next, words }));
        }
    }

    fn join(&mut self, (first, second): (Word, Word)) -> Word {
        if first.length == 0 || second.length == 0 {
            return first.max(second);
        }
        self.pieces.push(Piece::Pair(first, second));
        Word {
            length: first.length.saturating_add(second.length),
            piece: self.pieces.len() as u32 - 1,
        }
    }

    fn settle(&mut self, &Fact { context: id, outcome, next, words, .. }: &Fact) {
        if self.is_settled(id, outcome, next) {
            return;
        }
        let known = self.contexts[id as usize].settled.entry(outcome).or_insert(next);
        *known = self.sets.union(*known, next);
        let word = self.join(words);
        match outcome {
            Outcome::Above(state) => {
                let upper = self.context(state, next);
                self.contexts[id as usize].above.push((upper, word));
                self.contexts[upper as usize].below.push((id, word));
                for index in 0..self.contexts[upper as usize].exits.len() {
                    let (lhs, count, next, rest) = self.contexts[upper as usize].exits[index];
                    self.pop(id, lhs, count, next, (word, rest));
                }
            }
            Outcome::Popped(lhs, count) => {
                self.contexts[id as usize].exits.push((lhs, count, next, word));
                for index in 0..self.contexts[id as usize].below.len() {
                    let (lower, before) = self.contexts[id as usize].below[index];
                    self.pop(lower, lhs, count, next, (before, word));
                }
            }
        }
    }

    /// Dijkstra's algorithm on the contexts, from those of the start symbols.
    fn sentences(&mut self, roots: &[u32]) -> Option<BTreeMap<StateId, Sentence>> {
        let starts = roots
            .iter()
            .enumerate()
            .map(|(entry, &id)| Reverse((0, entry, id, Default::default())));
        let mut pending: BinaryHeap<_> = starts.collect();
        let (mut seen, mut found) = (vec![false; self.contexts.len()], BTreeMap::new());
        while let Some(Reverse((_, entry, id, words))) = pending.pop() {
            if std::mem::replace(&mut seen[id as usize], true) {
                continue;
            }
            let word = self.join(words);
            let (&(state, _), context) = self.contexts.get_index(id as usize)?;
            if let Some(wrong) = context.wrong.filter(|_| !found.contains_key(&state)) {
                let tokens = [self.spell(word)?, vec![wrong]].concat();
                found.insert(state, Sentence { entry, tokens });
            }
            for &(upper, more) in context.above.iter().filter(|(upper, _)| !seen[*upper as usize]) {
                pending.push(Reverse((
                    word.length.saturating_add(more.length),
                    entry,
                    upper,
                    (word, more),
                )));
            }
        }
        Some(found)
    }

    fn spell(&self, word: Word) -> Option<Vec<TermId>> {
        (word.length < LONGEST_SENTENCE).then_some(())?;
        let (mut tokens, mut rest) = (Vec::new(), vec![word]);
        while let Some(word) = rest.pop().filter(|word| word.length > 0) {
            match self.pieces[word.piece as usize] {
                Piece::Token(token) => tokens.push(token),
                Piece::Pair(first, second) => rest.extend([second, first]),
            }
        }
        Some(tokens)
    }
}
