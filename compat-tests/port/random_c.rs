//! Random C actions compute the same before and after a port. clang says which are undefined.

use fastrand::Rng;

use super::{Language, Ported};
use crate::support::{Scratch, assert_no_faults, setting};

const HEADER: &str = "enum colour { RED, GREEN = 5, BLUE, DARK = -BLUE * 2 };
#define LIMIT (1 << 4)
#define TWICE(x) x + x
#define PICK(first, ...) first
typedef unsigned natural;
typedef struct cell { int n; struct cell *next; } Cell;
struct pair { int low; natural high; };
";

const PROLOGUE: &str = r#"%{
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include "shared.h"
int yylex(void);
void yyerror(Cell *, Cell *, const char *);
static int total = 3;
static natural mask;
static int count(int step) { total += step % 3; return total; }
static unsigned char clamp(int n) { if (n < 0) return 0; else if (n > 300) return n; n *= 2; return n; }
static int kind(int n) {
  int k = 1;
  switch (n % 7) { case RED: case GREEN: return 10; case 1: k = 4; break; default: k--; break; case 2: { k = 9; break; } }
  return k;
}
%}
%union { int i; unsigned u; long l; unsigned long w; unsigned char b; char c; double d; char *s; }
%token <i> I <u> U <l> L <w> W <b> B <c> C <d> D <s> S
%parse-param {Cell *one} {Cell *two}
"#;

/// The values of `I U L W B C D S`. `C` is a byte, which is negative from 128 on.
const OPERANDS: [[&str; 8]; 5] = [
    ["7", "2", "100", "3", "9", "97", "1.5", "\"abc\""],
    ["-7", "4294967295", "-5000000000", "18446744073709551615", "255", "200", "-2.75", "\"\""],
    ["0", "0", "0", "0", "0", "0", "0.0", "\"-12x\""],
    ["1000", "2147483648", "4294967296", "9223372036854775808", "128", "127", "300.25", "\"0x1F\""],
    ["-1", "31", "-1", "64", "1", "255", "0.5", "\"abd\""],
];

struct Generator {
    random: Rng,
    /// Also what only Rust has a form of.
    is_wide: bool,
    locals: usize,
}

impl Generator {
    fn pick(&mut self, narrow: &[&str], wide: &[&str]) -> String {
        let all = [narrow, if self.is_wide { wide } else { &[] }].concat();
        all[self.random.usize(..all.len())].to_owned()
    }

    fn type_name(&mut self) -> String {
        self.pick(
            &["int", "natural", "unsigned char"],
            &["long", "unsigned long", "short", "char", "size_t", "_Bool"],
        )
    }

    fn place(&mut self) -> String {
        match self.random.usize(..self.locals + 2).checked_sub(2) {
            Some(local) => format!("v{local}"),
            None => self.pick(
                &["$$", "total", "mask"],
                &["$2", "$3", "$6", "one->n", "two->n", "p->n", "(*p).n", "both.low", "both.high"],
            ),
        }
    }

    /// It has no effect, since C does not say in which order operands are evaluated.
    fn value(&mut self, depth: usize) -> String {
        if depth == 0 {
            return match self.random.usize(..4) {
                0 => self.place(),
                1 => self.pick(
                    &[
                        "0",
                        "1",
                        "2",
                        "3",
                        "-1",
                        "010",
                        "'a'",
                        "200",
                        "5u",
                        "0xffffffff",
                        "BLUE",
                        "DARK",
                        "LIMIT",
                    ],
                    &["3000000000", "1L", "2ul"],
                ),
                _ => self.pick(
                    &[
                        "$2",
                        "$3",
                        "$6",
                        "$7",
                        "atoi($9)",
                        "(strcmp($9, \"abc\") > 0)",
                        "($8 > 1)",
                        "(int) ($8 * 2)",
                    ],
                    &[
                        "$4",
                        "$5",
                        "strlen($9)",
                        "strtol($9, NULL, 0)",
                        "(p == one)",
                        "!p->next",
                        "(text != NULL)",
                    ],
                ),
            };
        }
        let [one, two, three] = [0, 1, 2].map(|_| {
            let depth = self.random.usize(..depth);
            self.value(depth)
        });
        match self.random.usize(..14) {
            0 => format!("{} {one}", self.pick(&["-", "~", "!", "+"], &[])),
            1 => format!("({}) {one}", self.type_name()),
            2 => format!("({one} ? {two} : {three})"),
            3 => format!("{}({one})", self.pick(&["clamp", "kind", "TWICE", "PICK"], &[])),
            4 => format!("(({one}) {} (({two}) & 7))", self.pick(&["<<", ">>"], &[])),
            5..8 => format!("({one} {} {two})", self.pick(&["+", "-", "*", "/", "%"], &[])),
            _ => format!(
                "{one} {} {two}",
                self.pick(&["+", "-", "*", "&", "|", "^", "<", ">=", "==", "!=", "&&", "||"], &[])
            ),
        }
    }

