//! Where we say more than ocamlyacc does.

use super::{OURS, PARSE, compile_and_run};
use crate::support::{Outcome, Scratch};

fn generate(grammar: &str, code: i32) -> Outcome {
    OURS.command(&Scratch::with("g.mly", grammar), &["g.mly"]).exits(code)
}

#[test]
fn one_run_reports_several_errors_with_excerpts_and_suggestions() {
    let run = generate(
        "%token NUMBER\n%start sum\n%type <int> sum\n%%\nsum: NUMBRE { 1 }\n  | NUMBER { $4 }\n",
        1,
    );
    assert!(run.stderr.starts_with("File \"g.mly\", line "), "{run}");
    run.says("File \"g.mly\", line 5").says("sum: NUMBRE { 1 }").says("did you mean");
    run.says("File \"g.mly\", line 6").says("$4");
}

fn comparisons(first_line: &str, more_rules: &str) -> String {
    format!(
        "{first_line}\n%token A LT BANG EOF\n%nonassoc LT\n%left BANG\n%start s\n%type <unit> s\n%%
s: x EOF {{}}\nx: x LT x {{}} | A {{}} {more_rules}\n%%{PARSE}
let () = print_string (try parse s [A; LT; A; LT; A; EOF]; \"accepted\" with Parse_error -> \"rejected\")"
    )
}

#[test]
fn a_lost_nonassoc_is_reproduced_with_a_warning() {
    let strict = "/* yakka: -D lr.nonassoc=strict */";
    for (first_line, more_rules, flags, wanted) in [
        ("", "", "-q", "accepted"),
        ("", "| x BANG {}", "-q", "rejected"),
        ("", "", "-Dlr.nonassoc=strict", "rejected"),
        (strict, "", "-q", "rejected"),
    ] {
        let scratch = Scratch::with("g.mly", comparisons(first_line, more_rules));
        let run = OURS.command(&scratch, &["--strict", flags, "g.mly"]).succeeds();
        assert_eq!(compile_and_run(&scratch).as_deref(), Ok(wanted));
        assert_eq!(run.stderr.contains("%nonassoc"), wanted == "accepted", "{run}");
    }
}

#[test]
fn recovery_without_an_eof_token_draws_a_warning() {
    let grammar =
        "%token A SEMI END\n%start s\n%type <unit> s\n%%\ns: A END {} | error SEMI END {}\n";
    generate(grammar, 0).says("File \"g.mly\", line ").says("EOF");
    assert_eq!(generate(&grammar.replace("END", "EOF"), 0).stderr, "");
    assert_eq!(generate(&grammar.replace("error", ""), 0).stderr, "");
}

#[test]
fn nonterminals_may_have_names_that_ocaml_cannot_spell() {
    let names = ["type", "method", "effect", "a.b", "a_b", "a$b", "_hidden", "Upper", "upper"];
    // Each has a type of its own, so two that shared a type variable would not compile.
    let rules: String = names
        .iter()
        .enumerate()
        .map(|(n, name)| format!("{name}: A {{ {}1{} }}\n", "[".repeat(n), "]".repeat(n)))
        .collect();
    let grammar = format!(
        "%token A\n%start s\n%type <int> s\n%%\ns: {} {{ $1 + List.hd $2 }}\n{rules}%%{PARSE}let () = print_int (parse s (List.init 9 (fun _ -> A)))",
        names.join(" ")
    );
    let scratch = Scratch::with("g.mly", grammar);
    OURS.command(&scratch, &["g.mly"]).succeeds();
    assert_eq!(compile_and_run(&scratch).as_deref(), Ok("2"));
}
