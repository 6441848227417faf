//! What bison refuses and yakka accepts draws a warning at its place.

use super::BISON;
use crate::support::{Scratch, assert_no_faults, parallel_map};

/// Each is a flag, a grammar and the place of the warning. A grammar without rules gets one.
const CASES: &[(&str, &str, &str)] = &[
    ("", "%token A \"a\" \"b\"", "1.14-16"),
    ("", "%left \"a\" 300", "1.7-9"),
    ("", "%token <i> A\n%type <i> A", "2.11"),
    ("", "%token A \"a\"\n%left A \"a\"", "2.9-11"),
    ("", "%token", "1.1-6"),
    ("", "%token <i> A <j>", "1.1-6"),
    ("", "%token <*> A", "1.8-10"),
    ("", "%token a$b", "1.8-10"),
    ("", "%TOKEN A", "1.1-6"),
    ("", "\\token A", "1.1-6"),
    ("", "%< A", "1.1-2"),
    ("", "%ident \"x\"", "1.1-10"),
    ("", "%expect = 0", "1.9"),
    ("", "# 1 \"g.y\"", "1.1"),
    ("", "%skeleton \"yacc.c\"\n%skeleton \"yacc.c\"", "2.1-18"),
    ("", "%define \"api.pure\"", "1.9-18"),
    ("", "%define parse.trace false\n%debug", "2.1-6"),
    ("", "%define parse.assert perhaps", "1.1-28"),
    ("", "%define parse.lac.memory-trace failures", "1.1-39"),
    ("", "%define parse.lac full\n%define parse.lac.es-capacity-initial 1", "2.1-39"),
    ("", "%union a {int i;}\n%union b {int j;}", "2.1-17"),
    ("", "%union {int i;}\n%define api.value.union.name {u}", "2.1-32"),
    ("", "%union {int i;}\n%define api.value.type union-directive", "2.1-38"),
    ("", "%yacc\n%define api.value.type union", "2.1-28"),
    ("-Dapi.pure=full", "%define api.pure true", "1.1-21"),
    ("", "%%\ns: %empty %empty;", "2.11-16"),
    ("", "%%\ns: 'a' %= 'a';", "2.8-9"),
    ("", "%%\ns: 'a' = { };", "2.8"),
    ("", "%%\ns: _(\"a\");", "2.6-8"),
    ("", "%%\ns: \"a\\0\";", "2.4-8"),
    ("", "%%\ns: '\\u41';", "2.4-9"),
    ("", "%%\n; s: 'a';", "2.1"),
    ("", "%%\n%token A\ns: A;", "2.1-6"),
    ("", "%%\n%locations;\ns: 'a';", "2.1-10"),
    ("", "%%\ns: 'a' { $.x; };", "2.10"),
    ("", "%%\ns: 'a' { $<a<b>>1; };", "2.10-17"),
    ("", "%%\ns: 'a' { $<i>$ = $1; };", "2.18-19"),
    ("", "%%\ns: 'a' { 1'000; };", "2.10-14"),
    ("", "%%\ns: 'a';\n%%\n#error don't", "4.11"),
];

#[test]
fn each_is_accepted_with_a_warning_that_werror_stops_at() {
    let fault = |&(flag, text, place): &(&str, &str, &str)| {
        let rules = if text.contains("%%") { "" } else { "%%\ns: 'a';\n" };
        let scratch = Scratch::with("g.y", format!("{text}\n{rules}"));
        let arguments: Vec<&str> = flag.split_whitespace().chain(["g.y"]).collect();
        let ours = |extra| BISON.ours.command(&scratch, &arguments).arg(extra).output();
        let reference = BISON.reference.command(&scratch, &arguments).output();
        let (plain, strict, silenced) = (ours("-Wbison"), ours("-Werror"), ours("-Wno-bison"));
        let start = format!("g.y:{place}: warning: bison does not accept ");
        let statuses = [&reference, &plain, &strict].map(|run| run.code);
        let is_right = statuses == [Some(1), Some(0), Some(1)]
            && plain.stderr.starts_with(&start)
            && silenced.stderr.is_empty();
        (!is_right).then(|| format!("{text}\n{reference}\n{plain}\n{strict}"))
    };
    assert_no_faults(parallel_map(CASES, fault).into_iter().flatten());
}

#[test]
fn an_old_spelling_is_named_once_and_never_under_byacc() {
    let scratch = Scratch::with("g.y", "%token A, B\n%%\ns: A = { a$ = 1; } | B = { };\n");
    let run = scratch.yakka(["bison", "g.y"]).succeeds();
    assert_eq!(run.stderr.matches("[-Wbison]").count(), 1, "{run}");
    assert_eq!(scratch.yakka(["byacc", "g.y"]).succeeds().stderr, "");
}

#[test]
fn under_our_own_name_a_flag_replaces_a_variable_in_silence() {
    let scratch = Scratch::with("g.y", "%define api.prefix {a}\n%%\ns: 'a';\n");
    assert_eq!(scratch.yakka(["-d", "-Dapi.prefix=b", "g.y"]).succeeds().stderr, "");
    assert!(scratch.read("y.tab.h").contains("bparse"));
}
