//! `explain` on grammars with parameters, inlining, several files or Menhir's syntax.

use serde_json::{Value, json};

use super::fixes::apply;
use super::{json, list, number, random};
use crate::support::{Scratch, parallel_map};

const MENHIR_HEAD: &str = "%token A B C D IF ELSE PLUS TIMES EOF\n%start <unit> top\n%%\n";

fn shown(name: &str, text: &str) -> String {
    Scratch::with(name, text).yakka(["explain", name]).succeeds().stdout
}

/// The grammar after the fix of its one group, which must leave no conflict.
#[track_caller]
fn fixed(name: &str, text: &str) -> String {
    let explained = json(&["explain"], name, text);
    let [group] = list(&explained["groups"]) else { panic!("{}", shown(name, text)) };
    assert!(group["fix"].is_object() && group["no_fix"].is_null(), "{}", shown(name, text));
    let edited = String::from_utf8(apply(text.as_bytes(), &group["fix"])).unwrap();
    let counted = json(&["check"], name, &edited);
    assert_eq!(number(&counted["shift_reduce"]) + number(&counted["reduce_reduce"]), 0, "{edited}");
    edited
}

/// What `explain` says in place of a fix for the first group.
#[track_caller]
fn excuse(name: &str, text: &str) -> Value {
    let group = &json(&["explain"], name, text)["groups"][0];
    assert!(group.is_object() && group["fix"].is_null(), "{}", shown(name, text));
    group["no_fix"].clone()
}

#[test]
fn a_conflict_in_the_library_is_shown_at_the_use_that_has_it() {
    let text = "%token A B C\n%%\ns: B A? C\n | C A? A C\n | C C A* ;\n";
    let shown = shown("g.y", text);
    assert!(shown.starts_with("g.y:4.6-7: shift/reduce conflict on A"), "{shown}");
    assert!(shown.contains("^^ (2) reduce an empty A?") && !shown.contains("library"), "{shown}");
    assert_eq!(json(&["explain"], "g.y", text)["conflicts"][0]["readings"][1]["line"], 4);
}

#[test]
fn a_conflict_in_an_instance_is_shown_at_its_definition_and_its_use() {
    let text =
        "%token A B\n%rule maybe(X): %empty\n | X ;\n%%\ns: B maybe(A) B\n | A maybe(A) A B ;\n";
    let wanted = "  3 |  | X ;\n    |    ^ (1) shift A\n  \
                  6 |  | A maybe(A) A B ;\n    |      ^^^^^^^^ (1) used here\n  \
                  2 | %rule maybe(X): %empty\n    |                 ^^^^^^ (2) reduce an empty maybe(A)\n  \
                  6 |  | A maybe(A) A B ;\n    |      ^^^^^^^^ (2) used here\n";
    assert!(shown("g.y", text).contains(wanted), "{}", shown("g.y", text));
    let reading = &json(&["explain"], "g.y", text)["conflicts"][0]["readings"][1];
    assert_eq!(reading["used_at"], json!([{ "file": "g.y", "line": 6 }]));
    assert!(
        excuse("g.y", text).as_str().unwrap().starts_with("A fix cannot edit `maybe(A): %empty`")
    );
    assert!(shown("g.y", text).contains("  No fix    A fix cannot edit"));
}

#[test]
fn inlined_operators_are_shown_in_both_places_and_get_their_levels() {
    let text = "%rule %inline op: '+'\n | '*' ;\n%%\ne: e op e | 'n' ;\n";
    let shown = shown("g.y", text);
    for line in
        ["^^^ (1) shift '+'", "^^ (1) used here", "^^^^^^ (2) reduce to e", "^^^ (2) inlined from"]
    {
        assert!(shown.contains(line), "no {line} in {shown}");
    }
    assert_eq!(fixed("g.y", text), text.replace("%%", "%left '+'\n%left '*'\n%%"));
}

#[test]
fn plain_rules_beside_expanded_ones_are_fixed_in_the_main_file() {
    let head = "%token A B C IF ELSE\n%rule shared_action(X): X X ;\n";
    let text = format!("{head}%%\ns: {{ f(); }} A B | {{ f(); }} A C | shared_action(C) B+ ;\n");
    let wanted = text.replace("{ f(); }", "shared_action2") + "shared_action2: { f(); } ;\n";
    assert_eq!(fixed("g.y", &text), wanted);

    let text = "%token A B IF ELSE\n%%\ns: IF A* B s | IF A* B s ELSE s | B ;\n";
    let wanted = text.replace("%%", "%nonassoc BELOW_ELSE\n%right ELSE\n%%");
    assert_eq!(fixed("g.y", text), wanted.replace("B s |", "B s %prec BELOW_ELSE |"));

    let text = "%token A B C\n%%\ns: { f(); } A B+ C { g($3); } | A C ;\n";
    assert_eq!(fixed("g.y", text), text.replace(" { f(); } A", " A { f(); }"));
}

