//! The C back end: parsers that stand in for those of bison and byacc.

mod actions;
mod check;
mod direct;
mod files;
mod interface;
mod parameters;
mod recovery;
mod settings;
mod symbols;
mod tables;
mod text;
mod user_code;

use super::{Artifact, Backend, Input, Job, Role};
use crate::base::diagnostic::Diagnostics;
use crate::options::Engine;
use direct::Direct;
use files::Files;
use settings::Settings;
pub use settings::VARIABLES;
pub use text::can_include;

pub struct C;

impl Backend for C {
    fn check(&self, input: &Input<'_>, out: &mut Diagnostics) {
        check::check(input, &Settings::new(input, out), out);
    }

    fn emit(&self, job: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
        // `check` has reported whatever is wrong with the settings.
        let settings = Settings::new(&job.input, &mut Diagnostics::default());
        let tables = tables::Tables::new(job, &settings);
        // Lookahead correction and the opt-in kinds of recovery watch every token.
        let is_watched = settings.lac || job.recovery.is_some();
        let direct = (job.input.options.engine == Engine::Fast && !is_watched)
            .then(|| Direct::new(job.input.grammar, &tables, settings.locations))
            .flatten();
        let files = |name: &str| Files::new(job, &settings, &tables, direct.as_ref(), name);
        let mut artifacts = vec![Artifact::new(Role::Parser, files(&job.names.parser).parser())];
        if let Some(name) = &job.names.interface {
            artifacts.push(Artifact::new(Role::Interface, files(name).header()));
        }
        artifacts
    }
}
