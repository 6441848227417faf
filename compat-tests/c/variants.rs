//! One grammar under each setting that changes the generated code.

use super::ENGINES;
use crate::support::Scratch;

const PURE: &str = "%define api.pure full\n%locations\n";
const CHECKED: &str = "%define parse.lac full\n%define parse.lac.es-capacity-initial 1\n";
const PUSH: &str = "%define api.push-pull both\n";
const VERBOSE: &str = "%define parse.error verbose\n";
const PRINTER: &str = "%debug\n%printer { fprintf(yyo, \"%d\", *$$); } <box>\n";

pub struct Variant {
    pub name: &'static str,
    face: &'static str,
    directives: &'static [&'static str],
    /// It has rules enough for packed tables.
    is_large: bool,
}

const fn bison(name: &'static str, directives: &'static [&'static str]) -> Variant {
    Variant { name, face: "bison", directives, is_large: false }
}

pub const VARIANTS: [Variant; 10] = [
    Variant { face: "yacc", ..bison("plain", &[]) },
    bison("traced", &["%locations\n%token-table\n", PRINTER, VERBOSE]),
    bison("checked", &[PURE, CHECKED, "%define parse.error detailed\n"]),
    bison("custom", &[CHECKED, "%define parse.error custom\n%code top {\n#define CUSTOM\n}\n"]),
    bison("pushed", &[PURE, PUSH, VERBOSE]),
    bison("pushed_impurely", &[PUSH, "%locations\n", PRINTER]),
    bison("far", &["%token FAR 2000000000\n%start top items\n"]),
    Variant { is_large: true, ..bison("packed", &[VERBOSE, PRINTER]) },
    Variant { face: "byacc", ..bison("berkeley", &["%debug\n"]) },
    Variant { face: "byacc", ..bison("berkeley_pure", &["%pure-parser\n%locations\n"]) },
];

/// Tokens to declare and alternatives to add, which make any grammar too large for a plain matrix.
pub fn bulk() -> (String, String) {
    let tokens: Vec<_> = (0..240).map(|index| format!("K{index}")).collect();
    let all = tokens.join(" ");
    let rules =
        format!("| '#' {all} stop | '$' key stop | '%' key key stop; key: {}", tokens.join(" | "));
    (format!("%token {all}\n"), rules)
}

impl Variant {
    /// Writes its parser for each engine, and returns the names of the files less `.c`.
    pub fn generate(&self, scratch: &Scratch) -> [String; 2] {
        let (tokens, rules) = if self.is_large { bulk() } else { Default::default() };
        let rules = rules.replace("stop", "word { $$ = NULL; YYABORT; }");
        let body = include_str!("grammars/lists.y").replace("  MORE", &rules);
        let grammar = format!("{}.y", self.name);
        scratch.write(&grammar, self.directives.concat() + &tokens + &body);
        ENGINES.map(|engine| {
            let stem = format!("{}_{engine}", self.name);
            let output = format!("{stem}.c");
            scratch
                .yakka([self.face, "--engine", engine, "-d", "-o", &output, &grammar])
                .succeeds();
            assert_eq!(scratch.read(&output).contains("yyk_shared["), self.is_large);
            stem
        })
    }
}
