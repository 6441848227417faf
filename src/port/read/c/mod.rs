//! Reads C: actions, the functions beside them, and the declarations of headers.

mod calls;
mod declarations;
mod expressions;
mod flex;
mod flow;
mod macros;
mod statements;
mod symbols;
mod types;

pub use declarations::declare_all;
pub use flex::{CONDITION, CONDITION_STACK};
