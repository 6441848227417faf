//! The back end for Menhir's dialect.

mod actions;
mod check;
mod interface;
mod parser;
pub mod settings;
mod types;

use super::interface::start_types;
use crate::base::diagnostic::Diagnostics;
use crate::emit::{Artifact, Backend, Input, Job, Role};
use settings::Settings;

pub struct Menhir;

impl Backend for Menhir {
    fn check(&self, input: &Input<'_>, out: &mut Diagnostics) {
        check::check(input, out);
    }

    fn emit(&self, job: &Job<'_>, out: &mut Diagnostics) -> Vec<Artifact> {
        let settings = Settings::new(job.input.options, out);
        let types = start_types(job.input.grammar);
        let interface = job.names.interface.as_deref().map(|name| {
            Artifact::new(Role::Interface, interface::file(&job.input, &settings, &types, name))
        });
        [Artifact::new(Role::Parser, parser::parser(job, &settings))]
            .into_iter()
            .chain(interface)
            .collect()
    }
}
