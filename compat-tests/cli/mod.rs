//! What the command line has in common under every name.

mod check;
mod settings;
mod shims;

use crate::support::Scratch;

#[test]
fn help_goes_to_standard_output_and_misuse_to_standard_error() {
    let scratch = Scratch::new();
    for name in [&[][..], &["bison"], &["yacc"], &["byacc"], &["ocamlyacc"], &["check"], &["shims"]]
    {
        let run = scratch.yakka(name).arg("--help").succeeds();
        assert!(run.stdout.contains("Usage: ") && run.stderr.is_empty(), "{run}");
        let run = scratch.yakka(name).output();
        assert!(!run.success() && run.says("Usage: ").stdout.is_empty(), "{run}");
    }
}

#[test]
fn a_grammar_named_like_a_command_is_given_with_its_folder() {
    let scratch = Scratch::with("check", "%%\ns: 'a';\n");
    scratch.yakka(["./check"]).succeeds();
    assert_eq!(scratch.files(), ["check", "y.tab.c"]);
}

#[test]
fn a_misspelt_command_gets_a_suggestion() {
    let scratch = Scratch::with("g.y", "%%\ns: 'a';\n");
    scratch.yakka(["chekc", "g.y"]).exits(2).says("'check'");
}
