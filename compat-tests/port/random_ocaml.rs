//! Random OCaml actions compute the same before and after a port, with their effects in the same order.

use fastrand::Rng;

use super::{Language, Ported};
use crate::support::{Scratch, assert_no_faults, setting};

const TREE: &str = "type 'a tagged = { item : 'a; tag : int }
type t = Leaf | Word of string | Pair of t * t | Many of t list | Maybe of t option | Tagged of t tagged
";

const HEADER: &str = r#"%{
open Tree
let counter = ref 0
let next () = incr counter; !counter
let mix a b = (a * 31 + b) mod 1009
let odd n = if n mod 2 = 0 then failwith "even" else n
let rec show = function
  | Leaf -> "."
  | Word w -> w
  | Pair (a, b) -> "(" ^ show a ^ " " ^ show b ^ ")"
  | Many all -> "[" ^ String.concat ";" (List.map show all) ^ "]"
  | Maybe m -> (match m with None -> "-" | Some t -> "+" ^ show t)
  | Tagged t -> Printf.sprintf "%d:%s" t.tag (show t.item)
%}
%token <int> I
%token <string> S
%start line
"#;

/// The values of `$2`, `$3` and `$4`.
const OPERANDS: [(i32, i32, &str); 4] = [(7, 2, "ab"), (-7, 3, ""), (0, -1, "Zé"), (12, 12, "41")];

#[derive(Clone, Copy, PartialEq)]
enum Sort {
    Int,
    Bool,
    Text,
    List,
    Option,
    Pair,
    Tree,
}

/// The forms of each sort. A capital after `@` stands for an expression, by the first letter of its
/// sort, with `X` for text. `@_` is one of the same sort, and `x!I` binds a name for what follows.
/// The first of each list are the simple ones, and those after `SCALAR` need more than C has.
const FORMS: [(Sort, usize, &[&str]); 7] = [
    (
        Sort::Int,
        6,
        &[
            "$2",
            "$3",
            "3",
            "-2",
            "next ()",
            "!counter",
            "@I + @I",
            "@I - @I * @I mod 97",
            "@I / (@I lor 1)",
            "- @I",
            "mix @I @I",
            "@I land 255 lsl 2 lxor @I asr 1",
            "succ @I",
            "@I |> mix @I",
            "mix @I @@ @I",
            "lnot @I",
            "int_of_float (float @I /. 2.5)",
            "String.length @X",
            "SCALAR",
            "List.length @L",
            "fst @P",
            "odd @I",
            "int_of_string @X",
            "@I lsr 50",
            "List.hd @L",
            "List.fold_left mix @I @L",
            "List.fold_right (fun x!I y!I -> mix x @I - y) @L @I",
            "let r = ref @I in r := !r + @I; incr r; !r",
        ],
    ),
    (
        Sort::Bool,
        2,
        &[
            "true",
            "false",
            "@I < @I",
            "@I = @I",
            "@B && @B",
            "@B || @B && @B",
            "not @B",
            "SCALAR",
            "@X <> @X",
            "@X < @X",
            "@L = []",
            "None <> @O",
            "@T = Leaf",
            "List.exists (fun x!I -> @B) @L",
            "List.for_all (fun x!I -> @B) @L",
        ],
    ),
    (
        Sort::Text,
        3,
        &[
            "$4",
            "\"\"",
            "\"a\\n{\\\"\\065\"",
            "SCALAR",
            "@X ^ @X",
            "string_of_int @I",
            "show @T",
            "snd @P",
            "String.uppercase_ascii @X",
            "Printf.sprintf \"%d%%%s\" @I @X",
            "let b = Buffer.create 1 in let c = b in Buffer.add_string b @X; Buffer.add_char c 'z'; Buffer.contents b",
        ],
    ),
    (
        Sort::List,
        2,
        &[
            "[]",
            "[$2; $3]",
            "@I :: @L",
            "[@I; @I; @I]",
            "@L @ @L",
            "List.rev @L",
            "List.map (fun x!I -> @I) @L",
            "List.map (mix 3) @L",
            "List.rev_append @L @L",
            "List.concat [@L; @L]",
        ],
    ),
    (Sort::Option, 2, &["None", "Some $3", "Some @I", "Option.map (fun x!I -> @I) @O"]),
    (Sort::Pair, 1, &["$2, $4", "@I, @X"]),
    (
        Sort::Tree,
        2,
        &[
            "Leaf",
            "Word $4",
            "Pair (@T, @T)",
            "Many [@T; @T]",
            "Maybe None",
            "Maybe (Some @T)",
            "Word @X",
            "Tagged { tag = @I; item = @T }",
            "Many (List.map (fun x!I -> @T) @L)",
            "let r = { item = @T; tag = 1 } in Pair (Tagged { r with tag = @I }, r.item)",
        ],
    ),
];

