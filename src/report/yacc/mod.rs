//! The `.output` files of the tools that we replace.

pub mod berkeley;
pub mod bison;
pub mod dotted;

/// How many symbols to show on each side of a dot. The longest real rules have about 200.
fn reach(rule_length: usize) -> usize {
    if rule_length <= 1000 { rule_length } else { 30 }
}
