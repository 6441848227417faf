//! Each construction, compiled by each back end and engine.

use crate::support::Scratch;

/// Each line after the first needs a stronger construction than the one before.
const RULES: &str = "\
s: D s {} | C {}
 | E p F {} | E q G {}
 | F r A {} | F t B {} | G r B {}
 | A u A {} | B u B {} | A v B {} | B v A {} ;
p: C {} ; q: C {} ; r: C {} ; t: C {} ; u: C {} ; v: C {} ;
";
const INPUTS: &str = r#""DDC", "ECG", "DFCB", "ACB", "ECA""#;
/// Which inputs each accepts. The last is no sentence.
const METHODS: [(&str, &str); 5] =
    [("lr0", "10000"), ("slr", "11000"), ("lalr", "11100"), ("ielr", "11110"), ("lr1", "11110")];

/// Generates `p0` to `p9`, and returns their names and what they should print together.
fn generate(
    scratch: &Scratch,
    grammar: &str,
    flags: impl Fn(&str) -> Vec<String>,
) -> (Vec<String>, String) {
    let (mut names, mut wanted) = (Vec::new(), String::new());
    for engine in ["standard", "fast"] {
        for (method, verdicts) in METHODS {
            let name = format!("p{}", names.len());
            let settings = ["--method", method, "--engine", engine];
            scratch.yakka(settings).args(flags(&name)).arg(grammar).succeeds();
            names.push(name);
            wanted += verdicts;
        }
    }
    (names, wanted)
}

#[test]
fn every_method_in_c() {
    let prologue = "%{\nextern const char *input;\nstatic int yylex(void);\n\
                    static void yyerror(const char *message) { (void)message; }\n%}";
    let lexer = "static int yylex(void) { return *input ? *input++ - 'A' + A : 0; }";
    let text = format!("{prologue}\n%token A B C D E F G\n%%\n{RULES}%%\n{lexer}\n");
    let scratch = Scratch::with("g.y", text);
    let (names, wanted) =
        generate(&scratch, "g.y", |name| vec![format!("-p{name}"), format!("-o{name}.c")]);
    let runs = names.iter().map(|name| {
        format!(
            "for (int i = 0; i < 5; i++) {{ int {name}parse(void); input = inputs[i]; \
                 putchar({name}parse() ? '0' : '1'); }}\n"
        )
    });
    let runs: String = runs.collect();
    let main = format!(
        "#include <stdio.h>\nconst char *input, *inputs[] = {{ {INPUTS} }};\nint main(void) {{\n{runs}}}\n"
    );
    let files = names.iter().map(|name| format!("{name}.c"));
    scratch.write("main.c", main).tool("cc", ["-o", "main", "main.c"]).args(files).succeeds();
    assert_eq!(scratch.program("main").succeeds().stdout, wanted);
}

#[test]
fn every_method_in_ocaml() {
    let declarations = "%token A B C D E F G EOF\n%start main\n%type <unit> main";
    let text = format!("{declarations}\n%%\nmain: s EOF {{}} ;\n{RULES}").replace("{}", "{ () }");
    let scratch = Scratch::with("g.mly", text);
    let (names, wanted) = generate(&scratch, "g.mly", |name| vec![format!("-b{name}")]);
    let runs = names.iter().map(|name| {
        format!("let () = {}.(run main [|A; B; C; D; E; F; G|] EOF)\n", name.to_uppercase())
    });
    let main = format!(
        "let run parse tokens eof = [{}] |> List.iter (fun input ->
           let at = ref (-1) in
           let lex _ = incr at;
             if !at < String.length input then tokens.(Char.code input.[!at] - 65) else eof in
           print_int (try parse lex (Lexing.from_string \"\"); 1 with Parsing.Parse_error -> 0))\n{}",
        INPUTS.replace(',', ";"),
        runs.collect::<String>()
    );
    let files = names.iter().flat_map(|name| [format!("{name}.mli"), format!("{name}.ml")]);
    scratch
        .write("main.ml", main)
        .tool("ocamlc", ["-o", "main"])
        .args(files)
        .arg("main.ml")
        .succeeds();
    assert_eq!(scratch.program("main").succeeds().stdout, wanted);
}

#[test]
fn every_method_in_rust() {
    let scratch =
        Scratch::with("g.y", format!("%language \"rust\"\n%token A B C D E F G\n%%\n{RULES}"));
    let (names, wanted) = generate(&scratch, "g.y", |name| vec![format!("-o{name}.rs")]);
    let modules: String = names.iter().map(|name| format!("mod {name};\n")).collect();
    let runs = names.iter().map(|name| {
        format!(
            "for input in [{INPUTS}] {{
                use {name}::Token::*;
                let token = |byte| [A, B, C, D, E, F, G].into_iter().nth(usize::from(byte) - 65);
                let tokens = input.bytes().map(|byte: u8| (token(byte).ok_or(()), 0..0));
                print!(\"{{}}\", u8::from({name}::parse_s(tokens).is_ok()));
            }}\n"
        )
    });
    scratch.write("main.rs", format!("{modules}fn main() {{\n{}}}\n", runs.collect::<String>()));
    scratch.tool("rustc", ["--edition=2021", "-Awarnings", "main.rs"]).succeeds();
    assert_eq!(scratch.program("main").succeeds().stdout, wanted);
}
