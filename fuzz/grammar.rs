//! Runs the whole program on a grammar. The input's last byte picks the command, and is cut off.

#![no_main]

use std::sync::LazyLock;

use tempfile::NamedTempFile;

/// None of them writes a file, so `%output` can do no harm. `G` stands for the grammar.
const COMMANDS: &[&str] = &[
    "bison -fsyntax-only -Weverything -d --report=itemsets,lookaheads,solved G",
    "bison -fsyntax-only -t --locations --engine=fast G",
    "bison -fsyntax-only --repair --method=ielr G",
    "bison -fsyntax-only --target=ocaml G",
    "bison -fsyntax-only --target=rust G",
    "check --dialect=byacc G",
    "check --format=json --method=lr1 G",
    "classify G",
    "explain G",
    "explain --format=json --dialect=byacc G",
    "report G",
    "report --format=html G",
    "report --format=dot --method=slr G",
    "trace G N N N",
    "trace --recover=repair G N N",
    "trace --recover=panic G N N",
    "sample G",
    "errors G",
    "sample --cover G",
    "port --to=c -o /dev/null G",
    "port --to=ocaml -o /dev/null G",
    "port --to=rust -o /dev/null G",
    "diff G G",
];

static FILE: LazyLock<NamedTempFile> = LazyLock::new(|| NamedTempFile::new().unwrap());

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some((&choice, grammar)) = input.split_last() else { return };
    std::fs::write(FILE.path(), grammar).unwrap();
    let words = COMMANDS[usize::from(choice) % COMMANDS.len()].split(' ');
    let arguments = words.map(|word| if word == "G" { FILE.path().into() } else { word.into() });
    yakka::run_command_line(["yakka".into()].into_iter().chain(arguments).collect());
});
