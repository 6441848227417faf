//! The LR constructions, `classify` and `explain`.

mod back_ends;
mod canonical;
mod compiled;
mod examples;
mod expanded;
mod fixes;
mod glr;
mod language;
mod methods;
mod random;
pub mod tables;
mod text;

use serde_json::Value;

use crate::support::Scratch;

/// What `yakka COMMAND --format json` says of a grammar. `name` chooses the dialect.
fn json(command: &[&str], name: &str, text: impl AsRef<[u8]>) -> Value {
    let scratch = Scratch::with(name, text);
    let outcome = scratch.yakka(command).args(["--format", "json", name]).succeeds();
    serde_json::from_str(&outcome.stdout).unwrap()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn number(value: &Value) -> usize {
    value.as_u64().unwrap() as usize
}
