//! Every way to spell one small grammar, and the grammars that are refused.

use super::{BISON, BYACC, Pair, build_and_run};
use crate::support::{Scratch, assert_no_faults, parallel_map};

const PROLOGUE: &str =
    "%{\n#include <stdio.h>\nint yylex(void);\nvoid yyerror(const char *);\n%}\n";

const EPILOGUE: &str = "
%%
int yylex(void) {
  int c = getchar();
  yylval = c - '0';
  return c == EOF ? 0 : c >= '0' && c <= '9' ? N : c;
}
void yyerror(const char *message) { puts(message); }
int main(void) { return yyparse(); }
";

const SHOW: &str = "s: e { printf(\"%d\\n\", $1); };";
const RULES: &str = "e: N | e '-' e { $$ = $1 - $3; };";

/// Each grammar must compute `9-3-2` from left to right, with us and with the reference.
fn assert_subtract(pairs: &[Pair], grammars: &[String]) {
    let fault = |grammar: &String| {
        let scratch = Scratch::with("g.y", format!("{PROLOGUE}{grammar}{EPILOGUE}"));
        let generators = pairs.iter().map(|pair| pair.ours).chain([pairs[0].reference]);
        let results =
            generators.map(|generator| (generator, build_and_run(generator, &scratch, "9-3-2")));
        let mut wrong = results.filter(|(_, result)| result.as_deref() != Ok("4\n"));
        wrong
            .next()
            .map(|(generator, result)| format!("{grammar}\n{}: {result:?}", generator.name()))
    };
    assert_no_faults(parallel_map(grammars, fault).into_iter().flatten());
}

#[test]
fn bison_spellings_are_read() {
    let declarations = [
        "%token N, a-b a.b .c;;\n;%left '-';",
        "%token N 0x200 \"n\" M _(\"m\") END 0\n%left '\\055'\n%nterm e\n%start s",
        "%term N // one\n%binary /* two */ '<'\n%left '\\x2d'\n#line 7 \"other.y\"",
    ];
    let rules = [
        "e: N e: e '-' e { $$ = $1 - $3; }",
        "e /* c */ : N ; | e '-' e { $$ = $1 - $3; } %prec '-' ;;",
        "e[sum]: N { $sum = $N; } | e[a] '-' e[ b.c ] { $[sum] = $a - $[b.c]; };",
        "e: N | e '-' { $$ = $1; }[left] N { $$ = $left - $4; };",
        "e: N | e '-' t { $$ = $3; };\n%token M;\n%code { int unused; };\nt: N { $$ = $-1 - $1; };",
        "e: N | e '-' e { if (1) <% $$ = $1 - $3; %> (void) '}'; (void) \"}$9\"; /* } */ // }\n };",
        "e[\n sum /* c */ ]: N | e '-' e[ // c\n b, ] { $sum = $1 - $b; };",
        "e: N | e '-' e { if (1) <% $$ = $1; } if (1) { $$ -= $3 <<0; %> };",
        "e: N | e '-' e { /\\\n* } *\\\n/ $$ = $1 - $3; /\\\n/ } \\\n }\n };",
        "e: N | e '-' e { (void) \"\\\\\n\"}\"; $$ = $1 - $3; };",
        "e: N | e '-' e { int $ = 1, *p$ = &$; $$ = $< 2 && p$[0] ? $1 - $3 : 0; };",
    ];
    let mut grammars = declarations.map(|text| format!("{text}\n%%\n{SHOW}\n{RULES}")).to_vec();
    grammars.extend(rules.map(|rules| format!("%token N\n%left '-'\n%%\n{SHOW}\n{rules}")));
    assert_subtract(&[BISON], &grammars);
}

#[test]
fn att_spellings_are_read_under_every_name() {
    let grammars = [
        format!(
            "%0 N\n%2 '<'\n%> '^'\n%< '-'\n%%\n{SHOW}\ne: N | e '-' e %= '-' {{ $$ = $1 - $3; }};"
        ),
        format!("\\term N\n\\left '-'\n\\\\\n{SHOW}\n{RULES}"),
        format!(
            "%TOKEN N\n%Left '-'\n%%\n{SHOW}\ne: N = {{ $$ = $1; }} | e '-' e ={{ $$ = $1 - $3; }};"
        ),
        format!("%token N\n%left '-'\n%%\n{SHOW}\ne: N | e '-' e = $$ = $1 - $3; ;"),
        format!("%token N\n%left '-'\n%%\n%{{ int unused; %}}\n{SHOW}\n{RULES}"),
    ];
    assert_subtract(&[BYACC, BISON], &grammars);
}

