//! Recovery beside actions that steer the parser, failing lexers, and text that needs escapes.

use crate::support::Scratch;

/// A message as the grammar writes it, and as it must come out.
const AWKWARD: (&str, &str) = (r#""\"*/ *) (* ??/ \\ %s {x} é""#, r#""*/ *) (* ??/ \ %s {x} é"#);

const C_GRAMMAR: &str = r#"%{
#include <stdio.h>
#include <stdlib.h>
static int allowed;
#define YYMALLOC(size) (allowed-- > 0 ? malloc (size) : NULL)
#define YYFREE free
int yylex (void);
void yyerror (const char *message);
static char *fresh (void) { return (char *) malloc (1); }
%}
%union { char *text; }
%token <text> WORD
%type <text> item
%destructor { free ($$); } <text>
%default-value { $$ = fresh (); } WORD
%on-error AWKWARD %after '(' WORD %on WORD %replace ')'
%%
all : | all item ';' { free ($2); } | all error { yyerrok; } | all '!' error { yyclearin; };
item : WORD | '(' item ')' { $$ = $2; }
     | 'a' { $$ = NULL; YYABORT; } | 'e' { $$ = NULL; YYERROR; };
%%
static const char *input;
int yylex (void)
{
  if (*input == 'w')
    yylval.text = fresh ();
  return !*input ? 0 : *input++ == 'w' ? WORD : input[-1] == '?' ? 256 : input[-1];
}
void yyerror (const char *message) { printf ("%s. ", message); }
int main (int count, char **arguments)
{
  int index;
  for (index = 2; index < count; ++index) {
    allowed = atoi (arguments[1]);
    input = arguments[index];
    printf ("%d\n", yyparse ());
  }
  return 0;
}
"#;

fn build_c(flags: &str, compiler: &str, language: &str) -> Scratch {
    let scratch = Scratch::with("g.y", C_GRAMMAR.replace("AWKWARD", AWKWARD.0));
    scratch.yakka(flags.split(' ')).args(["-o", "g.c", "g.y"]).succeeds();
    let checks = "-pedantic -Wall -Wextra -Wshadow -Werror -fsanitize=address,undefined -fno-sanitize-recover=all";
    scratch
        .tool(compiler, language.split(' ').chain(checks.split(' ')))
        .args(["-o", "main", "g.c"])
        .succeeds();
    scratch
}

#[test]
fn c_frees_what_it_has_read_ahead_however_the_parse_ends() {
    let wanted = format!(
        "{}. 0\nunexpected ')'. 1\nunexpected ')'. unexpected ';'. 0\n0\nmissing WORD ')' ';'. 0\n",
        AWKWARD.1
    );
    for (flags, compiler, language) in [
        ("bison --repair -t", "gcc", "-std=c89"),
        (
            "bison --repair --engine fast -Dapi.push-pull=both -Dparse.error=detailed",
            "g++",
            "-x c++",
        ),
        ("byacc --repair", "gcc", "-std=c11"),
    ] {
        let scratch = build_c(flags, compiler, language);
        let inputs = ["(ww;", ")a;w;w;", ")e;w;w;", "w?;", "("];
        assert_eq!(
            scratch.program("main").arg("1000").args(inputs).succeeds().stdout,
            wanted,
            "{flags}"
        );
        // Each allocation in turn is the first to fail.
        for allowed in 0..12 {
            let text =
                scratch.program("main").arg(allowed.to_string()).args(inputs).succeeds().stdout;
            let is_sound = |(ours, full): (&str, &str)| ours == full || ours.ends_with(" 2");
            assert!(text.lines().zip(wanted.lines()).all(is_sound), "{flags}: {text}");
            assert!(allowed > 0 || text.contains(" 2\n"), "{flags}: {text}");
        }
    }
}

#[test]
fn c_error_rules_that_clear_the_error_still_end() {
    let scratch = build_c("bison", "gcc", "-std=c99");
    let text = scratch.program("main").args(["1000", "))w;", "!)w;"]).succeeds().stdout;
    let first = "unexpected ')'; expected WORD, '!', '(', 'a', 'e' or end of input. 0\n";
    assert_eq!(text, format!("{first}unexpected ')'. 0\n"));
}

