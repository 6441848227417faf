//! The commands that read a GLR grammar without making its parser.

use serde_json::{Value, json};

use super::STATEMENTS;
use crate::support::{Outcome, Scratch};

const SUMS: &str = "%glr-parser\n%%\ne: e '+' e %merge <both> | 'n';\n";

/// Runs `yakka COMMAND g.y ARGUMENT...`.
fn study(grammar: &str, words: &str) -> Outcome {
    let mut words: Vec<_> = words.split_whitespace().collect();
    words.insert(1, "g.y");
    Scratch::with("g.y", grammar).yakka(words).output()
}

fn in_json(grammar: &str, words: &str) -> Value {
    let outcome = study(grammar, &format!("{words} --format json"));
    serde_json::from_str(&outcome.stdout).unwrap_or_else(|_| panic!("{outcome}"))
}

fn column<'a>(list: &'a Value, field: &str) -> Vec<&'a Value> {
    list.as_array().unwrap().iter().map(|entry| &entry[field]).collect()
}

#[track_caller]
fn assert_shows(outcome: &Outcome, status: i32, lines: &[&str]) {
    assert_eq!(outcome.code, Some(status), "{outcome}");
    for line in lines {
        assert!(outcome.stdout.contains(line), "no {line:?} in {outcome}");
    }
}

#[test]
fn trace_shows_each_parse_and_its_fate() {
    let lines = [
        "branch 1: split off branch 2",
        "join branch 1",
        "Parse 1 of 2, kept by %dprec:\nlist\n├─ list (empty)\n└─ stmt\n   └─ decl\n",
        "Parse 2 of 2, dropped by %dprec:",
        "`stmt` over tokens 1 to 5 is ambiguous, by rules 5, 4: %dprec chooses rule 5.\nAccepted.",
    ];
    assert_shows(&study(STATEMENTS, "trace T ( x ) ;"), 0, &lines);
    assert_shows(
        &study(STATEMENTS, "trace T ( x ) + x ;"),
        0,
        &["branch 2: no action, so it dies"],
    );

    let trace = in_json(SUMS, "trace n + n + n + n + n");
    let mut trees: Vec<_> =
        column(&trace["parses"], "tree").iter().map(|it| it.to_string()).collect();
    trees.sort();
    trees.dedup();
    assert_eq!((trees.len(), column(&trace["parses"], "fate")), (14, vec![&json!("merged"); 14]));
    assert_shows(&study(SUMS, "trace n + n + n + n + n + n + n"), 0, &["Parse 50 of over 50"]);
}

#[test]
fn trace_stops_where_the_parser_does() {
    let lines = ["Parse 2 of 2, not settled", "no %dprec or %merge settles that", "Rejected"];
    assert_shows(&study(STATEMENTS, "trace x + x + x ; x ;"), 1, &lines);
    let errors = &in_json(STATEMENTS, "trace T ( x ) ( ;")["errors"];
    assert_eq!(column(errors, "expected"), [&json!(["';'", "'+'"])]);
    let cyclic = "%glr-parser\n%%\ntop: s 'x';\ns: 'a' %merge <f> | s %merge <f>;";
    assert_shows(&study(cyclic, "trace a x"), 1, &["it derives itself"]);
    let endless = "%glr-parser\n%%\ns: nothing s 'b' | 'a';\nnothing: %empty;";
    assert_shows(&study(endless, "trace a b"), 1, &["more than the usual YYMAXDEPTH"]);
    let tested = "%glr-parser\n%%\ns: %?{ old } 'a' | %?{ !old } 'a';";
    assert_shows(&study(tested, "trace a"), 0, &["only a predicate can settle that"]);
}

#[test]
fn sample_uses_the_rules_that_lose_conflicts_and_avoids_ambiguities() {
    let cover = in_json(STATEMENTS, "sample --cover");
    assert_eq!(cover["missed"], json!([]));
    let deterministic =
        in_json(&STATEMENTS.replace("%glr-parser", "%left '+'"), "sample --count 99");
    let is_ambiguous = |all: &Value| all.to_string().contains(r#""'+'","'x'","'+'""#);
    assert!(
        is_ambiguous(&deterministic) && !is_ambiguous(&in_json(STATEMENTS, "sample --count 99"))
    );
}

#[test]
fn check_and_report_say_that_both_actions_are_taken() {
    assert_shows(&study(STATEMENTS, "check"), 0, &["(lalr, GLR)"]);
    assert!(!study(STATEMENTS, "check").stderr.contains("never reduced"));
    let lines = ["stmt: decl %dprec 2", "also reduce 10, on a branch of its own"];
    assert_shows(&study(STATEMENTS, "report"), 0, &lines);
    assert_eq!(in_json(SUMS, "report")["rules"][1]["merge"], "both");
}

#[test]
fn diff_sees_splits_and_choices() {
    let diff = |old: &str, new: &str, flags: &[&str]| {
        let scratch = Scratch::with("old.y", old);
        scratch.write("new.y", new).yakka(["diff", "old.y", "new.y"]).args(flags).output()
    };
    assert_shows(&diff(STATEMENTS, STATEMENTS, &[]), 0, &["parse alike"]);
    let swapped = STATEMENTS.replace("%dprec 1", "%dprec 3");
    assert_shows(&diff(STATEMENTS, &swapped, &[]), 1, &["'T' '(' 'x' ')' ';'", "%dprec"]);
    let plain = SUMS.replace("%glr-parser", "");
    assert_shows(&diff(SUMS, &plain, &[]), 1, &["merges several trees", "and also reduces"]);
    let unsettled = SUMS.replace("%merge <both>", "");
    assert_shows(&diff(SUMS, &unsettled, &["--language"]), 1, &["new.y finds it ambiguous"]);
    // Only the branch that loses the conflict accepts `a b y`.
    let split = "%glr-parser\n%%\ns: p 'b' 'x' | q 'b' 'y';\np: 'a';\nq: 'a';\n";
    let lost = diff(split, &split.replace("%glr-parser", ""), &["--language"]);
    assert_shows(&lost, 1, &["'a' 'b' 'y'", "new.y rejects it"]);
    assert!(!lost.stdout.contains("Proved"), "{lost}");
}
