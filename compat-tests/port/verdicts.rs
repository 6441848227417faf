//! Tries to refute each statement of `yakka diff`, on random edits of random grammars.

use std::collections::BTreeMap;

use fastrand::Rng;
use serde_json::Value;

use super::model::{Model, Oracle};
use crate::support::{Scratch, assert_no_faults, parallel_map, setting};

fn edited_pair(seed: u64) -> [Model; 2] {
    let rng = &mut Rng::with_seed(seed);
    let old = Model::random(rng);
    let mut new = old.clone();
    if seed % 3 != 2 {
        new.refactor(rng);
    }
    if seed % 3 != 1 {
        new.mutate(rng);
    }
    if rng.bool() { [old, new] } else { [new, old] }
}

/// What is untrue in the report.
fn refute(report: &Value, passes: bool, of_trees: bool, oracles: &[Oracle; 2]) -> Option<String> {
    let witnesses = report["witnesses"].as_array().unwrap();
    for witness in witnesses {
        let words = witness["sentence"].as_array().unwrap().iter();
        let words: Vec<&str> = words.map(|word| word.as_str().unwrap()).collect();
        let [old, new] = oracles.each_ref().map(|oracle| oracle.run(&words));
        let kind = match (old.accepts, new.accepts) {
            (true, false) => "lost",
            (false, true) => "gained",
            (true, true) if of_trees && old.reductions != new.reductions => "regrouped",
            _ => "no witness",
        };
        // Two copies of one rule have the same text.
        let is_twin = witness["old"] == witness["new"] && old.accepts && new.accepts;
        if witness["kind"] != kind && !is_twin {
            return Some(format!("{words:?} is {kind}"));
        }
    }
    for (side, kind) in ["lost", "gained"].into_iter().enumerate() {
        let (own, other) = (&oracles[side].sentences, &oracles[1 - side].sentences);
        let alone = own.keys().filter(|sentence| !other.contains_key(*sentence));
        let Some(shortest) = alone.min_by_key(|sentence| sentence.len()) else { continue };
        let is_shown = witnesses.iter().any(|witness| witness["kind"] == kind);
        if passes || !is_shown || report["proved"][format!("none_{kind}")] == true {
            return Some(format!("{shortest:?} is {kind}"));
        }
    }
    let is_regrouped = of_trees && oracles[0].sentences != oracles[1].sentences;
    (is_regrouped && passes).then(|| "a sentence is regrouped".to_owned())
}

#[test]
fn no_short_input_refutes_a_verdict() {
    let first = setting("YAKKA_SEED", 0);
    let seeds: Vec<u64> = (first..first + setting("YAKKA_COUNT", 60)).collect();
    let results = parallel_map(&seeds, |&seed| {
        let (scratch, models) = (Scratch::new(), edited_pair(seed));
        let [old, new] = [models[0].file("old"), models[1].file("new")];
        scratch.write(&old, models[0].text()).write(&new, models[1].text());
        let oracles = models.each_ref().map(Model::oracle);
        [true, false].map(|of_trees| {
            let run = scratch.yakka(["diff", &old, &new, "--budget", "300", "--format", "json"]);
            let outcome = run.args((!of_trees).then_some("--language")).output();
            let report: Value = serde_json::from_str(&outcome.stdout).expect(&outcome.stderr);
            let verdict = match (report["alike"] == true, report["witness"]["kind"].as_str()) {
                (true, _) => "proved".to_owned(),
                (false, kind) => kind.unwrap_or("sampled").to_owned(),
            };
            let fault = refute(&report, outcome.success(), of_trees, &oracles).map(|fault| {
                format!(
                    "seed {seed}: {fault}\n{report}\n{}\n{}",
                    models[0].text(),
                    models[1].text()
                )
            });
            ((if of_trees { "trees" } else { "language" }, verdict), fault)
        })
    });
    let (verdicts, faults): (Vec<_>, Vec<_>) = results.into_iter().flatten().unzip();
    let mut counts = BTreeMap::new();
    verdicts.into_iter().for_each(|verdict| *counts.entry(verdict).or_insert(0) += 1);
    println!("{counts:?}");
    assert_no_faults(faults.into_iter().flatten());
    assert!(seeds.len() < 60 || counts.len() >= 8, "too few kinds of verdict: {counts:?}");
}
