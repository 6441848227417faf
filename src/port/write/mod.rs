//! Prints the trees in the new language. A printer gives `None` for what its language cannot say.

mod c;
mod files;
mod helpers;
mod layout;
mod ocaml;
mod patterns;
mod rust;
mod spellings;
mod target;
mod uses;

pub use files::{Function, Text};
pub use layout::{TODO, comment, enclosed};
pub use spellings::camel;
pub use target::{Host, LexerRule, Settings, Target};
pub use uses::Uses;
