//! Says which constructions a grammar suits, and why it has the conflicts that it has.

mod classify;
mod conflicts;
mod diagnose;
mod fix;
mod group;
mod model;
mod replay;
mod search;
pub mod show;

pub use classify::Classification;
pub use model::*;

use crate::analysis::Built;

pub struct Settings<'a> {
    /// The steps that the search for an ambiguity may take, for one conflict.
    pub budget: usize,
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
        Self { budget: 300_000, progress: &|_| {} }
    }
}

pub fn explain(built: &Built<'_>, settings: &Settings<'_>) -> Explanation {
    let conflicts = diagnose::all(built, settings);
    let mut groups = group::by_cause(built, &conflicts);
    fix::propose(built, settings, &conflicts, &mut groups);
    Explanation { conflicts, groups }
}
