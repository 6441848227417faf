//! What the OCaml compiler makes of our output.

use std::collections::BTreeSet;

use super::{ENGINES, OURS, REFERENCE};
use crate::differential::side::Generator;
use crate::support::Scratch;

/// Returns the first line of the compiler's complaint, which is the same for every engine.
fn type_error(file: &str, grammar: &str) -> String {
    let scratch = Scratch::with(file, grammar);
    let [standard, coded, tables] = ENGINES.map(|generator| {
        generator.command(&scratch, &["-b", "g", file]).succeeds();
        let compiled = scratch.tool("ocamlc", ["-c", "g.mli", "g.ml"]).exits(2);
        compiled.stderr.lines().next().unwrap().to_owned()
    });
    assert_eq!([&coded, &tables], [&standard; 2]);
    standard
}

#[test]
fn type_errors_fall_on_the_line_and_column_of_the_grammar() {
    let grammar = "%{
let in_header = 1 + 1001
%}
%token <int> N
%{ let in_second_header = 1002 + 1 %}
%start s
%type <int> s
%%
s: N t { $1 + $2 + 1003 } | N { 1004 + $1 }
t: N N
   { (* two
        lines *) $1 +
     $2 + 1005 }
%%
let in_trailer = 1 + 1006
";
    for marker in (1001..=1006).map(|marker| marker.to_string()) {
        let found = grammar
            .lines()
            .enumerate()
            .find_map(|(line, text)| Some((line + 1, text.find(&marker)?)));
        let (line, column) = found.unwrap();
        let wanted =
            format!("File \"sub/g.mly\", line {line}, characters {column}-{}:", column + 4);
        assert_eq!(type_error("sub/g.mly", &grammar.replace(&marker, "true")), wanted);
    }
}

#[test]
fn an_unknown_token_type_is_reported_in_the_grammar() {
    let error = type_error(
        "g.mly",
        "%token A\n%token <nothing>\n  B\n%start s\n%type <unit> s\n%%\ns: A {}\n",
    );
    assert!(error.starts_with("File \"g.mly\", line 2,"), "{error}");
}

#[test]
fn an_action_of_the_wrong_type_is_reported_in_the_grammar() {
    let error = type_error("g.mly", "%token A\n%start s\n%type <int> s\n%%\ns: A { \"one\" }\n");
    assert!(error.starts_with("File \"g.mly\", line 5,"), "{error}");
}

#[test]
fn directives_into_the_generated_file_name_the_next_line() {
    let scratch = Scratch::with("g.mly", WARNING_BAIT[1]);
    OURS.command(&scratch, &["g.mly"]).succeeds();
    let code = scratch.read("g.ml");
    let directives: Vec<_> =
        code.lines().enumerate().filter(|(_, line)| line.ends_with(" \"g.ml\"")).collect();
    assert!(directives.len() > 3);
    for (index, line) in directives {
        assert_eq!(line, format!("# {} \"g.ml\"", index + 2));
    }
}

#[test]
fn any_file_name_gives_code_that_compiles() {
    for name in [
        "with space.mly",
        "quo\"te.mly",
        "back\\slash.mly",
        "(*open.mly",
        "clo*)se.mly",
        "new\nline.mly",
        "é.mly",
    ] {
        let scratch = Scratch::with(name, WARNING_BAIT[1]);
        OURS.command(&scratch, &["-b", "g", name]).succeeds();
        scratch.tool("ocamlc", ["-c", "g.mli", "g.ml"]).succeeds();
    }
}

#[test]
fn the_skeletons_compile_without_a_warning_as_they_stand() {
    let scratch = Scratch::new();
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/targets/ocaml");
    let modules = "stdlib_glue cells domains latest_reduction publishing lookup engine menhir_tokens menhir_actions \
        menhir_reduce menhir_direct menhir_checkpoints menhir_interpreter menhir menhir_input \
        recovery_tables recovery_error recovery_trial recovery_messages repair recovery menhir_recovering";
    for module in modules.split(' ') {
        // Warnings 4 and 70 ask for no catch-all cases, and for an interface.
        let flags = ["-w", "+a-4-70", "-warn-error", "+a", "-strict-sequence", "-principal", "-c"];
        let files = ["-o".to_owned(), format!("{module}.cmo"), format!("{folder}/{module}.ml")];
        scratch.tool("ocamlc", flags).args(files).succeeds();
    }
}

/// Between them: unused values, tokens and rules, no header, a header that hides standard names,
/// untyped symbols, several starts, no token of either kind, and the engine's own names.
const WARNING_BAIT: [&str; 6] = [
    "%token A\n%start s\n%type <unit> s\n%%\ns: A {}\n",
    "%{
let parse_error message = prerr_endline message
%}
%token <int> N
%token <string * int> UNUSED
%token PLUS EOF
%left PLUS
%start s t
%type <int> s
%type <int list> t
%%
s: e EOF { $1 } | error EOF { raise Parse_error }
t: { [] } | t e N EOF { symbol_start () :: $1 }
e: N { $1 } | e PLUS e { List.fold_left (fun sum n -> sum + n) $1 [$3] }
unreachable: N { fun x -> x }
%%
let () = ignore s
",
    "%token <float> X\n%start s\n%type <float> s\n%%\ns: X X { $2 }\n",
    "%{
