//! Builds programs around ports made with `--actions tree`. Each reads sentences as lines of
//! indices into the port's table of tokens, and prints a tree or `rejected` for each.

use super::{Language, Ported};
use crate::support::Scratch;

pub struct TreeParser {
    pub stem: String,
    /// The function to call.
    start: String,
    has_support: bool,
    /// Each token's old name, its new one, and its value.
    pub tokens: Vec<(String, String, Option<String>)>,
}

impl TreeParser {
    pub fn new(ported: &Ported, language: Language, stem: &str, start: &str) -> Self {
        let text = |value: &serde_json::Value| value.as_str().map(str::to_owned);
        let rows = ported.summary["tokens"].as_array().unwrap().iter();
        let tokens = rows.map(|row| {
            (text(&row["old"]).unwrap(), text(&row["new"]).unwrap(), text(&row["value"]))
        });
        let renamed = ported.summary["diff"]["renamed"].as_array().unwrap();
        let start = renamed
            .iter()
            .find(|pair| pair["old"] == start)
            .map_or(start, |pair| pair["new"].as_str().unwrap());
        let the_end = ["0", "EOF", "(the iterator ends)"][language as usize];
        let tokens = tokens.filter(|(_, new, _)| new != the_end);
        let has_support = ported.summary["files"].to_string().contains("_support");
        Self {
            has_support,
            stem: stem.to_owned(),
            start: start.to_owned(),
            tokens: tokens.collect(),
        }
    }

    fn c_main(&self, scratch: &Scratch) -> String {
        let codes: String = self.tokens.iter().map(|(_, name, _)| format!("{name}, ")).collect();
        let texts: String = (self.tokens.iter())
            .filter(|(_, _, value)| value.as_deref() == Some("yylval.text"))
            .map(|(_, name, _)| format!("  if (code == {name}) yylval.text = \"x\";\n"))
            .collect();
        let (stem, entry) = (&self.stem, format!("yyparse_{}", self.start));
        let has_several = scratch.read(&format!("{stem}.c")).contains(&format!("{entry}_t"));
        let call = if has_several { format!("{entry}().yystatus") } else { "yyparse()".to_owned() };
        format!(
            r#"#include "{stem}.c"
static const int codes[] = {{ {codes}0 }};
static char line[1 << 20], *rest;
int yylex(void) {{
  char *before = rest;
  long index = strtol(before, &rest, 10);
  int code = rest == before ? 0 : codes[index];
  static YYSTYPE zero;
  yylval = zero;
{texts}  return code;
}}
void yyerror(const char *message) {{ (void) message; }}
int main(void) {{
  while ((rest = fgets(line, sizeof line, stdin))) {{
    if ({call} == 0) tree_print(tree_root, stdout); else fputs("rejected", stdout);
    putchar('\n');
    tree_free_all();
  }}
  return 0;
}}
"#
        )
    }

    fn ocaml_case(&self) -> String {
        let module = self.stem.to_uppercase();
        let tokens = self.tokens.iter().map(|(_, name, value)| {
            let value = match value.as_deref() {
                None => "",
                Some("string") => "\"x\"",
                Some("float") => "0.",
                Some("char") => "'x'",
                Some("bool") => "false",
                Some("int") => "0",
                // A tree shows no other value.
                Some(_) => "(Obj.magic 0)",
            };
            format!("{module}.{name} {value}; ")
        });
        let (stem, start, tokens) = (&self.stem, &self.start, tokens.collect::<String>());
        format!(
            "  | {stem:?} -> run {module}.{start} {module}_tree.to_string {module}.EOF [| {tokens}|]\n"
        )
    }

