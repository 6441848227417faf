//! Looks for a sentence that tells two parsers apart. Each candidate is run through both.

use std::cmp::Reverse;
use std::ops::Range;

use super::automata::{Mismatch, Token, Walk};
use super::completion::complete;
use super::pairing::Pairing;
use super::{NEW, OLD, SIDES};
use crate::base::ids::{RuleId, Symbol, TermId};
use crate::grammar::shortest::Shortest;
use crate::run::sentences::Sampler;
use crate::run::{Event, Parse, Parser, Patience, cover};

const LONGEST_SENTENCE: usize = 2000;
/// The length of the random sentences.
const SAMPLE_LENGTH: usize = 40;
/// Longer sentences are shown as they were found.
const LONGEST_SHRUNK: usize = 150;

pub struct Witness {
    pub start: String,
    /// In the names of the old grammar, or of the new one if only that accepts it.
    pub sentence: Vec<String>,
    pub accepted: [bool; 2],
    /// What each parser makes of it.
    pub readings: [String; 2],
}

/// How two parsers differ on a sentence.
enum Difference {
    /// Only this side accepts it.
    Acceptance(usize),
    /// A phrase of one parse overlaps a phrase of the other.
    Grouping([Vec<Range<usize>>; 2]),
    /// Both grammars have both rules, and the parsers choose differently.
    Rule([RuleId; 2]),
}

struct Found {
    start: usize,
    sentence: Vec<Token>,
    difference: Difference,
}

struct Search<'a> {
    pairing: &'a Pairing<'a>,
    budget: usize,
    tried: usize,
    best: Option<Found>,
    patience: Patience,
}

/// Also returns how many sentences it tried.
pub fn search(pairing: &Pairing<'_>, walk: &Walk, budget: usize) -> (Option<Witness>, usize) {
    if walk.mismatches.is_empty() {
        return (None, 0);
    }
    let mut search =
        Search { pairing, budget, tried: 0, best: None, patience: Patience::default() };
    let shortest = pairing.sides.map(|side| Shortest::new(side.grammar));
    for mismatch in walk.mismatches.iter().take(budget.div_ceil(4)) {
        let (start, path) = walk.path(mismatch);
        for side in SIDES {
            let parser = search.parser(start, side);
            let sentence =
                through(&parser, &shortest[side], &path, mismatch, side, &search.patience);
            search.try_all(start, side, sentence);
        }
    }
    let runs = || (0..pairing.starts.len()).flat_map(|start| SIDES.map(|side| (start, side)));
    for (start, side) in runs() {
        if search.goes_on() {
            search.try_all(start, side, cover(search.parser(start, side), 0).sentences);
        }
    }
    let share = (budget - search.tried).div_ceil(runs().count());
    for (start, side) in runs() {
        if search.goes_on() {
            let sampler = Sampler::new(search.parser(start, side), 0, SAMPLE_LENGTH);
            search.try_all(start, side, sampler.take(share));
        }
    }
    search.shrink();
    (search.best.as_ref().map(|found| search.describe(found)), search.tried)
}

/// A short sentence of `side` that meets the mismatch.
fn through(
    parser: &Parser<'_>,
    shortest: &Shortest,
    path: &[[Symbol; 2]],
    mismatch: &Mismatch,
    side: usize,
    patience: &Patience,
) -> Option<Vec<TermId>> {
    let symbols: Vec<Symbol> = path.iter().map(|symbols| symbols[side]).collect();
    let mut sentence = shortest.sentence(parser.grammar, &symbols, LONGEST_SENTENCE)?;
    sentence.push(mismatch.token[side]?);
    if sentence.last() != Some(&parser.end) {
        sentence.extend(complete(parser, shortest, &sentence, LONGEST_SENTENCE, patience)?);
    }
    Some(sentence)
}

