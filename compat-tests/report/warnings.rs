//! What is said of grammars that are valid but suspect.

use std::collections::{BTreeMap, BTreeSet};

use serde_json::Value;

use super::{EXPRESSION, list, parsed, random, strings, study, study_file};
use crate::port::model::Model;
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

const CHAIN: &str = "%token N LT EOF\n%nonassoc LT\n%start s\n%type <unit> s\n%%\ns: e EOF {};\ne: e LT e {} | N {};\n";

#[test]
fn each_method_of_recovery_warns_that_it_restores_nonassoc() {
    let categories = |head: &str| -> Vec<String> {
        let found = warnings("g.mly", &format!("{head} {CHAIN}"), "");
        found.iter().map(|warning| warning.split(':').next().unwrap().to_owned()).collect()
    };
    assert_eq!(categories(""), ["7 lost-nonassoc"]);
    for head in
        ["%exact-errors", "/* yakka: --exact-errors */", "/* yakka: --repair */", "%recover {} e"]
    {
        assert_eq!(categories(head), ["7 changed-language"], "{head}");
        assert_eq!(categories(&format!("/* yakka: -D lr.nonassoc=strict */ {head}")), [""; 0]);
    }
    assert_eq!(categories("/* yakka: --exact-errors -D lr.nonassoc=lax */"), ["7 lost-nonassoc"]);
}

#[test]
fn a_comment_turns_on_exact_errors_and_ocamlyacc_still_reads_the_grammar() {
    let scratch = Scratch::with("g.mly", format!("/* yakka: --exact-errors */ {CHAIN}"));
    scratch.tool("ocamlyacc", ["g.mly"]).succeeds();
    scratch.yakka(["ocamlyacc", "g.mly"]).succeeds();
    let generated = scratch.read("g.ml");
    scratch
        .write("g.mly", format!("%exact-errors {CHAIN}"))
        .yakka(["ocamlyacc", "g.mly"])
        .succeeds();
    assert!(generated.contains("Recovering") && generated == scratch.read("g.ml"));

    scratch.write("g.mly", format!("/* yakka: --exact-errors */ {CHAIN}"));
    scratch.yakka(["port", "g.mly", "--to", "rust", "-o", "g.y"]).succeeds();
    assert_eq!(scratch.read("g.y").matches("--exact-errors").count(), 1);
}

#[test]
fn a_rule_that_precedence_cuts_off_is_reported_in_every_dialect() {
    let head = "%token IF ELSE N\n%nonassoc LOW %nonassoc IF ELSE\n%start s\n";
    let shift_removed = "%%\ns: N {} | IF s {}\n | IF s ELSE s {};";
    let reduction_removed = "%%\ns: t N {} | N ELSE IF {}\n | t ELSE {};\nt: N %prec LOW {};";
    for (rules, rule) in [(shift_removed, "s: IF s ELSE s"), (reduction_removed, "s: t ELSE")] {
        for (name, flags) in
            [("g.y", ""), ("g.y", "--dialect byacc"), ("g.y", "--target rust"), ("g.mly", "")]
        {
            let typed = if name == "g.mly" { "%type <unit> s " } else { "" };
            let found = warnings(name, &format!("{typed}{head}{rules}"), flags);
            let is_it = |it: &String| {
                it.starts_with("6 ") && it.ends_with(&format!("`{rule}` is never reduced"))
            };
            assert_eq!(found.iter().filter(|it| is_it(it)).count(), 1, "{name} {flags}: {found:?}");
            assert!(!found.iter().any(|it| it.contains("lost-nonassoc")), "{found:?}");
        }
    }
}

