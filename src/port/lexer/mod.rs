//! Reads the patterns of a flex or ocamllex file into one model. Its actions stay text here.

mod captures;
mod flex;
mod flex_patterns;
mod model;
mod ocamllex;
mod regex;
mod starter;

pub use flex::read as read_flex;
pub use model::*;
pub use ocamllex::read as read_ocamllex;
pub use regex::{Bytes, Regex};
pub use starter::starter;
