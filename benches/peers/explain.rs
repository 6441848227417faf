//! `yakka explain` against bison's counterexamples, and on a large grammar with many conflicts.

use std::fs;

use serde_json::Value;

use crate::bench::{Bench, Folder};
use crate::measure::{attempt, interleaved, run};
use crate::table::{Row, Target};

const BISON_SECONDS: u32 = 120;

/// A conflict's kind and token. Bison's messages do not name its state.
type Conflict = (String, String);

pub fn section(bench: &mut Bench) {
    awk(bench);
    unreserved_keywords(bench);
}

/// PostgreSQL's grammar after a typical mistake: SELECT and FROM are listed as unreserved too.
pub fn with_unreserved_keywords(text: &str) -> String {
    let name = |ending: &str| {
        let mut words = text.split_whitespace();
        words.find(|word| word.ends_with(ending)).expect("a symbol of PostgreSQL's grammar")
    };
    let heading = format!("\n{}\n  :", name("_unreserved_keyword"));
    let added = format!("{heading} {} | {} |", name("_SELECT"), name("_FROM"));
    text.replacen(&heading, &added, 1)
}

fn unreserved_keywords(bench: &mut Bench) {
    let Some(file) = bench.grammar_file("postgresql") else { return };
    let text = fs::read_to_string(file).expect("a readable grammar");
    let folder = Folder::new("explain");
    folder.write("unreserved.y", with_unreserved_keywords(&text));
    let lines =
        ["yakka explain --format json unreserved.y", "yakka check --format json unreserved.y"];
    let [ours, check] = interleaved(bench.rounds.min(3), lines, |line| run(folder.command(line)));

    let [report, counts] = [&ours, &check]
        .map(|usage| serde_json::from_str::<Value>(&usage.stdout).expect("yakka prints JSON"));
    let conflicts = report["conflicts"].as_array().expect("a list of conflicts");
    let counted: u64 =
        ["shift_reduce", "reduce_reduce"].iter().flat_map(|it| counts[it].as_u64()).sum();
    assert!(counted > 0 && conflicts.len() as u64 == counted, "explain lists every conflict");
    for (what, unit, ours, theirs, most) in [
        ("time", "s", ours.seconds, check.seconds, 5.0),
        ("memory", "MB", ours.megabytes, check.megabytes, 500.0),
    ] {
        let what = format!("Explaining PostgreSQL with SELECT and FROM unreserved, {what}");
        let (peer, target) = (("yakka check", theirs), Target::AtMost(most));
        bench.table.add(Row { what, unit, ours, peer, target });
    }
    bench.table.note(format!(
        "With SELECT and FROM unreserved, yakka listed all {counted} conflicts of PostgreSQL: {} \
         with an example, and {} with a decided cause.",
        conflicts.iter().filter(|conflict| conflict["sentence"].is_array()).count(),
        conflicts.iter().filter(|conflict| conflict["cause"] != "undecided").count(),
    ));
}

fn awk(bench: &mut Bench) {
    let Some(file) = bench.grammar_file("awk") else { return };
    let folder = Folder::new("explain");
    folder.write("awk.y", fs::read(file).expect("a readable grammar"));
    let line = "yakka explain --format json awk.y";
    let [ours] = interleaved(bench.rounds, [line], |line| run(folder.command(line)));
    let line = format!("timeout {BISON_SECONDS} bison -Wcounterexamples awk.y");
    let bison = attempt(folder.command(&line).env("LC_ALL", "C"));

    for (what, unit, ours, theirs, target) in [
        ("time", "s", ours.seconds, bison.seconds, Target::Ratio(30.0)),
        ("memory", "MB", ours.megabytes, bison.megabytes, Target::AtMost(500.0)),
    ] {
        let what = format!("Explaining awk, {what}");
        bench.table.add(Row { what, unit, ours, peer: ("bison", theirs), target });
    }

    let (ours, theirs) = (our_examples(&ours.stdout), their_examples(&bison.stderr));
    let unifying = |examples: &[(Conflict, bool)]| examples.iter().filter(|it| it.1).count();
    // Bison may give several examples of one conflict, so all of ours that it could mean must unify.
    let is_matched = |conflict: &Conflict| {
        let mut candidates = ours.iter().filter(|it| it.0 == *conflict).peekable();
        candidates.peek().is_some() && candidates.all(|it| it.1)
    };
    let matched = theirs.iter().filter(|(conflict, unifies)| *unifies && is_matched(conflict));
    let ending = if bison.succeeded { "finished" } else { "was stopped" };
    bench.table.note(format!(
        "On awk, yakka explained {} conflicts, {} with a unifying example. Bison {ending} after {} \
         examples. {} of them unify, and yakka unifies the conflict of {} of those.",
        ours.len(),
        unifying(&ours),
        theirs.len(),
        unifying(&theirs),
        matched.count(),
    ));
}

fn our_examples(json: &str) -> Vec<(Conflict, bool)> {
    let report: Value = serde_json::from_str(json).expect("explain prints JSON");
    let conflicts = report["conflicts"].as_array().expect("a list of conflicts").iter();
    let explained = conflicts.filter(|conflict| conflict["sentence"].is_array()).map(|conflict| {
        let text = |field: &str| conflict[field].as_str().unwrap_or_default().to_owned();
        ((text("kind"), text("token")), conflict["unifying"] == true)
    });
    explained.collect()
}

/// A message may be about several tokens. It has one `Example` if that unifies, and else two.
fn their_examples(messages: &str) -> Vec<(Conflict, bool)> {
    let mut examples = Vec::new();
    for message in messages.split("warning: ") {
        let Some((kind, rest)) = message.split_once(" conflict on token") else { continue };
        let Some((tokens, rest)) = rest.split_once(" [-W") else { continue };
        for token in tokens.trim_start_matches('s').split(',') {
            let conflict = (kind.to_owned(), token.trim().to_owned());
            examples.push((conflict, rest.contains("\n  Example: ")));
        }
    }
    examples
}
