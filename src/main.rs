//! The `yakka` command.

fn main() {}
