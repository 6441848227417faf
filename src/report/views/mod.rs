//! The formats of `yakka report`.
