//! Ports of random lexers give the tokens that real flex and ocamllex give, on random text.

use fastrand::Rng;

use super::{Language, Ported};
use crate::support::{Scratch, assert_no_faults, setting};

/// Each is a lexer of its own: a start condition or an entry point. Byte 1 and a letter select it.
const MODES: usize = 12;
const TEXTS: usize = 600;
/// A rule that matches empty text gives tokens for ever, so each text gives this many at most.
const MOST_TOKENS: usize = 40;
const ALPHABET: &[u8] = b"aaabbbcAB01  \n\n-\"\\]^/\xc3\xa9";

const FLEX_ATOMS: &[&str] = &[
    "a",
    "a",
    "b",
    "b",
    "c",
    "A",
    "0",
    "ab",
    "\"ab\"",
    "\"a b\"",
    "\"\\\"\"",
    "\\n",
    "\\\\",
    "\\x62",
    "\\141",
    ".",
    "[ab]",
    "[^a]",
    "[^a\\n]",
    "[a-c]",
    "[]a]",
    "[a-]",
    "[^^]",
    "[A-a]",
    "[[:alpha:]]",
    "[[:^digit:]]",
    "[[:upper:]0]",
    "[a-z]{-}[b]",
    "[a]{+}[01]",
    "[\\x80-\\xff]",
    "{letter}",
    "{word}",
    "(?i:ab)",
    "(?-i:a)",
    "(?s:.)",
    "\" \"",
    "-",
    "\\/",
];
const OCAML_ATOMS: &[&str] = &[
    "'a'",
    "'a'",
    "'b'",
    "'b'",
    "'c'",
    "'0'",
    "\"ab\"",
    "\"\"",
    "\"\\\"\"",
    "'\\n'",
    "'\\\\'",
    "'\\098'",
    "_",
    "['a' 'b']",
    "[^ 'a']",
    "[^ 'a' '\\n']",
    "['a'-'c']",
    "[']' '^' '-']",
    "(letter # 'b')",
    "['\\128'-'\\255']",
    "letter",
    "word",
    "' '",
    "'/'",
];

fn pattern(random: &mut Rng, language: Language, depth: usize) -> String {
    let is_flex = language == Language::C;
    if depth == 0 {
        return (*random.choice(if is_flex { FLEX_ATOMS } else { OCAML_ATOMS }).unwrap())
            .to_owned();
    }
    let [one, two] = [0, 1].map(|_| {
        let depth = random.usize(..depth);
        pattern(random, language, depth)
    });
    let repeats: &[&str] =
        if is_flex { &["*", "+", "?", "{2}", "{1,3}", "{2,}", "{0,2}"] } else { &["*", "+", "?"] };
    match random.usize(..7) {
        0 => format!("({one}|{two})"),
        1 => format!("{one}|{two}"),
        2 => format!("({one}){}", random.choice(repeats).unwrap()),
        3 => format!("{one}{}", random.choice(&repeats[..3]).unwrap()),
        _ => format!("{one}{}{two}", if is_flex { "" } else { " " }),
    }
}

fn flex_lexer(random: &mut Rng) -> String {
    let modes = |kind: &str, rest: usize| {
        format!(
            "%{kind}{}\n",
            (0..MODES)
                .filter(|it| it % 4 / 3 == rest)
                .map(|it| format!(" M{it}"))
                .collect::<String>()
        )
    };
    let mut text = format!(
        "%{{\n#include <string.h>\n#include \"old.h\"\nstatic int depth;\n%}}\n%option noyywrap stack{}\n{}{}word {{letter}}+|1\nletter [a-c]\n%%\n",
        if random.bool() { " case-insensitive" } else { "" },
        modes("x", 0),
        modes("s", 1)
    );
    text += "<*>\\x01. BEGIN(yytext[1] - 'A' + 1);\nc+0 { yylval.n = -yyleng; return N; }\n";
    let mut number = 0;
    for mode in 0..MODES {
        let is_scope = random.bool();
        text.extend(is_scope.then(|| format!("<M{mode}>{{\n")));
        for _ in 0..random.usize(3..7) {
            number += 1;
            let give = format!("yylval.n = {number}00 + yyleng; return N;");
            let action = match random.usize(..14) {
                0 => "/* skip */".to_owned(),
                1 => "{ yylval.s = strdup(yytext + 1);\n  return T; }".to_owned(),
                2 => format!("{{ BEGIN M{}; {give} }}", random.usize(..MODES)),
                3 => format!("depth++; yy_push_state(M{}); {give}", random.usize(..MODES)),
                4 => format!("{{ if (depth > 0) {{ depth--; yy_pop_state(); }} else {{ {give} }} }}"),
                5 => "if (yyleng > 1) ECHO; else if (*yytext == '-' || *yytext == '/') return yytext[0];".to_owned(),
                6 => format!("|\n{}b0 {{ {give} }}", if is_scope { String::new() } else { format!("<M{mode}>") }),
                _ => format!("{{ {give} }}"),
            };
            let prefix = if is_scope {
                "  ".to_owned()
            } else {
                format!("<M{mode},M{}>", (mode + 1) % MODES)
            };
            let anchor = if random.usize(..12) == 0 { "^" } else { "" };
            text += &format!("{prefix}{anchor}{} {action}\n", pattern(random, Language::C, 3));
        }
        text.extend(is_scope.then_some("}\n"));
        text.extend((mode % 3 == 0).then(|| {
            format!("<M{mode}><<EOF>> {{ BEGIN(INITIAL); yylval.n = {mode}; return N; }}\n")
        }));
    }
    text
}

