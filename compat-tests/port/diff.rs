//! `yakka diff`.

use serde_json::{Value, json};

use crate::support::Scratch;

const SUMS: &str = "%token N\n%left '+'\n%left '*'\n%%\ne: e '+' e | e '*' e | '(' e ')' | N ;\n";

#[track_caller]
fn diff(old: &str, new: &str, flags: &[&str], code: i32) -> Value {
    let scratch = Scratch::with("old.y", old);
    scratch.write("new.y", new);
    let run = scratch.yakka(["diff", "old.y", "new.y", "--format", "json"]).args(flags);
    let report: Value = serde_json::from_str(&run.exits(code).stdout).unwrap();
    assert_eq!(report["alike"], code == 0);
    report
}

#[test]
fn names_order_actions_and_unused_rules_do_not_matter() {
    let new = "%token NUM PLUS \"+\"\n%left \"+\"\n%left '*'\n%start sum\n%%\nspare: NUM ;\n\
        sum: NUM { f(); } | '(' sum ')' | sum '*' sum ;\nsum: sum \"+\" sum ;";
    let report = diff(SUMS, new, &[], 0);
    let renamed = [("N", "NUM"), ("'+'", "PLUS"), ("e", "sum")]
        .map(|(old, new)| json!({ "old": old, "new": new }));
    assert_eq!(report["renamed"], json!(renamed));
    assert_eq!(
        report["rules"],
        json!({ "removed": [], "added": [{ "line": 6, "text": "spare: NUM" }] })
    );
}

#[test]
fn swapped_precedence_is_no_renaming() {
    let swapped = SUMS.replace("%left '+'\n%left '*'", "%left '*'\n%left '+'");
    let named =
        format!("%token PLUS STAR\n{}", swapped.replace("'+'", "PLUS").replace("'*'", "STAR"));
    for new in [swapped, named] {
        let report = diff(SUMS, &new, &[], 1);
        assert_eq!(report["witness"]["old"]["reading"], "reads N '+' [N '*' N]");
        assert_eq!(report["witness"]["new"]["reading"], "reads [N '+' N] '*' N");
        assert_eq!(report["decisions"][0]["after"], "e '+' e");
    }
}

#[test]
fn one_literal_is_not_another() {
    let report = diff(SUMS, &SUMS.replace('*', "/"), &[], 1);
    let shown =
        |at: usize| json!([report["witnesses"][at]["kind"], report["witnesses"][at]["sentence"]]);
    assert_eq!(shown(0), json!(["lost", ["N", "'*'", "N"]]));
    assert_eq!(shown(1), json!(["gained", ["N", "'/'", "N"]]));
    assert_eq!(report["witness"], report["witnesses"][0]);
    assert_eq!(report["rules"]["added"][0]["text"], "e: e '/' e");
}

#[test]
fn new_conflicts_and_the_winner_of_one_are_shown() {
    let report = diff(SUMS, &SUMS.replace("%left '*'\n", ""), &[], 1);
    assert_eq!(report["conflicts"]["added"][0]["text"], "on '*', shift, or reduce e: e '+' e");
    let report =
        diff("%%\ns: a | b ; a: 'x' ; b: 'x' ;", "%%\ns: a | b ; b: 'x' ; a: 'x' ;", &[], 1);
    assert_eq!(report["witness"]["new"], json!({ "accepted": true, "reading": "reduces b: 'x'" }));
}

#[test]
fn it_claims_nothing_that_it_has_not_shown() {
    let layered = "%token N\n%%\ne: e '+' t | t ; t: t '*' f | f ; f: '(' e ')' | N ;";
    let report = diff(SUMS, layered, &["--budget", "200"], 1);
    assert_eq!((&report["witness"], &report["sentences_tried"]), (&Value::Null, &json!(200)));
    let scratch = Scratch::with("old.y", SUMS);
    let outcome =
        scratch.write("new.y", layered).yakka(["diff", "old.y", "new.y", "--budget", "0"]).exits(1);
    assert!(
        outcome
            .stdout
            .starts_with("old.y and new.y have different automata, and may still parse alike.")
    );
}

