//! What a port does to the text: layout, names, types, table policy, and the summary.

use super::{Language, Ported};
use crate::support::{Scratch, assert_no_faults, parallel_map, setting};

/// Names that clash, old forms, and text that could end a comment in some language.
pub const AWKWARD: &str = r#"%{ /* a */ char *s = "*/ (* \" %%"; /* b */
// yakka: --no-such-flag
%} %union { struct { int a, b; } pair; char *name, letter; void (*hook)(int); long n[2]; }
%token<name>id PLUS EOF, NULL Self my-token a.b
%token END 0 "end of file" LE 300 _("<=") "+" <letter> 'x' <pair> P <hook> H <n> N
%type <pair> type
%precedence LOW
%left'+'"+"
%destructor { free($$); } <name>
%%
type[result]: id[first]'+'"+"{ /* */ f("*/ /* (* \"", '"'); }'x'"<="let{ $result = g($first); }
  | PLUS EOF NULL Self my-token a.b '\377' '"' "é?" "" <pair>{ $$.a = 1; } P H N %dprec 1 ;;
#line 7 "elsewhere: a|b"
  | _ %prec LOW { }
%token LATE;
let: %empty | let LATE parse_type ;
_: 'X' ; parse_type: ';' ;
%%
/* yakka: -D nonsense */ int f(); // */
"#;

#[test]
fn comments_order_and_layout_stay() {
    let old = "/* Sums. */\n\n%token NUM /* a number */\n%left '+'\n%%\n\
        // The whole.\nsum : sum '+' sum  { $$ = $1 + $3; /* add */ }\n    | NUM\n    | /* none */  { $$ = 0; }\n    ;\n";
    let ocaml = "/* Sums. */\n\n%token <int> NUM /* a number */\n%token PLUS EOF\n%left PLUS\n\
        %type <int> sum\n%start parse_sum\n%type <int> parse_sum\n%%\n\nparse_sum: sum EOF { $1 } ;\n\n\
        // The whole.\nsum : sum PLUS sum  { $1 + $3 } /* add */\n    | NUM { $1 }\n    | /* none */  { 0 }\n    ;\n";
    assert_eq!(Ported::from_text("g.y", old, Language::Ocaml, &[]).text, ocaml);
    let crlf = Ported::from_text("g.y", &old.replace('\n', "\r\n"), Language::Ocaml, &[]);
    assert_eq!(crlf.text, ocaml.replace('\n', "\r\n"));
    let bare = "/* Sums. */\n\n%language \"rust\"\n\n%token <i32> NUM /* a number */\n%token PLUS \"+\"\n%left \"+\"\n\
        %start sum\n%%\n// The whole.\nsum : sum \"+\" sum\n    | NUM\n    | /* none */\n    ;\n";
    assert_eq!(Ported::from_text("g.y", old, Language::Rust, &["--actions", "none"]).text, bare);
}

#[test]
fn ocamlyaccs_loose_punctuation_and_comments_are_put_right() {
    let old = "%token A; B (* one */ two *)\n%start s s\n%type <unit> s\n%%\ns:\n  | A; B { () } ; | t = () }\nt: %prec s { () }";
    let ported = Ported::from_text("g.mly", old, Language::C, &["--actions", "none"]);
    ported.has("%token A B /* one * / two */\n%start s\n%%\ns:\n    A B | t\nt: %prec error\n");
}

