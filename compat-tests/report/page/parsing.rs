//! The tab Parse, against `yakka trace`.

use std::collections::BTreeSet;
use std::fs;

use super::STATEMENTS;
use super::browser::Page;
use crate::report::{EXPRESSION, list, parsed, strings};
use crate::support::shared;

const ENDING: &str = ".complaint, .verdict";

/// The page must make the moves of `trace` and end with its words, on valid and damaged sentences.
fn parses_as_trace_does(name: &str, grammar: &str, count: usize) {
    let mut page = Page::open(name, grammar, &["--budget", "0"], "#parse");
    let sample =
        page.scratch.yakka(["sample", name, "--format", "json", "--count", &count.to_string()]);
    let sample = parsed(&sample.output());
    let mut random = fastrand::Rng::with_seed(1);
    let mut verdicts = BTreeSet::new();
    for (index, sentence) in list(&sample["sentences"]).iter().enumerate() {
        let mut words = strings(sentence);
        for _ in 0..(index % 4).min(words.len()) {
            words.insert(random.usize(..words.len()), words[random.usize(..words.len())]);
        }
        words.truncate(words.len() - usize::from(index % 5 == 4 && words.len() > 1));
        let typed = words.join(" ");
        let run =
            |format| page.scratch.yakka(["trace", name, "--format", format]).stdin(&typed).output();
        let (trace, text) = (parsed(&run("json")), run("text").stdout);
        verdicts.insert(list(&trace["errors"]).is_empty());
        // The page lists the last forty steps.
        let steps = list(&trace["steps"]);
        let listed = &steps[steps.len().saturating_sub(40)..];
        let mut states: Vec<String> = listed.iter().map(|step| step["state"].to_string()).collect();
        states.insert(states.len() - 1, steps.len().to_string());

        page.fill("textarea", &typed).click("button", "End");
        let shown =
            page.ask("read", ".steps td:nth-child(2) > :last-child, .steps .current .remark");
        assert_eq!(shown, states, "{typed}");
        assert_eq!(
            page.ask("read", ENDING),
            Vec::from_iter(text.rsplit("\n\n").next().unwrap().lines())
        );
    }
    assert_eq!(verdicts.len(), 2, "wanted both valid and invalid sentences");
}

#[test]
fn the_page_parses_as_trace_does() {
    parses_as_trace_does("g.y", STATEMENTS, 12);
    let grammar = "%token N LT SEMI EOF\n%nonassoc LT\n%start all e\n%%\n\
        all: list EOF {};\nlist: {} | list e SEMI {} | list error SEMI {};\ne: e LT e {} | N {};";
    parses_as_trace_does("g.mly", grammar, 12);
    parses_as_trace_does("g.mly", &format!("/* yakka: --dialect menhir */ {grammar}"), 8);
}

#[test]
fn every_error_is_named_and_tokens_are_offered() {
    let mut page = Page::open("g.y", STATEMENTS, &[], "#parse");
    assert_eq!(
        page.fill("textarea", "N ; N < N < N ; N ; N THEN N")
            .read(".complaint, .verdict, .members button"),
        "Syntax error at token 6, '<': expected $end, '+' or ';'. | \
         Syntax error at token 12, THEN: expected $end, '<', '+' or ';'. | \
         Accepted after 2 syntax errors. | '+' | ';'"
    );
    assert_eq!(
        page.fill("textarea", "IF N th").read(".verdict, .members button"),
        "th is not a token. | THEN"
    );
    page.click(".members button", "THEN").click(".members button", "N");
    assert_eq!(
        page.read(".verdict, .diagram text"),
        "Accepted. | IF | N | e | THEN | N | e | s | s | all"
    );
}

#[test]
fn nothing_is_accepted_while_a_word_is_no_token() {
    let mut page = Page::open("g.y", EXPRESSION, &[], "#parse");
    assert_eq!(page.fill("textarea", "ID").read(".verdict, .move"), "Accepted. | accept");
    assert_eq!(page.fill("textarea", "ID - ID").read(".verdict, .accept"), "- is not a token.");
}

#[test]
fn the_page_says_where_it_cannot_follow_the_parser() {
    let mut page = Page::open("g.y", EXPRESSION, &["--repair"], "#parse");
    assert_eq!(page.fill("textarea", "ID + ID").read(ENDING), "Accepted.");
    assert_eq!(
        page.fill("textarea", "ID ID").read(ENDING),
        "Syntax error at token 2, ID: expected $end, '+' or '*'. | \
         The page stops here. The parser goes on by repair, as yakka trace shows."
    );
    drop(page);

    let grammar = "%glr-parser\n%%\ns: a 'y' 'y' | b 'y' 'z' | 'w';\na: 'x';\nb: 'x';";
    let mut page = Page::open("g.y", grammar, &[], "#parse");
    assert_eq!(page.fill("textarea", "w").read(ENDING), "Accepted.");
    assert_eq!(
        page.fill("textarea", "x y z").read(".complaint, .verdict, .move, .members button"),
        "The page stops here. The GLR parser splits, and yakka trace shows each parse. | split on 'y'"
    );
    assert!(page.go("#conflicts").read("dd").contains("The parser splits, and takes both."));
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn the_page_of_awk_parses_as_trace_does() {
    let grammar = fs::read_to_string(shared("grammars/skeletons/awk.y")).unwrap();
    parses_as_trace_does("g.y", &grammar, 9);
}
