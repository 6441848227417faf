//! `yakka trace`

use serde_json::{Value, json};

use super::{EXPRESSION, list, parsed, study, study_file};
use crate::support::Scratch;

fn actions(trace: &Value) -> String {
    let steps = list(&trace["steps"]).iter().map(|step| match step["action"].as_str().unwrap() {
        "shift" => step["token"].as_str().unwrap().to_owned(),
        "reduce" => format!("r{}", step["rule"]),
        other => other.to_owned(),
    });
    steps.collect::<Vec<_>>().join(" ")
}

#[test]
fn the_steps_are_the_textbooks() {
    let outcome = study(EXPRESSION, "trace ID * ID + ID --format json");
    assert!(outcome.success(), "{outcome}");
    let trace = parsed(&outcome);
    assert_eq!(actions(&trace), "ID r6 r4 '*' ID r6 r3 r2 '+' ID r6 r4 r1 accept");
    assert_eq!((&trace["accepted"], &trace["errors"]), (&json!(true), &json!([])));
    let children = list(&trace["tree"]).iter().filter(|node| node["parent"] == 0);
    assert_eq!(children.map(|node| &node["symbol"]).collect::<Vec<_>>(), ["E", "'+'", "T"]);
}

#[test]
fn an_error_lists_what_could_have_come_before_any_default_reduction() {
    for (tokens, at, expected) in [
        ("ID ID", 1, json!(["$end", "'+'", "'*'"])),
        ("( ID", 2, json!(["'+'", "'*'", "')'"])),
        ("", 0, json!(["ID", "'('"])),
    ] {
        let outcome = study(EXPRESSION, &format!("trace {tokens} --format json"));
        let trace = parsed(&outcome);
        assert_eq!((outcome.code, &trace["accepted"]), (Some(1), &json!(false)));
        let error = &trace["errors"][0];
        assert_eq!((&error["at"], &error["expected"]), (&json!(at), &expected));
    }
}

#[test]
fn error_rules_recover_unless_told_not_to() {
    let grammar = "%%\nlines: | lines 'x' ';' | lines error ';';";
    let outcome = study(grammar, "trace x x ; x ; --format json");
    assert_eq!((outcome.code, &parsed(&outcome)["accepted"]), (Some(1), &json!(true)));
    let outcome = study(grammar, "trace x x ; x ; --format json --recover none");
    assert_eq!(actions(&parsed(&outcome)), "r1 'x' error");
}

#[test]
fn tokens_have_several_spellings_and_sources() {
    let scratch = Scratch::with("g.y", "%token ARROW \"->\" N\n%%\ns: N \"->\" ' ' '\\n' '-';");
    let given: [&[&str]; 3] = [
        &["N", "ARROW", "' '", "'\\n'", "'-'"],
        &["--", "N", "->", " ", "\\n", "-"],
        &["N \"->\" ' ' \\n -"],
    ];
    for tokens in given {
        scratch.yakka(["trace", "g.y"]).args(tokens).succeeds();
    }
    scratch.yakka(["trace", "g.y"]).stdin("N ->\n' ' '\\n' - $end\n").succeeds();
    scratch.yakka(["trace", "g.y", "N", "AROW"]).exits(2).says("word 2").says("`ARROW`?");
    scratch.yakka(["trace", "g.y", "s"]).exits(2).says("a nonterminal");
    scratch.yakka(["trace", "g.y"]).stdin(b"\xff").exits(2).says("standard input");
}

#[test]
fn an_ocaml_grammar_has_a_parser_for_each_start_symbol() {
    let grammar = "%token A B EOF\n%start two one\n%%\none: A EOF {};\ntwo: B {};";
    let verdict = |words: &str| {
        let outcome = study_file("g.mly", grammar, words);
        outcome.stdout.lines().last().map_or(outcome.stderr.clone(), str::to_owned)
    };
    assert_eq!(verdict("trace B"), "Accepted.");
    assert_eq!(verdict("trace B A"), "Accepted, with 1 token unread.");
    assert_eq!(verdict("trace A"), "Rejected.");
    assert_eq!(verdict("trace A --start one"), "Accepted.");
    assert_eq!(verdict("trace A EOF --start one"), "Accepted.");
    assert!(verdict("trace A --start three").contains("start symbols: two, one"));
}

#[test]
fn a_parser_that_loops_is_stopped() {
    let outcome = study("%start s\n%%\nb: a;\ns: a;\na: b | 'x';", "trace x --format json");
    assert_eq!(outcome.code, Some(1));
    assert!(actions(&parsed(&outcome)).ends_with("loop"));
}

#[test]
fn a_deep_parse_takes_linear_room() {
    const TOKENS: usize = 20_000;
    let scratch = Scratch::with("g.y", "%%\ns: 'x' s | 'x';");
    for format in ["text", "json"] {
        let run = scratch.yakka(["trace", "g.y", "--format", format]).stdin("x ".repeat(TOKENS));
        let size = run.succeeds().stdout.len();
        assert!((100 * TOKENS..1000 * TOKENS).contains(&size), "{format}: {size}");
    }
}
