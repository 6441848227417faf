//! The `.output` files of the tools that we replace.

pub mod berkeley;
pub mod bison;
