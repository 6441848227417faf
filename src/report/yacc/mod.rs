//! The `.output` files of the tools that we replace.

pub mod berkeley;
pub mod bison;
pub mod dotted;

/// The symbols shown on each side of a dot: more than any real rule has.
const REACH: usize = 100;
