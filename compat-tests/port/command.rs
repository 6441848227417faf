//! The files that `port` writes, and when it refuses.

use super::{Language, Ported};
use crate::support::Scratch;

const SMALL: &str = "%%\ns: 'a' ;\n";

#[test]
fn it_overwrites_neither_the_grammar_nor_a_file_that_was_not_named() {
    let scratch = Scratch::with("g.y", SMALL);
    scratch
        .yakka(["port", "g.y", "--to", "rust", "-o", "./g.y"])
        .exits(2)
        .says("refusing to overwrite the grammar");
    let trees = ["port", "g.y", "--to", "ocaml", "--actions", "tree", "-o", "p.mly"];
    scratch.yakka(trees).succeeds();
    scratch.yakka(trees).succeeds();
    scratch.write("p_tree.ml", "mine");
    scratch.yakka(trees).exits(2).says("refusing to overwrite \"p_tree.ml\"");
    assert_eq!([scratch.read("g.y"), scratch.read("p_tree.ml")], [SMALL, "mine"]);
}

#[test]
fn the_new_grammar_names_its_target_if_its_extension_does_not() {
    let scratch = Scratch::with("g.y", SMALL);
    scratch.yakka(["port", "g.y", "--to", "ocaml", "-o", "p.txt"]).succeeds();
    assert!(scratch.read("p.txt").starts_with("/* yakka: --target ocaml */"));
}

#[test]
fn a_grammar_for_byacc_gets_a_hint() {
    let scratch = Scratch::with("g.y", "%%\ns: UNDECLARED ;\n");
    scratch
        .yakka(["port", "g.y", "--to", "rust", "-o", "p.y"])
        .exits(1)
        .says("g.y:2.4")
        .says("add --dialect byacc");
    assert_eq!(scratch.files(), ["g.y"]);
}

#[test]
fn ocamls_limit_on_tokens_with_values_is_met_or_explained() {
    let tokens: String = (0..300).map(|number| format!(" T{number}")).collect();
    let grammar = |action: &str| {
        let rules: String = (0..300).map(|number| format!("| T{number} {action}\n")).collect();
        format!("%union {{ int n; }}\n%token <n>{tokens}\n%%\ns: T0 T0 {{ f($1); }}\n{rules}")
    };
    let ported = Ported::from_text("g.y", &grammar(""), Language::Ocaml, &[]);
    assert!(ported.has("%token <int> T0\n%token T1 ").tasks("type")[0].contains("246 tokens"));
    let scratch = Scratch::with("g.y", grammar("{ f($1); }"));
    let outcome = scratch.yakka(["port", "g.y", "--to", "ocaml", "-o", "p.mly"]).exits(1);
    outcome
        .says("g.y:2.")
        .says("the target cannot hold this grammar: more than 246 tokens carry a value");
    assert_eq!(scratch.files(), ["g.y"]);
}

#[test]
fn a_port_that_parses_differently_says_so() {
    // ocamlyacc tells the token EOF from the end after the start symbol. C has one token for both.
    let text = "%token A B EOF\n%start s\n%type <unit> s\n%%\ns: x { () } | y EOF B { () }\nx: A { () }\ny: A { () }";
    let scratch = Scratch::with("g.mly", text);
    let outcome = scratch.yakka(["port", "g.mly", "--to", "c", "-o", "p.y"]).exits(1);
    assert!(
        outcome.stdout.starts_with("g.mly and p.y parse differently.\n\nSentence of s: A\n"),
        "{outcome}"
    );
}

#[test]
fn nothing_is_written_beside_a_device() {
    let scratch = Scratch::with("g.y", "%%\ns: 'a' { f(); } ;");
    let outcome = scratch.yakka(["port", "g.y", "--to", "rust", "-o", "/dev/stdout"]).succeeds();
    assert!(outcome.says("stdout_support.rs is not written").stdout.contains("{ f(); }"));
    assert_eq!(scratch.files(), ["g.y"]);
}
