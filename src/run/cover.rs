//! A few sentences whose parses reduce every rule, after Purdom (1972). The first ones are steered
//! through many rules at once. Conflicts make the parser refuse some of those, so each rule that is
//! still missing then gets a sentence built around it.

mod tour;

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use index_vec::{IndexVec, index_vec};

use super::parse::Parse;
use super::parser::Parser;
use super::probe::StuckStepBudget;
use super::random::Random;
use super::sentences::Deriver;
use crate::base::ids::{ItemId, NontermId, RuleId, Symbol, TermId};
use crate::grammar::Origin;

/// Sentences tried for one rule. All but the first are random.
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
    random: Random,
    wasted_tokens: usize,
    stuck_steps: StuckStepBudget,
}

pub fn cover(parser: Parser<'_>, seed: u64) -> Cover {
    let (grammar, deriver) = (parser.grammar, Deriver::new(parser.grammar));
    let (uses, nearest_first) = find_uses(&deriver, parser.start);
    let mut random = Random::new(seed);
    let mut sentences = tour::sentences(&deriver, parser.start, &mut random);
    // Deep rules first, since their sentences cover the rules above them.
    let goals: Vec<RuleId> = (nearest_first.iter().rev())
        .flat_map(|&nonterminal| deriver.choices[nonterminal].iter().rev().map(|&(_, rule)| rule))
        .collect();
    let mut search = Search {
        parser,
        deriver,
        uses,
        covered: index_vec![false; grammar.rules.len()],
        random,
        wasted_tokens: 0,
        stuck_steps: StuckStepBudget::default(),
    };
    let mut usable: IndexVec<RuleId, bool> = index_vec![false; grammar.rules.len()];
    sentences.retain(|sentence| search.keep(sentence, |search, rule| !search.covered[rule]));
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
        let attempts = if self.wasted_tokens < MOST_WASTED_TOKENS { ATTEMPTS } else { 1 };
        for attempt in 0..attempts {
            let sentence = self.attempt(goal, attempt);
            if self.keep(&sentence, |_, rule| rule == goal) {
                return Some(sentence);
            }
            self.wasted_tokens += sentence.len() + 1;
        }
        None
    }

    /// Notes the rules that an accepted sentence reduces, if `is_wanted` holds for one of them.
    fn keep(&mut self, sentence: &[TermId], is_wanted: impl Fn(&Self, RuleId) -> bool) -> bool {
        let parse = self.parser.parse_sentence(sentence, &self.stuck_steps);
        let parse = parse.filter(|parse| parse.reductions().any(|rule| is_wanted(self, rule)));
        parse.iter().flat_map(Parse::reductions).for_each(|rule| self.covered[rule] = true);
        parse.is_some()
    }

    fn attempt(&mut self, goal: RuleId, attempt: usize) -> Vec<TermId> {
        let symbols = self.in_context(goal, attempt % 8);
        let Self { deriver, random, .. } = self;
        deriver.derive(&symbols, attempt % 7, random, |nonterminal, spare, random| {
            deriver.choose_at_random(nonterminal, spare, random).filter(|_| attempt > 0)
        })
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
