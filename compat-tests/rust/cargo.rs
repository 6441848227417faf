//! Cargo projects that generate their parsers in a build script.

use std::fs;
use std::path::Path;

use crate::support::{Run, Scratch, in_project};

/// A project outside the checkout that depends on it, with the versions of its lock file.
fn adopt(scratch: &Scratch, written_path: &str) {
    let checkout = format!("{:?}", env!("CARGO_MANIFEST_DIR"));
    let manifest = scratch.read("Cargo.toml");
    assert!(manifest.contains(written_path), "{manifest}");
    scratch.write("Cargo.toml", manifest.replace(written_path, &checkout));
    scratch.write("Cargo.lock", fs::read(in_project("Cargo.lock")).unwrap());
}

/// All projects share one target folder, so that yakka and logos are built once.
fn cargo(scratch: &Scratch, command: &str) -> Run {
    scratch
        .tool("cargo", [command, "--offline", "--color=never"])
        .env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("projects"))
        .env("CARGO_INCREMENTAL", "0")
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
}

/// The text of the block that `opening` opens.
fn block<'a>(page: &'a str, opening: &str) -> &'a str {
    let (_, rest) = page.split_once(&format!("{opening}\n")).expect(opening);
    rest.split_once("```").unwrap().0
}

#[test]
fn a_project_made_from_the_guide_parses_its_input() {
    let guide = fs::read_to_string(in_project("docs/rust.md")).unwrap();
    let scratch = Scratch::new();
    for name in ["Cargo.toml", "build.rs", "src/calc.y", "src/main.rs"] {
        scratch.write(name, block(&guide, &format!("title=\"{name}\"")));
    }
    adopt(&scratch, "\"../yakka\"");
    let outcome = cargo(&scratch, "run").succeeds();
    assert_eq!(outcome.stdout, "15..16: found \";\", expected Num\n");
    assert!(!outcome.stderr.contains("warning"), "{outcome}");
    assert!(!scratch.read("Cargo.lock").contains("clap"));

    let grammar = scratch.read("src/calc.y");
    scratch.write("src/calc.y", grammar.replace("%left \"*\"", ""));
    cargo(&scratch, "build").succeeds().says("src/calc.y: warning: 3 shift/reduce conflicts");
    scratch.write("src/calc.y", grammar.replace("$1 + $3", "$1 + $4"));
    cargo(&scratch, "build").exits(101).says("src/calc.y:14.").says("$4 is out of range");
    scratch.write("src/calc.y", grammar.replace("$1 + $3", "$1 + sum"));
    cargo(&scratch, "build").exits(101).says("calc.y.rs:14:");
}

#[test]
fn the_example_prints_what_its_readme_shows() {
    let scratch = Scratch::new();
    scratch.copy_from(&in_project("examples/rust"));
    adopt(&scratch, "\"../..\"");
    let outcome = cargo(&scratch, "run").args(["--", "input.txt"]).exits(1);
    assert!(!outcome.stderr.contains("warning"), "{outcome}");
    let messages = &outcome.stderr[outcome.stderr.find("error: ").unwrap()..];
    let printed = format!("$ cargo run -q -- input.txt\n{messages}{}", outcome.stdout);
    assert_eq!(printed, block(&scratch.read("README.md"), "```console"));
}

#[test]
fn a_build_can_write_anywhere_but_over_its_grammar() {
    let scratch = Scratch::with("g.y", "%% s: ;");
    let build = || yakka::Build::new(scratch.join("g.y"));
    build().output(scratch.join("made/parser.rs")).run().unwrap();
    assert!(scratch.read("made/parser.rs").contains("include!(\"parser.y.rs\")"));
    assert!(scratch.exists("made/parser.y.rs"));
    let message = |build: yakka::Build| build.run().unwrap_err().to_string();
    assert!(message(build().output(scratch.join("g.y"))).contains("it is the grammar"));
    let missing = yakka::Build::new(scratch.join("none.y")).output(scratch.join("none.rs"));
    assert!(message(missing).contains("cannot read"));
}
