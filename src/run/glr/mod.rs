//! What a GLR parser does between a conflict and the time when one branch is left. It follows
//! `targets/glr`, since the order of the branches decides which parse is kept.

pub mod branches;
pub mod choose;
pub mod expected;
pub mod parses;
pub mod record;
