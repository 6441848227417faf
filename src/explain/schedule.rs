//! Shares the budget among the conflicts by iterative deepening: each gets a brief search, and what
//! is left of the steps goes to those that are not solved yet.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::budget::{Progress, Settings, StepCounter};
use super::model::{Cause, Choice, Conflict};

/// All conflicts together may take this many budgets, and [`STEPS_PER_CONFLICT`] besides.
const BUDGETS_IN_ALL: usize = 12;
/// Enough for the usual example, so that a small budget still explains something.
const STEPS_PER_CONFLICT: usize = 2000;
const LEAST_STEPS: usize = 200_000;
/// Each round gives a conflict this many times the steps of the round before.
const GROWTH: usize = 5;
/// A smaller budget gives the searches for an example little more than they always get.
const LEAST_DEEPER_BUDGET: usize = 50_000;

/// What a longer search might still find, least important first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Shortfall {
    TokensNeeded,
    ReachedExample,
    Cause,
    Example,
}

struct Schedule<'a, F> {
    conflicts: &'a mut [Conflict],
    settings: &'a Settings<'a>,
    steps: StepCounter<'a>,
    search: F,
    /// The budget of each conflict's last search.
    budgets: Vec<Option<usize>>,
    /// The steps that are left for deepening a search out of turn.
    steps_out_of_turn: usize,
    /// The actions for which that has failed.
    given_up: FxHashSet<[Choice; 2]>,
}

/// Improves `conflicts`. `search` takes an index and a budget, and also returns the steps it took.
pub fn run(
    conflicts: &mut [Conflict],
    settings: &Settings<'_>,
    search: impl FnMut(usize, usize) -> (Conflict, usize),
) {
    let all: Vec<usize> = (0..conflicts.len()).collect();
    let total = settings.budget.saturating_mul(BUDGETS_IN_ALL);
    let total = total.saturating_add(STEPS_PER_CONFLICT * all.len()).max(LEAST_STEPS);
    // Conflicts that differ only in the token can reuse what the search found for the first of them.
    let (mut seen, mut firsts) = (FxHashSet::default(), all.clone());
    firsts.retain(|&index| seen.insert((conflicts[index].state, choices(&conflicts[index]))));

    let (steps, budgets) = (StepCounter::new(settings.cancel), vec![None; all.len()]);
    let (steps_out_of_turn, given_up) = (total / 4, FxHashSet::default());
    let mut schedule =
        Schedule { conflicts, settings, steps, search, budgets, steps_out_of_turn, given_up };
    if firsts.len() < all.len() {
        schedule.deepen(&firsts, total / 4);
    }
    schedule.deepen(&all, total);
}

fn choices(conflict: &Conflict) -> [Choice; 2] {
    conflict.readings.each_ref().map(|reading| reading.choice)
}

fn shortfall(conflict: &Conflict) -> Option<Shortfall> {
    let mut examples = conflict.readings.iter().flat_map(|reading| &reading.example);
    match conflict.cause {
        Cause::Method(_) if conflict.example().is_none() => Some(Shortfall::ReachedExample),
        _ if conflict.example().is_none() => Some(Shortfall::Example),
        Cause::Undecided => Some(Shortfall::Cause),
        _ if !examples.any(|example| example.reached) => Some(Shortfall::ReachedExample),
        Cause::Lookahead(None) => Some(Shortfall::TokensNeeded),
        _ => None,
    }
}

impl<F: FnMut(usize, usize) -> (Conflict, usize)> Schedule<'_, F> {
    /// Searches these conflicts in rounds, until the budget is whole or `deadline` has passed.
    fn deepen(&mut self, indices: &[usize], deadline: usize) {
        let whole = self.settings.budget;
        let mut budget = whole.min(self.steps.left_until(deadline) / 4 / indices.len());
        // The first round may take all steps. Later ones leave half, for a deeper round.
        self.round(indices, budget, deadline);
        while budget < whole {
            budget = budget.max(1).saturating_mul(GROWTH).min(whole);
            let share = self.steps.left_until(deadline) / if budget < whole { 2 } else { 1 };
            self.round(indices, budget, self.steps.deadline_in(share));
        }
    }

    fn round(&mut self, indices: &[usize], budget: usize, deadline: usize) {
        let unsolved = self.unsolved(indices, budget);
        for (done, &index) in unsolved.iter().enumerate() {
            (self.settings.progress)(Progress::Conflicts(done, unsolved.len()));
            if !self.steps.is_before(deadline) {
                return;
            }
            self.search(index, budget);
            self.insist_on_example(index, budget);
        }
    }

    /// Returns the steps that it took.
    fn search(&mut self, index: usize, budget: usize) -> usize {
        let (found, steps) = (self.search)(index, budget);
        self.steps.spend(steps);
        self.budgets[index] = Some(budget);
        if shortfall(&found) <= shortfall(&self.conflicts[index]) {
            self.conflicts[index] = found;
        }
        steps
    }

    /// Deepens at once a search that has found no example. The conflicts that follow would fail in
    /// the same way, and can reuse the context of this one's example.
    fn insist_on_example(&mut self, index: usize, mut budget: usize) {
        let (whole, choices) = (self.settings.budget, choices(&self.conflicts[index]));
        while shortfall(&self.conflicts[index]) == Some(Shortfall::Example)
            && !self.given_up.contains(&choices)
        {
            if budget == whole || self.steps_out_of_turn == 0 || self.steps.is_cancelled() {
                self.given_up.insert(choices);
                return;
            }
            budget = budget.saturating_mul(GROWTH).max(LEAST_DEEPER_BUDGET).min(whole);
            let steps = self.search(index, budget);
            self.steps_out_of_turn = self.steps_out_of_turn.saturating_sub(steps);
        }
    }

    /// The conflicts that `budget` may improve, those without an example first. Conflicts between the
    /// same two actions tend to fare alike, so each pair gets one turn before any gets two.
    fn unsolved(&self, indices: &[usize], budget: usize) -> Vec<usize> {
        let mut turns = FxHashMap::default();
        let untried = indices.iter().filter(|&&index| self.budgets[index] < Some(budget));
        let unsolved = untried.filter_map(|&index| {
            let conflict = &self.conflicts[index];
            let shortfall = shortfall(conflict)?;
            let turn = turns.entry((choices(conflict), shortfall)).and_modify(|turn| *turn += 1);
            Some((shortfall != Shortfall::Example, *turn.or_insert(0), Reverse(shortfall), index))
        });
        let mut unsolved: Vec<(bool, usize, _, _)> = unsolved.collect();
        unsolved.sort_unstable();
        unsolved.into_iter().map(|(.., index)| index).collect()
    }
}
