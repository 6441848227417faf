//! Cargo projects that generate their parsers in a build script.

use std::fs;
use std::path::Path;

use serde_json::Value;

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
fn in_shared_target(run: Run) -> Run {
    run.env("CARGO_TARGET_DIR", Path::new(env!("CARGO_TARGET_TMPDIR")).join("projects"))
        .env("CARGO_INCREMENTAL", "0")
        .env("CARGO_PROFILE_DEV_DEBUG", "false")
        .args(["--offline", "--color=never"])
}

fn cargo(scratch: &Scratch, command: &str) -> Run {
    in_shared_target(scratch.tool("cargo", [command]))
}

fn yakka_cargo(scratch: &Scratch, command: &str) -> Run {
    in_shared_target(scratch.yakka(["cargo", command, "--quiet"]))
}

/// The text of the block that `opening` opens.
fn block<'a>(page: &'a str, opening: &str) -> &'a str {
    let (_, rest) = page.split_once(&format!("{opening}\n")).expect(opening);
    rest.split_once("```").unwrap().0
}

fn guide() -> String {
    fs::read_to_string(in_project("docs/rust.md")).unwrap()
}

/// Packages need names of their own, since they share a target folder.
fn project_of_the_guide(name: &str) -> Scratch {
    let scratch = Scratch::new();
    for file in ["Cargo.toml", "build.rs", "src/calc.y", "src/main.rs"] {
        let text = block(&guide(), &format!("title=\"{file}\"")).to_owned();
        scratch.write(file, text.replace("name = \"calc\"", &format!("name = {name:?}")));
    }
    adopt(&scratch, "\"../yakka\"");
    scratch
}

