//! Runs the tables without a compiler. Actions are not run, so `yyerrok` and its like have no effect.

mod cover;
mod interpret;
mod loops;
mod parser;
mod random;
mod recovery;
pub mod sentences;
pub mod spelling;
mod stack;
pub mod tree;

pub use cover::{Cover, cover};
pub use interpret::{Event, Outcome, Parse, Step, SyntaxError};
pub use parser::Parser;
pub use recovery::Recovery;
