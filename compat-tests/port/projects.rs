//! `--project` gives a program that the real build tool builds, and that tells sentences from errors.

use std::path::Path;

use super::{Language, Ported};
use crate::support::{Scratch, in_project, yakka_path};

/// Builds the project in `scratch`, and returns the path of its program.
fn build(scratch: &Scratch, language: Language) -> String {
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).join("projects");
    let (run, program) = match language {
        Language::C => (scratch.tool("make", ["CFLAGS=-Wall -Werror"]), "main"),
        Language::Ocaml => (
            scratch.tool("dune", ["build", "-j1", "--root", ".", "./main.exe"]),
            "_build/default/main.exe",
        ),
        Language::Rust => {
            scratch.write("Cargo.lock", std::fs::read(in_project("Cargo.lock")).unwrap());
            let cargo = scratch
                .tool("cargo", ["rustc", "--offline", "--", "-Dwarnings"])
                .env("CARGO_TARGET_DIR", &target);
            (cargo.env("CARGO_INCREMENTAL", "0").env("CARGO_PROFILE_DEV_DEBUG", "false"), "main")
        }
    };
    run.first_on_path(yakka_path().parent().unwrap()).succeeds();
    if language == Language::Rust {
        std::fs::copy(target.join("debug/main"), scratch.join(program)).unwrap();
    }
    program.to_owned()
}

/// One test, since the programs of Rust share a folder.
#[test]
fn one_command_gives_a_program() {
    let example = |grammar: &'static str,
                   flags: &'static str,
                   to: Language,
                   good: &'static str,
                   printed: &'static str| {
        let scratch = Scratch::new();
        scratch.copy_from(&in_project("examples/port/settings"));
        scratch
            .write("bare.y", "%token YES \"yes\"\n%%\ns: YES | '(' s \"<=\" s ')' ;")
            .write("good", good)
            .write("bad", format!("{good} )"));
        let flags: Vec<&str> = flags.split(' ').chain(["--project"]).collect();
        Ported::new(&scratch, grammar, to, "parser", &flags);
        let program = build(&scratch, to);
        assert_eq!(scratch.program(&program).arg("good").succeeds().stdout, printed, "{flags:?}");
        scratch.program(&program).arg("bad").exits(1);
    };
    let (from_c, from_ocaml) = (
        "--lexer settings.l --with settings.h --holes default",
        "--lexer sums_lexer.mll --with tree.ml --holes default",
    );
    let settings = "size = 2 * 0x10; /* a /* b */ */ name = \"x\";";
    example("settings.y", from_c, Language::Rust, settings, "2 settings\n");
    example("settings.y", from_c, Language::Ocaml, settings, "2 settings\n");
    example(
        "sums.mly",
        from_ocaml,
        Language::Rust,
        "let 1 + x (* (* *) *)",
        "Sum(Number(1), Name(\"x\"))\n",
    );
    example(
        "sums.mly",
        "--lexer sums_lexer.mll --actions tree --holes default",
        Language::C,
        "1 + 2",
        "(main (sum (sum NUMBER=1) PLUS (sum NUMBER=2)) END_OF_FILE)\n",
    );
    example("settings.y", "--lexer settings.l --actions none", Language::Ocaml, settings, "");
    example(
        "bare.y",
        "--actions tree",
        Language::Rust,
        "(yes <= yes)",
        "(s LPAREN (s YES) LESS_EQUAL (s YES) RPAREN)\n",
    );
    example("bare.y", "--actions none", Language::C, "(yes\n<= yes)", "");
}

#[test]
fn tokens_have_the_same_values_in_every_mode() {
    let scratch = Scratch::new();
    scratch.copy_from(&in_project("examples/port/settings"));
    scratch.write("pairs.mly", "%token <Tree.t * int list> P\n%token <Other.t> Q\n%start s\n%type <Other.t> s\n%%\ns: P Q { Other.A :: $2 }");
    for grammar in ["settings.y", "pairs.mly"] {
        let ports = ["translate", "tree", "none"].map(|mode| {
            Ported::new(&scratch, grammar, Language::Rust, "new", &["--actions", mode]).summary
                    ["tokens"]
                    .clone()
        });
        assert!(ports[0].to_string().contains("\"value\":\""), "{}", ports[0]);
        assert_eq!([&ports[1], &ports[2]], [&ports[0]; 2]);
    }
}
