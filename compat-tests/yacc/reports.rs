//! The `.output` files, byte for byte.

use super::{BISON, BYACC, Pair};
use crate::differential::c::{self, C};
use crate::differential::model::Feature;
use crate::differential::pairs::small_skeletons;
use crate::differential::runner::Comparison;
use crate::differential::side::Side;
use crate::support::{Scratch, assert_no_faults, first_difference, parallel_map, setting};

const DETAILS: &str = "--report=itemsets,lookaheads,solved";

/// It still leaves the report, and saves the time that bison takes to write a parser.
const WRONG_EXPECT: &str = "%expect 99999\n";

const GRAMMARS: [&str; 4] = [
    "%union { int i; char *s; }\n%token <i> NUM \"a \\\"number\\\"\" UNUSED\n%token <s> ID\n\
     %token END 0 \"end of file\"\n%nonassoc '<'\n%left '+'\n%right '^'\n%precedence NEG\n%type <i> e\n%%\n\
     s: e {} | s ';' e | a | b | error ';' | ID { $<i>$ = 1; } ID | ID {} NUM | '\\n' {} '\\t' { $<i>2; };\n\
     u: u ID;\n\
     e: e '+' e | e '<' e | e '^' e | e '*' e | '-' e %prec NEG {} | NUM;\n\
     a: %empty | ID {};\nb: %empty | ID {} | u;\nv: ID {};\n",
    "%token A 300 B \"\u{e9}\" E 0\n%%\ns: s | A E B | \"x\" t;\nt: | t A;\n",
    "%define lr.default-reduction accepting\n%%\ns: 'a' | 'a' x;\nx: 'b' | %empty;\n",
    // The state for `x: 'b' .` is first found through a state that precedence cuts off.
    "%left 'a' 'c'\n%%\ns: e 'a' | 'c' x | e 'c' x;\ne: %empty %prec 'a';\nx: 'b';\n",
];

fn difference(pair: Pair, grammar: &str, flag: &str) -> Option<String> {
    let [ours, wanted] = [pair.ours, pair.reference].map(|generator| {
        let scratch = Scratch::with("g.y", grammar);
        generator.command(&scratch, &["-b", "g", flag, "g.y"]).output();
        scratch.read("g.output")
    });
    first_difference(&ours, &wanted).map(|difference| format!("{grammar:.2000}\n{difference}"))
}

fn assert_alike(pair: Pair, flag: &str, grammars: &[String]) {
    let faults = parallel_map(grammars, |grammar| difference(pair, grammar, flag));
    assert_no_faults(faults.into_iter().flatten());
}

fn random(pair: Pair, features: &[Feature], first_line: &str) -> Vec<String> {
    let side = C { generator: pair.reference };
    let comparison = Comparison { ours: &[], reference: &side, features };
    let trials = comparison.random_trials(setting("YAKKA_SEED", 0), setting("YAKKA_COUNT", 60));
    trials.iter().map(|trial| first_line.to_owned() + &side.source(trial)).collect()
}

#[test]
fn bison_reports_are_the_same() {
    let grammars = GRAMMARS.map(|grammar| format!("{WRONG_EXPECT}{grammar}"));
    assert_alike(BISON, "-v", &grammars);
    assert_alike(BISON, DETAILS, &grammars);
    assert_alike(BISON, DETAILS, &random(BISON, &c::bison_features(), WRONG_EXPECT));
}

#[test]
fn byacc_reports_are_the_same() {
    let late_start =
        "%union { int i; }\n%type <i> b a\n%token X 400\n%%\ns: a b {}; a: X {}; b: a;\n";
    assert_alike(BYACC, "-v", &[late_start.to_owned()]);
    assert_alike(BYACC, "-v", &random(BYACC, c::BYACC_FEATURES, ""));
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn reports_on_real_grammars_are_the_same() {
    let read = |file| std::fs::read_to_string(file).unwrap();
    let grammars: Vec<String> = small_skeletons().into_iter().map(read).collect();
    let failing: Vec<_> = grammars.iter().map(|text| format!("{WRONG_EXPECT}{text}")).collect();
    assert_alike(BISON, "--report=lookaheads,solved", &failing);
    let is_posix = |text: &&String| !text.contains("%precedence") && !text.contains("%empty");
    assert_alike(BYACC, "-v", &grammars.iter().filter(is_posix).cloned().collect::<Vec<_>>());
}

#[test]
fn counterexamples_graphs_and_pages_are_ours() {
    let scratch = Scratch::with("g.y", "%%\ne: e '-' e | 'n';\n");
    let explained = scratch.yakka(["explain", "g.y"]).succeeds().stdout;
    scratch.yakka(["bison", "-Wcex", "-rall", "-g", "g.y"]).succeeds().says(&explained);
    assert!(scratch.read("g.output").ends_with(&explained));

    let drawn = scratch.yakka(["report", "--format=dot", "g.y"]).succeeds().stdout;
    scratch.yakka(["byacc", "-g", "g.y"]).succeeds();
    assert_eq!([scratch.read("g.gv"), scratch.read("y.dot")], [drawn.as_str(); 2]);

    let page = scratch.yakka(["report", "--format=html", "g.y"]).succeeds().stdout;
    scratch.yakka(["bison", "--html", "g.y"]).succeeds();
    assert!(scratch.read("g.html") == page);
}
