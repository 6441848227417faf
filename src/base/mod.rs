//! What every stage uses: indices, sets, source text and messages.

pub mod action_language;
pub mod diagnostic;
pub mod digraph;
pub mod edit;
pub mod ids;
pub mod render;
pub mod source;
pub mod suggest;
pub mod token_set;
pub mod words;
