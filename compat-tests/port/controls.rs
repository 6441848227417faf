//! What a port without the old code does with `YYERROR` and its like.

use super::programs::{self, TreeParser};
use super::{Language, Ported};
use crate::support::Scratch;

/// The statements that a port to C keeps of one action, and the messages about the others.
fn fate(language: Language, head: &str, action: &str) -> (String, Vec<String>) {
    let declared = ["", "%type <unit> s\n", "%language \"rust\"\n"][language as usize];
    let text =
        format!("{declared}%{{\n{head}\n%}}\n%token A\n%start s\n%%\ns: A {{ {action}\n}} ;\n");
    let ported =
        Ported::from_text(&language.grammar("old"), &text, Language::C, &["--actions", "none"]);
    let kept =
        ported.text.split_once("{ ").map_or("", |(_, rest)| rest.split(" }").next().unwrap());
    (kept.to_owned(), ported.tasks("control").into_iter().map(str::to_owned).collect())
}

#[test]
fn only_what_always_runs_is_kept() {
    use Language::{C, Ocaml, Rust};
    for (language, action, kept, listed) in [
        (C, "f(); yyerrok; yyclearin;", "yyerrok; yyclearin;", 0),
        (C, "if (a) { f(); } YYABORT;", "YYABORT;", 0),
        (C, "puts(\"YYERROR\"); /* yyerrok; */", "", 0),
        (C, "if (a) YYERROR;", "", 1),
        (C, "if (a) f(); else YYERROR;", "", 1),
        (C, "while (a) { f(); YYERROR; }", "", 1),
        (C, "yyerrok; if (a) YYACCEPT; YYERROR;", "yyerrok;", 2),
        (C, "if (a) break; YYERROR;", "", 1),
        (C, "\n#if A\n f(); YYERROR;\n#endif", "", 1),
        (Ocaml, "f (); raise Parse_error", "YYERROR;", 0),
        (Ocaml, "let a = f () in raise (Parsing.Parse_error)", "YYERROR;", 0),
        (Ocaml, "if a then f (); raise Parse_error", "YYERROR;", 0),
        (Ocaml, "if a then raise Parse_error", "", 1),
        (Ocaml, "if a then let b = 1 in f b; raise Parse_error", "", 1),
        (Ocaml, "match a with A -> () | B -> f (); raise Parse_error", "", 1),
        (Ocaml, "let g () = f (); raise Parse_error in h g", "", 1),
        (Rust, "yy.errok(); f(); yy.error()", "yyerrok; YYERROR;", 0),
        (Rust, "if a { yy.abort(); }", "", 1),
        (Rust, "f()?; yy.errok();", "", 2),
    ] {
        let found = fate(language, "", action);
        assert_eq!((found.0.as_str(), found.1.len()), (kept, listed), "{action}: {:?}", found.1);
    }
}

#[test]
fn what_the_grammars_own_definitions_hide_is_listed() {
    let macros = "#define FAIL(m) do { puts(m); \\\n YYERROR; } while (0)\n#define NO FAIL(\"no\")\n#define YES 1";
    assert_eq!(
        fate(Language::C, macros, "f(YES); NO;").1,
        ["`NO` is dropped, since it has no translation"]
    );
    let functions = "let fine () = ()\nlet fail m =\n  let a = m in raise Parse_error";
    assert_eq!(fate(Language::Ocaml, functions, "let a = fine () in fail a").1.len(), 1);
}

#[test]
fn the_summary_qualifies_its_verdict() {
    let scratch =
        Scratch::with("g.y", "%%\ns: 'a' { while (f()) YYERROR; } | error { yyerrok; } ;");
    for (mode, fate) in
        [("tree", "is dropped, since it is conditional"), ("translate", "is in a hole")]
    {
        let said =
            scratch.yakka(["port", "g.y", "--to", "ocaml", "-o", "n.mly", "--actions", mode]);
        let said = said.succeeds().stdout;
        assert!(
            said.contains("alike.\nBut the old actions steer the parser in 2 places"),
            "{said}"
        );
        assert!(said.contains(&format!("`YYERROR` {fate} (was line 2)")), "{said}");
    }
}

#[test]
fn compiled_trees_are_steered_as_the_old_parser_was() {
    let grammar = "%token A B C\n%%\ns: A t | B { log(); YYERROR; } B | C { YYABORT; } ;\n\
                   t: A | B { $$ = 1; YYERROR; } ;\n";
    let scratch = Scratch::with("g.y", grammar);
    let sentences = ["A A", "A B", "B B", "C"].map(|it| it.split(' ').map(str::to_owned).collect());
    for language in Language::ALL {
        let stem = &language.name()[..1];
        let ported = Ported::new(&scratch, "g.y", language, stem, &["--actions", "tree"]);
        assert_eq!(ported.tasks("control"), [""; 0]);
        let start = if language == Language::Ocaml { "parse_s" } else { "s" };
        let parser = TreeParser::new(&ported, language, stem, start);
        language.generate(&scratch, stem).unwrap();
        programs::build(&scratch, language, &[&parser]).unwrap();
        let printed = programs::run(&scratch, language, &parser, &sentences).unwrap();
        assert!(printed[0].starts_with("(s A"), "{printed:?}");
        assert_eq!(printed[1..], ["rejected"; 3], "{language:?}");
    }
}
