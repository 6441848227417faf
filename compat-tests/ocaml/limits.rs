//! The limits of OCaml's variants and of the standard engine's 16-bit tables.

use super::{OURS, PARSE, compile_and_run};
use crate::support::Scratch;

fn numbered(count: usize, each: impl Fn(usize) -> String) -> String {
    (0..count).map(each).collect()
}

#[track_caller]
fn assert_prints(grammar: &str, wanted: &str) {
    let scratch = Scratch::with("g.mly", grammar);
    OURS.command(&scratch, &["g.mly"]).succeeds();
    assert_eq!(compile_and_run(&scratch).as_deref(), Ok(wanted));
}

#[track_caller]
fn assert_refused(grammar: &str, code: i32, limit: &str) {
    let scratch = Scratch::with("g.mly", grammar);
    scratch.write("g.ml", "stale").write("g.mli", "stale");
    let run = OURS.command(&scratch, &["g.mly"]).exits(code);
    assert!(run.stderr.replace(',', "").contains(limit), "{run}");
    assert_eq!(scratch.files(), ["g.mly"]);
}

#[test]
fn at_most_246_tokens_have_a_payload() {
    let grammar = |count| {
        let tokens = numbered(count, |n| format!("%token <int> T{n}\n"));
        format!(
            "{tokens}%start s\n%type <int> s\n%%\ns: T243 {{ $1 }}\n%%{PARSE}let () = print_int (parse s [T243 7])"
        )
    };
    // OCaml 5 keeps two more tags for itself than OCaml 4 does.
    assert_prints(&grammar(244), "7");
    OURS.command(&Scratch::with("g.mly", grammar(246)), &["g.mly"]).succeeds();
    assert_refused(&grammar(247), 1, "246");
}

#[test]
fn at_most_255_entry_points() {
    let grammar = |count| {
        let starts = numbered(count, |n| format!("%start s{n}\n%type <int> s{n}\n"));
        let rules = numbered(count, |n| format!("s{n}: A {{ {n} }}\n"));
        format!(
            "%token A\n{starts}%%\n{rules}%%{PARSE}let () = print_int (parse s0 [A] + parse s254 [A])"
        )
    };
    assert_prints(&grammar(255), "254");
    assert_refused(&grammar(256), 1, "255");
}

/// One rule for each pair of tokens, which fills `tokens` rows of the table.
fn pairs(tokens: usize) -> String {
    let names = numbered(tokens, |n| format!(" T{n}"));
    let rules =
        numbered(tokens * tokens, |n| format!("| T{} T{} {{ {n} }}\n", n / tokens, n % tokens));
    format!(
        "%token{names}\n%start s\n%type <int> s\n%%\ns:\n{rules}%%{PARSE}let () = print_int (parse s [T29; T7])"
    )
}

#[test]
fn tables_past_16_bits_are_refused() {
    assert_prints(&pairs(30), "877");
    assert_refused(&pairs(190), 2, "32767");
}

#[test]
fn the_fast_engine_has_no_16_bit_limit() {
    // Long rules give the most states for the least code to compile.
    let rule = |n| format!("| T{n}{} {{ {n} }}\n", " A".repeat(1000));
    let (names, rules) = (numbered(70, |n| format!(" T{n}")), numbered(70, rule));
    let grammar = format!(
        "%token A{names}\n%start s\n%type <int> s\n%%\ns:\n{rules}%%{PARSE}\
         let () = print_int (parse s (T69 :: List.init 1000 (fun _ -> A)))"
    );
    assert_refused(&grammar, 2, "--engine fast");
    assert_prints(&format!("/* yakka: --engine fast */{grammar}"), "69");
}

#[test]
fn a_rule_too_long_for_16_bits_is_refused() {
    let symbols = " A".repeat(40_000);
    assert_refused(
        &format!("%token A\n%start s\n%type <unit> s\n%%\ns:{symbols} {{}}\n"),
        2,
        "32767",
    );
}

#[test]
fn token_numbers_past_16_bits_are_refused() {
    let names = numbered(40_000, |n| format!(" T{n}"));
    assert_refused(
        &format!("%token{names}\n%start s\n%type <unit> s\n%%\ns: T39999 {{}}\n"),
        2,
        "32767",
    );
}
