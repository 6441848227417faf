//! The OCaml back end.

mod calls;
mod check;
mod fast;
mod interface;
pub mod menhir;
pub mod mentions;
pub mod names;
mod recovery;
mod settings;
mod skeleton;
mod standard;
mod standard_tables;
pub mod strings;
mod tables;
mod user_code;

use super::{Artifact, Backend, Input, Job, Role};
use crate::base::diagnostic::Diagnostics;
pub use settings::{VARIABLES, has_local_positions, is_self_contained};

pub struct Ocaml;

impl Backend for Ocaml {
    fn check(&self, input: &Input<'_>, out: &mut Diagnostics) {
        check::check(input, out);
    }

    fn emit(&self, job: &Job<'_>, out: &mut Diagnostics) -> Vec<Artifact> {
        let parser = if is_self_contained(job.input.options) {
            Some(fast::parser(job, out))
        } else {
            standard::parser(job, out)
        };
        let interface =
            job.names.interface.as_deref().map(|name| interface::file(&job.input, name));
        parser
            .map(|bytes| Artifact::new(Role::Parser, bytes))
            .into_iter()
            .chain(interface.map(|bytes| Artifact::new(Role::Interface, bytes)))
            .collect()
    }
}
