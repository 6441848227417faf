//! Errors, warnings, conflicts and their fixes.

use serde_json::Value;

use super::client::{Client, column};
use crate::support::Scratch;

const SUMS: &str = "%token NUM\n%%\ne: e '+' e\n | e '*' e\n | NUM\n ;\n";

#[test]
fn a_conflict_comes_at_once_and_then_with_its_example() {
    let mut client = Client::with("g.y", SUMS);
    let first = client.diagnostics();
    assert_eq!(client.places(&first), ["3:e '+' e", "4:e '*' e"]);
    assert_eq!(first[0]["message"], "shift/reduce conflict on '+', '*'");

    let second = client.diagnostics();
    assert_eq!(client.places(&second), client.places(&first));
    let message = second[0]["message"].as_str().unwrap();
    for part in ["Example: NUM '+' NUM • '+' NUM\n", "Example: NUM '+' NUM • '*' NUM\n", "Checked:"]
    {
        assert!(message.contains(part), "{message}");
    }
    let rivals = second[0]["relatedInformation"].as_array().unwrap();
    let rivals: Vec<Value> = rivals.iter().map(|it| it["location"].clone()).collect();
    assert_eq!(client.places(&rivals), ["3:'+'", "4:'*'"]);
}

#[test]
fn a_fix_removes_the_conflicts_in_every_dialect() {
    let ocaml = "%token NUM PLUS\n%start e\n%type <int> e\n%%\ne: e PLUS e { 1 } | NUM { 2 }\n";
    let menhir = "%token NUM PLUS END\n%start <int> s\n%%\ns: x = e END { x }\ne: e PLUS e { 1 } | NUM { 2 }\n";
    let rust = "%language \"rust\"\n%token Num Plus\n%%\ne: e Plus e | Num ;\n";
    let odd = SUMS.replace("%%", "/* é 😀 */ %%").replace('\n', "\r\n");
    for (flags, name, text, place) in [
        (&[][..], "g.y", SUMS, "e '*' e"),
        (&["--dialect", "byacc"], "g.y", SUMS, "e '*' e"),
        (&[], "g.yy", &odd, "e '+' e"),
        (&[], "g.mly", ocaml, "e PLUS e"),
        (&[], "g.mly", menhir, "e PLUS e"),
        (&[], "g.y", rust, "e Plus e"),
    ] {
        let mut client = Client::with_flags(flags, name, text);
        assert!(column(&client.explained(), "code").contains(&"conflicts-sr"), "{text}");
        assert_eq!(client.ask("codeAction", "%token"), Value::Array(Vec::new()));
        let actions = client.ask("codeAction", place);
        client.apply(&actions[0]["edit"]);
        assert_eq!(client.ask("codeAction", "%token"), Value::Array(Vec::new()));
        assert!(!column(&client.explained(), "code").contains(&"conflicts-sr"), "{}", client.text);
    }
}

#[test]
fn a_conflict_of_the_library_stands_at_its_use() {
    let mut client = Client::with("g.y", "%token A\n%%\ns: A* A? ;\n");
    for found in [client.diagnostics(), client.diagnostics()] {
        let conflicts: Vec<_> = found
            .into_iter()
            .filter(|it| it["code"] == "conflicts-sr" || it["code"] == "conflicts-rr")
            .collect();
        let places = client.places(&conflicts);
        assert!(!places.is_empty() && places.iter().all(|it| it.starts_with("3:A")), "{places:?}");
    }
}

#[test]
fn expected_conflicts_are_hints() {
    let severities = |flags: &[&str], head: &str| -> Vec<Value> {
        let found = Client::with_flags(flags, "g.y", &format!("{head}\n{SUMS}")).explained();
        found.iter().map(|it| it["severity"].clone()).collect()
    };
    assert_eq!(severities(&[], ""), [2, 2]);
    assert_eq!(severities(&[], "%expect 4"), [4, 4]);
    assert_eq!(severities(&["-Wno-conflicts-sr"], ""), [4, 4]);
    assert_eq!(severities(&[], "%expect 3"), [1, 2, 2]);
    assert_eq!(severities(&[], "%glr-parser %expect 4"), [2, 2]);
}

