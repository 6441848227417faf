//! Translated actions give the values that the originals give, under the real compilers.

use super::{Language, Ported};
use crate::support::{Scratch, first_difference};

/// `$2` and `$3` are integers, and `$4` and `$5` floats. For each language, the actions that give
/// an integer, then those that give a float.
const ACTIONS: [[&[&str]; 2]; 3] = [
    [
        &[
            "$$ = $2 - ($3 - 1) * -$2 / 3 % 5;",
            "$$ = $2 / $3 + $2 % $3 - - -1;",
            "$$ = $2 & 6 | $3 ^ 1 << 2 == 4;",
            "$$ = ~$2 + !$3 + ($2 >> 1) + 010 + 0x1e + 'a' + +1;",
            "$$ = $2 < $3 == $4 >= $5;",
            "$$ = $2 > 0 || $3 > 0 && $4 < 0;",
            "$$ = $2 > 0 ? $3 > 0 ? 1 : 2 : $4 ? 3 : 4;",
            "$$ = $4 * 2.5 + (int) $5;",
            "$$ = ((1L << 40) + 3000000000 + $2) % 1000 > 500;",
            "$$ = 1; if ($2 < 0) { $$ = 2; if ($3 < 0) $$ = 3; }",
            "if ($3 < 0) YYERROR; $$ = $2 / $3;",
            "if ($2 < 0) YYABORT; else /* fine */ $$ = $<whole>3;",
        ],
        &[
            "$$ = $2 / $3;",
            "$$ = (double) $2 / $3 + 1 / 2 + .5 + 1e-3;",
            "$$ = -$4 - ($5 - $2) / ($4 * $5);",
            "$$ = pow(-$4, 2) + pow(2, pow($3, 2) / 9) + fmod($4, $5) * sqrt(fabs($5));",
            "$$ = ($2 > 0 ? 1 : 2.5) * ($4 < $5);",
        ],
    ],
    [
        &[
            "$2 - ($3 - 1) * - $2 / 3 mod 5",
            "$2 + $3 land 6 lor 1 lxor $2",
            "1 lsl 2 lsl 1 * 3 + $2 asr 1 + lnot $3 + 010 + 1_000",
            "(1 lsl 40 + $2) mod 1000",
            "((if $2 > 0 then 1 else 3) lsl 40) mod 1000 + (-2000000000 * 4) mod 999",
            "if not ($2 = $3) && $4 <> $5 || $2 > 0 then 1 else 2 + 3",
            "if $2 > 0 then if $3 > 0 then 1 else 2 else int_of_float $4 * 2",
            "if $3 < 0 then raise Parse_error else (* fine *) $2 / $3",
        ],
        &[
            "-. $4 ** 2. +. 2. ** 3. ** 0.5",
            "float $2 /. float_of_int $3 -. ($4 -. $5) *. -1.5",
            "mod_float $4 $5 +. sqrt (abs_float $5)",
        ],
    ],
    [
        &[
            "$2 - ($3 - 1) * -$2 / 3 % 5",
            "if $2 & 6 == 6 { !$3 } else if $4 < 0.0 { $2 >> 1 } else { 1 << 3 + 1 }",
            "$4 as i32 * 2 + i32::from($2 < $3) + 1_000i32",
            "if $3 < 0 { yy.error(); 0 } else { $2 / $3 }",
        ],
        &["-$4.powf(2.0) + f64::sqrt($5.abs())", "$2 as f64 / f64::from($3) + $4 % $5"],
    ],
];

const OPERANDS: [(i32, i32, f64, f64); 4] =
    [(7, 2, 1.5, 0.25), (-7, 2, -2.75, 2.0), (7, -3, 0.5, -4.5), (-1, -1, 3.0, 3.0)];

