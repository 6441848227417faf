//! `examples/ocaml`, built in each way that its README gives.

use crate::support::{Scratch, in_project, yakka_path};

fn example() -> Scratch {
    let scratch = Scratch::new();
    scratch.copy_from(&in_project("examples/ocaml"));
    scratch
}

fn output_in_readme(example: &Scratch) -> String {
    let readme = example.read("README.md");
    let (_, rest) = readme.split_once("$ make -s\n").unwrap();
    rest.split_once("```").unwrap().0.to_owned()
}

#[test]
fn make_runs_it_and_the_toplevel_loads_it() {
    let example = example();
    let made =
        example.tool("make", ["-s", &format!("YAKKA='{}'", yakka_path().display())]).succeeds();
    assert_eq!(made.stdout, output_in_readme(&example));
    assert_eq!(made.stderr, "");

    let session = example.tool("ocaml", ["-noinit"]).stdin("#use \"toplevel.ml\";;\n").succeeds();
    let tree = "[Ok (Binary (Add, Number 1., Binary (Multiply, Number 2., Variable \"x\")))]";
    assert!(session.stdout.contains(tree), "{session}");
}

#[test]
fn dune_runs_it() {
    let example = example();
    let dune =
        example.tool("dune", ["exec", "./main.exe"]).first_on_path(yakka_path().parent().unwrap());
    let run = dune.stdin(example.read("input.txt")).succeeds();
    assert_eq!(run.stdout, output_in_readme(&example));
}
