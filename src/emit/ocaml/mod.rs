//! The OCaml back end.

mod check;
mod interface;
mod names;
mod standard;
mod standard_tables;
mod user_code;

use super::{Artifact, Backend, Input, Job, Role};
use crate::base::diagnostic::Diagnostics;

pub struct Ocaml;

impl Backend for Ocaml {
    fn check(&self, input: &Input<'_>, out: &mut Diagnostics) {
        check::check(input, out);
    }

    fn emit(&self, job: &Job<'_>, out: &mut Diagnostics) -> Vec<Artifact> {
        let parser = standard::parser(job, out).map(|bytes| Artifact::new(Role::Parser, bytes));
        let interface =
            job.names.interface.as_deref().map(|name| interface::file(&job.input, name));
        parser
            .into_iter()
            .chain(interface.map(|bytes| Artifact::new(Role::Interface, bytes)))
            .collect()
    }
}
