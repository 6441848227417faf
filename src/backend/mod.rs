//! Writing a back end of your own.
//!
//! Implement [`Backend`] and pass it to [`generate`], or to a [`Generator`] for settings, warnings
//! and a command line. Tokens, nonterminals, rules and states are numbered from 0. Token 0 is the
//! end of the input and token 1 is `error`. `examples/backend` in yakka's source is a whole back
//! end, for Python.
//!
//! ```
//! use yakka::backend::{Artifact, Backend, Diagnostics, Job, Role, generate};
//!
//! struct Census;
//!
//! impl Backend for Census {
//!     fn emit(&self, job: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
//!         let text = format!("{} rules, {} states", job.input().rules().len(), job.state_count());
//!         vec![Artifact::new(Role::Parser, text)]
//!     }
//! }
//!
//! let artifacts = generate("pair.y", b"%% pair: '(' pair ')' | ;", &Census)?;
//! assert_eq!(artifacts[0].bytes, b"3 rules, 5 states");
//! # Ok::<(), yakka::Error>(())
//! ```

mod generator;
mod input;
mod job;
mod model;

pub use crate::base::action_language::ActionLanguage;
pub use crate::base::diagnostic::Diagnostics;
pub use crate::emit::{Artifact, Backend, Input, Job, Role};
pub use crate::syntax::ast::Associativity;
pub use generator::{Generator, Output, generate};
pub use job::{Action, Packed};
pub use model::{
    Block, Fragment, Nonterminal, Piece, Place, Position, Rule, Step, Symbol, Token, Variable,
};
