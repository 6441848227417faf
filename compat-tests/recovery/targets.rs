//! Builds subjects in each language, all in one program, and has them log their parses.
//!
//! A program reads lines of a subject's index and token numbers. For each it prints `reduce` and
//! `fallback` for each action, `error` for each report, and `value` or `rejected`. C and Rust keep
//! values on the heap, and fail if one is leaked or freed twice.

use super::subject::{DEFAULT_VALUE, FALLBACK_VALUE, Spelling, Subject};
use crate::differential::model::Token;
use crate::support::Scratch;

/// Parses the inputs of all subjects, in order.
fn run(scratch: &Scratch, subjects: &[Subject]) -> String {
    let lines = subjects.iter().enumerate().flat_map(|(index, subject)| {
        subject.inputs.iter().map(move |input| {
            input.iter().fold(index.to_string(), |line, it| format!("{line} {it}")) + "\n"
        })
    });
    scratch.program("main").stdin(lines.collect::<String>()).succeeds().stdout
}

fn list(positions: Vec<usize>, spell: impl Fn(usize) -> String) -> String {
    positions.into_iter().map(spell).collect()
}

fn is_valued(subject: &Subject, token: usize) -> bool {
    subject.grammar.tokens[token] == Token::Valued
}

pub fn c(subjects: &[Subject]) -> String {
    let scratch = Scratch::with("log.h", include_str!("log.h"));
    let action = |id, values| {
        format!(
            "{{ long v = reduce ({id}); {}$$ = box (v); }}",
            list(values, |at| format!("v = fold (v, ${at}); "))
        )
    };
    let spelling = Spelling {
        tag: "<n>",
        action: &action,
        default_value: format!("{{ $$ = box ({DEFAULT_VALUE}); }}"),
        fallback: format!("{{ puts (\"fallback\"); $$ = box ({FALLBACK_VALUE}); }}"),
    };
    let mut main = "#include \"log.h\"\nint *input, length, next;\nlong result;\n".to_owned();
    let (mut cases, mut files) = (String::new(), vec!["main.c".to_owned()]);
    for (index, subject) in subjects.iter().enumerate() {
        let mode = ["pull", "both"][index % 2];
        let declarations = format!(
            "%{{\n#include \"log.h\"\n%}}\n%union {{ long *n; }}\n%start n0\n%locations\n%define api.prefix {{p{index}}}\n\
             %define api.pure full\n%define api.push-pull {mode}\n%define parse.error custom\n\
             %destructor {{ result = *$$; free ($$); }} n0\n%destructor {{ free ($$); }} <n>\n\
             %code {{ static int yylex (YYSTYPE *, YYLTYPE *); static void yyerror (YYLTYPE *, const char *); }}\n"
        );
        let tokens = subject.grammar.real_tokens().map(|token| {
            let value = if is_valued(subject, token) { "value->n = box (next); " } else { "" };
            format!("  case {token}: {value}return T{token};\n")
        });
        let epilogue = include_str!("epilogue.c").replace("TOKENS\n", &tokens.collect::<String>());
        scratch.write(
            format!("p{index}.y"),
            subject.text(&spelling, &declarations) + "%%\n" + &epilogue,
        );
        scratch.yakka(["-o", &format!("p{index}.c"), &format!("p{index}.y")]).succeeds();
        main += &format!("int p{index}parse (void);\n");
        cases += &format!("p{index}parse, ");
        files.push(format!("p{index}.c"));
    }
    scratch.write(
        "main.c",
        format!(
            "{main}static int (*const parsers[]) (void) = {{ {cases} }};\n{}",
            include_str!("main.c")
        ),
    );
    let flags =
        "-Wall -Wextra -Werror -fsanitize=address,undefined -fno-sanitize-recover=all -o main";
    scratch.tool("gcc", flags.split(' ')).args(files).succeeds();
    run(&scratch, subjects)
}

pub fn ocaml(subjects: &[Subject]) -> String {
    let scratch = Scratch::with("log.ml", include_str!("log.ml"));
    let action =
        |id, values| format!("{{ Log.reduce {id} [{}] }}", list(values, |at| format!("${at}; ")));
    let spelling = Spelling {
        tag: "<int>",
        action: &action,
        default_value: format!("{{ {DEFAULT_VALUE} }}"),
        fallback: format!("{{ print_endline \"fallback\"; {FALLBACK_VALUE} }}"),
    };
    let (mut main, mut files) = ("let () = Log.main [|\n".to_owned(), vec!["log.ml".to_owned()]);
    for (index, subject) in subjects.iter().enumerate() {
        let text = subject.text(&spelling, "%token EOF\n%start top\n%type <int> top\n")
            + "top: n0 EOF { $1 };\n";
        scratch.write(format!("p{index}.mly"), text).yakka([format!("p{index}.mly")]).succeeds();
        let tokens = subject.grammar.real_tokens().map(|token| {
            format!(
                "| {token} -> T{token}{} ",
                if is_valued(subject, token) { " value" } else { "" }
            )
        });
        main += &format!(
            "  P{index}.(Recovering.top (fun e -> Log.error e.start e.message e.expected)\n    \
             (Log.lexer (fun value -> function {}| _ -> EOF)));\n",
            tokens.collect::<String>()
        );
        files.extend([format!("p{index}.mli"), format!("p{index}.ml")]);
    }
    scratch.write("main.ml", main + "|]\n");
    scratch.tool("ocamlc", ["-w", "-40", "-o", "main"]).args(files).arg("main.ml").succeeds();
    run(&scratch, subjects)
}

pub fn rust(subjects: &[Subject]) -> String {
    let scratch = Scratch::new();
    let action = |id, values| {
        format!("{{ crate::reduce({id}, vec![{}]) }}", list(values, |at| format!("${at}, ")))
    };
    let spelling = Spelling {
        tag: "<crate::Counted>",
        action: &action,
        default_value: format!("{{ crate::Counted::new({DEFAULT_VALUE}) }}"),
        fallback: format!("{{ println!(\"fallback\"); crate::Counted::new({FALLBACK_VALUE}) }}"),
    };
    let (mut modules, mut parsers) = (String::new(), String::new());
    for (index, subject) in subjects.iter().enumerate() {
        scratch.write(format!("p{index}.y"), subject.text(&spelling, "%start n0\n"));
        scratch.yakka(["-o", &format!("p{index}.rs"), &format!("p{index}.y")]).succeeds();
        let tokens = subject.grammar.real_tokens().map(|token| {
            let value = if is_valued(subject, token) { "(Counted::new(_value))" } else { "" };
            format!("{token} => p{index}::Token::T{token}{value}, ")
        });
        modules += &format!("mod p{index};\n");
        parsers += &format!(
            "    parser!(p{index}, {}, |token, _value| match token {{ {}_ => unreachable!() }}),\n",
            index % 2 == 1,
            tokens.collect::<String>()
        );
    }
    scratch.write(
        "main.rs",
        format!(
            "{modules}{}\nconst PARSERS: &[fn(&[usize])] = &[\n{parsers}];\n",
            include_str!("main.rs.in")
        ),
    );
    scratch.tool("rustc", ["--edition", "2021", "main.rs"]).succeeds();
    run(&scratch, subjects)
}