impl<'a> Search<'a> {
    fn parser(&self, start: usize, side: usize) -> Parser<'a> {
        self.pairing.sides[side].parser(self.pairing.starts[start].entries[side])
    }

    fn goes_on(&self) -> bool {
        self.best.is_none() && self.tried < self.budget && !self.patience.is_spent()
    }

    /// Keeps the shortest that tells the parsers apart.
    fn try_all(&mut self, start: usize, side: usize, all: impl IntoIterator<Item = Vec<TermId>>) {
        let subject = self.pairing.sides[side];
        for mut sentence in all.into_iter().take(self.budget - self.tried) {
            self.tried += 1;
            while sentence.pop_if(|last| subject.is_end(*last)).is_some() {}
            let is_input = |&token: &TermId| token != TermId::ERROR && !subject.is_end(token);
            let is_shorter = |best: &Found| sentence.len() < best.sentence.len();
            if sentence.iter().all(is_input) && self.best.as_ref().is_none_or(is_shorter) {
                let tokens = sentence.into_iter().map(|token| self.pairing.token(side, token));
                self.keep_if_telling(start, tokens.collect());
            }
        }
    }

    fn keep_if_telling(&mut self, start: usize, sentence: Vec<Token>) -> bool {
        let Some(difference) = self.difference(start, &sentence) else { return false };
        self.best = Some(Found { start, sentence, difference });
        true
    }

    /// Cuts out runs of tokens for as long as the parsers still differ.
    fn shrink(&mut self) {
        const LONGEST_CUT: usize = 8;
        while let Some(best) =
            self.best.as_ref().filter(|best| best.sentence.len() <= LONGEST_SHRUNK)
        {
            let (start, sentence) = (best.start, best.sentence.clone());
            let lengths = (1..=LONGEST_CUT.min(sentence.len())).rev();
            let mut cuts = lengths
                .flat_map(|length| (length..=sentence.len()).map(move |end| end - length..end));
            if !cuts.any(|cut| {
                self.keep_if_telling(start, [&sentence[..cut.start], &sentence[cut.end..]].concat())
            }) {
                break;
            }
        }
    }

    fn difference(&self, start: usize, sentence: &[Token]) -> Option<Difference> {
        let parses = SIDES.map(|side| {
            let tokens: Option<Vec<TermId>> = sentence.iter().map(|token| token[side]).collect();
            self.parser(start, side).parse_sentence(&tokens?, &self.patience)
        });
        let parses = match parses {
            _ if self.patience.is_spent() => return None,
            [None, None] => return None,
            [Some(_), None] => return Some(Difference::Acceptance(OLD)),
            [None, Some(_)] => return Some(Difference::Acceptance(NEW)),
            [Some(old), Some(new)] => [old, new],
        };
        let phrases = SIDES.map(|side| self.phrases(side, &parses[side]));
        if overlap(phrases.concat()) {
            return Some(Difference::Grouping(phrases));
        }
        let mut reductions = parses[OLD].reductions().zip(parses[NEW].reductions());
        let rules = &self.pairing.rules;
        let (old, new) = reductions.find(|&(old, new)| rules.of(OLD, old) != Some(new))?;
        let all_shared = SIDES.into_iter().all(|side| {
            let wrapper = self.pairing.starts[start].wrappers[side];
            let is_shared = |rule| rules.of(side, rule).is_some() || Some(rule) == wrapper;
            parses[side].reductions().all(is_shared)
        });
        all_shared.then_some(Difference::Rule([old, new]))
    }

    /// The stretches of two or more tokens that a rule spans, short of the whole sentence.
    fn phrases(&self, side: usize, parse: &Parse) -> Vec<Range<usize>> {
        let (mut starts, mut phrases) = (Vec::new(), Vec::new());
        for step in &parse.steps {
            match step.event {
                Event::Shift(..) => starts.push(step.at),
                Event::Reduce(rule, _) => {
                    let length = self.pairing.sides[side].grammar.rules[rule].rhs.len();
                    let start = starts.drain(starts.len() - length..).next().unwrap_or(step.at);
                    starts.push(start);
                    phrases.push(start..step.at);
                }
                _ => {}
            }
        }
        phrases.retain(|phrase| (2..parse.consumed).contains(&phrase.len()));
        phrases.dedup();
        phrases
    }

    fn describe(&self, found: &Found) -> Witness {
        let sides = self.pairing.sides;
        let speaker = if let Difference::Acceptance(side) = found.difference { side } else { OLD };
        let grammar = sides[speaker].grammar;
        let tokens = found.sentence.iter().filter_map(|token| token[speaker]);
        let sentence: Vec<String> =
            tokens.map(|token| grammar.terminals[token].name.clone()).collect();
        let readings = SIDES.map(|side| match &found.difference {
            Difference::Acceptance(_) if side == speaker => "accepts it".to_owned(),
            Difference::Acceptance(_) => "rejects it".to_owned(),
            Difference::Grouping(phrases) => {
                format!("reads {}", bracketed(&sentence, &phrases[side]))
            }
            Difference::Rule(rules) => {
                format!("reduces {}", sides[side].grammar.rule_text(rules[side], None))
            }
        });
        let both = !matches!(found.difference, Difference::Acceptance(_));
        Witness {
            start: grammar.nonterminals[self.parser(found.start, speaker).start].name.clone(),
            accepted: SIDES.map(|side| both || side == speaker),
            sentence,
            readings,
        }
    }
}

/// Whether two of the ranges meet without one holding the other.
fn overlap(mut ranges: Vec<Range<usize>>) -> bool {
    ranges.sort_by_key(|range| (range.start, Reverse(range.end)));
    let mut open_ends: Vec<usize> = Vec::new();
    ranges.into_iter().any(|range| {
        while open_ends.pop_if(|end| *end <= range.start).is_some() {}
        let crosses = open_ends.last().is_some_and(|&end| end < range.end);
        open_ends.push(range.end);
        crosses
    })
}

fn bracketed(sentence: &[String], phrases: &[Range<usize>]) -> String {
    let mut words = sentence.to_vec();
    for phrase in phrases {
        words[phrase.start].insert(0, '[');
        words[phrase.end - 1].push(']');
    }
    words.join(" ")
}
