//! What the back end refuses.

use crate::support::{Scratch, assert_no_faults};

/// The fault of each grammar is on its second line. Then a part of the message.
const REFUSED_BY_BOTH: [(&str, &str); 17] = [
    ("%union { int i; } %%\ns: { $$ = 1; };", "$$ is `s`, which has no declared type"),
    ("%type <i> s %%\ns: 'a' { $$ = $1; };", "$1 is `'a'`, which has no declared type"),
    ("%type <i> s %%\ns: { $$ = 1; } 'a' { $$ = 1; };", "write $<type>$"),
    ("%type <i> s %%\ns: { $<i>$ = 1; } 'a' { $$ = $1; };", "$1 is a mid-rule action"),
    ("%type <i> s %%\ns: 'a' { $$ = $-1; };", "write $<type>-1"),
    ("\n%code require {} %% s: ;", "did you mean `requires`?"),
    ("%destructor {} s\n%destructor {} s %% s: ;", "already has a %destructor"),
    ("%printer {} <*>\n%printer {} <*> %% s: ;", "already has a %printer"),
    ("\n%define api.value.type variant %% s: ;", "variants need"),
    ("%union { int i; }\n%define api.value.type {int} %% s: ;", "together with %union"),
    ("\n%define api.location.type {int} %% s: ;", "needs %locations"),
    ("\n%define api.header.include {\"x.h\"} %% s: ;", "needs a header"),
    ("\n%define api.namespace {x} %% s: ;", "has no meaning for this target"),
    ("\n%define parse.error loud %% s: ;", "simple, verbose, detailed or custom"),
    ("%define api.token.raw %%\ns: 'a';", "a character cannot be a token"),
    ("%name-prefix \"a\"\n%define api.prefix {b} %% s: ;", "together with -p or %name-prefix"),
    ("\n%parse-param { * } %% s: ;", "has no name"),
];

/// Bison writes C for these that does not compile, or that does not do what they ask.
const REFUSED_BY_US: [(&str, &str, &str); 4] = [
    ("bison", "\n%define api.prefix {a-b} %% s: ;", "the start of a C identifier"),
    ("bison", "%start s t\n%define api.push-pull both %% s: ; t: ;", "must be pull"),
    ("bison", "%define parse.lac full\n%define parse.lac.es-capacity-initial 0 %% s: ;", "from 1"),
    ("byacc", "\n%define parse.lac full\n%% s: ;", "byacc has no variable"),
];

fn fault(face: &str, grammar: &str, message: &str) -> Option<String> {
    let scratch = Scratch::with("g.y", grammar);
    let run = scratch.yakka([face, "g.y"]).output();
    let is_right =
        run.code == Some(1) && run.stderr.contains("g.y:2.") && run.stderr.contains(message);
    (!is_right || scratch.files() != ["g.y"]).then(|| format!("{grammar}: {run}"))
}

#[test]
fn what_bison_refuses_gets_a_located_message() {
    for (grammar, _) in REFUSED_BY_BOTH {
        Scratch::with("g.y", grammar).tool("bison", ["g.y"]).exits(1);
    }
    assert_no_faults(
        REFUSED_BY_BOTH.iter().filter_map(|(text, message)| fault("bison", text, message)),
    );
}

#[test]
fn what_cannot_work_gets_a_located_message() {
    assert_no_faults(
        REFUSED_BY_US.iter().filter_map(|(face, text, message)| fault(face, text, message)),
    );
}

#[test]
fn what_is_left_out_draws_a_warning() {
    let cases = [
        ("bison", "%destructor { $1; } s", "$1 means nothing in %destructor"),
        ("byacc", "%error-verbose", "every message will be"),
        ("byacc", "%printer {} s", "this is not used"),
        ("byacc", "%code imports {}", "this block is left out"),
    ];
    for (face, directive, message) in cases {
        let scratch = Scratch::with("g.y", format!("{directive}\n%%\ns: ;\n"));
        scratch.yakka([face, "g.y"]).succeeds().says(message);
    }
}
