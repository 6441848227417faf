//! No directive is ignored in silence: each changes what is written, or draws a message.

use crate::support::{Scratch, assert_no_faults, parallel_map};

/// Each directive, after those without which it rightly changes nothing.
const DIRECTIVES: &[(&str, &str)] = &[
    ("", "%code { int x; }"),
    ("", "%code top { int x; }"),
    ("", "%code requires { int x; }"),
    ("", "%code provides { int x; }"),
    ("", "%code unknown { int x; }"),
    ("", "%debug"),
    ("%no-default-prec", "%default-prec"),
    ("", "%defines"),
    ("", "%destructor { free($$); } A"),
    ("", "%destructor { free($$); } <>"),
    ("", "%error-verbose"),
    ("", "%expect 7"),
    ("", "%expect-rr 7"),
    ("", "%file-prefix \"x\""),
    ("", "%header \"x.h\""),
    ("", "%ident \"x\""),
    ("", "%initial-action { x(); }"),
    ("", "%language \"rust\""),
    ("", "%lex-param { int x }"),
    ("", "%locations"),
    ("", "%name-prefix \"x\""),
    ("", "%no-default-prec"),
    ("", "%no-lines"),
    ("", "%output \"x.c\""),
    ("", "%param { int x }"),
    ("", "%parse-param { int x }"),
    ("%debug", "%printer { show($$); } A"),
    ("", "%pure-parser"),
    ("", "%require \"9.0\""),
    ("", "%start t"),
    ("", "%start s t"),
    ("", "%token-table"),
    ("", "%union { int x; }"),
    ("", "%verbose"),
    ("%header", "%define api.header.include {\"x.h\"}"),
    ("%locations", "%define api.location.type {struct x}"),
    ("", "%define api.prefix {x}"),
    ("", "%define api.pure"),
    ("", "%define api.push-pull both"),
    ("%define parse.error custom", "%define api.symbol.prefix {X_}"),
    ("", "%define api.token.prefix {X_}"),
    ("", "%define api.token.raw"),
    ("", "%define api.value.type {double}"),
    ("%union { int x; }", "%define api.value.union.name x"),
    ("", "%define lr.default-reduction accepting"),
    ("", "%define parse.error custom"),
    ("", "%define parse.error detailed"),
    ("", "%define parse.lac full"),
    ("", "%define parse.trace"),
    ("", "%define api.namespace {x}"),
    ("", "%define api.value.automove"),
    ("", "%define unknown"),
];

#[test]
fn each_directive_has_an_effect_or_draws_a_message() {
    let cases: Vec<_> = ["bison", "byacc"]
        .into_iter()
        .flat_map(|face| DIRECTIVES.iter().map(move |&(before, text)| (face, before, text)))
        .collect();
    let fault = |&(face, before, directive): &(&str, &str, &str)| {
        let [without, with] = ["", directive].map(|line| {
            let grammar = format!(
                "%token A B\n%left B\n{before}\n{line}\n%%\ns: s B s | t {{ x(); }};\nt: A;\n"
            );
            let scratch = Scratch::with("g.y", grammar);
            let run = scratch.yakka([face, "g.y"]).output();
            assert!(matches!(run.code, Some(0 | 1 | 63)), "{run}");
            let outputs = scratch.files().into_iter().filter(|file| file != "g.y");
            (outputs.map(|file| (scratch.read(&file), file)).collect::<Vec<_>>(), run.stderr)
        });
        (with == without).then(|| format!("{face} ignores {directive}"))
    };
    assert_no_faults(parallel_map(&cases, fault).into_iter().flatten());
}