const OF_ANY_SORT: [&str; 16] = [
    "if @B then @_ else @_",
    "let x = @I x!I in @_",
    "counter := @I mod 50; @_",
    "if @B then incr counter; @_",
    "if @B && $2 < 0 then raise Parse_error else @_",
    "SCALAR",
    "let s = @X s!X in @_",
    "let l = @L l!L in @_",
    "let t = @T t!T in @_",
    "let (x, s) = @P x!I s!X in @_",
    "match @L with [] -> @_ | [x!I] -> @_ | x!I :: _ :: l!L -> @_",
    "match @O, @X with None, \"\" -> @_ | None, s!X -> @_ | Some x!I, _ -> @_",
    "match @I with 0 | 1 -> @_ | x!I when @B -> @_ | _ -> @_",
    "match @T with Leaf | Maybe _ -> @_ | Pair (t!T, _) -> @_ | Word s!X -> @_ | _ -> @_",
    "List.iter (fun x!I -> counter := mix x @I) @L; @_",
    "ignore @I; assert (@B || $3 > 0); @_",
];

struct Generator {
    random: Rng,
    is_scalar: bool,
}

impl Generator {
    fn allowed(&self, forms: &[&'static str]) -> Vec<&'static str> {
        let forms = forms.iter().copied().take_while(|&form| form != "SCALAR" || !self.is_scalar);
        forms.filter(|&form| form != "SCALAR").collect()
    }

    fn expression(&mut self, sort: Sort, depth: usize, outer: &[(char, Sort)]) -> String {
        let names: Vec<char> = outer.iter().filter(|it| it.1 == sort).map(|it| it.0).collect();
        if let Some(name) =
            self.random.choice(names).filter(|_| self.random.usize(..2 + depth) == 0)
        {
            return name.to_string();
        }
        let (_, simple, forms) = FORMS.into_iter().find(|row| row.0 == sort).unwrap();
        let forms = match depth {
            0 => forms[..simple].to_vec(),
            _ if self.random.usize(..3) == 0 => self.allowed(&OF_ANY_SORT),
            _ => self.allowed(forms),
        };
        let form = self.random.choice(forms).unwrap();
        let sort_of = |letter: char| "IBXLOPT".find(letter).map_or(sort, |at| FORMS[at].0);
        let (mut text, mut scope, mut rest) = (String::new(), outer.to_vec(), form);
        while let Some(first) = rest.chars().next() {
            let next: Vec<char> = rest.chars().skip(1).take(2).collect();
            let taken = match (first, &next[..]) {
                ('@', [letter @ ('A'..='Z' | '_'), ..]) => {
                    let inner = self.random.usize(depth.saturating_sub(2)..depth);
                    text += &format!("({})", self.expression(sort_of(*letter), inner, &scope));
                    // A case ends the names of its pattern, and a function those of its parameters.
                    if rest[2..].starts_with([')'])
                        || rest[2..].starts_with(" |")
                        || rest[2..].starts_with(" - y")
                    {
                        scope = outer.to_vec();
                    }
                    2
                }
                (name, ['!', letter @ 'A'..='Z']) => {
                    scope.push((name, sort_of(*letter)));
                    text.extend((!form.starts_with("let")).then_some(name));
                    3
                }
                _ => {
                    text.push(first);
                    first.len_utf8()
                }
            };
            rest = &rest[taken..];
        }
        text
    }
}

fn main_text(language: Language, cases: usize, print: &str) -> String {
    let names = |separator: &str| {
        (0..cases).map(|case| format!("CASE{case}")).collect::<Vec<_>>().join(separator)
    };
    let rows = |row: &dyn Fn((i32, i32, &str)) -> String| OPERANDS.map(row).concat();
    match language {
        Language::Ocaml => format!(
            "open Old\nlet () = List.iter (fun case -> List.iter (fun row ->
  let rest = ref (case :: row) in
  let lexer _ = let first = List.hd !rest in rest := List.tl !rest; first in
  print_endline (try {print} (line lexer (Lexing.from_string \"\")) with _ -> \"error\")) [{}]) [{}]",
            rows(&|(a, b, s)| format!("[I ({a}); I ({b}); S \"{s}\"];")),
            names("; ")
        ),
        Language::C => format!(
            "#include \"new.c\"\n#include \"new_support.c\"
static const struct {{ int a, b; const char *s; }} rows[] = {{ {} }};
static const int cases[] = {{ {} }};
static int at, row, which;
int yylex(void) {{
  switch (at++) {{
    case 0: return cases[which];
    case 1: case 2: yylval.i64_value = at == 2 ? rows[row].a : rows[row].b; return I;
    case 3: yylval.text = rows[row].s; return S;
    default: return 0;
  }}
}}
void yyerror(const char *message) {{ (void) message; }}
int main(void) {{
  for (which = 0; which < {cases}; which++) for (row = 0; row < {}; row++) {{
    at = 0;
    if (yyparse()) puts(\"error\"); else printf(\"%lld\\n\", (long long) new_state.last);
  }}
}}",
            rows(&|(a, b, s)| format!("{{ {a}, {b}, \"{s}\" }},")),
            names(", "),
            OPERANDS.len()
        ),
        Language::Rust => format!(
            "mod new;\nmod new_support;\nuse new::Token::*;\nfn main() {{
    std::panic::set_hook(Box::new(|_| {{}}));
    for case in [{}] {{ for row in [{}] {{
        let tokens = [case.clone()].into_iter().chain(row).map(|token| (token, 0..0));
        let result = std::panic::catch_unwind(|| new::parse_line(tokens, &mut Default::default()).ok());
        println!(\"{{}}\", result.unwrap_or(Some(\"stopped\".into())).unwrap_or(\"error\".into()).replace('\\n', \"~\"));
    }} }}\n}}",
            names(", "),
            rows(&|(a, b, s)| format!("[I({a}), I({b}), S(\"{s}\".into())],"))
        ),
    }
}

fn compare(to: Language, seed: u64) {
    const CASES: usize = 100;
    let mut generator = Generator { random: Rng::with_seed(seed), is_scalar: to == Language::C };
    let (sort, tag, line, print) = match to {
        Language::C => (Sort::Int, "int", "last := mix $2 !counter; !last", "string_of_int"),
        _ => (
            Sort::Tree,
            "string",
            "show $2 ^ string_of_int !counter",
            "String.map (function '\\n' -> '~' | c -> c)",
        ),
    };
    let actions: Vec<String> = (0..CASES).map(|_| generator.expression(sort, 4, &[])).collect();
    let tokens: String = (0..CASES).map(|case| format!(" CASE{case}")).collect();
    let head = format!(
        "{HEADER}%{{ let last = ref 0 %}}\n%token{tokens}\n%type <{tag}> line\n%%\nline: reset value {{ {line} }}\nreset: {{ counter := 0 }}\nvalue:\n"
    );
    let rules = actions
        .iter()
        .enumerate()
        .map(|(case, action)| format!("| CASE{case} I I S {{ {action} }}\n"));
    let scratch = Scratch::with("old.mly", head.clone() + &rules.collect::<String>());
    scratch.write("tree.ml", TREE).write("original.ml", main_text(Language::Ocaml, CASES, print));
    scratch.tool("ocamlyacc", ["old.mly"]).succeeds();
    scratch
        .tool("ocamlc", "-w -a tree.ml old.mli old.ml original.ml -o original".split(' '))
        .succeeds();
    let wanted = scratch.program("original").succeeds().stdout;

    let ported =
        Ported::new(&scratch, "old.mly", to, "new", &["--with", "tree.ml", "--holes", "default"]);
    assert_eq!(ported.summary["functions"], serde_json::json!([]));
    scratch.write(format!("main.{}", to.extension()), main_text(to, CASES, print));
    to.generate(&scratch, "new").unwrap();
    match to {
        Language::C => scratch.tool("cc", "main.c -lm -o main".split(' ')),
        _ => scratch
            .tool("rustc", "--edition 2024 --cap-lints allow -C debuginfo=0 main.rs".split(' ')),
    }
    .succeeds();
    let found = scratch.program("main").succeeds().stdout;
    assert_eq!([wanted.lines().count(), found.lines().count()], [CASES * OPERANDS.len(); 2]);

    let holes = ported.hole_lines();
    eprintln!("seed {seed}, {to:?}: {} holes of {CASES}", holes.len());
    assert!(holes.len() * 3 < CASES * 2, "too little is translated:\n{:#?}", ported.tasks("hole"));
    let runs = wanted
        .lines()
        .zip(found.lines())
        .enumerate()
        .map(|(run, lines)| (run / OPERANDS.len(), run % OPERANDS.len(), lines));
    let faults = runs.filter(|(case, _, lines)| {
        lines.0 != lines.1 && !holes.contains(&(head.lines().count() + 1 + case))
    });
    assert_no_faults(faults.map(|(case, row, lines)| {
        format!("seed {seed}, CASE{case}, row {row}: {lines:?}\n{}", actions[case])
    }));
}

#[test]
fn random_ocaml_actions_give_the_same_values() {
    let first = setting("YAKKA_SEED", 0);
    for seed in first..first + setting("YAKKA_COUNT", 1) {
        compare(Language::Rust, seed);
        compare(Language::C, seed);
    }
}
