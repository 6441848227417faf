//! The C back end: parsers that stand in for those of bison and byacc.

pub(super) mod actions;
pub(super) mod arrays;
pub(super) mod check;
mod direct;
pub(super) mod files;
pub(super) mod interface;
pub(super) mod parameters;
pub(super) mod recovery;
pub(super) mod settings;
pub(super) mod skeleton_names;
pub(super) mod symbols;
pub(super) mod tables;
pub(super) mod text;
pub(super) mod user_code;

use super::{Artifact, Backend, Input, Job, Role};
use crate::base::diagnostic::Diagnostics;
use crate::options::Engine;
use direct::Direct;
use files::Files;
use settings::Settings;
pub use settings::VARIABLES;
use symbols::Symbols;
use tables::Tables;

pub struct C;

impl Backend for C {
    fn check(&self, input: &Input<'_>, out: &mut Diagnostics) {
        check::check(input, &Settings::new(input, out), out);
    }

    fn emit(&self, job: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
        // `check` has reported whatever is wrong with the settings.
        let settings = Settings::new(&job.input, &mut Diagnostics::default());
        let symbols = Symbols::new(&job.input, &settings);
        let tables = Tables::new(job, &symbols);
        // These watch every token or every state, which coded states do not show.
        let is_watched = settings.lac || job.recovery.is_some() || tables.shows_state;
        let direct = (job.input.options.engine == Engine::Fast && !is_watched)
            .then(|| Direct::new(job.input.grammar, &tables, settings.locations))
            .flatten();
        let files = |name: &str| Files::new(job, &symbols, &tables, direct.as_ref(), name);
        let mut artifacts = vec![Artifact::new(Role::Parser, files(&job.names.parser).parser())];
        if let Some(name) = &job.names.interface {
            artifacts.push(Artifact::new(Role::Interface, files(name).header()));
        }
        if let Some(name) = &job.input.options.switches.externs_file {
            artifacts.push(Artifact::beside(name, files(name).externs()));
        }
        artifacts
    }
}
