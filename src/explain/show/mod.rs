//! Explanations as words and pictures.

mod diff;
mod json;
pub mod prose;
mod text;
mod tree;

pub use diff::diff;
pub use json::json;
pub use text::text;
pub use tree::draw;

/// The columns that text should fit in.
const WIDTH: usize = 100;
const DOT: &str = "•";
