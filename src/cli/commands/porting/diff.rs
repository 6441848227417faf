//! `yakka diff`: whether two grammars parse alike.

use clap::{Arg, ArgAction, ArgMatches, value_parser};
use serde_json::{Value, json};

use crate::cli::commands::{Subcommand, grammar_file};
use crate::cli::{Status, TROUBLE, console, flags};
use crate::diff::{self, Change, Comparison, Question, Scope, Witness};
use crate::port::name_hints;
use crate::profile::Dialect;

pub const COMMAND: Subcommand = Subcommand {
    name: "diff",
    define: |command| {
        let old_dialect = flags::choice("old-dialect", &Dialect::NAMES, "The same, for OLD alone");
        command
            .about("Show whether two grammars parse alike, and what changed")
            .after_help("Exits with 0 if they are shown to parse alike, 1 if not, and 2 if either cannot be read.")
            .arg(grammar_file::path_argument("OLD").help("A .y or .mly file"))
            .arg(grammar_file::path_argument("NEW").help("Another, for any target"))
            .arg(
                Arg::new("language")
                    .long("language")
                    .action(ArgAction::SetTrue)
                    .help("Compare only which sentences are accepted; exit with 0 if none is found to differ"),
            )
            .arg(grammar_file::format_flag(&["text", "json"]))
            .arg(
                Arg::new("budget")
                    .long("budget")
                    .value_name("SENTENCES")
                    .value_parser(value_parser!(u32))
                    .help(format!("How many sentences to try [default: {}]", Question::USUAL.budget)),
            )
            .args(grammar_file::reading_flags())
            .arg(old_dialect.value_name("TOOL"))
    },
    run,
};

fn run(matches: &ArgMatches) -> Status {
    let mut request = grammar_file::request(matches);
    request.dialect = flags::chosen(matches, "old-dialect", &Dialect::NAMES).or(request.dialect);
    let old = grammar_file::analysis(matches, "OLD", request);
    let new = grammar_file::analysis(matches, "NEW", grammar_file::request(matches));
    let [Some(old), Some(new)] = [&old, &new].map(|it| it.as_ref().ok()?.built()) else {
        return TROUBLE;
    };
    let budget =
        matches.get_one::<u32>("budget").map_or(Question::USUAL.budget, |&budget| budget as usize);
    let scope = if matches.get_flag("language") { Scope::Language } else { Scope::Trees };
    let sides = [old, new];
    let comparison = diff::compare(sides, &name_hints(sides), Question { scope, budget });
    print(matches, &comparison, as_json).max((!comparison.passes()).into())
}

pub fn print<T: ToString>(matches: &ArgMatches, result: &T, as_json: fn(&T) -> Value) -> Status {
    match grammar_file::format(matches) {
        "json" => grammar_file::print_json(&as_json(result)),
        _ => console::print(result.to_string()),
    }
}

pub fn as_json(comparison: &Comparison) -> Value {
    let changes = |[removed, added]: &[Vec<Change>; 2]| {
        let list = |changes: &[Change]| -> Value {
            changes
                .iter()
                .map(|change| json!({ "line": change.line, "text": change.text }))
                .collect()
        };
        json!({ "removed": list(removed), "added": list(added) })
    };
    let findings = &comparison.findings;
    let describe = |witness: &Witness| {
        let side = |side: usize| json!({ "accepted": witness.accepted[side], "reading": witness.readings[side] });
        json!({ "kind": witness.kind.name(), "start": witness.start, "sentence": witness.sentence, "old": side(0), "new": side(1) })
    };
    let decisions = comparison.decisions.iter().map(|decision| {
        let [old, new] = &decision.actions;
        json!({ "after": decision.after, "token": decision.token, "old": old, "new": new })
    });
    json!({
        "alike": comparison.alike,
        "witness": findings.witnesses.first().map(describe),
        "witnesses": findings.witnesses.iter().map(describe).collect::<Value>(),
        "proved": { "none_lost": findings.is_included[0], "none_gained": findings.is_included[1] },
        "sentences_tried": findings.sentences_tried,
        "searched_length": findings.searched_length,
        "renamed": comparison.renamed.iter().map(|[old, new]| json!({ "old": old, "new": new })).collect::<Value>(),
        "starts": changes(&comparison.starts),
        "rules": changes(&comparison.rules),
        "decisions": decisions.collect::<Value>(),
        "conflicts": changes(&comparison.conflicts),
        "notes": comparison.notes,
    })
}