#[test]
fn errors_and_warnings_are_those_of_check() {
    let text = "%token USED SPARE\n%%\ns: USED ;\nlost: USED ;\n";
    for text in [text, &text.replace("USED ;", "USDE { $2; } ;")] {
        let checked = Scratch::with("g.y", text).yakka(["check", "--format=json", "g.y"]).output();
        let checked: Value = serde_json::from_str(&checked.stdout).unwrap();
        let ends = ["line", "column", "end_line", "end_column"];
        let wanted = checked["diagnostics"].as_array().unwrap().iter();
        let mut wanted: Vec<_> = wanted
            .map(|it| (ends.map(|end| it[end].as_u64().unwrap() - 1), it["message"].as_str()))
            .collect();
        wanted.sort();

        let found = Client::with("g.y", text).diagnostics();
        let ends = ["/start/line", "/start/character", "/end/line", "/end/character"];
        let ends = |it: &Value| ends.map(|end| it["range"].pointer(end).unwrap().as_u64().unwrap());
        let found: Vec<_> = found
            .iter()
            .map(|it| (ends(it), it["message"].as_str().unwrap().lines().next()))
            .collect();
        assert!(found.len() >= 2);
        assert_eq!(found, wanted);
    }
}

#[test]
fn positions_count_utf_16_and_ignore_line_marks() {
    for ending in ["\n", "\r\n"] {
        let text = "\u{feff}%%\n#line 40 \"other.y\"\ns: /* é😀 */ \"ü\" typo /* 中 */ other ;\n";
        let mut client = Client::with("g.y", &text.replace('\n', ending));
        let found = client.diagnostics();
        assert_eq!(client.places(&found)[..2], ["3:typo", "3:other"]);
        assert_eq!(found[0]["range"]["start"]["character"], 17);
        client.edit("typo", "'a' /* 😀😀 */");
        let found = client.diagnostics();
        assert_eq!(client.places(&found)[0], "3:other");
    }
}

#[test]
fn what_does_not_close_is_one_error_and_the_rest_is_read() {
    let yacc = "%token A\n%%\nfirst: A second { f($1); }\n     | third\n     ;\nsecond: A { g(); } ;\nthird\n  : A A ;\n";
    let ocamlyacc = "%token A\n%start first\n%type <int> first\n%%\nfirst: A second { f $1 }\n  | third { 1 }\nsecond: A { 2 }\nthird: A A { 3 }\n";
    let menhir = ocamlyacc.replace("A second", "a = A second");
    let with_let = "%token A\n%start <int> first\n%%\nlet first :=\n  | A; second; { f $1 }\n  | third\nlet second := A\nlet third == A; A\n";
    let mut cases = Vec::new();
    for (name, text) in
        [("g.y", yacc), ("g.mly", ocamlyacc), ("g.mly", &menhir), ("g.mly", with_let)]
    {
        let close = if name == "g.y" { "; }" } else { "1 }" };
        let open = &close[..1];
        cases.push((name, text.replacen(close, open, 1)));
        cases.push((name, text.replacen(close, &format!("{open} (\"a }}"), 1)));
        cases.push((name, text.replacen(close, &format!("{close} /* "), 1)));
        cases.push((name, text.replacen("%token A", "%{ half\n%token A", 1)));
        cases.push((name, text.replacen("%token A", "%token <int\n%token A", 1)));
    }
    for (name, text) in cases {
        let mut client = Client::with(name, &text);
        let errors = client.diagnostics();
        // Menhir lets a type run over several lines, so there it ends with the next one.
        if errors.iter().any(|it| it["message"].as_str().unwrap().contains("no closing")) {
            assert_eq!(errors.len(), 1, "{text}{errors:#?}");
        } else {
            assert!(name == "g.mly" && text.contains("<int\n"), "{text}{errors:#?}");
        }
        let outline = client.ask("documentSymbol", "");
        assert!(
            column(outline.as_array().unwrap(), "name").ends_with(&["first", "second", "third"]),
            "{text}"
        );
        assert_eq!(client.locate("references", "| th^ird").len(), 2, "{text}");
    }
}

#[test]
fn an_edit_drops_the_search_in_the_old_text() {
    let operators: String = (0..60).map(|n| format!(" | e \"{n}\" e")).collect();
    let mut client = Client::with("g.y", &format!("%%\ne: 'n'{operators} ;\n"));
    client.diagnostics();
    client.edit(&operators, " | e '+' e");
    let found = client.explained();
    assert_eq!(client.places(&found), ["2:e '+' e"]);
    client.ask("hover", "");
    assert_eq!(client.notices, [Value::Null; 0]);
}
