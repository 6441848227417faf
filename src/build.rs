//! Generating a parser from a Cargo build script.
