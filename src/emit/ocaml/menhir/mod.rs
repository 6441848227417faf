//! The back end for Menhir's dialect.

mod actions;
mod check;
mod interface;
mod parser;
pub mod settings;
mod types;

use crate::base::diagnostic::Diagnostics;
use crate::emit::{Artifact, Backend, Input, Job, Role};
pub use interface::{file as interface, only_tokens};
pub use parser::{QUERY_PREFIX, query};

pub struct Menhir;

impl Backend for Menhir {
    fn check(&self, input: &Input<'_>, out: &mut Diagnostics) {
        check::check(input, out);
    }

    fn emit(&self, job: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
        let interface = job
            .names
            .interface
            .as_deref()
            .map(|name| Artifact::new(Role::Interface, interface(&job.input, None, name)));
        [Artifact::new(Role::Parser, parser::parser(job))].into_iter().chain(interface).collect()
    }
}
