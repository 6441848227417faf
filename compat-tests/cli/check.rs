//! `yakka check`.

use serde_json::{Value, json};

use crate::support::Scratch;

const AMBIGUOUS: &str = "%%\ns: s '+' s | a | b;\na: 'n';\nb: 'n';\n";

fn checked(scratch: &Scratch, flags: &[&str], code: i32) -> Value {
    let run = scratch.yakka(["check", "--format", "json", "g.y"]).args(flags).exits(code);
    assert_eq!(run.stderr, "");
    serde_json::from_str(&run.stdout).unwrap()
}

#[test]
fn warnings_do_not_fail_and_nothing_is_written() {
    let scratch = Scratch::with("g.y", format!("%header\n%verbose\n{AMBIGUOUS}"));
    let run = scratch.yakka(["check", "g.y"]).succeeds();
    let summary =
        "g.y: 5 rules, 7 states (lalr), 1 shift/reduce conflict, 2 reduce/reduce conflicts.\n";
    assert_eq!(run.says("g.y:6.4-6: warning: ").stdout, summary);
    assert_eq!(scratch.files(), ["g.y"]);
}

#[test]
fn json_has_the_promised_fields() {
    let mut found = checked(&Scratch::with("g.y", AMBIGUOUS), &["--method", "slr", "-Wnone"], 0);
    found.as_object_mut().unwrap().sort_keys();
    let wanted = json!({
        "diagnostics": [], "method": "slr", "reduce_reduce": 2, "rules": 5, "shift_reduce": 1, "states": 7
    });
    assert_eq!(found, wanted);
}

#[test]
fn errors_are_in_the_json_too() {
    let found = checked(&Scratch::with("g.y", "%%\ns: exp;\nexpr: 'n';\n"), &[], 1);
    let error = &found["diagnostics"][0];
    assert_eq!(found["states"], Value::Null);
    assert_eq!([&error["severity"], &error["file"]], ["error", "g.y"]);
    assert_eq!([&error["line"], &error["column"]], [2, 4]);
    assert_eq!(error["notes"], json!(["did you mean `expr`?"]));
}

#[test]
fn a_wrong_expect_is_an_error() {
    let scratch = Scratch::with("g.y", format!("%expect 0\n{AMBIGUOUS}"));
    scratch.yakka(["check", "g.y"]).exits(1).says("1 found, 0 expected");
}

#[test]
fn conflicts_are_counted_as_the_dialect_counts_them() {
    let scratch = Scratch::with("g.y", "%%\ns: a 'x' | b 'x' | c 'x' | 'x' 'y';\na: ; b: ; c: ;\n");
    for (dialect, counts) in [("bison", [1, 2]), ("byacc", [3, 0])] {
        let found = checked(&scratch, &["--dialect", dialect], 0);
        assert_eq!([&found["shift_reduce"], &found["reduce_reduce"]], counts);
    }
}

#[test]
fn standard_input_is_read_and_a_missing_file_is_trouble() {
    let scratch = Scratch::new();
    let run = scratch.yakka(["check", "-"]).stdin("%%\ns: 'a';\n").succeeds();
    assert_eq!(run.stdout, "stdin: 1 rule, 3 states (lalr), no conflicts.\n");
    scratch.yakka(["check", "none.y"]).exits(2).says("cannot open \"none.y\": No such file");
}