type other = Some | None | A
let _ = [Some; None; A]
let ( + ) = ( ^ )
module List = struct let name = \"a\" end
%}
%token A
%start s
%type <string> s
%%
s: A { List.name + \"b\" }
",
    "%{
type cell = { value : int; state : int; below : int }
let push, pop, read, nothing, bottom, start, stack = 1, 2, 3, 4, 5, 6, 7
let abort, ignore, ( = ), ( > ), not = push, pop, read, nothing, bottom
%}
%token Some None Ok Error Exit Parse_error YYexit
%token <int> EOF
%start parser yyparse lexer
%type <int> parser yyparse lexer
%%
parser: Some None cell Ok EOF { $3.value + $3.state + $3.below + $5 } | error Exit { start + stack }
cell: Error { { value = abort + ignore; state = ( = ) + ( > ); below = not } }
yyparse: Ok { 0 }
lexer: Parse_error YYexit { (Stdlib.Parsing.rhs_end_pos 1).Lexing.pos_cnum }
",
    "%{ open Parsing %}\n%token A\n%start s\n%type <int> s\n%%\ns: t { $1 }\nt: A { rhs_end 1 }\n",
];

#[test]
fn draws_no_warning_that_ocamlyacc_does_not() {
    for grammar in WARNING_BAIT {
        let warnings = |generator: Generator| {
            let scratch = Scratch::with("g.mly", grammar);
            generator.command(&scratch, &["g.mly"]).succeeds();
            let flags = ["-w", "+a", "-strict-sequence", "-principal", "-c", "g.mli", "g.ml"];
            let messages = scratch.tool("ocamlopt", flags).succeeds().stderr;
            let warnings = messages
                .lines()
                .filter(|line| line.starts_with("Warning ") || line.starts_with("Alert "));
            warnings.map(|line| line.split(':').next().unwrap().to_owned()).collect::<BTreeSet<_>>()
        };
        let allowed = warnings(REFERENCE);
        for ours in ENGINES.map(warnings) {
            assert!(ours.is_subset(&allowed), "{grammar}\nours: {ours:?}\nocamlyacc: {allowed:?}");
        }
    }
}

#[test]
fn dune_builds_quietly_through_the_shim() {
    let scratch = Scratch::with("project/dune-project", "(lang dune 2.0)\n");
    scratch.write(
        "project/src/dune",
        "(ocamlyacc g0 g1 g2 g3 g4 f0 f1 f2 f3 f4)\n(library (name parsers) (modes byte))\n",
    );
    for (index, grammar) in WARNING_BAIT[..5].iter().enumerate() {
        scratch.write(format!("project/src/g{index}.mly"), grammar);
        let fast = format!("/* yakka: --engine fast */\n{grammar}");
        scratch.write(format!("project/src/f{index}.mly"), fast);
    }
    scratch.yakka(["shims", "bin"]).succeeds();
    let dune = scratch.tool("dune", ["build", "--profile", "dev", "src/parsers.cma"]);
    let built = dune.dir(scratch.join("project")).first_on_path(scratch.join("bin")).succeeds();
    assert!(!built.stderr.contains("Warning "), "{built}");
    assert!(scratch.read("project/_build/default/src/g0.ml").contains("yakka"));
    assert!(scratch.read("project/_build/default/src/f0.ml").contains("self-contained"));
}

#[test]
fn other_modules_can_ask_for_positions() {
    let scratch = Scratch::with(
        "g.mly",
        "%{ let parse_error = Where.report %}
%token WORD SEMI EOF
%start s
%type <unit> s
%%
s: items EOF { Where.rule \"all\" }
items: {} | items item SEMI {} | items error SEMI { Where.symbol 2 }
item: nothing WORD WORD { Where.rule \"pair\"; Where.symbol 1; Where.symbol 3 }
nothing: {}
",
    );
    scratch.write(
        "where.ml",
        "let rule name = Printf.printf \"%s %d-%d\\n\" name (Parsing.symbol_start ()) (Parsing.symbol_end ())
let symbol n = Printf.printf \"$%d %d-%d\\n\" n (Parsing.rhs_start n) (Parsing.rhs_end_pos n).pos_cnum
let report = print_endline
",
    );
    scratch.write(
        "lexer.mll",
        "rule token = parse ' ' { token lexbuf } | ['a'-'z']+ { G.WORD } | ';' { G.SEMI } | eof { G.EOF }
{ let () =
    G.s token (Lexing.from_string \" ab cde; f;\");
    try G.s token (Lexing.from_string \"ab\")
    with Parsing.Parse_error -> print_endline (string_of_bool (Parsing.is_current_lookahead G.EOF)) }
",
    );
    scratch.tool("ocamllex", ["lexer.mll"]).succeeds();
    let [ours, wanted] = [OURS, REFERENCE].map(|generator| {
        generator.command(&scratch, &["g.mly"]).succeeds();
        scratch.tool("ocamlc", ["-o", "g.exe", "where.ml", "g.mli", "g.ml", "lexer.ml"]).succeeds();
        scratch.program("g.exe").succeeds().stdout
    });
    assert_eq!(ours, wanted);
    assert_eq!(
        ours,
        "pair 1-7\n$1 0-0\n$3 4-7\nsyntax error\n$2 10-11\nall 0-11\nsyntax error\ntrue\n"
    );
}