#[test]
fn ocaml_reports_at_the_wrong_token_and_goes_on_after_parse_error() {
    let grammar = r#"/* yakka: --repair */
%{ let buffer = Lexing.from_string ""
   let parse_error message = Printf.printf "%d %s. " (Lexing.lexeme_start buffer) message %}
%token None "(" Some ")" Keep ";" EOF
%token <int> Number "number"
%token Fail
%default-value { 9 } Number
%on-error AWKWARD %after "(" Number %on Number %replace ")"
%start all
%type <int> all
%%
all: items EOF { $1 };
items: { 0 } | items item ";" { $1 * 10 + $2 } | items error { $1 * 10 };
item: Number { $1 } | "(" item ")" { $2 } | Fail { raise Parse_error };
%%
let run tokens =
  let rest = ref tokens and count = ref 0 in
  let lexer lexbuf =
    lexbuf.Lexing.lex_start_p <- { Lexing.dummy_pos with Lexing.pos_cnum = !count };
    incr count;
    match !rest with [] -> EOF | token :: others -> rest := others; token in
  Printf.printf "%d\n" (all lexer buffer)
let () = List.iter run [
  [None; Number 1; Number 2; Keep];
  [Number 1; Keep; None; Some; Keep; Number 2; Keep];
  [Some; Fail; Keep; Number 2; Keep];
  [None; None; Keep] ]
"#;
    let scratch = Scratch::with("g.mly", grammar.replace("AWKWARD", AWKWARD.0));
    scratch.yakka(["g.mly"]).succeeds();
    scratch.tool("ocamlc", ["-warn-error", "+a", "-o", "main", "g.mli", "g.ml"]).succeeds();
    let wanted = format!(
        "2 {}. 1\n3 missing number. 192\n0 unexpected ')'. 2\n2 missing number ')' ')'. 9\n",
        AWKWARD.1
    );
    assert_eq!(scratch.program("main").succeeds().stdout, wanted);
}

#[test]
fn rust_repairs_around_lexer_errors_and_failing_actions() {
    let grammar = r#"/* yakka: --repair */
%token <String> Word "word"
%token Open "(" Close ")" Semi ";" Fail
%type <String> all item
%default-value { "_".to_owned() } Word
%on-error AWKWARD %after "(" Word %on Word %replace ")"
%%
all: { String::new() } | all item ";" { $1 + &$2 } | all error { yy.errok(); $1 + "!" };
item: Word | "(" item ")" { format!("{}@{:?}", $2, @3) } | Fail { Err("failed")? };
"#;
    let main = r#"mod g;
use g::Token;
fn main() {
    for input in ["(ww;", "w?;w;", "(;?w;", ")f;w;", "(;"] {
        let tokens = input.bytes().zip(0..).map(|(byte, at)| (match byte {
            b'(' => Ok(Token::Open), b')' => Ok(Token::Close), b';' => Ok(Token::Semi),
            b'f' => Ok(Token::Fail), b'w' => Ok(Token::Word("w".to_owned())), _ => Err(()),
        }, at..at + 1));
        let failure = g::parse_all(tokens).unwrap_err();
        println!("{} = {}", failure.to_string().replace('\n', ". "), failure.partial.unwrap());
    }
}
"#;
    let scratch = Scratch::with("g.y", grammar.replace("AWKWARD", AWKWARD.0));
    scratch.write("main.rs", main).yakka(["-o", "g.rs", "g.y"]).succeeds();
    scratch.tool("clippy-driver", ["--edition", "2024", "-D", "warnings", "main.rs"]).succeeds();
    let wanted = format!(
        "2..3: {} = w@2..2\n1..2: invalid token = ww\n\
         1..2: unexpected ';' invalid token; then missing ')'. 2..3: invalid token = w@4..4\n\
         0..1: unexpected ')'. 1..2: failed. 2..3: unexpected ';' = !w\n\
         1..2: missing word ')' = _@1..1\n",
        AWKWARD.1
    );
    assert_eq!(scratch.program("main").succeeds().stdout, wanted);
}

#[test]
fn a_rust_error_has_the_edits_of_its_repair_with_their_places() {
    let grammar = "/* yakka: --repair */\n%token Word\n%% all: | all Word '=' Word ';';";
    let main = r#"mod g;
use g::Token::*;
fn main() {
    let tokens = [Word, Equals, Word, Word, Equals, Word, Semicolon, Word, Semicolon, Word, Semicolon];
    let spanned = tokens.into_iter().zip(0..).map(|(token, at)| (token, 10 * at..10 * at + 3));
    for error in g::parse_all(spanned).unwrap_err().errors {
        let g::ParseError::Syntax { span, repair, .. } = error else { panic!() };
        println!("{span:?} {repair:?}");
    }
}
"#;
    let scratch = Scratch::with("g.y", grammar);
    scratch.write("main.rs", main).yakka(["-o", "g.rs", "g.y"]).succeeds();
    scratch.tool("rustc", ["--edition", "2024", "main.rs"]).succeeds();
    assert_eq!(
        scratch.program("main").succeeds().stdout,
        "30..33 [Insert(Semicolon, 23..23)]\n80..83 [Insert(Equals, 73..73), Delete(Semicolon, 80..83)]\n"
    );
}
