//! What the self-contained engine does beyond tracing as ocamlyacc does.

use super::files::reference_is_recent;
use super::{CODED, OURS, PARSE, PARSE_AT, REFERENCE, TABLES};
use crate::differential::ocaml::{FEATURES, OCaml};
use crate::differential::runner::Comparison;
use crate::differential::side::Generator;
use crate::support::Scratch;

fn output(generator: Generator, compiler: &str, grammar: &str) -> String {
    let scratch = Scratch::with("g.mly", grammar);
    generator.command(&scratch, &["g.mly"]).succeeds();
    scratch.tool(compiler, ["-o", "g.exe", "g.mli", "g.ml"]).succeeds();
    scratch.program("g.exe").env("OCAMLRUNPARAM", "l=20k").succeeds().stdout
}

#[track_caller]
fn assert_prints(compiler: &str, grammar: &str, wanted: &str) {
    for generator in [CODED, TABLES] {
        assert_eq!(output(generator, compiler, grammar), wanted, "{}", generator.name());
    }
}

#[test]
fn deep_input_needs_no_call_stack() {
    let grammar = "%token L R EOF\n%start s\n%type <int> s\n%%
s: nest EOF { $1 + symbol_end () } | error EOF { -1 }
nest: { 0 } | L nest R { $2 + 1 }
%%
let run lefts rights =
  let count = ref 0 in
  let lexer _ = incr count; if !count <= lefts then L else if !count <= lefts + rights then R else EOF in
  Printf.printf \"%d \" (s lexer (Lexing.from_string \"\"))
let () = run 1_000_000 1_000_000; run 1_000_000 0";
    assert_prints("ocamlopt", grammar, "1000000 -1 ");
    assert_prints("ocamlc", &grammar.replace("_000_", "00_"), "100000 -1 ");
}

