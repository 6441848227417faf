//! What the OCaml compiler and dune make of the parsers.

use super::{CALC, PARSE, add_menhir_lib, ours, theirs};
use crate::support::Scratch;

/// More than dune's dev profile asks for.
const WARNINGS: [&str; 5] =
    ["-w", "+a-4-40-41-42-44-45-70", "-warn-error", "+a", "-strict-sequence"];

/// Compiles `g.ml` and `main`, and returns what they print.
fn run(scratch: &Scratch, main: &str) -> String {
    scratch.write("main.ml", format!("{PARSE}{main}"));
    scratch.tool("ocamlc", ["g.mli", "g.ml", "main.ml", "-o", "main"]).succeeds();
    scratch.program("main").succeeds().stdout
}

#[test]
fn parsers_compile_without_a_warning() {
    let hiding = "%{\nmodule List = struct let length = 1 end\nmodule Obj = List\nmodule Array = List\n\
        module Lexing = List\ntype t = Some | None | N of bool\nlet ( != ) = Some and raise = None\n\
        let _ = (( != ), raise, N true, Obj.length, Array.length, Lexing.length)\n%}\n\
        %token <int> N\n%token <float * string> Ok\n%token Exit Accepted None EOF\n%start <int> step raise\n%%\n\
        step: unused = N* Ok Exit Accepted None EOF { $symbolstartofs + $endofs($0) }\n\
        let raise := (_, _) = Ok; error; { 1 } | (a, b) = pair(N, N); EOF; { ignore ($sloc, $loc); a }\n\
        %%\nlet _ = step";
    let functor =
        format!("%parameter <M : sig val zero : int end>\n%{{ let _ = M.zero %}}\n{CALC}");
    let scratch = Scratch::new();
    add_menhir_lib(&scratch);
    for grammar in [CALC, hiding, &functor] {
        for flags in [
            "",
            "--table",
            "--exn-carries-state",
            "--repair",
            "--repair --table -Dapi.menhirlib=false",
        ] {
            ours(scratch.write("g.mly", grammar), &format!("g.mly {flags}")).succeeds();
            let outcome = scratch.tool("ocamlc", WARNINGS).args(["-c", "g.mli", "g.ml"]).succeeds();
            assert_eq!(outcome.stderr, "", "{flags}");
        }
    }
}

#[test]
fn the_compiler_points_at_an_inlined_action_once() {
    let rules = "%%\n%public %inline twice(X):\n  X X { let spare = $startpos in 1 }\n";
    let main =
        "%token A B EOF\n%start <int> s\n%%\ns: twice(A) twice(B) EOF { 1 } | twice(B) EOF { 2 }\n";
    let scratch = Scratch::with("g.mly", main);
    ours(scratch.write("rules.mly", rules), "g.mly rules.mly --base g").succeeds();
    let warned = scratch.tool("ocamlc", ["-c", "g.mli", "g.ml"]).succeeds();
    warned.says("File \"rules.mly\", line 3, characters 12-17");
    assert_eq!(warned.stderr.matches("unused variable spare").count(), 1);

    ours(scratch.write("rules.mly", rules.replace("in 1", "in 1 + spare")), "g.mly rules.mly -b g")
        .succeeds();
    let failed = scratch.tool("ocamlc", ["-c", "g.ml"]).exits(2);
    failed.says("File \"rules.mly\", line 3, characters 37-42");
}

/// The engine forgets types, so a mismatch that the compiler let pass would crash the parser.
#[test]
fn every_mismatch_of_types_is_refused() {
    let scratch = Scratch::with("tokens.ml", "type token = N of string | EOF");
    scratch.tool("ocamlc", ["-c", "tokens.ml"]).succeeds();
    for (header, rules, flags) in [
        ("", "s: x = e EOF { x }\ne: N { \"text\" }", ""),
        ("", "s: x = e EOF { x }\n%inline e: N { 1 } | N N { 2. }", ""),
        ("", "s: x = N+ EOF { x }", ""),
        ("", "s: x = N EOF { x }", "--external-tokens Tokens"),
        ("%{ type int = string %}", "s: x = N EOF { x ^ x }", ""),
        ("%type <bool> e", "s: N { 1 } | e EOF { 2 }\ne: N { 1 }", ""),
        ("%type <_ list> e", "s: x = e EOF { List.hd x }\ne: N { [ \"text\" ] }", ""),
    ] {
        scratch.write(
            "g.mly",
            format!("{header}\n%token <int> N\n%token EOF\n%start <int> s\n%%\n{rules}"),
        );
        ours(&scratch, &format!("g.mly {flags}")).succeeds();
        scratch.tool("ocamlc", ["-c", "g.mli", "g.ml"]).exits(2).says("type");
    }
}

