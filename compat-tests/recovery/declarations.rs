//! Declarations that are stale or malformed, and the `errors` command.

use serde_json::Value;

use crate::support::{Scratch, assert_no_faults, in_project, shared};

const SUMS: &str = "%union { int n; }\n%token <n> NUM\n%nonassoc '<'\n%left '+'\n%%\n\
                    sum: sum '+' sum | sum '<' sum | '(' {} sum ')' | NUM {};\n";

#[test]
fn each_fault_is_named_and_located() {
    let faults = [
        ("%on-error \"m\" %after NUM NUM", "1.26", "does not parse: `NUM` cannot stand here"),
        ("%on-error \"m\" %after NUN", "1.22", "`NUN` is not a symbol"),
        ("%on-error \"m\" %after NUM %on '+'", "1.30", "`'+'` is no error after the example"),
        ("%on-error \"m\" %after NUM: NUM", "1.22", "`NUM` is not a start symbol"),
        ("%on-error \"m\" %item sum: sum '+' . NUM", "1.15", "`sum` has no such rule"),
        ("%on-error \"m\" %item sum: NUM .", "1.15", "never looks at a token"),
        ("%on-error \"m\" %item sum: NUM", "1.15", "a rule with one dot"),
        ("%on-error \"m\" %item sum: '(' sum . ')' %on ')'", "1.44", "is no error at the item"),
        (
            "%on-error \"m\" %item sum: '(' sum . ')' %insert '('",
            "1.15",
            "cannot be inserted at this item",
        ),
        ("%on-error \"m\" %after NUM %insert ')'", "1.15", "cannot be inserted after this example"),
        ("%on-error \"m\" %after %insert NUM", "1.30", "`NUM` carries a value"),
        (
            "%on-error \"m\" %after NUM %insert $end",
            "1.34",
            "the end of the input cannot be inserted",
        ),
        ("%on-error \"m\" %after %on $end %delete", "1.26", "cannot remove the end"),
        ("%on-error \"m\" %after %insert X %token X", "1.30", "no rule takes `X`"),
        ("%on-error \"m\" %after %on sum", "1.26", "not a token of the input"),
        ("%on-error \"m\" %after %delete %delete", "1.30", "only one edit"),
        ("%on-error \"m\" %delete", "1.1", "names no place"),
        ("%on-error \"\\xff\" %after", "1.11", "must be UTF-8"),
        (
            "%on-error \"m\" %after NUM\n%on-error \"n\" %after '(' NUM ')'",
            "2.15",
            "an earlier %on-error handles",
        ),
        ("%after NUM", "1.1", "%after must follow an %on-error"),
        ("%recover {} NUM", "1.13", "%recover takes nonterminals"),
        ("%recover {} sum sum", "1.17", "has a %recover already"),
        ("%recover { f ($1); } sum", "1.15", "$1 refers to nothing"),
        ("%recover sum", "1.1", "takes code in braces"),
        ("%default-value {} sum", "1.19", "%default-value takes tokens"),
        ("%exact-errors\n%define parse.repair.budget 0", "2.1", "takes a number from 1"),
    ];
    let scratch = Scratch::new();
    assert_no_faults(faults.into_iter().filter_map(|(declaration, place, cause)| {
        let outcome =
            scratch.write("g.y", format!("{declaration}\n{SUMS}")).yakka(["g.y"]).output();
        let is_told = outcome
            .stderr
            .lines()
            .any(|line| line.starts_with(&format!("g.y:{place}")) && line.contains(cause));
        (outcome.code != Some(1) || !is_told || scratch.exists("y.tab.c"))
            .then(|| format!("{declaration}: {outcome}"))
    }));
}

#[test]
fn skipping_stops_at_an_ocaml_token_with_the_number_zero() {
    let grammar = "%token A B STOP 0\n%start s\n%type <unit> s\n%recover { () } a\n%%\n\
        s: A a B STOP {};\na: A {};\n%%\nlet calls = ref 0\n\
        let lexer _ = incr calls; assert (!calls < 9); if !calls = 1 then A else STOP\n\
        let () = try s lexer (Lexing.from_string \"\") with Parse_error -> print_string \"no\"\n";
    let scratch = Scratch::with("g.mly", grammar);
    assert_eq!(scratch.yakka(["g.mly"]).succeeds().stderr, "");
    assert_eq!(scratch.tool("ocaml", ["g.ml"]).succeeds().stdout, "no");
}

