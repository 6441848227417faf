//! `yakka port` and `yakka diff`.

mod calculator;
mod command;
mod controls;
mod diff;
mod lexers;
pub mod model;
mod modern;
mod programs;
mod projects;
mod random_c;
mod random_lexers;
mod random_ocaml;
mod rewriting;
mod support_file;
mod sweep;
mod translation;
mod verdicts;

use serde_json::Value;

use crate::support::{Scratch, file_name, files_in};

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

    fn extension(self) -> &'static str {
        ["c", "ml", "rs"][self as usize]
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

/// What lets `rustc` use the logos that was built for these tests.
fn logos_flags() -> Vec<String> {
    let folder = std::env::current_exe().unwrap().parent().unwrap().to_owned();
    let libraries =
        files_in(&folder, "rlib").into_iter().filter(|it| file_name(it).starts_with("liblogos-"));
    let newest = libraries.max_by_key(|it| it.metadata().unwrap().modified().unwrap()).unwrap();
    vec![
        format!("-Ldependency={}", folder.display()),
        format!("--extern=logos={}", newest.display()),
    ]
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

    /// Those of the functions that are left to write.
    fn signatures(&self) -> Vec<&str> {
        self.summary["functions"]
            .as_array()
            .unwrap()
            .iter()
            .map(|it| it["signature"].as_str().unwrap())
            .collect()
    }

    /// In the old grammar.
    fn hole_lines(&self) -> Vec<usize> {
        let tasks = self.summary["tasks"].as_array().unwrap().iter();
        tasks
            .filter(|task| task["kind"] == "hole")
            .map(|task| task["old_line"].as_u64().unwrap() as usize)
            .collect()
    }

    #[track_caller]
    fn has(&self, piece: &str) -> &Self {
        assert!(self.text.contains(piece), "wanted {piece:?} in\n{}", self.text);
        self
    }
}
