//! Faults in the use of the rule language get one message, at the place that the user wrote.

use crate::support::Scratch;

/// The message starts with `place`, and nothing is written.
#[track_caller]
fn refused(name: &str, text: &str, place: &str, message: &str) {
    let scratch = Scratch::with(name, text);
    let mut flags = vec![name];
    if name.ends_with(".mly") {
        flags.extend(["--dialect", "menhir"]);
    }
    let outcome = scratch.yakka(flags).exits(1);
    outcome.says(message);
    assert!(outcome.stderr.starts_with(place), "{outcome}");
    assert_eq!(outcome.stderr.matches("error: ").count(), 1, "{outcome}");
    assert_eq!(scratch.files(), [name]);
}

const MENHIR_HEAD: &str = "%token A B\n%start <unit> s\n%%\n";

#[test]
fn wrong_arity() {
    refused(
        "g.y",
        "%token A\n%%\ns: pair(A) ;\n",
        "g.y:3.4-10:",
        "`pair` takes 2 arguments, not 1",
    );
    let bare = "%token A\n%rule f(X): X ;\n%%\ns: f(A) f ;\n";
    refused("g.y", bare, "g.y:4.9:", "`f` takes 1 argument, and has none here");
    let applied = "%token A\n%rule f(X): X(A) ;\n%%\ns: f(A*) ;\n";
    refused("g.y", applied, "g.y:2.13:", "`X` is `A*` here, which takes no arguments");
    let text = format!("{MENHIR_HEAD}s: list(A, B) {{ () }}\n");
    refused("g.mly", &text, "File \"g.mly\", line 4", "`list` takes 1 argument, not 2");
}

#[test]
fn a_misspelt_rule_gets_a_suggestion() {
    let text = "%token A\n%%\ns: seperated_list(',', A) ;\n";
    refused("g.y", text, "g.y:3.4-17:", "separated_list");
}

#[test]
fn recursive_inlining() {
    let text = "%token A\n%rule %inline f: A | g ;\n%rule %inline g: A f ;\n%%\ns: f ;\n";
    refused("g.y", text, "g.y:3.20:", "`f` cannot be inlined, since it uses itself");
    let text = format!("{MENHIR_HEAD}s: f {{ () }}\n%inline f: A f {{ () }} | B {{ () }}\n");
    refused("g.mly", &text, "File \"g.mly\", line 5", "cannot be inlined, since it uses itself");
}

#[test]
fn expansion_without_end() {
    let text = "%token A\n%rule f(X): X | f(pair(X, X)) ;\n%%\ns: f(A) ;\n";
    refused("g.y", text, "g.y:2.", "symbols");
    let text = "%token A\n%rule f(X): X | f(X?) ;\n%%\ns: f(A) ;\n";
    refused("g.y", text, "g.y:2.", "this use never stops expanding");
}

#[test]
fn inlining_past_the_limit() {
    let text = format!("%token A B\n%rule %inline f: A | B ;\n%%\ns:{} ;\n", " f".repeat(40));
    refused("g.y", &text, "g.y:4.", "would hold more than 2000000 symbols");
}

#[test]
fn a_type_that_doubles_at_each_level() {
    let uses = format!("{}A{}", "twice(".repeat(30), ")".repeat(30));
    let text = format!(
        "%language \"rust\"\n%token <u8> A\n%rule twice(X) <(X, X)>: X {{ ($1, $1) }} ;\n%%\ns: {uses} {{}} ;\n"
    );
    refused("g.y", &text, "g.y:5.", "the type of this use is longer than");
}

#[test]
fn precedence_that_inlining_cannot_keep() {
    let head = "%left A\n%rule %inline f: 'x' %prec A ;\n%%\n";
    refused("g.y", &format!("{head}s: f 'y' ;\n"), "g.y:4.4:", "only at the end of another");
    refused("g.y", &format!("{head}s: f %prec A ;\n"), "g.y:4.4:", "another with %prec");
}

#[test]
fn a_fault_in_a_rule_is_reported_once_for_all_its_instances() {
    let text = "%token A B C\n%rule f(X): X { $$ = $2; } ;\n%%\ns: f(A) f(B) f(C) ;\n";
    refused("g.y", text, "g.y:2.22-23:", "g.y:4.4");
}

