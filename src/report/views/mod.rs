//! Our own views of a grammar, its tables and its parses.

mod ambiguities;
mod columns;
pub mod dot;
pub mod facts;
pub mod json;
pub mod json_object;
pub mod page;
pub mod table;
pub mod text;
pub mod trace;
mod tree;
pub mod wording;
