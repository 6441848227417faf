//! Which conflicts of a GLR grammar are ambiguities that nothing settles.

use serde_json::Value;

use super::{json, list, random};
use crate::support::{Scratch, parallel_map};

const HEAD: &str = "%glr-parser\n%code {\n#include <stdio.h>\n#include <unistd.h>\n\
    static int yylex(void) { int c = getchar(); return c == EOF ? 0 : c; }\n\
    static void yyerror(const char *message) { puts(message); }\n\
    static int both(int one, int other) { return one + other; }\n}\n";

fn with_main(rules: &str) -> String {
    format!("{HEAD}{rules}\n%%\nint main(void) {{ alarm(20); return yyparse(); }}\n")
}

/// Asserts that bison's own parser reports an ambiguity on the sentence of each conflict that
/// nothing is said to settle. Returns each conflict's `settled_by`, and whether that parser accepts.
fn confirmed_by_bison(text: &str) -> Vec<(Value, bool)> {
    let explained = json(&["explain", "--budget", "5000"], "g.y", text);
    assert!(list(&explained["groups"]).iter().all(|group| group["fix"].is_null()));
    let conflicts = list(&explained["conflicts"]);
    let scratch = Scratch::with("g.y", text);
    // Bison's parser never ends where ours runs out of memory, as on hidden left recursion.
    let ends = |conflict: &&Value| {
        !conflict["settled_by"].is_null() || conflict["readings"][0]["example"]["accepted"] == true
    };
    if conflicts.iter().any(|conflict| ends(&conflict)) {
        scratch.tool("bison", ["-o", "g.c", "g.y"]).succeeds();
        scratch.tool("cc", ["-o", "g", "g.c"]).succeeds();
    }
    let shown = conflicts.iter().filter(ends).filter_map(|conflict| {
        let tokens = list(&conflict["sentence"]).iter().map(|token| token.as_str().unwrap());
        let run =
            scratch.program("g").stdin(tokens.map(|it| &it[1..2]).collect::<String>()).output();
        // Running out of memory, as bison's parser can before ours, confirms and refutes nothing.
        if run.stdout.contains("memory exhausted") {
            return None;
        } else if conflict["settled_by"] == "nothing" {
            assert!(run.stdout.contains("ambiguous"), "{text}\n{conflict}\n{run}");
        }
        Some((conflict["settled_by"].clone(), run.success()))
    });
    shown.collect()
}

#[test]
fn each_way_to_settle_an_ambiguity_is_told_from_none() {
    for (rules, settled_by, accepts) in [
        ("e: e '+' e | 'n';", Some("nothing"), false),
        ("e: e '+' e %merge <both> | 'n';", Some("merge"), true),
        // A rule cannot beat itself.
        ("e: e '+' e %dprec 1 | 'n';", Some("nothing"), false),
        ("s: a %dprec 1 | b %dprec 2; a: 'x'; b: 'x';", Some("dprec"), true),
        ("s: a %dprec 1 | b; a: 'x'; b: 'x';", Some("nothing"), false),
        ("s: a 'y' 'y' | b 'y' 'z'; a: 'x'; b: 'x';", None, true),
        // The shortest sentence of this conflict is settled, and a longer one is not.
        (
            "s: a 'y' %dprec 1 | b 'y' %dprec 2 | a 'y' 'z' 'z' | b 'y' 'z' 'z'; a: 'x'; b: 'x';",
            Some("nothing"),
            false,
        ),
    ] {
        let found = confirmed_by_bison(&with_main(&format!("%%\n{rules}")));
        assert_eq!(found, [(settled_by.into(), accepts)], "{rules}");
    }
}

#[test]
fn the_text_says_what_the_parser_does_with_both_branches() {
    let shown = |rules: &str| {
        let scratch = Scratch::with("g.y", format!("%glr-parser\n%%\n{rules}"));
        let shown = scratch.yakka(["explain", "g.y"]).succeeds().stdout;
        shown.split_whitespace().collect::<Vec<_>>().join(" ")
    };
    for (rules, wanted) in [
        ("e: e '+' e | 'n';", "takes both. No %dprec or %merge settles the two trees, so"),
        (
            "e: e '+' e | 'n';",
            "Found 1 conflict with an ambiguity that no %dprec or %merge settles.",
        ),
        ("s: a 'y' 'y' | b 'y' 'z'; a: 'x'; b: 'x';", "takes both. The wrong branch dies"),
        ("s: %?{ old } 'a' | %?{ !old } 'a';", "left to a predicate"),
        ("s: nothing s 'b' | 'a'; nothing: %empty;", "until it runs out of memory."),
    ] {
        assert!(shown(rules).contains(wanted), "{}", shown(rules));
    }
}

#[test]
fn bisons_parser_stops_on_each_random_ambiguity_that_is_called_unsettled() {
    let found = parallel_map(&random::seeds(10), |&seed| {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let plain = random::grammar(seed);
        let words = plain.split_inclusive([' ', '\n']).map(|word| match word.trim_end() {
            token @ ("A" | "B" | "C" | "D") => format!("'{token}'{}", &word[1..]),
            "|" | ";" => format!(
                "{} {word}",
                rng.choice(["", "%dprec 1", "%dprec 2", "%merge <both>"]).unwrap()
            ),
            _ => word.to_owned(),
        });
        let text = with_main(&words.collect::<String>());
        // Bison's parser does not end on a symbol that derives itself.
        let is_cyclic = json(&["check"], "g.y", &text).to_string().contains("derives itself");
        if is_cyclic { Vec::new() } else { confirmed_by_bison(&text) }
    });
    let count =
        |how: &str| found.iter().flatten().filter(|(settled_by, _)| settled_by == how).count();
    println!("{:?}", ["nothing", "dprec", "merge"].map(|how| (how, count(how))));
    assert!(count("nothing") > 0);
}