#[test]
fn byacc_reads_strings_and_undeclared_names_in_its_own_way() {
    let grammars = [
        format!("%token N\n%left \"-\"\n%%\n{SHOW}\n{RULES}"),
        format!("%left '-'\n%token M \"n\" N\n%%\n{SHOW}\n{RULES}\ne: UNDECLARED | \"n\" M;"),
        format!(
            "%token N\n%left '-'\n%%\n{SHOW}\ne: N {{ int a$b = $1; $$ = a$b; }} | e '-' e {{ $$ = $1 - $3; }};"
        ),
    ];
    assert_subtract(&[BYACC], &grammars);
}

#[test]
fn a_tag_that_leads_to_nothing_is_an_error_as_in_byacc() {
    let scratch = Scratch::with("g.y", "%%\ns: 'a' { $$ = $<tag>; };\n");
    BYACC.reference.command(&scratch, &["g.y"]).exits(1);
    BYACC.ours.command(&scratch, &["g.y"]).exits(1).says("g.y:2.15: error: expected a tag");
}

#[test]
fn what_bison_rejects_gets_a_message_with_its_place() {
    let cases = [
        ("%token A 1B\n%%\ns: A;", "1.10: error: a name cannot start with a digit"),
        ("%token A 97\n%%\ns: A 'a';", "3.6-8: error: `A` and `'a'` both have the number 97"),
        ("%left A\n%right A\n%%\ns: A;", "2.8: error: the precedence of `A` is declared twice"),
        ("%tokn A\n%%\ns: ;", "did you mean `%token`?"),
        (
            "%define parse.error detailed\n%error-verbose\n%%\ns: ;",
            "2.1-14: error: `parse.error` is",
        ),
        ("%token A\ns: A;", "2.1: error: expected `%%` before the first rule"),
        ("%%\ns: 'ab';", "2.4-7: error: a character literal must hold exactly one byte"),
        ("%%\ns: 'a' { $2; };", "2.10-11: error: $2 is out of range"),
        ("%%\ns: s 'a' { $s; } | ;", "2.12-13: error: $s could mean more than one"),
        ("%%\ns: %empty 'a';", "2.4-9: error: %empty stands in a rule that is not empty"),
        ("%%\ns: s;", "2.1: error: the start symbol `s` derives no sentence"),
        ("%%\ns: exp; expr: ;", "did you mean `expr`?"),
    ];
    for (grammar, message) in cases {
        let scratch = Scratch::with("g.y", grammar);
        BISON.reference.command(&scratch, &["g.y"]).exits(1);
        BISON.ours.command(&scratch, &["g.y"]).exits(1).says(message);
        assert_eq!(scratch.files(), ["g.y"]);
    }
}

#[test]
fn other_kinds_of_parser_are_refused_in_one_message() {
    let cases = [
        ("%skeleton \"glr2.cc\"", "%define api.value.type variant\n%%\ns: undefined;"),
        ("%skeleton \"./yacc.c\"", "%%\ns: ;"),
        (
            "%language \"Java\"",
            "%code imports { import a.b; }\n%define api.parser.public\n%%\ns: ;",
        ),
        ("%language \"D\"", "%unknown\n%%\ns: ;"),
    ];
    for (directive, rest) in cases {
        let scratch = Scratch::with("g.y", format!("{directive}\n{rest}\n"));
        let run = BISON.ours.command(&scratch, &["-d", "g.y"]).exits(1);
        run.says(&format!("g.y:1.1-{}: error: {directive} is not supported: ", directive.len()));
        assert_eq!(run.stderr.matches("g.y:").count(), 1, "{run}");
        assert_eq!(scratch.files(), ["g.y"]);
    }
}
