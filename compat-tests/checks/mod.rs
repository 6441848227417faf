//! Runs the small shell checks beside this file.
//!
//! A check is a folder with input files and a script, `check`, whose second line says what is
//! right. The script runs in a copy of its folder, with yakka under all its names first on `PATH`.

use std::os::unix::fs::symlink;
use std::path::Path;

use crate::support::{
    Scratch, assert_no_faults, entries, file_name, in_project, parallel_map, setting, yakka_path,
};

fn fault(check: &Path, tools: &Scratch) -> Option<String> {
    let scratch = Scratch::new();
    scratch.copy_from(check);
    let claim = scratch.read("check").lines().nth(1).unwrap_or_default().to_owned();
    let outcome = scratch.tool("sh", ["-x", "check"]).first_on_path(tools.path()).checked();
    outcome.err().map(|why| format!("{} {claim}\n{why}", file_name(check)))
}

fn tools() -> Scratch {
    let tools = Scratch::new();
    for name in ["yakka", "ocamlyacc", "yacc", "bison", "byacc", "menhir"] {
        symlink(yakka_path(), tools.join(name)).unwrap();
    }
    tools
}

#[test]
fn every_check_passes() {
    let prefix = setting("YAKKA_CHECK", String::new());
    let mut checks = entries(&in_project("compat-tests/checks"));
    checks.retain(|check| check.is_dir() && file_name(check).starts_with(&prefix));
    assert!(!checks.is_empty(), "no check starts with {prefix:?}");
    let tools = tools();
    assert_no_faults(parallel_map(&checks, |check| fault(check, &tools)).into_iter().flatten());
}

#[test]
fn a_failing_check_is_named_with_its_claim() {
    let check = Scratch::with("check", "#!/bin/sh\n# It never fails.\nbison --no-such-flag\n");
    let fault = fault(check.path(), &tools()).unwrap();
    assert!(fault.contains("# It never fails.") && fault.contains("no-such-flag"), "{fault}");
}
