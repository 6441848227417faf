//! How much work an explanation may take. Work is counted in steps and not in time, so that the
//! result is the same on every machine.

use std::sync::atomic::{AtomicBool, Ordering};

pub const DEFAULT_BUDGET: usize = 300_000;

pub struct Settings<'a> {
    /// The steps for one conflict. Every other limit is a multiple of it.
    pub budget: usize,
    /// Another thread sets this to end all searches. The explanation still lists every conflict,
    /// but lacks the examples and fixes that were not found by then.
    pub cancel: &'a AtomicBool,
    pub progress: &'a dyn Fn(Progress),
}

/// How many are done, of how many.
#[derive(Clone, Copy)]
pub enum Progress {
    Conflicts(usize, usize),
    Fixes(usize, usize),
}

impl Default for Settings<'_> {
    fn default() -> Self {
        static NEVER_SET: AtomicBool = AtomicBool::new(false);
        Self { budget: DEFAULT_BUDGET, cancel: &NEVER_SET, progress: &|_| {} }
    }
}

/// Counts the steps of all searches of one kind. A deadline is a count at which a search stops.
pub struct StepCounter<'a> {
    steps: usize,
    cancel: &'a AtomicBool,
}

impl<'a> StepCounter<'a> {
    pub fn new(cancel: &'a AtomicBool) -> Self {
        Self { steps: 0, cancel }
    }

    pub fn spend(&mut self, steps: usize) {
        self.steps = self.steps.saturating_add(steps);
    }

    pub fn spent(&self) -> usize {
        self.steps
    }

    pub fn deadline_in(&self, steps: usize) -> usize {
        self.steps.saturating_add(steps)
    }

    pub fn is_cancelled(&self) -> bool {
        self.cancel.load(Ordering::Relaxed)
    }

    /// Cancelling makes every deadline pass.
    pub fn left_until(&self, deadline: usize) -> usize {
        if self.is_cancelled() { 0 } else { deadline.saturating_sub(self.steps) }
    }

    pub fn is_before(&self, deadline: usize) -> bool {
        self.left_until(deadline) > 0
    }
}
