//! The HTML report, in headless Chromium.

use std::collections::BTreeSet;
use std::fs;
use std::os::unix::fs::MetadataExt;

use serde_json::{Value, json};

use super::{HOSTILE, list, parsed, strings, study, study_file};
use crate::support::{Scratch, in_project, shared};

const STATEMENTS: &str = "%token IF THEN ELSE N SPARE\n%nonassoc '<'\n%left '+'\n%%\n\
    all: s | all ';' s | all error s;\ns: IF e THEN s | IF e THEN s ELSE s | e;\n\
    e: e '<' e | e '+' e | N;";

/// Opens the page of a grammar and runs the commands of `page/test_driver.js` on it. Returns what
/// each `read` and `crawl` found.
fn browse(name: &str, grammar: &str, commands: Value) -> Vec<Vec<String>> {
    let outcome = study_file(name, grammar, "report --format html");
    assert!(outcome.success(), "{outcome}");
    let driver = fs::read_to_string(in_project("page/test_driver.js")).unwrap();
    let commands = commands.to_string().replace('<', "\\u003c");
    let page = format!(
        "{}<script id=commands type=application/json>{commands}</script>\
         <script type=module>{driver}</script>",
        outcome.stdout
    );
    let scratch = Scratch::with("page.html", page);
    let flags = "--headless --disable-gpu --disable-quic --no-first-run --disable-sync \
        --disable-background-networking --disable-component-update --user-data-dir=profile --dump-dom";
    let is_root = scratch.path().metadata().unwrap().uid() == 0;
    let browser =
        scratch.tool("chromium", flags.split(' ')).args(is_root.then_some("--no-sandbox"));
    let outcome = browser.arg(format!("file://{}", scratch.join("page.html").display())).succeeds();
    let body = outcome.stdout.split_once("<body>").and_then(|(_, rest)| rest.split_once("</body>"));
    let results: Value = serde_json::from_str(body.unwrap().0).expect("the driver's results");
    assert_eq!(results["failures"], json!([]));
    let owned = |answer: &Value| strings(answer).into_iter().map(String::from).collect();
    list(&results["answers"]).iter().map(owned).collect()
}

#[test]
fn a_reader_can_follow_search_and_step() {
    let answers = browse(
        "g.y",
        STATEMENTS,
        json!([
            ["read", ".tile"],
            ["read", ".warnings summary"],
            ["click", ".diagram a", "ELSE"],
            ["read", "h1, .production"],
            ["type", "header input", "then else"],
            ["read", ".production"],
            ["go", "#state/1"],
            ["read", "tr:has(.dot)"],
            ["click", "nav a", "Conflicts"],
            ["read", "h2, .sentence, .reading > p, .marked text"],
            ["click", "a", "Step through"],
            ["read", ".frames, .move"],
            ["press", "ArrowLeft"],
            ["read", ".handle, .move"],
            ["type", "textarea", "N < N < N"],
            ["read", ".verdict, .members button"],
            ["click", ".members button", "';'"],
            ["type", "textarea", "IF N th"],
            ["read", ".verdict, .members button"],
            ["click", ".members button", "THEN"],
            ["click", ".members button", "N"],
            ["read", ".verdict, .diagram text"],
            ["go", "#state/999"],
            ["read", "h2"],
            ["crawl"],
        ]),
    );
    let joined: Vec<String> = answers.iter().map(|answer| answer.join(" | ")).collect();
    assert_eq!(
        joined[..joined.len() - 1],
        [
            "8 tokens | 3 nonterminals | 9 rules | 19 LALR(1) states | 1 shift/reduce conflict",
            "1 warning",
            "Token ELSE | s → IF e THEN s ELSE s",
            "s → IF e THEN s ELSE s",
            "4 s → IF • e THEN s $end error ELSE ';' | 5 s → IF • e THEN s ELSE s $end error ELSE ';' | \
             7 e → • e '<' e THEN '<' '+' | 8 e → • e '+' e THEN '<' '+' | 9 e → • N THEN '<' '+'",
            "Dangling else in s 1 conflict | IF N THEN IF N THEN N • ELSE N Step through | \
             (1) shift s → IF e THEN s • ELSE s line 6 | ELSE | (2) reduce s → IF e THEN s • line 6 | s",
            "0 IF 1 e 6 THEN 11 IF 1 e 6 THEN 11 s 16 | ELSE N $end | shift ELSE and go to 17",
            "e 5 | reduce s → e",
            "Syntax error at token 4, '<'. | '+' | ';'",
            "th is not a token. | THEN",
            "Accepted. | IF | N | e | THEN | N | e | s | s | all",
            "Not found"
        ]
    );
    let reached = answers.last().unwrap();
    let count = |view: &str| reached.iter().filter(|hash| hash.starts_with(view)).count();
    let report = parsed(&study(STATEMENTS, "report --format json"));
    assert_eq!(count("#state/"), list(&report["states"]).len());
    assert_eq!(count("#rule/"), list(&report["rules"]).len());
}