fn grammar(language: Language) -> String {
    let (head, whole, real) = match language {
        Language::C => (
            "%{\n#include <math.h>\nint yylex(void);\nvoid yyerror(const char *);\n%}\n%union { int whole; double real; }",
            "whole",
            "real",
        ),
        Language::Ocaml => ("", "int", "float"),
        Language::Rust => ("%language \"rust\"", "i32", "f64"),
    };
    let mut text = format!("{head}\n%token <{whole}> I\n%token <{real}> F\n%start whole real\n");
    text += &format!("%type <{whole}> whole\n%type <{real}> real\n%token");
    text.extend(cases(language).map(|(_, token, _)| format!(" {token}")));
    text += "\n%%\n";
    text.extend(
        cases(language)
            .map(|(start, token, action)| format!("{start}: {token} I I F F {{ {action} }} ;\n")),
    );
    text
}

/// Each action with its start symbol and the token that selects it.
fn cases(language: Language) -> impl Iterator<Item = (&'static str, String, &'static str)> {
    let lists = ["whole", "real"].into_iter().zip(ACTIONS[language as usize]);
    let all = lists.flat_map(|(start, actions)| actions.iter().map(move |&action| (start, action)));
    all.enumerate().map(|(index, (start, action))| (start, format!("CASE{index}"), action))
}

/// Runs every case of `from` in a parser for `to`.
fn run(scratch: &Scratch, from: Language, to: Language, stem: &str, members: [&str; 2]) -> String {
    let [whole, real] = members;
    let (head, tail) = match to {
        Language::C => (
            format!(
                "#pragma GCC diagnostic ignored \"-Wparentheses\"\n#include <stdio.h>\n#include \"{stem}.c\"\n\
                 static int at, first;\nstatic double operands[4];\n\
                 int yylex(void) {{ if (at++ == 0) return first; if (at > 5) return 0;\n\
                 if (at < 4) yylval.{whole} = (int) operands[at - 2]; else yylval.{real} = operands[at - 2];\n\
                 return at < 4 ? I : F; }}\nvoid yyerror(const char *m) {{ (void) m; }}\n\
                 #define RUN(start, token, a, b, x, y) {{ yyparse_##start##_t r; at = 0; first = token; \
                 operands[0] = a; operands[1] = b; operands[2] = x; operands[3] = y; r = yyparse_##start(); \
                 if (r.yystatus) puts(\"error\"); else printf(\"%.6f\\n\", start(r.yyvalue)); }}\n\
                 #define whole(value) (double) value.{whole}\n#define real(value) value.{real}\nint main(void) {{\n"
            ),
            "}\n",
        ),
        Language::Ocaml => (
            format!(
                "open G\nlet run parse to_float tokens =\n  let rest = ref tokens in\n\
                 let lexer _ = match !rest with [] -> {} | first :: more -> rest := more; first in\n\
                 try Printf.printf \"%.6f\\n\" (to_float (parse lexer (Lexing.from_string \"\")))\n\
                 with Parsing.Parse_error -> print_endline \"error\"\n",
                if from == to { "exit 2" } else { "EOF" }
            ),
            "",
        ),
        Language::Rust => (
            format!(
                "mod {stem};\nuse {stem}::Token::*;\nfn show(value: Option<f64>) {{ match value {{ \
                 Some(value) => println!(\"{{value:.6}}\"), None => println!(\"error\") }} }}\nfn main() {{\n"
            ),
            "}\n",
        ),
    };
    let calls = cases(from).flat_map(|(start, token, _)| {
        OPERANDS.map(|(a, b, x, y)| match to {
            Language::C => format!("RUN({start}, {token}, {a}, {b}, {x}, {y})\n"),
            Language::Ocaml => format!(
                "let () = run {}{start} {} [{token}; I ({a}); I ({b}); F ({x:?}); F ({y:?})]\n",
                if from == to { "" } else { "parse_" },
                if start == "whole" { "float" } else { "Fun.id" }
            ),
            Language::Rust => format!(
                "show({stem}::parse_{start}([{token}, I({a}), I({b}), F({x:?}), F({y:?})].map(|token| (token, 0..0))).ok().map(|value| value as f64));\n"
            ),
        })
    });
    let extension = ["c", "ml", "rs"][to as usize];
    scratch.write(format!("main.{extension}"), head + &calls.collect::<String>() + tail);
    to.generate(scratch, stem).unwrap();
    let others = ["g.mli", "g.ml"].map(str::to_owned);
    to.compile(scratch, "main", if to == Language::Ocaml { &others } else { &[] })
        .unwrap_or_else(|fault| panic!("{fault}"));
    scratch.program("main").succeeds().stdout
}

