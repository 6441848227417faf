//! Reads the old code into trees, and infers its types. What it is not certain of, it leaves out.

mod arithmetic;
mod c;
mod lexer;
mod ocaml;
mod passes;
mod reader;
mod rust;
mod scope;

pub use passes::{Inputs, MOST_VALUED_TOKENS, Reading, read};
pub use reader::{Site, SiteKey};
