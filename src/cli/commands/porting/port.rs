//! `yakka port`: the grammar, rewritten for another target.

use std::fs;
use std::path::{Path, PathBuf};

use clap::ArgMatches;
use serde_json::{Value, json};

use super::diff::{self, print};
use crate::analysis::analyse;
use crate::base::diagnostic::Diagnostics;
use crate::cli::commands::{Subcommand, grammar_file};
use crate::cli::{FAILURE, Status, TROUBLE, console, flags, write};
use crate::options::Request;
use crate::port::{self, Actions, Goal, Port, Summary};
use crate::profile::{Dialect, Language};

pub const COMMAND: Subcommand = Subcommand {
    name: "port",
    define: |command| {
        let actions = "Translate the actions that are certain, build a syntax tree, or leave the bare grammar";
        let output = grammar_file::path_argument("OUT").short('o').long("output");
        command
            .about("Rewrite a grammar for another target, and show that it parses alike")
            .arg(
                flags::choice("to", &Goal::LANGUAGES, "The new target")
                    .value_name("LANGUAGE")
                    .required(true),
            )
            .arg(output.help("The grammar to write"))
            .arg(
                flags::choice("actions", &Actions::NAMES, actions)
                    .value_name("MODE")
                    .default_value("translate"),
            )
            .args(grammar_file::arguments(&["text", "json"]))
    },
    run,
};

fn run(matches: &ArgMatches) -> Status {
    let path =
        |name: &str| matches.get_one::<PathBuf>(name).map_or(Path::new(""), PathBuf::as_path);
    let goal = Goal {
        language: flags::chosen(matches, "to", &Goal::LANGUAGES).unwrap_or(Language::C),
        actions: flags::chosen(matches, "actions", &Actions::NAMES).unwrap_or(Actions::Translate),
        output: path("OUT"),
    };
    let analysis = match grammar_file::analysis(matches, "GRAMMAR", grammar_file::request(matches))
    {
        Ok(analysis) => analysis,
        Err(status) => {
            if status == FAILURE && path("GRAMMAR").is_file() && is_for_byacc(matches) {
                console::print_error(
                    "byacc takes this grammar: add --dialect byacc to read it as byacc does.\n",
                );
            }
            return status;
        }
    };
    let Some(old) = analysis.built() else { return FAILURE };
    let mut out = Diagnostics::default();
    let Some(port) = port::port(old, goal, &mut out) else {
        console::show_diagnostics(&analysis, &out);
        return FAILURE;
    };
    if let Err(message) = save(&port, path("GRAMMAR"), goal.output) {
        console::complain("yakka", &message);
        return TROUBLE;
    }
    print(matches, &port.summary, as_json).max((!port.summary.comparison.alike).into())
}

fn is_for_byacc(matches: &ArgMatches) -> bool {
    let request = Request { dialect: Some(Dialect::Byacc), ..grammar_file::request(matches) };
    grammar_file::open(matches, "GRAMMAR")
        .is_ok_and(|source| analyse(source, request).rows.is_some())
}

fn save(port: &Port, input: &Path, output: &Path) -> Result<(), String> {
    let mut files = vec![(output, &port.text[..])];
    let companion =
        port.companion.as_ref().map(|(name, text)| (output.with_file_name(name), text.as_bytes()));
    if let Some((path, text)) = &companion {
        // The user named only the grammar, so any other file that is there may be their own work.
        match fs::read(path) {
            Ok(found) if found == *text => {}
            Ok(_) => {
                return Err(format!(
                    "refusing to overwrite \"{}\" with the type of trees",
                    path.display()
                ));
            }
            Err(_) => files.push((path, text)),
        }
    }
    write::check_distinct(input, &files.iter().map(|&(path, _)| path).collect::<Vec<_>>())?;
    write::all(&files)
}

fn as_json(summary: &Summary) -> Value {
    let tasks = summary.tasks.iter().map(|task| {
        json!({
            "kind": task.topic.names().0,
            "line": task.lines.map(|[_, new]| new),
            "old_line": task.lines.map(|[old, _]| old),
            "message": task.message,
        })
    });
    let tokens = summary
        .tokens
        .iter()
        .map(|token| json!({ "old": token.old, "new": token.new, "value": token.value, "used": token.is_used }));
    json!({
        "translated": summary.translated,
        "holes": summary.holes(),
        "tasks": tasks.collect::<Value>(),
        "tokens": tokens.collect::<Value>(),
        "diff": diff::as_json(&summary.comparison),
    })
}
