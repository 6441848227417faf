//! Compiles parsers and runs them. Each grammar in `grammars/` has a `check` of its own.

use crate::support::{Scratch, file_name, files_in, in_project, shared};

const HELPERS: &str = "
fn spanned<T>(tokens: impl IntoIterator<Item = T>) -> impl Iterator<Item = (T, std::ops::Range<usize>)> {
    tokens.into_iter().zip(0..).map(|(token, at)| (token, at..at + 1))
}";

fn check_grammars(flags: &[&str], edition: &str) -> Scratch {
    let scratch = Scratch::new();
    let folder = in_project("compat-tests/rust/grammars");
    scratch.copy_from(&folder);
    let (mut modules, mut calls) = (String::new(), String::new());
    for (index, grammar) in files_in(&folder, "y").iter().enumerate() {
        let grammar = file_name(grammar);
        scratch.yakka(["--target", "rust", &grammar]).args(flags).succeeds();
        let name = grammar.trim_end_matches(".y");
        modules += &match index % 2 {
            0 => format!("mod {name};\n"),
            _ => format!("mod {name} {{ include!(\"{name}.rs\"); }}\n"),
        };
        calls += &format!("{name}::check(); ");
    }
    scratch.write(
        "main.rs",
        format!("#![forbid(unsafe_code)]\n{modules}{HELPERS}\nfn main() {{ {calls}}}\n"),
    );
    scratch.tool("clippy-driver", ["--edition", edition, "-Dwarnings", "main.rs"]).succeeds();
    scratch.program("main").succeeds();
    scratch
}

#[test]
fn the_standard_engine_passes_the_checks_without_a_warning() {
    check_grammars(&[], "2024");
}

#[test]
fn the_fast_engine_does_so_too_in_single_files() {
    let scratch = check_grammars(&["--engine", "fast", "--no-lines"], "2021");
    assert!(scratch.read("push.rs").contains("static ACTIONS"));
    assert!(!scratch.exists("push.y.rs"));
}

const SUM: &str = "%language \"rust\"
%token <i64> Num
%left '+' '/'
%type <i64> sum
%%
sum : Num
    | sum '+' sum { $1 + $3 }
    | sum[left] '/' sum {
        // é
        assert!($left > 0); $left / $3
      } ;
";

#[test]
fn a_parser_builds_without_std_and_under_strict_lints() {
    let scratch = Scratch::with("sum.y", SUM);
    scratch.yakka(["sum.y"]).succeeds();
    scratch.write("list.y", "%token <u8> Item\n%% list : %empty | list Item | list error ;");
    scratch.yakka(["--engine", "fast", "-o", "list.rs", "list.y"]).succeeds();
    scratch.yakka(["--repair", "-o", "fix.rs", "list.y"]).succeeds();
    scratch.write(
        "lib.rs",
        "//! Parsers.\n#![no_std]\n/// Sums.\npub mod sum;\n/// Lists.\npub mod list;\n/// Repairs.\npub mod fix;\n",
    );
    let lints = [
        "warnings",
        "missing-docs",
        "missing-debug-implementations",
        "rust-2018-idioms",
        "unreachable-pub",
        "unused-qualifications",
        "clippy::pedantic",
        "clippy::nursery",
    ];
    let library = ["--edition=2024", "--crate-type=lib", "lib.rs"];
    let denials = lints.map(|lint| format!("-D{lint}"));
    scratch.tool("clippy-driver", library).arg("--emit=metadata").args(denials).succeeds();
    scratch
        .tool("rustc", ["--crate-type=lib", "--emit=metadata", "-Dwarnings", "fix.rs"])
        .succeeds();
    scratch.tool("rustdoc", library).arg("-Dwarnings").succeeds();
    assert!(scratch.exists("doc/lib/sum/fn.parse_sum.html"));
}

/// `line:column` of the first `text` in the grammar.
fn place(grammar: &str, text: &str) -> String {
    let before = &grammar[..grammar.find(text).unwrap()];
    format!("{}:{}", before.lines().count(), before.lines().last().unwrap().chars().count() + 1)
}

