//! Odd files, huge grammars and hostile surroundings, for every target and command.

mod disk;
mod limits;
mod mutants;
mod quoting;
mod saved;

use crate::support::{Run, Scratch, require, yakka_path};

/// A language to generate, and how a grammar for it is written.
#[derive(Clone, Copy)]
struct Target {
    file: &'static str,
    /// Ends in a line feed.
    heading: &'static str,
    /// The action of a rule whose value nobody wants.
    action: &'static str,
    /// Makes the parser's name start with `g`, whatever the grammar's is.
    flags: &'static [&'static str],
    parser: &'static str,
}

const C: Target =
    Target { file: "g.y", heading: "\n", action: "{ }", flags: &["-d", "-og.c"], parser: "g.c" };
const OCAML: Target = Target {
    file: "g.mly",
    heading: "%start s %type <unit> s\n",
    action: "{ () }",
    flags: &["-bg"],
    parser: "g.ml",
};
const RUST: Target = Target {
    file: "g.y",
    heading: "%language \"rust\"\n",
    action: "{ }",
    flags: &["-og.rs"],
    parser: "g.rs",
};
const TARGETS: [Target; 3] = [C, OCAML, RUST];

/// Each command that studies a grammar, in each format. `G` stands for the grammar.
const COMMANDS: &[&str] = &[
    "check G",
    "check G --format=json",
    "classify G",
    "classify G --format=json",
    "explain G",
    "explain G --format=json",
    "report G",
    "report G --format=json",
    "report G --format=table",
    "report G --format=dot",
    "report G --format=html",
    "trace G",
    "trace G --format=json --recover=repair",
    "sample G",
    "errors G",
    "sample G --cover --format=json",
    "port G --to=rust -o ported.y",
    "diff G G",
];

fn words<'a>(command: &'a str, grammar: &'a str) -> Vec<&'a str> {
    command.split(' ').map(|word| if word == "G" { grammar } else { word }).collect()
}

impl Target {
    /// `@` in the rules stands for an action. The start symbol is `s`.
    fn grammar(self, declarations: &str, rules: &str) -> String {
        format!("{}{declarations}\n%%\n{}\n", self.heading, rules.replace('@', self.action))
    }

    fn scratch(self, declarations: &str, rules: &str) -> Scratch {
        Scratch::with(self.file, self.grammar(declarations, rules))
    }

    fn small(self) -> Scratch {
        self.scratch("%token A B", "s: A @ | s B A @;")
    }

    fn arguments(self) -> Vec<&'static str> {
        [self.flags, &[self.file]].concat()
    }

    fn generate(self, scratch: &Scratch) -> Run {
        scratch.yakka(self.arguments())
    }
}

/// Runs a line of shell in which `yakka` is the binary under test, and `"$@"` is `arguments`.
fn shell(scratch: &Scratch, line: &str, arguments: &[&str]) -> Run {
    let run = Run::new(require("sh")).dir(scratch.path()).args(["-c", line, "sh"]).args(arguments);
    run.first_on_path(yakka_path().parent().unwrap())
}
