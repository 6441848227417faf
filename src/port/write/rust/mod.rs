//! Writes Rust.

mod expressions;
mod lexer;
mod matches;
mod members;
mod printer;
mod statements;
mod support;
mod types;

pub use lexer::lexer;
pub use printer::lines;
pub use support::{function, support};
pub use types::spell;