#[test]
fn an_option_becomes_an_inlined_one_unless_an_action_would_notice() {
    let text = "%token A B C\n%%\ns: A?[first] A B | B option(A) C | C ;\n";
    let wanted = text.replace("A?", "ioption(A)").replace(" option(A)", " ioption(A)");
    assert_eq!(fixed("g.y", text), wanted);
    for rules in
        ["s: A? A B { f(@$); } ;", "s: B A? A t ;\nt: C { f($-1); } ;", "s: pair(A?, A) B ;"]
    {
        let excuse = excuse("g.y", &format!("%token A B C\n%%\n{rules}\n"));
        assert!(excuse.as_str().unwrap().contains("`A?: %empty`"), "{excuse}");
    }
}

#[test]
fn a_rule_that_mentions_an_expanded_form_is_not_copied() {
    let text = "%token A B C\n%%\ns: o A B+ | A C ;\no: %empty | C ;\n";
    assert_eq!(
        excuse("g.y", text),
        "A fix cannot copy `s: o A B+`: it uses a rule with parameters."
    );
    let text = "%token A B C\n%rule %inline b: B ;\n%%\ns: o A b | A C ;\no: %empty | C ;\n";
    assert!(excuse("g.y", text).as_str().unwrap().starts_with("A fix cannot edit `s: o A B`"));
}

#[test]
fn menhir_takes_each_fix_in_its_syntax_and_finds_no_conflict() {
    let if_levels = "%nonassoc BELOW_ELSE\n%right ELSE\n";
    for (rules, levels, from, to) in [
        (
            "s: IF; a = s; { a } | IF; s; ELSE; b = s; { b } | A { () }",
            if_levels,
            "; { a }",
            "; %prec BELOW_ELSE { a }",
        ),
        ("s: IF s | IF s ELSE s | A { () }", if_levels, "IF s |", "IF s %prec BELOW_ELSE |"),
        (
            "let s := IF; ~ = s; <> | IF; s; ELSE; s | A; { () }",
            if_levels,
            "<>",
            "%prec BELOW_ELSE <>",
        ),
        (
            "s: a = s op s { a } | A { () }\n%inline op: PLUS {} | TIMES {}",
            "%left PLUS\n%left TIMES\n",
            "",
            "",
        ),
        ("s: x = o A B { x } | A C { () }\no: { () } | D { () }", "", "\no:", "\n%inline o:"),
        (
            "let s := x = o; A; B; { x } | A; C; { () }\nlet o := | { () } | D; { () }",
            "",
            "o :=",
            "o ==",
        ),
        ("s: x = D? A B { ignore x } | A C { () }", "", "D?", "ioption(D)"),
        ("s: t { () } | x = A B { x }\nt: A B { () } | C { () }", "", " | x = A B { x }", ""),
    ] {
        let text = format!("{MENHIR_HEAD}top: s EOF {{ () }}\n{rules}\n");
        let edited = fixed("g.mly", &text);
        assert_eq!(edited, text.replace("%%", &format!("{levels}%%")).replacen(from, to, 1));
        let menhir = Scratch::with("g.mly", &edited)
            .tool("menhir", ["--table", "--unused-tokens", "g.mly"])
            .succeeds();
        assert_eq!(menhir.stderr, "", "{edited}");
    }
}

#[test]
fn no_fix_breaks_menhirs_syntax() {
    for rules in [
        // A `let` rule that ends in a symbol has no place for `%prec`.
        "let s := IF; s | IF; s; ELSE; s | A; { () }",
        // Menhir refuses an attribute on an inlined rule.
        "s: o A B { () } | A C { () }\no [@name o]: { () } | D { () }",
    ] {
        excuse("g.mly", &format!("{MENHIR_HEAD}top: s EOF {{ () }}\n{rules}\n"));
    }
    // Without the third alternative, the second would get the action of the fourth.
    let rules = "s: A B { f () } | D | A B { g () } | C { h () }";
    let text = format!("{MENHIR_HEAD}top: s EOF {{ () }}\n{rules}\n");
    let fix = &json(&["explain"], "g.mly", &text)["groups"][0]["fix"];
    assert!(
        fix.is_null()
            || String::from_utf8(apply(text.as_bytes(), fix)).unwrap().contains("D | A B { g () }")
    );
}