fn ocamllex_lexer(random: &mut Rng) -> String {
    let choices: String =
        (1..MODES).map(|mode| format!("if !mode = {mode} then m{mode} lexbuf else ")).collect();
    let mut text = format!(
        "{{ open Old\nlet mode = ref 0 }}\nlet letter = ['a'-'c']\nlet word = letter+ | '1'\n\
         rule token = parse '\\001' (_ as c) {{ mode := Char.code c - 65; token lexbuf }} | \"\" {{ {choices}m0 lexbuf }}\n\
         and nested = parse ']' {{ () }} | '^' {{ nested lexbuf; nested lexbuf }} | eof {{ () }} | _ {{ nested lexbuf }}\n"
    );
    let mut number = 0;
    for mode in 0..MODES {
        text += &format!("and m{mode} = parse\n");
        for _ in 0..random.usize(3..7) {
            number += 1;
            let (own, give) = (
                pattern(random, Language::Ocaml, 3),
                format!("N ({number}00 + String.length (Lexing.lexeme lexbuf))"),
            );
            text += &match random.usize(..14) {
                0 => format!("| 'b' ({own}) {{ token lexbuf }}\n"),
                1 => format!("| {own} as s {{ ignore s; T (Lexing.lexeme lexbuf) }}\n"),
                2 => format!("| 'a' ((({own}) \"\" 'b'?) as s) _ {{ T s }}\n"),
                3 => "| ' '* (letter+ as s) '0'* ('1' | '-' as c) ' '* { if c = '1' then T s else N (Char.code c) }\n".to_owned(),
                4 => format!("| '0' (letter as c) | (_ as c) '1' ({own}) {{ N (Char.code c) }}\n"),
                5 => format!("| {own} {{ mode := {}; {give} }}\n", random.usize(..MODES)),
                6 => format!("| '^' {{ nested lexbuf; m{mode} lexbuf }}\n"),
 7 => format!("| '/' {{ m{} lexbuf }}\n", random.usize(..MODES)),
                _ => format!("| {own} {{ {give} }}\n"),
            };
        }
        text +=
            ["| eof { EOF } | _ { N 0 }\n", "| _ | eof { N 1 }\n", "| 'c'* { N 2 }\n"][mode % 3];
    }
    text
}

