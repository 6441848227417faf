//! The warnings, and the commands `trace`, `sample` and `report`.

mod page;
mod random;
mod sample;
mod trace;
mod views;
mod warnings;

use serde_json::Value;

use crate::support::{Outcome, Scratch};

const EXPRESSION: &str = "%token ID\n%%\nE: E '+' T | T;\nT: T '*' F | F;\nF: '(' E ')' | ID;\n";

/// Names that would be markup in a page or a graph.
const HOSTILE: &str = r#"%token A "</script><!-- &lt; \\N"
%%
s: '"' '\\' '<' '&' "</script><img src=x onerror=alert(1)>" "&amp; \\l \"" A | s s;
"#;

/// Runs `yakka COMMAND g.y ARGUMENT...`, given the words of `COMMAND ARGUMENT...`.
fn study(grammar: &str, words: &str) -> Outcome {
    study_file("g.y", grammar, words)
}

fn study_file(name: &str, grammar: &str, words: &str) -> Outcome {
    let mut words: Vec<_> = words.split_whitespace().collect();
    words.insert(1, name);
    Scratch::with(name, grammar).yakka(words).output()
}

#[track_caller]
fn parsed(outcome: &Outcome) -> Value {
    serde_json::from_str(&outcome.stdout).unwrap_or_else(|error| panic!("{error}: {outcome}"))
}

#[track_caller]
fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("{value} is not a list"))
}

#[track_caller]
fn strings(value: &Value) -> Vec<&str> {
    list(value).iter().map(|element| element.as_str().unwrap()).collect()
}
