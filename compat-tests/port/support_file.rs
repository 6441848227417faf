//! The support file: functions to write, the state, and the types of other files.

use super::{Language, Ported};
use crate::support::{Scratch, in_project};

/// Compiles the port `new` with this `main`, and returns what that prints.
#[track_caller]
fn run(scratch: &Scratch, main: &str) -> String {
    let text = format!(
        "mod new;\nmod new_support;\n#[allow(unused_imports)]\nuse {{new::Token::*, new_support::*}};\nfn main() {{ {main} }}"
    );
    scratch.write("main.rs", text);
    Language::Rust.generate(scratch, "new").unwrap();
    Language::Rust.compile(scratch, "main", &[]).unwrap_or_else(|fault| panic!("{fault}"));
    let outcome = scratch.program("main").succeeds();
    outcome.stdout + &outcome.stderr
}

#[test]
fn each_function_is_declared_once_and_counted_apart() {
    let text = "%{ int errors; static int twice(int n) { return 2 * scale(n, 0); } %}\n\
        %union { int n; char *s; struct node *p; }\n%token <n> N <s> S\n%type <p> e\n%%\n\
        e: N { $$ = leaf(twice($1)); } | S { $$ = leaf(1); warn(\"%s at %d\", $1, 3); free($1); }\n\
         | '(' e e ')' { $$ = join($2, $3); if (!valid($$, 1)) errors++; }\n\
         | '[' e ']' { $$ = join($2, NULL); if (!valid($$, FLAG)) errors++; }\n\
         | '!' { $$ = NULL; } | '?' N { $$ = leaf(2.5); } ;";
    let scratch = Scratch::with("g.y", text);
    scratch.write("g.h", "long scale(int by, unsigned char unit);");
    let ported = Ported::new(&scratch, "g.y", Language::Rust, "new", &["--with", "g.h"]);
    let signatures =
        ported.signatures().join("\n").replace("pub fn ", "").replace("state: &mut State", "..");
    let wanted = "leaf(value: i32, ..) -> Pointer<Node>\n\
        join(node: Pointer<Node>, node_2: Pointer<Node>, ..) -> Pointer<Node>\n\
        valid(node: Pointer<Node>, value: i32, ..) -> bool\n\
        scale(by: i32, unit: u8, ..) -> i64\n\
        warn(text: String, variadic: Vec<Box<dyn std::any::Any>>, ..)\n\
        flag(..) -> i32";
    assert_eq!(signatures, wanted);
    assert_eq!(ported.tasks("hole"), ["`$$ = leaf(2.5);`"]);
    assert_eq!(
        [
            &ported.summary["translated"],
            &ported.summary["waiting"],
            &ported.summary["functions"][0]["actions"]
        ],
        [5, 4, 2]
    );

    Ported::new(&scratch, "g.y", Language::Rust, "new", &["--with", "g.h", "--holes", "default"]);
    let main = "let mut state = State::default();
        for _ in 0..2 { assert!(new::parse_e([LBRACKET, QUESTION, N(1), RBRACKET].map(|it| (it, 0..0)), &mut state).is_ok()); }
        assert!(new::parse_e([(RBRACKET, 0..0)], &mut state).is_err());
        println!(\"{}\", state.errors);";
    let reports = ["g.y:9", "join", "flag", "valid"]
        .map(|name| format!("TODO(port): {name} is not written\n"));
    assert_eq!(run(&scratch, main), format!("2\n{}", reports.concat()));
}

#[test]
fn headers_give_the_union_in_any_order() {
    let text = "%{\n#include \"value.h\"\n%}\n%token <count> N\n%type <span> e\n%%\n\
        e: N { read_size(&$$.to); $$.from = $1 + FIRST; } | e N { $$.to += $2 * SECOND; } ;";
    let scratch = Scratch::with("g.y", text);
    scratch.write("value.h", "#pragma once\ntypedef union { count_t count; Range span; } YYSTYPE;\nEXPORT void read_size(count_t *size) NONNULL(1);");
    scratch.write("base.h", "typedef unsigned short count_t;\ntypedef struct { count_t from, to; int (*hook)(void); } Range;\nenum { FIRST = 2, SECOND };");
    let ported = Ported::new(
        &scratch,
        "g.y",
        Language::Rust,
        "new",
        &["--with", "value.h", "--with", "base.h"],
    );
    assert_eq!(ported.has("%token <u16> N").signatures(), ["pub fn read_size(size: &mut u16)"]);
    scratch.write(
        "new_support.rs",
        scratch.read("new_support.rs").replace("todo(\"read_size\")", "*size = 65535;"),
    );
    let main = "println!(\"{:?}\", new::parse_e([(N(1), 0..0), (N(2), 0..0)]).unwrap());";
    assert_eq!(run(&scratch, main), "Range { from: 3, to: 5 }\n");
}

#[test]
fn an_ocaml_tree_becomes_enums_and_structs_with_or_without_its_module() {
    let text = "%{ open Ast %}\n%token <string> W\n%token L R\n%start s\n%type <Ast.program> s\n%%\n\
        s: L R { [] } | e s { { body = $1; next = None } :: $2 }\n\
        e: W { Word $1 } | L e e R { Call ($2, [$3]) } | R { Empty }";
    let scratch = Scratch::with("g.mly", text);
    let types = "type expr = Call of expr * expr list | Word of string | Empty | Unused of float [@@deriving show]\n\
        and line = { body : expr; mutable next : line option }\ntype program = line list\nval f : int -> int";
    scratch.write("ast.mli", types);
    let main = "let word = |text: &str| W(text.into());
        println!(\"{:?}\", new::parse_s([L, word(\"f\"), R, R, L, R].map(|it| (it, 0..0))).unwrap()[0].body);";
    for flags in [&[][..], &["--with", "ast.mli"]] {
        let ported = Ported::new(&scratch, "g.mly", Language::Rust, "new", flags);
        assert_eq!((ported.tasks("hole"), ported.signatures()), (vec![], vec![]));
        assert_eq!(run(&scratch, main), "Call(Word(\"f\"), [Empty])\n");
    }
    let support = scratch.read("new_support.rs");
    for piece in [
        "Call(Box<Expr>, Vec<Expr>),",
        "Unused(f64),",
        "pub body: Expr,",
        "pub next: Option<Box<Line>>,",
    ] {
        assert!(support.contains(piece), "{piece} in\n{support}");
    }
}

#[test]
fn what_ocaml_may_mean_otherwise_is_a_hole() {
    let actions = [
        "try f $1 with _ -> 0",
        "let r = mk $1 in r.size <- 1; 0",
        "if [$1] == [$1] then 1 else 0",
        "if mk $1 = mk $1 then 1 else 0",
        "let f x = x in f $1",
        "g ~label:$1",
        "$1 +! 1",
        "reject $1",
        "Other.(1 + 2)",
        "Array.length [| $1 |]",
        "let rec n = 1 in n",
    ];
    let rules: String = actions
        .iter()
        .enumerate()
        .map(|(at, action)| format!("| I{} {{ {action} }}\n", " J".repeat(at)))
        .collect();
    let text = format!(
        "%{{ let reject n = if n > 0 then raise Parse_error else n %}}\n%token <int> I\n%token J\n%start e\n%type <int> e\n%%\ne: error {{ 0 }}\n{rules}"
    );
    let ported = Ported::from_text("g.mly", &text, Language::Rust, &[]);
    assert_eq!(ported.tasks("hole"), actions.map(|action| format!("`{action}`")));
}

#[test]
fn a_helper_that_asks_for_positions_is_given_them() {
    let text = "%{ let here () = Parsing.symbol_start () %}\n%token A\n%start e\n%type <int * int> e\n%%\ne: A A { Parsing.rhs_end 2, here () }";
    let ported = Ported::from_text("g.mly", text, Language::Rust, &[]);
    ported.has("here(@$)").has("parsing_rhs_end(2, vec![@$, @1, @2])");
}

#[test]
fn the_comments_of_a_hole_are_unchanged() {
    let original = "while (a) /* why */ {\n  b(\"*/\"); // and\n}";
    let scratch = Scratch::with("g.y", format!("%%\ns: 'a' {{ {original} }} | 'b' ;"));
    for to in [Language::Rust, Language::Ocaml] {
        let ported = Ported::new(&scratch, "g.y", to, "new", &[]);
        ported.has(&format!("// TODO(port): {}\n", original.replace('\n', "\n// ")));
    }
}

#[test]
fn an_edited_file_is_never_replaced() {
    let scratch = Scratch::with("g.y", "%%\ns: 'a' { f(); } ;");
    let port = ["port", "g.y", "--to", "rust", "-o", "new.y"];
    scratch.yakka(port).succeeds();
    scratch.write("g.y", "%%\ns: 'b' { g(); } ;").yakka(port).succeeds();
    assert!(scratch.read("new_support.rs").contains("pub fn g()"));
    let edit = |name: &str| {
        scratch.write(name, format!("// mine\n{}", scratch.read(name)));
    };
    edit("new_lexer.rs");
    assert!(scratch.yakka(port).succeeds().stdout.contains("Kept as you edited it: new_lexer.rs"));
    edit("new_support.rs");
    scratch
        .write("g.y", "%%\ns: 'c' { h(); } ;")
        .yakka(port)
        .exits(2)
        .says("refusing to overwrite \"new_support.rs\"");
    assert!(
        scratch.read("new.y").contains("g()")
            && scratch.read("new_lexer.rs").starts_with("// mine")
    );
}

#[test]
fn a_grammar_with_parameters_is_refused_whole() {
    for (name, text) in [
        ("g.y", "%token A\n%%\ns: list(A) ;"),
        ("g.mly", "%token A\n%start <unit> s\n%%\ns: a = A { a }"),
    ] {
        let scratch = Scratch::with(name, text);
        scratch
            .yakka(["port", name, "--to", "rust", "-o", "new.y", "--project"])
            .exits(1)
            .says("yakka expand");
        assert_eq!(scratch.files(), [name]);
    }
}

#[test]
fn the_helpers_compile_as_they_stand() {
    let scratch = Scratch::new();
    scratch.copy_from(&in_project("targets/port"));
    scratch.write("main.rs", "#![allow(dead_code)]\nmod lexer;\nmod support;\nfn main() {}");
    Language::Rust
        .compile(&scratch, "main", &super::logos_flags())
        .unwrap_or_else(|fault| panic!("{fault}"));
    scratch.tool("ocamlc", "-w +a-70 -warn-error +a -c support.ml".split(' ')).succeeds();
    scratch.tool("ocamlc", "-w +a-40-42-70 -warn-error +a -c lexer.ml".split(' ')).succeeds();
    scratch.tool("cc", "-Wall -Wextra -Werror -fsyntax-only -x c lexer.h".split(' ')).succeeds();
}

#[test]
fn a_function_gives_way_to_the_parsers_names() {
    let text = "%token <string> W\n%start s\n%type <Ast.s_parser> s\n%%\ns: W { parse_s $1 }";
    let scratch = Scratch::with("g.mly", text);
    let ported = Ported::new(&scratch, "g.mly", Language::Rust, "new", &["--holes", "default"]);
    assert_eq!(ported.signatures(), ["pub fn parse_s_2(text: String) -> AstSParser"]);
    run(&scratch, "new::parse_s([(W(String::new()), 0..0)]).unwrap();");
}

#[test]
fn what_the_port_does_not_have_is_not_made_up() {
    let text = "%{ let depth = ref 0\nlet () = depth := 5 %}\n%token <int> A EOF\n%start s\n%type <int> s\n%%\n\
        s: A EOF { f $2 } | A A EOF { !depth }";
    let scratch = Scratch::with("g.mly", text);
    assert_eq!(
        Ported::new(&scratch, "g.mly", Language::Rust, "new", &[]).tasks("hole"),
        ["`f $2`"]
    );
    assert!(scratch.read("new_support.rs").contains("TODO(port): the first value of `depth`"));
}

#[test]
fn a_token_is_passed_on_as_a_string_that_may_be_null() {
    let text =
        "%union { char *s; }\n%token <s> W\n%type <s> s\n%%\ns: W | '-' { $$ = NULL; f(); } ;";
    let scratch = Scratch::with("g.y", text);
    Ported::new(&scratch, "g.y", Language::Rust, "new", &[]);
    let main = "println!(\"{:?}\", new::parse_s([(W(\"a\".into()), 0..0)]).unwrap());";
    assert_eq!(run(&scratch, main), "Some(\"a\")\n");
}
