//! Collections of grammars: our own cases, and Menhir's test suite.

use std::fs;
use std::path::PathBuf;

use super::files::{observable_files, reference_is_recent};
use super::{OURS, REFERENCE};
use crate::support::{
    Scratch, assert_no_faults, cases, file_name, files_in, first_difference, parallel_map, shared,
};

#[test]
fn cases_pass_on_the_standard_engine() {
    let mut standard = cases::named("ml-");
    standard.retain(|case| !cases::flags(case).contains(&"--engine".to_owned()));
    cases::assert_pass(&standard, &["ocamlyacc"]);
}

#[test]
fn cases_pass_on_the_fast_engine() {
    for states in ["-Dparse.states=code", "-Dparse.states=tables"] {
        cases::assert_pass(&cases::named("ml-"), &["ocamlyacc", "--engine=fast", states]);
    }
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn real_grammars_give_the_same_interface_report_and_conflicts() {
    let compare = |path: &PathBuf| -> Result<(), String> {
        let [ours, wanted] = [OURS, REFERENCE].map(|generator| -> Result<_, String> {
            let scratch = Scratch::with("g.mly", fs::read(path).unwrap());
            let run = generator.command(&scratch, &["-v", "g.mly"]).checked()?;
            Ok(observable_files(&scratch, "g", &run))
        });
        let ours = ours?;
        // Before 5.1, ocamlyacc refuses the OCaml comments that a quarter of them have.
        if !reference_is_recent() && wanted.as_ref().is_err_and(|why| why.contains("(*")) {
            return Ok(());
        }
        let mut pairs = ours.into_iter().zip(wanted?);
        pairs.try_for_each(|((topic, ours), (_, wanted))| match first_difference(&ours, &wanted) {
            Some(difference) => Err(format!("{topic}, {difference}")),
            None => Ok(()),
        })
    };
    let grammars = files_in(&shared("grammars/menhir-tests"), "mly");
    let faults = parallel_map(&grammars, |path| {
        compare(path).err().map(|why| format!("{}: {why}", file_name(path)))
    });
    assert_no_faults(faults.into_iter().flatten());
}
