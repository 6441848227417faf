//! Runs trials on our sides and on the reference, and compares the records.

use std::path::{Path, PathBuf};
use std::{env, slice};

use fastrand::Rng;

use super::model::{Feature, Trial};
use super::side::{Record, Side, TRACE};
use super::{import, instrument, random, shrink};
use crate::support::{
    assert_no_faults, entries, file_name, first_difference, parallel_map, setting,
};

/// Enough to share out the start-up of compiler and linker.
const RULES_PER_BATCH: usize = 400;

pub struct Comparison<'a> {
    pub ours: &'a [&'a dyn Side],
    pub reference: &'a dyn Side,
    /// What the grammars may use.
    pub features: &'a [Feature],
}

/// How one trial went.
pub struct Verdict {
    /// Or why the reference could not build it.
    pub reference_trace: Result<String, String>,
    pub fault: Option<String>,
}

impl Comparison<'_> {
    /// Asserts that all sides agree on `count` random grammars, or on what the environment asks for.
    pub fn assert_agree(&self, count: u64) {
        if let Some(folder) = env::var_os("YAKKA_GRAMMARS") {
            let mut files = entries(folder.as_ref());
            files.retain(|file| {
                file.extension().is_some_and(|extension| extension == "y" || extension == "mly")
            });
            return self.assert_agree_on_files(&files);
        }
        let trials = self.random_trials(setting("YAKKA_SEED", 0), setting("YAKKA_COUNT", count));
        let (traces, refusals) = self.assert_agree_on(&trials);
        assert_no_faults(refusals);
        if trials.len() >= 20 {
            for event in ["lex", "action", "error", "accept", "reject"] {
                assert!(count_events(&traces, event) > trials.len(), "too few `{event}` events");
            }
        }
    }

    /// Asserts that all sides agree on the rules of these grammars, given actions of ours.
    pub fn assert_agree_on_files(&self, files: &[PathBuf]) {
        let trials = parallel_map(files, |file| self.imported_trial(file));
        let trials: Vec<_> = trials
            .into_iter()
            .filter_map(|trial| trial.inspect_err(|why| println!("left out: {why}")).ok())
            .collect();
        let (traces, refusals) = self.assert_agree_on(&trials);
        refusals.iter().for_each(|why| println!("left out: {why}"));
        assert!(2 * traces.len() > files.len(), "most grammars were left out");
    }

    fn imported_trial(&self, file: &Path) -> Result<Trial, String> {
        let mut grammar = import::grammar(file)?;
        let rng = &mut Rng::with_seed(setting("YAKKA_SEED", 0) + grammar.rules.len() as u64);
        grammar.features = instrument::pick_features(self.features, rng);
        grammar.features.extend(
            [Feature::UselessRules, Feature::NoAssociativity]
                .iter()
                .filter(|feature| self.features.contains(feature)),
        );
        if !self.features.contains(&Feature::SeveralStarts) {
            grammar.starts.truncate(1);
        }
        if !grammar.is_usable() {
            return Err(format!("{} has a symbol that derives no sentence", file_name(file)));
        }
        Ok(instrument::trial(file_name(file), grammar, rng))
    }

    pub fn random_trials(&self, first_seed: u64, count: u64) -> Vec<Trial> {
        let trial = |seed| {
            let rng = &mut Rng::with_seed(seed);
            let grammar = random::grammar(&instrument::pick_features(self.features, rng), rng);
            instrument::trial(format!("YAKKA_SEED={seed} YAKKA_COUNT=1"), grammar, rng)
        };
        (first_seed..first_seed + count).map(trial).collect()
    }

    /// Returns the traces of the trials that could be built, and why no side built the others.
    fn assert_agree_on(&self, trials: &[Trial]) -> (Vec<String>, Vec<String>) {
        let verdicts = self.judge(trials);
        let failed = || {
            trials
                .iter()
                .zip(&verdicts)
                .filter_map(|(trial, verdict)| Some((trial, verdict.fault.as_ref()?)))
        };
        if let Some((smallest, _)) = failed().min_by_key(|(trial, _)| trial.grammar.rules.len()) {
            eprintln!("{}", shrink::smallest_example(self, smallest));
        }
        assert_no_faults(failed().map(|(trial, fault)| format!("{}: {fault}", trial.name)));

        let (mut traces, mut refusals) = (Vec::new(), Vec::new());
        for (trial, verdict) in trials.iter().zip(verdicts) {
            match verdict.reference_trace {
                Ok(trace) => traces.push(trace),
                Err(why) => refusals.push(format!("{}: no side built it: {why}", trial.name)),
            }
        }
        let counts = ["parse", "accept", "reject", "cut", "lex", "action", "error"]
            .map(|event| format!("{} {event}", count_events(&traces, event)));
        println!(
            "{} of {} grammars built, and ran as with {}: {}",
            traces.len(),
            trials.len(),
            self.reference.name(),
            counts.join(", ")
        );
        (traces, refusals)
    }

    pub fn judge(&self, trials: &[Trial]) -> Vec<Verdict> {
        let mut rules = 0;
        let is_full = |trial: &Trial| {
            rules += trial.grammar.rules.len();
            let full = rules >= RULES_PER_BATCH;
            if full {
                rules = 0;
            }
            full
        };
        let batches: Vec<_> = trials.split_inclusive(is_full).collect();
        parallel_map(&batches, |batch| self.judge_batch(batch)).into_iter().flatten().collect()
    }

    fn judge_batch(&self, batch: &[Trial]) -> Vec<Verdict> {
        let ours: Vec<_> = self.ours.iter().map(|side| records(*side, batch)).collect();
        let verdict = |(index, wanted): (usize, Result<Record, String>)| {
            let fault = self.ours.iter().zip(&ours).find_map(|(side, records)| {
                let difference = difference(&records[index], &wanted)?;
                Some(format!("{} against {}: {difference}", side.name(), self.reference.name()))
            });
            Verdict {
                reference_trace: wanted.map(|mut record| record.remove(TRACE).unwrap()),
                fault,
            }
        };
        records(self.reference, batch).into_iter().enumerate().map(verdict).collect()
    }
}

fn records(side: &dyn Side, batch: &[Trial]) -> Vec<Result<Record, String>> {
    match side.run(batch) {
        Ok(records) => {
            assert_eq!(records.len(), batch.len());
            records.into_iter().map(Ok).collect()
        }
        Err(why) if batch.len() == 1 => vec![Err(why)],
        Err(_) => batch.iter().flat_map(|trial| records(side, slice::from_ref(trial))).collect(),
    }
}

fn difference(ours: &Result<Record, String>, wanted: &Result<Record, String>) -> Option<String> {
    match (ours, wanted) {
        (Ok(ours), Ok(wanted)) => {
            assert!(ours.contains_key(TRACE) && wanted.contains_key(TRACE));
            wanted.iter().find_map(|(topic, wanted)| {
                Some(format!("{topic}, {}", first_difference(ours.get(topic)?, wanted)?))
            })
        }
        (Err(why), Ok(_)) => Some(format!("only ours failed: {why}")),
        (Ok(_), Err(why)) => Some(format!("only the reference failed: {why}")),
        (Err(_), Err(_)) => None,
    }
}

fn count_events(traces: &[String], event: &str) -> usize {
    traces
        .iter()
        .flat_map(|trace| trace.lines())
        .filter(|line| line.split(' ').next() == Some(event))
        .count()
}
