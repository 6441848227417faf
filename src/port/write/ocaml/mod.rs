//! Writes OCaml.

mod lexer;
mod printer;
mod support;
mod types;

pub use lexer::lexer;
pub use printer::lines;
pub use support::{function, support};
pub use types::spell;
