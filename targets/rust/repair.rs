//! The search for the cheapest insertions and deletions after which parsing goes on: CPCT+, from
//! Diekmann and Tratt, "Don't Panic! Better, Fewer, Syntax Errors for LR Parsers" (2020).
//!
//! Attempts of one cost are shifted in turn, a token at a time, and those that meet are merged. The
//! one that gets furthest wins; of equals, that with the fewest edits, and then the lowest stack.
//! If half the budget finds nothing, a narrow search inserts only tokens that finish open phrases.
//!
//! An attempt may pass several errors. Only the edits for the first are made, so that the parser
//! meets and reports each of the others.

extern crate alloc;

use self::alloc::vec::Vec;

use super::yy_trial::{ACCEPTED, Edit, Memory, REJECTED, Stack, Trial, View};

/// An attempt succeeds once this many tokens have parsed in a row, or this many between its edits.
const KEPT_IN_A_ROW: usize = 6;
const KEPT_IN_ALL: usize = 8;
/// If none succeeds, the best will do if it has parsed this many: in the wide and the narrow search.
const KEPT_AT_LEAST: [usize; 2] = [6, 4];
/// After this many tokens that parse, a wrong token is another error.
const SEPARATING_TOKENS: usize = 3;
/// The search reads no more tokens than this.
const WINDOW: usize = 250;
/// Nor does it raise the stack by more than this: comparing high stacks takes long.
const GROWTH: usize = 1000;
const FIRST_BUCKETS: usize = 256;

/// Attempts that agree in `stack`, `at` and `kept` have the same future, and are merged.
#[derive(Clone, Copy)]
struct Attempt {
    stack: Stack,
    depth: usize,
    /// The index of the next token.
    at: usize,
    /// How many tokens have parsed since the last edit, up to [`KEPT_IN_A_ROW`].
    kept: usize,
    history: History,
    hash: usize,
    /// The attempt before it in its bucket, plus 1.
    chain: usize,
}

/// How an attempt came about. Of two that are merged, the one with fewer changes stays, and then
/// that with the lower heights.
#[derive(Clone, Copy)]
struct History {
    /// The step that led here, and from which attempt.
    edit: Edit,
    parent: usize,
    /// The latest step that was not [`Edit::Keep`].
    last_change: Edit,
    changes: usize,
    all_kept: usize,
    /// The sum of the stack's heights after each token of the input. It is lowest where phrases
    /// end soonest.
    heights: usize,
}

const NO_HISTORY: History = History {
    edit: Edit::Keep,
    parent: 0,
    last_change: Edit::Keep,
    changes: 0,
    all_kept: 0,
    heights: 0,
};

impl Attempt {
    fn is_ahead_of(&self, other: &Self) -> bool {
        (other.at, self.history.changes, self.depth) < (self.at, other.history.changes, other.depth)
    }

    /// Whether the next token or the one after it is wrong without `edit`, and deserves a report.
    fn meets_another_error(&self, trial: &mut Trial<'_, impl View>, edit: Edit) -> bool {
        let repeats = edit == self.history.last_change && edit != Edit::Delete;
        let mut stack = self.stack;
        for ahead in 0..2 {
            if self.kept == 0 || stack == ACCEPTED || self.at + ahead >= WINDOW {
                break;
            }
            let Some(token) = trial.view.token(self.at + ahead) else { break };
            stack = trial.advance(stack, token);
            if stack == REJECTED {
                return self.kept + ahead >= SEPARATING_TOKENS || (repeats && ahead == 0);
            }
        }
        false
    }
}

#[derive(Default)]
pub struct Search {
    /// By rising cost.
    attempts: Vec<Attempt>,
    buckets: Vec<usize>,
    /// The first attempt of the current cost, and the first that has not been shifted.
    level: usize,
    cursor: usize,
    cost: usize,
    /// The best success, and the first attempt of those that have parsed most; or 0.
    best: usize,
    runner_up: usize,
    steps: u32,
    is_narrow: bool,
}

fn is_spent(trial: &Trial<'_, impl View>) -> bool {
    trial.steps > trial.view.tables().budget / 2
}

