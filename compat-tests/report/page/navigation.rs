//! Addresses, reloads, Back and the focus.

use std::collections::BTreeSet;
use std::fs;

use serde_json::{Value, json};

use super::STATEMENTS;
use super::browser::Page;
use crate::support::shared;

/// Seven operators with no precedence, for 49 conflicts in one group, and over 300 states.
fn large_grammar() -> String {
    let operators = "+-*/%^&".chars().map(|sign| format!("e '{sign}' e | "));
    let tokens: Vec<String> = (0..100).map(|number| format!("T{number}")).collect();
    let triples = tokens.iter().map(|token| format!(" | {token} {token} {token}"));
    let (operators, triples): (String, String) = (operators.collect(), triples.collect());
    format!("%token {}\n%%\ns: e{triples};\ne: {operators}'n';\n", tokens.join(" "))
}

/// What the reader sees of the page, and has the focus on.
fn sight(page: &mut Page) -> (Vec<String>, Value, String) {
    let seen = page.ask("readInSight", "main h2, main button");
    (seen, page.value("[scrollY, location.hash.split('?')[0]]"), page.read(":focus:not(main)"))
}

/// Picks the last member of the first group that has several.
fn keeps_the_chosen_conflict(page: &mut Page) {
    let first = page.read(".card:has(.members) .hint");
    while !page.read(".members .more").is_empty() {
        page.click(".members .more", "");
    }
    page.click(".members button:last-child", "");
    let shown = |page: &mut Page| page.read(".card:has(.members) .hint, [aria-pressed=true]");
    let chosen = shown(page);
    assert_ne!(page.read(".card:has(.members) .hint"), first);
    assert_eq!(shown(page.reload()), chosen);
    let in_first_card = |page: &mut Page| page.ask("read", "[aria-pressed=true]").remove(0);
    let member = in_first_card(page);
    assert_eq!(in_first_card(page.open_bookmark()), member);
}

#[test]
fn the_address_holds_the_chosen_conflict_and_the_step() {
    let mut page = Page::open("g.y", &large_grammar(), &[], "#conflicts");
    keeps_the_chosen_conflict(&mut page);

    page.click("nav a", "Parse")
        .fill("textarea", "n + n * n")
        .click("button", "Back")
        .press("ArrowLeft");
    let shown = |page: &mut Page| {
        (
            page.read(".controls .remark, .move"),
            page.value("document.querySelector('textarea').value"),
        )
    };
    let wanted = ("Step 10 of 12 | reduce e → e '+' e".to_owned(), json!("n + n * n"));
    assert_eq!(shown(&mut page), wanted);
    assert_eq!(shown(page.click(".move a", "e").travel(-1)), wanted);
    assert_eq!(shown(page.reload()), wanted);
    assert_eq!(shown(page.open_bookmark()), wanted);
    assert_eq!(page.go("#parse/s/n?step=99").read(".controls .remark"), "Step 4 of 4");

    let views = "grammar sets states state/1 state/2 rule/1 symbol/e table precedence conflicts parse search/e x";
    let titles = views
        .split(' ')
        .map(|view| page.go(&format!("#{view}")).value("document.title").to_string());
    let titles: BTreeSet<String> = titles.collect();
    assert_eq!(titles.len(), views.split(' ').count());
    assert!(titles.contains("\"State 2 · g.y · yakka\""), "{titles:?}");
}

#[test]
fn back_reloading_and_cancelling_a_search_return_to_the_same_place() {
    let mut page = Page::open("g.y", &large_grammar(), &[], "#states");
    while !page.read("h2").contains("State 250") {
        page.wheel(9000);
    }
    page.value("driver.locate('h2 a', 'State 250')");
    let (seen, scrolled, _) = sight(&mut page);
    assert!(seen.contains(&"State 250".to_owned()) && !seen.contains(&"State 0".to_owned()));
    let place = (seen, scrolled, "State 250".to_owned());

    assert_eq!(
        page.click("h2 a", "State 250").value("[scrollY, location.hash]"),
        json!([0, "#state/250"])
    );
    assert_eq!(sight(page.travel(-1)), place);
    assert_eq!(sight(page.reload()), place);
    assert_eq!(sight(page.travel(1).reload().travel(-1)), place);

    assert_eq!(page.press("/").press("e").read("h2"), "Symbols | Rules");
    assert_eq!(sight(page.moving(|page| _ = page.press("Escape"))), place);
    page.press("/").press("e").moving(|page| _ = page.press("Backspace"));
    let (seen, scrolled, _) = sight(&mut page);
    assert_eq!((&seen, &scrolled), (&place.0, &place.1));
    // The box still has the focus, and a search is one entry in the history.
    assert_eq!(page.press("s").press("7").press("Enter").read("h1"), "State 7 Previous Next");
    assert_eq!(page.travel(-1).value("document.querySelector('input').value"), "s7");
    assert_eq!(sight(page.travel(-1)), place);

    page.click("nav a", "Table").wheel(700);
    let rows = page.ask("readInSight", "tbody th");
    assert!(!rows.is_empty() && !rows.contains(&"0".to_owned()), "{rows:?}");
    assert_eq!(page.click("nav a", "Sets").travel(-1).ask("readInSight", "tbody th"), rows);
}

#[test]
fn the_focus_survives_a_redraw_and_stays_clear_of_the_header() {
    let mut page = Page::open("g.y", STATEMENTS, &[], "#state/0");
    assert_eq!(
        page.click(".pager a", "Next").press("Enter").read("h1, :focus"),
        "State 2 Previous Next | Next"
    );

    page.go("#parse").fill("textarea", "IF").click(".members button", "N");
    assert_eq!(page.read(".members :focus"), "THEN");
    page.press("Enter");
    assert_eq!(page.value("document.querySelector('textarea').value"), "IF N THEN");
    page.click("button", "Start").press("Tab").press("Tab").press("Enter").press("Enter");
    assert_eq!(page.read(":focus, .controls .remark"), "Step | Step 3 of 6");
    page.press("Tab").press("Tab").press("Tab").press("ArrowLeft");
    assert_eq!(page.read(".tape :focus"), "0");
    drop(page);

    let mut page = Page::open("g.y", &large_grammar(), &[], "#table");
    page.value("document.querySelector('select').focus()");
    page.moving(|page| _ = page.press("ArrowDown"));
    assert_eq!(page.value("document.activeElement.selectedIndex"), 1);
    page.go("#symbol/s").click("nav a", "Grammar").click(".rows .more", "");
    assert_eq!(page.read(":focus"), "17");
    for width in [1000, 390] {
        page.resize(width, 300);
        page.reload();
        for _ in 0..25 {
            let focused = page.press("Shift+Tab").ask("read", "main :focus");
            assert_eq!((focused.len(), page.ask("readInSight", ":focus")), (1, focused));
        }
    }
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn the_address_holds_the_chosen_conflict_of_awk() {
    let grammar = fs::read_to_string(shared("grammars/skeletons/awk.y")).unwrap();
    keeps_the_chosen_conflict(&mut Page::open("g.y", &grammar, &["--budget", "0"], "#conflicts"));
}
