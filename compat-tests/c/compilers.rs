//! Generated code draws no warning, in any standard of C or C++.

use super::ENGINES;
use super::variants::VARIANTS;
use crate::support::{Scratch, assert_no_faults, parallel_map};

const STRICT: [&str; 5] = ["-Wall", "-Wextra", "-pedantic", "-Werror", "-Wundef"];

const CALLS: [&str; 9] = [
    "cc -std=c89 -fsyntax-only -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes",
    "cc -std=c99 -fsyntax-only -DYYDEBUG=1 -DYYSTACK_USE_ALLOCA=1",
    // Some warnings come only from the optimiser.
    "cc -std=c2x -O2 -S",
    "clang -std=c89 -fsyntax-only -DYYDEBUG=1",
    "clang -std=c99 -fsyntax-only",
    "clang -std=c2x -fsyntax-only -Wimplicit-fallthrough -Wconversion",
    "g++ -x c++ -std=c++98 -fsyntax-only -DYYDEBUG=1",
    "g++ -x c++ -std=c++20 -fsyntax-only",
    "clang++ -x c++ -std=c++17 -fsyntax-only",
];

#[test]
fn every_variant_compiles_without_a_warning() {
    let scratch = Scratch::new();
    let mut stems: Vec<_> = VARIANTS.iter().flat_map(|it| it.generate(&scratch)).collect();
    // With nothing included, no action and no token.
    scratch.write("least.y", "%{\nint yylex(void);\nvoid yyerror(const char *);\n%}\n%%\ns: ;\n");
    for engine in ENGINES {
        let output = format!("least_{engine}.c");
        scratch.yakka(["bison", "--engine", engine, "-o", &output, "least.y"]).succeeds();
        stems.push(format!("least_{engine}"));
    }
    let faults = parallel_map(&CALLS, |call| {
        let (compiler, flags) = call.split_once(' ').unwrap();
        let files = stems.iter().map(|stem| format!("{stem}.c"));
        scratch.tool(compiler, flags.split(' ')).args(STRICT).args(files).checked().err()
    });
    assert_no_faults(faults.into_iter().flatten());
}

#[test]
fn values_with_constructors_survive_a_growing_stack() {
    let grammar = r#"
        %{
        #include <iostream>
        #include <string>
        #define YYSTYPE std::string
        int yylex();
        void yyerror(const char *message) { std::cout << message; }
        %}
        %%
        top: list { std::cout << $1.size() << $1.substr(0, 3); } ;
        list: { $$ = ""; } | 'x' list { $$ = $2 + $1; } ;
        %%
        int yylex() { static int n; yylval = std::to_string(n % 10); return n++ < 1000 ? 'x' : 0; }
        int main() { return yyparse(); }
    "#;
    let scratch = Scratch::with("g.y", grammar);
    scratch.yakka(["bison", "-o", "g.cc", "g.y"]).succeeds();
    scratch.tool("g++", ["-fsanitize=address", "-o", "g", "g.cc"]).args(STRICT).succeeds();
    assert_eq!(scratch.program("g").succeeds().stdout, "1000987");
}
