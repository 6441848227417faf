//! Our own views of a grammar, its tables and its parses.

mod columns;
pub mod json_object;
pub mod trace;
mod tree;