#[test]
fn an_ocaml_grammar_that_recovers_gets_each_warning_once() {
    let rules = "| A %prec A %prec A {}\n".repeat(1000);
    let grammar = format!("%token A\n%start s\n%type <unit> s\n%%\ns: {{}}\n{rules}");
    let check = ["check", "--repair", "--format=json", "g.mly"];
    let run = Scratch::with("g.mly", grammar).yakka(check).succeeds();
    assert_eq!(run.stdout.matches("more than one %prec").count(), 1000);
}

#[test]
fn a_foreign_back_end_is_not_given_a_grammar_that_recovers() {
    use yakka::backend::{Artifact, Backend, Diagnostics, Job, generate};
    struct Silent;
    impl Backend for Silent {
        fn emit(&self, _: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
            Vec::new()
        }
    }
    assert_eq!(generate("g.y", SUMS.as_bytes(), &Silent), Ok(Vec::new()));
    let refusal = generate("g.y", format!("%recover {{}} sum\n{SUMS}").as_bytes(), &Silent);
    assert!(refusal.unwrap_err().to_string().contains("recovers only by `error` rules"));
}

#[test]
fn an_ocaml_grammar_that_skips_is_warned_if_it_has_no_eof() {
    let grammar =
        "%token A END\n%start s\n%type <unit> s\n%recover { () } a\n%%\ns: a END {};\na: A {};\n";
    let scratch = Scratch::with("g.mly", grammar);
    scratch
        .yakka(["g.mly"])
        .succeeds()
        .says("%recover can drop tokens for ever, since none is named EOF");
    assert_eq!(
        scratch.write("g.mly", grammar.replace("END", "EOF")).yakka(["g.mly"]).succeeds().stderr,
        ""
    );
}

#[test]
fn a_routine_survives_edits_that_renumber_the_states() {
    let routine = "%on-error \"unclosed\" %item sum: '(' sum . ')' %on $end %insert ')'\n\
                   %on-error \"no operand\" %after '('\n";
    for rules in [SUMS.to_owned(), SUMS.replace("sum: ", "sum: '[' sum ']' | '-' NUM {} | ")] {
        let scratch = Scratch::with("g.y", format!("{routine}{rules}"));
        for method in ["lalr", "ielr"] {
            let trace =
                |input| scratch.yakka(["trace", "g.y", "--method", method, input]).exits(1).stdout;
            assert!(trace("( NUM + NUM").ends_with("unclosed.\nAccepted after 1 syntax error.\n"));
            assert!(trace("NUM + ( +").ends_with("no operand.\nRejected.\n"));
        }
    }
}

#[test]
fn errors_gives_shortest_examples_and_the_errors_of_nonassoc() {
    let outcome =
        Scratch::with("g.y", SUMS).yakka(["errors", "g.y", "--format", "json"]).succeeds();
    let listing: Value = serde_json::from_str(&outcome.stdout).unwrap();
    let mut places: Vec<_> = listing["states"]
        .as_array()
        .unwrap()
        .iter()
        .map(|it| it["place"].as_str().unwrap())
        .collect();
    places.sort_unstable();
    let wanted = ["", " '('", " '(' NUM", " NUM", " NUM '+'", " NUM '<'", " NUM '<' NUM %on '<'"];
    assert_eq!(places, wanted.map(|example| format!("%after{example}")));
}

/// Once the listing stands in the grammar, nothing is left to list.
fn paste_listing(name: &str, text: &str) {
    let scratch = Scratch::with(name, text);
    let listing = scratch.yakka(["errors", name]).succeeds().stdout;
    assert!(listing.contains("%on-error"), "{listing}");
    let again = scratch.write(name, listing + text).yakka(["errors", name]).succeeds().stdout;
    assert!(again.starts_with("// Error states without a message: 0 of"), "{again}");
}

#[test]
fn the_listing_can_be_pasted_into_the_grammar() {
    paste_listing("g.y", SUMS);
    paste_listing("g.y", &std::fs::read_to_string(in_project("benches/grammars/clike.y")).unwrap());
    paste_listing(
        "g.mly",
        "%token A B EOF\n%start one two\n%type <unit> one two\n%%\none: A A EOF {};\ntwo: A B {} | A B B {};\n",
    );
}

#[test]
fn states_with_very_long_examples_are_only_counted() {
    let scratch = Scratch::with("g.y", format!("%%\nlong: {};\n", "'a' ".repeat(300)));
    let listing = scratch.yakka(["errors", "g.y"]).succeeds().stdout;
    assert!(listing.ends_with("too long: 99.\n// Error states without a message: 301 of 301.\n"));
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn the_listing_can_be_pasted_into_real_grammars() {
    for name in ["php", "awk"] {
        paste_listing(
            "g.y",
            &std::fs::read_to_string(shared(&format!("grammars/skeletons/{name}.y"))).unwrap(),
        );
    }
}
