//! Records what each face and command prints and writes, so that no output changes by accident.
//!
//! After a change that was meant, run these tests with `INSTA_UPDATE=always` and read the diff.

use crate::support::{Scratch, in_project};

/// The exit code, both streams and every new file.
fn transcript(command: &str) -> String {
    let scratch = Scratch::new();
    scratch.copy_from(&in_project("compat-tests/snapshots/grammars"));
    let inputs = scratch.files();
    let outcome = scratch.yakka(command.split(' ')).output();
    let mut text = format!("$ yakka {command}\nexit code {:?}\n", outcome.code);
    let streams = [("stdout".to_owned(), outcome.stdout), ("stderr".to_owned(), outcome.stderr)];
    let written = scratch.files().into_iter().filter(|name| !inputs.contains(name));
    let files = written.map(|name| (name.clone(), scratch.read(&name)));
    for (name, contents) in streams.into_iter().chain(files).filter(|it| !it.1.is_empty()) {
        text += &format!("==== {name}\n{contents}");
    }
    text
}

macro_rules! snapshots {
    ($($name:ident: $command:literal,)*) => {$(
        #[test]
        fn $name() {
            insta::with_settings!(
                { snapshot_path => "output", prepend_module_to_snapshot => false, omit_expression => true },
                { insta::assert_snapshot!(stringify!($name), transcript($command)) }
            );
        }
    )*};
}

snapshots! {
    yacc: "yacc -d -v plain.y",
    bison: "bison -d -Wall --report=all --graph modern.y",
    bison_fast: "bison --engine fast plain.y",
    bison_recovery: "bison recovery.y",
    byacc: "byacc -d -v -t plain.y",
    ocamlyacc: "ocamlyacc -v sum.mly",
    ocamlyacc_fast: "ocamlyacc --engine fast sum.mly",
    ocamlyacc_repair: "ocamlyacc --repair sum.mly",
    rust: "rust.y",
    check_text: "check plain.y",
    check_json: "check --format json plain.y",
    classify_json: "classify --format json plain.y",
    explain_text: "explain sum.mly",
    explain_json: "explain --format json plain.y",
    report_text: "report plain.y",
    report_json: "report --format json modern.y",
    trace_json: "trace --format json recovery.y ID = ( N ;",
    sample_json: "sample --cover --format json plain.y",
    errors_json: "errors --format json recovery.y",
    diff_json: "diff --format json plain.y modern.y",
    port_to_rust: "port plain.y --to rust -o new.y",
    port_to_c: "port sum.mly --to c -o new.y --format json",
}
