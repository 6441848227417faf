//! Huge grammars work within small bounds on stack and memory, and huge mistakes get short messages.

use super::{C, COMMANDS, OCAML, TARGETS, shell, words};
use crate::support::{Outcome, Scratch, assert_no_faults, parallel_map};

/// Recursion on the size of the grammar would overflow this stack.
fn capped(scratch: &Scratch, arguments: &[&str]) -> Outcome {
    shell(scratch, "ulimit -s 512; ulimit -v 1000000; exec yakka \"$@\"", arguments).output()
}

fn numbered(count: usize, each: impl Fn(usize) -> String) -> String {
    (0..count).map(each).collect()
}

/// Declarations and rules: 70,000 rules, 40,000 tokens, a chain of 16,000 unit rules and one rule
/// of 40,000 symbols, each divided by `divisor`.
fn huge(divisor: usize) -> [(String, String); 4] {
    let [rules, tokens, chain, symbols] =
        [70_000, 40_000, 16_000, 40_000].map(|size| size / divisor);
    let names = |count| format!("%token{}", numbered(count, |n| format!(" T{n}")));
    let triple = |n| format!("| T{} T{} T{} @\n", n / 2500, n / 50 % 50, n % 50);
    let unit = |n| format!("u{n}: u{} @;\n", n + 1);
    [
        (names(50), format!("s: @{};", numbered(rules, triple))),
        (names(tokens), format!("s: @{};", numbered(tokens, |n| format!("| T{n} @\n")))),
        (names(1), format!("s: u0 @;\n{}u{chain}: T0 @;", numbered(chain, unit))),
        (names(1), format!("s:{} @;", " T0".repeat(symbols))),
    ]
}

#[test]
fn huge_grammars_give_parsers() {
    let faults = parallel_map(&huge(1), |(declarations, rules)| {
        TARGETS.map(|target| {
            let scratch = target.scratch(declarations, rules);
            // The engine of OCaml's standard library has 16-bit tables.
            let engine =
                if target.file == OCAML.file { "--engine=fast" } else { "--engine=standard" };
            let run = capped(&scratch, &[&target.arguments()[..], &[engine]].concat());
            (!run.success() || !scratch.exists(target.parser)).then(|| run.to_string())
        })
    });
    assert_no_faults(faults.into_iter().flatten().flatten());
}

#[test]
fn every_command_takes_deep_grammars() {
    let [_, _, chain, long_rule] = huge(8);
    let faults = parallel_map(&[chain, long_rule], |(declarations, rules)| {
        let scratch = C.scratch(declarations, rules);
        let commands = COMMANDS.iter().chain(&["bison -v G", "byacc -v G"]);
        let runs = commands.map(|command| capped(&scratch, &words(command, "g.y")));
        runs.filter(|run| !matches!(run.code, Some(0 | 1)))
            .map(|run| run.to_string())
            .collect::<Vec<_>>()
    });
    assert_no_faults(faults.concat());
}

#[test]
fn nesting_has_no_limit() {
    let nested = |open: &str, close: &str| open.repeat(100_000) + &close.repeat(100_000);
    for target in TARGETS {
        let comment = if target.file == OCAML.file { nested("(* ", " *)") } else { String::new() };
        let rules = format!("s: A {{ {comment} {} {} }};", nested("{", "}"), nested("(", ")"));
        let run = capped(&target.scratch("%token A", &rules), &target.arguments());
        assert!(run.success(), "{run}");
    }
}

#[test]
fn an_endless_file_is_refused() {
    let run = capped(&Scratch::new(), &["/dev/zero"]);
    assert_eq!(run.says("larger than the limit of 64 MiB").code, Some(1));
}

#[test]
fn a_large_file_that_is_no_grammar_is_given_up() {
    let grammar = [&b"%%\n"[..], &vec![1; 20 << 20]].concat();
    let run = capped(&Scratch::with("g.y", grammar), &["g.y"]);
    assert_eq!(run.says("g.y:2.1: error: unexpected character U+0001").code, Some(1));
}

#[test]
fn a_flood_of_errors_or_one_enormous_line_gives_a_short_message() {
    let many = |each: &dyn Fn(usize) -> String| numbered(20_000, each);
    let cases = [
        (String::new(), format!("s:{} @;", many(&|n| format!(" undefined{n}")))),
        (String::new(), format!("s: {} @;", "x".repeat(1 << 20))),
        (String::new(), format!("s: {};", "\0?\u{e9}".repeat(100_000))),
        (String::new(), format!("s: {{ {} }};", many(&|n| format!("${} ", n + 1)))),
        (many(&|n| format!("%bogus{n} ")), "s: @;".to_owned()),
        (format!("%{} ", "y".repeat(1 << 20)), "s: @;".to_owned()),
        (String::new(), format!("s: {};", "'\\q' ".repeat(50_000))),
    ];
    let faults = parallel_map(&cases, |(declarations, rules)| {
        TARGETS.map(|target| {
            let scratch = target.scratch(declarations, rules);
            let run = capped(&scratch, &target.arguments());
            let is_short =
                run.stderr.len() < 40_000 && run.stderr.lines().all(|line| line.len() < 1000);
            (run.code != Some(1) || !is_short).then(|| run.to_string())
        })
    });
    assert_no_faults(faults.into_iter().flatten().flatten());
}
