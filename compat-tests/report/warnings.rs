//! What is said of grammars that are valid but suspect.

use std::collections::BTreeSet;

use serde_json::Value;

use super::{EXPRESSION, list, parsed, random, study, study_file};
use crate::support::{Scratch, assert_no_faults, parallel_map, setting};

/// The category and message of each warning that has a place.
fn warnings(name: &str, grammar: &str, flags: &str) -> Vec<String> {
    let outcome = study_file(name, grammar, &format!("check --format json {flags}"));
    assert!(outcome.success(), "{outcome}");
    let answer = parsed(&outcome);
    let placed = list(&answer["diagnostics"]).iter().filter(|found| !found["line"].is_null());
    let text = |value: &Value| value.as_str().unwrap().to_owned();
    placed
        .map(|found| {
            format!("{} {}: {}", found["line"], text(&found["category"]), text(&found["message"]))
        })
        .collect()
}

#[test]
fn a_sound_grammar_draws_none() {
    assert_eq!(warnings("g.y", EXPRESSION, ""), [""; 0]);
    let operators =
        "%token END 0 N\n%left '+'\n%right MINUS\n%%\ne: e '+' e | '-' e %prec MINUS | N;";
    assert_eq!(warnings("g.y", operators, ""), [""; 0]);
}

#[test]
fn a_bare_string_is_suspect_in_c_but_not_in_rust() {
    let grammar = "%%\ns: \"(\";";
    assert_eq!(warnings("g.y", grammar, ""), ["2 dangling-alias: \"(\" is the alias of no token"]);
    assert_eq!(warnings("g.y", grammar, "--target rust"), [""; 0]);
}

const FAULTY: &str = "%token A B SPARE\n%left B\n%%\ns: A | loop\n | ring\n | A;\n\
                      loop: loop B;\nring: link | B;\nlink: ring;\nlost: A;\n";

#[test]
fn each_fault_is_named_on_its_line() {
    assert_eq!(
        warnings("g.y", FAULTY, ""),
        [
            "7 other: `loop` derives no sentence",
            "10 other: `lost` is unreachable: no other rule uses it",
            "4 other: this rule is useless, since `loop` derives no sentence",
            "6 other: `s: A` is never reduced",
            "9 other: `link: ring` is never reduced",
            "2 precedence: the precedence of `B` settles no conflict",
            "1 unused-token: no rule uses the token `SPARE`",
            "8 cyclic: `ring` derives itself: ring -> link -> ring",
        ]
    );
}

#[test]
fn a_cycle_may_pass_between_empty_symbols() {
    let cycles = |rules: &str| {
        let found = warnings("g.y", &format!("%%\n{rules}\no: | 'o';"), "");
        found.iter().filter(|warning| warning.contains("cyclic")).count()
    };
    assert_eq!(cycles("s: o s o | 'x';"), 1);
    assert_eq!(cycles("s: s s | o;"), 1);
    assert_eq!(cycles("s: s s | o 'x';"), 0);
    assert_eq!(cycles("s: s 'y' | o;"), 0);
}

#[test]
fn the_replaced_tools_stay_as_quiet_as_they_are() {
    let scratch = Scratch::with("g.y", FAULTY);
    for (face, has_useless) in [("bison", true), ("yacc", true), ("byacc", false)] {
        let said = scratch.yakka([face, "g.y"]).succeeds().stderr;
        assert_eq!(said.contains("derives no sentence"), has_useless, "{face}: {said}");
        for ours in ["no rule uses", "derives itself", "settles no conflict"] {
            assert!(!said.contains(ours), "{face}: {said}");
        }
    }
    scratch.yakka(["g.y"]).succeeds().says("no rule uses").says("derives itself");
    scratch.yakka(["bison", "-Wcyclic", "g.y"]).succeeds().says("derives itself");

    let grammar = "%token A SPARE\n%start s\n%type <unit> s\n%%\ns: A { () };\nlost: A { () };\n";
    let scratch = Scratch::with("g.mly", grammar);
    assert_eq!(scratch.yakka(["ocamlyacc", "g.mly"]).succeeds().stderr, "1 rule never reduced\n");
    scratch.yakka(["g.mly"]).succeeds().says("`SPARE`").says("`lost` is unreachable");
}

#[test]
fn ours_are_fatal_only_by_name() {
    let scratch = Scratch::with("g.y", "%token A SPARE\n%left A\n%%\ns: A;\n");
    scratch.yakka(["-Werror", "g.y"]).succeeds().says("SPARE").says("settles no conflict");
    scratch.yakka(["bison", "-Wunused-token", "-Werror", "g.y"]).succeeds().says("SPARE");
    scratch.yakka(["bison", "-Werror=unused-token", "g.y"]).exits(1).says("SPARE");
    scratch.yakka(["check", "-Werror=unused-token", "g.y"]).exits(1).says("SPARE");
    let quiet = scratch.yakka(["check", "-Wno-unused-token,no-precedence", "g.y"]).succeeds();
    assert_eq!(quiet.stderr, "");
}

