//! Runs the tables without a compiler. Actions are not run, so `yyerrok` and its like have no effect.

pub mod completion;
mod cover;
mod error_rules;
pub mod glr;
pub mod inputs;
mod interpret;
mod method;
mod parse;
mod parser;
mod planned;
mod planner;
mod probe;
mod random;
pub mod sentences;
pub mod spelling;
pub mod splits;
mod stack;
mod stepper;
pub mod tree;

pub use cover::{Cover, cover};
pub use interpret::Recovery;
pub use method::Method;
pub use parse::{Edit, Event, Outcome, Parse, Step, SyntaxError};
pub use parser::Parser;
pub use probe::StuckStepBudget;
