//! A few sentences whose parses reduce every rule, after Purdom (1972): each is built around one
//! rule that is still missing, and takes in other missing rules on the way.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use index_vec::{IndexVec, index_vec};

use super::parser::Parser;
use super::random::Random;
use super::sentences::Deriver;
use crate::base::ids::{ItemId, NontermId, RuleId, Symbol, TermId};
use crate::grammar::Origin;

/// Tokens that a sentence may spend on rules other than the one it is built around.
const SPARE_TOKENS: usize = 60;
/// Sentences tried for one rule. All but the first two are random.
const ATTEMPTS: usize = 300;
/// Once failed attempts have had this many tokens in all, a rule gets no random ones.
const MOST_WASTED_TOKENS: usize = 2_000_000;

pub struct Cover {
    pub sentences: Vec<Vec<TermId>>,
    /// Rules of the start symbol's sentences for which the search found none that is accepted.
    pub missed: Vec<RuleId>,
    /// Rules that are in no sentence, or only in those with `error`.
    pub unusable: Vec<RuleId>,
}

/// Where a nonterminal stands in the rules that the start symbol reaches.
#[derive(Clone, Default)]
struct Uses {
    /// The first is on the way to its shortest sentence.
    places: Vec<ItemId>,
    reached: bool,
}

struct Search<'a> {
    parser: Parser<'a>,
    deriver: Deriver<'a>,
    uses: IndexVec<NontermId, Uses>,
    covered: IndexVec<RuleId, bool>,
    /// The choices that no sentence has taken in yet, the longest first.
    untried: IndexVec<NontermId, Vec<(usize, RuleId)>>,
    random: Random,
    wasted_tokens: usize,
}

pub fn cover(parser: Parser<'_>, seed: u64) -> Cover {
    let (grammar, deriver) = (parser.grammar, Deriver::new(parser.grammar));
    let (uses, nearest_first) = find_uses(&deriver, parser.start);
    let untried = deriver.choices.iter().map(|choices| choices.iter().rev().copied().collect());
    // Deep rules first, since their sentences cover the rules above them.
    let goals: Vec<RuleId> = (nearest_first.iter().rev())
        .flat_map(|&nonterminal| deriver.choices[nonterminal].iter().rev().map(|&(_, rule)| rule))
        .collect();
    let mut search = Search {
        parser,
        untried: untried.collect(),
        deriver,
        uses,
        covered: index_vec![false; grammar.rules.len()],
        random: Random::new(seed),
        wasted_tokens: 0,
    };
    let mut usable: IndexVec<RuleId, bool> = index_vec![false; grammar.rules.len()];
    let mut sentences = Vec::new();
    for &rule in &goals {
        usable[rule] = true;
        if !search.covered[rule] {
            sentences.extend(search.sentence_for(rule));
        }
    }
    let left_out = grammar.rules.iter_enumerated().filter_map(|(id, rule)| {
        (!search.covered[id] && !matches!(rule.origin, Origin::Accept | Origin::Entry))
            .then_some(id)
    });
    let (missed, unusable) = left_out.partition(|&rule| usable[rule]);
    Cover { sentences, missed, unusable }
}

/// Dijkstra's algorithm over the tokens that a context adds. Also returns the order of discovery.
fn find_uses(
    deriver: &Deriver<'_>,
    start: NontermId,
) -> (IndexVec<NontermId, Uses>, Vec<NontermId>) {
    let grammar = deriver.grammar;
    let mut uses: IndexVec<NontermId, Uses> =
        index_vec![Uses::default(); grammar.nonterminals.len()];
    let mut order = Vec::new();
    let mut queue = BinaryHeap::from([Reverse((0usize, start, None))]);
    while let Some(Reverse((cost, nonterminal, place))) = queue.pop() {
        uses[nonterminal].places.extend(place);
        if std::mem::replace(&mut uses[nonterminal].reached, true) {
            continue;
        }
        order.push(nonterminal);
        for &(extra, rule) in &deriver.choices[nonterminal] {
            let rule = &grammar.rules[rule];
            for (position, symbol) in rule.rhs.iter().enumerate() {
                let place = Some(rule.first_item + position);
                queue
                    .extend(symbol.as_nonterm().map(|inner| Reverse((cost + extra, inner, place))));
            }
        }
    }
    (uses, order)
}

impl Search<'_> {
    fn sentence_for(&mut self, goal: RuleId) -> Option<Vec<TermId>> {
        let attempts = if self.wasted_tokens < MOST_WASTED_TOKENS { ATTEMPTS } else { 2 };
        for attempt in 0..attempts {
            let sentence = self.attempt(goal, attempt);
            let parse = self.parser.parse_sentence(&sentence);
            if let Some(parse) = parse.filter(|parse| parse.reductions().any(|rule| rule == goal)) {
                parse.reductions().for_each(|rule| self.covered[rule] = true);
                return Some(sentence);
            }
            self.wasted_tokens += sentence.len() + 1;
        }
        None
    }

    fn attempt(&mut self, goal: RuleId, attempt: usize) -> Vec<TermId> {
        let symbols = self.in_context(goal, if attempt < 2 { 0 } else { attempt % 8 });
        let Self { deriver, covered, untried, random, .. } = self;
        match attempt {
            0 => deriver.derive(&symbols, SPARE_TOKENS, random, |nonterminal, spare, random| {
                let untried = &mut untried[nonterminal];
                while let Some(choice) = untried.pop_if(|&mut (extra, _)| extra <= spare) {
                    if !covered[choice.1] && choice.1 != goal {
                        return Some(choice);
                    }
                }
                // Missing rules may lie below one that is covered.
                deriver.choose_at_random(nonterminal, 0, random)
            }),
            1 => deriver.derive(&symbols, 0, random, |_, _, _| None),
            _ => deriver.derive(&symbols, attempt % 7, random, |nonterminal, spare, random| {
                deriver.choose_at_random(nonterminal, spare, random)
            }),
        }
    }

    /// The right side of `goal`, inside what the start symbol derives around it. The first
    /// `detours` steps outwards are random, and the rest the shortest.
    fn in_context(&mut self, goal: RuleId, mut detours: usize) -> Vec<Symbol> {
        let grammar = self.parser.grammar;
        let (mut before, mut symbols) = (Vec::new(), grammar.rules[goal].rhs.clone());
        let mut inner = grammar.rules[goal].lhs;
        while inner != self.parser.start || detours > 0 {
            let places = &self.uses[inner].places;
            let chosen = if detours > 0 { self.random.below(places.len()) } else { 0 };
            let Some(&place) = places.get(chosen) else { break };
            let (rule, position) = (&grammar.rules[grammar.items[place].rule], grammar.dot(place));
            before.extend(rule.rhs[..position].iter().rev());
            symbols.extend(&rule.rhs[position + 1..]);
            (inner, detours) = (rule.lhs, detours.saturating_sub(1));
        }
        before.into_iter().rev().chain(symbols).collect()
    }
}
