//! Few grammars that between them have every pair of settings that can go together.

use std::collections::BTreeSet;

use fastrand::Rng;

use super::variants::bulk;
use crate::support::{Run, Scratch};

/// One value of a setting: a flag if it starts with `-`, alternatives of the start symbol if it
/// starts with `|`, and else directives.
type Choice = &'static str;

const FAST: Choice = "--engine=fast";
const PUSH: Choice = "%define api.push-pull push";
const BOTH: Choice = "%define api.push-pull both";
const STARTS: Choice = "%start top unit";
const OWN_LOCATION: Choice = "%locations %define api.location.type {struct place}";
const CUSTOM: Choice = "%define parse.error custom";
const EXACT: Choice = "%exact-errors";
const REPAIR: Choice = "--repair";
const ROUTINE: Choice = "%on-error \"twice\" %after A A %delete";
const LARGE: Choice = "| LARGE";
const PARAMETER: Choice = "%parse-param {int depth}\n%lex-param {int depth}";
const POSIX: Choice = "-y";
const OWN_VALUE: Choice = "%type <number> top unit A";
const UNION: Choice = "%union { int number; }";
const DESTRUCTOR: Choice = "%destructor { at_destructor; } B";

const BISON: &[&[Choice]] = &[
    &["", FAST],
    &["", POSIX, "-d", "%define posix"],
    &["", "%define api.pure", "%define api.pure full"],
    &["", PUSH, BOTH, STARTS],
    &["", "%locations", OWN_LOCATION],
    &[
        "",
        "%token-table",
        "%define parse.error verbose",
        "%define parse.error detailed %token C _(\"c\")",
        CUSTOM,
    ],
    &["", "%define parse.lac full", EXACT, REPAIR, ROUTINE],
    &["", "%debug %printer { (void) yyo; } A"],
    &["", DESTRUCTOR],
    &["", PARAMETER],
    &["", "%define api.prefix {zz}", "-pzz"],
    &["", UNION, OWN_VALUE, "%define api.value.type {long}"],
    &["", LARGE, "%token FAR 2000000000"],
    &["", "| error B"],
    &["", "| 'x' same; same: same '=' same | A", "| 'x'; spare: B"],
    &["", "| B unit unit", "| 'y' { (void) yystate; }"],
];

const BYACC: &[&[Choice]] = &[
    &["", FAST],
    &["", "-d"],
    &["", "%pure-parser"],
    &["", STARTS],
    &["", "%locations"],
    &["", "%token-table"],
    &["", EXACT, REPAIR, ROUTINE],
    &["", "%debug"],
    &["", DESTRUCTOR],
    &["", PARAMETER],
    &["", "-pzz"],
    &["", UNION, OWN_VALUE],
    &["", LARGE, "%token FAR 2000000000"],
    &["", "| error B", "| error B | top"],
    &["", "| B unit unit", "| 'y' { (void) yystate; }"],
];

/// The words that mark the places of user code, in the order of the grammar.
pub const PLACES: [&str; 9] = [
    "at_top",
    "at_prologue",
    "at_requires",
    "at_late_prologue",
    "at_provides",
    "at_code",
    "at_destructor",
    "at_action",
    "at_epilogue",
];

pub struct Combination {
    pub face: &'static str,
    choices: Vec<Choice>,
}

/// A greedy covering array: each row is the best of some random ones.
pub fn covering(face: &'static str) -> Vec<Combination> {
    let settings = if face == "byacc" { BYACC } else { BISON };
    let pairs = |row: &[usize]| {
        let cells: Vec<_> = row.iter().copied().enumerate().collect();
        let later = |&one: &(usize, usize)| cells[one.0 + 1..].iter().map(move |&two| (one, two));
        cells.iter().flat_map(later).collect::<Vec<_>>()
    };
    let sizes = || settings.iter().map(|choices| choices.len());
    let wanted = (sizes().sum::<usize>().pow(2) - sizes().map(|n| n * n).sum::<usize>()) / 2;
    let (mut rng, mut covered, mut rows) = (Rng::with_seed(1), BTreeSet::new(), Vec::new());
    while covered.len() < wanted {
        let candidates =
            (0..100).map(|_| sizes().map(|size| rng.usize(..size)).collect::<Vec<_>>());
        let gain = |row: &Vec<usize>| pairs(row).iter().filter(|it| !covered.contains(*it)).count();
        let Some(best) = candidates.max_by_key(gain).filter(|best| gain(best) > 0) else {
            continue;
        };
        covered.extend(pairs(&best));
        let choices = best.iter().zip(settings).map(|(&index, choices)| choices[index]);
        rows.push(Combination { face, choices: choices.filter(|it| !it.is_empty()).collect() });
    }
    rows
}