    fn block(&mut self, depth: usize) -> String {
        let outer = self.locals;
        let statements: Vec<String> =
            (0..self.random.usize(1..4)).map(|_| self.statement(depth)).collect();
        self.locals = outer;
        format!("{{ {} }}", statements.join(" "))
    }

    fn statement(&mut self, depth: usize) -> String {
        let (place, value) = (self.place(), self.value(2));
        match self.random.usize(..if depth == 0 { 9 } else { 14 }) {
            0 | 1 => {
                self.locals += 1;
                format!("{} v{} = {value};", self.type_name(), self.locals - 1)
            }
            2 | 3 => format!("{place} = {value};"),
            4 => format!(
                "{place} {} {value};",
                self.pick(&["+=", "-=", "*=", "|=", "&=", "^="], &[])
            ),
            5 => format!("{place}{};", self.pick(&["++", "--"], &[])),
            6 => format!("({value}) {} count({});", self.pick(&["&&", "||"], &[]), self.value(1)),
            7 => format!("if (({place} = {value}) > 3 && count(1)) mask++;"),
            8 => self.pick(
                &["$$ = total++;", "$$ = --mask, total = 1;", "free(NULL);"],
                &[
                    "p = two;",
                    "p = p->next ? p->next : p;",
                    "one->next = p;",
                    "text = $9;",
                    "text = 0;",
                    "{ struct pair copy = both; both.low++; $$ = copy.low; }",
                ],
            ),
            9 => format!("if ({value}) {}", self.block(depth - 1)),
            10 => format!("if ({value}) {} else {}", self.block(depth - 1), self.block(depth - 1)),
            11 => format!("if (({value}) % 3 == 1) YYERROR;"),
            12 => format!(
                "switch (({value}) & 3) {{ case 0: case 2: {} break; case 1: {} }}",
                self.block(depth - 1),
                self.block(depth - 1)
            ),
            _ => format!("do {} while (0);", self.block(depth - 1)),
        }
    }

    fn action(&mut self) -> String {
        let (start, end) = match self.is_wide {
            true => (
                "Cell *p = one; struct pair both; char *text = NULL; both.low = 1; both.high = 2;",
                "$$ ^= both.low ^ both.high ^ one->n ^ two->n * 2u;",
            ),
            false => ("", ""),
        };
        format!("{start} $$ = 1; {} $$ ^= {}; {end}", self.block(2), self.value(3))
    }
}

