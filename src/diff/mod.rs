//! Compares two grammars, of any dialects. It proves that they parse alike by running their
//! automata side by side, and that they do not by a sentence. Actions play no part.

mod automata;
mod changes;
mod comparison;
mod glr;
mod guarded;
mod inclusion;
mod notes;
mod pairing;
mod search;
mod text;
mod witness;

pub use changes::Change;
pub use comparison::{Comparison, compare};
pub use pairing::NameHints;
pub use search::{Question, Scope};
pub use witness::Witness;
