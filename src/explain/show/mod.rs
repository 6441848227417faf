//! Explanations as words and pictures.

mod diff;
#[cfg(feature = "cli")]
mod json;
mod layout;
mod places;
pub mod prose;
mod text;
mod tree;

pub use diff::diff;
#[cfg(feature = "cli")]
pub use json::json;
pub use places::places;
pub use text::{groups, text};
