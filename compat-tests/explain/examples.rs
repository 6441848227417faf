//! Replays every example that `explain` gives, and compares its verdicts with other sources.

use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use serde_json::Value;
use yakka::backend::Symbol;

use super::language::{derives, sentences};
use super::tables::Tables;
use super::{fixes, json, list, number, random};
use crate::support::{Scratch, file_name, files_in, in_project, parallel_map, setting, shared};

/// How often each cause came up, and each way for an example to fall short.
type Tally = BTreeMap<String, usize>;

fn total(tallies: Vec<Tally>) -> Tally {
    let mut total = Tally::new();
    tallies.into_iter().flatten().for_each(|(key, count)| *total.entry(key).or_default() += count);
    println!("{total:?}");
    total
}

fn symbols(tables: &Tables, names: &Value) -> Vec<Symbol> {
    list(names).iter().map(|name| tables.symbol(name.as_str().unwrap())).collect()
}

/// Asserts that the example's tree is part of a derivation of its sentence.
fn assert_derivation(tables: &Tables, example: &Value, sentence: &[Symbol]) {
    let nodes = list(&example["tree"]);
    let symbol = |node: &Value| tables.symbol(node["symbol"].as_str().unwrap());
    let span = |node: &Value| number(&node["from"])..number(&node["to"]);
    for (index, node) in nodes.iter().enumerate() {
        let Some(rule) = node["rule"].as_u64().map(|rule| &tables.rules[rule as usize]) else {
            assert!(derives(tables, symbol(node), &sentence[span(node)]), "leaf of {example}");
            continue;
        };
        let depth = number(&node["depth"]);
        let below = nodes[index + 1..].iter().take_while(|other| number(&other["depth"]) > depth);
        let children: Vec<&Value> = below.filter(|other| other["depth"] == depth + 1).collect();
        assert_eq!(symbol(node), Symbol::Nonterminal(rule.lhs), "{example}");
        assert!(
            children.iter().map(|child| symbol(child)).eq(rule.rhs.iter().copied()),
            "{example}"
        );
        assert!(children.iter().flat_map(|child| span(child)).eq(span(node)), "{example}");
    }
    let mut form = sentence.to_vec();
    form.splice(span(&nodes[0]), [symbol(&nodes[0])]);
    let start = tables.symbol(example["start"].as_str().unwrap());
    assert!(derives(tables, start, &form), "context of {example}");
}

/// Returns whether the parser meets the conflict on this reading's example.
fn replay_reading(tables: &Tables, conflict: &Value, reading: &Value) -> bool {
    let example = &reading["example"];
    let (sentence, position) =
        (symbols(tables, &example["sentence"]), number(&example["position"]));
    assert_derivation(tables, example, &sentence);
    let next = list(&example["sentence"]).get(position).and_then(Value::as_str);
    assert_eq!(conflict["token"], next.unwrap_or("$end"), "{conflict}");
    let takes_action = |node: &Value| match reading["action"].as_str() {
        Some("shift") => node["symbol"] == conflict["token"] && node["from"] == position,
        _ => node["rule"] == reading["rule"] && node["to"] == position,
    };
    let accepts = reading["action"] == "shift" && next.is_none();
    assert!(accepts || list(&example["tree"]).iter().any(takes_action), "{conflict}");

    let (accepted, visits) =
        tables.run(tables.symbol(example["start"].as_str().unwrap()), &sentence);
    let reached = visits.contains(&(number(&conflict["state"]), position));
    assert_eq!([&example["reached"], &example["accepted"]], [reached, accepted], "{conflict}");
    reached
}

