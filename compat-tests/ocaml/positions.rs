//! The positions that other modules read from `Parsing` while the self-contained engine runs.

use super::files::reference_is_recent;
use super::{CODED, PARSE_AT, REFERENCE, TABLES};
use crate::differential::side::Generator;
use crate::support::Scratch;

const WHERE: &str = r#"
let show first last = Printf.printf "%d-%d " first last
let rule () = show (Parsing.symbol_start ()) (Parsing.symbol_end ())
let symbol n = show (Parsing.rhs_start n) (Parsing.rhs_end n)
let ( + ) left right = rule (); left + right
let parse_error _ = print_string "error "; rule (); symbol 1
let hook : (int -> unit) ref = ref ignore
"#;

/// Links `Where`, then each grammar as its generator writes it, then `main`.
fn output(grammars: &[(&str, Generator, &str)], main: &str) -> String {
    let scratch = Scratch::with("where.ml", WHERE);
    let mut files = vec!["where.ml".to_owned()];
    for (name, generator, text) in grammars {
        scratch.write(format!("{name}.mly"), text);
        generator.command(&scratch, &[&format!("{name}.mly")]).succeeds();
        files.extend([format!("{name}.mli"), format!("{name}.ml")]);
    }
    scratch.write("main.ml", format!("{PARSE_AT}{main}"));
    scratch.tool("ocamlc", ["-o", "main.exe"]).args(files).arg("main.ml").succeeds();
    scratch.program("main.exe").succeeds().stdout
}

#[track_caller]
fn assert_as_ocamlyacc(grammar: &str, main: &str, wanted: &str) {
    for generator in [REFERENCE, CODED, TABLES] {
        assert_eq!(output(&[("g", generator, grammar)], main), wanted, "{}", generator.name());
    }
}

#[test]
fn a_helper_sees_each_symbol_and_the_one_before_the_rule() {
    let grammar = "%token A\n%start s\n%type <unit> s\n%%
s: A t { Where.rule () }
t: nothing A A { Where.rule (); List.iter Where.symbol [0; 1; 3] }
nothing: { Where.rule () }";
    assert_as_ocamlyacc(
        grammar,
        "let () = parse_at G.s 0 G.[A; A; A]",
        "5-5 10-25 0-5 5-5 20-25 0-25 ",
    );
}

#[test]
fn an_operator_may_be_a_helper() {
    for header in ["open Where", "let ( + ) = Where.( + )"] {
        let grammar = format!(
            "%{{ {header} %}}\n%token A\n%start s\n%type <int> s\n%%\ns: A t {{ 0 }}\nt: A {{ 1 + 1 }}"
        );
        assert_as_ocamlyacc(&grammar, "let _ = parse_at G.s 0 G.[A; A]", "10-15 ");
    }
}

#[test]
fn an_opened_parse_error_sees_a_unit_rule_that_was_bypassed() {
    let grammar = "%{ open Where %}\n%token A B C D\n%token <int> N\n%start s\n%type <int> s\n%%
s: outer B B C { 0 } | D outer B C { 0 }
outer: inner { $1 } | inner D { 0 }
inner: A A A { 0 } | N { $1 }";
    let main =
        "let fails tokens = try ignore (parse_at G.s 0 tokens) with Parsing.Parse_error -> ()
let () = List.iter fails G.[[A; A; A; B; B; A]; [D; N 1; A]; [D; N 1; B; A]]";
    assert_as_ocamlyacc(grammar, main, "error 0-25 0-25 error 10-15 10-15 error 10-15 10-15 ");
}

#[test]
fn a_rule_may_be_longer_than_the_librarys_stack() {
    let symbols = "A ".repeat(150);
    let grammar =
        format!("%token A\n%start s\n%type <unit> s\n%%\ns: {symbols} {{ Where.symbol 2 }}");
    assert_as_ocamlyacc(
        &grammar,
        "let () = parse_at G.s 0 (List.init 150 (fun _ -> G.A))",
        "10-15 ",
    );
}

/// Adds up its numbers. It is right-recursive, so that a long input makes the stack grow.
const SUM: &str = "%token <int> N\n%token EOF\n%start s\n%type <int> s\n%%
s: items EOF { Where.rule (); $1 }
items: { 0 } | N items { !Where.hook $1; $1 + $2 }";

