//! Flags, exit codes and the files that are left.

use super::files::summary;
use super::{OURS, REFERENCE};
use crate::support::{Scratch, assert_no_faults, entries, file_name};

const CLEAN: &str = "%token A\n%start s\n%type <unit> s\n%%\ns: A { () }\n";
const CONFLICTED: &str =
    "%token A\n%start s\n%type <unit> s\n%%\ns: s s {} | t {} | u {}\nt: A {}\nu: A {}\n";
const UNREDUCED: &str = "%token A\n%start s\n%type <unit> s\n%%\ns: A {}\nt: A {}\nu: A {}\n";
const BROKEN: &str = "%token A\n%start s\n%type <unit> s\n%%\ns: A { $2 }\n";

#[test]
fn each_call_ends_as_with_ocamlyacc() {
    let calls = [
        "g.mly",
        "-v g.mly",
        "-q g.mly",
        "-vq g.mly",
        "-q -v g.mly",
        "-- g.mly",
        "-b out g.mly",
        "-bout -v g.mly",
        "-b out.x g.mly",
        "-b sub/out g.mly",
        "-v sub/in.mly",
        "./sub/../g.mly",
        "two.dots.vy",
        "bare",
        "-",
        "-v -b out -",
        "--strict g.mly",
        "--strict unreduced.mly",
        "conflicted.mly",
        "--strict conflicted.mly",
        "-v --strict conflicted.mly",
        "broken.mly",
        "empty.mly",
        "missing.mly",
        "-b missing/out g.mly",
        "",
        "-b",
        "-x g.mly",
        "g.mly conflicted.mly",
    ];
    let difference = |call: &str| {
        let [ours, wanted] = [OURS, REFERENCE].map(|generator| {
            let scratch = Scratch::new();
            for name in ["g.mly", "sub/in.mly", "two.dots.vy", "bare"] {
                scratch.write(name, CLEAN);
            }
            scratch.write("conflicted.mly", CONFLICTED).write("unreduced.mly", UNREDUCED);
            scratch.write("broken.mly", BROKEN).write("empty.mly", "");
            let arguments: Vec<_> = call.split_whitespace().collect();
            let run = generator.command(&scratch, &arguments).stdin(CLEAN).output();
            let below: Vec<_> =
                entries(&scratch.join("sub")).iter().map(|path| file_name(path)).collect();
            (run.code, run.stdout, summary(&run.stderr), scratch.files(), below)
        });
        (ours != wanted)
            .then(|| format!("ocamlyacc {call}\n  ours:   {ours:?}\n  wanted: {wanted:?}"))
    };
    assert_no_faults(calls.into_iter().filter_map(difference));
}

#[test]
fn version_probes_answer_as_ocamlyacc_does() {
    let scratch = Scratch::new();
    assert_eq!(OURS.command(&scratch, &["-vnum"]).succeeds().stdout, "5.3.0\n");
    let sentence = OURS.command(&scratch, &["-version"]).succeeds().stdout;
    assert!(sentence.ends_with(" version 5.3.0\n") && sentence.lines().count() == 1, "{sentence}");
}

#[test]
fn the_extension_alone_chooses_ocamlyacc() {
    let scratch = Scratch::with("g.mly", CONFLICTED);
    OURS.command(&scratch, &["g.mly"]).succeeds();
    let by_name = scratch.read("g.ml");
    scratch.write("g.ml", "");
    scratch.yakka(["-v", "g.mly"]).succeeds().says("shift/reduce conflict");
    assert_eq!(scratch.read("g.ml"), by_name);
    assert_eq!(scratch.files(), ["g.ml", "g.mli", "g.mly", "g.output"]);
    scratch.yakka(["--strict", "g.mly"]).exits(1);
}

#[test]
fn a_failure_removes_the_output_of_an_earlier_run() {
    for (grammar, flag) in [(BROKEN, "-q"), (CONFLICTED, "--strict")] {
        let scratch = Scratch::with("g.mly", CLEAN);
        OURS.command(&scratch, &["g.mly"]).succeeds();
        scratch.write("g.mly", grammar);
        OURS.command(&scratch, &[flag, "g.mly"]).exits(1);
        assert_eq!(scratch.files(), ["g.mly"]);
    }
}

#[test]
fn the_input_is_never_overwritten_or_removed() {
    for grammar in [CLEAN, BROKEN] {
        for (input, flags) in [("g.ml", "-q"), ("g.mli", "-b./g"), ("g.output", "-v")] {
            let scratch = Scratch::with(input, grammar);
            let run = OURS.command(&scratch, &[flags, input]).output();
            assert!(matches!(run.says(input).code, Some(1 | 2)), "{run}");
            assert_eq!(scratch.read(input), grammar);
            assert_eq!(scratch.files(), [input]);
        }
    }
}

#[test]
fn check_reports_but_writes_nothing() {
    let scratch = Scratch::with("good.mly", CONFLICTED);
    scratch.write("bad.mly", BROKEN);
    scratch.yakka(["check", "good.mly"]).succeeds();
    scratch.yakka(["check", "bad.mly"]).exits(1).says("File \"bad.mly\", line 5");
    assert_eq!(scratch.files(), ["bad.mly", "good.mly"]);
}
