//! The Rust back end.

pub const BACKEND: Option<&dyn super::Backend> = None;
