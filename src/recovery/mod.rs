//! Recovery beyond `error` rules: checks what the grammar declares, and makes the arrays that the
//! planners in `targets/` read.

pub mod arrays;
mod closers;
pub mod examples;
mod phrases;
mod plan;
mod routines;
pub mod tokens;
mod walk;

pub use plan::{Plan, with_fallback_rules};
