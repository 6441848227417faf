//! What the user can choose about an OCaml parser.

use crate::base::diagnostic::Diagnostics;
use crate::options::{Engine, Options};

const FORM_VARIABLE: &str = "parse.states";
const POSITIONS_VARIABLE: &str = "parse.positions";
pub const VARIABLES: [&str; 2] = [FORM_VARIABLE, POSITIONS_VARIABLE];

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

/// Whether the self-contained engine shows its positions to the grammar's own code alone.
pub fn has_local_positions(options: &Options, out: &mut Diagnostics) -> bool {
    let scopes = [("global", false), ("local", true)];
    options.defines.choice(POSITIONS_VARIABLE, &scopes, out).unwrap_or(false)
}

/// Whether the parser brings its own engine, in place of the standard library's.
pub fn is_self_contained(options: &Options) -> bool {
    options.engine == Engine::Fast || options.recovers
}
