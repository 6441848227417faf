//! The Rust back end: one module in safe code that needs only `core` and `alloc`.

mod actions;
mod check;
mod code;
mod functions;
mod globs;
mod module;
pub mod names;
mod places;
mod plan;
mod recovery;
mod reductions;
mod settings;
mod slips;
mod stacks;
mod tables;
mod tokens;

use std::path::{Path, PathBuf};

use super::writer::Writer;
use super::{Artifact, Backend, Input, Job, Role};
use crate::base::diagnostic::Diagnostics;
pub use globs::CHOSEN_SPAN;
pub use module::grammar_named_in;
pub use places::Places;
use plan::Plan;
pub use settings::VARIABLES;

pub struct Rust;

/// Where the grammar's own code goes: beside the parser, which includes it.
pub fn actions_path(parser: &Path) -> PathBuf {
    parser.with_extension("y.rs")
}

impl Backend for Rust {
    fn check(&self, input: &Input<'_>, out: &mut Diagnostics) {
        check::check(&Plan::new(*input, out), out);
        slips::check(input, out);
    }

    fn emit(&self, job: &Job<'_>, out: &mut Diagnostics) -> Vec<Artifact> {
        let plan = Plan::new(job.input, out);
        let parser = Path::new(&job.names.parser);
        // Nothing can stand beside a device.
        let is_device = parser.parent().is_none_or(|folder| folder == Path::new("/dev"))
            || parser.starts_with("/dev/fd")
            || cfg!(windows) && parser.as_os_str().eq_ignore_ascii_case("nul");
        let is_split = !job.input.options.switches.no_lines && !is_device;
        let mut code = Writer::default();
        actions::write(&plan, &mut code);
        if !is_split {
            module::write(&plan, job, None, &mut code);
            return vec![Artifact::new(Role::Parser, code.finish())];
        }
        let mut module = Writer::default();
        module::write(&plan, job, Some(&actions_path(parser)), &mut module);
        vec![
            Artifact::new(Role::Parser, module.finish()),
            Artifact::new(Role::Actions, code.finish()),
        ]
    }
}