/// After `'b' 'a'` only the end can follow `x`, so the second `'a'` must be shifted.
const MERGED: &str = "%left 'a'\n%%\ns: 'a' x 'a' | 'b' x;\nx: 'a' 'a'\n | 'a';\n";

#[test]
fn precedence_that_only_lalr_applies_is_found() {
    assert_eq!(
        warnings("g.y", MERGED, ""),
        [
            "4 other: `x: 'a' 'a'` is never reduced",
            "5 lalr-precedence: this rule's precedence makes LALR(1) reject `'a'` after `'b' 'a'`; \
          LR(1) takes it"
        ]
    );
    assert_eq!(study(MERGED, "trace b a a").code, Some(1));
    assert_eq!(study(MERGED, "trace b a a --method ielr").code, Some(0));
    assert_eq!(warnings("g.y", MERGED, "--method ielr"), [""; 0]);
}

/// Whether some input takes canonical LR(1) to a shift, and LALR(1) to where precedence forbids it.
fn lalr_loses_a_shift(lalr: &Value, canonical: &Value) -> bool {
    let (mut pending, mut seen) = (vec![(0, 0)], BTreeSet::new());
    while let Some(pair) = pending.pop() {
        let (merged, exact) = (&lalr["states"][pair.0], &canonical["states"][pair.1]);
        for kind in ["shifts", "gotos"].into_iter().filter(|_| !seen.contains(&pair)) {
            for (symbol, target) in exact[kind].as_object().unwrap() {
                let Some(other) = merged[kind][symbol].as_u64() else { return true };
                pending.push((other as usize, target.as_u64().unwrap() as usize));
            }
        }
        seen.insert(pair);
    }
    false
}

#[test]
fn that_warning_is_given_exactly_where_canonical_lr_shifts_more() {
    let seeds: Vec<u64> = (0..setting("YAKKA_COUNT", 120)).collect();
    let results = parallel_map(&seeds, |&seed| {
        let grammar = random::bare(seed);
        let [lalr, canonical] = ["lalr", "lr1"].map(|method| {
            parsed(&study(&grammar, &format!("report --format json --method {method}")))
        });
        let is_warned =
            warnings("g.y", &grammar, "").iter().any(|it| it.contains("lalr-precedence"));
        let is_due = lalr_loses_a_shift(&lalr, &canonical);
        // A reduce/reduce conflict can hide it, and has a warning of its own.
        let is_excused = is_due && lalr["reduce_reduce"] != 0;
        (
            is_warned,
            (is_warned != is_due && !is_excused).then(|| format!("due: {is_due}\n{grammar}")),
        )
    });
    assert!(results.iter().any(|result| result.0), "no grammar drew the warning");
    assert_no_faults(results.into_iter().filter_map(|result| result.1));
}

/// The line and category of each message with a place. Bison also reports a useless mid-rule
/// action apart from its rule.
fn places(messages: &str) -> BTreeSet<(&str, &str)> {
    let lines = messages.lines().filter(|line| !line.contains("useless in grammar: "));
    let named = messages.lines().filter(|line| {
        line.split_once("useless in grammar: ").is_some_and(|(_, name)| !name.contains('@'))
    });
    let places = lines.chain(named).filter_map(|line| {
        let (number, rest) = line.strip_prefix("g.y:")?.split_once('.')?;
        number.parse::<usize>().ok().and(Some((number, rest.rsplit_once(" [-W")?.1)))
    });
    places.collect()
}

#[test]
fn bisons_categories_fall_on_the_same_lines_as_bisons() {
    let first = setting("YAKKA_SEED", 0);
    let seeds: Vec<u64> = (first..first + setting("YAKKA_COUNT", 80)).collect();
    let results = parallel_map(&seeds, |&seed| {
        let grammar = random::with_values(seed);
        let flags =
            ["-Wother", "-Wall,dangling-alias", "-Werror", "-Wall,error"][seed as usize % 4];
        let scratch = Scratch::with("g.y", &grammar);
        let theirs = scratch.tool("bison", [flags, "-fsyntax-only,no-caret", "g.y"]).output();
        let ours = scratch.yakka(["bison", flags, "g.y"]).output();
        let (found, wanted) = (places(&ours.stderr), places(&theirs.stderr));
        let is_cut_short = ours.stderr.contains("not shown") && found.is_subset(&wanted);
        let fault = (found != wanted && !is_cut_short || ours.code != theirs.code).then(|| {
            let lines = grammar.lines().zip(1..).map(|(line, n)| format!("{n:3} {line}\n"));
            let numbered: String = lines.collect();
            let odd: Vec<_> = found.symmetric_difference(&wanted).collect();
            format!("seed {seed}, {flags}: {odd:?}\n{numbered}\n{theirs}")
        });
        (wanted.iter().map(|(_, category)| category.to_string()).collect::<Vec<_>>(), fault)
    });
    let seen: BTreeSet<_> = results.iter().flat_map(|result| result.0.clone()).collect();
    assert_no_faults(results.into_iter().filter_map(|result| result.1));
    for category in ["other", "precedence", "empty-rule", "midrule-values", "dangling-alias"] {
        assert!(seen.contains(&format!("{category}]")), "no grammar drew {category}");
    }
}