#[test]
fn a_panic_names_its_place_in_the_grammar() {
    let main = "%%\nfn main() { _ = parse_sum([Token::Num(1), Token::Slash, Token::Num(0)].map(|it| (it, 0..0))); }";
    let scratch = Scratch::with("sum.y", [SUM, main].concat().replace('\n', "\r\n"));
    scratch.yakka(["sum.y"]).succeeds();
    // With no flag, this is the edition of 2015.
    scratch.tool("rustc", ["sum.rs"]).succeeds();
    scratch.program("sum").exits(101).says(&format!("sum.y.rs:{}:", place(SUM, "$left /")));
}

#[test]
fn type_errors_name_their_places_in_the_grammar() {
    let grammar = SUM.replace("$1 + $3", "$1.to_string()").replace("<i64> Num", "<u8> Num");
    let scratch = Scratch::with("sum.y", &grammar);
    scratch.yakka(["sum.y"]).succeeds();
    let outcome =
        scratch.tool("rustc", ["--crate-type=lib", "--error-format=short", "sum.rs"]).exits(1);
    let places: Vec<_> =
        outcome.stderr.lines().filter_map(|line| line.split_once(": error")).collect();
    let wanted = [place(&grammar, "Num\n    |"), place(&grammar, "$1.to")];
    assert_eq!(
        places.iter().map(|it| it.0).collect::<Vec<_>>(),
        wanted.map(|at| format!("sum.y.rs:{at}"))
    );
}

#[test]
fn the_skeletons_are_valid_as_they_stand_in_the_oldest_rust_that_we_name() {
    let flags = ["--edition=2024", "--crate-type=lib", "--emit=metadata", "-Dwarnings"];
    let scratch = Scratch::with("clippy.toml", "msrv = \"1.81\"");
    let clippy = scratch.tool("clippy-driver", flags).env("CLIPPY_CONF_DIR", scratch.path());
    clippy.arg(in_project("targets/rust/parser.rs")).succeeds();
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn the_parser_for_postgresql_compiles() {
    let scratch = Scratch::new();
    let grammar = shared("grammars/skeletons/postgresql.y");
    scratch.yakka(["--engine", "fast", "-o", "sql.rs"]).arg(grammar).succeeds();
    let module = scratch.read("sql.rs");
    let start = module.split("pub fn parse_").nth(1).unwrap().split('<').next().unwrap();
    let main = format!(
        "mod sql; fn main() {{ sql::parse_{start}(Vec::<(sql::Token, _)>::new()).unwrap() }}"
    );
    scratch
        .write("main.rs", main)
        .tool("rustc", ["--edition=2024", "-Dwarnings", "main.rs"])
        .succeeds();
    scratch.program("main").succeeds();
}

#[test]
fn an_error_in_a_rule_with_many_instances_is_reported_once() {
    let grammar = "%language \"rust\"
%token <u8> A %token <String> B %token C
%rule twice(X) <(X, X)>: X X { let _: u8 = \"mismatch\"; ($1, $2) } ;
%rule %inline tagged(X) <X>: C X { unknown($2) } ;
%rule %inline one <u8>: A { $1 + \"text\".len() as u8 + missing } ;
%%
s : twice(A) twice(B) twice(C) twice(twice(A))
  | '1' tagged(A) tagged(B) | '2' tagged(A) one | '3' one one ;
";
    let scratch = Scratch::with("g.y", grammar);
    scratch.yakka(["g.y"]).succeeds();
    let outcome =
        scratch.tool("rustc", ["--crate-type=lib", "--error-format=short", "g.rs"]).exits(1);
    let places = outcome.stderr.lines().filter_map(|line| Some(line.split_once(": error")?.0));
    let mut places: Vec<_> = places.collect();
    places.sort_unstable();
    let wanted = ["\"mismatch", "unknown", "missing"];
    assert_eq!(places, wanted.map(|text| format!("g.y.rs:{}", place(grammar, text))));
}
