//! `examples/recovery`, and its grammar without the routines.

use serde_json::{Value, json};

use crate::support::{Scratch, in_project, yakka_path};

#[test]
fn it_prints_what_its_readme_shows() {
    let scratch = Scratch::new();
    scratch.copy_from(&in_project("examples/recovery"));
    let yakka = format!("YAKKA={}", yakka_path().display());
    let made = scratch.tool("make", ["-s", &yakka]).succeeds();
    assert_eq!(made.stderr, "");
    assert!(
        scratch.read("README.md").contains(&format!("$ make -s\n{}```", made.stdout)),
        "{made}"
    );
    assert_eq!(made.stdout.matches("parsed to the end").count(), 4);
    let listing = scratch.yakka(["errors", "boolean.y"]).succeeds();
    assert_eq!(listing.stdout, "// Error states without a message: 0 of 6.\n");
}

#[test]
fn repair_finds_one_error_in_each_input_with_no_annotation() {
    let example = std::fs::read_to_string(in_project("examples/recovery/boolean.y")).unwrap();
    let scratch =
        Scratch::with("g.y", format!("%token OR AND\n%%{}", example.split("%%").nth(1).unwrap()));
    for (input, at, message, action, token) in [
        ("i OR", 2, "missing 'i'", "insert", "'i'"),
        ("i )", 1, "unexpected ')'", "delete", "')'"),
        ("i i", 1, "unexpected 'i'", "delete", "'i'"),
        ("( i", 2, "missing ')'", "insert", "')'"),
    ] {
        let outcome = scratch
            .yakka(["trace", "g.y", input, "--recover", "repair", "--format", "json"])
            .exits(1);
        let trace: Value = serde_json::from_str(&outcome.stdout).unwrap();
        let [error] = &trace["errors"].as_array().unwrap()[..] else { panic!("{outcome}") };
        assert_eq!(
            (&trace["accepted"], &error["at"], &error["message"]),
            (&json!(true), &json!(at), &json!(message))
        );
        assert_eq!(error["repair"], json!([{ "action": action, "token": token, "at": at }]));
    }
}