/// The page must make the moves that `trace` makes, on valid and on damaged sentences.
fn parses_as_trace_does(name: &str, grammar: &str, count: usize) {
    let sample =
        parsed(&study_file(name, grammar, &format!("sample --format json --count {count}")));
    let mut random = fastrand::Rng::with_seed(1);
    let (mut commands, mut wanted) = (vec![json!(["go", "#parse"])], Vec::new());
    let scratch = Scratch::with(name, grammar);
    let mut verdicts = BTreeSet::new();
    for (index, sentence) in list(&sample["sentences"]).iter().enumerate() {
        let mut words = strings(sentence);
        for _ in 0..(index % 3).min(words.len()) {
            words.insert(random.usize(..words.len()), words[random.usize(..words.len())]);
        }
        let run = scratch.yakka(["trace", name, "--format", "json"]).stdin(words.join(" "));
        let trace = parsed(&run.output());
        verdicts.insert(list(&trace["errors"]).is_empty());
        commands.extend([
            json!(["type", "textarea", words.join(" ")]),
            json!(["click", "button", "End"]),
        ]);
        commands
            .push(json!(["read", ".steps td:nth-child(2) > :last-child, .steps .current .remark"]));
        // The page lists the last forty steps.
        let steps = list(&trace["steps"]);
        let listed = &steps[steps.len().saturating_sub(40)..];
        let mut states: Vec<String> = listed.iter().map(|step| step["state"].to_string()).collect();
        states.insert(states.len() - 1, steps.len().to_string());
        wanted.push(states);
    }
    assert_eq!(verdicts.len(), 2, "wanted both valid and invalid sentences");
    assert_eq!(browse(name, grammar, commands.into()), wanted);
}

#[test]
fn the_page_parses_as_trace_does() {
    parses_as_trace_does("g.y", STATEMENTS, 15);
    let grammar = "%token N LT SEMI EOF\n%nonassoc LT\n%start all e\n%%\n\
        all: list EOF {};\nlist: {} | list e SEMI {} | list error SEMI {};\ne: e LT e {} | N {};";
    parses_as_trace_does("g.mly", grammar, 15);
}

#[test]
fn a_list_is_drawn_as_a_loop_and_other_recursion_is_not() {
    let grammar = "%%\ns: a ';' b ';' c ';' d;\na: 'x' | a ',' '.' 'x';\nb: 'x' | 'x' ',' b;\n\
        c: | 'y' c;\nd: 'x' { } 'y' | '(' d ')';";
    let commands = ["a", "b", "c", "d"].into_iter().flat_map(|name| {
        [json!(["go", format!("#symbol/{name}")]), json!(["read", ".diagram text"])]
    });
    let drawn: Vec<_> =
        browse("g.y", grammar, commands.collect()).iter().map(|it| it.concat()).collect();
    // The way back is read from right to left.
    assert_eq!(drawn, ["'x''.'','", "'x'','", "'y'", "'x''y''('d')'"]);
}

#[test]
fn names_stay_text_in_the_page() {
    let name = "<img src=x>&amp;.y";
    let commands =
        json!([["read", ".file"], ["read", ".diagram a.token text"], ["read", "img"], ["crawl"]]);
    let answers = browse(name, HOSTILE, commands);
    let report = parsed(&study(HOSTILE, "report --format json"));
    assert_eq!(answers[0], [name]);
    assert_eq!(answers[1], strings(&report["rules"][1]["rhs"]));
    assert_eq!(answers[2], [""; 0]);
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn every_view_of_postgresql_is_small() {
    let grammar = fs::read_to_string(shared("grammars/skeletons/postgresql.y")).unwrap();
    let views =
        "grammar sets states state/0 state/900 rule/2000 table table/900 precedence parse search/e";
    let commands = views
        .split(' ')
        .flat_map(|view| [json!(["go", format!("#{view}")]), json!(["read", "main a"])]);
    for (view, links) in views.split(' ').zip(browse("g.y", &grammar, commands.collect())) {
        assert!((3..8000).contains(&links.len()), "{view} has {} links", links.len());
    }
}

#[test]
#[ignore = "needs YAKKA_SHARED"]
fn the_page_of_awk_parses_as_trace_does() {
    let grammar = fs::read_to_string(shared("grammars/skeletons/awk.y")).unwrap();
    parses_as_trace_does("g.y", &grammar, 9);
}
