//! The old code as one typed tree. Each language has a reader that builds it and a writer that
//! prints it, so no part of `port` knows a pair of languages.

pub mod library;
mod model;
mod settle;
mod tree;
mod types;

pub use model::*;
pub use tree::*;
pub use types::*;
