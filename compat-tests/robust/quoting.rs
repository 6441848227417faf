//! Names from the user stay text in everything that we write.

use std::ffi::OsStr;
use std::os::unix::ffi::OsStrExt;

use super::{C, COMMANDS, OCAML, RUST, words};
use crate::support::Scratch;

const HOSTILE: &str = "q\"' */ /* *) (* \\ \\n ??/ ??= %s {0} </script><hostile> &lt; -->";
const FOLDER: &str = "d\u{e9}j\u{e0} \"vu\" '*) (* \\ ??/*/<hostile></script>";

fn declarations() -> String {
    let alias = HOSTILE.replace('\\', "\\\\").replace('"', "\\\"");
    format!("%token A \"{alias}\" B\n")
}

const RULES: &str = "s: A @ | s s @ | B '\"' '\\\\' '<' '\\'' @;";

#[test]
fn in_c() {
    let path = format!("{FOLDER}/g.y");
    let prologue = "%{\n#include <stdio.h>\nint yylex(void);\nvoid yyerror(const char *);\n%}\n";
    let epilogue = "%%\nint yylex(void) { return 0; }\nvoid yyerror(const char *s) { puts(s); }\n\
        int main(void) { puts(__FILE__); return !yyparse(); }\n";
    let grammar = C.grammar(&(declarations() + prologue), RULES) + epilogue;
    let scratch = Scratch::with(&path, grammar);
    let output = format!("{FOLDER}/g.c");
    for flag in ["--engine=standard", "--engine=fast"] {
        scratch.yakka(["-dt", "-Dparse.error=detailed", flag, "-o", &output, &path]).succeeds();
        scratch.tool("cc", ["-std=c99", "-Wall", "-Werror", &output]).succeeds();
        let wanted =
            format!("{path}\nsyntax error, unexpected end of file, expecting {HOSTILE} or B\n");
        assert_eq!(scratch.program("a.out").succeeds().stdout, wanted);
    }
}

#[test]
fn a_latin_1_file_name_gives_a_parser_that_compiles() {
    let [grammar, parser] = [&b"caf\xe9.y"[..], b"caf\xe9.tab.c"].map(OsStr::from_bytes);
    let scratch = Scratch::new();
    scratch.write(grammar, C.grammar("", "s: @;")).yakka(["bison", "-d"]).arg(grammar).succeeds();
    scratch.tool("cc", ["-w", "-fsyntax-only"]).arg(parser).succeeds();
}

#[test]
fn byaccs_header_may_have_a_name_that_no_include_can_hold() {
    let header = "a\"\nnot code.h";
    let scratch = Scratch::with("g.y", C.grammar("", "s: @;"));
    scratch.yakka(["byacc", "-i", "-H", header, "g.y"]).succeeds();
    scratch.tool("cc", ["-w", "-fsyntax-only", "-xc", "y.tab.c", "y.tab.i", header]).succeeds();
}

#[test]
fn in_ocaml() {
    let path = format!("{FOLDER}/g.mly");
    let grammar = OCAML.grammar("%token A", "s: A @;") + "%%\nlet () = print_string \"ran\"\n";
    let scratch = Scratch::with(&path, grammar);
    for flag in ["--engine=standard", "--engine=fast"] {
        scratch.yakka(["-bg", flag, &path]).succeeds();
        scratch.tool("ocamlc", ["g.mli", "g.ml"]).succeeds();
        assert_eq!(scratch.program("a.out").succeeds().stdout, "ran");
    }
}

#[test]
fn in_rust() {
    let path = format!("{FOLDER}/g.y");
    let scratch = Scratch::with(&path, RUST.grammar(&declarations(), "s: A @ | s s @ | B @;"));
    scratch.yakka(["-og.rs", &path]).succeeds();
    scratch.write("main.rs", "mod g; fn main() { print!(\"{}\", g::TokenKind::A); }");
    scratch.tool("rustc", ["--edition=2021", "-Awarnings", "main.rs"]).succeeds();
    let printed = scratch.program("main").succeeds().stdout;
    assert!(printed.replace("\\\\", "\\").replace("\\\"", "\"").contains(HOSTILE), "{printed}");
}

#[test]
fn in_json_graphviz_and_html() {
    let path = format!("{FOLDER}/g.y");
    let scratch = Scratch::with(&path, C.grammar(&declarations(), RULES));
    for command in COMMANDS {
        let run = scratch.yakka(words(command, &path)).stdin("A A B").output();
        assert!(matches!(run.code, Some(0 | 1)), "{run}");
        if command.contains("=json") {
            assert!(serde_json::from_str::<serde_json::Value>(&run.stdout).is_ok(), "{run}");
        } else if command.contains("=dot") {
            let drawn = scratch.tool("dot", ["-Tsvg"]).stdin(&run.stdout).succeeds();
            assert!(drawn.stderr.is_empty() && !drawn.stdout.contains("<hostile"), "{drawn}");
        } else if command.contains("=html") {
            let page = &run.stdout;
            assert!(page.contains("hostile") && !page.contains("<hostile"));
            assert_eq!(page.matches("</script").count(), page.matches("<script").count());
        }
    }
}
