//! Whole programs, compiled and run.

use fastrand::Rng;

use super::{STRICT, is_thorough};
use crate::support::{Scratch, first_difference, parallel_map};

const SANITIZERS: [&str; 2] = ["-fsanitize=address,undefined", "-fno-sanitize-recover=all"];

#[test]
fn the_interface_is_bison_s() {
    let [ours, theirs] = [true, false].map(|is_ours| {
        let scratch = Scratch::with("g.yy", include_str!("grammars/interface.yy"));
        let run = if is_ours { scratch.yakka(["bison"]) } else { scratch.tool("bison", [""; 0]) };
        run.args(["-o", "g.cc", "g.yy"]).succeeds();
        scratch.tool("g++", ["-std=c++11", "-o", "g", "g.cc"]).succeeds();
        scratch.program("g").succeeds().stdout
    });
    assert_eq!(first_difference(&ours, &theirs), None);
    assert_eq!(ours.matches("status").count(), 4);
}

#[test]
fn the_glr_class_is_bison_s_and_leaks_nothing() {
    let [ours, theirs] = [true, false].map(|is_ours| {
        let scratch = Scratch::with("g.yy", include_str!("grammars/glr.yy"));
        let run = if is_ours { scratch.yakka(["bison"]) } else { scratch.tool("bison", [""; 0]) };
        run.args(["-o", "g.cc", "g.yy"]).succeeds();
        let flags = STRICT.into_iter().chain(SANITIZERS).filter(|_| is_ours);
        scratch.tool("g++", ["-std=c++98", "-o", "g", "g.cc"]).args(flags).succeeds();
        scratch.program("g").succeeds().stdout
    });
    let [(ours, thrown), (theirs, _)] = [&ours, &theirs].map(|it| it.split_once("thrown").unwrap());
    assert_eq!(first_difference(ours, theirs), None);
    assert!(ours.contains("((n+n)+n) or (n+(n+n))") && ours.contains("token name (1.1: n at 1.1)"));
    assert_eq!(thrown.matches("with 0 live").count(), 3, "{thrown}");
}

#[test]
fn every_value_is_destroyed_once_whatever_is_thrown() {
    let mut builds =
        vec![("-Dparse.lac=full", "g++", "-std=c++98"), ("--repair", "g++", "-std=c++11")];
    if is_thorough() {
        builds.push(("-Dparse.assert", "g++", "-std=c++20"));
        builds.push(("--repair", "g++", "-std=c++98"));
    }
    parallel_map(&builds, |&(flag, compiler, standard)| {
        let scratch = Scratch::with("g.yy", include_str!("grammars/throwing.yy"));
        scratch.yakka(["bison", flag, "-o", "g.cc", "g.yy"]).succeeds();
        scratch
            .tool(compiler, [standard, "-o", "g", "g.cc"])
            .args(STRICT)
            .args(SANITIZERS)
            .succeeds();
        scratch.program("g").succeeds();
    });
}

/// All of our own methods at once. `{$$=...}` is as good in C as in C++.
const RECOVERING: &str = r#"/* yakka: --repair -D parse.repair.budget=300 */
%locations
%token <int> 'n'
%nterm <int> sum term
%recover { $$ = 100; } term
%default-value { $$ = 1000; } 'n'
%on-error "missing )" %item term: '(' sum . ')' %on ';' %insert ')'
%%
all: %empty | all sum ';' { printf("%d at %d-%d\n", $2, FIRST(@2), LAST(@2)); } | all error ';' ;
sum: term | sum '+' term { $$ = $1 + $3; } ;
term: 'n' | '(' sum ')' { $$ = 2 * $2; } ;
%%
static int column;
static int next(void) { int c = getchar(); ++column; return c == '\n' ? 0 : c == '!' ? 256 : c; }
"#;

const IN_C: [&str; 2] = [
    "%define api.value.type union
%initial-action { @$.last_column = 1; }
%code {
#include <stdio.h>
#define FIRST(At) (At).first_column
#define LAST(At) (At).last_column
int yylex(void);
void yyerror(const char *);
}\n",
    "int yylex(void) {
  int code = next();
  *(int *) &yylval = yylloc.first_column = column;
  yylloc.last_column = column + 1;
  return code;
}
void yyerror(const char *message) { printf(\"%d: %s\\n\", yylloc.first_column, message); }
int main(void) { while (ungetc(getchar(), stdin) != EOF) printf(\"status %d\\n\", yyparse()); }\n",
];

const IN_CPP: [&str; 2] = [
    "%language \"c++\"
%define api.value.type variant
%define parse.assert
%code {
#include <stdio.h>
#define FIRST(At) (At).begin.column
#define LAST(At) (At).end.column
int yylex(yy::parser::value_type *, yy::location *);
}\n",
    "int yylex(yy::parser::value_type *value, yy::location *at) {
  int code = next();
  if (code == 'n') value->emplace(column);
  *at = yy::location(0, 1, column) + 1;
  return code;
}
void yy::parser::error(const location &at, const std::string &message) {
  printf(\"%d: %s\\n\", at.begin.column, message.c_str());
}
int main() { while (ungetc(getchar(), stdin) != EOF) printf(\"status %d\\n\", yy::parser()()); }\n",
];

#[test]
fn our_own_recovery_does_what_it_does_in_c() {
    let rng = &mut Rng::with_seed(1);
    let pieces = ["n", "n", "+", "+", "(", ")", ";", "n+n;", "(n);", "!", "?", "\n"];
    let input: String = (0..20_000).map(|_| pieces[rng.usize(..pieces.len())]).collect();
    let [in_c, in_cpp] =
        [(IN_C, "cc", "g.c"), (IN_CPP, "g++", "g.cc")].map(|(parts, compiler, file)| {
            let (flags, rest) = RECOVERING.split_once('\n').unwrap();
            let scratch = Scratch::with("g.y", format!("{flags}\n{}{rest}{}", parts[0], parts[1]));
            scratch.yakka(["bison", "-o", file, "g.y"]).succeeds();
            scratch.tool(compiler, ["-o", "g", file]).succeeds();
            scratch.program("g").stdin(format!("{input}\n")).succeeds().stdout
        });
    assert_eq!(first_difference(&in_cpp, &in_c), None);
    for event in [": missing )", "instead of", "; expected", "100 at", "status 0", "status 1"] {
        assert!(in_cpp.contains(event), "no {event}");
    }
}
