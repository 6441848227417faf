//! Turns rules with parameters, anonymous rules and `%inline` into plain productions.
//!
//! It runs before any symbol has a number, and leaves a yacc grammar as it is. Inlining keeps the
//! tree of the rules that were joined, so that each action keeps its own scope.

mod definitions;
mod expander;
mod instances;
pub mod library;
mod model;

pub use expander::expand;
pub use model::{Expansion, InstanceId, Name, Part, Production, Tree};