#[test]
fn translations_give_the_same_values_in_all_six_directions() {
    for from in Language::ALL {
        let original = Scratch::with(&from.grammar("g"), grammar(from));
        let wanted = run(&original, from, from, "g", ["whole", "real"]);
        assert_eq!(wanted.lines().count(), cases(from).count() * OPERANDS.len());
        for to in Language::ALL.into_iter().filter(|&to| to != from) {
            let (scratch, old) = (Scratch::new(), original.join(from.grammar("g")));
            let ported = Ported::new(&scratch, old.to_str().unwrap(), to, "g", &[]);
            assert_eq!(ported.tasks("hole"), [""; 0], "{from:?} to {to:?}");
            let whole = if from == Language::Ocaml { "i64_value" } else { "i32_value" };
            let difference =
                first_difference(&run(&scratch, from, to, "g", [whole, "f64_value"]), &wanted);
            assert_eq!(difference, None, "{from:?} to {to:?}:\n{}", ported.text);
        }
    }
}

#[test]
fn what_is_not_certain_becomes_a_hole() {
    let deep = format!("$$ = {}$1{};", "(".repeat(50_000), ")".repeat(50_000));
    let actions = [
        "$$ = $1 + count;",
        "$$ = f($1) / 2;",
        "$$ = $1 + 2147483647 * 2;",
        "if ($1) $$ = 1; else while ($2) ;",
        "static int n; $$ = n++;",
        "switch ($1) { case 1: $$ = 2; case 2: $$++; }",
        "switch ($1) { case 1: if ($2) break; $$ = 2; }",
        "do { if ($1) break; $$ = 2; } while (0);",
        "$$ = \"a\" == \"a\";",
        "char *p = \"ab\"; $$ = *(p + 1);",
        "int *p = &$1; $$ = *p;",
        "both.whole = 1; $$ = both.natural;",
        "$$ = NAME(a);",
        "goto out;",
        "return 1;",
        "$$ = yychar;",
        "$$ = $<wide>1;",
        "$$ = $1 / 0;",
        "$$ = 1 << 40;",
        "$$ = '\\377';",
        "$$ = $<whole>0;",
        "$$ = @1.first_line;",
        "$$ = sizeof $1;",
        "YYACCEPT;",
        "\n#if A\n$$ = 1;\n#endif\n",
        &deep,
    ];
    let rules: String = actions
        .iter()
        .enumerate()
        .map(|(index, action)| format!("| I U W \"{index}\" {{ {action} }}\n"))
        .collect();
    let text = format!(
        "%{{\n#define NAME(a) #a\nunion {{ int whole; unsigned natural; }} both;\n%}}\n%union {{ int whole; unsigned natural; long wide; }}\n\
         %token <whole> I <natural> U <wide> W\n%type <whole> e\n%%\ne: I\n{rules};"
    );
    for to in [Language::Ocaml, Language::Rust] {
        let ported = Ported::from_text("g.y", &text, to, &[]);
        assert_eq!(
            (ported.tasks("hole").len(), &ported.summary["translated"]),
            (actions.len(), &0.into()),
            "{}",
            ported.text
        );
    }
    let redefined = "%{ let ( + ) = max %}\n%token <int> I\n%start e\n%type <int> e\n%%\ne: I I { $1 + $2 } | I { $1 - 1 }";
    assert_eq!(
        Ported::from_text("g.mly", redefined, Language::Rust, &[]).tasks("hole"),
        ["`$1 + $2`"]
    );
}

