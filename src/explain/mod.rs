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

use crate::base::source::Source;
use crate::options::Request;
use crate::pipeline::Specification;
use crate::tables::Rows;

/// A grammar with its tables.
#[derive(Clone, Copy)]
pub struct Subject<'a> {
    pub source: &'a Source,
    /// What it was read with. Edited copies are read with the same.
    pub request: &'a Request,
    pub specification: &'a Specification,
    pub rows: &'a Rows,
}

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

pub fn explain(subject: &Subject<'_>, settings: &Settings<'_>) -> Explanation {
    let conflicts = diagnose::all(subject, settings);
    let mut groups = group::by_cause(subject, &conflicts);
    fix::propose(subject, settings, &conflicts, &mut groups);
    Explanation { conflicts, groups }
}
