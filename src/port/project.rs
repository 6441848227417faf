//! The files that make a port a program: those of the build tool, and a `main` that parses a file.

use super::write::Text;
use crate::emit::rust::names::parser;
use crate::profile::Language;

pub struct Project<'a> {
    /// The name of the new grammar's file.
    pub grammar: &'a str,
    /// What the names of the modules start with.
    pub stem: &'a str,
    pub entry: &'a str,
    pub has_support: bool,
    pub has_trees: bool,
    pub has_value: bool,
    /// How many arguments the old lexer took before `lexbuf`.
    pub lexer_arguments: usize,
    pub lexer_has_state: bool,
    pub parser_has_state: bool,
}

impl Project<'_> {
    pub fn files(&self, language: Language) -> Vec<Text> {
        let files = match language {
            Language::C => self.for_make(),
            Language::Ocaml => self.for_dune(),
            Language::Rust => self.for_cargo(),
        };
        files.into_iter().map(|(name, text)| (name.to_owned(), text)).collect()
    }

    fn for_make(&self) -> Vec<(&str, String)> {
        let Self { grammar, stem, .. } = self;
        let support = if self.has_support { format!(" {stem}_support.c") } else { String::new() };
        let makefile = format!(
            "YAKKA ?= yakka

main: main.c {stem}.c {stem}_lexer.c{support}
\t$(CC) $(CFLAGS) -o $@ $^ -lm

{stem}.c: {grammar}
\t$(YAKKA) -d -o $@ $<

{stem}_lexer.c: {stem}_lexer.l
\tflex -o $@ $<
"
        );
        let show = if self.has_trees {
            "    tree_print(tree_root, stdout);\n    putchar('\\n');\n"
        } else {
            ""
        };
        let main = format!(
            r#"// Parses the file that its argument names.

#include <stdio.h>

#include "{stem}.h"

extern FILE *yyin;

void yyerror(const char *message)
{{
    fprintf(stderr, "%s\n", message);
}}

int main(int count, char **arguments)
{{
    if (count != 2 || !(yyin = fopen(arguments[1], "rb"))) {{
        fputs("expected the name of a file that can be read\n", stderr);
        return 2;
    }}
    if (yyparse() != 0) return 1;
{show}    return 0;
}}
"#
        );
        vec![("Makefile", makefile), ("main.c", main)]
    }

    fn for_dune(&self) -> Vec<(&str, String)> {
        let Self { grammar, stem, entry, .. } = self;
        let module = stem[..1].to_ascii_uppercase() + &stem[1..];
        let dune = format!(
            "(executable
 (name main))

(ocamllex {stem}_lexer)

(rule
 (targets {stem}.ml {stem}.mli)
 (action
  (run yakka %{{dep:{grammar}}})))
"
        );
        let success = match self.has_trees {
            true => format!("tree -> print_endline ({module}_tree.to_string tree)"),
            false => "_ -> ()".to_owned(),
        };
        let main = format!(
            r#"(* Parses the file that its argument names. *)

let () =
  if Array.length Sys.argv <> 2 then begin
    prerr_endline "expected the name of a file";
    exit 2
  end;
  let lexbuf = Lexing.from_channel (open_in_bin Sys.argv.(1)) in
  let fail (message : string) : unit =
    Printf.eprintf "%s: byte %d: %s\n" Sys.argv.(1) (Lexing.lexeme_start lexbuf) message;
    exit 1
  in
  match {module}.{entry} {module}_lexer.token lexbuf with
  | {success}
  | exception Parsing.Parse_error -> fail "syntax error"
  | exception Failure message -> fail message
"#
        );
        vec![("dune-project", "(lang dune 2.0)\n".to_owned()), ("dune", dune), ("main.ml", main)]
    }

    fn for_cargo(&self) -> Vec<(&str, String)> {
        let Self { grammar, stem, .. } = self;
        let manifest = format!(
            r#"[package]
name = "{stem}-parser"
edition = "2024"

[[bin]]
name = "main"
path = "main.rs"

[dependencies]
logos = "0.16"

[workspace]
"#
        );
        let build = format!(
            r#"//! Generates the parser with the `yakka` command.

fn main() {{
    let (grammar, folder) = ({grammar:?}, std::env::var("OUT_DIR").unwrap());
    println!("cargo::rerun-if-changed={{grammar}}");
    let status = std::process::Command::new("yakka").args([grammar, "-o", &format!("{{folder}}/{stem}.rs")]).status();
    assert!(status.expect("yakka is not on the PATH").success());
}}
"#
        );
        let support =
            if self.has_support { format!("mod {stem}_support;\n") } else { String::new() };
        let state = if self.lexer_has_state {
            format!("    let mut state = {stem}_support::State::default();\n")
        } else {
            String::new()
        };
        let mut for_lexer = vec!["Default::default()"; self.lexer_arguments];
        for_lexer.extend(self.lexer_has_state.then_some("&mut state"));
        let for_lexer = for_lexer.join(", ");
        let (for_parser, comma) =
            if self.parser_has_state { ("&mut state", ", ") } else { ("", "") };
        let (value, show) = match (self.has_trees, self.has_value) {
            (true, _) => ("tree", "println!(\"{tree}\")"),
            (_, true) => ("value", "println!(\"{value:?}\")"),
            _ => ("()", "{}"),
        };
        let parser = parser(self.entry);
        let main = format!(
            r#"//! Parses the file that its argument names.

mod {stem} {{
    include!(concat!(env!("OUT_DIR"), "/{stem}.rs"));
}}
mod {stem}_lexer;
{support}
fn main() -> Result<(), Box<dyn std::error::Error>> {{
    let path = std::env::args().nth(1).ok_or("expected the name of a file")?;
    let input = std::fs::read(&path)?;
    let fail = |offset: usize, message: &str| -> ! {{
        let line = input[..offset].split(|&byte| byte == b'\n').count();
        eprintln!("{{path}}:{{line}}: {{message}}");
        std::process::exit(1)
    }};
{state}    let mut lexer = {stem}_lexer::Lexer::new(&input);
    let mut parser = {stem}::{parser}::new();
    // Tokens are pushed one by one, so the lexer sees what the actions have done.
    while let Some(token) = lexer.token({for_lexer}).unwrap_or_else(|message| fail(lexer.span().start, &message)) {{
        if let {stem}::Progress::Done = parser.push(token, lexer.span(){comma}{for_parser}) {{
            break;
        }}
    }}
    match parser.finish({for_parser}) {{
        Ok({value}) => {show},
        Err(failure) => fail(failure.errors[0].span().start, &failure.errors[0].message()),
    }}
    Ok(())
}}
"#
        );
        vec![("Cargo.toml", manifest), ("build.rs", build), ("main.rs", main)]
    }
}