#[test]
fn actions_that_look_alike_keep_their_types_and_places() {
    let grammar = "%{ type one = A | B type other = B | A %}\n%token X EOF\n%start <string> s\n\
        %type <one> a\n%type <other> b\n%type <int> c d\n%type <_ list> e f\n%%\n\
        s: a b c d e f EOF { Printf.sprintf \"%b %b %d %d\" ($1 = A) ($2 = A) $3 $4 }\n\
        a: X { A }\nb: X { A }\nc: X { __LINE__ }\nd: X { __LINE__ }\ne: X { [ 1 ] }\nf: X { [ true ] }\n";
    let scratch = Scratch::with("g.mly", grammar);
    ours(&scratch, "g.mly").succeeds();
    assert_eq!(
        run(&scratch, "let () = print_string (parse G.s [ X; X; X; X; X; X; EOF ])"),
        "true true 12 13"
    );
}

#[test]
fn each_inlined_action_has_its_own_scope() {
    let grammar = "%{ let x = 100 %}\n%token <int> N\n%token EOF\n%start <int list> s\n%%\n\
        s: x = N a = inner b = outer EOF { [ x; a; b ] }\n%inline inner: x = N { x }\n%inline outer: N { x + $1 }\n";
    let scratch = Scratch::with("g.mly", grammar);
    scratch.yakka(["--dialect", "menhir", "g.mly"]).succeeds();
    let main = "let () = List.iter (Printf.printf \"%d \") (parse G.s [ N 1; N 2; N 3; EOF ])";
    assert_eq!(run(&scratch, main), "1 2 103 ");
}

#[test]
fn a_functor_takes_tokens_from_elsewhere_and_raises_the_fixed_exception() {
    let tokens = "type token = NUM of int | EOF | PLUS | OTHER | OPEN | CLOSE";
    let grammar = format!(
        "%parameter <M : sig val scale : int end>\n{}",
        CALC.replace("{ n }", "{ n * M.scale }")
    );
    let scratch = Scratch::with("g.mly", grammar);
    scratch.write("t.mli", tokens).tool("ocamlc", ["t.mli"]).succeeds();
    ours(&scratch, "g.mly --external-tokens T --fixed-exception").succeeds();
    let main = "module P = G.Make (struct let scale = 10 end)\n\
        let () = print_int (parse P.main T.[ NUM 1; PLUS; NUM 2; EOF ])\n\
        let () = try ignore (parse P.main T.[ NUM 1; OTHER ]) with Parsing.Parse_error -> print_string \"!\"";
    assert_eq!(run(&scratch, main), "30!");
}

#[test]
fn the_push_parser_needs_no_library() {
    let scratch = Scratch::with("g.mly", CALC);
    scratch.yakka(["--dialect", "menhir", "-Dapi.push-pull=both", "g.mly"]).succeeds();
    let main = "open G.MenhirInterpreter\nlet at = Lexing.dummy_pos\n\
        let rec settle = function Shifting _ | AboutToReduce _ as it -> settle (resume it) | it -> it\n\
        let push = List.fold_left (fun it token -> settle (offer it (token, at, at)))\n\
        let saved = push (G.Incremental.main at) [ G.NUM 1; PLUS ]\n\
        let show tokens = match push saved tokens with Accepted n -> print_int n | _ -> print_string \"?\"\n\
        let () = List.iter show G.[ [ NUM 2; EOF ]; [ EOF ]; [ NUM 7; EOF ] ]";
    assert_eq!(run(&scratch, main), "3?8");
}

