//! In C, C++ and Rust, a grammar with parameters and inlining behaves as bison's parser for its
//! `yakka expand` does. That text is checked in turn against the grammar without its `%inline`.

use fastrand::Rng;
use serde_json::Value;

use super::random::{Grammar, Language, TOKENS};
use crate::support::{Scratch, assert_no_faults, first_difference, parallel_map, setting};

const C_HEAD: &str = "%locations\n%union { long number; }\n%code top { #include <stdio.h> }\n%code {\n\
    static long mix (long, long), ran (int, long);\nstatic void place (YYLTYPE), yyerror (const char *);\n\
    static int yylex (void);\n}\n";
const CPP_HEAD: &str = "%language \"c++\"\n%locations\n%define api.value.type variant\n\
    %define api.token.constructor\n%define parse.assert\n%initial-action { @$.end.column = 0; }\n\
    %code { namespace SPACE { static parser::symbol_type yylex(); } }\n";
const CPP_HELPERS: &str = r#"#include <cstdio>
#include <cstring>
long mix(long hash, long value) { return (hash * 31 + value) % 1000003; }
long ran(int action, long value) { std::printf(" action%d=%ld", action, value); return value; }
template <typename At> void place(const At &at) { std::printf(" %d..%d", at.begin.column, at.end.column); }
"#;
const RUST_HEAD: &str =
    "%language \"rust\"\n%{ #[allow(unused_imports)] use crate::{mix, place, ran}; %}\n";