/// A program that prints a line for each case and each row of operands.
fn main_text(language: Language, cases: usize) -> String {
    let rows = |row: &dyn Fn([&str; 8]) -> String| OPERANDS.map(row).concat();
    let names = |separator: &str| {
        (0..cases).map(|case| format!("CASE{case}")).collect::<Vec<_>>().join(separator)
    };
    match language {
        Language::C => format!(
            r#"#include <setjmp.h>
#include <signal.h>
#include "old.c"
static const YYSTYPE rows[][8] = {{ {} }};
static const int cases[] = {{ {} }}, tokens[] = {{ I, U, L, W, B, C, D, S, 0 }};
static int at, row, which;
static sigjmp_buf trap;
static void trapped(int signal) {{ siglongjmp(trap, 1); }}
int yylex(void) {{ if (at++ == 0) return cases[which]; if (at < 10) yylval = rows[row][at - 2]; return tokens[at - 2]; }}
void yyerror(Cell *one, Cell *two, const char *message) {{ }}
int main(void) {{
  signal(SIGILL, trapped); signal(SIGTRAP, trapped);
  for (which = 0; which < {cases}; which++) for (row = 0; row < sizeof rows / sizeof *rows; row++) {{
    Cell one = {{ 0 }}, two = {{ 0 }};
    at = 0; total = 3; mask = 0;
    if (sigsetjmp(trap, 1)) puts("undefined"); else if (yyparse(&one, &two)) puts("error");
  }}
}}"#,
            rows(&|[i, u, l, w, b, c, d, s]| format!("{{ {{.i = {i}}}, {{.u = {u}}}, {{.l = {l}}}, {{.w = {w}u}}, {{.b = {b}}}, {{.c = {c}}}, {{.d = {d}}}, {{.s = {s}}} }},")),
            names(", ")
        ),
        Language::Ocaml => format!(
            "open New\nlet rows = [{}]\nlet () = List.iter (fun case -> List.iter (fun row ->
  let rest = ref (case :: row) in
  let lexer _ = match !rest with [] -> EOF | first :: more -> rest := more; first in
  New_support.(state.total <- 3; state.mask <- 0);
  try parse_line lexer (Lexing.from_string \"\") with
  | Parsing.Parse_error -> print_endline \"error\" | _ -> print_endline \"stopped\") rows) [{}]",
            rows(&|[i, u, _, _, b, c, d, s]| format!("[I ({i}); U {u}; L 0; W 0; B {b}; C (Char.chr {c}); D ({d}); S {s}];")),
            names("; ")
        ),
        Language::Rust => format!(
            "mod new;\nmod new_support;\nuse new::Token::*;\nfn main() {{
    std::panic::set_hook(Box::new(|_| {{}}));
    for case in [{}] {{ for row in [{}] {{
        let tokens = [case.clone()].into_iter().chain(row).map(|token| (token, 0..0));
        match std::panic::catch_unwind(|| new::parse_line(tokens, &mut Default::default()).is_ok()) {{
            Ok(true) => {{}}
            Ok(false) => println!(\"error\"),
            Err(_) => println!(\"stopped\"),
        }}
    }} }}\n}}",
            names(", "),
            rows(&|[i, u, l, w, b, c, d, s]| format!("[I({i}), U({u}), L({l}), W({w}), B({b}), C({c}), D({d}), S({s}.into())],"))
        ),
    }
}

fn compare(to: Language, seed: u64) {
    const CASES: usize = 80;
    let mut generator =
        Generator { random: Rng::with_seed(seed), is_wide: to == Language::Rust, locals: 0 };
    let actions: Vec<String> = (0..CASES).map(|_| generator.action()).collect();
    let (tag, conversion) = if to == Language::Rust { ("w", "lu") } else { ("u", "u") };
    let tokens: String = (0..CASES).map(|case| format!(" CASE{case}")).collect();
    let head = format!(
        "{PROLOGUE}%token{tokens}\n%type <{tag}> value\n%%\nline: value {{ printf(\"%{conversion} %d %u\\n\", $1, total, mask); }} ;\n"
    );
    let rules = actions
        .iter()
        .enumerate()
        .map(|(case, action)| format!("value: CASE{case} I U L W B C D S {{ {action} }} ;\n"));
    let scratch = Scratch::with("old.y", head.clone() + &rules.collect::<String>());
    scratch.write("shared.h", HEADER).write("original.c", main_text(Language::C, CASES));
    scratch.tool("bison", ["-o", "old.c", "old.y"]).succeeds();
    let checks = "signed-integer-overflow,shift,integer-divide-by-zero,float-cast-overflow";
    let flags =
        format!("-w -fsigned-char -fsanitize={checks} -fsanitize-trap=all original.c -o original");
    scratch.tool("clang", flags.split(' ')).succeeds();
    let wanted = scratch.program("original").succeeds().stdout;

    let ported = Ported::new(&scratch, "old.y", to, "new", &["--with", "shared.h"]);
    assert_eq!(ported.summary["functions"], serde_json::json!([]));
    scratch.write(format!("main.{}", to.extension()), main_text(to, CASES));
    to.generate(&scratch, "new").unwrap();
    match to {
        Language::Ocaml => {
            scratch.tool("ocamlc", "new_support.ml new.mli new.ml main.ml -o main".split(' '))
        }
        _ => scratch
            .tool("rustc", "--edition 2024 --cap-lints allow -C debuginfo=0 main.rs".split(' ')),
    }
    .succeeds();
    let found = scratch.program("main").succeeds().stdout;
    assert_eq!([wanted.lines().count(), found.lines().count()], [CASES * OPERANDS.len(); 2]);

    let holes = ported.hole_lines();
    let runs = wanted
        .lines()
        .zip(found.lines())
        .enumerate()
        .map(|(run, lines)| (run / OPERANDS.len(), run % OPERANDS.len(), lines));
    let compared: Vec<_> = runs
        .filter(|(case, _, lines)| {
            lines.0 != "undefined" && !holes.contains(&(head.lines().count() + 1 + case))
        })
        .collect();
    eprintln!("seed {seed}, {to:?}: {} holes, {} runs compared", holes.len(), compared.len());
    assert!(
        compared.len() * 4 > CASES * OPERANDS.len(),
        "too little is translated:\n{:#?}",
        ported.tasks("hole")
    );
    let faults = compared.into_iter().filter(|(_, _, lines)| lines.0 != lines.1);
    assert_no_faults(faults.map(|(case, row, lines)| {
        format!("seed {seed}, CASE{case}, row {row}: {lines:?}\n{}", actions[case])
    }));
}

#[test]
fn random_c_actions_give_the_same_values() {
    let first = setting("YAKKA_SEED", 0);
    for seed in first..first + setting("YAKKA_COUNT", 1) {
        compare(Language::Rust, seed);
        compare(Language::Ocaml, seed);
    }
}
