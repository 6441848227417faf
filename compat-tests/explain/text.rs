//! What `explain` prints, and how it copes with odd grammars. `docs/conflicts.md` has the usual ones.

use super::{json, list};
use crate::support::Scratch;

fn explain(flags: &[&str], text: impl AsRef<[u8]>) -> String {
    let outcome = Scratch::with("g.y", text).yakka(["explain", "g.y"]).args(flags).succeeds();
    assert_eq!(outcome.stderr, "");
    outcome.stdout
}

#[track_caller]
fn assert_says(text: &str, wanted: &str) {
    let unwrapped = text.split_whitespace().collect::<Vec<_>>().join(" ");
    assert!(unwrapped.contains(wanted), "wanted {wanted:?} in\n{text}");
}

const OPERATORS: &str = "%%\ne: e '+' e | e '*' e | 'n' ;\n";
const LATE_AMBIGUITY: &str = "%%\ns: a 'x' 'x' 'x' 'x' 'x' 'x' p | b 'x' 'x' 'x' 'x' 'x' 'x' q ;\na: ; b: ;\n\
    p: 'p' | l ; q: 'q' | r ; l: '1' '2' '3' '4' '5' '6' ; r: '1' '2' '3' '4' '5' '6' ;";

#[test]
fn a_clean_grammar_gets_one_line_and_a_faulty_one_its_errors() {
    assert_eq!(explain(&[], "%%\ns: 'a' ;\n"), "g.y: no conflicts.\n");
    for command in ["explain", "classify"] {
        Scratch::with("g.y", "%%\ns: t ;\n").yakka([command, "g.y"]).exits(1).says("g.y:2.4");
    }
}

#[test]
fn all_shows_each_conflict_of_a_group() {
    let headings = |flags| explain(flags, OPERATORS).matches("conflict on").count();
    assert_eq!((headings(&[]), headings(&["--all"])), (1, 4));
}

#[test]
fn many_groups_end_with_an_index() {
    let rules: String =
        "abcd".chars().map(|n| format!("s: '{n}' {n} ;\n{n}: 'x' | 'x' ;\n")).collect();
    let text = explain(&[], format!("%%\n{rules}"));
    assert_says(&text, "7 1 ambiguity yes c: 'x' 9 1 ambiguity yes d: 'x' g.y: 4 reduce/reduce");
}

#[test]
fn the_budget_decides_how_far_the_search_goes() {
    let cause = |budget| {
        json(&["explain", "--budget", budget], "g.y", LATE_AMBIGUITY)["conflicts"][0].clone()
    };
    assert_eq!([&cause("0")["cause"], &cause("10000")["cause"]], ["undecided", "ambiguity"]);
    assert!(!list(&cause("0")["sentence"]).is_empty());
}

#[test]
fn lookahead_without_bound_is_told_from_ambiguity() {
    let text = "%%\ns: a e 'x' | b e 'y' ;\na: 'k' ;\nb: 'k' ;\ne: '(' e ')' | 'n' ;\n";
    assert_says(&explain(&[], text), "what tells which can come much later");
}

#[test]
fn a_weak_construction_is_blamed_and_the_next_that_works_is_named() {
    let text = "%%\ns: l '=' r | r ;\nl: '*' r | 'i' ;\nr: l ;\n";
    assert_says(&explain(&["--method", "lr0"], text), "`--method lalr` cures it");
}

#[test]
fn the_example_gets_past_precedence() {
    // The shortest `e` is 'g', but the parser would take the 'v' after it for its argument.
    let text = "%right 'g' 'v'\n%%\ns: e 'v' t | e 'w' ;\ne: 'g' | 'g' 'v' | '(' 'n' ')' ;\n\
                t: 'x' | 'x' ;\n";
    assert_says(&explain(&[], text), "Sentence 'g' 'v' 'v' 'x' •");
}

#[test]
fn a_conflict_that_the_parser_cannot_reach_is_called_so() {
    let text = "%%\ns: a | b t ;\na: 'x' 'y' ;\nb: 'x' ;\nt: 'y' | 'y' ;\n";
    assert_says(&explain(&[], text), "it never gets here");
}

#[test]
fn cycles_are_ambiguities() {
    for rules in
        ["s: s | 'a' ;", "s: s s | ;", "s: t ; t: s | 'a' ;", "s: e s 'a' | 'b' ; e: | e ;"]
    {
        let explained = json(&["explain"], "g.y", format!("%%\n{rules}\n"));
        assert!(
            list(&explained["conflicts"]).iter().any(|each| each["unifying"] == true),
            "{rules}"
        );
        assert_says(&explain(&["--all"], format!("%%\n{rules}\n")), "one sentence has two trees");
    }
}

