//! Writes C.

mod lexer;
mod printer;
mod support;
mod types;

pub use lexer::lexer;
pub use printer::lines;
pub use support::{function, state, support};
pub use types::{member, spell};
