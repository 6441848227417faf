//! What a GLR parser does between a conflict and the time when one branch is left. It follows
//! `targets/glr`, since the order of the branches decides which parse is kept.

mod branches;
mod choose;
pub mod parses;
pub(super) mod split;