#[test]
fn a_grammar_may_define_its_own_pow_or_parse_error() {
    let text = "%{\ndouble pow(), sqrt(double);\ndouble fmod(double, double);\n%}\n\
        %define api.value.type {double}\n%token N\n%%\n\
        e: N { $$ = sqrt($1); } | N N { $$ = fmod($1, $2); } | N N N { $$ = pow($1, $2); } ;\n%%\n";
    Ported::from_text("g.y", text, Language::Rust, &[]).has("{ f64::pow").has("{ $1 % $2 }");
    for own in ["(double a, double b)", "(a, b) double a, b;"] {
        let text = format!("{text}double pow{own} {{ return a; }}\n");
        Ported::from_text("g.y", &text, Language::Rust, &[]).has("{ pow($1, $2) }");
    }
    let text = "%{ exception Parse_error %}\n%token I\n%start e\n%type <int> e\n%%\n\
        e: I { raise Parse_error }";
    Ported::from_text("g.mly", text, Language::Rust, &[])
        .has("{ return Err(\"Parse_error\".into()); }");
}

#[test]
fn operands_in_rust_are_not_promoted() {
    let text = "%language \"rust\"\n%token <u8> B\n%token <i64> L\n%token <f64> D\n\
        %token <f32> F\n%token <bool> T\n%type <i32> e\n%type <f32> f\n%type <bool> b\n%%\n\
        s: e | f | b ;\ne: B { (!$1) as i32 } | B B { ($1 << 4) as i32 } ;\n\
        f: D { ($1 * 0.1) as f32 } | F { $1 * (0.5 + 0.1) } ;\n\
        b: L { $1 > 100000 * 100000 } | T T { !($1 & $2) } | B B B { $1 < 3 } ;";
    let ported = Ported::from_text("g.y", text, Language::C, &[]);
    assert_eq!(
        ported.tasks("hole"),
        ["`(!$1) as i32`", "`($1 << 4) as i32`", "`$1 > 100000 * 100000`", "`!($1 & $2)`"]
    );
    ported.has("(float) ($1 * 0.1);").has("$1 * (0.5f + 0.1f);");
}

#[test]
fn ocaml_cannot_round_to_32_bits() {
    let text = "%union { double d; float f; }\n%token <d> D <f> F\n%type <d> e\n%%\n\
        e: D { $$ = (float) $1; } | D D { $$ = $1 * 0.1f; } | F { $$ = $1 * 2; } ;";
    let ported = Ported::from_text("g.y", text, Language::Ocaml, &[]);
    assert_eq!(ported.tasks("hole"), ["`$$ = (float) $1;`", "`$$ = $1 * 0.1f;`"]);
    assert_eq!(Ported::from_text("g.y", text, Language::Rust, &[]).tasks("hole"), [""; 0]);
}

#[test]
fn constants_and_recovery_macros_are_translated() {
    let text = "%union { char *s; char c; bool b; }\n%type <s> s\n%type <c> c\n%type <b> b\n%%\n\
        all: s c b | error ';' { yyerrok; yyclearin; } | '!' { YYACCEPT; } ;\n\
        s: 's' { $$ = \"a\\\"??/\\n\"; } ; c: 'c' { $$ = '\\''; } ; b: 'b' { $$ = 1; } ;";
    let scratch = Scratch::with("g.y", text);
    let rust = Ported::new(&scratch, "g.y", Language::Rust, "rust", &[]);
    rust.has("{ yy.errok(); yy.clearin(); }").has("{ yy.accept(); }").has("{ true }");
    rust.has(r#"{ String::from("a\"??/\n") }"#).has(r"{ b'\'' }");
    let c = Ported::new(&scratch, "rust.y", Language::C, "c", &[]);
    c.has("{ yyerrok; yyclearin; }").has("{ YYACCEPT; }").has(r#"{ $$ = "a\"?\?/\n"; }"#);
    let ocaml = Ported::new(&scratch, "g.y", Language::Ocaml, "ocaml", &[]);
    assert_eq!(ocaml.tasks("hole"), ["`yyerrok; yyclearin;`", "`YYACCEPT;`"]);
}
