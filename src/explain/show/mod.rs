//! Explanations as words and pictures.

mod diff;
mod json;
mod layout;
mod places;
pub mod prose;
mod text;
mod tree;

pub use diff::diff;
pub use json::json;
pub use places::places;
pub use text::text;
