//! Runs the self-checking grammars in `compat-tests/cases`.
//!
//! A case is a folder with `parser.mly` or `parser.y`, perhaps `flags`, and either `expected.out`,
//! the exact output of the compiled program, or `expected.err`, the line at which it is refused.

use std::fs;
use std::path::{Path, PathBuf};

use super::{
    Scratch, assert_no_faults, entries, file_name, first_difference, in_project, parallel_map,
};

/// The cases whose name starts with `prefix`: `ml-` or `c-`.
pub fn named(prefix: &str) -> Vec<PathBuf> {
    let mut cases = entries(&in_project("compat-tests/cases"));
    cases.retain(|case| file_name(case).starts_with(prefix));
    cases
}

/// The flags that a case brings.
pub fn flags(case: &Path) -> Vec<String> {
    let text = fs::read_to_string(case.join("flags")).unwrap_or_default();
    text.split_whitespace().map(str::to_owned).collect()
}

/// Asserts that each case passes. `arguments` come first: `["bison", "--engine", "fast"]`.
#[track_caller]
pub fn assert_pass(cases: &[PathBuf], arguments: &[&str]) {
    assert!(!cases.is_empty(), "no case to run");
    let fault = |case: &PathBuf| {
        check(case, arguments).err().map(|why| format!("{}: {why}", file_name(case)))
    };
    assert_no_faults(parallel_map(cases, fault).into_iter().flatten());
}

fn check(case: &Path, arguments: &[&str]) -> Result<(), String> {
    let scratch = Scratch::new();
    scratch.copy_from(case);
    let (files, compiler, sources): (&[&str], _, &[&str]) = if scratch.exists("parser.mly") {
        (&["parser.mly"], "ocamlc", &["parser.mli", "parser.ml"])
    } else {
        (&["-o", "parser.c", "parser.y"], "cc", &["parser.c"])
    };
    let generate = scratch.yakka(arguments).args(flags(case)).args(files);

    if scratch.exists("expected.err") {
        let line = scratch.read("expected.err").trim().to_owned();
        let outcome = generate.output();
        if outcome.code == Some(1) && names_line(&outcome.stderr, &line) {
            return Ok(());
        }
        return Err(format!("should be refused at line {line}, but {outcome}"));
    }

    generate.checked()?;
    scratch.tool(compiler, sources).args(["-o", "program"]).checked()?;
    let ours = scratch.program("program").checked()?.stdout_bytes;
    let latin1 = |bytes: Vec<u8>| bytes.into_iter().map(char::from).collect::<String>();
    first_difference(&latin1(ours), &latin1(scratch.read_bytes("expected.out"))).map_or(Ok(()), Err)
}

fn names_line(message: &str, line: &str) -> bool {
    [" line ", ".y:"]
        .iter()
        .flat_map(|lead| message.split(lead).skip(1))
        .any(|rest| rest.split(|c: char| !c.is_ascii_digit()).next() == Some(line))
}
