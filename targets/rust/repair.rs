//! The search for the cheapest insertions and deletions after which parsing goes on: CPCT+, from
//! Diekmann and Tratt, "Don't Panic! Better, Fewer, Syntax Errors for LR Parsers" (2020).
//!
//! Attempts of one cost are shifted in turn, a token at a time, and those that meet are merged. The
//! one that gets furthest wins; of equals, that with the lowest stack, and then the first there.
//! If half the budget finds nothing, a narrow search inserts only tokens that finish open phrases.

extern crate alloc;

use self::alloc::vec::Vec;

use super::yy_planner::Edit;
use super::yy_trial::{ACCEPTED, Frame, REJECTED, Stack, Trial, View, part};

/// A repair must be followed by this many tokens that parse.
const PROOF: u8 = 4;
/// The search reads no more tokens than this.
const WINDOW: usize = 250;
/// Nor does it raise the stack by more than this: comparing high stacks takes long.
const GROWTH: usize = 1000;
const FIRST_BUCKETS: usize = 256;

#[derive(Clone, Copy)]
struct Attempt {
    stack: Stack,
    depth: usize,
    /// The index of the next token.
    at: usize,
    /// How many tokens have parsed since the last edit, up to [`PROOF`].
    kept: u8,
    /// What led here, and from which attempt.
    edit: Edit,
    parent: usize,
    hash: usize,
    /// The attempt before it in its bucket, plus 1.
    chain: usize,
}

#[derive(Default)]
pub struct Search {
    /// By rising cost.
    attempts: Vec<Attempt>,
    buckets: Vec<usize>,
    frames: Vec<Frame>,
    /// The first attempt of the current cost, and the first that has not been shifted.
    level: usize,
    cursor: usize,
    /// The best success, or 0.
    best: usize,
    steps: u32,
    is_narrow: bool,
}

fn is_spent(trial: &Trial<'_, impl View>) -> bool {
    trial.steps > trial.view.tables().budget / 2
}

impl Search {
    /// Returns false if it needs another token, and must then be called again. Otherwise `edits`
    /// has the repair from last to first, or is empty.
    pub fn run(&mut self, view: &impl View, edits: &mut Vec<Edit>) -> bool {
        let mut frames = core::mem::take(&mut self.frames);
        let mut trial = Trial::new(view, &mut frames);
        trial.steps = self.steps;
        if self.attempts.is_empty() {
            self.add(&trial, 0, Edit::Keep, view.depth() - 1, 0);
        }
        loop {
            if !self.shift_level(&mut trial) {
                (self.steps, self.frames) = (trial.steps, frames);
                return false;
            }
            if self.best != 0 || !self.edit_level(&mut trial) {
                break;
            }
        }
        let mut index = self.best;
        while index != 0 {
            let Attempt { edit, parent, .. } = self.attempts[index];
            if edit != Edit::Keep || !edits.is_empty() {
                edits.push(edit);
            }
            index = parent;
        }
        *self = Self { is_narrow: edits.is_empty() && !self.is_narrow, ..Self::default() };
        !self.is_narrow || self.run(view, edits)
    }

    /// Returns false if it needs another token.
    fn shift_level(&mut self, trial: &mut Trial<'_, impl View>) -> bool {
        while let Some(&Attempt { stack, depth, at, kept, .. }) = self.attempts.get(self.cursor) {
            let best = &self.attempts[self.best];
            let is_better = self.best == 0 || at > best.at || (at == best.at && depth < best.depth);
            if is_better && (kept == PROOF || stack == ACCEPTED) {
                self.best = self.cursor;
            }
            let unrivalled = self.best != 0 && self.best + 1 == self.attempts.len();
            if unrivalled || is_spent(trial) {
                break;
            }
            if stack != ACCEPTED && at < WINDOW {
                let Some(token) = trial.view.token(at) else { return false };
                self.extend(trial, self.cursor, Edit::Keep, token);
            }
            self.cursor += 1;
        }
        true
    }

    /// Makes the attempts of the next cost. Returns false if there are none, or too many.
    fn edit_level(&mut self, trial: &mut Trial<'_, impl View>) -> bool {
        let tables = trial.view.tables();
        let next = self.attempts.len();
        for parent in self.level..next {
            let Attempt { stack, at, edit, .. } = self.attempts[parent];
            if is_spent(trial) {
                return false;
            }
            if at < WINDOW && trial.view.token(at) != Some(tables.end) {
                self.add(trial, parent, Edit::Delete, stack, at + 1);
            }
            let tokens = match edit {
                // Inserting before the deletion comes to the same.
                Edit::Delete => &[],
                _ if self.is_narrow => closers(trial, stack),
                _ => tables.insertable,
            };
            for &token in tokens {
                if !is_spent(trial) {
                    self.extend(trial, parent, Edit::Insert(token), token);
                }
            }
        }
        self.level = next;
        next < self.attempts.len() && !is_spent(trial)
    }

    fn extend(&mut self, trial: &mut Trial<'_, impl View>, parent: usize, edit: Edit, token: u32) {
        let Attempt { stack, at, .. } = self.attempts[parent];
        let mark = trial.frames.len();
        let (stack, at) = (trial.advance(stack, token), at + usize::from(edit == Edit::Keep));
        if stack == REJECTED || !self.add(trial, parent, edit, stack, at) {
            trial.frames.truncate(mark);
        }
    }

    /// Returns false if an attempt that costs no more has been here, or the stack is too high.
    fn add(
        &mut self,
        trial: &Trial<'_, impl View>,
        parent: usize,
        edit: Edit,
        stack: Stack,
        at: usize,
    ) -> bool {
        let kept = match self.attempts.get(parent) {
            Some(parent) if edit == Edit::Keep => PROOF.min(parent.kept + 1),
            _ => 0,
        };
        let (mut hash, mut rest, mut depth) = (at * 8 + usize::from(kept), stack, 0);
        while (trial.view.depth()..ACCEPTED).contains(&rest) {
            hash = hash.wrapping_mul(1021).wrapping_add(trial.top(rest) as usize);
            (rest, depth) = (trial.below(rest), depth + 1);
        }
        hash = hash.wrapping_mul(1021).wrapping_add(rest);
        depth += if stack == ACCEPTED { 0 } else { rest + 1 };
        if depth > trial.view.depth() + GROWTH {
            return false;
        }
        if self.attempts.len() == self.buckets.len() {
            self.grow();
        }
        let bucket = hash & (self.buckets.len() - 1);
        let mut link = self.buckets[bucket];
        while link != 0 {
            let other = &self.attempts[link - 1];
            if (other.hash, other.at, other.kept) == (hash, at, kept)
                && same(trial, other.stack, stack)
            {
                return false;
            }
            link = other.chain;
        }
        let chain = core::mem::replace(&mut self.buckets[bucket], self.attempts.len() + 1);
        self.attempts.push(Attempt { stack, depth, at, kept, edit, parent, hash, chain });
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

/// Ends each phrase that can end here, and gives the tokens that go on with the next.
fn closers<'a>(trial: &mut Trial<'a, impl View>, mut stack: Stack) -> &'a [u32] {
    let tables = trial.view.tables();
    trial.begin();
    while stack < ACCEPTED {
        let state = trial.top(stack);
        match tables.completions[state as usize] {
            0 => return &tables.closers[part(tables.closer_starts, state)],
            rule => stack = trial.reduce(stack, rule),
        }
    }
    &[]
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
