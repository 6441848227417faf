//! The Rust back end, under rustc, clippy and Cargo.

mod cargo;
mod command;
mod generated;
mod globs;
