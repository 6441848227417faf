//! `%expect`, `-W` and `-Werror`.

use std::collections::BTreeSet;

use super::{BISON, BYACC};
use crate::support::{Outcome, Scratch, assert_no_faults, parallel_map};

/// The `-W` names in the messages, but for bison's advice to run it with `--update`.
fn categories(run: &Outcome) -> BTreeSet<String> {
    let lines = run.stderr.lines().filter(|line| !line.contains("fix-its"));
    lines
        .filter_map(|line| Some(line.strip_suffix(']')?.rsplit_once("[-W")?.1.to_owned()))
        .collect()
}

fn assert_warn_alike(cases: &[(String, &str)]) {
    let fault = |(grammar, flags): &(String, &str)| {
        let arguments: Vec<&str> = flags.split_whitespace().chain(["g.y"]).collect();
        BISON.differ(("g.y", grammar), &arguments, |scratch, run| {
            (run.code, categories(run), scratch.files())
        })
    };
    assert_no_faults(parallel_map(cases, fault).into_iter().flatten());
}

const ONE_OF_EACH: &str =
    "%%\ns: s '+' s | a | b 'x' | 'n' 'y';\na: 'n' | 'n' 'z' 'z'; b: 'n' | 'n' 'z' 'z';";
const AMBIGUOUS: &str = "%%\ns: s '+' s | 'n';";
const TWO_REDUCTIONS: &str = "%%\ns: a 'x' | b 'x' | b 'y';\na: 'n'; b: 'n';";

#[test]
fn conflicts_stop_a_build_exactly_when_they_do_with_bison() {
    let cases = [
        ("", AMBIGUOUS, ""),
        ("", AMBIGUOUS, "-Werror -v"),
        ("", AMBIGUOUS, "-Werror -Wno-conflicts-sr"),
        ("", AMBIGUOUS, "-Werror -Wno-error=conflicts-sr"),
        ("", AMBIGUOUS, "-Werror -Wno-error"),
        ("", AMBIGUOUS, "-Werror=conflicts-rr"),
        ("", AMBIGUOUS, "-Wnone"),
        ("", AMBIGUOUS, "-Wnone -Werror=conflicts-sr"),
        ("", TWO_REDUCTIONS, ""),
        ("", TWO_REDUCTIONS, "--warnings=error=conflicts-rr"),
        ("%expect 1", AMBIGUOUS, "-Werror"),
        ("%expect 0", AMBIGUOUS, "-dv"),
        ("%expect 2", AMBIGUOUS, "-Wnone"),
        ("%expect 0\n%expect 1", AMBIGUOUS, ""),
        ("%expect 0", TWO_REDUCTIONS, ""),
        ("%expect 1", ONE_OF_EACH, ""),
        ("%expect 1\n%expect-rr 3", AMBIGUOUS, ""),
        ("%expect-rr 3", AMBIGUOUS, "-Wno-conflicts-sr -Werror"),
        ("", "%%\ns: s '+' s %expect 1 | 'n';", ""),
        ("%expect 1", "%%\ns: s '+' s %expect 2 | 'n';", ""),
    ];
    assert_warn_alike(
        &cases.map(|(declarations, rules, flags)| (format!("{declarations}\n{rules}\n"), flags)),
    );
}

#[test]
fn a_right_expect_rr_is_honoured() {
    let scratch = Scratch::with("g.y", format!("%expect 0\n%expect-rr 1\n{TWO_REDUCTIONS}"));
    assert_eq!(scratch.yakka(["-Werror", "-Wno-never-reduced", "g.y"]).succeeds().stderr, "");
    scratch.yakka(["-Werror", "g.y"]).succeeds().says("`s: b 'x'` is never reduced");
    scratch.yakka(["bison", "g.y"]).succeeds().says("g.y:2.1-12: warning: bison reads %expect-rr");
}

