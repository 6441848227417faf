//! `yakka report` as text, a table, JSON and a graph.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use super::{EXPRESSION, HOSTILE, list, parsed, random, strings, study, study_file};
use crate::support::{Scratch, assert_no_faults, parallel_map, setting, shared};

const OPERATORS: &str =
    "%nonassoc '<'\n%left '+'\n%%\ne: e '<' e | e '+' e | e '?' | 'n' | other;\nother: 'n';";

fn as_json(grammar: &str, flags: &str) -> Value {
    parsed(&study(grammar, &format!("report --format json {flags}")))
}

/// The lines of the output, with runs of blanks made one.
fn lines(grammar: &str, words: &str) -> Vec<String> {
    let outcome = study(grammar, words);
    assert!(outcome.success(), "{outcome}");
    outcome
        .stdout
        .lines()
        .map(|line| line.split_whitespace().collect::<Vec<_>>().join(" "))
        .collect()
}

#[test]
fn first_and_follow_see_through_empty_rules() {
    let grammar = "%%\nE: T X;\nX: '+' T X | ;\nT: F Y;\nY: '*' F Y | ;\nF: '(' E ')' | 'i';";
    let report = as_json(grammar, "");
    let described = list(&report["nonterminals"])[1..].iter().map(|it| {
        let [first, follow] = ["first", "follow"].map(|set| strings(&it[set]).concat());
        format!("{} {} {first} {follow}", it["name"], it["nullable"]).replace(['\'', '"'], "")
    });
    assert_eq!(
        described.collect::<Vec<_>>(),
        [
            "E false (i $end)",
            "X true + $end)",
            "T false (i $end+)",
            "Y true * $end+)",
            "F false (i $end+*)"
        ]
    );
}

#[test]
fn the_table_is_the_textbooks() {
    let table = study("%%\nS: C C;\nC: 'c' C | 'd';", "report --format table --method lr1").stdout;
    let wanted = "
      | ACTION         | GOTO
State | 'c'  'd'  $end | S  C
------+----------------+-----
    0 | s1   s2        | 3  4
    1 | s1   s2        |    5
    2 | r3   r3        |
    3 |           acc  |
    4 | s6   s7        |    8
    5 | r2   r2        |
    6 | s6   s7        |    9
    7 |           r3   |
    8 |           r1   |
    9 |           r2   |
";
    assert!(table.ends_with(wanted), "{table}");
}

#[test]
fn a_cell_has_every_action_of_its_conflict() {
    let table = lines(OPERATORS, "report --format table");
    for row in ["1 | r4/r6 r4/r6 r4/r6 r4/r6 |", "7 | err s5 s6/r1 r1 |", "8 | r2 r2 s6/r2 r2 |"] {
        assert!(table.iter().any(|line| line == row), "{row}: {table:#?}");
    }
}

#[test]
fn the_text_gives_the_reason_for_each_decision() {
    let text = lines(OPERATORS, "report --state 1,7,8");
    for line in [
        "Conflict on '?': not reduce 6, since an earlier rule wins",
        "Precedence on '<': neither shift nor reduce 1, since '<' is %nonassoc",
        "Precedence on '+': shift, not reduce 1, since '+' binds tighter than '<'",
        "Precedence on '+': reduce 2, not shift, since '+' is %left",
        "Conflict on '?': shift, not reduce 2, since '?' has no precedence",
        "e: e '+' e . [$end '<' '+' '?']",
    ] {
        assert!(text.iter().any(|found| found == line), "{line}: {text:#?}");
    }
    assert_eq!(text.iter().filter(|line| line.starts_with("State")).count(), 3);
}

#[test]
fn only_the_stronger_methods_give_items_lookaheads() {
    for (method, item) in [("slr", "+ T: . F"), ("lalr", "+ T: . F [$end '+' '*']")] {
        let text = lines(EXPRESSION, &format!("report --state 0 --method {method}"));
        assert!(text.iter().any(|line| line == item), "{text:#?}");
    }
    assert!(!study(EXPRESSION, "report --items kernel").stdout.contains("+ T"));
}

/// The lookaheads of each item, with the states that have the same items taken together.
fn merged_items(report: &Value) -> BTreeMap<(String, String), BTreeSet<&str>> {
    let mut merged: BTreeMap<_, BTreeSet<&str>> = BTreeMap::new();
    let name = |item: &Value| format!("{}.{} ", item["rule"], item["dot"]);
    for items in list(&report["states"]).iter().map(|state| list(&state["items"])) {
        let core: String = items.iter().map(name).collect();
        for item in items {
            merged
                .entry((core.clone(), name(item)))
                .or_default()
                .extend(strings(&item["lookahead"]));
        }
    }
    merged
}

#[test]
fn random_grammars_have_bisons_decisions_and_merged_canonical_lookaheads() {
    let seeds: Vec<u64> = (0..setting("YAKKA_COUNT", 30)).collect();
    let faults = parallel_map(&seeds, |&seed| {
        let grammar = random::bare(seed);
        let keep = "-Dlr.keep-unreachable-state";
        let [lalr, canonical] = ["lalr", "lr1"]
            .map(|it| as_json(&grammar, &format!("{keep} --items all --method {it}")));
        let scratch = Scratch::with("g.y", &grammar);
        scratch.tool("bison", [keep, "--report=solved", "-o", "g.c", "g.y"]).succeeds();
        let theirs = scratch.read("g.output").matches(" resolved as ").count();
        let ours =
            study(&grammar, &format!("report {keep}")).stdout.matches("Precedence on").count();
        let is_right = ours == theirs && merged_items(&lalr) == merged_items(&canonical);
        (!is_right).then(|| format!("{ours} decisions, and bison has {theirs}\n{grammar}"))
    });
    assert_no_faults(faults.into_iter().flatten());
}

