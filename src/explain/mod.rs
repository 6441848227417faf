//! Says which constructions a grammar suits, and why it has the conflicts that it has.

mod classify;
mod model;

pub use classify::Classification;
pub use model::*;