#[test]
fn a_flood_of_warnings_does_not_hide_the_conflicts() {
    let useless: String = (0..50).map(|n| format!("u{n}: 'u';\n")).collect();
    let scratch = Scratch::with("g.y", format!("{AMBIGUOUS}\n{useless}"));
    scratch.yakka(["bison", "g.y"]).succeeds().says("not shown").says("1 shift/reduce conflict");
}

#[test]
fn old_spellings_are_deprecated_as_in_bison() {
    let declarations = [
        "%pure-parser",
        "%error-verbose",
        "%name-prefix \"x\"",
        "%file-prefix=\"x\"",
        "%output=\"x.c\"",
        "%fixed-output-files",
        "%token_table",
        "%define lr.default-reductions most",
        "%define api.pure \"full\"",
        "%define parse.error {verbose}",
        "%define lr.type \"lalr\"",
        "%define api.prefix \"x\"",
        "%define api.token.prefix T",
        "%define parse.lac \"full\"",
        "%define api.value.type \"union\"",
        "%define stype {int}",
        "%locations\n%define api.location.type place",
        "%debug\n%defines\n%term A\n%binary B\n%define api.pure\n%define api.prefix {x}",
    ];
    let cases = declarations.map(|text| (format!("{text}\n%%\ns: 'a';\n"), "-Werror"));
    assert_warn_alike(&cases);
    let flags = ["-Werror -Dapi.prefix=x", "-Werror -Dapi.push_pull=pull", "--fixed-output-files"];
    assert_warn_alike(&flags.map(|flags| ("%code {}\n%%\ns: 'a';\n".to_owned(), flags)));
}

#[test]
fn what_is_said_twice_draws_a_warning_as_in_bison() {
    let cases = [
        ("%token A B A", ""),
        ("%token 'a'\n%token 'a'", ""),
        ("%nterm s\n%nterm s", ""),
        ("%start s s", ""),
        ("%token error \"wrong\"", ""),
        ("%define api.pure\n%define api.pure", ""),
        ("%debug\n%define parse.trace", ""),
        ("%define api.pure full", "-Dapi.pure=full"),
        ("%define locations", "--locations"),
        ("%union u {int i;}\n%union u {int j;}", ""),
        ("%file-prefix \"x\"\n%file-prefix \"x\"", ""),
        ("%yacc", "-y -Wno-yacc"),
        // These are silent.
        (
            "%left A\n%token A END 0\n%token YYEOF\n%define parse.trace\n%debug %debug",
            "-t -Fparse.trace",
        ),
        ("%token YYEOF 0 \"end\"\n%define api.pure\n%locations", "-Fapi.pure=full --locations"),
    ];
    let flags = cases.map(|(_, flags)| format!("-Werror {flags}"));
    let grammars = cases.map(|(declarations, _)| format!("{declarations}\n%%\ns: 'a';\n"));
    assert_warn_alike(
        &grammars.into_iter().zip(flags.iter().map(String::as_str)).collect::<Vec<_>>(),
    );
}

#[test]
fn stray_signs_and_misleading_names_draw_a_warning_as_in_bison() {
    let grammars = [
        "%token A, B\n%%\ns: A B;",
        "%%\ns: 'a' { $ ; };",
        "%%\ns: 'a' { @<i>1; };",
        "%%\ns: 'a' { $<i>; $[1]; };",
        "%destructor { $ } 'a'\n%%\ns: 'a' { $1; };",
        "%%\ns: t t.x { $t.x; }; t: 'a'; t.x: 'b';",
        "%%\ns: t[u] t { $t; }; t: 'a';",
        "%%\ns[r]: s 'a' { $s; } | 'b';",
        "%%\ns: t { $t; } t; t: 'a';",
        "%%\ns: t[t]; t: 'a';",
        // These are silent.
        "%code { $ @ $<i> }\n%%\ns: 'a' { \"$\"; '@'; /* $ */ $$ = $1; };",
        "%%\ns: t t.x { $t.y; $t.xy; $[t].x; $[t.x]; }; t: 'a'; t.x: 'b';",
    ];
    assert_warn_alike(&grammars.map(|grammar| (grammar.to_owned(), "-Werror")));
}

