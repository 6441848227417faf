//! Cuts a failing trial down to what a person can read.

use std::slice;

use super::model::{Rule, Symbol, Trial};
use super::runner::Comparison;

/// Each attempt builds the grammar again, which is too slow for big ones.
const MAX_RULES: usize = 60;

pub fn smallest_example(comparison: &Comparison, failing: &Trial) -> String {
    if failing.grammar.rules.len() > MAX_RULES {
        return format!("{} is too big to shrink; YAKKA_KEEP=1 keeps its files", failing.name);
    }
    let mut shrinker = Shrinker { comparison, trial: failing.clone(), fault: String::new() };
    shrinker.attempt(|_| {});
    shrinker.shrink();
    let Shrinker { trial, fault, .. } = shrinker;
    let sentences: String =
        trial.sentences.iter().map(|sentence| format!("{sentence:?}\n")).collect();
    format!("{}, shrunk:\n{}\n{sentences}{fault}\n", trial.name, comparison.ours[0].source(&trial))
}

struct Shrinker<'a> {
    comparison: &'a Comparison<'a>,
    trial: Trial,
    fault: String,
}

impl Shrinker<'_> {
    fn shrink(&mut self) {
        while self.trial.sentences.len() > 1 {
            let half = self.trial.sentences.len() / 2;
            if !self.attempt(|trial| trial.sentences.truncate(half))
                && !self.attempt(|trial| drop(trial.sentences.drain(..half)))
            {
                break;
            }
        }
        for index in (0..self.trial.grammar.rules.len()).rev() {
            let rules = &self.trial.grammar.rules;
            let Rule { lhs, action, .. } = rules[index];
            if rules.iter().filter(|rule| rule.lhs == lhs).count() > 1 {
                self.attempt(|trial| drop(trial.grammar.rules.remove(index)));
            } else if action.is_some() {
                self.attempt(|trial| trial.grammar.rules[index].rhs = vec![Symbol::Token(0)]);
            }
        }
        for index in (0..self.trial.grammar.features.len()).rev() {
            self.attempt(|trial| _ = trial.grammar.features.remove(index));
        }
    }

    /// Keeps the change if the sides still differ.
    fn attempt(&mut self, change: impl FnOnce(&mut Trial)) -> bool {
        let mut smaller = self.trial.clone();
        change(&mut smaller);
        if !smaller.grammar.is_usable() {
            return false;
        }
        let Some(fault) = self.comparison.judge(slice::from_ref(&smaller)).remove(0).fault else {
            return false;
        };
        (self.trial, self.fault) = (smaller, fault);
        true
    }
}