impl Search {
    /// Returns false if it needs another token, and must then be called again. Otherwise `edits`
    /// has the repair from last to first, or is empty.
    pub fn run(&mut self, view: &impl View, memory: &mut Memory, edits: &mut Vec<Edit>) -> bool {
        let mut trial = Trial::new(view, memory);
        trial.steps = self.steps;
        if self.attempts.is_empty() {
            trial.memory.frames.clear();
            self.add(&trial, view.depth() - 1, 0, 0, NO_HISTORY);
        }
        loop {
            if !self.shift_level(&mut trial) {
                self.steps = trial.steps;
                return false;
            }
            if self.best != 0 || !self.edit_level(&mut trial) {
                break;
            }
        }
        let enough = KEPT_AT_LEAST[usize::from(self.is_narrow)];
        if self.best == 0 && self.attempts[self.runner_up].history.all_kept >= enough {
            self.best = self.runner_up;
        }
        self.collect_edits(&mut trial, edits);
        let (mut attempts, is_narrow) = (core::mem::take(&mut self.attempts), self.is_narrow);
        attempts.clear();
        *self = Self { attempts, is_narrow: edits.is_empty() && !is_narrow, ..Self::default() };
        !self.is_narrow || self.run(view, memory, edits)
    }

    /// Takes those of the best attempt that come before its second error.
    fn collect_edits(&self, trial: &mut Trial<'_, impl View>, edits: &mut Vec<Edit>) {
        let mut index = self.best;
        while index != 0 {
            let History { edit, parent, .. } = self.attempts[index].history;
            if edit != Edit::Keep && self.attempts[parent].meets_another_error(trial, edit) {
                edits.clear();
            } else if edit != Edit::Keep || !edits.is_empty() {
                edits.push(edit);
            }
            index = parent;
        }
    }

    /// Returns false if it needs another token.
    fn shift_level(&mut self, trial: &mut Trial<'_, impl View>) -> bool {
        while let Some(&attempt) = self.attempts.get(self.cursor) {
            let Attempt { stack, at, kept, history, .. } = attempt;
            let succeeds = stack == ACCEPTED
                || kept == KEPT_IN_A_ROW
                || (kept > 0 && history.all_kept >= KEPT_IN_ALL);
            if succeeds && (self.best == 0 || attempt.is_ahead_of(&self.attempts[self.best])) {
                self.best = self.cursor;
            }
            if history.all_kept > self.attempts[self.runner_up].history.all_kept {
                self.runner_up = self.cursor;
            }
            let unrivalled = self.best != 0 && self.best + 1 == self.attempts.len();
            if unrivalled || is_spent(trial) {
                break;
            }
            if stack != ACCEPTED && at < WINDOW {
                let Some(token) = trial.view.token(at) else { return false };
                let is_wrong = !self.extend(trial, self.cursor, Edit::Keep, token);
                // A token that is left out again and again, as `;` may be, costs only once.
                let may_repeat = is_wrong && self.best == 0 && self.cost == 1 && kept > 1;
                if let (true, Edit::Insert(token)) = (may_repeat, history.last_change) {
                    self.extend(trial, self.cursor, history.last_change, token);
                }
            }
            self.cursor += 1;
        }
        true
    }

    /// Makes the attempts of the next cost. Returns false if there are none, or too many.
    fn edit_level(&mut self, trial: &mut Trial<'_, impl View>) -> bool {
        let tables = trial.view.tables();
        let parents = self.level..self.attempts.len();
        (self.level, self.cost) = (parents.end, self.cost + 1);
        for parent in parents {
            let Attempt { stack, at, history, .. } = self.attempts[parent];
            if is_spent(trial) {
                return false;
            }
            if at < WINDOW && trial.view.token(at) != Some(tables.end) {
                self.add_child(trial, parent, Edit::Delete, stack);
            }
            let tokens = match history.edit {
                // Inserting before the deletion comes to the same.
                Edit::Delete => &[],
                _ if self.is_narrow => trial.closers(stack),
                _ => tables.insertable,
            };
            let state = trial.top(stack);
            for &token in tokens {
                if is_spent(trial) || token == tables.end {
                    continue;
                }
                // Most tokens fail at once.
                if trial.view.action(state, token) == 0 {
                    trial.steps += 1;
                } else {
                    self.extend(trial, parent, Edit::Insert(token), token);
                }
            }
        }
        self.level < self.attempts.len() && !is_spent(trial)
    }

