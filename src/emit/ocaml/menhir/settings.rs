//! What the user can choose about a parser for Menhir's dialect. The `menhir` face sets the same
//! variables.

use crate::base::diagnostic::Diagnostics;
use crate::emit::ocaml::names::is_constructor;
use crate::options::Options;
use crate::options::defines::STRATEGY;

pub const PUSH_PULL: &str = "api.push-pull";
pub const MENHIR_LIB: &str = "api.menhirlib";
pub const EXCEPTION: &str = "api.exception";
pub const TOKEN_MODULE: &str = "api.token.module";
pub const VARIABLES: [&str; 5] = [PUSH_PULL, MENHIR_LIB, EXCEPTION, TOKEN_MODULE, STRATEGY];

/// What `Error` is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Exception {
    Own,
    /// Another name for `Parsing.Parse_error`.
    Fixed,
    WithState,
}

pub struct Settings<'a> {
    /// The parser has `MenhirInterpreter` and `Incremental`.
    pub is_incremental: bool,
    /// Their signature is the one in MenhirLib, and not a copy of our own.
    pub names_menhir_lib: bool,
    pub exception: Exception,
    /// The module that defines `token`, if the parser does not.
    pub token_module: Option<&'a str>,
}

impl<'a> Settings<'a> {
    /// For options whose faults have been reported.
    pub fn of(options: &'a Options) -> Self {
        Self::new(options, &mut Diagnostics::default())
    }

    pub fn new(options: &'a Options, out: &mut Diagnostics) -> Self {
        let defines = &options.defines;
        let exceptions =
            [("own", Exception::Own), ("fixed", Exception::Fixed), ("state", Exception::WithState)];
        let exception = defines.choice(EXCEPTION, &exceptions, out).unwrap_or(Exception::Own);
        if options.recovers && exception == Exception::WithState {
            let message = "a parser that recovers hands its errors to a function, so `Error` has no state to carry";
            out.error(defines.get(EXCEPTION).and_then(|it| it.span), message);
        }
        let token_module = defines.get(TOKEN_MODULE);
        if let Some(module) = token_module
            && !module.value.split('.').all(is_constructor)
        {
            out.error(
                module.span,
                format!("`{}` is not the name of an OCaml module", module.value),
            );
        }
        let interfaces = [("pull", false), ("both", true), ("push", true)];
        Self {
            is_incremental: defines.choice(PUSH_PULL, &interfaces, out).unwrap_or(false),
            names_menhir_lib: defines.flag(MENHIR_LIB, out).unwrap_or(false),
            exception,
            token_module: token_module.map(|module| &*module.value),
        }
    }
}