#[test]
fn only_the_main_file_is_edited_and_the_others_are_named() {
    let main = format!(
        "{MENHIR_HEAD}top: s EOF {{ () }} | B e EOF {{ () }}\ne: e PLUS e {{ () }} | A {{ () }}\n"
    );
    let other = "%%\n%public s: IF s { () } | IF s ELSE s { () } | A { () }\n";
    let scratch = Scratch::with("g.mly", &main);
    scratch.write("other.mly", other);
    let explain =
        |format| scratch.yakka(["explain", "g.mly", "--merge", "other.mly", "--format", format]);
    let explained: Value = serde_json::from_str(&explain("json").succeeds().stdout).unwrap();
    let [own, foreign] = list(&explained["groups"]) else { panic!("{explained:#}") };
    assert_eq!(
        apply(main.as_bytes(), &own["fix"]),
        main.replace("%%", "%left PLUS\n%%").into_bytes()
    );
    assert_eq!(
        foreign["no_fix"],
        "A fix cannot edit `s: IF s`: it does not stand in the main file."
    );
    let reading = &explained["conflicts"][number(&foreign["conflicts"][0])]["readings"][1];
    assert_eq!([&reading["file"], &reading["line"]], [&json!("other.mly"), &json!(2)]);
    assert!(explain("text").succeeds().stdout.contains("File \"other.mly\", line 2"));
}

/// A random grammar in Menhir's syntax, in which some tokens are optional.
fn for_menhir(seed: u64) -> String {
    let plain = random::grammar(seed).replace("%precedence", "%right");
    let (head, rules) = plain.split_once("%%\n").unwrap();
    let rng = &mut fastrand::Rng::with_seed(seed);
    let mut text = format!("{head}%token EOF\n%start <unit> top\n%%\ntop: n0 EOF {{ () }}\n");
    let mut previous = "";
    for word in rules.split_whitespace() {
        text += &match word {
            "|" => "{ () } | ".to_owned(),
            ";" => "{ () }\n".to_owned(),
            "A" | "B" if previous != "%prec" && rng.u8(..8) == 0 => format!("{word}? "),
            _ => format!("{word} "),
        };
        previous = word;
    }
    text
}

/// Which of `inputs` Menhir's own interpreter accepts; `None` if Menhir refuses the grammar.
fn accepted_by_menhir(grammar: &str, inputs: &str) -> Option<Vec<bool>> {
    let run = Scratch::with("g.mly", grammar);
    let outcome =
        run.tool("menhir", ["--canonical", "--interpret", "g.mly"]).stdin(inputs).output();
    let verdicts = outcome.stdout.lines().filter(|&line| line != "Ready!");
    outcome.success().then(|| verdicts.map(|line| line == "ACCEPT").collect())
}

#[test]
fn random_fixes_lose_no_sentence_of_menhirs_parser() {
    let mut inputs = vec![String::new()];
    for index in 0..341 {
        inputs.extend(["A", "B", "C", "D"].map(|token| format!("{}{token} ", inputs[index])));
    }
    let lines: String = inputs.iter().map(|input| format!("{input}EOF\n")).collect();
    let advice = parallel_map(&random::seeds(60), |&seed| {
        let text = for_menhir(seed);
        // Menhir refuses a cyclic grammar.
        let Some(before) = accepted_by_menhir(&text, &lines) else { return Vec::new() };
        assert_eq!(before.len(), inputs.len());
        let explained = json(&["explain", "--budget", "5000"], "g.mly", &text);
        let fixes = list(&explained["groups"]).iter().map(|group| &group["fix"]);
        let checked = fixes.filter(|fix| !fix.is_null()).map(|fix| {
            let edited = String::from_utf8(apply(text.as_bytes(), fix)).unwrap();
            let after = accepted_by_menhir(&edited, &lines).expect(&edited);
            let lost = (0..inputs.len()).find(|&at| before[at] && !after[at]).map(|at| &inputs[at]);
            assert_eq!(lost, None, "seed {seed}:\n{text}\nbecame\n{edited}");
            fix["advice"].as_str().unwrap().to_owned()
        });
        checked.collect()
    });
    let advice = advice.concat();
    let count = |words: &str| advice.iter().filter(|advice| advice.contains(words)).count();
    println!("{} fixes, {} by inlining", advice.len(), count("An inlined action"));
    assert!(count("An inlined action") > 0);
}

#[test]
fn report_and_trace_name_the_definition_and_the_use() {
    let text =
        "%token A B\n%rule twice(X): X X ;\n%rule %inline b: B ;\n%%\ns: b A*\n | twice(A) ;\n";
    let scratch = Scratch::with("g.y", text);
    let words = |arguments: &[&str]| {
        let shown = scratch.yakka(arguments).succeeds().stdout;
        shown.split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
    };
    let twice = "twice(A): A A line 2, used at line 6\n";
    for line in
        ["s: B A* line 5, inlined from line 3\n", "s: twice(A)\n", "A*: A* A line 5\n", twice]
    {
        assert!(
            words(&["report", "g.y"]).contains(line),
            "no {line} in {}",
            words(&["report", "g.y"])
        );
    }
    assert!(words(&["trace", "g.y", "A A"]).contains(&format!("Expanded rules\n 5 {twice}\ns\n")));
    let rule = &json(&["report"], "g.y", text)["rules"][5];
    assert_eq!(
        [&rule["line"], &rule["used_at"]],
        [&json!(2), &json!([{ "file": "g.y", "line": 6 }])]
    );
}