#[test]
fn accepting_is_named_and_the_hidden_rules_are_not() {
    let ocaml = "%token A\n%start s\n%type <unit> s\n%%\ns: s o { () } | A { () }\no: { () }\n";
    for (name, text) in [("g.mly", ocaml), ("g.y", "%%\ns: s o | 'a' ;\no: ;\n")] {
        let printed = Scratch::with(name, text).yakka(["explain", name]).succeeds().stdout;
        assert_says(&printed, ") accept s •");
        assert!(!printed.contains("%entry%") && !printed.contains("$accept"), "{printed}");
    }
}

#[test]
fn a_conflict_among_rules_that_derive_nothing_has_no_example() {
    let text = "%%\ns: 'a' | u ;\nu: u 'b' u ;\n";
    assert_says(&explain(&["--dialect", "byacc"], text), "No sentence that leads here was found");
}

#[test]
fn sentences_of_astronomical_length_are_not_attempted() {
    let doubling: String = (0..70).map(|n| format!("n{n}: n{0} n{0} ;\n", n + 1)).collect();
    let text = format!("%%\ns: n0 t ;\nt: 'x' | 'x' ;\n{doubling}n70: 'a' ;\n");
    assert_says(&explain(&[], text), "only very long ones");
}

#[test]
fn a_deep_tree_is_abridged() {
    let chain: String = (0..16_000).map(|n| format!("n{n}: n{} ;\n", n + 1)).collect();
    let text = explain(&[], format!("%%\ns: n0 | 'a' ;\n{chain}n16000: 'a' ;\n"));
    assert_says(&text, "└ … s ─┘");
    assert!(text.lines().count() < 40, "{text}");
}

#[test]
fn a_wide_tree_becomes_an_outline() {
    let long = "a_nonterminal_with_a_name_that_is_far_too_long";
    let text = format!("%%\n{long}: {long} '+' {long} | 'n' ;\n");
    assert_says(&explain(&[], text), &format!("└ {long}: {long} • '+' {long}"));
}

#[test]
fn the_grammars_bytes_cannot_steer_the_terminal() {
    let text = explain(&[], b"%%\ne: e \"\x1b[2J\xe9\" e /* \x1b[2J \xff */ | 'n' ;\n");
    assert_says(&text, "Checked: no conflict is left");
    assert!(!text.contains('\x1b'), "{text}");
}

#[test]
fn brackets_line_up_under_wide_characters() {
    let text = explain(&[], "%%\ne: e \"加加\" e | 'n' ;\n");
    let tree = ["e \"加加\" e • \"加加\" e", "└── e ───┘", "└──────── e ────────┘"];
    assert!(text.contains(&tree.map(|line| format!("{:12}{line}\n", "")).concat()), "{text}");
}

#[test]
fn a_token_in_utf_8_is_shown_as_text_unless_it_is_invisible() {
    let shown = |token: &str| explain(&[], format!("%%\ne: e \"{token}\" e | 'n' ;\n"));
    assert_says(&shown("≤"), "+ %left \"≤\"");
    assert_says(&shown("\u{202e}"), r#"+ %left "\342\200\256""#);
}

#[test]
fn groups_that_the_budget_leaves_without_a_fix_are_counted() {
    let rules: String = (0..40).map(|n| format!("s: T{n} n{n} ;\nn{n}: 'x' | 'x' ;\n")).collect();
    let tokens: String = (0..40).map(|n| format!(" T{n}")).collect();
    let text = format!("%token{tokens}\n%%\n{rules}");
    let explained = json(&["explain", "--budget", "0"], "g.y", &text);
    let without = list(&explained["groups"]).iter().filter(|group| group["fix"].is_null()).count();
    assert!(without > 0 && explained["groups_skipped"] == without);
    assert_says(&explain(&["--budget", "0"], &text), &format!("was found for {without} groups"));
    assert_eq!(json(&["explain"], "g.y", &text)["groups_skipped"], 0);
}

#[test]
fn only_the_page_of_the_reports_takes_a_budget() {
    let scratch = Scratch::with("g.y", LATE_AMBIGUITY);
    let report =
        |format, budget| scratch.yakka(["report", "--format", format, "--budget", budget, "g.y"]);
    let is_decided = |budget| report("html", budget).succeeds().stdout.contains("has two trees");
    assert_eq!([is_decided("0"), is_decided("10000")], [false, true]);
    report("json", "0").exits(2).says("--budget needs --format html");
}
