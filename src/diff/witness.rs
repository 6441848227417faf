//! Runs a sentence through both parsers, and says how they differ on it.

use std::cmp::Reverse;
use std::ops::Range;

use super::pairing::{NEW, OLD, Pairing, SIDES};
use crate::base::ids::{RuleId, TermId};
use crate::run::inputs::Token;
use crate::run::{Event, Parse, StuckStepBudget};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    /// Only the old parser accepts the sentence.
    Lost,
    /// Only the new one does.
    Gained,
    /// Both do, with different trees.
    Regrouped,
}

impl Kind {
    pub const ALL: [Self; 3] = [Self::Lost, Self::Gained, Self::Regrouped];

    pub fn only_in(side: usize) -> Self {
        if side == OLD { Self::Lost } else { Self::Gained }
    }

    pub fn name(self) -> &'static str {
        ["lost", "gained", "regrouped"][self as usize]
    }
}

pub struct Witness {
    pub kind: Kind,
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

impl Difference {
    fn kind(&self) -> Kind {
        if let Self::Acceptance(side) = self { Kind::only_in(*side) } else { Kind::Regrouped }
    }
}

#[derive(Clone, Copy)]
pub struct Judge<'a> {
    pub pairing: &'a Pairing<'a>,
    pub stuck_steps: &'a StuckStepBudget,
}

impl Judge<'_> {
    /// `start` is an index into [`Pairing::starts`].
    pub fn kind(&self, start: usize, sentence: &[Token]) -> Option<Kind> {
        Some(self.difference(start, sentence)?.kind())
    }

    fn difference(&self, start: usize, sentence: &[Token]) -> Option<Difference> {
        let parses = SIDES.map(|side| {
            let tokens: Option<Vec<TermId>> = sentence.iter().map(|token| token[side]).collect();
            self.pairing.parser(start, side).parse_sentence(&tokens?, self.stuck_steps)
        });
        let parses = match parses {
            _ if self.stuck_steps.is_spent() => return None,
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

    pub fn witness(pairing: &Pairing<'_>, start: usize, input: &[Token]) -> Option<Witness> {
        let difference =
            Judge { pairing, stuck_steps: &StuckStepBudget::default() }.difference(start, input)?;
        let sides = pairing.sides;
        let speaker = if let Difference::Acceptance(side) = difference { side } else { OLD };
        let grammar = sides[speaker].grammar;
        let tokens = input.iter().filter_map(|token| token[speaker]);
        let sentence: Vec<String> =
            tokens.map(|token| grammar.terminals[token].name.clone()).collect();
        let readings = SIDES.map(|side| match &difference {
            Difference::Acceptance(_) if side == speaker => "accepts it".to_owned(),
            Difference::Acceptance(_) => "rejects it".to_owned(),
            Difference::Grouping(phrases) => {
                format!("reads {}", bracketed(&sentence, &phrases[side]))
            }
            Difference::Rule(rules) => {
                format!("reduces {}", sides[side].grammar.rule_text(rules[side], None))
            }
        });
        let both = !matches!(difference, Difference::Acceptance(_));
        Some(Witness {
            kind: difference.kind(),
            start: grammar.nonterminals[pairing.parser(start, speaker).start].name.clone(),
            accepted: SIDES.map(|side| both || side == speaker),
            sentence,
            readings,
        })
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
