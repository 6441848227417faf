//! `yakka sample`

use std::collections::BTreeSet;
use std::path::Path;

use serde_json::json;

use super::{EXPRESSION, list, parsed, random, strings, study};
use crate::support::{Scratch, assert_no_faults, parallel_map, setting, shared};

#[test]
fn sentences_follow_the_seed_the_count_and_the_length() {
    let sample = |flags: &str| study(EXPRESSION, &format!("sample {flags}")).stdout;
    let sentences = sample("--count 40 --length 9 --seed 7");
    assert_eq!(sentences, sample("--count 40 --length 9 --seed 7"));
    assert_ne!(sentences, sample("--count 40 --length 9 --seed 8"));
    assert_eq!(sentences.lines().count(), 40);
    let lengths: BTreeSet<_> = sentences.lines().map(|line| line.split(' ').count()).collect();
    assert_eq!(lengths, [1, 3, 5, 7, 9].into());
    for sentence in sentences.lines().collect::<BTreeSet<_>>() {
        assert!(study(EXPRESSION, &format!("trace {sentence}")).success(), "{sentence}");
    }
}

#[test]
fn sentences_that_precedence_forbids_are_left_out() {
    let outcome = study("%nonassoc '<'\n%%\ne: e '<' e | 'n';", "sample --count 50");
    let distinct: BTreeSet<_> = outcome.stdout.lines().collect();
    assert_eq!(distinct, ["'n'", "'n' '<' 'n'"].into());
}

#[test]
fn a_grammar_without_a_usable_sentence_is_an_error() {
    let doubling: String = (0..80).map(|n| format!("n{n}: n{0} n{0};\n", n + 1)).collect();
    for grammar in ["%%\ns: error;".to_owned(), format!("%%\n{doubling}n80: 'x';")] {
        for command in ["sample", "sample --cover"] {
            let outcome = study(&grammar, command);
            assert_eq!(outcome.says("g.y:2.1").says("found no sentence").code, Some(1));
        }
    }
}

#[test]
fn a_cover_names_the_rules_that_it_lacks() {
    let grammar = "%%\ns: 'x'\n | 'x'\n | error;";
    let cover = parsed(&study(grammar, "sample --cover --format json"));
    assert_eq!(
        cover,
        json!({ "start": "s", "sentences": [["'x'"]], "missed": [2], "unusable": [3] })
    );
    study(grammar, "sample --cover").says("g.y:3.4-6").says("left out 1 rule");
}

/// Traces each sentence of the cover. Returns how many there are, and how many rules it missed.
fn replay_cover(grammar: &Path) -> Result<(usize, usize), String> {
    let scratch = Scratch::new();
    let run = |command: &str| scratch.yakka([command, "--format", "json"]).arg(grammar);
    let outcome = run("sample").arg("--cover").output();
    if outcome.stderr.contains("found no sentence") {
        return Ok((0, 0));
    }
    let cover = parsed(&outcome);
    let mut rules: BTreeSet<u64> = BTreeSet::new();
    for sentence in list(&cover["sentences"]) {
        let trace = parsed(&run("trace").stdin(strings(sentence).join(" ")).checked()?);
        rules.extend(list(&trace["steps"]).iter().filter_map(|step| step["rule"].as_u64()));
    }
    let lacking = list(&cover["missed"]).iter().chain(list(&cover["unusable"]));
    let mut rules: Vec<_> =
        rules.into_iter().chain(lacking.map(|rule| rule.as_u64().unwrap())).collect();
    rules.sort();
    let count = parsed(&run("check").output())["rules"].as_u64().unwrap();
    if !rules.iter().copied().eq(1..=count) {
        return Err(format!("{}: of {count} rules, {rules:?}", grammar.display()));
    }
    Ok((list(&cover["sentences"]).len(), list(&cover["missed"]).len()))
}

#[test]
fn a_cover_reduces_every_rule_that_it_does_not_name() {
    let seeds: Vec<u64> = (0..setting("YAKKA_COUNT", 30)).collect();
    let faults = parallel_map(&seeds, |&seed| {
        let grammar = random::bare(seed);
        let fault = replay_cover(&Scratch::with("g.y", &grammar).join("g.y")).err()?;
        Some(format!("{fault}\n{grammar}"))
    });
    assert_no_faults(faults.into_iter().flatten());
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn real_grammars_are_covered_by_few_sentences() {
    for (name, most) in [("awk.y", 50), ("jq.y", 45)] {
        let (sentences, missed) = replay_cover(&shared("grammars/skeletons").join(name)).unwrap();
        assert!((1..=most).contains(&sentences) && missed == 0, "{name}: {sentences}, {missed}");
    }
}
