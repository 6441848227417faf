//! `examples/cpp`: it builds, and the commands that study a grammar read it.

use crate::support::{Scratch, in_project, yakka_path};

fn example() -> Scratch {
    let scratch = Scratch::new();
    scratch.copy_from(&in_project("examples/cpp"));
    scratch
}

#[test]
fn the_example_prints_what_its_readme_says() {
    let example = example();
    let made =
        example.tool("make", ["-s", &format!("YAKKA='{}'", yakka_path().display())]).succeeds();
    let shown = format!("$ make -s\n{}```", made.stdout);
    assert!(example.read("README.md").contains(&shown) && made.stderr.is_empty(), "{made}");
    assert!(example.read("_make/parser.cc").contains("yakka"));
}

#[test]
fn the_study_commands_read_it() {
    let example = example();
    let ambiguous = example.read("parser.yy").replace("\",\" value {", "\",\" values[value] {");
    example.write("ambiguous.yy", ambiguous);
    for (arguments, status, wanted) in [
        (&["check", "parser.yy"][..], 0, "no conflict"),
        (&["explain", "ambiguous.yy"], 0, "two trees"),
        (&["report", "parser.yy"], 0, "members"),
        (&["trace", "parser.yy", "NAME = NUMBER ;"], 0, "Accepted"),
        (&["sample", "parser.yy"], 0, "NAME"),
        (&["diff", "parser.yy", "ambiguous.yy"], 1, "values"),
    ] {
        let run = example.yakka(arguments).exits(status);
        assert!(run.stdout.contains(wanted), "{run}");
    }
}
