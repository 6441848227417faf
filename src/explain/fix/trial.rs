//! Looks for a sentence that an edit loses, by running both parsers on the same inputs. It serves
//! edits that regroup sentences on purpose, of which the proof says nothing.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::proof::same_symbols;
use crate::analysis::Built;
use crate::base::ids::{StateId, Symbol, TermId};
use crate::explain::budget::StepCounter;
use crate::explain::model::Example;
use crate::resolve::Action;
use crate::run::Parser;
use crate::run::sentences::Sampler;

/// One random sentence is tried for this many steps of the budget.
const STEPS_PER_SAMPLE: usize = 500;
const SAMPLE_LENGTH: usize = 30;
/// More reductions than this on one token are taken for the loop of a cyclic grammar.
const MOST_REDUCTIONS: usize = 200;

/// The stack of the old parser, then that of the new.
type Stacks = [Vec<StateId>; 2];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    Shifted,
    Accepted,
    Rejected,
}

struct Trial<'a, 'c> {
    parsers: [Parser<'a>; 2],
    to_new: &'a FxHashMap<Symbol, Symbol>,
    steps: &'a mut StepCounter<'c>,
    sentences: FxHashSet<Vec<TermId>>,
}

/// How many sentences both parsers accepted; `None` if the new one failed where the old went on.
/// Tries `examples`, random sentences, and breadth first all inputs that start at the beginning or
/// at the conflict of an example.
pub fn sentences_kept(
    old: &Built<'_>,
    new: &Built<'_>,
    examples: &[&Example],
    budget: usize,
    steps: &mut StepCounter<'_>,
) -> Option<usize> {
    let to_new = &same_symbols(old.grammar, new.grammar);
    let entries = &old.grammar.entries;
    let (share, mut kept) = (budget / entries.len(), 0);
    for (entry, start) in entries.iter().map(|entry| entry.symbol).enumerate() {
        let parsers = [old, new]
            .map(|built| Parser::new(built.grammar, built.rows, &built.options.profile, entry));
        let mut trial = Trial { parsers, to_new, steps, sentences: FxHashSet::default() };
        let examples = examples.iter().filter(|example| example.start == start);
        let samples = Sampler::new(parsers[0], 0, SAMPLE_LENGTH).take(share / STEPS_PER_SAMPLE);
        for mut sentence in examples.clone().map(|it| it.sentence.clone()).chain(samples) {
            sentence.push(parsers[0].end);
            trial.read(&mut trial.initial(), &sentence, 0)?;
        }
        let prefixes = examples.map(|example| &example.sentence[..example.position]);
        trial.extend([&[][..]].into_iter().chain(prefixes), share)?;
        kept += trial.sentences.len();
    }
    Some(kept)
}

impl Trial<'_, '_> {
    fn initial(&self) -> Stacks {
        self.parsers.map(|parser| vec![parser.initial_state])
    }

    /// Tries the inputs that start with one of `prefixes`, shortest first. Of those that lead to the
    /// same stacks, one is enough.
    fn extend<'p>(
        &mut self,
        prefixes: impl Iterator<Item = &'p [TermId]>,
        budget: usize,
    ) -> Option<()> {
        let (mut seen, mut queue) = (FxHashSet::default(), VecDeque::new());
        for prefix in prefixes {
            let mut stacks = self.initial();
            if self.read(&mut stacks, prefix, 0)? == Outcome::Shifted && seen.insert(stacks.clone())
            {
                queue.push_back((prefix.to_vec(), stacks));
            }
        }
        let (old, deadline) = (self.parsers[0], self.steps.deadline_in(budget));
        let tokens: Vec<TermId> = old.input_tokens().collect();
        while self.steps.is_before(deadline)
            && let Some((input, stacks)) = queue.pop_front()
        {
            let top = stacks[0][stacks[0].len() - 1];
            for &token in tokens.iter().filter(|&&token| old.action(top, token) != Action::Error) {
                let (longer, mut stacks) = ([&input[..], &[token]].concat(), stacks.clone());
                if self.read(&mut stacks, &longer, input.len())? == Outcome::Shifted
                    && seen.insert(stacks.clone())
                {
                    queue.push_back((longer, stacks));
                }
            }
        }
        Some(())
    }

    /// What the old parser makes of `input` from index `from` on; `None` if the new one does worse.
    fn read(&mut self, stacks: &mut Stacks, input: &[TermId], from: usize) -> Option<Outcome> {
        for &token in &input[from..] {
            let outcome = self.take(0, &mut stacks[0], token);
            if outcome == Outcome::Rejected {
                return Some(outcome);
            }
            let same = self.to_new.get(&Symbol::Term(token))?.as_term()?;
            if self.take(1, &mut stacks[1], same) != outcome {
                return None;
            } else if outcome == Outcome::Accepted {
                self.sentences.insert(input.to_vec());
                return Some(outcome);
            }
        }
        Some(Outcome::Shifted)
    }

    fn take(&mut self, side: usize, stack: &mut Vec<StateId>, token: TermId) -> Outcome {
        let parser = self.parsers[side];
        for _ in 0..MOST_REDUCTIONS + stack.len() {
            self.steps.spend(1);
            match parser.action(stack[stack.len() - 1], token) {
                Action::Shift(target) => {
                    stack.push(target);
                    return Outcome::Shifted;
                }
                Action::Reduce(rule) => {
                    stack.truncate(stack.len() - parser.grammar.rules[rule].rhs.len());
                    stack.push(parser.goto(stack[stack.len() - 1], rule));
                }
                Action::Accept if token == parser.end => return Outcome::Accepted,
                Action::Accept | Action::Error => break,
            }
        }
        Outcome::Rejected
    }
}