/// `explained` is what `command` gave.
fn replay(command: &[&str], name: &str, text: &[u8], explained: &Value) -> Tally {
    let mut tally = Tally::new();
    let conflicts = list(&explained["conflicts"]);
    if conflicts.is_empty() {
        return tally;
    }
    let counted = json(&["check"], name, text);
    for (kind, field) in [("shift/reduce", "shift_reduce"), ("reduce/reduce", "reduce_reduce")] {
        assert_eq!(counted[field], conflicts.iter().filter(|each| each["kind"] == kind).count());
    }
    let groups = list(&explained["groups"]).iter();
    let mut members: Vec<usize> =
        groups.flat_map(|group| list(&group["conflicts"])).map(number).collect();
    members.sort();
    assert!(members.into_iter().eq(0..conflicts.len()));

    let tables = Tables::new(name, text);
    let mut with_unreached_example = 0;
    for conflict in conflicts {
        let mut count = |key: &str| *tally.entry(key.to_owned()).or_default() += 1;
        count("all");
        count(conflict["cause"].as_str().unwrap());
        let [one, other] = [0, 1].map(|side| &conflict["readings"][side]["example"]);
        let readings = list(&conflict["readings"]).iter().filter(|each| !each["example"].is_null());
        let reached: Vec<bool> =
            readings.map(|each| replay_reading(&tables, conflict, each)).collect();
        with_unreached_example += usize::from(reached.contains(&false));
        match reached[..] {
            // A weak construction can make up both actions.
            [] if conflict["cause"] == "weak-method" => {}
            [] => count("without example"),
            [true, ..] => {}
            [false, ..] => count("not reached"),
        }
        assert_eq!(conflict["unifying"], conflict["cause"] == "ambiguity");
        if conflict["unifying"] == true {
            assert_eq!([&one["sentence"], &other["sentence"]], [&conflict["sentence"]; 2]);
            assert_ne!(one["tree"], other["tree"], "{conflict}");
            for field in ["symbol", "from", "to"] {
                assert_eq!(one["tree"][0][field], other["tree"][0][field], "{conflict}");
            }
        }
    }
    if with_unreached_example > 0 {
        let shown =
            Scratch::with(name, text).yakka(command).args(["--all", name]).succeeds().stdout;
        let unwrapped = shown.split_whitespace().collect::<Vec<_>>().join(" ");
        assert_eq!(
            unwrapped.matches("it never gets here").count(),
            with_unreached_example,
            "{name}"
        );
    }
    tally
}

fn replay_file(path: &Path, flags: &str) -> Tally {
    let text = [format!("/* yakka: {flags} */\n").into_bytes(), fs::read(path).unwrap()].concat();
    let name = file_name(path);
    println!("{name} {flags}");
    replay(&["explain"], &name, &text, &json(&["explain"], &name, &text))
}

#[test]
fn textbook_examples_replay_under_every_method() {
    let files = files_in(&in_project("compat-tests/explain/textbook"), "y");
    let tallies = ["lr0", "slr", "lalr", "ielr", "lr1"].into_iter().flat_map(|method| {
        parallel_map(&files, move |file| replay_file(file, &format!("--method {method}")))
    });
    let tally = total(tallies.collect());
    let causes: Vec<&String> = tally.keys().collect();
    assert_eq!(causes, ["all", "ambiguity", "lalr-merge", "lookahead", "weak-method"]);
}

