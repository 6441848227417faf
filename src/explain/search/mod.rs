//! Finds sentences that show a conflict.
//!
//! As in Isradisaikul and Myers, "Finding Counterexamples from Parsing Conflicts" (2015), two
//! parsers start at the conflict, each with one of its actions, and the search works outwards until
//! they agree. Here they hold stacks of states rather than of items, so that they can obey
//! precedence, and A* guides them by the length of the shortest sentence that each could finish.

mod agenda;
mod derivation;
mod distance;
mod examples;
mod lookahead;
mod moves;
mod pair;
mod stacks;
mod words;

pub use examples::{Finder, Finding, Question, Verdict};