impl std::fmt::Display for Combination {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(out, "{} {:?}", self.face, self.choices)
    }
}

impl Combination {
    fn has(&self, choice: Choice) -> bool {
        self.choices.contains(&choice)
    }

    /// The same without what only yakka takes.
    pub fn for_reference(&self) -> Self {
        let is_ours = |choice: &Choice| {
            [FAST, EXACT, REPAIR, ROUTINE].contains(choice)
                || choice.contains("FAR")
                || self.face == "byacc" && *choice == STARTS
        };
        Self {
            face: self.face,
            choices: self.choices.iter().copied().filter(|it| !is_ours(it)).collect(),
        }
    }

    fn grammar(&self) -> String {
        let starting = |first: &str| {
            let chosen = self.choices.iter().filter(|choice| choice.starts_with(first));
            chosen.copied().collect::<Vec<_>>()
        };
        let (mut directives, mut rules) = (starting("%").join("\n"), String::new());
        for alternatives in starting("|") {
            let (tokens, bulk) = bulk();
            directives +=
                &if alternatives == LARGE { format!("\n{tokens}") } else { String::new() };
            let bulk = bulk.replace("stop", "B");
            let alternatives = if alternatives == LARGE { &bulk } else { alternatives };
            rules += &format!("top: {};\n", &alternatives[1..]);
        }
        let value = if self.has(OWN_VALUE) { "typedef struct { int number; } VALUE;" } else { "" };
        let value = value.replace("VALUE", "YYSTYPE");
        let parameter = if self.has(PARAMETER) { ", int depth" } else { "" };
        let reporter = format!(
            "static int yyreport_syntax_error(const yypcontext_t *found{parameter})\n\
             {{ return yypcontext_token(found) + 0 * {}; }}",
            if self.has(PARAMETER) { "depth" } else { "1" }
        );
        // Byacc declares the lexer itself, unless it is pure or has a prefix.
        let is_declared = self.face == "byacc" && !self.has("%pure-parser") && !self.has("-pzz");
        let lexer = if is_declared || self.has(POSIX) || self.has("%define posix") {
            ""
        } else {
            "int yylex(ANY);"
        };
        let reporter = if self.has(CUSTOM) { &reporter } else { "" };
        format!(
            "%code top {{ at_top }}\n%{{ at_prologue\n{value}\n\
             struct place {{ int first_line, first_column, last_line, last_column, file; }};\n\
             {lexer}\nvoid yyerror(ANY);\nconst char *_(const char *);\n%}}\n\
             %code requires {{ at_requires }}\n%token A B\n%nonassoc '='\n{directives}\n\
             %{{ at_late_prologue %}}\n%code provides {{ at_provides }}\n%code {{ at_code }}\n%%\n\
             top: unit {{ at_action; }};\nunit: A A {{ }} | part;\npart: A;\n{rules}%%\nat_epilogue\n{reporter}\n"
        )
    }

    /// Writes `STEM.y`, and has `generator`, which is given the face, make `STEM.c` of it.
    pub fn generate(&self, scratch: &Scratch, stem: &str, generator: Run) -> Result<(), String> {
        let file = format!("{stem}.y");
        scratch.write(&file, self.grammar());
        let flags = self.choices.iter().filter(|choice| choice.starts_with('-'));
        let run = generator.args(flags).args(["-o", &format!("{stem}.c"), &file]);
        let run = if self.has(POSIX) { run.env("POSIXLY_CORRECT", "1") } else { run };
        run.checked().map(drop).map_err(|why| format!("{self}: {why}"))
    }
}
