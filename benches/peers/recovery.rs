//! Repair and panic mode against grmtools' lrpar, on sentences with one to three wrong tokens.
//!
//! An error is spurious if an input has more errors than edits. A parser that gives up reports no
//! more, so they are counted on the inputs that both lrpar and our parser take to the end.

use std::fmt::Write;
use std::fs;

use fastrand::Rng;

use crate::bench::{Bench, Folder};
use crate::grammar::Grammar;
use crate::input;
use crate::measure::{interleaved, run};
use crate::table::{Row, Target};

const INPUTS: usize = 1000;
/// The least length of a program, and the greatest of a random sentence.
const TOKENS: usize = 300;
/// Each grammar, with its nonterminals for panic mode.
const GRAMMARS: [(&str, &str); 2] = [
    ("clike", "expr item toplevel"),
    ("php", "n295_expr n206_inner_statement n269_class_statement n191_top_statement"),
];

const MANIFEST: &str = r#"[package]
name = "peer"
edition = "2024"

[workspace]

[dependencies]
cfgrammar = "0.15"
lrpar = "0.15"
lrtable = "0.15"
"#;

/// What a parser made of one input.
struct Outcome {
    finished: bool,
    errors: usize,
}

pub fn section(bench: &mut Bench) {
    deep_stack(bench);
    for (name, resumed) in GRAMMARS {
        let Some(grammar) = bench.grammar(name) else { continue };
        let folder = Folder::new(&format!("recovery/{name}"));
        let edits = write_damaged(&grammar, &folder);
        build_lrpar(&grammar, &folder);
        build_ours(&grammar, &folder, "repair", "--repair", "");
        build_ours(&grammar, &folder, "panic", "", &format!("%recover {{}} {resumed}\n"));
        // lrpar builds its tables when it starts, which is timed apart. It is too slow to repeat.
        let lines = ["./repair damaged", "./panic damaged", "./lrpar damaged", "./lrpar /dev/null"];
        let [repair, panic, lrpar, start] = interleaved(1, lines, |line| run(folder.command(line)));
        let theirs = outcomes(&lrpar.stdout);
        for (method, usage, has_targets) in [("Repair", repair, true), ("Panic mode", panic, false)]
        {
            let ours = outcomes(&usage.stdout);
            let broken = ours.iter().filter(|outcome| outcome.errors > 0).count() as f64;
            let unfinished = |all: &[Outcome]| {
                all.iter().filter(|it| !it.finished).count() as f64 * 100.0 / broken
            };
            let spurious = |all: &[Outcome]| {
                let shared = (0..edits.len())
                    .filter(|&index| ours[index].finished && theirs[index].finished);
                shared.map(|index| all[index].errors.saturating_sub(edits[index])).sum::<usize>()
                    as f64
            };
            let milliseconds = (usage.seconds * 1e3, (lrpar.seconds - start.seconds) * 1e3);
            for (what, unit, (ours, theirs), target) in [
                (
                    "not parsed to the end",
                    "%",
                    (unfinished(&ours), unfinished(&theirs)),
                    Target::AtMost(1.5),
                ),
                ("spurious", "errors", (spurious(&ours), spurious(&theirs)), Target::Ratio(1.0)),
                ("time", "ms", milliseconds, Target::Ratio(5.0)),
            ] {
                let target = if has_targets { target } else { Target::None };
                let what = format!("{method}, {name}, {what}");
                bench.table.add(Row { what, unit, ours, peer: ("lrpar", theirs), target });
            }
        }
    }
}

/// The same errors in a right-recursive list: all in one input, or in many short ones.
fn deep_stack(bench: &mut Bench) {
    let folder = Folder::new("recovery/deep");
    let text = "/* */ %token ID ASSIGN SEMI LBRACE RBRACE %start all %%\n\
                all: | stmt all; stmt: ID ASSIGN ID SEMI | LBRACE all RBRACE;";
    build_ours(
        &Grammar::read("deep", folder.write("g.y", text)),
        &folder,
        "repair",
        "--repair",
        "",
    );
    let thousand = "0 1 0 2 0 1 0 2 4 ".repeat(1000);
    folder.write("deep", thousand.repeat(64) + "\n");
    folder.write("shallow", (thousand + "\n").repeat(64));
    let lines = ["./repair deep", "./repair shallow"];
    let [deep, shallow] = interleaved(bench.rounds, lines, |line| run(folder.command(line)));
    assert_eq!(deep.stdout, "true 64000\n");
    bench.table.add(Row {
        what: "Repair, 64,000 errors in one right-recursive list".to_owned(),
        unit: "ms",
        ours: deep.seconds * 1e3,
        peer: ("in 64 lists", shallow.seconds * 1e3),
        target: Target::None,
    });
}

