//! Explains conflicts by example.
