//! What each method makes of particular inputs.

use crate::support::{Scratch, in_project};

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

/// The messages, and how many `stmt` the tree has.
fn repaired(grammar: &str, flags: &str, input: &str) -> (Vec<String>, usize) {
    let scratch = Scratch::with("g.y", grammar);
    let command = scratch.yakka(["trace", "g.y", "--repair", "--format=json"]);
    let outcome = command.args(flags.split_whitespace()).stdin(input).exits(1);
    let trace: serde_json::Value = serde_json::from_str(&outcome.stdout).unwrap();
    assert_eq!(trace["accepted"], true, "{}", trace["errors"]);
    let list = |field: &str| trace[field].as_array().unwrap().iter();
    let messages = list("errors").map(|error| error["message"].as_str().unwrap().to_owned());
    (messages.collect(), list("tree").filter(|node| node["symbol"] == "stmt").count())
}

#[test]
fn each_statement_that_lacks_its_end_is_reported_and_kept() {
    let clike = std::fs::read_to_string(in_project("benches/grammars/clike.y")).unwrap();
    for count in [2, 3, 5, 300] {
        let wanted = |name: &str| (vec![format!("missing {name}"); count], count);
        for statement in ["ID = ID ", "ID = ID <= ID "] {
            assert_eq!(repaired(RULES, "", &statement.repeat(count)), wanted("';'"));
        }
        // Here a comma, an operator or a deletion would parse as well.
        for statement in ["ID ASSIGN NUMBER ", "RETURN ID ", "ID LPAREN RPAREN "] {
            let input =
                format!("TYPE ID LPAREN RPAREN LBRACE {} RBRACE END", statement.repeat(count));
            assert_eq!(repaired(&clike, "", &input), wanted("SEMI"), "{statement}");
        }
    }
}

#[test]
fn different_errors_in_a_row_are_each_reported() {
    let (messages, statements) =
        repaired(RULES, "", &"ID = ID ID = ID ) ; ID = ID ID ; ".repeat(20));
    assert_eq!(messages, ["missing ';'", "unexpected ')'", "unexpected ID"].repeat(20));
    assert_eq!(statements, 60);
}

#[test]
fn an_error_of_the_lexer_hides_no_other() {
    for (input, wanted) in [
        ("ID = ID error ; ID ID ;", &["missing '='"][..]),
        ("ID = error ; if ID ) { }", &["missing '('"]),
        ("ID = ID error ) ;", &["unexpected ')'"]),
        ("ID = ( ID error ID = ID ;", &["missing ')' ';'"]),
    ] {
        assert_eq!(repaired(RULES, "", input).0, wanted, "{input}");
    }
}

#[test]
fn a_stack_deeper_than_the_budget_does_not_spend_it() {
    let grammar = RULES.replace("all stmt", "stmt all");
    let input = "ID = ID ; ".repeat(3000) + "} ID = ID ;";
    let wanted = (vec!["unexpected '}'".to_owned()], 3001);
    assert_eq!(repaired(&grammar, "-D parse.repair.budget=2000", &input), wanted);
}

#[test]
fn many_expected_tokens_are_summarised() {
    let clike = std::fs::read_to_string(in_project("benches/grammars/clike.y")).unwrap();
    for (input, wanted) in [
        ("ELSE", "item or RBRACE"),
        ("IF LPAREN ID RPAREN ELSE", "stmt"),
        ("ID LBRACK ID ELSE", "RBRACK or one of 27 other tokens"),
        ("ID LBRACK ID RBRACK ELSE", "SEMI or one of 27 other tokens"),
    ] {
        let input = format!("TYPE ID LPAREN RPAREN LBRACE {input}");
        let text = verdict(&format!("%exact-errors\n{clike}"), "", &input);
        assert!(
            text.ends_with(&format!(": unexpected ELSE; expected {wanted}.\nRejected.\n")),
            "{text}"
        );
    }
}

#[test]
fn a_summary_has_only_names_that_the_author_wrote() {
    let declarations = "%exact-errors %token A B C D E F G H I J K L M N\n\
                        %rule either(X, Y): X | Y ;\n\
                        %rule %inline letter: A | B | C | D | E | F | G | H | I | J | K | L | M | N ;";
    for (written, wanted) in [
        ("expr+", "expr+"),
        ("nonempty_list(expr)", "nonempty_list(expr)"),
        ("either(expr, '!' )", "either(expr, '!')"),
        // What may be empty goes by its content.
        ("list(expr)", "expr or ';'"),
        ("either(expr, '!')?", "either(expr, '!') or ';'"),
        ("separated_list(',', expr)", "expr or ';'"),
    ] {
        let grammar = format!("{declarations}\n%% all: '<' {written} ';'; expr: letter;");
        let message = format!("token 2, '<': unexpected '<'; expected {wanted}.\nRejected.\n");
        assert_eq!(verdict(&grammar, "", "< <"), message);
    }
}
