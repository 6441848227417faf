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
use files::Files;
use settings::Settings;

pub struct C;

impl Backend for C {
    fn check(&self, input: &Input<'_>, out: &mut Diagnostics) {
        check::check(input, &Settings::new(input, out), out);
    }

    fn emit(&self, job: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
        // `check` has reported whatever is wrong with the settings.
        let settings = Settings::new(&job.input, &mut Diagnostics::default());
        let tables = tables::Tables::new(job, &settings);
        let files = Files::new(job, &settings, &tables, &job.names.parser);
        let mut artifacts = vec![Artifact::new(Role::Parser, files.parser())];
        if let Some(name) = &job.names.interface {
            let header = Files::new(job, &settings, &tables, name).header();
            artifacts.push(Artifact::new(Role::Interface, header));
        }
        artifacts
    }
}