/// A program that prints the tokens of each text on one line. Byte 2 parts the texts.
fn main_text(language: Language, stem: &str, reset: &str) -> String {
    let module = stem[..1].to_uppercase() + &stem[1..];
    match language {
        Language::C => {
            let (number, text) = if stem == "old" { ("n", "s") } else { ("i64_value", "text") };
            format!(
                r#"#include "{stem}_lexer.c"
YYSTYPE yylval;
static char all[1 << 20];
int main(void) {{
  fread(all, 1, sizeof all - 1, stdin);
  for (char *text = strtok(all, "\2"); text; text = strtok(NULL, "\2"), putchar(2)) {{
    YY_BUFFER_STATE buffer = yy_scan_string(text);
    {reset}
    for (int count = 0, token; count < {MOST_TOKENS} && (token = yylex()); count++)
      if (token == N) printf("<%d>", (int) yylval.{number}); else if (token == T) printf("<%s>", yylval.{text}); else printf("<%c>", token);
    yy_delete_buffer(buffer);
  }}
}}"#
            )
        }
        Language::Ocaml => {
            let signs = if stem == "old" { "" } else { "| MINUS -> \"-\" | SLASH -> \"/\"" };
            format!(
                "open {module}\nlet () = set_binary_mode_in stdin true
let rec run lexbuf count = if count < {MOST_TOKENS} then match {module}_lexer.token lexbuf with
  | EOF -> ()
  | token -> print_string (\"<\" ^ (match token with N n -> string_of_int n | T s -> s {signs} | _ -> \"\") ^ \">\"); run lexbuf (count + 1)
let () = really_input_string stdin (in_channel_length (open_in_bin \"input\")) |> String.split_on_char '\\002'
  |> List.iter (fun text -> {reset}; run (Lexing.from_string text) 0; print_char '\\002')"
            )
        }
        Language::Rust => format!(
            "mod new;\nmod new_lexer;\nmod new_support;\nuse new::Token::*;\nfn main() {{
    for text in std::fs::read(\"input\").unwrap().split(|&byte| byte == 2) {{
        let (mut lexer, mut state) = (new_lexer::Lexer::new(text), Default::default());
        for token in std::iter::from_fn(|| lexer.token(&mut state).unwrap()).take({MOST_TOKENS}) {{
            match token {{ N(n) => print!(\"<{{n}}>\"), T(s) => print!(\"<{{s}}>\"), {reset} }}
        }}
        print!(\"\\x02\");
    }}\n}}"
        ),
    }
}

fn build(scratch: &Scratch, language: Language, stem: &str, reset: &str) {
    let main = format!("{stem}_{}", language.name());
    scratch.write(format!("{main}.{}", language.extension()), main_text(language, stem, reset));
    let support =
        |name: &str| Some(format!("{stem}_support.{name}")).filter(|it| scratch.exists(it));
    match language {
        Language::C => {
            scratch
                .tool("bison", ["-d", "-o", &format!("{stem}.c"), &format!("{stem}.y")])
                .succeeds();
            scratch
                .tool("flex", ["-o", &format!("{stem}_lexer.c"), &format!("{stem}_lexer.l")])
                .succeeds();
            scratch
                .tool("cc", ["-fsigned-char", &format!("{main}.c"), "-o", &main])
                .args(support("c"))
                .succeeds();
        }
        Language::Ocaml => {
            scratch.tool("ocamlyacc", [format!("{stem}.mly")]).succeeds();
            scratch.tool("ocamllex", [format!("{stem}_lexer.mll")]).succeeds();
            let files = [".mli", ".ml", "_lexer.ml", "_ocaml.ml"].map(|end| format!("{stem}{end}"));
            scratch.tool("ocamlc", support("ml")).args(files).args(["-o", &main]).succeeds();
        }
        Language::Rust => {
            language.generate(scratch, stem).unwrap();
            language
                .compile(scratch, &main, &super::logos_flags())
                .unwrap_or_else(|fault| panic!("{fault}"));
        }
    }
}

fn compare(from: Language, seed: u64) {
    let (scratch, mut random) = (Scratch::new(), Rng::with_seed(seed));
    let (lexer, text, grammar, reset) = match from {
        Language::C => (
            "old_lexer.l",
            flex_lexer(&mut random),
            "%union { int n; char *s; }\n%token <n> N <s> T\n%%\ns: N T '-' '/' ;",
            "BEGIN(INITIAL); depth = 0;",
        ),
        _ => (
            "old_lexer.mll",
            ocamllex_lexer(&mut random),
            "%token <int> N\n%token <string> T\n%token EOF\n%start s\n%type <unit> s\n%%\ns: N T EOF { () }",
            "Old_lexer.mode := 0",
        ),
    };
    let texts = (0..TEXTS).map(|index| {
        let own = (0..random.usize(..14)).map(|_| *random.choice(ALPHABET).unwrap());
        [1, b'A' + (index % MODES) as u8].into_iter().chain(own).collect()
    });
    let texts: Vec<Vec<u8>> = texts.collect();
    let input = texts.join(&2);
    scratch.write(lexer, &text).write(from.grammar("old"), grammar).write("input", &input);
    build(&scratch, from, "old", reset);
    let run = |main: String| scratch.program(&main).stdin(&input).succeeds().stdout;
    let wanted = run(format!("old_{}", from.name()));
    assert_eq!(wanted.matches('\x02').count(), TEXTS);

    for to in Language::ALL.into_iter().filter(|&to| to != from) {
        let ported = Ported::new(&scratch, &from.grammar("old"), to, "new", &["--lexer", lexer]);
        assert_eq!(ported.tasks("lexer"), [""; 0], "seed {seed}, {to:?}:\n{text}");
        let reset = match (to, from) {
            (Language::C, _) => "new_state.mode = 0;",
            (Language::Ocaml, _) => "New_support.(state.start_condition <- 0; state.depth <- 0)",
            (_, Language::C) => "MINUS => print!(\"<->\"), SLASH => print!(\"</>\")",
            _ => "#[allow(unreachable_patterns)] _ => {}",
        };
        build(&scratch, to, "new", reset);
        let found = run(format!("new_{}", to.name()));
        assert_eq!(found.matches('\x02').count(), TEXTS);
        let faults = wanted
            .split('\x02')
            .zip(found.split('\x02'))
            .zip(&texts)
            .filter(|(pair, _)| pair.0 != pair.1);
        let mut faults: Vec<String> = faults
            .map(|(pair, text)| {
                format!("seed {seed}, {to:?}, \"{}\": {pair:?}", text.escape_ascii())
            })
            .collect();
        faults.splice(..0, (!faults.is_empty()).then(|| text.clone()));
        assert_no_faults(faults);
    }
}

#[test]
fn random_flex_lexers_give_the_same_tokens() {
    let first = setting("YAKKA_SEED", 0);
    (first..first + setting("YAKKA_COUNT", 1)).for_each(|seed| compare(Language::C, seed));
}

#[test]
fn random_ocamllex_lexers_give_the_same_tokens() {
    let first = setting("YAKKA_SEED", 0);
    (first..first + setting("YAKKA_COUNT", 1)).for_each(|seed| compare(Language::Ocaml, seed));
}
