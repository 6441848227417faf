//! `yakka diff`.

use serde_json::{Value, json};

use crate::support::{Scratch, assert_no_faults, parallel_map, setting};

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
    assert_eq!(report["witness"]["sentence"], json!(["N", "'/'", "N"]));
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

/// Small grammars over `a`, `b` and `c`, full of conflicts, and the same with one change.
pub fn random_pair(seed: u64) -> [String; 2] {
    let mut random = fastrand::Rng::with_seed(seed);
    let rule = |lhs: &str, random: &mut fastrand::Rng| {
        let rhs = (0..random.usize(..4)).map(|_| {
            random
                .choice(["'a' ", "'b' ", "'c' ", "s ", "t ", "s ", "t ", "{} ", "error "])
                .unwrap()
        });
        format!("{lhs}: {};\n", rhs.collect::<String>())
    };
    let mut lines = ["%left 'a'\n", "%right 'b'\n", "%nonassoc 'c'\n"].map(str::to_owned).to_vec();
    lines.push("%start s\n%%\ns: 'a' ; t: 'b' ;\n".to_owned());
    lines.extend(["s", "s", "s", "t", "t"].map(|lhs| rule(lhs, &mut random)));
    let old = lines.concat();
    match seed % 3 {
        0 => random.shuffle(&mut lines[..3]),
        1 => random.shuffle(&mut lines[4..]),
        _ => lines[8] = rule("t", &mut random),
    }
    [old, lines.concat()]
}

#[test]
fn verdicts_on_random_edits_agree_with_trace() {
    let first = setting("YAKKA_SEED", 0);
    let seeds: Vec<u64> = (first..first + setting("YAKKA_COUNT", 45)).collect();
    let verdicts = parallel_map(&seeds, |&seed| {
        let (scratch, grammars) = (Scratch::new(), random_pair(seed));
        scratch.write("old.y", &grammars[0]).write("new.y", &grammars[1]);
        let ask = |arguments: &[&str], input: &str| -> Value {
            let outcome = scratch.yakka(arguments).args(["--format", "json"]).stdin(input).output();
            serde_json::from_str(&outcome.stdout).unwrap_or_default()
        };
        // Mid-rule actions are numbered in the order of the rules.
        let symbol = |node: &Value| node["symbol"].to_string().replace(char::is_numeric, "");
        let differs = |sentence: &Value| {
            let words: Vec<String> = serde_json::from_value(sentence.clone()).unwrap();
            let [old, new] = ["old.y", "new.y"].map(|file| {
                let trace = ask(&["trace", file], &words.join(" "));
                let nodes = trace["tree"].as_array().filter(|_| trace["accepted"] == true);
                nodes.map(|nodes| {
                    nodes
                        .iter()
                        .map(|node| format!("{}{}", symbol(node), node["parent"]))
                        .collect::<String>()
                })
            });
            old != new
        };
        let report = ask(&["diff", "old.y", "new.y", "--budget", "100"], "");
        let is_sound = if report["alike"] == true {
            let samples = ["old.y", "new.y"].map(|file| ask(&["sample", file, "--count", "3"], ""));
            !samples
                .iter()
                .filter_map(|sample| sample["sentences"].as_array())
                .flatten()
                .any(differs)
        } else {
            report["alike"] == false
                && (report["witness"].is_null() || differs(&report["witness"]["sentence"]))
        };
        (
            report["alike"] == true,
            !report["witness"].is_null(),
            (!is_sound).then(|| format!("seed {seed}: {report}\n{}", grammars.join("\n"))),
        )
    });
    assert!(
        seeds.len() < 30
            || verdicts.iter().any(|verdict| verdict.0) && verdicts.iter().any(|verdict| verdict.1)
    );
    assert_no_faults(verdicts.into_iter().filter_map(|verdict| verdict.2));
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
