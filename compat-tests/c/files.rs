//! Headers, prefixes and line directives.

use crate::support::Scratch;

const STRICT: [&str; 4] = ["-Wall", "-Wextra", "-pedantic", "-Werror"];

fn counting_grammar(name: &str, directives: &str, member: &str) -> String {
    format!(
        "{directives}\n%union {{ {member} value; }}\n%token <value> {name}_ITEM\n%type <value> list\n\
         %{{\nint yylex(void);\nvoid yyerror(const char *);\nint {name}_total;\n%}}\n\
         %%\ntop: list {{ {name}_total = (int) $1; }};\n\
         list: {name}_ITEM | list {name}_ITEM {{ $$ = $1 + $2; }};\n%%\n\
         int yylex(void) {{ static int left = 4; yylval.value = 5 / ({member}) 2; return left-- ? {name}_ITEM : 0; }}\n\
         void yyerror(const char *message) {{ (void) message; }}\n"
    )
}

#[test]
fn parsers_and_their_headers_share_a_program() {
    let scratch = Scratch::new();
    let parsers = [
        ("one", "bison", "%define api.prefix {one_}\n%locations\n%debug", "int"),
        (
            "two",
            "yacc",
            "%define api.prefix {two_}\n%locations\n%define api.push-pull both",
            "double",
        ),
        ("three", "byacc -t -p three_", "", "long"),
    ];
    let mut main = String::from("#include <stdio.h>\n");
    for (name, call, directives, member) in parsers {
        scratch.write(format!("{name}.y"), counting_grammar(name, directives, member));
        let files = ["-d".into(), format!("-o{name}.c"), format!("{name}.y")];
        scratch.yakka(call.split(' ')).args(files).succeeds();
        main +=
            &format!("#include \"{name}.h\"\n#include \"{name}.h\"\nextern int {name}_total;\n");
    }
    main += "int three_parse(void);\nint main(void) {\n  ONE_STYPE one = one_lval; TWO_LTYPE two = two_lloc;\n  \
             if (one_parse() || two_parse() || three_parse()) return 1;\n  \
             printf(\"%d %d %d %d %d\", one_total, two_total, three_total, one.value, two.first_line);\n  \
             return ONE_EOF + TWO_EOF + one_debug;\n}\n";
    scratch.write("main.c", main);
    scratch
        .tool("cc", ["-fno-common", "main.c", "one.c", "two.c", "three.c"])
        .args(STRICT)
        .succeeds();
    assert_eq!(scratch.program("a.out").succeeds().stdout, "8 10 8 0 1");
}

#[test]
fn line_directives_hold_for_any_file_name() {
    let grammar = "%{\n#include <stdio.h>\n#define HERE printf(\"%s:%d\\n\", __FILE__, __LINE__)\n\
                   int yylex(void) { return 0; }\nvoid yyerror(const char *text) { puts(text); }\n\
                   #define ENDS_IN_A_BACKSLASH \\\n%}\n%initial-action { HERE; }\n%destructor { HERE; } s\n\
                   %%\ns: {\nHERE; };\n%%\nint main(void) { HERE; return yyparse(); }";
    for stem in ["plain", "a \"b\" \\c'", "??= ??", "é\tx\ny", "star*/*"] {
        let (input, output) = (format!("{stem}.y"), format!("{stem}.c"));
        let scratch = Scratch::with(&input, grammar);
        scratch.yakka(["bison", "-d", "-o", &output, &input]).succeeds();
        scratch.tool("cc", ["-std=c99", &output]).args(STRICT).succeeds();
        let wanted: String = [14, 8, 12, 9].map(|line| format!("{input}:{line}\n")).concat();
        assert_eq!(scratch.program("a.out").succeeds().stdout, wanted);
    }
}

#[test]
fn line_directives_lead_back_to_the_generated_file() {
    let scratch = Scratch::with("g.y", counting_grammar("g", "%code requires { }", "int"));
    scratch.yakka(["bison", "-d", "-o", "g.c", "g.y"]).succeeds();
    for file in ["g.c", "g.h"] {
        let text = scratch.read(file);
        let returns =
            text.lines().zip(2..).filter(|(line, _)| line.ends_with(&format!(" \"{file}\"")));
        let returns: Vec<_> = returns.filter(|(line, _)| line.starts_with("#line")).collect();
        assert_eq!(returns.len(), text.matches(" \"g.y\"").count());
        assert!(!returns.is_empty());
        returns
            .iter()
            .for_each(|(line, next)| assert_eq!(*line, format!("#line {next} \"{file}\"")));
    }
    scratch.yakka(["bison", "-l", "-d", "-o", "g.c", "g.y"]).succeeds();
    assert!(!(scratch.read("g.c") + &scratch.read("g.h")).contains("#line"));
}

#[test]
fn the_names_of_the_standard_library_are_free_for_tokens() {
    let grammar = "%{\nint yylex(void);\nvoid yyerror(const char *);\n%}\n%error-verbose\n\
                   %token div abs exit index EOF FILE state value top\n%%\ns: div abs exit index EOF FILE;\n";
    let scratch = Scratch::with("g.y", grammar);
    scratch.yakka(["yacc", "g.y"]).succeeds();
    scratch.tool("cc", ["-fno-builtin", "-fsyntax-only", "y.tab.c"]).args(STRICT).succeeds();
}

#[test]
fn parameters_are_named_in_any_declarator() {
    let grammar = "%param { void (*notify)(int level, int code) } { int table[2][3] // sizes\n }\n\
                   %parse-param { const char *const unused __attribute__ ((unused)) }\n\
                   %code {\nint yylex(void (*)(int, int), int [2][3]);\n\
                   void yyerror(void (*)(int, int), int [2][3], const char *, const char *);\n}\n\
                   %%\ns: { notify(table[0][0], 1); };\n";
    let scratch = Scratch::with("g.y", grammar);
    scratch.yakka(["bison", "g.y"]).succeeds();
    scratch.tool("cc", ["-std=c89", "-fsyntax-only", "g.tab.c"]).args(STRICT).succeeds();
}
