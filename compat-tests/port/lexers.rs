//! What `--lexer` leaves as holes, and what it refuses.

use super::{Language, Ported};
use crate::support::Scratch;

const C_GRAMMAR: &str = "%union { int n; }\n%token <n> N\n%token A\n%%\ns: A N { f($2); } ;";
const OCAML_GRAMMAR: &str =
    "%token <string> S\n%token A EOF\n%start s\n%type <unit> s\n%%\ns: A S EOF { () }";

#[test]
fn what_flex_alone_can_do_is_a_marked_hole() {
    let rules = [
        ("a/b return A;", "`a/b` has trailing context"),
        ("c$ return A;", "`c$` has trailing context"),
        ("d REJECT;", "`REJECT;`"),
        ("e yymore();", "`yymore();`"),
        ("f { yyless(0); }", "`{ yyless(0); }`"),
        ("g unput('a');", "`unput('a');`"),
        ("h comment();", "`comment();`"),
        ("i return N;", "`return N;`"),
        ("j if (yyleng) yylval.n = 1; return N;", "`if (yyleng) yylval.n = 1; return N;`"),
        ("k yylval.n = yylineno; return N;", "`yylval.n = yylineno; return N;`"),
    ];
    let text: String = rules.iter().map(|rule| format!("{}\n", rule.0)).collect();
    let lexer = format!(
        "%{{\n#define YY_USER_ACTION count();\n%}}\n%%\n{text}z ;\n%%\nvoid comment(void) {{ input(); }}\nint yywrap(void) {{ return next(); }}"
    );
    let scratch = Scratch::with("g.y", C_GRAMMAR);
    scratch.write("g.l", lexer);
    for (to, file) in [(Language::Rust, "new_lexer.rs"), (Language::Ocaml, "new_lexer.mll")] {
        let ported = Ported::new(&scratch, "g.y", to, "new", &["--lexer", "g.l"]);
        assert_eq!(
            ported.tasks("lexer"),
            [
                &["YY_USER_ACTION is left behind"][..],
                &rules.map(|rule| rule.1),
                &["yywrap is left behind"]
            ]
            .concat()
        );
        assert_eq!(
            ported.summary["lexer"],
            serde_json::json!({ "file": file, "translated": 1, "holes": 10 })
        );
        let lines: Vec<String> = scratch.read(file).lines().map(str::to_owned).collect();
        for task in ported.summary["tasks"]
            .as_array()
            .unwrap()
            .iter()
            .filter(|task| task["kind"] == "lexer")
        {
            let line = &lines[task["line"].as_u64().unwrap() as usize - 1];
            assert!(
                line.contains(&format!("TODO(port): g.l:{}", task["old_line"])),
                "{task}: {line}"
            );
        }
    }
    scratch.tool("ocamlyacc", ["new.mly"]).succeeds();
    scratch.tool("ocamllex", ["new_lexer.mll"]).succeeds();
    scratch.tool("ocamlc", ["-c", "new_support.ml", "new.mli", "new_lexer.ml"]).succeeds();
}

#[test]
fn what_ocamllex_alone_can_do_is_a_marked_hole() {
    let lexer = "rule token = parse\n| ('a' as x)* 'b' { match x with _ -> A }\n| (_* as s) 'c' _* { S s }\n\
        | 'd' ('\\n' | eof) { A }\n| ('e' as x) | 'f' { ignore x; A }\n| ('g' as unused)* 'h' { A }\nand other = shortest _* 'x' { A }";
    let scratch = Scratch::with("g.mly", OCAML_GRAMMAR);
    scratch.write("g.mll", lexer);
    for to in [Language::Rust, Language::C] {
        let ported = Ported::new(&scratch, "g.mly", to, "new", &["--lexer", "g.mll"]);
        let wanted = [
            "`match x with _ -> A`",
            "`S s`",
            "`'d' ('\\n' | eof)` has `eof` after other text",
            "`ignore x; A`",
            "`_* 'x'` has `shortest`",
        ];
        assert_eq!(ported.tasks("lexer"), wanted);
    }
    scratch.tool("bison", ["-d", "-o", "new.c", "new.y"]).succeeds();
    scratch.tool("flex", ["new_lexer.l"]).succeeds();
    scratch.tool("cc", ["-fsyntax-only", "lex.yy.c"]).succeeds();
}

