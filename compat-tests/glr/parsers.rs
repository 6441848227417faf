//! What random grammars do not reach, and where we differ from bison on purpose.

use super::{SANITIZERS, STATEMENTS, STRICT, build};
use crate::support::{Scratch, first_difference};

/// A program that parses its argument. A token's value is its position, from 1. `#` is an error
/// that the lexer has reported.
fn program(grammar: &str) -> Scratch {
    let head = "%{\n#include <stdio.h>\nint yylex(void);\nvoid yyerror(const char *);\n\
                #define add(a, b) ((a) + (b))\n%}\n";
    let tail = "%%\nstatic const char *input;\nstatic int position;\n\
        int yylex(void) { yylval = ++position; return *input == '#' ? (++input, 256) : *input ? *input++ : 0; }\n\
        void yyerror(const char *message) { printf(\"[%s]\", message); }\n\
        int main(int argc, char **argv) {\n  input = argv[argc - 1];\n\
        #if YYDEBUG\n  yydebug = argc > 2;\n#endif\n  printf(\" %d\", yyparse());\n  return 0;\n}\n";
    Scratch::with("g.y", format!("{head}{grammar}\n{tail}"))
}

#[track_caller]
fn assert_prints(grammar: &str, runs: &[(&str, &str)]) {
    let scratch = program(grammar);
    build(&scratch, "ours", &[&STRICT[..], &SANITIZERS].concat());
    for (input, wanted) in runs {
        assert_eq!(scratch.program("ours").arg(input).succeeds().stdout, *wanted, "{input}");
    }
}

#[test]
fn each_grouping_is_merged_once() {
    let grammar = r#"%glr-parser
        %%
        top: e { printf("%d", $1); } ;
        e: e '+' e { $$ = $1 * $3; } %merge <add> | 'n' { $$ = 1; } ;"#;
    let sums = [1, 2, 3, 4, 5, 6, 7, 8].map(|operands| vec!["n"; operands].join("+"));
    let catalan = [1, 1, 2, 5, 14, 42, 132, 429].map(|count| format!("{count} 0"));
    let runs: Vec<_> = sums.iter().zip(&catalan).map(|(sum, count)| (&**sum, &**count)).collect();
    assert_prints(grammar, &runs);
}

#[test]
fn traces_and_the_report_of_an_ambiguity_are_bisons() {
    let scratch = program(&format!("%define parse.trace\n%locations\n{STATEMENTS}"));
    build(&scratch, "ours", &STRICT);
    build(&scratch, "theirs", &[]);
    for input in ["T(x);x;", "T((x))+x;", "T(x)(x;x;", "x;x+x+x;", "T(x"] {
        let [ours, theirs] =
            ["ours", "theirs"].map(|name| scratch.program(name).args(["-t", input]).succeeds());
        assert_eq!(ours.stdout, theirs.stdout);
        // Bison prints the location of a symbol whose action has not run, which is not set.
        let steady = |trace: &str| -> String {
            trace.split_inclusive('\n').filter(|line| !line.contains("unresolved")).collect()
        };
        if let Some(difference) = first_difference(&steady(&ours.stderr), &steady(&theirs.stderr)) {
            panic!("{input}: {difference}");
        }
    }
}

#[test]
fn a_deferred_action_reads_the_values_before_its_rule() {
    let grammar = r#"%glr-parser
        %%
        top: 'a' 'b' one show 'c' 'x' | 'a' 'b' two show 'c' 'y' ;
        one: %empty { $$ = 10; } ;
        two: %empty { $$ = 20; } ;
        show: %empty { printf("%d %d %d", $-2, $-1, $0); } ;"#;
    assert_prints(grammar, &[("abcx", "1 2 10 0"), ("abcy", "1 2 20 0")]);
}

#[test]
fn yyerror_in_a_deferred_action_recovers_from_that_rule() {
    let grammar = r#"%glr-parser
        %destructor { printf("-%d", $$); } 'a' 'b' 'x' 'y'
        %%
        list: %empty | list item | list error ';' { printf("(recovered)"); } ;
        item: one 'b' 'x' { printf("(%d %d)", $2, $3); } | two 'b' 'y' { printf("(%d %d)", $2, $3); } ;
        one: 'a' { printf("(%d)", $1); YYERROR; } ;
        two: 'a' { printf("(%d)", $1); } ;"#;
    assert_prints(grammar, &[("abx;aby", "(1)-3-2(recovered)(5)(6 7) 0")]);
}

#[test]
fn yyerror_right_after_error_keeps_the_lookahead() {
    let grammar = r#"%glr-parser
        %%
        top: '(' inner ')' | '(' error 'x' ')' { printf("outer"); } ;
        inner: '-' error { YYERROR; } | 'y' ;"#;
    assert_prints(grammar, &[("(-x)", "[syntax error]outer 0")]);
}

#[test]
fn the_lexers_error_is_not_shifted_as_a_token() {
    let grammar = "%glr-parser\n%%\ntop: '(' error ')' { printf(\"caught\"); } ;";
    assert_prints(grammar, &[("(#()", "caught 0")]);
}

