//! What the user can choose about an OCaml parser.

use crate::base::diagnostic::Diagnostics;
use crate::options::{Engine, Options};

const FORM_VARIABLE: &str = "parse.states";
pub const VARIABLES: [&str; 1] = [FORM_VARIABLE];

/// How the self-contained engine holds its states.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    Auto,
    Code,
    Tables,
}

pub fn form(options: &Options, out: &mut Diagnostics) -> Form {
    let forms = [("auto", Form::Auto), ("code", Form::Code), ("tables", Form::Tables)];
    options.defines.choice(FORM_VARIABLE, &forms, out).unwrap_or(Form::Auto)
}

/// Whether the parser brings its own engine, in place of the standard library's.
pub fn is_self_contained(options: &Options) -> bool {
    options.engine == Engine::Fast || options.recovers
}
