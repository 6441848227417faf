//! The skeleton and the generated code draw no warning, in any standard, with or without exceptions.

use super::{STRICT, is_thorough};
use crate::support::{Scratch, assert_no_faults, in_project, parallel_map};

const MORE_WARNINGS: &str = "-Wundef -Wshadow -Wconversion -Wsign-conversion -Wold-style-cast \
                             -Wcast-align -Wnon-virtual-dtor -Weffc++";

/// Each compiler with its flags. Some warnings come only from the optimiser.
fn calls() -> Vec<String> {
    let usual = [
        "g++ -std=c++98 -fsyntax-only -DYYDEBUG=1",
        "g++ -std=c++20 -O2 -S -fno-exceptions",
        "clang++ -std=c++11 -fsyntax-only",
    ];
    let mut calls = usual.map(str::to_owned).to_vec();
    for compiler in ["g++", "clang++"].into_iter().filter(|_| is_thorough()) {
        for standard in ["98", "03", "11", "14", "17", "20"] {
            for flags in ["-O2 -S", "-fsyntax-only -fno-exceptions -DYYDEBUG=1"] {
                calls.push(format!("{compiler} -std=c++{standard} {flags}"));
            }
        }
    }
    calls
}

fn faults(scratch: &Scratch, calls: &[String], file: &str) -> Vec<String> {
    let faults = parallel_map(calls, |call| {
        let (compiler, flags) = call.split_once(' ').unwrap();
        let flags =
            STRICT.into_iter().chain(MORE_WARNINGS.split_whitespace()).chain(flags.split(' '));
        scratch.tool(compiler, flags).args(["-o", "/dev/null", file]).checked().err()
    });
    faults.into_iter().flatten().collect()
}

const VARIANT: &str = "%define api.value.type variant\n";
const CONSTRUCTOR: &str = "%define api.value.type variant\n%define api.token.constructor\n";

/// The type of values, and two parts of the declarations.
const KINDS: [(&str, &str, &str); 8] = [
    ("int", CONSTRUCTOR, "%locations %define parse.error verbose %define parse.lac full"),
    ("std::string", CONSTRUCTOR, "%define api.value.automove %define parse.assert %debug %header"),
    (
        "std::string",
        VARIANT,
        "%locations %define parse.error custom %printer { yyo << $$ << @$; } <*> %debug \
         %destructor { $$.clear(); } <*> %parse-param { int value } { const char *&state }",
    ),
    ("v", "%union { int v; }", "%destructor { YY_USE(@$); } <v> %token-table %token FAR 90000"),
    (
        "long",
        "%define api.value.type union",
        "%define parse.error detailed %define api.token.prefix {T_} %token U _(\"u\") \
         %code { static const char *_(const char *text) { return text; } }",
    ),
    ("int", CONSTRUCTOR, "%locations %recover { $$ = 0; } list %default-value { $$ = 1; } N"),
    (
        "v",
        "%union { int v; }",
        "/* yakka: --repair */ %define parse.error custom %on-error \"x\" %after N COMMA %delete",
    ),
    (
        "int",
        VARIANT,
        "%define api.token.raw %locations %define api.location.type {Place} %initial-action {} \
         %code requires { struct Place { Place() : begin(), end() {} std::string begin, end; }; \
         inline std::ostream &operator<<(std::ostream &out, const Place &) { return out; } }",
    ),
];

const RULES: &str = "%token <TYPE> N\n%token COMMA\n%nterm <TYPE> list\n%%
top: list { YY_USE($1); } | %empty;
list: N
    | list COMMA <TYPE>{ $$ = $1; } N { $$ = $3 + $4; break; }
    | list error { $$ = $1; yyerrok; yyclearin; };
";

/// All are compiled as one file, as in a unity build.
#[test]
fn every_kind_of_parser_compiles_without_a_warning() {
    let scratch = Scratch::new();
    let mut all = "#include <iostream>\n#include <string>\n".to_owned();
    let typed = KINDS.iter().map(|(tag, values, more)| {
        let lexer = match *values {
            CONSTRUCTOR => "parser::symbol_type yylex();",
            _ => "int yylex(void *, void * = YY_NULLPTR);",
        };
        (format!("{values}\n{more}\n{}", RULES.replace("TYPE", tag)), lexer)
    });
    let least = [VARIANT, ""].map(|values| (format!("{values}%%\ns: ;"), "int yylex(void *);"));
    for (index, (text, lexer)) in typed.chain(least).enumerate() {
        let space = format!("n{index}");
        let head = format!("%language \"c++\"\n%define api.namespace {{{space}}}\n");
        scratch.write("g.yy", format!("{head}%code {{ namespace {space} {{ {lexer} }} }}\n{text}"));
        scratch.yakka(["bison", "-o", &format!("{space}.cc"), "g.yy"]).succeeds();
        all += &format!("#include \"{space}.cc\"\n");
    }
    scratch.write("all.cc", all);
    assert_no_faults(faults(&scratch, &calls(), "all.cc"));
}

#[test]
fn glr_parsers_compile_without_a_warning() {
    let located = "%locations %define parse.error custom %parse-param { int value } %header \
                   %destructor { YY_USE(@$); } <v> %printer { yyo << $$ << value; } <v> \
                   %define api.token.prefix {T_} %token END 0 %rule %inline one <v>: N { $$ = @$.end.line; } ;";
    let reporter =
        "int yyreport_syntax_error(const yypcontext_t *, yy::parser &, int) { return 0; }";
    let rules = RULES.replace("TYPE", "v");
    let texts = [
        format!("%union {{ int v; }}\n{located}\n{rules}list: COMMA one ;\n%%\n{reporter}\n"),
        "%%\ns: ;\n".to_owned(),
    ];
    for text in &texts[..1 + usize::from(is_thorough())] {
        let head = "%glr-parser\n%code { int yylex(void *, void * = YY_NULLPTR); }\n";
        let scratch = Scratch::with("g.yy", format!("{head}{text}"));
        scratch.yakka(["bison", "-Lc++", "-o", "g.cc", "g.yy"]).succeeds();
        // That warning wants constructors in the engine's structs, which are C.
        let calls: Vec<_> = calls().iter().map(|call| format!("{call} -Wno-effc++")).collect();
        assert_no_faults(faults(&scratch, &calls, "g.cc"));
    }
}

#[test]
fn the_skeletons_compile_as_they_stand() {
    // The flags that are off are not defined.
    let compilers = &["g++", "clang++"][..1 + usize::from(is_thorough())];
    let calls: Vec<_> =
        compilers.iter().map(|it| format!("{it} -fsyntax-only -Wno-undef -Wno-effc++")).collect();
    for root in ["targets/cpp/parser.cc", "targets/glr/parser.cc"].map(in_project) {
        assert_no_faults(faults(&Scratch::new(), &calls, root.to_str().unwrap()));
    }
}
