//! The C++ back end: parsers that stand in for those of bison's `lalr1.cc`.
//!
//! The settings, the names of symbols, the tables and the planner for recovery are the C back end's.

mod actions;
pub(super) mod check;
pub(super) mod files;
mod interface;
pub(super) mod settings;
pub(super) mod skeleton_names;
mod variants;

use super::c::symbols::Symbols;
use super::c::tables::Tables;
use super::{Artifact, Backend, Input, Job};
use crate::base::diagnostic::Diagnostics;
use files::Files;
use settings::Settings;
pub use settings::VARIABLES;

pub struct Cpp;

impl Backend for Cpp {
    fn check(&self, input: &Input<'_>, out: &mut Diagnostics) {
        check::check(input, &Settings::new(input, out), out);
    }

    fn emit(&self, job: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
        // `check` has reported whatever is wrong with the settings.
        let settings = Settings::new(&job.input, &mut Diagnostics::default());
        let symbols = Symbols::new(&job.input, &settings.c);
        let tables = Tables::new(job, &symbols);
        let files = |name: &str| Files::new(job, &settings, &symbols, &tables, name);
        let parser = files(&job.names.parser);
        let mut artifacts = vec![parser.parser()];
        artifacts.extend(job.names.interface.iter().map(|name| files(name).header()));
        artifacts.extend(parser.side_headers());
        artifacts
    }
}