#[test]
fn every_method_of_recovery_works() {
    let grammar = "%{ let parse_error = print_endline %}\n%token <int> NUM\n%token PLUS \"+\" SEMI \";\" EOF\n\
        DECLARATION\n%start <int list> main\n%%\nmain: all = terminated(sum, \";\")* EOF { all }\n\
        sum: all = separated_nonempty_list(\"+\", NUM) { List.fold_left ( + ) 0 all } RULE\n";
    let main = "let show error = print_endline (String.concat \" \" error.G.Recovering.expected)\n\
        let () = List.iter (Printf.printf \"%d \")\n\
        (parse (G.Recovering.main show) G.[ NUM 1; PLUS; PLUS; NUM 2; SEMI; NUM 4; SEMI; EOF ])";
    let unexpected = "unexpected '+'; expected NUM";
    for (flag, declaration, rule, message, values) in [
        ("--repair", "", "", "'+'", "3 4"),
        ("--table", "%recover { -1 } sum", "", unexpected, "-1 4"),
        ("--table", "%exact-errors", "| error { -2 }", unexpected, "-2 4"),
        (
            "--code",
            "%on-error \"one is enough\" %after NUM \"+\" %delete",
            "",
            "one is enough",
            "3 4",
        ),
    ] {
        let scratch = Scratch::with(
            "g.mly",
            grammar.replace("DECLARATION", declaration).replace("RULE", rule),
        );
        ours(&scratch, &format!("g.mly -Dapi.menhirlib=false {flag}")).succeeds();
        let printed = run(&scratch, main);
        let lines: Vec<&str> = printed.lines().collect();
        assert!(lines[0].contains(message), "{declaration}: {printed}");
        assert_eq!(lines[1..], ["NUM", &format!("{values} ")], "{declaration}");
    }
}

#[test]
fn dune_builds_with_the_shim() {
    let scratch = Scratch::with("dune-project", "(lang dune 2.8)\n(using menhir 2.1)\n");
    let (tokens, rules) = CALC.split_once("%left").unwrap();
    let stanzas = "(executable (name main) (modes byte))\n(menhir (modules tokens) (flags --only-tokens))\n\
        (menhir (modules tokens rules) (merge_into g) (flags --external-tokens Tokens --explain))\n\
        (menhir (modules alone) (infer false))\n";
    let main = "let () = print_int (parse G.main Tokens.[ NUM 1; PLUS; NUM 2; EOF ] + parse Alone.main Alone.[ NUM 4; EOF ])";
    scratch
        .write("dune", stanzas)
        .write("tokens.mly", format!("{tokens}%%\n"))
        .write(
            "rules.mly",
            format!(
                "%{{ open Ast open Fun %}}\n%left{}",
                rules.replace("<int>", "<number>").replace("{ n }", "{ id n }")
            ),
        )
        .write("ast.ml", "type number = int")
        .write("alone.mly", CALC)
        .write("main.ml", format!("{PARSE}{main}"));
    scratch.yakka(["shims", "--with", "menhir", "_bin"]).succeeds();
    let built = scratch
        .tool("dune", ["build", "--root", ".", "./main.bc"])
        .first_on_path(scratch.join("_bin"));
    assert_eq!(built.succeeds().stderr, "");
    assert!(scratch.read("_build/default/g.ml").contains("yakka"));
    assert_eq!(scratch.program("_build/default/main.bc").succeeds().stdout, "7");
}

#[test]
fn an_action_starts_with_an_empty_inlined_part_and_its_symbol_does_not() {
    let grammar = "%token A B\n%start <int list> s\n%%\ns: x = inner { [ x; $startofs(x) ] }\n\
        inner: ioption(A) B { $startofs }\n";
    let main = "let at pos_cnum = { Lexing.dummy_pos with pos_cnum }\n\
        let next b = b.Lexing.lex_start_p <- at 5; b.lex_curr_p <- at 6; G.B\n\
        let () = List.iter print_int (G.s next (Lexing.from_string \"\"))";
    let scratch = Scratch::with("g.mly", grammar);
    scratch.write("main.ml", main);
    add_menhir_lib(&scratch);
    for tool in [ours, theirs] {
        tool(&scratch, "g.mly --table").succeeds();
        scratch
            .tool("ocamlc", ["menhirLib.cmo", "g.mli", "g.ml", "main.ml", "-o", "main"])
            .succeeds();
        assert_eq!(scratch.program("main").succeeds().stdout, "05");
    }
}
