//! Reads OCaml: actions, the functions beside them, and the types and values of other modules.

mod applications;
mod expressions;
mod items;
mod modules;
mod patterns;
mod standard;
mod tables;
mod types;
mod values;

pub use modules::declare_all;
