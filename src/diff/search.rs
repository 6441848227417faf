//! Settles whether a sentence is lost, gained or regrouped: by finding one, or by a proof.
//!
//! The cheap means come first: sentences through the states that disagree, then the proofs, then all
//! short inputs, then sentences that cover every rule, and last random ones.

use super::automata::{Mismatch, Walk};
use super::pairing::{Pairing, SIDES};
use super::witness::{Judge, Kind, Witness};
use super::{glr, inclusion};
use crate::base::ids::{Symbol, TermId};
use crate::grammar::shortest::Shortest;
use crate::run::completion::{LONGEST_SENTENCE, complete};
use crate::run::inputs::{Inputs, Recogniser, Token};
use crate::run::sentences::Sampler;
use crate::run::{StuckStepBudget, cover};

/// The length of the random sentences.
const SAMPLE_LENGTH: usize = 40;
/// Longer sentences are shown as they were found.
const LONGEST_SHRUNK: usize = 150;
/// What one sentence of the budget is worth to the search of short inputs.
const MOVES_PER_SENTENCE: usize = 100;
/// That search starts again from this many of the places where the automata disagree.
const MOST_PREFIXES: usize = 20;

/// What has to be the same.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    /// The sentences, and the tree of each.
    Trees,
    /// Only the sentences.
    Language,
}

#[derive(Clone, Copy)]
pub struct Question {
    pub scope: Scope,
    /// How many sentences to try.
    pub budget: usize,
}

impl Question {
    pub const USUAL: Self = Self { scope: Scope::Trees, budget: 2000 };
}

#[derive(Default)]
pub struct Findings {
    /// At most one of each kind: lost, gained, regrouped.
    pub witnesses: Vec<Witness>,
    /// For each parser, whether it is proved that the other accepts all its sentences.
    pub is_included: [bool; 2],
    pub sentences_tried: usize,
    /// No input of up to this many tokens is lost or gained, but for the kinds that have a witness.
    pub searched_length: Option<usize>,
}

/// A sentence, with the index of its start symbol in the pairing.
type Candidate = (usize, Vec<Token>);

struct Search<'a> {
    pairing: &'a Pairing<'a>,
    question: Question,
    judge: Judge<'a>,
    /// The shortest of each [`Kind`] so far.
    best: [Option<Candidate>; 3],
    findings: Findings,
}

pub fn run(pairing: &Pairing<'_>, walk: &Walk, question: Question) -> Findings {
    if walk.mismatches.is_empty() {
        return Findings { is_included: [true; 2], ..Findings::default() };
    }
    let (judge, findings) =
        (Judge { pairing, stuck_steps: &StuckStepBudget::default() }, Findings::default());
    let mut search = Search { pairing, question, judge, best: Default::default(), findings };
    let shortest = pairing.sides.map(|side| Shortest::new(side.grammar));
    let mut prefixes = Vec::new();
    for mismatch in walk.mismatches.iter().take(question.budget.div_ceil(4)) {
        for side in SIDES {
            let (start, prefix) = search.try_mismatch(walk, mismatch, side, &shortest[side]);
            let prefix = prefix.and_then(|prefix| search.as_input(side, prefix));
            prefixes
                .extend(prefix.map(|prefix| (start, prefix)).filter(|it| !prefixes.contains(it)));
        }
    }
    for side in SIDES {
        if search.wants(side) && !glr::either_splits(pairing) {
            search.findings.is_included[side] = inclusion::proves(pairing, side);
        }
    }
    prefixes.truncate(MOST_PREFIXES);
    search.try_short_inputs(&shortest, &prefixes);

    let runs = || (0..pairing.starts.len()).flat_map(|start| SIDES.map(|side| (start, side)));
    for (start, side) in runs() {
        if search.goes_on(side) {
            search.try_all(start, side, cover(pairing.parser(start, side), 0).sentences);
        }
    }
    let share = search.sentences_left().div_ceil(runs().count().max(1));
    for (start, side) in runs() {
        if search.goes_on(side) {
            let sampler = Sampler::new(pairing.parser(start, side), 0, SAMPLE_LENGTH);
            search.try_all(start, side, sampler.take(share));
        }
    }
    for kind in Kind::ALL {
        search.shrink(kind);
    }
    let best = search.best.iter().flatten();
    let witnesses = best.filter_map(|(start, sentence)| Judge::witness(pairing, *start, sentence));
    Findings { witnesses: witnesses.collect(), ..search.findings }
}

