//! What the generator accepts and refuses in a GLR grammar.

use crate::support::Scratch;

/// Two shift/reduce conflicts and one reduce/reduce conflict.
const CONFLICTS: &str = "s: a 'x' | b 'x' | 'x' | 'y' | a 'y';\na: %empty;\nb: %empty";

#[test]
fn the_generator_fails_where_bison_does() {
    let counted = |declared: &str, in_rule: &str| format!("{declared}\n%%\n{CONFLICTS} {in_rule};");
    let rules = |rules: &str| format!("%union {{ int i, j; }}\n%%\n{rules}");
    let cases = [
        (counted("", ""), None),
        (counted("%expect 2\n%expect-rr 1", "%expect 1 %expect-rr 1"), None),
        (counted("%expect 2", ""), Some("reduce/reduce conflicts: 1 found, 0 expected")),
        (counted("%expect-rr 1", ""), Some("shift/reduce conflicts: 2 found, 0 expected")),
        (counted("%expect 2\n%expect-rr 2", ""), Some("1 found, 2 expected")),
        (counted("", "%expect 1 %expect-rr 2"), Some("for this rule: 1 found, 2 expected")),
        (rules("s: 'a' %dprec 0;"), Some("%dprec takes a number from 1 up")),
        (rules("s: 'a' %dprec 1 %dprec 2;"), Some("more than one %dprec")),
        (rules("s: 'a' %merge <f> %merge <g>;"), Some("more than one %merge")),
        (rules("s: 'a' %merge f;"), Some("expected the name of a function")),
        (rules("s: %? 'a';"), Some("expected a condition in braces")),
        (
            rules("s: t { $$ = 0; } %merge <f>;\nt: { $$ = 0; } %merge <f>;\n%type <i> s <j> t;"),
            Some("`f` would have to return <j> as well as <i>"),
        ),
        (counted("%define parse.lac full", ""), Some("a GLR parser has no parse.lac")),
        (counted("%define api.push-pull both", ""), Some("a GLR parser has no api.push-pull")),
    ];
    for (grammar, message) in cases {
        let scratch = Scratch::with("g.y", format!("%glr-parser\n{grammar}\n"));
        let status = i32::from(message.is_some());
        scratch.yakka(["bison", "g.y"]).exits(status).says(message.unwrap_or_default());
        assert_eq!(scratch.exists("g.tab.c"), message.is_none());
        scratch.tool("bison", ["g.y"]).exits(status);
    }
}

#[test]
fn what_a_glr_parser_cannot_do_is_refused_by_name() {
    for (command, declared, message) in [
        ("bison", "%start s t", "a GLR parser has one start symbol"),
        ("bison", "%exact-errors", "recovers only by `error` rules"),
        ("bison", "%language \"rust\"", "is for C or C++"),
        ("byacc", "", "run yakka as bison"),
    ] {
        let scratch = Scratch::with("g.y", format!("%glr-parser\n{declared}\n%%\ns: ;\nt: ;\n"));
        scratch.yakka([command, "g.y"]).exits(1).says(message);
        assert_eq!(scratch.files(), ["g.y"]);
    }
}

#[test]
fn the_skeleton_and_the_report_are_chosen_as_in_bison() {
    for declared in [
        "%glr-parser",
        "%nondeterministic-parser",
        "%skeleton \"glr.c\"",
        "%skeleton \"glr.c\" %nondeterministic-parser",
    ] {
        let scratch = Scratch::with("g.y", format!("{declared}\n%%\n{CONFLICTS};\n"));
        scratch.yakka(["bison", "-v", "-o", "ours.c", "g.y"]).succeeds();
        scratch.tool("bison", ["-v", "-o", "theirs.c", "g.y"]).succeeds();
        let [ours, theirs] = ["ours", "theirs"].map(|name| {
            let is_glr = scratch.read(&format!("{name}.c")).contains("YYSKELETON_NAME \"glr.c\"");
            (is_glr, scratch.read(&format!("{name}.output")))
        });
        assert_eq!(ours.0, theirs.0, "{declared}");
        assert!(!ours.0 || ours.1 == theirs.1, "{declared}: {}\n{}", ours.1, theirs.1);
    }
}