#[test]
fn parsers_nest_in_the_actions_and_the_lexers_of_each_other() {
    let main = "let inner offset =
  let ones = List.init 300 (fun _ -> Inner.N 1) in
  Printf.printf \"%d \" (parse_at Inner.s offset (ones @ [Inner.EOF]))
let outer lexer = Outer.s (fun lexbuf -> inner 5000; lexer lexbuf)
let () =
  Where.hook := (fun n -> if n = 20 then (Where.symbol 1; inner 1000));
  print_int (parse_at outer 0 Outer.[N 10; N 20; EOF])";
    let wanted = format!("{}10-15 1000-4005 300 0-25 30", "5000-8005 300 ".repeat(3));
    for (outer, inner) in [(CODED, REFERENCE), (REFERENCE, CODED), (TABLES, CODED)] {
        let printed = output(&[("outer", outer, SUM), ("inner", inner, SUM)], main);
        assert_eq!(printed, wanted, "{} in {}", inner.name(), outer.name());
    }
}

#[test]
fn an_action_has_its_positions_back_after_a_fast_parse() {
    let main = "let () =
  Where.hook := (fun n -> if n = 2 then (ignore (parse_at Inner.s 100 Inner.[N 1; EOF]); Where.rule ()));
  ignore (parse_at Outer.s 0 Outer.[N 3; N 2; EOF])";
    for outer in [REFERENCE, CODED] {
        let printed = output(&[("outer", outer, SUM), ("inner", TABLES, SUM)], main);
        assert_eq!(printed, "100-115 10-15 0-25 ");
    }
}

#[test]
fn a_lone_parser_publishes_in_any_domain_and_others_leave_a_standard_one_alone() {
    // OCaml 4 has no domains, so there the same code runs in turns.
    let fallback = "module Domain = struct let spawn work = work () let join result = result end";
    let counting = "%token <int> N\n%token EOF\n%start s\n%type <int> s\n%%
s: items EOF { $1 }
items: { 0 } | items N { if Parsing.rhs_start 2 = $2 then $1 + 1 else $1 }";
    let main = format!(
        "{}
let work entry number last offset () =
  let tokens = List.init 1001 (fun i -> if i < 1000 then number (offset + 10 * i) else last) in
  List.fold_left (+) 0 (List.init 300 (fun _ -> parse_at entry offset tokens))
let () =
  ignore (Domain.join (Domain.spawn (fun () -> parse_at Sum.s 7 Sum.[N 1; EOF])));
  let fast = List.map (fun at -> Domain.spawn (work Fast.s (fun n -> Fast.N n) Fast.EOF at)) [1; 2] in
  let standard = work Standard.s (fun n -> Standard.N n) Standard.EOF 3 () in
  List.iter (Printf.printf \"%d \") (standard :: List.map Domain.join fast)",
        if reference_is_recent() { "" } else { fallback }
    );
    let grammars =
        [("sum", CODED, SUM), ("fast", CODED, counting), ("standard", REFERENCE, counting)];
    assert_eq!(output(&grammars, &main), "7-22 300000 300000 300000 ");
}

#[test]
fn local_positions_leave_the_library_alone() {
    let grammar = "/* yakka: -Dparse.positions=local */\n%token A\n%start s\n%type <unit> s\n%%
s: A A { Where.show (rhs_start 2) (rhs_end 2); Where.rule () }";
    let main = "let () = parse_at G.s 0 G.[A; A]";
    assert_eq!(output(&[("g", CODED, grammar)], main), "10-15 -1--1 ");
}

#[test]
fn a_library_with_another_record_is_refused_at_start_up() {
    let scratch = Scratch::with("g.mly", SUM);
    CODED.command(&scratch, &["g.mly"]).succeeds();
    for change in [
        "let yyparse _ _ _ _ = Obj.magic (Array.make 17 0)",
        "let yyparse _ _ _ _ = Obj.magic (Array.make 16 0)",
        "let rhs_start _ = 0",
    ] {
        let library = format!("module Parsing = struct include Parsing {change} end");
        let code = scratch.read("g.ml").replacen(
            "  open! Stdlib\n",
            &format!("  open! Stdlib {library}\n"),
            1,
        );
        scratch.write("changed.ml", code).write("where.ml", WHERE);
        scratch.tool("ocamlc", ["-o", "g.exe", "where.ml", "changed.ml"]).succeeds();
        scratch.program("g.exe").exits(2).says("-Dparse.positions=local");
    }
}
