//! An LR parser generator for yacc grammars.
//!
//! Most people use the `yakka` command. The library has [`Build`], which generates a Rust parser
//! from a build script, and an interface for those who write a [`backend`].

// Without the command line, nothing calls the parts of each stage that only reports need.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// The stages, in the order in which data flows. Each imports only from those above it.
mod error;

mod base;

mod profile;

mod syntax;

mod options;

mod expand;

mod grammar;

mod automaton;

mod resolve;

mod tables;

mod recovery;

mod analysis;

mod run;

mod lint;

mod emit;

mod generate;

pub mod backend;

mod explain;

mod build;

#[cfg(feature = "cli")]
mod diff;

#[cfg(feature = "cli")]
mod report;

#[cfg(feature = "cli")]
mod messages;

#[cfg(feature = "cli")]
mod port;

#[cfg(feature = "cli")]
mod lsp;

#[cfg(feature = "cli")]
mod cli;

pub use build::Build;
pub use error::Error;

/// The `yakka` command. It is public only so that the binary can call it.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub use cli::run as run_command_line;
