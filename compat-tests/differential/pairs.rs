//! The comparisons themselves.

use std::path::PathBuf;

use super::c::{self, C};
use super::model::{Associativity, Trial};
use super::ocaml::{self, OCaml};
use super::runner::Comparison;
use super::side::Generator::{Installed, Yakka};
use super::side::{Record, Side, TRACE};
use crate::support::{files_in, shared};

const OCAMLYACC: OCaml = OCaml { generator: Installed("ocamlyacc"), runtime_trace: true };
const BISON: C = C { generator: Installed("bison") };
const BYACC: C = C { generator: Installed("byacc") };

#[test]
fn ocamlyacc_random() {
    against_ocamlyacc(|comparison| comparison.assert_agree(100));
}

#[test]
fn ocamlyacc_random_on_the_fast_engine() {
    fast_against_ocamlyacc(|comparison| comparison.assert_agree(60));
}

#[test]
fn bison_random() {
    against_bison(|comparison| comparison.assert_agree(40));
}

#[test]
fn byacc_random() {
    against_byacc(|comparison| comparison.assert_agree(60));
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn ocamlyacc_real_grammars() {
    let files: Vec<_> =
        files_in(&shared("grammars/menhir-tests"), "mly").into_iter().step_by(10).collect();
    against_ocamlyacc(|comparison| comparison.assert_agree_on_files(&files));
    fast_against_ocamlyacc(|comparison| comparison.assert_agree_on_files(&files));
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn bison_real_grammars() {
    against_bison(|comparison| comparison.assert_agree_on_files(&small_skeletons()));
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn byacc_real_grammars() {
    against_byacc(|comparison| comparison.assert_agree_on_files(&small_skeletons()));
}

/// The biggest take the reference tools too long for every run; `YAKKA_GRAMMARS` reaches them.
pub fn small_skeletons() -> Vec<PathBuf> {
    let mut files = files_in(&shared("grammars/skeletons"), "y");
    files.retain(|file| file.metadata().unwrap().len() < 50_000);
    files
}

fn against_ocamlyacc(test: impl Fn(Comparison)) {
    let ours = OCaml { generator: Yakka(&["ocamlyacc"]), ..OCAMLYACC };
    test(Comparison { ours: &[&ours], reference: &OCAMLYACC, features: ocaml::FEATURES });
}

fn fast_against_ocamlyacc(test: impl Fn(Comparison)) {
    let side = |generator| OCaml { generator, runtime_trace: false };
    let coded = side(Yakka(&["ocamlyacc", "--engine=fast"]));
    let tables = side(Yakka(&["ocamlyacc", "--engine=fast", "-Dparse.states=tables"]));
    let reference = &side(OCAMLYACC.generator);
    test(Comparison { ours: &[&coded, &tables], reference, features: ocaml::FEATURES });
}

fn against_bison(test: impl Fn(Comparison)) {
    let standard = C { generator: Yakka(&["bison"]) };
    let fast = C { generator: Yakka(&["bison", "--engine", "fast"]) };
    test(Comparison {
        ours: &[&standard, &fast],
        reference: &BISON,
        features: &c::bison_features(),
    });
}

fn against_byacc(test: impl Fn(Comparison)) {
    let standard = C { generator: Yakka(&["byacc"]) };
    let fast = C { generator: Yakka(&["byacc", "--engine", "fast"]) };
    test(Comparison { ours: &[&standard, &fast], reference: &BYACC, features: c::BYACC_FEATURES });
}

/// Builds a parser that differs from the one asked for only in its associativity, and shows
/// nothing but the trace.
struct Mirrored<'a>(&'a dyn Side);

impl Side for Mirrored<'_> {
    fn name(&self) -> String {
        format!("mirrored {}", self.0.name())
    }

    fn source(&self, trial: &Trial) -> String {
        self.0.source(trial)
    }

    fn run(&self, batch: &[Trial]) -> Result<Vec<Record>, String> {
        let mut batch = batch.to_vec();
        for (associativity, _) in batch.iter_mut().flat_map(|trial| &mut trial.grammar.precedence) {
            if *associativity == Associativity::Left {
                *associativity = Associativity::Right;
            }
        }
        let mut records = self.0.run(&batch)?;
        records.iter_mut().for_each(|record| record.retain(|topic, _| *topic == TRACE));
        Ok(records)
    }
}

#[test]
fn the_runner_notices_a_different_parser() {
    let ocamlyacc = OCaml { runtime_trace: false, ..OCAMLYACC };
    for reference in [&ocamlyacc as &dyn Side, &BYACC] {
        let comparison = Comparison { ours: &[&Mirrored(reference)], reference, features: &[] };
        let verdicts = comparison.judge(&comparison.random_trials(0, 16));
        let faults: Vec<_> = verdicts.iter().filter_map(|verdict| verdict.fault.as_ref()).collect();
        assert!((1..verdicts.len()).contains(&faults.len()), "{} faults", faults.len());
        assert!(faults.iter().all(|fault| fault.contains(": trace, line ")), "{faults:?}");
    }
}