    /// Returns false if the token cannot follow.
    fn extend(
        &mut self,
        trial: &mut Trial<'_, impl View>,
        parent: usize,
        edit: Edit,
        token: u32,
    ) -> bool {
        let mark = trial.memory.frames.len();
        let stack = trial.advance(self.attempts[parent].stack, token);
        if stack == REJECTED || !self.add_child(trial, parent, edit, stack) {
            trial.memory.frames.truncate(mark);
        }
        stack != REJECTED
    }

    fn add_child(
        &mut self,
        trial: &Trial<'_, impl View>,
        parent: usize,
        edit: Edit,
        stack: Stack,
    ) -> bool {
        let Attempt { at, kept, history, .. } = self.attempts[parent];
        let at = at + usize::from(!matches!(edit, Edit::Insert(_)));
        let history = History { edit, parent, ..history };
        if edit == Edit::Keep {
            let history = History { all_kept: history.all_kept + 1, ..history };
            self.add(trial, stack, at, KEPT_IN_A_ROW.min(kept + 1), history)
        } else {
            let history = History { last_change: edit, changes: history.changes + 1, ..history };
            self.add(trial, stack, at, 0, history)
        }
    }

    /// Returns false if an attempt that costs no more has been here, or the stack is too high.
    fn add(
        &mut self,
        trial: &Trial<'_, impl View>,
        stack: Stack,
        at: usize,
        kept: usize,
        mut history: History,
    ) -> bool {
        let (mut hash, mut rest, mut depth) = (at * 8 + kept, stack, 0);
        while (trial.view.depth()..ACCEPTED).contains(&rest) {
            hash = hash.wrapping_mul(1021).wrapping_add(trial.top(rest) as usize);
            (rest, depth) = (trial.below(rest), depth + 1);
        }
        hash = hash.wrapping_mul(1021).wrapping_add(rest);
        depth += if stack == ACCEPTED { 0 } else { rest + 1 };
        if depth > trial.view.depth() + GROWTH {
            return false;
        }
        if !matches!(history.edit, Edit::Insert(_)) && stack != ACCEPTED {
            history.heights += (depth + GROWTH).saturating_sub(trial.view.depth());
        }
        if self.attempts.len() == self.buckets.len() {
            self.grow();
        }
        let bucket = hash & (self.buckets.len() - 1);
        let mut link = self.buckets[bucket];
        while link != 0 {
            let other = &mut self.attempts[link - 1];
            if (other.hash, other.at, other.kept) == (hash, at, kept)
                && same(trial, other.stack, stack)
            {
                let rank = |history: History| (history.changes, history.heights);
                if link > self.level && rank(history) < rank(other.history) {
                    other.history = history;
                }
                return false;
            }
            link = other.chain;
        }
        let chain = core::mem::replace(&mut self.buckets[bucket], self.attempts.len() + 1);
        self.attempts.push(Attempt { stack, depth, at, kept, history, hash, chain });
        true
    }

    fn grow(&mut self) {
        let count = FIRST_BUCKETS.max(self.buckets.len() * 4);
        self.buckets = alloc::vec![0; count];
        for (index, attempt) in self.attempts.iter_mut().enumerate() {
            attempt.chain =
                core::mem::replace(&mut self.buckets[attempt.hash & (count - 1)], index + 1);
        }
    }
}

fn same(trial: &Trial<'_, impl View>, mut one: Stack, mut other: Stack) -> bool {
    let made_up = trial.view.depth()..ACCEPTED;
    while one != other {
        if !made_up.contains(&one)
            || !made_up.contains(&other)
            || trial.top(one) != trial.top(other)
        {
            return false;
        }
        (one, other) = (trial.below(one), trial.below(other));
    }
    true
}
