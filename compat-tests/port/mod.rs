//! `yakka port` and `yakka diff`.

mod calculator;
mod command;
mod controls;
mod diff;
pub mod model;
mod modern;
mod programs;
mod rewriting;
mod sweep;
mod translation;
mod verdicts;

use serde_json::Value;

use crate::support::Scratch;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Language {
    C,
    Ocaml,
    Rust,
}

impl Language {
    const ALL: [Self; 3] = [Self::C, Self::Ocaml, Self::Rust];

    fn name(self) -> &'static str {
        ["c", "ocaml", "rust"][self as usize]
    }

    fn grammar(self, stem: &str) -> String {
        format!("{stem}.{}", if self == Self::Ocaml { "mly" } else { "y" })
    }

    /// Writes `STEM.c`, `STEM.ml` or `STEM.rs`.
    fn generate(self, scratch: &Scratch, stem: &str) -> Result<(), String> {
        let output = ["-o".to_owned(), format!("{stem}.c")].into_iter().filter(|_| self == Self::C);
        scratch.yakka(output).arg(self.grammar(stem)).checked().map(drop)
    }

    /// Builds the program `main` without optimising. Any warning is an error.
    fn compile(self, scratch: &Scratch, main: &str, others: &[String]) -> Result<(), String> {
        let (compiler, flags, extension) = match self {
            Self::C => ("cc", "-std=c99 -Wall -Wextra -Werror", "c -lm"),
            Self::Ocaml => ("ocamlc", "-warn-error +a", "ml"),
            Self::Rust => ("rustc", "--edition 2024 -D warnings -C debuginfo=0", "rs"),
        };
        let last = format!("{main}.{extension} -o {main}");
        scratch
            .tool(compiler, flags.split(' '))
            .args(others)
            .args(last.split(' '))
            .checked()
            .map(drop)
    }
}

/// A port that has succeeded.
struct Ported {
    text: String,
    summary: Value,
}

impl Ported {
    #[track_caller]
    fn new(scratch: &Scratch, old: &str, to: Language, stem: &str, flags: &[&str]) -> Self {
        Self::attempt(scratch, old, to, stem, flags).unwrap_or_else(|fault| panic!("{fault}"))
    }

    fn attempt(
        scratch: &Scratch,
        old: &str,
        to: Language,
        stem: &str,
        flags: &[&str],
    ) -> Result<Self, String> {
        let new = to.grammar(stem);
        let run = scratch.yakka(["port", old, "--to", to.name(), "-o", &new, "--format", "json"]);
        let summary = serde_json::from_str(&run.args(flags).checked()?.stdout).unwrap();
        Ok(Self { text: scratch.read(&new), summary })
    }

    /// Ports a grammar that is given as text. It is for OCaml if `name` says so.
    #[track_caller]
    fn from_text(name: &str, text: &str, to: Language, flags: &[&str]) -> Self {
        Self::new(&Scratch::with(name, text), name, to, "new", flags)
    }

    /// The messages of one kind of task.
    fn tasks(&self, kind: &str) -> Vec<&str> {
        let tasks = self.summary["tasks"].as_array().unwrap().iter();
        tasks
            .filter(|task| task["kind"] == kind)
            .map(|task| task["message"].as_str().unwrap())
            .collect()
    }

    #[track_caller]
    fn has(&self, piece: &str) -> &Self {
        assert!(self.text.contains(piece), "wanted {piece:?} in\n{}", self.text);
        self
    }
}
