//! Derivations that head for the nearest rules that none has used yet.

use std::collections::VecDeque;

use index_vec::{IndexVec, index_vec};
use rustc_hash::FxHashSet;

use crate::base::ids::{NontermId, RuleId, Symbol, TermId};
use crate::run::random::Random;
use crate::run::sentences::Deriver;

/// Longer sentences are hard to read, and likelier to run into a conflict.
const NEW_RULES_PER_SENTENCE: usize = 12;
/// Tokens that a sentence may spend on making room for more rules, as by lengthening a list.
const SPARE_TOKENS: usize = 10;
/// Symbols and rules that may be looked at in all. Finding the ways takes a pass over the grammar.
const MOST_STEPS: usize = 30_000_000;

/// A rule, with the tokens that it adds to the shortest sentence.
type Choice = (usize, RuleId);

struct Tour<'a> {
    deriver: &'a Deriver<'a>,
    unused: IndexVec<NontermId, Vec<Choice>>,
    /// The choices in which each nonterminal stands.
    users: IndexVec<NontermId, Vec<Choice>>,
    /// The first step towards an unused rule, for each nonterminal that derives one.
    ways: IndexVec<NontermId, Option<Choice>>,
    /// The nonterminals entered since a rule was last used. A way may be recursive.
    entered: FxHashSet<NontermId>,
    steps: usize,
}

/// The parser need not accept them.
pub fn sentences(deriver: &Deriver<'_>, start: NontermId, random: &mut Random) -> Vec<Vec<TermId>> {
    let mut tour = Tour::new(deriver);
    let mut sentences = Vec::new();
    while tour.ways[start].is_some() && tour.steps < MOST_STEPS {
        tour.entered.clear();
        let mut wanted = NEW_RULES_PER_SENTENCE;
        let choose = |next, spare, _: &mut Random| tour.choose(next, spare, &mut wanted);
        let sentence = deriver.derive(&[Symbol::Nonterm(start)], SPARE_TOKENS, random, choose);
        // The rest lie deeper than one derivation may go.
        if wanted == NEW_RULES_PER_SENTENCE {
            break;
        }
        tour.steps += sentence.len();
        sentences.push(sentence);
    }
    sentences
}

impl<'a> Tour<'a> {
    fn new(deriver: &'a Deriver<'a>) -> Self {
        let mut users = index_vec![Vec::new(); deriver.choices.len()];
        for &choice in deriver.choices.iter().flatten() {
            let rhs = &deriver.grammar.rules[choice.1].rhs;
            rhs.iter().filter_map(|it| it.as_nonterm()).for_each(|inner| users[inner].push(choice));
        }
        let unused = deriver.choices.clone();
        let mut tour = Self {
            deriver,
            unused,
            users,
            ways: IndexVec::new(),
            entered: FxHashSet::default(),
            steps: 0,
        };
        tour.find_ways();
        tour
    }

    /// Breadth first, backwards from the unused rules.
    fn find_ways(&mut self) {
        self.ways = self.unused.iter().map(|choices| choices.last().copied()).collect();
        self.steps += self.deriver.grammar.items.len();
        let sources = self.ways.indices().filter(|&id| self.ways[id].is_some());
        let mut queue: VecDeque<NontermId> = sources.collect();
        while let Some(inner) = queue.pop_front() {
            for &choice in &self.users[inner] {
                let outer = self.deriver.grammar.rules[choice.1].lhs;
                if self.ways[outer].is_none() {
                    self.ways[outer] = Some(choice);
                    queue.push_back(outer);
                }
            }
        }
    }

    fn choose(&mut self, next: NontermId, spare: usize, wanted: &mut usize) -> Option<Choice> {
        let way = self.ways[next].filter(|_| *wanted > 0 && self.steps < MOST_STEPS)?;
        if let Some(choice) = self.unused[next].pop() {
            *wanted -= 1;
            self.entered.clear();
            if self.unused[next].is_empty() {
                self.find_ways();
            }
            return Some(choice);
        }
        let is_promising = |it: &&Symbol| it.as_nonterm().is_some_and(|id| self.ways[id].is_some());
        let affordable = self.deriver.affordable(next, spare);
        self.steps += 1 + affordable.len();
        let fork = affordable.iter().find(|&&(extra, rule)| {
            extra > 0
                && self.deriver.grammar.rules[rule].rhs.iter().filter(is_promising).count() > 1
        });
        fork.copied().or_else(|| self.entered.insert(next).then_some(way))
    }
}