#[test]
fn predicates_prune_branches_and_see_tokens() {
    let grammar = r#"%glr-parser
        %%
        top: list ;
        list: %empty | list item ;
        item: odd 'b' %?{ $2 % 4 == 2 } 'c' { printf("odd"); }
            | even 'b' %?{ $2 % 4 != 2 } 'c' { printf("even"); }
            | left 'e' %?{ $2 == 2 }
            | right 'e' %?{ $2 == 5 } ;
        odd: 'a' ; even: 'a' ;
        left: 'd' { printf("left"); } ; right: 'd' { printf("right"); } ;"#;
    let runs = [
        ("abcabc", "oddeven 0"),
        ("de", "left 0"),
        ("abcde", "oddright 0"),
        ("dede", "leftright[syntax error] 1"),
    ];
    assert_prints(grammar, &runs);
}

#[test]
fn without_glr_a_false_predicate_is_yyerror() {
    let grammar = r#"%%
        top: 'a' test 'b' { printf("passed"); } | 'a' 'a' test 'b' | error 'b' { printf("caught"); } ;
        test: %? { $0 == 1 } ;"#;
    assert_prints(grammar, &[("ab", "passed 0"), ("aab", "caught 0")]);
}

#[test]
fn a_symbol_that_derives_itself_ends_cleanly() {
    let rules =
        |choice: &str| format!("%glr-parser\n%%\ntop: s 'x';\ns: 'a' {choice} | s {choice};");
    for choice in ["", "%merge <add>"] {
        assert_prints(&rules(choice), &[("ax", "[syntax is ambiguous] 1")]);
    }
    let endless = "%glr-parser\n%%\ns: nothing s 'b' | 'a';\nnothing: %empty;";
    assert_prints(endless, &[("ab", "[memory exhausted] 2")]);
}

#[test]
fn a_long_split_needs_no_deep_recursion() {
    let grammar = r#"%glr-parser
        %{
        #define YYMAXDEPTH 1000000
        %}
        %%
        top: one 'x' { printf("%d", $1); } | two 'y' ;
        one: 'a' { $$ = 1; } | one 'b' { $$ = $1 + 1; } ;
        two: 'a' | two 'b' ;"#;
    assert_prints(grammar, &[(&format!("a{}x", "b".repeat(120_000)), "120001 0")]);
}

#[test]
fn inlined_actions_are_deferred_with_their_rule() {
    let grammar = r#"%glr-parser
        %locations
        %code {
        #define YYLLOC_DEFAULT(Own, Rhs, N) ((Own) = YYRHSLOC (Rhs, 0), (Own).last_line = 10 + (N))
        }
        %%
        top: one 'c' 'x' { printf("one %d", $1); } | two 'c' 'y' { printf("two %d", $1); } ;
        one: pair('a') sign { $$ = $1 * $2; printf("@%d ", @1.last_line); } ;
        two: pair('a') sign { $$ = $1 + $2; } ;
        %rule %inline pair(x): x x { $$ = $1 * 10 + $2; printf("pair "); } ;
        %rule %inline sign: '-' { $$ = -1; printf("minus "); } | %empty { $$ = 1; } ;"#;
    let runs = [("aa-cx", "pair minus @12 one -12 0"), ("aacy", "pair two 13 0")];
    assert_prints(grammar, &runs);

    let scratch = program(grammar);
    scratch.write("g.y", scratch.yakka(["expand", "g.y"]).succeeds().stdout);
    build(&scratch, "theirs", &[]);
    assert_eq!(scratch.program("theirs").arg(runs[0].0).succeeds().stdout, runs[0].1);
}

#[test]
fn passing_over_unit_rules_changes_no_parse() {
    let scratch = program(
        r#"%glr-parser
        %define parse.error verbose
        %%
        list: %empty | list stmt { printf("%d;", $2); } | list error ';' ;
        stmt: use %dprec 1 | decl %dprec 2 ;
        use: sum ';' ;
        sum: product | sum '+' product { $$ = $1 + $3; } ;
        product: atom | product '*' atom { $$ = $1 * $3; } ;
        atom: 'x' | call | '(' sum ')' { $$ = $2; } ;
        call: 'T' '(' sum ')' { $$ = $3; } ;
        decl: 'T' name ';' { $$ = -$2; } ;
        name: 'x' | '(' name ')' { $$ = $2; } ;"#,
    );
    build(&scratch, "ours", &STRICT);
    build(&scratch, "theirs", &[]);
    assert!(scratch.read("ours.c").contains("yyk_plain_move"));
    for input in ["T(x);x*T(x)+x;", "T((x))*x;(T((x)));", "x+T(x+x;x;", "T(x)x;T(x*", "x+(x;Tx;"] {
        let [ours, theirs] = ["ours", "theirs"].map(|it| scratch.program(it).arg(input).succeeds());
        assert_eq!(ours.stdout, theirs.stdout, "{input}");
    }
}

#[test]
fn packed_tables_split_too() {
    // So many tokens and states that the tables are no plain matrices.
    let tokens: String = (0..300).map(|n| format!(" K{n}")).collect();
    let filler: String = (0..300).map(|n| format!(" | K{n} K{n} 'x'")).collect();
    let rules =
        STATEMENTS.replace("decl %dprec 2", &format!("decl %dprec 2 {{ printf(\"d\"); }}{filler}"));
    let grammar = format!("%token{tokens}\n%define parse.error verbose\n{rules}");
    let unexpected = "[syntax error, unexpected ';', expecting ')' or '+'] 0";
    assert_prints(&grammar, &[("T(x);T(x)+x;", "d 0"), ("T(x;", unexpected)]);
}
