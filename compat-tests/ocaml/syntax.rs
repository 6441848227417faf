//! What ocamlyacc reads, its old spellings included, and what it refuses.

use super::files::{observable_files, without_layout};
use super::{OURS, PARSE, REFERENCE, compile_and_run};
use crate::support::{Scratch, assert_no_faults, parallel_map};

const DECLARATIONS: &str = "%token <int> N\n%token PLUS EOF\n%start s\n%type <int> s\n";
const SUM: &str = "s: N PLUS N EOF { $1 + $3 }\n";

/// Each must give 3 for `N 1, PLUS, N 2, EOF`.
fn accepted() -> Vec<String> {
    let declarations = [
        "%TOKEN <int> N\n%Token PLUS EOF\n%START s\n%tYpe <int> s\n",
        "%term <int> N\n%0 PLUS EOF\n%start s\n%type <int> s\n",
        "\\token <int> N\n\\token PLUS EOF\n\\start s\n\\type <int> s\n\\{ let _x = 1 \\}\n",
        "%token <int> N 300\n%token PLUS 300, EOF 7;\n%start s;\n%type <int> s,\n",
        "%left <int> N\n%token EOF PLUS N\n%start s\n%type <int> s\n",
        "%token N PLUS EOF\n%type <int> N s\n%start s\n",
        "%token<int>N%token PLUS EOF%start s%type<int>s",
        "%token <int> N // one\n%token /* two */ PLUS\nEOF\r\n%type <int> s\r\n%start s\r\n",
        "%token <int> N\n%token PLUS EOF PLUS\n%left PLUS\n%right PLUS\n%start s\n%type <int> s\n%type <int> s\n",
        "%token <int> N\n%token PLUS EOF\n%token <int * int> PAIR\n%token <[ `A | `B ] -> int> F\n%start s\n%type <int> s\n",
        "%{ let a = \"%}\" (* %} *) %}\n%token <int> N\n%{ let _b = a %}\n%token PLUS EOF\n%start s\n%type <int> s\n",
    ];
    let levels = ["%< PLUS", "%> PLUS", "%2 PLUS", "%binary PLUS", "%LEFT PLUS"];
    let rules = [
        "s: N, PLUS; N EOF { $1 + $3 };;",
        "s:\n| N PLUS N EOF { $1 + $3 }",
        "s: N PLUS N EOF = $1 + $3 }",
        "s: EOF { 0 } |\n| N PLUS N EOF { $1 + $3 }",
        "s: N PLUS N EOF { $01 + _3 }",
        "%{ let add = (+) %}\ns: N PLUS N EOF { add $1 $3 }",
        "s: Left PLUS right EOF { $1 + $3 } Left: N { $1 } right: EOF { 0 } Left: PLUS { 0 } right: N { $1 }",
        "s\n/* between */ : N unit N EOF { ignore $2; $1 + $3 } unit: PLUS {}",
        "s: N PLUS N EOF { let ( $ ) f x = f x and ( $$ ) = (+) in succ $ ($1 $$ $3) - 1 }",
        "s: N PLUS N EOF { ignore ('}', '\\'', '\"', \"}$9\\\"\", {x|}$9|x}); (* } \"*)\" (* $9 *) *) $1 + $3 }",
        "s: N PLUS N EOF { let x' = $1 and id (y' : 'a) = y' in ignore \"a\\\n b\"; id x' + $3 }",
        "s: N PLUS N EOF { { contents = $1 }.contents + $3 }",
    ];
    let precs = [
        "e %prec PLUS PLUS e { $1 + $3 }",
        "e PLUS e { $1 + $3 } %prec PLUS",
        "e PLUS e %= PLUS { $1 + $3 }",
        "e PLUS e \\prec PLUS { $1 + $3 }",
        "e PLUS e %prec s { $1 + $3 }",
    ];
    let expression = |level, rule| {
        format!("{DECLARATIONS}{level}\n%%\ns: e EOF {{ $1 }}\ne: N {{ $1 }} | {rule}\n")
    };

    let mut grammars = declarations.map(|declarations| format!("{declarations}%%\n{SUM}")).to_vec();
    grammars.extend(levels.map(|level| expression(level, "e PLUS e { $1 + $3 }")));
    grammars.extend(precs.map(|rule| expression("%left PLUS", rule)));
    grammars.extend(rules.map(|rules| format!("{DECLARATIONS}%%\n{rules}\n")));
    grammars.extend([r"\\", r"\%", r"%\"].map(|mark| format!("{DECLARATIONS}{mark}\n{SUM}")));
    grammars.push(format!("{DECLARATIONS}%left ONLY\n%%\n{SUM} | ONLY {{ 0 }}\n"));
    grammars.push(format!("{DECLARATIONS}%type <int> a.b$c\n%%\ns: a.b$c PLUS N EOF {{ $1 + $3 }}\na.b$c: N {{ $1 }}\n"));
    grammars
}

#[test]
fn every_spelling_gives_the_same_files_and_result() {
    let fault = |grammar: &String| {
        let source =
            format!("{grammar}%%{PARSE}let () = print_int (parse s [N 1; PLUS; N 2; EOF])\n");
        let [ours, wanted] = [OURS, REFERENCE].map(|generator| -> Result<_, String> {
            let scratch = Scratch::with("g.mly", &source);
            let run = generator.command(&scratch, &["-v", "g.mly"]).checked()?;
            // ocamlyacc points at line 0 for a token's type that `%left` or `%type` gave.
            let mut files = observable_files(&scratch, "g", &run);
            files[0].1 = without_layout(&scratch.read("g.mli"));
            Ok((files, compile_and_run(&scratch)?))
        });
        let is_right = ours == wanted && ours.as_ref().is_ok_and(|(_, printed)| printed == "3");
        (!is_right).then(|| format!("{grammar}\n  ours:   {ours:?}\n  wanted: {wanted:?}"))
    };
    assert_no_faults(parallel_map(&accepted(), fault).into_iter().flatten());
}

#[test]
fn what_ocamlyacc_refuses_is_refused_at_its_line() {
    let declarations = [
        "%ident \"x\"",
        "%union { int x; }",
        "%expect 1",
        "%start <int> t",
        "%token <int A",
        "%token A'",
        "%type <int> never_defined",
        "%start untyped",
        "%{ let x = 1",
        "/* never closed",
    ];
    let rules = [
        "t: N { 1 } PLUS { 2 }",
        "t: N { 1 } { 2 }",
        "t: N | PLUS { 2 }",
        "t: N = { 1 }",
        "t: N { $0 }",
        "t: N { $2 }",
        "t: PLUS { $1 }",
        "t: error { $1 }",
        "t: N %prec UNKNOWN { 1 }",
        "t: undefined { 1 }",
        "t: N { \"never closed }",
        "t: N { (* never closed }",
        "t: N { 1",
        "N: PLUS { 1 }",
    ];
    let mut refused = declarations
        .map(|line| (format!("{DECLARATIONS}{line}\n%%\n{SUM}untyped: N {{ 1 }}\n"), 5))
        .to_vec();
    refused.extend(rules.map(|line| (format!("{DECLARATIONS}%%\n{SUM}{line}"), 7)));
    refused.push(("%token A\n%start s\n%type <'a list> s\n%%\ns: A { [] }\n".to_owned(), 3));

    let fault = |(grammar, line): &(String, usize)| {
        let scratch = Scratch::with("g.mly", grammar);
        let reference = REFERENCE.command(&scratch, &["-b", "reference", "g.mly"]).output();
        assert_eq!(reference.code, Some(1), "{grammar}");
        let ours = OURS.command(&scratch, &["g.mly"]).output();
        let is_right = ours.code == Some(1)
            && ours.stderr.contains(&format!("File \"g.mly\", line {line}"))
            && !scratch.exists("g.ml");
        (!is_right).then(|| format!("{grammar}\nshould be refused at line {line}, but {ours}"))
    };
    assert_no_faults(refused.iter().filter_map(fault));
}

#[test]
fn a_grammar_needs_a_start_symbol() {
    let scratch = Scratch::with("g.mly", "%token A\n%%\ns: A { () }\n");
    OURS.command(&scratch, &["g.mly"]).exits(1).says("%start");
}
