//! Runs the tables without a compiler. Actions are not run, so `yyerrok` and its like have no effect.

mod cover;
mod interpret;
mod loops;
mod parser;
mod planned;
mod random;
mod recovery;
pub mod sentences;
pub mod spelling;
mod stack;
pub mod tree;

pub use cover::{Cover, cover};
pub use interpret::{Edit, Event, Outcome, Parse, Step, SyntaxError};
pub use loops::Patience;
pub use parser::Parser;
pub use planned::Method;
pub use recovery::Recovery;