#[test]
fn random_examples_replay_and_their_causes_are_true() {
    let tally = total(parallel_map(&random::seeds(60), |&seed| {
        let method = ["lalr", "lalr", "lalr", "slr", "ielr"][seed as usize % 5];
        let resolution = if seed % 3 == 0 { "berkeley" } else { "bison" };
        let flags =
            |method| format!("/* yakka: --method {method} -D lr.resolution={resolution} */\n");
        let (rules, name) = (random::grammar(seed), "g.y");
        let text = flags(method) + &rules;
        println!("seed {seed}:\n{text}");
        let mut command = ["explain", "--budget", "20000"];
        let mut explained = json(&command, name, &text);
        // The budget bounds all conflicts together, so a small one can run out before the last.
        let is_unsearched = |it: &Value| it["sentence"].is_null() && it["cause"] == "undecided";
        if list(&explained["conflicts"]).iter().any(is_unsearched) {
            command[2] = "50000";
            explained = json(&command, name, &text);
        }
        let conflicts = list(&explained["conflicts"]);
        let has = |cause: &str| conflicts.iter().any(|conflict| conflict["cause"] == cause);
        if seed % 2 == 0 {
            let tables = Tables::new(name, &text);
            let is_ambiguous = sentences(&tables, 5).values().any(|&trees| trees > 1);
            // byacc counts no conflict between two reductions that lose, nor with accepting.
            let is_listed_as_bison = || {
                let explained = json(&command, name, text.replace("=berkeley", "=bison"));
                list(&explained["conflicts"]).iter().any(|it| it["cause"] == "ambiguity")
            };
            let is_found = !is_ambiguous || has("ambiguity") || is_listed_as_bison();
            assert!(is_found, "seed {seed}: an ambiguity was missed");
            if !(has("ambiguity") || has("lookahead") || has("undecided")) {
                assert_ne!(json(&["classify"], name, &text)["class"], "none", "seed {seed}");
            }
        }
        let mut tally = replay(&command, name, text.as_bytes(), &explained);
        tally.insert("fixes".to_owned(), fixes::verify(name, text.as_bytes(), &explained));
        tally
    }));
    assert!(!tally.contains_key("without example"));
    for key in ["ambiguity", "lookahead", "weak-method", "fixes"] {
        assert!(tally.get(key).is_some_and(|&count| count > 0), "no {key}");
    }
}

/// The kind and the tokens of each conflict for which bison's report has a unifying example.
fn unified_by_bison(report: &str) -> Vec<(&str, Vec<&str>)> {
    let unified = report.split("warning: ").filter(|part| part.contains("\n  Example: "));
    let headings =
        unified.filter_map(|part| part.split_once(" [-W")?.0.split_once(" conflict on "));
    headings.map(|(kind, on)| (kind, on.split([' ', ',']).skip(1).collect())).collect()
}

#[test]
fn random_ambiguities_that_bison_finds_are_found() {
    let counts = parallel_map(&random::seeds(30), |&seed| {
        let text = random::grammar(seed);
        let counted = json(&["check"], "g.y", &text);
        // Bison spends a second or more on each conflict that it cannot unify.
        if number(&counted["shift_reduce"]) + number(&counted["reduce_reduce"]) > 3 {
            return 0;
        }
        let explained = json(&["explain"], "g.y", &text);
        let scratch = Scratch::with("g.y", &text);
        let bison = scratch.tool("bison", ["-Wcounterexamples", "-fsyntax-only", "g.y"]);
        let report = bison.env("TIME_LIMIT", "0.05").output().stderr;
        let unified = unified_by_bison(&report);
        for (kind, tokens) in &unified {
            let found = list(&explained["conflicts"]).iter().any(|conflict| {
                let is_same = tokens.iter().any(|&token| conflict["token"] == token);
                is_same && conflict["kind"] == *kind && conflict["unifying"] == true
            });
            assert!(found, "seed {seed}: {kind} on {tokens:?}\n{text}\n{report}");
        }
        unified.len()
    });
    assert!(counts.iter().sum::<usize>() > 0);
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn every_conflict_of_awk_is_reached_and_decided() {
    let tally = replay_file(&shared("grammars/skeletons/awk.y"), "--method lalr");
    let wanted = [("all", 129), ("ambiguity", 127), ("lookahead", 2)];
    assert_eq!(tally, wanted.map(|(key, count)| (key.to_owned(), count)).into());
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn real_examples_replay() {
    let mut files = files_in(&shared("grammars/menhir-tests"), "mly");
    // The largest take minutes in a debug build.
    files.retain(|file| file.metadata().unwrap().len() < setting("YAKKA_BYTES", 12_000));
    let tally = total(parallel_map(&files, |file| replay_file(file, "--method lalr")));
    let share = |key: &str| 100 * tally.get(key).unwrap_or(&0) / tally["all"];
    assert!(!tally.contains_key("without example"));
    assert!(share("not reached") <= 3 && share("undecided") <= 5);
}
