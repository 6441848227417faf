//! What the views show.

use std::fs;

use super::STATEMENTS;
use super::browser::Page;
use crate::report::{HOSTILE, list, parsed, strings, study};
use crate::support::shared;

#[test]
fn a_reader_can_follow_search_and_step() {
    let mut page = Page::open("g.y", STATEMENTS, &[], "");
    assert_eq!(
        page.read(".tile, .warnings summary"),
        "8 tokens | 3 nonterminals | 9 rules | 19 LALR(1) states | 1 shift/reduce conflict | 1 warning"
    );
    page.click(".diagram a", "ELSE");
    assert_eq!(page.read("h1, .production"), "Token ELSE | s → IF e THEN s ELSE s");
    assert_eq!(
        page.fill("header input", "then else").read(".production"),
        "s → IF e THEN s ELSE s"
    );
    assert_eq!(
        page.go("#state/1").read("tr:has(.dot)"),
        "4 s → IF • e THEN s $end error ELSE ';' | 5 s → IF • e THEN s ELSE s $end error ELSE ';' | \
         7 e → • e '<' e THEN '<' '+' | 8 e → • e '+' e THEN '<' '+' | 9 e → • N THEN '<' '+'"
    );
    assert_eq!(
        page.click("nav a", "Conflicts").read("h2, .sentence, .reading > p, .marked text"),
        "Dangling else in s 1 conflict | IF N THEN IF N THEN N • ELSE N Step through | \
         (1) shift s → IF e THEN s • ELSE s rule 5 line 6 | ELSE | \
         (2) reduce s → IF e THEN s • rule 4 line 6 | s"
    );
    assert_eq!(page.click(".reading a", "rule 4").read("h1"), "Rule 4");
    assert_eq!(
        page.travel(-1).click("a", "Step through").read(".frames, .move"),
        "0 IF 1 e 6 THEN 11 IF 1 e 6 THEN 11 s 16 | ELSE N $end | shift ELSE and go to 17"
    );
    assert_eq!(page.press("ArrowLeft").read(".handle, .move"), "e 5 | reduce s → e");
    assert_eq!(page.go("#state/999").read("h2"), "Not found");

    let reached = page.ask("crawl", "");
    let count = |view: &str| reached.iter().filter(|hash| hash.starts_with(view)).count();
    let report = parsed(&study(STATEMENTS, "report --format json"));
    assert_eq!(count("#state/"), list(&report["states"]).len());
    assert_eq!(count("#rule/"), list(&report["rules"]).len());
}

#[test]
fn a_list_is_drawn_as_a_loop_and_other_recursion_is_not() {
    let grammar = "%%\ns: a ';' b ';' c ';' d;\na: 'x' | a ',' '.' 'x';\nb: 'x' | 'x' ',' b;\n\
        c: | 'y' c;\nd: 'x' { } 'y' | '(' d ')';";
    let mut page = Page::open("g.y", grammar, &[], "");
    let drawn = ["a", "b", "c", "d"]
        .map(|name| page.go(&format!("#symbol/{name}")).ask("read", ".diagram text").concat());
    // The way back is read from right to left.
    assert_eq!(drawn, ["'x''.'','", "'x'','", "'y'", "'x''y''('d')'"]);
}

#[test]
fn names_stay_text_in_the_page() {
    let name = "<img src=x>&amp;.y";
    let mut page = Page::open(name, HOSTILE, &[], "");
    let report = parsed(&study(HOSTILE, "report --format json"));
    let mut drawn = strings(&report["rules"][1]["rhs"]);
    *drawn.last_mut().unwrap() = r#""</script><!-- &lt; \\N""#;
    assert_eq!(page.ask("read", ".diagram a.token text"), drawn);
    assert_eq!([page.read(".file"), page.read("img")], [name, ""]);
    assert!(page.ask("crawl", "").len() > 20);
}

#[test]
fn rules_have_their_aliases_and_lr1_states_their_lookaheads() {
    let grammar = "%token C \"c\" D\n%%\ns: x x;\nx: C x | D;";
    let mut page = Page::open("g.y", grammar, &["--method", "lr1"], "#symbol/x");
    assert_eq!(page.read(".diagram text"), "\"c\" | D");
    assert_eq!(
        page.click(".production a", "\"c\"").read("h1, .production"),
        "Token C | x → \"c\" x"
    );
    let items = page.click("nav a", "States").ask("read", ".production");
    let complete: Vec<_> = items.iter().filter(|item| item.starts_with("x → D •")).collect();
    assert_eq!(complete, ["x → D • C D", "x → D • $end"]);
    drop(page);
    let mut page = Page::open("g.y", grammar, &["--method", "pager"], "#states");
    assert!(page.read(".production").contains("x → D • $end"));
}

#[test]
fn an_instance_has_the_name_that_was_written_and_both_its_places() {
    let grammar = "%token A B\n%rule maybe(X): %empty\n | X ;\n%rule %inline b: B ;\n%%\n\
        s: b maybe(A) B\n | A maybe(A) A separated_list(',', B) ;\n";
    let mut page = Page::open("g.y", grammar, &[], "#conflicts");
    assert_eq!(page.read(".reading .place"), "line 3, used at line 7 | line 2, used at line 7");
    assert!(page.read("dd").contains("A fix cannot edit maybe(A): %empty"));
    page.click(".reducing a.rule", "");
    assert!(page.read("dl").starts_with("Written at line 2 Used at line 6"), "{}", page.read("dl"));
    assert!(page.go("#rule/1").read("dl").starts_with("Written at line 6 Inlined from line 4"));
    let reached = page.ask("crawl", "");
    assert!(reached.contains(&"#symbol/separated_nonempty_list('%2C'%2C%20B)".to_owned()));
}

#[test]
fn a_narrow_screen_shows_the_current_tab_and_all_of_the_sets() {
    let grammar = "%token A_TOKEN_WITH_A_VERY_LONG_NAME ANOTHER_TOKEN_WITH_A_LONG_NAME\n%%\n\
        a_list_with_a_long_name: an_item | a_list_with_a_long_name an_item;\n\
        an_item: A_TOKEN_WITH_A_VERY_LONG_NAME | ANOTHER_TOKEN_WITH_A_LONG_NAME;";
    let mut page = Page::open("g.y", grammar, &[], "#parse");
    page.resize(390, 700);
    assert_eq!(page.reload().ask("readInSight", "nav [aria-current]"), ["Parse"]);
    assert_eq!(page.go("#sets").ask("readInSight", "nav [aria-current]"), ["Sets"]);
    assert_eq!(page.ask("read", "td:nth-child(4) a").len(), 6);
    assert_eq!(page.ask("readCutOff", "main a"), [""; 0]);
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn every_view_of_postgresql_is_small() {
    let grammar = fs::read_to_string(shared("grammars/skeletons/postgresql.y")).unwrap();
    let mut page = Page::open("g.y", &grammar, &[], "");
    let views =
        "grammar sets states state/0 state/900 rule/2000 table table/900 precedence parse search/e";
    for view in views.split(' ') {
        let links = page.go(&format!("#{view}")).ask("read", "main a").len();
        assert!((3..8000).contains(&links), "{view} has {links} links");
    }
}