#[test]
fn positions_survive_nested_parses_that_succeed_or_fail() {
    let grammar = format!(
        "%{{ let inner = ref (fun () -> ()) let span () = Printf.printf \"%d-%d \" (symbol_start ()) (rhs_end 2) %}}
%token A B C\n%start outer other\n%type <unit> outer other\n%%
outer: A A A {{ span (); !inner (); span () }}
other: pair C {{ span () }}
pair: B B {{ }}
%%{PARSE_AT}
let () =
  inner := (fun () ->
    parse_at other 100 [B; B; C];
    try parse_at other 200 [B; B; A] with Parsing.Parse_error -> print_string \"failed \");
  parse_at outer 0 [A; A; A]"
    );
    assert_prints("ocamlc", &grammar, "0-15 100-125 failed 0-15 ");
}

#[test]
fn domains_parse_at_the_same_time() {
    // OCaml 4 has no domains, so there the same code runs in turns.
    let fallback = "module Domain = struct let spawn work = work () let join result = result end";
    let grammar = format!(
        "%{{ let here () = Parsing.rhs_start 2 %}}
%token <int> N\n%token EOF\n%start s\n%type <int> s\n%%
s: items EOF {{ $1 }}
items: {{ 0 }} | items N {{ if here () = $2 then $1 + 1 else $1 }}
%%{PARSE_AT}{}
let work offset () =
  let tokens = List.init 1001 (fun i -> if i < 1000 then N (offset + 10 * i) else EOF) in
  List.fold_left (+) 0 (List.init 1000 (fun _ -> parse_at s offset tokens))
let domains = List.map (fun offset -> Domain.spawn (work offset)) [1; 2; 3]
let () = List.iter (fun domain -> Printf.printf \"%d \" (Domain.join domain)) domains",
        if reference_is_recent() { "" } else { fallback }
    );
    assert_prints("ocamlopt", &grammar, "1000000 1000000 1000000 ");
}

#[test]
fn every_way_to_name_a_position_function_reaches_the_engine() {
    for (header, call) in [
        ("", "Parsing.(rhs_start 2)"),
        ("", "Stdlib.Parsing.rhs_start 2"),
        ("open Stdlib", "Parsing.rhs_start 2"),
        ("module P = Stdlib.Parsing", "P.rhs_start 2"),
        ("module Where = Outside.Make (Parsing)", "Where.second ()"),
    ] {
        let scratch = Scratch::with(
            "g.mly",
            format!(
                "%{{ {header} %}}\n%token A\n%start s\n%type <int> s\n%%\ns: A A {{ {call} }}\n\
                 %%{PARSE_AT}let () = print_int (parse_at s 7 [A; A])"
            ),
        );
        scratch.write(
            "outside.ml",
            "module Make (P : sig val rhs_start : int -> int end) = struct let second () = P.rhs_start 2 end",
        );
        assert_eq!(CODED.command(&scratch, &["g.mly"]).succeeds().stderr, "");
        scratch.tool("ocamlc", ["-o", "g.exe", "outside.ml", "g.mli", "g.ml"]).succeeds();
        assert_eq!(scratch.program("g.exe").succeeds().stdout, "17", "{header} {call}");
    }
}

#[test]
fn positions_are_kept_only_if_code_can_ask_for_them() {
    let keeps_positions = |scope: &str, action: &str| {
        let grammar = format!("%token A\n%start s\n%type <int> s\n%%\ns: A {{ {action} }}\n");
        let scratch = Scratch::with("g.mly", grammar);
        [CODED, TABLES].map(|generator| {
            generator.command(&scratch, &[scope, "g.mly"]).succeeds();
            scratch.read("g.ml").contains("lex_start_p")
        })
    };
    let (local, global) = ("-Dparse.positions=local", "-Dparse.positions=global");
    assert_eq!(keeps_positions(local, "rhs_end 1"), [true; 2]);
    assert_eq!(keeps_positions(global, "Other.here ()"), [true; 2]);
    assert_eq!(keeps_positions(global, "Some (1 + 2) (* f x *)"), [false; 2]);
    let hidden = "(* rhs_end 1 *) ignore \"symbol_end\"; raise Parsing.Parse_error; x.rhs_end";
    assert_eq!(keeps_positions(local, hidden), [false; 2]);
}

#[test]
fn values_exceptions_and_end_tokens_behave_as_on_the_standard_engine() {
    let grammar = format!(
        "%{{ let parse_error message = print_string (message ^ \" \") %}}
%token <float> X\n%token <string * int> PAIR\n%token STOP QUIT PLUS END 0\n%left PLUS
%start s\n%type <float> s\n%%
s: e {{ $1 }} | error PAIR {{ float (snd _2) }}
e: X {{ $1 }} | e PLUS e {{ $1 +. $3 }}
 | STOP {{ raise (Parsing.YYexit (Obj.repr 9.5)) }} | QUIT {{ raise Exit }}
%%{PARSE}
let show tokens =
  match parse s tokens with
  | value -> Printf.printf \"%g\\n\" value
  | exception other -> print_endline (Printexc.to_string other)
let () = List.iter show
  [[X 1.5; PLUS; X 2.; END]; [X 1.; PLUS; STOP]; [QUIT]; [X 1.]; [PLUS; PAIR (\"\", 4)]; [PLUS; END]];
  try ignore (s (fun _ -> raise Parsing.Parse_error) (Lexing.from_string \"\"))
  with Parsing.Parse_error -> print_string \"from the lexer\""
    );
    let wanted = output(REFERENCE, "ocamlc", &grammar);
    assert!(wanted.starts_with("3.5\n9.5\nStdlib.Exit\n"), "{wanted}");
    assert_prints("ocamlopt", &grammar, &wanted);
}

/// ocamlyacc reads stale slots of its stack in both of these.
#[test]
fn an_action_may_give_up_in_an_empty_rule_or_straight_after_error() {
    let grammar = format!(
        "%{{ let tries = ref 0 %}}\n%token A B C EOF\n%start s\n%type <string> s\n%%
s: A empty B {{ \"plain\" }} | A error B {{ \"caught\" }} | C third EOF {{ \"third\" }}
empty: {{ raise Parse_error }}
third: A {{ () }} | error {{ incr tries; if !tries <> 3 then raise Parse_error }}
%%{PARSE}
let show tokens = print_endline (try parse s tokens with Parsing.Parse_error -> \"rejected\")
let () = List.iter show [[A; B]; [C; B; B; EOF]; [C; B; B; EOF]]"
    );
    assert_prints("ocamlc", &grammar, "caught\nthird\nrejected\n");
}

#[test]
fn tokens_that_share_a_number_are_refused() {
    let grammar = "%token A 300 B 300\n%start s\n%type <unit> s\n%%\ns: A B {}\n";
    let run = CODED.command(&Scratch::with("g.mly", grammar), &["g.mly"]).exits(1);
    assert!(run.stderr.contains("`A` and `B` both have the number 300"), "{run}");
}

#[test]
fn states_are_coded_until_that_would_slow_the_compiler() {
    let is_coded = |count: usize, rule: &str| {
        let tokens: String = (0..count).map(|n| format!(" T{n}")).collect();
        let rule = |n| format!("| {} {{ {n} }}\n", rule.replace('T', &format!("T{n}")));
        let rules: String = (0..count).map(rule).collect();
        let declarations = format!("%token A B{tokens}\n%right{tokens}\n%start e\n%type <int> e");
        let grammar = format!("{declarations}\n%%\nx: A {{ 0 }} | B {{ 1 }}\ne: A {{ 0 }}{rules}");
        let scratch = Scratch::with("g.mly", grammar);
        scratch.yakka(["--engine=fast", "g.mly"]).succeeds();
        scratch.read("g.ml").contains("let rec start")
    };
    assert!(is_coded(20, "T x x x x") && !is_coded(600, "T x x x x"));
    // Each state has 150 shifts, but all have the same.
    assert!(is_coded(150, "e T e"));
}

#[test]
fn a_misspelt_form_is_refused_with_either_engine() {
    let scratch = Scratch::with("g.mly", "%token A\n%start s\n%type <unit> s\n%%\ns: A {}\n");
    for generator in [OURS, CODED] {
        let run = generator.command(&scratch, &["-Dparse.states=table", "g.mly"]).exits(1);
        assert_eq!(run.stderr.matches("takes auto, code or tables").count(), 1, "{run}");
    }
}

#[test]
fn the_engines_agree_on_tables_that_ocamlyacc_cannot_build() {
    const METHOD: &str = "--method=lr1";
    const DEFAULTS: &str = "-Dlr.default-reduction=most";
    let flags: [&[&str]; 3] = [
        &["ocamlyacc", METHOD, DEFAULTS],
        &["ocamlyacc", METHOD, DEFAULTS, "--engine=fast"],
        &["ocamlyacc", METHOD, DEFAULTS, "--engine=fast", "-Dparse.states=tables"],
    ];
    let [standard, coded, tables] =
        flags.map(|flags| OCaml { generator: Generator::Yakka(flags), runtime_trace: false });
    Comparison { ours: &[&coded, &tables], reference: &standard, features: FEATURES }
        .assert_agree(15);
}
