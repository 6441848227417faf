//! Runs the tables without a compiler.
