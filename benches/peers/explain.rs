//! `yakka explain` against bison's counterexamples.

use std::collections::BTreeMap;
use std::fs;

use serde_json::Value;

use crate::bench::{Bench, Folder};
use crate::measure::{attempt, interleaved, run};
use crate::table::{Row, Target};

const BISON_SECONDS: u32 = 120;

/// A conflict's kind and token. Bison's messages do not name its state.
type Conflict = (String, String);

pub fn section(bench: &mut Bench) {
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
    let (our_unifying, their_unifying) = (unifying(&ours), unifying(&theirs));
    let missed = their_unifying.iter().map(|(conflict, count)| {
        count.saturating_sub(our_unifying.get(conflict).copied().unwrap_or(0))
    });
    let ending = if bison.succeeded { "finished" } else { "was stopped" };
    bench.table.note(format!(
        "On awk, yakka explained {} conflicts, {} with a unifying example. Bison {ending} after {}, \
         {} of them unifying; yakka missed {} of those.",
        ours.len(),
        our_unifying.values().sum::<usize>(),
        theirs.len(),
        their_unifying.values().sum::<usize>(),
        missed.sum::<usize>(),
    ));
}

fn unifying(examples: &[(Conflict, bool)]) -> BTreeMap<&Conflict, usize> {
    let mut counts = BTreeMap::new();
    for (conflict, _) in examples.iter().filter(|(_, is_unifying)| *is_unifying) {
        *counts.entry(conflict).or_default() += 1;
    }
    counts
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