#[test]
fn the_json_has_a_states_moves() {
    assert_eq!(
        as_json(OPERATORS, "--state 7")["states"][0],
        json!({
            "number": 7,
            "items": [
                { "rule": 1, "dot": 1, "kernel": true, "lookahead": ["$end", "'<'", "'+'", "'?'"] },
                { "rule": 1, "dot": 3, "kernel": true, "lookahead": ["$end", "'<'", "'+'", "'?'"] },
                { "rule": 2, "dot": 1, "kernel": true, "lookahead": ["$end", "'<'", "'+'", "'?'"] },
                { "rule": 3, "dot": 1, "kernel": true, "lookahead": ["$end", "'<'", "'+'", "'?'"] },
            ],
            "accepts": false,
            "shifts": { "'+'": 5, "'?'": 6 },
            "reductions": [{ "rule": 1, "tokens": ["$end"] }],
            "errors": ["'<'"],
            "default": 1,
            "gotos": {},
            "decisions": [
                { "token": "'<'", "chosen": "error", "conflict": false, "rules": [
                    { "rule": 1, "verdict": "error", "reason": "'<' is %nonassoc" }] },
                { "token": "'+'", "chosen": "shift", "conflict": false, "rules": [
                    { "rule": 1, "verdict": "shift", "reason": "'+' binds tighter than '<'" }] },
                { "token": "'?'", "chosen": "shift", "conflict": true, "rules": [
                    { "rule": 1, "verdict": "shift/reduce", "reason": "'?' has no precedence" }] },
            ],
        })
    );
}

/// The graph as Graphviz has laid it out.
fn drawn(grammar: &str, flags: &str) -> Value {
    let graph = study(grammar, &format!("report --format dot {flags}")).stdout;
    let outcome = Scratch::new().tool("dot", ["-Tjson"]).stdin(graph).succeeds();
    assert_eq!(outcome.stderr, "");
    parsed(&outcome)
}

#[test]
fn graphviz_draws_every_state_and_transition() {
    let size = |graph: Value| (list(&graph["objects"]).len(), list(&graph["edges"]).len());
    assert_eq!(size(drawn(EXPRESSION, "")), (12, 22));
    assert_eq!(size(drawn(EXPRESSION, "--state 6")), (4, 3));
    let graph = drawn(OPERATORS, "");
    let dashed = list(&graph["edges"]).iter().filter(|edge| edge["style"] == "dashed");
    assert_eq!(dashed.count(), 3);
}

#[test]
fn names_stay_text_in_a_graph() {
    let graph = drawn(HOSTILE, "");
    let shapes = list(&graph["edges"]).iter().flat_map(|edge| list(&edge["_ldraw_"]));
    let labels: BTreeSet<&str> = shapes.filter_map(|shape| shape["text"].as_str()).collect();
    let report = as_json(HOSTILE, "");
    let symbols = strings(&report["rules"][1]["rhs"]).into_iter().chain(["s"]);
    assert_eq!(labels, symbols.collect());
}

#[test]
fn a_file_is_written_whole_or_not_at_all() {
    let scratch = Scratch::with("g.y", EXPRESSION);
    scratch.yakka(["report", "g.y", "-o", "g.txt"]).succeeds();
    assert_eq!(scratch.read("g.txt"), scratch.yakka(["report", "g.y"]).succeeds().stdout);
    scratch.yakka(["report", "g.y", "-o", "g.y"]).exits(2).says("refusing");
    scratch.yakka(["report", "g.y", "-o", "no", "--state", "12"]).exits(2).says("the last is 11");
    scratch.write("g.y", "%%\ns: missing;");
    scratch.yakka(["report", "g.y", "-o", "no"]).exits(1).says("g.y:2.4-10");
    assert_eq!(scratch.files(), ["g.txt", "g.y"]);
}

#[test]
fn long_rules_and_large_sets_take_linear_room() {
    const SIZE: usize = 3000;
    let tokens: Vec<String> = (0..SIZE).map(|number| format!("T{number}")).collect();
    let (all, any) = (tokens.join(" "), tokens.join(" | "));
    let grammar = format!("%token {all}\n%%\ns: w w | '!' {all};\nw: {any};");
    for format in ["text", "dot"] {
        let outcome = study(&grammar, &format!("report --format {format}"));
        assert!(outcome.success() && outcome.stdout.len() < 1500 * SIZE, "{format}");
    }
}

#[test]
fn an_ocaml_grammar_has_a_start_state_for_each_symbol() {
    let grammar = "%token A B\n%start one two\n%%\none: A {};\ntwo: B {};";
    let report = parsed(&study_file("g.mly", grammar, "report --format json"));
    for (start, token) in list(&report["starts"]).iter().zip(["A", "B"]) {
        let state = &report["states"][start["state"].as_u64().unwrap() as usize];
        assert_eq!(state["shifts"].as_object().unwrap().keys().collect::<Vec<_>>(), [token]);
    }
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn awks_conflicts_are_all_in_its_report() {
    let grammar = std::fs::read_to_string(shared("grammars/skeletons/awk.y")).unwrap();
    assert_eq!(study(&grammar, "report").stdout.matches("Conflict on").count(), 129);
    assert_eq!(study(&grammar, "report --format table").stdout.matches("/r").count(), 129);
}
