//! What holds of recovery on random grammars and damaged input.

use serde_json::Value;

use super::subject::{DEFAULT_VALUE, FALLBACK_VALUE, Subject, token_name};
use super::{lists, summaries, targets};
use crate::differential::model::Symbol;
use crate::support::{Scratch, assert_no_faults, first_difference, parallel_map, setting};

/// A repair after which this many tokens parse is a success.
const PROOF: usize = 6;

type Build = fn(&[Subject]) -> String;

fn subjects(usual_count: u64) -> Vec<Subject> {
    let first = setting("YAKKA_SEED", 0);
    let seeds: Vec<u64> = (first..first + setting("YAKKA_COUNT", usual_count)).collect();
    let mut subjects = parallel_map(&seeds, |&seed| Subject::new(seed));
    subjects.extend(seeds.iter().take(2 + seeds.len() / 100).map(|&seed| lists::subject(seed)));
    subjects
}

fn names(input: &[usize]) -> Vec<String> {
    input.iter().copied().map(token_name).collect()
}

fn traces(subject: &Subject, flags: &[&str]) -> Vec<Value> {
    let scratch = Scratch::with("g.y", subject.plain());
    let trace = |input: &Vec<usize>| {
        let command = scratch.yakka(["trace", "g.y", "--format", "json"]).args(flags);
        let outcome = command.stdin(names(input).join(" ")).output();
        serde_json::from_str(&outcome.stdout)
            .unwrap_or_else(|_| panic!("{outcome}\n{}", subject.plain()))
    };
    subject.inputs.iter().map(trace).collect()
}

fn items<'a>(trace: &'a Value, field: &str) -> impl DoubleEndedIterator<Item = &'a Value> {
    trace[field].as_array().unwrap().iter()
}

fn number(value: &Value) -> usize {
    value.as_u64().unwrap() as usize
}

fn expected(error: &Value) -> Vec<String> {
    let mut names: Vec<_> =
        items(error, "expected").map(|name| name.as_str().unwrap().to_owned()).collect();
    names.sort();
    names
}

fn loops(trace: &Value) -> bool {
    items(trace, "steps").next_back().unwrap()["action"] == "loop"
}

fn describe(subject: &Subject, input: &[usize], fault: &str) -> String {
    format!("seed {}, input {}: {fault}\n{}", subject.seed, names(input).join(" "), subject.plain())
}

#[test]
fn every_method_ends() {
    let faults = parallel_map(&subjects(12), |subject| {
        let runs =
            ["error", "panic", "repair"].map(|method| traces(subject, &["--recover", method]));
        let faults =
            runs.iter().flatten().zip(subject.inputs.iter().cycle()).filter(|(trace, input)| {
                let steps = || items(trace, "steps").map(|step| step["action"].as_str().unwrap());
                // Only a grammar with conflicts can loop by itself, and then on nothing but reductions.
                let own_loop = !subject.is_clean && steps().nth_back(1) == Some("reduce");
                let recoveries =
                    steps().filter(|action| ["error", "fallback"].contains(action)).count();
                loops(trace) && !own_loop || recoveries > 50 * (input.len() + 1)
            });
        faults
            .map(|(_, input)| describe(subject, input, "recovery goes in circles"))
            .collect::<Vec<_>>()
    });
    assert_no_faults(faults.into_iter().flatten());
}

#[test]
fn repairs_give_sentences_and_expected_tokens_are_canonical() {
    let outcomes = parallel_map(&subjects(50), |subject| {
        let traces = traces(subject, &["--recover", "repair"]);
        let checked = traces.iter().zip(&subject.inputs).map(|(trace, input)| {
            check_edits(subject, input, trace).map_err(|fault| describe(subject, input, &fault))
        });
        checked.collect::<Vec<_>>()
    });
    let (repaired, faults): (Vec<_>, Vec<_>) =
        outcomes.into_iter().flatten().partition(Result::is_ok);
    assert_no_faults(faults.into_iter().filter_map(Result::err));
    let mended = repaired.iter().filter(|outcome| **outcome == Ok(true)).count();
    assert!(
        mended * 4 > repaired.len(),
        "only {mended} of {} inputs were repaired",
        repaired.len()
    );
}

#[test]
fn messages_account_for_every_expected_token() {
    let outcomes = parallel_map(&subjects(30), |subject| {
        let mut outcomes = Vec::new();
        for (trace, input) in traces(subject, &["--recover", "panic"]).iter().zip(&subject.inputs) {
            for error in items(trace, "errors") {
                let (message, expected) = (error["message"].as_str().unwrap(), expected(error));
                let is_silent =
                    message.starts_with("unexpected") && !message.contains("; expected");
                let outcome = match is_silent && !expected.is_empty() {
                    true => Err(format!("{message:?} names nothing")),
                    false => summaries::check(&subject.grammar, message, &expected),
                };
                outcomes.push(outcome.map_err(|fault| describe(subject, input, &fault)));
            }
        }
        outcomes
    })
    .concat();
    let summarised = outcomes.iter().filter(|outcome| **outcome == Ok(true)).count();
    assert_no_faults(outcomes.into_iter().filter_map(Result::err));
    assert!(summarised > 10, "only {summarised} messages were summaries");
}