#[test]
fn a_difference_deep_in_a_grammar_is_found() {
    let chain = |last: &str| {
        let rules: String =
            (0..200).map(|level| format!("n{level}: 'a' n{} 'b' | 'c' ;\n", level + 1)).collect();
        format!("%%\n{rules}n200: 'd' {last} ;")
    };
    let report = diff(&chain(""), &chain("| 'd' 'd'"), &["--budget", "10"], 1);
    assert_eq!(report["witness"]["sentence"].as_array().unwrap().len(), 402);
}

#[test]
fn dialects_and_constructions_count_only_where_they_change_a_parse() {
    diff(SUMS, &format!("%define lr.type canonical-lr\n{SUMS}"), &["--old-dialect", "byacc"], 0);
    let chain = "%nonassoc '<'\n%%\ne: e '<' e | 'n' ;";
    let report = diff(chain, chain, &["--old-dialect", "byacc"], 1);
    assert_eq!(report["witness"]["sentence"], json!(["'n'", "'<'", "'n'", "'<'", "'n'"]));
    assert_eq!(report["witness"]["new"]["accepted"], false);
}

#[test]
fn start_symbols_and_error_rules_count() {
    let rules = "%%\na: 'a' ; b: 'b' ;";
    let report = diff(&format!("%start a b\n{rules}"), &format!("%start b\n{rules}"), &[], 1);
    assert_eq!(report["starts"]["removed"][0]["text"], "%start a");
    assert_eq!(
        diff(rules, &format!("%start b\n{rules}"), &[], 1)["witness"]["sentence"],
        json!(["'a'"])
    );
    assert_eq!(diff(SUMS, &SUMS.replace("| N", "| N | error"), &[], 1)["witness"], Value::Null);
}

#[test]
fn a_grammar_that_cannot_be_read_is_trouble() {
    let scratch = Scratch::with("old.y", SUMS);
    scratch.write("bad.y", "%%\ns: t ;");
    scratch.yakka(["diff", "old.y", "bad.y"]).exits(2).says("bad.y:2.4");
    scratch.yakka(["diff", "old.y", "none.y"]).exits(2).says("cannot open");
}

#[test]
fn a_token_with_another_spelling_is_another_token() {
    let sum = |declared: &str, token: &str| format!("%token N {declared}\n%%\ns: N {token} N ;");
    let minus = sum("MINUS \"-\"", "MINUS");
    for old in [sum("ADD \"+\"", "ADD"), sum("", "\"+\""), sum("", "'+'"), sum("PLUS", "PLUS")] {
        assert_eq!(diff(&old, &minus, &[], 1)["renamed"], json!([]));
        diff(&old, &minus, &["--language"], 1);
    }
    diff(&sum("", "'+'"), &sum("PLUS \"-\"", "PLUS"), &[], 1);
    diff(&sum("PLUS", "PLUS"), &sum("MINUS", "MINUS"), &[], 1);
    assert_eq!(diff(&sum("", "'-'"), &minus, &[], 0)["notes"], json!([]));
    assert_eq!(
        diff(&sum("SUB", "SUB"), &minus, &[], 0)["notes"],
        json!(["MINUS is taken for SUB only because it stands in its place"])
    );
    assert_eq!(
        diff(&sum("MINUS \"+\"", "MINUS"), &minus, &[], 0)["notes"],
        json!(["MINUS keeps its name, but is spelt \"-\" in place of \"+\""])
    );
}

#[test]
fn a_change_of_recovery_is_noted() {
    let notes = |old: &str, new: &str| {
        diff(&format!("{old}\n{SUMS}"), &format!("{new}\n{SUMS}"), &[], 0)["notes"].clone()
    };
    assert_eq!(
        notes("", "/* yakka: --repair */"),
        json!(["error recovery changes from none to exact messages + repair"])
    );
    assert_eq!(
        notes("%recover {} e", "%exact-errors"),
        json!(["error recovery changes from exact messages + panic mode to exact messages"])
    );
    assert_eq!(notes("%exact-errors", "%exact-errors"), json!([]));
}

