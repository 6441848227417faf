//! The warnings on code that needs the standard engine, in the grammar and in other modules.

use serde_json::Value;

use super::{CODED, OURS};
use crate::support::Scratch;

fn grammar(header: &str, action: &str) -> String {
    format!("%{{ {header} %}}\n%token A\n%start s\n%type <int> s\n%%\ns: A {{ {action} }}\n")
}

const LOCAL: &str = "-Dparse.positions=local";

#[test]
fn what_the_fast_engine_lacks_draws_a_warning() {
    for (header, action, sign) in [
        ("let _ = Parsing.set_trace true", "1", "Parsing.set_trace"),
        ("", "is_current_lookahead A || is_current_lookahead A", "is_current_lookahead"),
    ] {
        let scratch = Scratch::with("g.mly", grammar(header, action));
        let run = CODED.command(&scratch, &["g.mly"]).succeeds();
        assert_eq!(run.stderr.matches("warning: ").count(), 1, "{run}");
        assert!(run.stderr.contains(&format!("`{sign}`")), "{run}");
        assert_eq!(OURS.command(&scratch, &["g.mly"]).succeeds().stderr, "");
    }
}

#[test]
fn helpers_for_positions_and_the_grammars_own_names_draw_none() {
    let header = "open Core (* Parsing.set_trace *) let set_trace n = n";
    let action = "set_trace (Location.symbol_rloc x.is_current_lookahead)";
    let scratch = Scratch::with("g.mly", grammar(header, action));
    assert_eq!(CODED.command(&scratch, &["g.mly"]).succeeds().stderr, "");
}

fn project() -> Scratch {
    let scratch = Scratch::with("src/g.mly", grammar("", "Parsing.rhs_start 1"));
    let call = "let here () = Parsing.symbol_start_pos ()\n";
    scratch
        .write("src/g.ml", call)
        .write("_build/default/copy.ml", call)
        .write("lib/where.ml", format!("let text = \"two\nlines Parsing.rhs_end\"\n{call}"))
        .write("src/lexer.mll", "{ open Parsing }\nrule token = parse '\"' { rhs_end 1 }\n")
        .write("src/own.ml", "let symbol_start x = x\nlet y = symbol_start 1 (* Parsing *)\n")
        .write("src/uses.ml", "let loc = Location.rhs_loc\n");
    scratch
}

#[test]
fn check_finds_the_calls_that_local_positions_do_not_reach() {
    let check = ["check", LOCAL, "src/g.mly", "--project", "lib", "--project=src", "--format=json"];
    let report: Value = serde_json::from_str(&project().yakka(check).succeeds().stdout).unwrap();
    let place = |found: &Value| format!("{}:{}:{}", found["file"], found["line"], found["column"]);
    let places: Vec<_> = report["diagnostics"].as_array().unwrap().iter().map(place).collect();
    assert_eq!(places, ["\"lib/where.ml\":3:15", "\"src/lexer.mll\":2:26", "\"src/uses.ml\":1:11"]);
}

#[test]
fn such_calls_are_errors_once_the_engine_is_fast() {
    let scratch = project();
    std::os::unix::fs::symlink(".", scratch.join("loop")).unwrap();
    let check =
        |file, folder| scratch.yakka(["check", "--engine=fast", LOCAL, file, "--project", folder]);
    let run = check("src/g.mly", ".").exits(1);
    assert!(run.stderr.starts_with("File \"./lib/where.ml\", line 3, characters 14-38: error: "));
    assert!(run.stdout.ends_with("3 calls to the standard engine in 4 modules.\n"), "{run}");
    check("src/g.mly", "src/own.ml").succeeds();
    assert!(check("src/g.mly", "missing").exits(2).stderr.contains("cannot read \"missing\""));
    scratch.write("c.y", "%%\ns: 'a';\n");
    assert!(
        scratch.yakka(["check", "c.y", "--project=."]).exits(2).stderr.contains("only for OCaml")
    );
}

#[test]
fn with_global_positions_only_the_other_calls_remain() {
    let scratch = project();
    let check = || scratch.yakka(["check", "--engine=fast", "src/g.mly", "--project", "."]);
    assert!(check().succeeds().stdout.ends_with("0 calls to the standard engine in 4 modules.\n"));
    scratch.write("lib/debug.ml", "let _ = Parsing.set_trace true\n");
    check().exits(1).says("error: `Parsing.set_trace`");
}

#[test]
fn the_warnings_can_be_switched_off_or_made_errors() {
    let quiet = format!("(* yakka: -Wno-standard-engine *)\n{}", grammar("", "set_trace true"));
    assert_eq!(CODED.command(&Scratch::with("g.mly", quiet), &["g.mly"]).succeeds().stderr, "");

    let scratch = project();
    let check = |flag| scratch.yakka(["check", LOCAL, flag, "src/g.mly", "--project", "lib"]);
    let run = check("-Wno-standard-engine").succeeds();
    assert!(run.stderr.is_empty() && run.stdout.contains("1 call to"), "{run}");
    check("-Werror=standard-engine").exits(1).says("error: `Parsing.symbol_start_pos`");
}
