//! What each method makes of particular inputs.

use crate::support::Scratch;

const RULES: &str = "%token ID IF \"if\" LE \"<=\"\n%%\n\
                     all: %empty | all stmt;\n\
                     stmt: ID '=' expr ';' | \"if\" '(' expr ')' '{' all '}';\n\
                     expr: term | expr \"<=\" term;\n\
                     term: ID | '(' expr ')';\n";

/// The lines after the tree.
fn verdict(grammar: &str, flags: &str, input: &str) -> String {
    let scratch = Scratch::with("g.y", grammar);
    let outcome = scratch.yakka(["trace", "g.y", input]).args(flags.split_whitespace()).exits(1);
    outcome.stdout.rsplit("\n\n").next().unwrap().replace("Syntax error at ", "")
}

#[test]
fn expected_tokens_are_exact_and_go_by_their_aliases() {
    let grammar = format!("%exact-errors\n{RULES}");
    // Merged states would add ')' to the first and ';' to the second.
    assert_eq!(
        verdict(&grammar, "", "ID = ID )"),
        "token 4, ')': unexpected ')'; expected '<=' or ';'.\nRejected.\n"
    );
    assert_eq!(
        verdict(&grammar, "", "ID = ( ID ;"),
        "token 5, ';': unexpected ';'; expected '<=' or ')'.\nRejected.\n"
    );
}

#[test]
fn panic_mode_resumes_at_the_innermost_symbol_that_the_token_can_follow() {
    let scratch = Scratch::with("g.y", format!("%recover {{}} expr stmt\n{RULES}"));
    for (input, fallback, discards) in [
        ("ID = ( = = ) ;", "expr", 2),
        ("ID = ( ( ID ; ID = ID ;", "expr", 0),
        ("ID = = if ( ID ) { }", "stmt", 1),
    ] {
        let text = scratch.yakka(["trace", "g.y", input]).exits(1).stdout;
        assert!(text.contains(&format!("fall back on {fallback},")), "{text}");
        assert_eq!(text.matches("discard").count(), discards, "{text}");
        assert!(text.ends_with("Accepted after 1 syntax error.\n"), "{text}");
    }
}

#[test]
fn a_spent_budget_falls_back_on_panic_mode_and_then_on_error_rules() {
    let (flags, input) = ("--repair -D parse.repair.budget=1", "ID = ID ID ID ;");
    let report = "token 4, ID: unexpected ID; expected '<=' or ';'.\n";
    assert_eq!(verdict(RULES, flags, input), format!("{report}Rejected.\n"));
    for grammar in [format!("%recover {{}} stmt\n{RULES}"), format!("{RULES}stmt: error ';';\n")] {
        assert_eq!(
            verdict(&grammar, flags, input),
            format!("{report}Accepted after 1 syntax error.\n")
        );
    }
}

#[test]
fn repair_finishes_phrases_that_no_wide_search_could() {
    let mended = |depth: usize| {
        verdict(
            RULES,
            "--repair -D parse.repair.budget=20000",
            &format!("if {}", "( ".repeat(depth)),
        )
    };
    let told = |message: &str| {
        format!("the end of the input: {message}.\nAccepted after 1 syntax error.\n")
    };
    assert_eq!(mended(9), told(&format!("missing ID{} '{{' '}}'", " ')'".repeat(9))));
    // A longer repair is not spelt out.
    assert_eq!(mended(200), told("unexpected end of input; expected ID or '('"));
}

#[test]
fn a_token_with_a_payload_is_inserted_only_with_a_default() {
    // Without a type, a token has a payload if code reads it, even through a default action.
    for declared in [
        "%union { int n; }\n%token <n> N\n%%\ns: '-' N {};",
        "%token N\n%%\ns: '-' n { f ($2); }; n: N;",
        "%token N\n%destructor { free ($$); } <>\n%%\ns: '-' N {};",
    ] {
        assert!(verdict(declared, "--repair", "'-'").ends_with("Rejected.\n"));
        let defaulted = format!("%default-value {{ $$ = 0; }} N\n{declared}");
        assert_eq!(
            verdict(&defaulted, "--repair", "'-'"),
            "the end of the input: missing N.\nAccepted after 1 syntax error.\n"
        );
    }
}

#[test]
fn routines_that_undo_each_other_give_way() {
    let grammar = "%on-error \"a\" %after %after 'a' 'b' %insert 'a'\n%on-error \"b\" %after 'a' %insert 'b'\n%token C\n%%\n\
                   s: 'a' 'b' s | 'z';";
    for input in ["C", "a"] {
        let text = verdict(grammar, "", input);
        assert!(text.ends_with("Rejected.\n") && text.lines().count() <= 6, "{text}");
    }
}
