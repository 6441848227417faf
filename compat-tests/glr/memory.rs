//! Generated code draws no warning, and leaks nothing however a parse ends.

use super::{SANITIZERS, STRICT};
use crate::support::{Scratch, assert_no_faults, in_project, parallel_map};

const VARIANTS: [(&str, &str); 2] = [
    ("plain", ""),
    ("pure", "%define api.pure\n%define parse.trace\n%header\n%code top {\n#define PURE\n}\n"),
];

fn generate() -> Scratch {
    let scratch = Scratch::new();
    for (stem, directives) in VARIANTS {
        scratch.write("g.y", format!("{directives}{}", include_str!("grammars/counted.y")));
        scratch.yakka(["bison", "-Werror", "-o", &format!("{stem}.c"), "g.y"]).succeeds();
    }
    scratch
}

#[test]
fn every_allocation_may_fail() {
    let scratch = generate();
    let deep = format!("T{}x;", "(".repeat(300));
    let inputs = ["T(x);T(x)+x;m;m?;", "T((x)x;x;", "x+x+x;", "T(x)!;", "T(x+x+x", &deep];
    let faults = parallel_map(&VARIANTS, |(stem, _)| {
        scratch.tool("cc", SANITIZERS).args(["-o", stem, &format!("{stem}.c")]).succeeds();
        let printed = scratch.program(stem).args(inputs).succeeds().stdout;
        (printed != "0+ 0+ 1+ 1+ 1+ 2+ ").then(|| format!("{stem}: {printed}"))
    });
    assert_no_faults(faults.into_iter().flatten());
}

#[test]
fn the_skeleton_compiles_as_it_stands() {
    let flags = ["-fsyntax-only", "-Wall", "-Wextra", "-pedantic", "-Werror"];
    Scratch::new().tool("cc", flags).arg(in_project("targets/glr/parser.c")).succeeds();
}

#[test]
fn no_compiler_warns() {
    let scratch = generate();
    let least = "%glr-parser\n%{\nint yylex(void);\nvoid yyerror(const char *);\n%}\n%%\ns: ;\n";
    scratch.write("least.y", least).yakka(["bison", "-o", "least.c", "least.y"]).succeeds();
    let calls = [
        "cc -std=c89 -fsyntax-only -Wshadow -Wconversion -Wstrict-prototypes -Wmissing-prototypes",
        "cc -std=c2x -O2 -S",
        "clang -std=c99 -fsyntax-only -DYYDEBUG=1 -Wimplicit-fallthrough -Wconversion",
        "g++ -x c++ -std=c++98 -fsyntax-only",
        "clang++ -x c++ -std=c++20 -fsyntax-only",
    ];
    let faults = parallel_map(&calls, |call| {
        let (compiler, flags) = call.split_once(' ').unwrap();
        let files = ["plain.c", "pure.c", "least.c"];
        scratch.tool(compiler, flags.split(' ')).args(STRICT).args(files).checked().err()
    });
    assert_no_faults(faults.into_iter().flatten());
}
