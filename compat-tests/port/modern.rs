//! `--to c` from C.

use super::{Language, Ported};
use crate::support::Scratch;

const ANCIENT: &str = r#"\{
#include <stdio.h>
int yylex(void);
void yyerror(const char *message) { puts(message); }
\}
%IDENT "old"
%term NUM, "twice"
%0 SPARE 300
%2 '<'
%< "+" '-';
%> '^'
%left '^'
%error_verbose
%Name_Prefix="yy"
\\
%{ static int total; %}
all: /* empty */ | all e, ';' = { printf("%d\n", total += $2); };
e: NUM = $$ = $1;
 | e "+" e = { $$ = $1 + $3; }
 | '-' e %= '^' = { $$ = -$2; }
 | "twice" e %prec '-' { $$ = 2 * $2; }
 | UNDECLARED
 ;
\\
int yylex(void) {
  static const int tokens[] = { '-', NUM, '+', NUM, ';', twice, NUM, '+', NUM, ';', 0 };
  static int at;
  yylval = at;
  return tokens[at++];
}
int main(void) { return yyparse(); }
"#;

#[test]
fn bison_takes_a_modernised_grammar_without_complaint_and_it_runs_as_before() {
    let scratch = Scratch::with("old.y", ANCIENT);
    assert!(!scratch.tool("bison", ["old.y"]).output().success());
    let ported = Ported::new(&scratch, "old.y", Language::C, "new", &["--dialect", "byacc"]);
    ported
        .has("%token NUM twice \"twice\"\n%token SPARE 300\n")
        .has("%nonassoc '<'\n%left '+' '-'\n%left '^'\n");
    ported
        .has("%define parse.error verbose\n%define api.prefix {yy}\n%{ static int total; %}\n%%\n");
    ported
        .has("all: %empty | all e ';' { printf")
        .has("e: NUM { $$ = $1; }\n")
        .has("%prec '^' { $$ = -$2; }");

    scratch.tool("bison", ["-Werror", "-o", "new.c", "new.y"]).succeeds();
    scratch.yakka(["byacc", "-o", "old.c", "old.y"]).succeeds();
    for stem in ["old", "new"] {
        scratch.tool("cc", [&format!("{stem}.c"), "-o", stem]).succeeds();
        assert_eq!(scratch.program(stem).succeeds().stdout, "2\n22\n");
    }
    assert_eq!(Ported::new(&scratch, "new.y", Language::C, "again", &[]).text, ported.text);
}

#[test]
fn deprecated_directives_become_todays() {
    let old = "%pure_parser\n%debug\n%defines\n%file-prefix = \"p\"\n%define lr.default-reductions \"consistent\"\n\
        %define api.tokens.prefix \"T_\"\n%token A\n%%\ns[x]: A[y] { $x = $y; } | ;\n";
    let new = "%define api.pure\n%define parse.trace\n%header\n%file-prefix \"p\"\n%define lr.default-reduction consistent\n\
        %define api.token.prefix {T_}\n%token A\n%%\ns[x]: A[y] { $x = $y; } | %empty ;\n";
    let pure =
        Ported::from_text("g.y", "%pure-parser\n%name-prefix=\"p\"\n%%\ns: 'a';", Language::C, &[]);
    assert!(pure.has("%name-prefix \"p\"\n").tasks("code")[0].starts_with("%name-prefix stays"));
    let scratch = Scratch::with("old.y", old);
    assert_eq!(Ported::new(&scratch, "old.y", Language::C, "new", &[]).text, new);
    scratch.tool("bison", ["-Werror", "new.y"]).succeeds();
}
