//! The skeleton compiles as it stands, and so does what any two settings make of it.

use super::combinations::{PLACES, covering};
use crate::support::{Scratch, assert_no_faults, in_project, parallel_map};

const STRICT: [&str; 5] = ["-Wall", "-Wextra", "-pedantic", "-Werror", "-Wshadow"];

#[test]
fn the_skeleton_is_a_parser_as_it_stands() {
    let main = "#include <stdio.h>\nint yyparse(void);\nextern int yylval;\n\
                int yylex(void) { static int n; yylval = n; return ++n == 2 ? '+' : n < 5 ? 258 : 0; }\n\
                void yyerror(const char *message) { puts(message); }\n\
                int main(void) { return yyparse(); }\n";
    let (scratch, root) = (Scratch::with("main.c", main), in_project("targets/c/parser.c"));
    scratch.tool("cc", ["-std=c89", "-Wconversion", "main.c"]).args(STRICT).arg(&root).succeeds();
    let printed = scratch.program("a.out").succeeds().stdout;
    assert_eq!(printed, "syntax error, unexpected NUMBER, expecting end of file or '+'\n");
    for compiler in ["clang -std=c89", "g++ -x c++ -std=c++98"] {
        let (compiler, flags) = compiler.split_once(' ').unwrap();
        scratch
            .tool(compiler, flags.split(' '))
            .arg("-fsyntax-only")
            .args(STRICT)
            .arg(&root)
            .succeeds();
    }
}

#[test]
fn every_pair_of_settings_compiles() {
    let scratch = Scratch::new();
    let combinations: Vec<_> =
        ["bison", "byacc"].into_iter().flat_map(covering).enumerate().collect();
    let faults = parallel_map(&combinations, |(index, combination)| {
        let generator = scratch.yakka([combination.face]);
        combination.generate(&scratch, &format!("g{index}"), generator).err()
    });
    assert_no_faults(faults.into_iter().flatten());

    let files: Vec<_> = (0..combinations.len()).map(|index| format!("g{index}.c")).collect();
    for file in &files {
        let text = scratch.read(file);
        let is_ours = |line: &&str| !["at_", "{", "int number"].iter().any(|it| line.contains(it));
        let untidy =
            text.lines().filter(is_ours).find(|line| line.ends_with(' ') || line.contains('\t'));
        assert_eq!(untidy, None, "in {file}");
    }
    let calls = ["cc -std=c89 -DANY= -DYYDEBUG=0", "g++ -x c++ -DANY=... -DYYDEBUG=1"];
    let faults = parallel_map(&calls, |call| {
        let (compiler, flags) = call.split_once(' ').unwrap();
        let compile = scratch.tool(compiler, flags.split(' ')).args(["-fsyntax-only", "-Wundef"]);
        let places = PLACES.map(|place| format!("-D{place}="));
        compile.args(STRICT).args(places).args(&files).checked().err()
    });
    assert_no_faults(faults.into_iter().flatten());
}