#[test]
fn awkward_grammars_compile_with_their_holes() {
    let scratch = Scratch::with("awkward.y", AWKWARD);
    let rust = Ported::new(&scratch, "awkward.y", Language::Rust, "rust", &[]);
    let names =
        rust.summary["tokens"].as_array().unwrap().iter().filter(|row| row["old"] != row["new"]);
    let names: Vec<_> = names.map(|row| row["new"].as_str().unwrap()).collect();
    let wanted = "(the iterator ends),ID,SELF,MY_TOKEN,A_B,CHAR_x,CHAR_PLUS";
    assert!(wanted.split(',').all(|name| names.contains(&name)), "{names:?}");
    rust.has("%token<String>")
        .has("<u8> CHAR_x \"x\"")
        .has("<Pair>{ let mut result: Pair = Default::default(); result.a = 1; result }");
    scratch.write("main.rs", "mod rust;\nmod rust_support;\nfn main() {}");
    Language::Rust.generate(&scratch, "rust").unwrap();
    Language::Rust.compile(&scratch, "main", &[]).unwrap_or_else(|fault| panic!("{fault}"));

    for flags in [&[][..], &["--actions", "none"]] {
        let ocaml = Ported::new(&scratch, "awkward.y", Language::Ocaml, "ocaml", flags);
        ocaml.has("TOKEN_EOF").has("let_: /* empty */ { () }").has("parse_type_2: type_ EOF");
        scratch.tool("ocamlyacc", ["ocaml.mly"]).succeeds();
        scratch.tool("ocamlc", ["-c", "ocaml_support.ml", "ocaml.mli", "ocaml.ml"]).succeeds();
    }
    Ported::new(&scratch, "awkward.y", Language::Ocaml, "ocaml", &[]);
    for old in ["ocaml.mly", "rust.y"] {
        Ported::new(&scratch, old, Language::C, "c", &[]).has("TOKEN_NULL");
        scratch.tool("bison", ["-y", "-o", "c.c", "c.y"]).succeeds();
        scratch.tool("cc", ["-Wall", "-Werror", "-fsyntax-only", "c.c"]).succeeds();
    }
}

#[test]
fn the_type_of_untagged_values_is_found() {
    for (head, wanted) in [
        ("", "i32"),
        ("%{\n#define YYSTYPE double /* all */\n%}", "f64"),
        ("%code requires { typedef unsigned long YYSTYPE; }", "u64"),
        ("%define api.value.type {const char *}", "String"),
        ("%define api.value.type {struct node *}", "Pointer<Node>"),
        ("%{\n#if A\n#define YYSTYPE long\n#else\n#define YYSTYPE int\n#endif\n%}", "Value"),
        ("%define api.value.type union\n%type <short> s N", "i16"),
        ("%language \"c++\"\n%define api.value.type variant\n%type <long> s N", "i64"),
    ] {
        let text = format!("{head}\n%token N\n%%\ns: '(' N {{ $$ = $2; }} ;");
        Ported::from_text("g.y", &text, Language::Rust, &[])
            .has(&format!("%token <{wanted}> N\n"))
            .has("{ $2 }");
    }
}

#[test]
fn the_table_tells_the_lexer_which_tokens_matter() {
    let text = "%language \"rust\"\n%define api.generics {'a}\n%token <&'a str> Word Spare\n%%\ns: Word '+' ;";
    let scratch = Scratch::with("g.y", text);
    let outcome = scratch.yakka(["port", "g.y", "--to", "ocaml", "-o", "g.mly"]).succeeds();
    let table =
        "  old   new\n  $end  EOF\n  '+'   PLUS\n  With string: Word\n  In no rule: Spare\n";
    assert!(outcome.stdout.contains(table), "{outcome}");
}

#[test]
fn ocamls_types_are_inferred_where_the_actions_show_them() {
    let text = "%token <int> I\n%token <Ast.t list> X\n%start s\n%type <unit> s\n%%\n\
        s: a b c d { () }\na: I { float $1 }\nb: I a { $2 > 0. }\nc: X { $1 }\nd: X { f $1 } | I I d { $3 }";
    let ported = Ported::from_text("g.mly", text, Language::Rust, &[]);
    ported
        .has("%type <f64> a\n%type <bool> b\n%type <Vec<Ast>> c\n%type <DType> d\n")
        .has("I I d { $3 }");
    assert_eq!(ported.signatures(), ["pub fn f(ast_list: Vec<Ast>) -> DType"]);
}

#[test]
fn a_mid_rule_action_keeps_its_rank_in_a_conflict() {
    let text = "%token A B\n%%\ns: t A | { f(); } A B | u A A | B { g(); } B ;\nt: B ; u: ;";
    let ported = Ported::from_text("g.y", text, Language::Ocaml, &[]);
    ported.has(";\n\ns_action: /* empty */ { f () } ;\n\ns: s_action A B");
    ported.has("B s_action_2 B { () } ;\n\ns_action_2: ");
}