#[test]
fn a_faulty_lexer_gets_a_located_message_and_no_file() {
    let doubling: String = (1..40).map(|at| format!("d{at} {{d{0}}}{{d{0}}}\n", at - 1)).collect();
    for (name, lexer, message) in [
        ("g.l", "a [a-z]\n".to_owned(), "expected `%%`"),
        ("g.l", "%%\n{b} ;".to_owned(), "g.l:2.1-3: error: `b` is not defined"),
        ("g.l", "a {a}\n%%\n{a} ;".to_owned(), "refers to itself"),
        ("g.l", "a b$\n%%\nc{a} ;".to_owned(), "not in a definition"),
        ("g.l", "%%\n[a ;\n".to_owned(), "g.l:2.1"),
        ("g.l", "%%\n<X>a ;\n".to_owned(), "`X` is not declared"),
        ("g.l", "%%\na {\n".to_owned(), "no closing `}`"),
        ("g.l", "%%\na |\n".to_owned(), "expected a rule after `|`"),
        ("g.l", "%%\na{99999999999} ;\n".to_owned(), "too large"),
        ("g.l", format!("d0 a\n{doubling}%%\n{{d39}} ;"), "too large"),
        ("g.l", format!("%%\n{} ;", "(".repeat(50_000)), "nested too deeply"),
        ("g.mll", "%%\na ;".to_owned(), "expected `rule`"),
        ("g.mll", "rule token = parse b { A }".to_owned(), "`b` is not defined"),
        ("g.mll", "rule token = parse 'a' { A".to_owned(), "no closing `}`"),
        ("g.mll", format!("rule token = parse {}", "(".repeat(50_000)), "nested too deeply"),
    ] {
        let (grammar, text) =
            if name == "g.l" { ("g.y", C_GRAMMAR) } else { ("g.mly", OCAML_GRAMMAR) };
        let scratch = Scratch::with(grammar, text);
        scratch
            .write(name, lexer)
            .yakka(["port", grammar, "--to", "rust", "-o", "new.y", "--lexer", name])
            .exits(1)
            .says(name)
            .says(message);
        assert_eq!(scratch.files().len(), 2);
    }
}

#[test]
fn flags_that_do_not_suit_are_refused() {
    let scratch = Scratch::with("g.y", C_GRAMMAR);
    scratch.write("g.l", "%%\na return A;\n");
    for (flags, status, message) in [
        ("--to c -o new.y --lexer g.l", 1, "keeps its lexer"),
        ("--to c -o new.y --project", 1, "keeps its project"),
        ("--to rust -o my-parser.y --project", 1, "suits a module"),
        ("--to rust -o new.y --with none.h", 2, "cannot open \"none.h\""),
        ("--to rust -o g.l --lexer g.l", 2, "refusing to overwrite"),
    ] {
        scratch.yakka(["port", "g.y"]).args(flags.split(' ')).exits(status).says(message);
        assert_eq!(scratch.files(), ["g.l", "g.y"]);
    }
}

#[test]
fn logos_takes_any_spelling_of_a_repeated_dot() {
    let rules =
        ["a.*", "b(.{1})+", "c(.?)*", "d(a|[^a]{1,1})+"].map(|it| format!("{it} return A;\n"));
    let scratch = Scratch::with("g.y", "%token A\n%%\ns: A ;");
    scratch.write("g.l", format!("%%\n{}", rules.concat()));
    Ported::new(&scratch, "g.y", Language::Rust, "new", &["--lexer", "g.l"]);
    Language::Rust.generate(&scratch, "new").unwrap();
    let main = "#[allow(dead_code)]\nmod new;\nmod new_lexer;\nfn main() {\n\
        let mut lexer = new_lexer::Lexer::new(b\"bxy\");\n\
        print!(\"{:?} {:?}\", lexer.token(), lexer.span());\n}";
    scratch.write("main.rs", main);
    Language::Rust.compile(&scratch, "main", &super::logos_flags()).unwrap();
    assert_eq!(scratch.program("main").succeeds().stdout, "Ok(Some(A)) 0..3");
}

#[test]
fn a_lexer_is_the_same_however_it_was_saved() {
    let lexer = "%x IN\nd [0-9]\nfirst ^b\n%%\n{first} return A;\n{d}+ { yylval.n = atoi(yytext);\n return N; }\n<IN>{\n  a BEGIN(0);\n}\na return A;\n%%\n";
    let ported = |text: String| {
        let scratch = Scratch::with("g.y", C_GRAMMAR);
        scratch.write("g.l", text);
        Ported::new(&scratch, "g.y", Language::Rust, "new", &["--lexer", "g.l"]);
        scratch.read("new_lexer.rs")
    };
    let clean = ported(lexer.to_owned());
    assert!(!clean.contains("TODO") && clean.contains("self.at_line_start()"), "{clean}");
    for saved in [
        lexer.replace('\n', "\r\n"),
        format!("\u{feff}{lexer}"),
        lexer.replace("\n%%\n", " \n%%\n").trim_end().to_owned(),
    ] {
        assert_eq!(ported(saved), clean);
    }
}