/// Makes the edits that the trace reports. Returns whether there were some, and they sufficed.
fn check_edits(subject: &Subject, input: &[usize], trace: &Value) -> Result<bool, String> {
    let input = [names(input), vec!["$end".to_owned()]].concat();
    let (mut mended, mut next) = (Vec::new(), 0);
    let mut copy_up_to = |mended: &mut Vec<String>, at: usize, deletes: bool| {
        mended.extend_from_slice(&input[next..at]);
        next = at + usize::from(deletes);
    };
    for error in items(trace, "errors") {
        let at = number(&error["at"]);
        copy_up_to(&mut mended, at, false);
        let state =
            subject.oracle.read(&mended).ok_or("the input before an error does not parse")?;
        if subject.is_clean && expected(error) != subject.oracle.row(state) {
            return Err(format!("{error} should expect {:?}", subject.oracle.row(state)));
        }
        let cost = items(error, "repair").count();
        let parses = |first: &[String], rest: &[String]| {
            subject
                .oracle
                .read(&[&mended, first, &rest[..rest.len().min(PROOF)]].concat())
                .is_some()
        };
        let mut insertable =
            subject.grammar.real_tokens().filter(|&token| subject.can_insert(token));
        let one_edit_does = insertable.any(|token| parses(&[token_name(token)], &input[at..]))
            || at + 1 < input.len() && parses(&[], &input[at + 1..]);
        let is_searched =
            subject.budget > 1000 && !error["message"].as_str().unwrap().starts_with("routine");
        if subject.is_clean && is_searched && one_edit_does && cost != 1 {
            return Err(format!("{error} is not the cheapest repair"));
        }
        if cost == 0 {
            return Ok(false);
        }
        for edit in items(error, "repair") {
            copy_up_to(&mut mended, number(&edit["at"]), edit["action"] == "delete");
            mended.extend(
                (edit["action"] == "insert").then(|| edit["token"].as_str().unwrap().to_owned()),
            );
        }
    }
    copy_up_to(&mut mended, input.len(), false);
    match (trace["accepted"] == true, subject.oracle.read(&mended)) {
        (true, None) => Err(format!("{mended:?} is not a sentence")),
        (accepted, _) => Ok(accepted && items(trace, "errors").count() > 0),
    }
}

#[test]
fn the_three_targets_agree_with_trace_and_free_each_value_once() {
    let mut subjects = subjects(16);
    let mut wanted = parallel_map(&subjects, |subject| traces(subject, &[]));
    for (subject, traces) in subjects.iter_mut().zip(&mut wanted) {
        let mut ends = traces.iter().map(|trace| !loops(trace));
        subject.inputs.retain(|_| ends.next().unwrap());
        traces.retain(|trace| !loops(trace));
    }
    let builders: [(&str, Build); 3] =
        [("Rust", targets::rust), ("C", targets::c), ("OCaml", targets::ocaml)];
    let faults = parallel_map(&builders, |(language, build)| {
        let output = build(&subjects);
        let mut lines = output.lines().map(normal);
        let mut faults = Vec::new();
        for (subject, traces) in subjects.iter().zip(&wanted) {
            for (input, trace) in subject.inputs.iter().zip(traces) {
                let mut record = Vec::new();
                while record
                    .last()
                    .is_none_or(|last: &String| !last.starts_with("value") && last != "rejected")
                {
                    record.push(lines.next().unwrap());
                }
                // Rust hands over its errors at the end.
                let [ours, theirs] = [record, log(subject, trace)].map(|mut lines| {
                    lines.sort_by_key(|line| *language == "Rust" && line.starts_with("error"));
                    lines.join("\n")
                });
                faults.extend(
                    first_difference(&ours, &theirs)
                        .map(|it| describe(subject, input, &format!("{language}, {it}"))),
                );
            }
        }
        faults
    });
    assert_no_faults(faults.into_iter().flatten());
}

/// With the expected tokens sorted.
fn normal(line: &str) -> String {
    let Some((message, expected)) = line.split_once(" |") else { return line.to_owned() };
    let expected = expected.replace("end of input", "$end");
    let mut names: Vec<_> = expected.split_whitespace().collect();
    names.sort_unstable();
    format!("{message} | {}", names.join(" "))
}

/// What a generated parser must print.
fn log(subject: &Subject, trace: &Value) -> Vec<String> {
    let mut errors = items(trace, "errors");
    let lines = items(trace, "steps").filter_map(|step| match step["action"].as_str().unwrap() {
        "reduce" => Some(format!("reduce {}", step["rule"])),
        "fallback" => Some("fallback".to_owned()),
        "error" if step["reported"] == true => {
            let error = errors.next().unwrap();
            Some(format!(
                "error {} {} | {}",
                error["at"],
                error["message"].as_str().unwrap(),
                expected(error).join(" ")
            ))
        }
        _ => None,
    });
    let last =
        value(subject, trace).map_or("rejected".to_owned(), |value| format!("value {value}"));
    lines.chain([last]).collect()
}

fn value(subject: &Subject, trace: &Value) -> Option<u64> {
    let nodes: Vec<&Value> = items(trace, "tree").collect();
    // For each node, the values of its children from last to first.
    let mut children = vec![Vec::new(); nodes.len()];
    for (index, node) in nodes.iter().enumerate().rev() {
        let value = match node["rule"].as_u64() {
            Some(rule) if rule as usize > subject.grammar.rules.len() => FALLBACK_VALUE,
            Some(rule) => {
                children[index].iter().rev().fold(rule, |sum, value| (sum * 31 + value) % 1_000_003)
            }
            None => match node["symbol"].as_str().unwrap()[1..].parse() {
                Ok(token) if subject.grammar.is_valued(Symbol::Token(token)) => {
                    node["at"].as_u64().map_or(DEFAULT_VALUE, |at| at + 1)
                }
                _ => continue,
            },
        };
        match node["parent"].as_u64() {
            Some(parent) => children[parent as usize].push(value),
            None => return Some(value),
        }
    }
    None
}