#[test]
fn each_difference_of_policy_is_carried_and_needed() {
    let bison = "%token N\n%nonassoc '<'\n%%\ne: e '<' e | N ;";
    let ocaml = |head: &str, rules: &str| {
        format!(
            "%token A B C\n{head}\n%start s\n%type <unit> s\n%%\n{}",
            rules.replace(['|', ';'], "{()} |").replace("|\n", "\n")
        )
    };
    for (name, text, to, flag) in [
        ("g.y", bison.to_owned(), Language::Ocaml, "lr.nonassoc=strict"),
        ("g.y", "%left 'a'\n%left 'c'\n%%\ns: 'a' | 'c' t | ; t: 'c' s 'a' | 'c' ;".to_owned(), Language::Ocaml, "lr.resolution=bison"),
        ("g.mly", ocaml("%nonassoc B", "s: s B s | A ;\n"), Language::C, "lr.nonassoc=lax"),
        ("g.mly", ocaml("", "s: t B | A B dead ;\nt: A ;\ndead: C dead ;\n"), Language::Rust, "lr.keep-useless-rule=true"),
        ("g.mly", ocaml("%nonassoc B\n%left C", "s: t B | u B B | A B C ;\nt: A %prec B ;\nu: A %prec C ;\n"), Language::C, "lr.resolution=berkeley"),
        ("g.y", "%define lr.type ielr\n%%\ns: 'a' x 'a' | 'a' y 'b' | 'b' x 'b' | 'b' y 'a'; x: 'c'; y: 'c';".to_owned(), Language::Ocaml, "ielr"),
    ] {
        let scratch = Scratch::with(name, &text);
        let ported = Ported::new(&scratch, name, to, "new", &[]);
        ported.has(flag);
        let without = ported.text.replace(&format!("-D {flag}"), "").replace("--method ielr", "");
        scratch.write(to.grammar("new"), without);
        let outcome = scratch.yakka(["diff", name, &to.grammar("new")]).exits(1);
        assert!(outcome.stdout.contains("parse differently"), "{flag}: {outcome}");
    }
}

#[test]
fn random_grammars_parse_alike_in_each_dialect_that_they_pass_through() {
    let first = setting("YAKKA_SEED", 0);
    let seeds: Vec<u64> = (first..first + setting("YAKKA_COUNT", 30)).collect();
    let faults = parallel_map(&seeds, |&seed| {
        let text = random_grammar(seed);
        let scratch = Scratch::with("g.y", &text);
        let dialect = if seed % 2 == 0 { "bison" } else { "byacc" };
        let mode = ["translate", "tree", "none"][seed as usize % 3];
        let steps = Ported::attempt(
            &scratch,
            "g.y",
            Language::Ocaml,
            "g",
            &["--dialect", dialect, "--actions", mode],
        )
        .and_then(|_| Ported::attempt(&scratch, "g.mly", Language::Rust, "rust", &[]))
        .and_then(|_| Ported::attempt(&scratch, "rust.y", Language::C, "c", &[]))
        .and_then(|_| scratch.yakka(["diff", "g.y", "c.y", "--old-dialect", dialect]).checked());
        steps.err().map(|fault| format!("seed {seed}:\n{text}{fault}"))
    });
    assert_no_faults(faults.into_iter().flatten());
}

#[test]
fn precedence_that_ocaml_cannot_spell_is_restated() {
    let text = "%no-default-prec\n%token N\n%left '+'\n%precedence '!'\n%%\ne: e '+' e | e '!' e %prec '!' | N ;";
    Ported::from_text("g.y", text, Language::Ocaml, &[])
        .has("%right BANG")
        .has("e PLUS e %prec error");
}