const CALLS: &str = "%token N\n%left '+'\n%left '*'\n%%\n\
    all: %empty | all e ';' ;\ne: e '+' e | e '*' e | N | N '(' list ')' ;\nlist: e | list ',' e ;\n";

#[test]
fn refactorings_are_proved_to_keep_the_language() {
    for (old, new) in [
        ("all e ';' ;", "all line ; line: e ';' ;"),
        ("all e ';'", "e ';' all"),
        ("list ',' e", "e ',' list"),
        ("e | list ',' e ;", "e more ; more: %empty | ',' e more ;"),
        ("N | N '(' list ')' ;", "N suffix ; suffix: %empty | '(' list ')' ;"),
        ("N '(' list ')'", "N '(' e ')' | N '(' list ',' e ')'"),
        ("'(' list", "'(' { enter(); } list"),
    ] {
        assert!(CALLS.contains(old));
        let edited = CALLS.replace(old, new);
        diff(CALLS, &edited, &["--language", "--budget", "0"], 0);
        diff(&edited, CALLS, &["--language", "--budget", "0"], 0);
        diff(CALLS, &edited, &["--budget", "0"], 1);
    }
}

#[test]
fn the_language_is_the_parsers_and_not_the_grammars() {
    // Both grammars have `'a' 'b'`, but after the extraction the shift of `'b'` wins.
    let old = "%%\ns: 'a' 'b' | 'a' 'b' 'c' ;";
    let report = diff(old, "%%\ns: t 'b' | 'a' 'b' 'c' ; t: 'a' ;", &["--language"], 1);
    assert_eq!(report["witness"]["sentence"], json!(["'a'", "'b'"]));
    assert_eq!(report["proved"], json!({ "none_lost": false, "none_gained": true }));
}

#[test]
fn it_says_when_the_language_is_only_sampled() {
    let scratch = Scratch::with("old.y", "%%\ns: %empty | 'a' s 'b' ;");
    scratch.write("new.y", "%%\ns: %empty | 'a' 'b' | 'a' 'a' t 'b' ; t: 'b' | 'a' t 'b' ;");
    let said = scratch.yakka(["diff", "--language", "old.y", "new.y", "--budget", "50"]).exits(0);
    let verdict =
        "old.y and new.y may accept the same sentences.\nOnly sampled: none is lost or gained";
    assert!(said.stdout.starts_with(verdict), "{said}");
}

#[test]
fn a_rule_that_nonassoc_removes_is_no_party_to_a_conflict() {
    let old = "%nonassoc 'x'\n%%\ns: a 'x' | 'n' 'x' 'y' ; a: 'n' %prec 'x' ;";
    let report = diff(old, &format!("{old} s: b 'x' | c 'x' ; b: 'n' ; c: 'n' ;"), &[], 0);
    assert_eq!(report["conflicts"]["added"][0]["text"], "on 'x', reduce b: 'n', or reduce c: 'n'");
}

#[test]
fn searches_give_up_on_exponentially_many_empty_phrases() {
    let doubling: String = (0..45).map(|n| format!("n{n}: n{0} n{0};\n", n + 1)).collect();
    let grammar = |last: &str| format!("%token A B\n%%\ns: n0 {last};\n{doubling}n45: ;");
    let scratch = Scratch::with("g.y", grammar("A"));
    scratch.write("other.y", grammar("A B"));
    let verdict = scratch.yakka(["diff", "g.y", "other.y"]).exits(1).stdout;
    assert!(verdict.contains("may still parse alike"), "{verdict}");
    assert_eq!(scratch.yakka(["sample", "g.y"]).exits(1).stdout, "");
}