#[test]
fn what_posix_lacks_draws_a_warning_under_y() {
    let grammars = [
        "%code {}\n%%\ns: 'a';",
        "%nterm s\n%%\ns: 'a';",
        "%term A\n%%\ns: A;",
        "%token A 0x300\n%%\ns: A;",
        "%token A \"a\"\n%%\ns: A;",
        "%token a-b\n%%\ns: a-b;",
        "%type <i> 'a'\n%%\ns: 'a' {};",
        "%%\ns: \"a\";",
        "%%\ns: %empty;",
        "%%\ns: 'a' %expect 0;",
        "%%\ns: <int>{ $$ = 1; } 'a' { $1; };",
        "%debug\n%locations\n%param {int a}\n%union u {int i;}\n%left A\n%start s\n%%\ns: A[x] { $x; @1; };",
    ];
    let mut cases = grammars.map(|grammar| (grammar.to_owned(), "-y -Werror")).to_vec();
    let flags = ["-y", "-y -Wno-yacc -Werror", "-Wno-yacc -y -Werror", "-Wall -Werror", "-Wyacc"];
    cases.extend(flags.map(|flags| (grammars[0].to_owned(), flags)));
    assert_warn_alike(&cases);

    let scratch = Scratch::with("g.y", grammars[0]);
    scratch.yakka(["yacc", "g.y"]).succeeds().says("[-Wyacc]");
    assert_eq!(scratch.yakka(["-Werror", "g.y"]).succeeds().stderr, "");
}

#[test]
fn what_has_no_effect_draws_a_warning_as_in_bison() {
    let grammars = [
        "%%\ns: 'a' %dprec 1;",
        "%%\ns: 'a' %merge <f>;",
        "%%\ns: 'a' <int>{};",
        "%expect-rr 0\n%%\ns: 'a';",
        "%%\ns: 'a' %expect-rr 0;",
        "%nterm unused\n%%\ns: 'a';",
        "%destructor {} <misspelt>\n%%\ns: 'a';",
        "%token <i> A\n%printer {} <i>\n%%\ns: A { $1; };",
    ];
    assert_warn_alike(&grammars.map(|grammar| (grammar.to_owned(), "-Werror")));
}

#[test]
fn werror_spares_the_warnings_that_bison_lacks() {
    let scratch = Scratch::with("g.y", "%token UNUSED\n%%\ns: 'a';\n");
    scratch.yakka(["-Werror", "g.y"]).succeeds().says("[-Wunused-token]");
    assert_eq!(scratch.yakka(["-Wno-unused-token", "g.y"]).succeeds().stderr, "");
    scratch.yakka(["bison", "-Werror=unused-token", "g.y"]).exits(1).says("UNUSED");
}

#[test]
fn conflicts_are_summed_up_and_held_against_expect_as_in_byacc() {
    let declarations = ["", "%expect 1", "%expect 5", "%expect 1\n%expect-rr 1", "%expect-rr 1"];
    let rules = [AMBIGUOUS, TWO_REDUCTIONS, ONE_OF_EACH, "%%\ns: 'a'; t: 'b';"];
    let grammars =
        rules.map(|rules| declarations.map(|text| format!("{text}\n{rules}\n"))).concat();
    assert_no_faults(grammars.iter().filter_map(|grammar| {
        BYACC.differ(("g.y", grammar), &["g.y"], |_, run| {
            let messages = run.stderr.lines().filter_map(|line| line.split_once("byacc: "));
            let counts = messages.filter(|(_, message)| message.starts_with(char::is_numeric));
            (run.code, counts.map(|(_, message)| message.to_owned()).collect::<Vec<_>>())
        })
    }));
}
