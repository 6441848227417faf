//! The many parses of a search.

use std::cell::Cell;

use super::interpret::Recovery;
use super::parse::{Outcome, Parse};
use super::parser::Parser;
use super::splits::MOST_ENTRIES;
use crate::base::ids::TermId;
use crate::tables::loops::MOST_IDLE_STEPS;

/// What an entry of a split costs, in steps of a parse that has not split.
const STEPS_PER_ENTRY: usize = 10;

/// Counts steps wasted in looping parses, so that a search of a cyclic grammar ends.
#[derive(Default)]
pub struct StuckStepBudget(Cell<usize>);

impl StuckStepBudget {
    pub(super) fn spend(&self, steps: usize) {
        self.0.set(self.0.get() + steps);
    }

    pub fn is_spent(&self) -> bool {
        self.0.get() > 2 * MOST_IDLE_STEPS
    }
}

impl Parser<'_> {
    /// One of the many parses of a search. `None` once too many of those have got stuck.
    pub fn probe(&self, input: &[TermId], budget: &StuckStepBudget) -> Option<Parse> {
        let parse = (!budget.is_spent()).then(|| self.parse(input, Recovery::None))?;
        if parse.outcome == Outcome::Stuck {
            budget.spend(parse.steps.len());
        } else if parse.outcome == Outcome::Exhausted {
            budget.spend(MOST_ENTRIES * STEPS_PER_ENTRY);
        }
        Some(parse)
    }

    /// The parse, if a probe shows that `input` is a sentence: accepted whole, with no error.
    pub fn parse_sentence(&self, input: &[TermId], budget: &StuckStepBudget) -> Option<Parse> {
        self.probe(input, budget).filter(|parse| self.is_sentence(input, parse))
    }

    pub fn is_sentence(&self, input: &[TermId], probed: &Parse) -> bool {
        matches!(probed.outcome, Outcome::Accepted(_)) && self.unread(input, probed) == 0
    }

    /// How many tokens the parse left, not counting a last one that only spells out the end.
    pub fn unread(&self, input: &[TermId], parse: &Parse) -> usize {
        let rest = &input[parse.consumed..];
        rest.strip_suffix(&[self.end]).unwrap_or(rest).len()
    }
}