#[test]
fn an_ocamlyacc_grammar_is_told_which_feature_is_menhirs() {
    let head = "%token <int> A\n%start s\n%type <int> s\n%%\n";
    for (rules, feature) in [
        ("s: n = A { n }", "named value"),
        ("s: A+ { 0 }", "+"),
        ("s: list(A) { 0 }", "parameters"),
        ("s: t { 0 }\n%inline t: A { 0 }", "%inline"),
        ("let s := A; { 0 }", "let"),
    ] {
        let outcome = Scratch::with("g.mly", format!("{head}{rules}\n")).yakka(["g.mly"]).exits(1);
        outcome.says("is Menhir's syntax").says("--dialect menhir");
        assert!(outcome.stderr.lines().next().unwrap().contains(feature), "{outcome}");
    }
}

#[test]
fn what_menhir_refuses_and_could_not_work_is_refused() {
    for (head, rules, message) in [
        ("%start <unit> s", "s: \"+\" {}", "\"+\" is the alias of no token"),
        ("%start <unit> s %token B \"+\" C \"+\"", "s: A {}", "two tokens are called \"+\""),
        ("%start <unit> s %token b", "s: b {}", "must start with a capital letter"),
        ("%start <unit> s %left B", "s: A B {}", "`B` is only a precedence"),
        ("%start <unit> s %left A %right A", "s: A {}", "precedence of `A` is declared twice"),
        ("%start <unit> s", "s: x = A x = A {}", "two values of this rule are called x"),
        ("%start <unit> s", "s: f(A, A) {} f(X, X): X {}", "two parameters of this rule"),
        ("", "s: A {}", "no start symbol is declared"),
    ] {
        let scratch = Scratch::with("g.mly", format!("%token A\n{head}\n%%\n{rules}\n"));
        scratch.yakka(["check", "--dialect", "menhir", "g.mly"]).exits(1).says(message);
        scratch.tool("menhir", ["--table", "g.mly"]).exits(1);
    }
}

#[test]
fn a_list_that_drops_values_with_a_destructor_is_named() {
    let text = "%union { char *s; }\n%token <s> ID\n%destructor { free($$); } <s>\n%%\ns: ID* ;\n";
    let outcome = Scratch::with("g.y", text).yakka(["bison", "g.y"]).succeeds();
    outcome.says("g.y:5.4-6: warning: no action reads the value of `ID`, though it has a");
}

#[test]
fn port_says_that_it_cannot_rewrite_such_a_grammar() {
    let scratch = Scratch::with("g.y", "%token A\n%%\ns: A* ;\n");
    scratch.yakka(["port", "g.y", "--to", "rust", "-o", "new.y"]).exits(1).says("yakka expand");
    assert_eq!(scratch.files(), ["g.y"]);
}

#[test]
fn a_keyword_of_menhir_makes_no_error_of_what_ocamlyacc_reads() {
    let head = "%token A\n%start s\n%type <Lexing.position> s\n%%\n";
    let scratch = Scratch::with("g.mly", format!("{head}s: A {{ $startpos }};\n"));
    assert!(scratch.yakka(["check", "g.mly"]).succeeds().stdout.contains("(ielr)"));
    scratch.yakka(["port", "g.mly", "--to", "c", "-o", "new.y"]).succeeds();

    scratch.write("g.mly", format!("%left A\n%right A\n{head}s: A {{ $startpos }};\n"));
    scratch.yakka(["check", "--dialect", "menhir", "g.mly"]).exits(1);
    assert!(scratch.yakka(["check", "g.mly"]).succeeds().stdout.contains("(lalr)"));
}

#[test]
fn a_plain_grammar_may_use_the_librarys_names() {
    let text = "%token pair\n%%\nlist: option pair | list option pair ;\noption: 'x' | ;\n";
    let scratch = Scratch::with("g.y", text);
    scratch.yakka(["bison", "-v", "g.y"]).succeeds();
    let ours = scratch.read("g.output");
    scratch.tool("bison", ["-v", "g.y"]).succeeds();
    assert_eq!(ours, scratch.read("g.output"));
}