#[test]
fn expect_is_counted_again() {
    let text = "%expect 2\n%%\ns: a 'x' | b 'x' | 'y' 'x' ; a: 'y'; b: 'y';";
    Ported::from_text("g.y", text, Language::Rust, &["--dialect", "byacc"])
        .has("%expect 1\n%expect-rr 1\n");
    let scratch = Scratch::with("g.y", text);
    Ported::new(&scratch, "g.y", Language::C, "new", &["--dialect", "byacc"])
        .has("/* %expect 2 */");
    scratch.tool("bison", ["new.y"]).succeeds();
}

#[test]
fn the_summary_lists_what_is_left_by_line() {
    let text = "%{ int depth, in_type; %}\n%parse-param {int *total}\n%union { int n; }\n%token <n> N\n%destructor { drop($$); } N\n%%\n\
        s: N t { int k = 1, j; while (k) j = k--; *total += $1; depth++; }\n | '/' { start_regex(); } N { in_type = verbose[0]; } ;\n\
        t: N { f($<n>0); BEGIN(INITIAL); } ;\n%%\nint yylex(void) { return in_type; }\n";
    let ported = Ported::from_text("g.y", text, Language::Rust, &[]);
    assert_eq!(
        ported.tasks("global"),
        ["`depth` is used by this action", "`verbose` is used by this action"]
    );
    let feedback = [
        "`start_regex();` runs before the next token is read",
        "`in_type` is used by yylex and by this action",
        "this action uses `BEGIN`",
    ];
    assert_eq!(ported.tasks("lexer-feedback"), feedback);
    assert_eq!(
        ported.tasks("destructor"),
        ["`%destructor { drop($$); } N`: implement Drop instead"]
    );
    assert!(ported.tasks("inherited")[0].starts_with("$<n>0 reads below the rule"));
    let tasks = ported.summary["tasks"].as_array().unwrap().iter();
    for task in tasks.filter(|task| task["kind"] == "hole") {
        let line = |text: &'_ str, field: &str| {
            text.lines().nth(task[field].as_u64().unwrap() as usize - 1).unwrap().to_owned()
        };
        let code = task["message"].as_str().unwrap().trim_matches('`');
        assert!(
            line(text, "old_line").contains(code) && line(&ported.text, "line").contains(code),
            "{task}"
        );
    }
}

#[test]
fn recovery_directives_are_carried_over() {
    let text = "/* yakka: --repair */\n%define parse.repair.budget 500\n%union { int n; }\n%token <n> num \"number\"\n%type <n> for\n\
        %recover { $$ = -1; } for\n%default-value { $$ = 7; } num\n\
        %on-error \"missing ')'\" %item for: '(' for . ')' %insert ')'\n%%\n\
        all: for ';' ;\nfor: num | '(' for ')' { $$ = $2; } ;";
    for actions in ["translate", "tree", "none"] {
        let scratch = Scratch::with("g.y", text);
        let ocaml = Ported::new(&scratch, "g.y", Language::Ocaml, "ocaml", &["--actions", actions]);
        ocaml
            .has("--repair -D parse.repair.budget=500")
            .has("%item for_: LPAREN for_ . RPAREN %insert RPAREN");
        let rust = Ported::new(&scratch, "ocaml.mly", Language::Rust, "rust", &[]);
        if actions == "translate" {
            rust.has("%recover { -1 } for_\n%default-value { 7 } NUM").has("NUM \"number\"");
        }
    }
}

/// Small grammars over `a`, `b` and `c`, full of conflicts.
fn random_grammar(seed: u64) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let rule = |lhs: &str, random: &mut fastrand::Rng| {
        let rhs = (0..random.usize(..4)).map(|_| {
            random
                .choice(["'a' ", "'b' ", "'c' ", "s ", "t ", "s ", "t ", "{} ", "error "])
                .unwrap()
        });
        format!("{lhs}: {};\n", rhs.collect::<String>())
    };
    let mut lines = ["%left 'a'\n", "%right 'b'\n", "%nonassoc 'c'\n"].map(str::to_owned).to_vec();
    lines.push("%start s\n%%\ns: 'a' ; t: 'b' ;\n".to_owned());
    lines.extend(["s", "s", "s", "t", "t"].map(|lhs| rule(lhs, &mut random)));
    lines.concat()
}