const RUST_HELPERS: &str = "
fn mix(hash: i64, value: i64) -> i64 { (hash * 31 + value) % 1000003 }
fn ran(action: i32, value: i64) -> i64 { print!(\" action{action}={value}\"); value }
fn place(span: std::ops::Range<usize>) { print!(\" {span:?}\"); }
macro_rules! parse { ($name:ident, $lines:expr) => {
    for line in $lines.lines() {
        use $name::Token::*;
        let tokens = line.bytes().zip(0..).map(|(letter, at)| {
            ([A, B, C, D, E, F][usize::from(letter - b'A')](at as i64 + 1), 2 * at + 1..2 * at + 2)
        });
        println!(\" {}\", if $name::parse_top(tokens).is_ok() { \"accept\" } else { \"reject\" });
    }
    println!(\"next\");
} }";

struct Trial {
    seed: u64,
    grammar: Grammar,
    /// One a line, with a letter for each token.
    sentences: String,
    /// What bison's parser prints for them.
    trace: String,
}

fn c_text(grammar: &Grammar, inlines: bool) -> String {
    format!("{C_HEAD}{}%%\n{}", grammar.text(Language::C, inlines), include_str!("driver.c"))
}

/// The shift/reduce conflicts of a grammar whose parser cannot loop.
fn conflicts(text: &str) -> Option<u64> {
    let output = Scratch::with("g.y", text).yakka(["check", "--format", "json", "g.y"]).output();
    let checked: Value = serde_json::from_str(&output.stdout).unwrap();
    let diagnostics = checked["diagnostics"].as_array().unwrap();
    assert!(output.success() || output.stdout.contains("derives no sentence"), "{text}\n{output}");
    let is_small = checked["rules"].as_u64()? < 150;
    let may_loop =
        checked["reduce_reduce"] != 0 || diagnostics.iter().any(|it| it["category"] == "cyclic");
    checked["shift_reduce"].as_u64().filter(|_| is_small && !may_loop)
}

fn run_c(scratch: &Scratch, sentences: &str) -> Result<String, String> {
    let flags = ["-Wall", "-Wextra", "-Wno-unused-function", "-Werror", "g.c", "-o", "g"];
    scratch.tool("cc", flags).checked()?;
    Ok(scratch.program("g").stdin(sentences).checked()?.stdout)
}

fn trial(seed: u64) -> Result<Trial, String> {
    let rng = &mut Rng::with_seed(seed);
    let mut grammars = std::iter::repeat_with(|| Grammar::new(rng));
    // Conflicts can leave a parser no sentence to accept.
    let with_sentences = |grammar: Grammar| {
        let text = c_text(&grammar, true);
        let (count, scratch) = (conflicts(&text)?, Scratch::with("g.y", text));
        let sample = scratch.yakka(["sample", "--count", "12", "g.y"]).output();
        assert!(sample.success() || sample.stderr.contains("found no sentence"), "{sample}");
        sample.success().then(|| (grammar, count, scratch, sample.stdout.replace(' ', "")))
    };
    let (grammar, conflict_count, scratch, mut sentences) =
        grammars.find_map(with_sentences).unwrap();
    for valid in sentences.clone().lines().filter(|it| it.len() < 150) {
        let cut = rng.usize(..=valid.len());
        sentences +=
            &format!("{}{}{}\n", &valid[..cut], TOKENS[rng.usize(..TOKENS.len())], &valid[cut..]);
    }

    scratch.write("plain.y", scratch.yakka(["expand", "g.y"]).checked()?.stdout);
    scratch.tool("bison", ["-o", "g.c", "plain.y"]).checked()?;
    let trace = run_c(&scratch, &sentences)?;
    let engine = ["standard", "fast"][seed as usize % 2];
    scratch.yakka(["bison", "--engine", engine, "-o", "g.c", "g.y"]).checked()?;
    first_difference(&run_c(&scratch, &sentences)?, &trace).map_or(Ok(()), Err)?;

    // Inlining moves actions and locations, but without conflicts no value or verdict changes.
    let apart = c_text(&grammar, false);
    let is_unranked = |text: &str| conflicts(&text.replace("%left A\n%right B\n", "")) == Some(0);
    if conflict_count == 0 && is_unranked(&c_text(&grammar, true)) && is_unranked(&apart) {
        scratch.write("g.y", apart).yakka(["bison", "-o", "g.c", "g.y"]).checked()?;
        first_difference(&values(&run_c(&scratch, &sentences)?), &values(&trace))
            .map_or(Ok(()), Err)?;
    }
    Ok(Trial { seed, grammar, sentences, trace })
}

/// For each sentence that was accepted, the values of its actions in sorted order.
fn values(trace: &str) -> String {
    let lines = trace.lines().map(|line| {
        let actions =
            line.split(' ').filter(|word| word.starts_with("action") && line.ends_with("accept"));
        let mut values: Vec<&str> = actions.collect();
        values.sort_unstable();
        format!("{} {}\n", values.join(" "), line.rsplit(' ').next().unwrap())
    });
    lines.collect()
}

/// Every fourth grammar is expanded first, so that the Rust that `expand` prints is run too.
fn rust_faults(trials: &[Trial]) -> Vec<String> {
    let (scratch, mut modules, mut calls) = (Scratch::new(), String::new(), String::new());
    for Trial { seed, grammar, sentences, .. } in trials {
        let file = format!("g{seed}.y");
        scratch.write(&file, format!("{RUST_HEAD}{}", grammar.text(Language::Rust, true)));
        if seed % 4 == 0 {
            scratch.write(&file, scratch.yakka(["expand", &file]).succeeds().stdout);
        }
        scratch.yakka([&file]).succeeds();
        modules += &format!("mod g{seed};\n");
        calls += &format!("parse!(g{seed}, {sentences:?});\n");
    }
    scratch.write("main.rs", format!("{modules}{RUST_HELPERS}\nfn main() {{ {calls} }}"));
    scratch.tool("rustc", ["--edition", "2021", "-Dwarnings", "-Adead_code", "main.rs"]).succeeds();
    faults("Rust", &scratch.program("main").succeeds().stdout, trials)
}

/// Every fourth grammar is expanded and given to bison, so that the C++ that `expand` prints is run too.
fn cpp_faults(trials: &[Trial]) -> Vec<String> {
    let (scratch, mut all, mut calls) = (Scratch::new(), CPP_HELPERS.to_owned(), String::new());
    for Trial { seed, grammar, sentences, .. } in trials {
        let rules = grammar.text(Language::C, true).replace("<number>", "<long>");
        let driver = include_str!("driver.cc");
        let text = format!(
            "{CPP_HEAD}%define api.namespace {{SPACE}}\n{rules}%%\nnamespace SPACE {{\n{driver}}}\n"
        );
        scratch.write("g.yy", text.replace("SPACE", &format!("g{seed}")));
        let arguments = ["-o", &format!("g{seed}.cc"), "g.yy"];
        if seed % 4 == 0 {
            scratch.write("g.yy", scratch.yakka(["expand", "g.yy"]).succeeds().stdout);
            scratch.tool("bison", arguments).succeeds();
        } else {
            scratch.yakka(["bison"]).args(arguments).succeeds();
        }
        all += &format!("#include \"g{seed}.cc\"\n");
        calls += &format!("g{seed}::parse_lines({sentences:?});\n");
    }
    scratch.write("main.cc", format!("{all}int main() {{ {calls} }}"));
    scratch.tool("g++", ["-std=c++17", "-w", "-o", "main", "main.cc"]).succeeds();
    faults("C++", &scratch.program("main").succeeds().stdout, trials)
}

fn faults(language: &str, printed: &str, trials: &[Trial]) -> Vec<String> {
    let pairs = printed.split("next\n").zip(trials);
    let fault = |(ours, trial): (&str, &Trial)| {
        Some(format!(
            "{language}, YAKKA_SEED={}: {}",
            trial.seed,
            first_difference(ours, &trial.trace)?
        ))
    };
    pairs.filter_map(fault).collect()
}

#[test]
fn random_grammars_trace_as_their_expansion_does_under_bison() {
    let (first, count) = (setting("YAKKA_SEED", 0), setting("YAKKA_COUNT", 12));
    let seeds: Vec<u64> = (first..first + count).collect();
    let results = parallel_map(&seeds, |&seed| {
        trial(seed).map_err(|why| format!("C, YAKKA_SEED={seed}: {why}"))
    });
    assert_no_faults(results.iter().filter_map(|result| result.as_ref().err().cloned()));
    let trials: Vec<Trial> = results.into_iter().flatten().collect();
    for event in ["action", "accept", "reject"] {
        let found: usize = trials.iter().map(|trial| trial.trace.matches(event).count()).sum();
        assert!(found > trials.len(), "too few `{event}` events");
    }
    assert_no_faults(
        parallel_map(&trials.chunks(20).collect::<Vec<_>>(), |batch| rust_faults(batch)).concat(),
    );
    // C++ is slow to compile.
    let batches: Vec<_> = trials[..trials.len().div_ceil(4)].chunks(20).collect();
    assert_no_faults(parallel_map(&batches, |batch| cpp_faults(batch)).concat());
}