#[test]
fn a_project_made_from_the_guide_parses_its_input() {
    let scratch = project_of_the_guide("calc");
    let outcome = cargo(&scratch, "run").succeeds();
    assert!(guide().contains(&format!("// {}", outcome.stdout)), "{outcome}");
    assert!(!outcome.stderr.contains("warning"), "{outcome}");
    assert!(!scratch.read("Cargo.lock").contains("clap"));
    assert_eq!(yakka_cargo(&scratch, "run").succeeds().stdout, outcome.stdout);

    let grammar = scratch.read("src/calc.y");
    let ambiguous = grammar.replace("%left \"*\"", "");
    for (more, status) in [("", 0), ("%expect 0 ", 101)] {
        scratch.write("src/calc.y", [more, &ambiguous].concat());
        let outcome = cargo(&scratch, "check").exits(status);
        outcome.says("src/calc.y:16.8-20: shift/reduce conflict on Star");
        outcome.says("Num Plus Num • Star Num");
    }
    scratch.write("src/calc.y", grammar.replace("$1 + $3", "$1 + $4"));
    cargo(&scratch, "check").exits(101).says("src/calc.y:16.").says("$4 is out of range");
    scratch.write("src/calc.y", grammar.replace("$1 + $3", "$1 + sum"));
    cargo(&scratch, "check").exits(101).says("calc.y.rs:16:");
    scratch.write("src/calc.y", grammar.replace("Max", "Most"));
    cargo(&scratch, "check").exits(101).says("no variant named `Most` found for enum `Tok`");

    let build = "fn main() -> Result<(), yakka::Error> {
        yakka::Build::new(\"src/calc.y\").run()?;
        yakka::Build::new(\"./src/calc.y\").run()?;
        yakka::Build::new(\"old/calc.y\").run() }";
    scratch.write("src/calc.y", &grammar).write("old/calc.y", "%% s: ;").write("build.rs", build);
    cargo(&scratch, "check").exits(101).says("\"src/calc.y\" and \"old/calc.y\" would both");
    scratch.write("build.rs", build.replace(".run() }", ".output(\"old.rs\").run() }"));
    cargo(&scratch, "check").succeeds();
}

/// Each error's message, with the text of the grammar that its place marks.
fn errors_in(scratch: &Scratch, grammar: &str) -> Vec<(String, String)> {
    let outcome = yakka_cargo(scratch, "check").args(["--message-format", "json"]).exits(101);
    let text = scratch.read(grammar);
    let records = outcome.stdout.lines().map(|line| serde_json::from_str::<Value>(line).unwrap());
    let messages = records.map(|record| record["message"].clone());
    let errors = messages.filter(|message| message["level"] == "error").map(|message| {
        let spans = message["spans"].as_array().unwrap();
        let span = spans.iter().find(|span| span["is_primary"] == true).unwrap();
        assert!(span["file_name"].as_str().unwrap().ends_with(grammar), "{message}");
        let last = spans.last().unwrap();
        assert!(last["is_primary"] == true && !last["file_name"].as_str().unwrap().ends_with(".y"));
        let number = |name: &str| span[name].as_u64().unwrap() as usize;
        let marked = &text[number("byte_start")..number("byte_end")];
        let line = text.lines().nth(number("line_start") - 1).unwrap();
        let from_column: String = line.chars().skip(number("column_start") - 1).collect();
        assert!(from_column.starts_with(marked), "{message}");
        (message["message"].as_str().unwrap().to_owned(), marked.to_owned())
    });
    errors.collect()
}

#[test]
fn the_compilers_messages_are_redrawn_on_the_grammar() {
    let scratch = project_of_the_guide("redrawn");
    let grammar = scratch.read("src/calc.y");
    scratch.write("src/calc.y", grammar.replace("$1 + $3", "$1.to_string()"));
    let shown = block(&guide(), "$ yakka cargo check").to_owned();
    yakka_cargo(&scratch, "check").exits(101).says(&shown);
    let short = yakka_cargo(&scratch, "check").arg("--message-format=short").exits(101);
    short.says("src/calc.y:16:35: error[E0308]: mismatched types\n");

    for (old, new, message, marked) in [
        ("$1 + $3", "_ = (\"é\", @1, @$); nothing", "cannot find value `nothing`", "nothing"),
        ("{ $all.", "{ drop($all); $all.", "use of moved value: `$2`", "$all"),
        ("$1 + $3", "assert_eq!($1, ()); 0", "mismatched types", "()"),
        ("$1 + $3", "vec![$1]", "mismatched types", "vec![$1]"),
        ("<i64> expr", "<Exrp> expr", "cannot find type `Exrp`", "Exrp"),
        ("Max", "Most", "no variant named `Most`", "Most"),
        ("{ $2 }", "{ oops }", "cannot find value `oops`", "oops"),
    ] {
        scratch.write("src/calc.y", grammar.replace(old, new).replace('\n', "\r\n"));
        let errors = errors_in(&scratch, "src/calc.y");
        assert!(
            matches!(&errors[..], [(said, at)] if said.contains(message) && at == marked),
            "{errors:?}"
        );
    }
}

#[test]
fn a_committed_parser_is_redrawn_unless_it_is_stale() {
    let grammar = "%language \"rust\" %type <u8> s\n%% s: { \"one\" };";
    let scratch =
        Scratch::with("Cargo.toml", "[workspace]\nmembers = [\"inner\"]\nresolver = \"3\"");
    scratch.write("inner/Cargo.toml", "[package]\nname = \"committed\"\nedition = \"2024\"");
    scratch.write("inner/src/lib.rs", "pub mod parser;").write("inner/g.y", grammar);
    scratch.yakka(["-o", "inner/src/parser.rs", "inner/g.y"]).succeeds();
    assert_eq!(errors_in(&scratch, "inner/g.y"), [("mismatched types".into(), "\"one\"".into())]);
    scratch.write("inner/g.y", format!("\n{grammar}"));
    yakka_cargo(&scratch, "check").exits(101).says("inner/src/parser.y.rs:2:9");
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