/// The categories that `model` draws, and what is wrong with its warnings. A claim about a sentence
/// is replayed with `yakka trace`. A warning is due where the oracle has a short sentence for it.
fn refute_warnings(model: &Model) -> (Vec<String>, Vec<String>) {
    let with = |flags: &str| Model { flags: flags.to_owned(), ..model.clone() };
    // The back-end interface refuses exact errors. For sentences they mean just this.
    let plain = with(&model.flags.replace("--exact-errors", "-D lr.nonassoc=strict"));
    let (oracle, text) = (plain.oracle(), model.text());
    let answer = parsed(&study_file(&model.file("g"), &text, "check --format json"));
    let of = |category: &'static str| {
        list(&answer["diagnostics"]).iter().filter(move |it| it["category"] == category)
    };
    let (mut drawn, mut faults) = (Vec::new(), Vec::new());
    for warning in of("other").chain(of("never-reduced")) {
        let Some(rule) = warning["message"].as_str().unwrap().strip_suffix("` is never reduced")
        else {
            continue;
        };
        drawn.push(warning["category"].as_str().unwrap().to_owned());
        if oracle.reduced.contains(&rule[1..]) && model.copies(&rule[1..]) == 1 {
            faults.push(format!("{rule}` is reduced"));
        }
    }
    let is_unambiguous = answer["shift_reduce"] == 0 && answer["reduce_reduce"] == 0;
    // Each category, the parser that it compares with, and whether that one accepts the sentence.
    let claims = match &model.flags[..] {
        "" => vec![
            ("lost-nonassoc", with("-D lr.nonassoc=strict"), false),
            ("lalr-precedence", with("--method ielr"), true),
        ],
        _ => vec![("changed-language", with(""), true)],
    };
    for (category, other, other_accepts) in claims {
        for warning in of(category) {
            drawn.push(format!("{category} {}", model.flags).trim().to_owned());
            let notes = strings(&warning["notes"]);
            let note =
                notes.iter().find(|it| it.contains("ccepts") || it.contains("reads on")).unwrap();
            let input = note.split('`').nth(1).unwrap_or_default();
            let accepts = |model: &Model| {
                let scratch = Scratch::with(&model.file("g"), model.text());
                let trace = scratch.yakka(["trace", &model.file("g")]).stdin(input).output();
                let length = input.split(' ').count();
                let is_wrong = |at| trace.stdout.contains(&format!("Syntax error at token {at},"));
                // That warning is about the last token of a prefix.
                if category == "lalr-precedence" {
                    !(1..=length).any(is_wrong)
                } else {
                    trace.success()
                }
            };
            if [accepts(model), accepts(&other)] != [!other_accepts, other_accepts] {
                faults.push(format!("untrue: {warning}"));
            }
        }
        let other = other.oracle();
        let [wide, narrow] = if other_accepts { [&other, &oracle] } else { [&oracle, &other] };
        let due = wide.sentences.keys().find(|it| !narrow.sentences.contains_key(*it));
        // Conflicts have warnings of their own.
        let is_excused =
            !is_unambiguous && (category == "lalr-precedence" || model.flags.contains("--method"));
        if let Some(sentence) = due.filter(|_| of(category).next().is_none() && !is_excused) {
            faults.push(format!("no {category} for {sentence:?}"));
        }
    }
    (drawn, faults)
}

#[test]
fn no_replay_refutes_a_warning() {
    let first = setting("YAKKA_SEED", 0);
    let seeds: Vec<u64> = (first..first + setting("YAKKA_COUNT", 120)).collect();
    let results = parallel_map(&seeds, |&seed| {
        let rng = &mut fastrand::Rng::with_seed(seed);
        let mut model = Model::random(rng);
        if seed % 4 == 1 {
            model.add_two_contexts(rng);
        }
        model.flags = ["", "", "--exact-errors", "--method lr0"][seed as usize % 4].to_owned();
        model.is_ocaml |= model.flags == "--exact-errors";
        let (drawn, faults) = refute_warnings(&model);
        (drawn, (!faults.is_empty()).then(|| format!("seed {seed}: {faults:?}\n{}", model.text())))
    });
    let mut counts = BTreeMap::new();
    results.iter().flat_map(|it| &it.0).for_each(|it| *counts.entry(it.clone()).or_insert(0) += 1);
    println!("{counts:?}");
    assert_no_faults(results.into_iter().filter_map(|result| result.1));
    assert!(seeds.len() < 120 || counts.len() >= 6, "too few kinds of warning: {counts:?}");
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