    fn rust_module(&self) -> String {
        let Self { stem, start, .. } = self;
        let arms = self.tokens.iter().enumerate().map(|(index, (_, name, value))| {
            let value = if value.is_some() { "(Default::default())" } else { "" };
            format!("{index} => {stem}::Token::{name}{value}, ")
        });
        let arms: String = arms.collect();
        let support =
            if self.has_support { format!("mod {stem}_support;\n") } else { String::new() };
        format!(
            "{support}#[path = \"{stem}.rs\"] pub mod {stem};
fn run_{stem}(indices: Vec<usize>) -> Option<String> {{
    let token = |index: usize| -> {stem}::Token {{ match index {{ {arms}_ => unreachable!() }} }};
    let tokens: Vec<_> = indices.into_iter().map(|index| (token(index), 0..0)).collect();
    {stem}::parse_{start}(tokens).ok().map(|tree| tree.to_string())
}}
"
        )
    }
}

const OCAML_MAIN: &str = r#"
let run parse to_string the_end tokens =
  try while true do
    let rest = ref (List.filter_map int_of_string_opt (String.split_on_char ' ' (read_line ()))) in
    let lexer _ = match !rest with [] -> the_end | index :: more -> rest := more; tokens.(index) in
    print_endline (try to_string (parse lexer (Lexing.from_string "")) with Parsing.Parse_error -> "rejected")
  done with End_of_file -> ()
let () = match Sys.argv.(1) with
"#;

const RUST_MAIN: &str = r#"
fn main() {
    let run = choose(&std::env::args().nth(1).unwrap());
    for line in std::io::stdin().lines() {
        let indices = line.unwrap().split_whitespace().map(|index| index.parse().unwrap()).collect();
        println!("{}", run(indices).as_deref().unwrap_or("rejected"));
    }
}
"#;

/// Compiles the generated parsers, all in one run where the language lets their names differ.
pub fn build(scratch: &Scratch, language: Language, parsers: &[&TreeParser]) -> Result<(), String> {
    let all = |part: fn(&TreeParser) -> String| {
        parsers.iter().map(|parser| part(parser)).collect::<String>()
    };
    match language {
        Language::C => parsers.iter().try_for_each(|parser| {
            let main = format!("main_{}", parser.stem);
            scratch.write(format!("{main}.c"), parser.c_main(scratch));
            language.compile(scratch, &main, &[])
        }),
        Language::Ocaml => {
            scratch.write(
                "main.ml",
                format!("{OCAML_MAIN}{}  | _ -> exit 2\n", all(TreeParser::ocaml_case)),
            );
            let files = parsers.iter().flat_map(|parser| {
                let ends = ["_support.ml", "_tree.ml", ".mli", ".ml"].into_iter();
                ends.skip(usize::from(!parser.has_support))
                    .map(|end| format!("{}{end}", parser.stem))
            });
            language.compile(scratch, "main", &files.collect::<Vec<_>>())
        }
        Language::Rust => {
            let arms = all(|parser| format!("{0:?} => run_{0}, ", parser.stem));
            let choose = format!(
                "fn choose(stem: &str) -> fn(Vec<usize>) -> Option<String> {{ match stem {{ {arms}_ => panic!() }} }}"
            );
            scratch
                .write("main.rs", format!("{}{choose}{RUST_MAIN}", all(TreeParser::rust_module)));
            language.compile(scratch, "main", &[])
        }
    }
}

/// One line for each sentence, which is given in the old names.
pub fn run(
    scratch: &Scratch,
    language: Language,
    parser: &TreeParser,
    sentences: &[Vec<String>],
) -> Result<Vec<String>, String> {
    let index = |name: &String| {
        let found = parser.tokens.iter().position(|(old, ..)| old == name);
        found
            .map(|index| format!("{index} "))
            .ok_or_else(|| format!("the table of tokens lacks {name}"))
    };
    let mut input = String::new();
    for sentence in sentences {
        input += &sentence.iter().map(index).collect::<Result<String, _>>()?;
        input.push('\n');
    }
    let program =
        if language == Language::C { format!("main_{}", parser.stem) } else { "main".to_owned() };
    let outcome = scratch.program(&program).arg(&parser.stem).stdin(input).checked()?;
    Ok(outcome.stdout.lines().map(str::to_owned).collect())
}