/// Writes a line of token numbers for each input, and returns how many edits each has.
fn write_damaged(grammar: &Grammar, folder: &Folder) -> Vec<usize> {
    let mut random = Rng::with_seed(1);
    let (mut text, usable) = (String::new(), usable_tokens(grammar));
    let edits = input::sentences(grammar, folder, INPUTS, TOKENS).into_iter().map(|mut tokens| {
        let edits = random.usize(1..=3);
        for _ in 0..edits {
            let (at, token) = (random.usize(..=tokens.len()), usable[random.usize(..usable.len())]);
            match random.u8(..3) {
                0 if at < tokens.len() => drop(tokens.remove(at)),
                1 if at < tokens.len() => tokens[at] = token,
                _ => tokens.insert(at, token),
            }
        }
        tokens.iter().for_each(|token| _ = write!(text, "{token} "));
        text.push('\n');
        edits
    });
    let edits = edits.collect();
    folder.write("damaged", text);
    edits
}

/// The numbers of the tokens that some rule has.
fn usable_tokens(grammar: &Grammar) -> Vec<usize> {
    let rules = || grammar.nonterminals.iter().flat_map(|(_, rules)| rules);
    let is_used = |number: &usize| rules().any(|rule| rule.rhs.contains(&grammar.tokens[*number]));
    (0..grammar.tokens.len()).filter(is_used).collect()
}

fn build_lrpar(grammar: &Grammar, folder: &Folder) {
    folder.write("plain.y", rules(grammar));
    folder.write("names", grammar.tokens.join("\n"));
    let project = Folder::new("recovery/lrpar");
    project.write("Cargo.toml", MANIFEST);
    Folder::new("recovery/lrpar/src")
        .write("main.rs", include_str!("drivers/recovery_lrpar.rs.in"));
    run(project.command("cargo build --release --target-dir target"));
    fs::copy(project.0.join("target/release/peer"), folder.0.join("lrpar"))
        .expect("Cargo built the program");
}

fn build_ours(grammar: &Grammar, folder: &Folder, program: &str, flags: &str, declarations: &str) {
    folder.write(&format!("{program}.y"), declarations.to_owned() + &rules(grammar));
    run(folder.command(&format!("yakka {flags} -o {program}_parser.rs {program}.y")));
    let mut text = format!(
        "#![allow(warnings)]\nmod {program}_parser;\nuse {program}_parser::{{Token, parse_{} as parse}};\n\
         fn token(number: usize) -> Token {{\n    match number {{\n",
        grammar.start
    );
    for number in usable_tokens(grammar) {
        _ = writeln!(text, "        {number} => Token::{},", grammar.tokens[number]);
    }
    text += "        _ => unreachable!(),\n    }\n}\n";
    folder.write(&format!("{program}.rs"), text + include_str!("drivers/recovery_yakka.rs.in"));
    run(folder.command(&format!("rustc --edition 2024 -C opt-level=3 {program}.rs")));
}

/// With no types and no actions, so that any token can be inserted.
fn rules(grammar: &Grammar) -> String {
    let text = grammar.yacc("", |_| String::new());
    text.lines().filter(|line| !line.starts_with("%type")).flat_map(|line| [line, "\n"]).collect()
}

fn outcomes(output: &str) -> Vec<Outcome> {
    let outcome = |line: &str| {
        let (finished, errors) = line.split_once(' ')?;
        Some(Outcome { finished: finished.parse().ok()?, errors: errors.parse().ok()? })
    };
    output.lines().map(|line| outcome(line).expect("a truth value and a number")).collect()
}