impl Search<'_> {
    /// Whether it is still open that `side` has a sentence which the other lacks.
    fn wants(&self, side: usize) -> bool {
        self.best[Kind::only_in(side) as usize].is_none() && !self.findings.is_included[side]
    }

    /// Whether more sentences of `side` are worth trying. Regrouping alone is looked for only while
    /// nothing tells the parsers apart.
    fn goes_on(&self, side: usize) -> bool {
        let wants_any =
            self.question.scope == Scope::Trees && self.best.iter().all(Option::is_none);
        (wants_any || self.wants(side))
            && self.sentences_left() > 0
            && !self.judge.stuck_steps.is_spent()
    }

    fn sentences_left(&self) -> usize {
        self.question.budget - self.findings.sentences_tried
    }

    /// Tries a short sentence of `side` that meets the mismatch. Returns its start symbol, and its
    /// tokens before the mismatch.
    fn try_mismatch(
        &mut self,
        walk: &Walk,
        mismatch: &Mismatch,
        side: usize,
        shortest: &Shortest,
    ) -> (usize, Option<Vec<TermId>>) {
        let (start, path) = walk.path(mismatch);
        let parser = self.pairing.parser(start, side);
        let symbols: Vec<Symbol> = path.iter().map(|symbols| symbols[side]).collect();
        let prefix = shortest.sentence(parser.grammar, &symbols, LONGEST_SENTENCE);
        let sentence = prefix.clone().zip(mismatch.token[side]).and_then(|(mut tokens, next)| {
            if next != parser.end {
                tokens.push(next);
                let stack = Recogniser::new(parser, self.judge.stuck_steps)
                    .read(tokens.iter().copied().map(Some));
                tokens.extend(complete(&parser, shortest, &stack)?);
            }
            Some(tokens)
        });
        self.try_all(start, side, sentence);
        (start, prefix)
    }

    /// Half of the moves go to the inputs from the start, and half to those after `prefixes`.
    fn try_short_inputs(&mut self, shortest: &[Shortest; 2], prefixes: &[Candidate]) {
        let pairing = self.pairing;
        let moves = self.question.budget.saturating_mul(MOVES_PER_SENTENCE) / 2;
        let mut explore = |start: usize, prefix: &[Token], moves: usize| {
            let inputs = Inputs {
                parsers: SIDES.map(|side| pairing.parser(start, side)),
                shortest: shortest.each_ref(),
                tokens: pairing.input_tokens(),
                stuck_steps: self.judge.stuck_steps,
            };
            let wanted = SIDES.map(|side| self.wants(side));
            inputs.search(prefix, moves, wanted, |side, sentence| {
                self.keep_if_shorter(start, sentence);
                self.wants(side)
            })
        };
        let starts = pairing.starts.len();
        let unreached = (0..starts).filter_map(|start| explore(start, &[], moves / starts)).min();
        for (start, prefix) in prefixes {
            explore(*start, prefix, moves / prefixes.len());
        }
        match unreached {
            // That search follows only the first action of a conflict.
            _ if self.judge.stuck_steps.is_spent() || glr::either_splits(pairing) => {}
            Some(length) => self.findings.searched_length = length.checked_sub(1),
            // Every pair of stacks has been seen, which is a proof too.
            None => {
                for side in SIDES {
                    self.findings.is_included[side] |= self.wants(side);
                }
            }
        }
    }

    /// `None` if no lexer would return these tokens.
    fn as_input(&self, side: usize, mut tokens: Vec<TermId>) -> Option<Vec<Token>> {
        let own = self.pairing.sides[side];
        while tokens.pop_if(|last| own.is_end(*last)).is_some() {}
        let is_input = |token: &TermId| *token != TermId::ERROR && !own.is_end(*token);
        let shared = |token| Some(token).filter(is_input).map(|it| self.pairing.token(side, it));
        tokens.into_iter().map(shared).collect()
    }

    fn try_all(&mut self, start: usize, side: usize, all: impl IntoIterator<Item = Vec<TermId>>) {
        for sentence in all.into_iter().take(self.sentences_left()) {
            self.findings.sentences_tried += 1;
            if let Some(sentence) = self.as_input(side, sentence) {
                self.keep_if_shorter(start, sentence);
            }
        }
    }

    /// Keeps a sentence that tells the parsers apart, if it is the shortest of its kind.
    fn keep_if_shorter(&mut self, start: usize, sentence: Vec<Token>) -> Option<Kind> {
        let kind = self.judge.kind(start, &sentence)?;
        let best = &mut self.best[kind as usize];
        let is_asked = kind != Kind::Regrouped || self.question.scope == Scope::Trees;
        let is_kept = is_asked && best.as_ref().is_none_or(|(_, best)| sentence.len() < best.len());
        is_kept.then(|| *best = Some((start, sentence))).map(|()| kind)
    }

    /// Cuts out runs of tokens for as long as the parsers still differ in this way.
    fn shrink(&mut self, kind: Kind) {
        const LONGEST_CUT: usize = 8;
        while let Some((start, sentence)) = self.best[kind as usize].clone()
            && sentence.len() <= LONGEST_SHRUNK
        {
            let lengths = (1..=LONGEST_CUT.min(sentence.len())).rev();
            let cuts = lengths
                .flat_map(|length| (length..=sentence.len()).map(move |end| end - length..end));
            let mut shorter =
                cuts.map(|cut| [&sentence[..cut.start], &sentence[cut.end..]].concat());
            if !shorter.any(|shorter| self.keep_if_shorter(start, shorter) == Some(kind)) {
                break;
            }
        }
    }
}
