//! Each rule of the standard library gives the value that the manual says.

use crate::support::Scratch;

/// A use, its type, an input with `;` for `S`, and the value as Rust prints it.
pub const USES: &[(&str, &str, &str, &str)] = &[
    ("N?", "Option<u8>", "", "None"),
    ("N?", "Option<u8>", "1", "Some(1)"),
    ("ioption(N)", "Option<u8>", "1", "Some(1)"),
    ("boption(S)", "bool", ";", "true"),
    ("loption(N+)", "Vec<u8>", "", "[]"),
    ("N*", "Vec<u8>", "123", "[1, 2, 3]"),
    ("S+", "Vec<()>", ";;", "[(), ()]"),
    ("separated_list(S, N)", "Vec<u8>", "", "[]"),
    ("separated_nonempty_list(S, N)", "Vec<u8>", "1;2;3", "[1, 2, 3]"),
    ("pair(N, N)", "(u8, u8)", "12", "(1, 2)"),
    ("separated_pair(N, S, N?)", "(u8, Option<u8>)", "1;2", "(1, Some(2))"),
    ("preceded(N, N)", "u8", "12", "2"),
    ("terminated(N, N)", "u8", "12", "1"),
    ("delimited(N, N, N)", "u8", "123", "2"),
    ("rev(N+)", "Vec<u8>", "123", "[3, 2, 1]"),
    ("flatten(terminated(N*, S)*)", "Vec<u8>", "12;;3;", "[1, 2, 3]"),
    ("append(N+, preceded(S, N+))", "Vec<u8>", "12;3", "[1, 2, 3]"),
    ("midrule(N)", "u8", "4", "4"),
    ("endrule(N)", "u8", "4", "4"),
];

#[test]
fn values_in_rust() {
    let (mut head, mut rules, mut calls) = (String::new(), String::new(), String::new());
    for (index, (written, value_type, input, _)) in USES.iter().enumerate() {
        head += &format!("%start s{index}\n%type <{value_type}> s{index}\n");
        rules += &format!("s{index}: {written} ;\n");
        calls += &format!("println!(\"{{:?}}\", g::parse_s{index}(tokens({input:?})).unwrap());\n");
    }
    let grammar = format!("%language \"rust\"\n%token <u8> N\n%token S\n{head}%%\n{rules}");
    let main = format!(
        "pub mod g;
        fn tokens(text: &str) -> impl Iterator<Item = (g::Token, std::ops::Range<usize>)> + '_ {{
            text.bytes().map(|it| (if it == b';' {{ g::Token::S }} else {{ g::Token::N(it - b'0') }}, 0..0))
        }}
        fn main() {{ {calls} }}"
    );
    let scratch = Scratch::with("g.y", grammar);
    assert_eq!(scratch.write("main.rs", main).yakka(["g.y"]).succeeds().stderr, "");
    scratch.tool("rustc", ["--edition", "2021", "-Dwarnings", "main.rs"]).succeeds();
    let wanted: String = USES.iter().map(|(.., value)| format!("{value}\n")).collect();
    assert_eq!(scratch.program("main").succeeds().stdout, wanted);
}

#[test]
fn a_list_in_c_keeps_the_stack_flat_and_brackets_keep_their_value() {
    let grammar = r#"
%{
#include <stdio.h>
#define YYMAXDEPTH 10
#define YYINITDEPTH 10
static int yylex (void);
static void yyerror (const char *message) { puts (message); }
static long sum;
%}
%union { int number; }
%token <number> N
%rule %inline item: delimited('(', N, ')') { sum += $1; } ;
%%
all: separated_list(',', item) { printf ("%ld\n", sum); } ;
%%
static int yylex (void) {
  static int count;
  int codes[] = { '(', N, ')', ',' };
  yylval.number = count / 4;
  return count < 3999 ? codes[count++ % 4] : 0;
}
int main (void) { return yyparse (); }
"#;
    let scratch = Scratch::with("g.y", grammar);
    assert_eq!(scratch.yakka(["bison", "g.y"]).succeeds().stderr, "");
    scratch.tool("cc", ["-Wall", "-Wextra", "-Werror", "g.tab.c", "-o", "g"]).succeeds();
    assert_eq!(scratch.program("g").succeeds().stdout, "499500\n");
}

#[test]
fn several_files_keep_their_own_rules_apart() {
    let scratch = Scratch::with(
        "a.mly",
        "%token A B END\n%start <int> s\n%%\ns: item other END { 0 }\nitem: A { 0 }\n",
    );
    scratch.write("b.mly", "%%\n%public other: item { 0 }\nitem: B { 0 }\n");
    let trace =
        |tokens: [&str; 3]| scratch.yakka(["trace", "a.mly", "--merge", "b.mly"]).args(tokens);
    trace(["A", "B", "END"]).succeeds();
    trace(["B", "B", "END"]).exits(1);
    trace(["A", "A", "END"]).exits(1);
}
