//! Runs a sentence through both parsers, and says how they differ on it.

use std::cmp::Reverse;
use std::ops::Range;

use super::pairing::{NEW, OLD, Pairing, SIDES};
use crate::base::ids::{RuleId, TermId};
use crate::run::inputs::Token;
use crate::run::{Event, Outcome, Parse, StuckStepBudget};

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
    /// Only this side accepts it, and the other is a GLR parser that reports an ambiguity.
    Ambiguity(usize),
    /// Only this side merges trees.
    Merging(usize),
    /// A phrase of one parse overlaps a phrase of the other.
    Grouping([Vec<Range<usize>>; 2]),
    /// Both grammars have both rules, and the parsers choose differently.
    Rule([RuleId; 2]),
}

impl Difference {
    fn only_accepted_by(&self) -> Option<usize> {
        if let Self::Acceptance(side) | Self::Ambiguity(side) = *self { Some(side) } else { None }
    }

    fn kind(&self) -> Kind {
        self.only_accepted_by().map_or(Kind::Regrouped, Kind::only_in)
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
        let mut outcomes = [Outcome::Rejected; 2];
        let parses = SIDES.map(|side| {
            let tokens: Vec<TermId> = sentence.iter().map(|it| it[side]).collect::<Option<_>>()?;
            let parser = self.pairing.parser(start, side);
            let parse = parser.probe(&tokens, self.stuck_steps)?;
            outcomes[side] = parse.outcome;
            parser.is_sentence(&tokens, &parse).then_some(parse)
        });
        let only = |side: usize| match outcomes[1 - side] {
            // A larger `YYMAXDEPTH` could change that.
            Outcome::Exhausted => None,
            Outcome::Ambiguous(_) => Some(Difference::Ambiguity(side)),
            _ => Some(Difference::Acceptance(side)),
        };
        let parses = match parses {
            _ if self.stuck_steps.is_spent() => return None,
            [None, None] => return None,
            [Some(_), None] => return only(OLD),
            [None, Some(_)] => return only(NEW),
            [Some(old), Some(new)] => [old, new],
        };
        let merges = parses.each_ref().map(|parse| !parse.splits.merged_rules.is_empty());
        if merges[OLD] != merges[NEW] {
            return Some(Difference::Merging(if merges[OLD] { OLD } else { NEW }));
        }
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
        let speaker = difference.only_accepted_by().unwrap_or(OLD);
        let grammar = sides[speaker].grammar;
        let tokens = input.iter().filter_map(|token| token[speaker]);
        let sentence: Vec<String> =
            tokens.map(|token| grammar.terminals[token].name.clone()).collect();
        let readings = SIDES.map(|side| match &difference {
            Difference::Acceptance(_) | Difference::Ambiguity(_) if side == speaker => {
                "accepts it".to_owned()
            }
            Difference::Acceptance(_) => "rejects it".to_owned(),
            Difference::Ambiguity(_) => "finds it ambiguous".to_owned(),
            Difference::Merging(merger) if side == *merger => "merges several trees".to_owned(),
            Difference::Merging(_) => "keeps one tree".to_owned(),
            Difference::Grouping(phrases) => {
                format!("reads {}", bracketed(&sentence, &phrases[side]))
            }
            Difference::Rule(rules) => {
                format!("reduces {}", sides[side].grammar.rule_text(rules[side], None))
            }
        });
        let both = difference.only_accepted_by().is_none();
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
