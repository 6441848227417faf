//! What each name in a grammar stands for. It needs only the syntax tree, however incomplete.

mod model;
mod walk;

pub use model::*;
pub use walk::index;
