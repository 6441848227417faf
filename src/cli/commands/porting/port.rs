//! `yakka port`: the grammar, rewritten for another target.

use std::fs;
use std::path::{Path, PathBuf};

use clap::{ArgAction, ArgMatches};
use serde_json::{Value, json};

use super::diff::{self, print};
use crate::analysis::{Built, analyse};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::Source;
use crate::cli::commands::{Subcommand, grammar_file};
use crate::cli::{FAILURE, Status, TROUBLE, console, flags, write};
use crate::options::{MenhirGuess, Request};
use crate::port::{self, Actions, Goal, Port, Summary};
use crate::profile::{Dialect, Language};

const HOLES: [(&str, bool); 2] = [("stop", true), ("default", false)];

pub const COMMAND: Subcommand = Subcommand {
    name: "port",
    define: |command| {
        let actions = "Translate the actions that are certain, build a syntax tree, or leave the bare grammar";
        let output = grammar_file::path_argument("OUT").short('o').long("output");
        let file = |name: &'static str, help: &'static str| {
            grammar_file::path_argument(name)
                .long(name)
                .value_name("FILE")
                .required(false)
                .help(help)
        };
        let holes = "Whether code that is left to write stops the program, or gives a default and is reported once";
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
            .arg(file("lexer", "Also port this flex or ocamllex lexer"))
            .arg(
                file("with", "Read types and signatures from a C header or an OCaml module")
                    .action(ArgAction::Append),
            )
            .arg(flags::choice("holes", &HOLES, holes).value_name("MODE").default_value("stop"))
            .arg(
                flags::switch(
                    "project",
                    "Also write the files of the build tool, and a main that parses a file",
                )
                .long("project"),
            )
            .args(grammar_file::arguments(&["text", "json"]))
    },
    run,
};

fn run(matches: &ArgMatches) -> Status {
    let path =
        |name: &str| matches.get_one::<PathBuf>(name).map_or(Path::new(""), PathBuf::as_path);
    // A grammar that is read as Menhir's cannot be ported, so `$startpos` alone only makes a hole.
    let request = Request { menhir_guess: MenhirGuess::BySyntax, ..grammar_file::request(matches) };
    let analysis = match grammar_file::analysis(matches, "GRAMMAR", request) {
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
    let open = |name: &str| -> Option<Vec<Source>> {
        matches
            .get_many::<PathBuf>(name)
            .into_iter()
            .flatten()
            .map(|it| flags::open_grammar("yakka", it))
            .collect()
    };
    let (Some(others), Some(lexers)) = (open("with"), open("lexer")) else { return TROUBLE };
    let mut goal = Goal {
        language: flags::chosen(matches, "to", &Goal::LANGUAGES).unwrap_or(Language::C),
        actions: flags::chosen(matches, "actions", &Actions::NAMES).unwrap_or(Actions::Translate),
        output: path("OUT"),
        others: &others,
        lexer: None,
        stops_at_holes: flags::chosen(matches, "holes", &HOLES).unwrap_or(true),
        is_project: matches.get_flag("project"),
    };
    if let Some(message) = objection(&old, goal, !lexers.is_empty()) {
        console::complain("yakka", &message);
        return FAILURE;
    }
    let mut out = Diagnostics::default();
    let lexer =
        lexers.first().and_then(|source| port::read_lexer(source, old.options.language, &mut out));
    if let (Some(source), None) = (lexers.first(), &lexer) {
        console::print_error(&console::renderer(source, old.options).all(&out));
        return FAILURE;
    }
    goal.lexer = lexer.as_ref().zip(lexers.first());
    let Some(mut port) = port::port(old, goal, &mut out) else {
        console::show_diagnostics(&analysis, &out);
        return FAILURE;
    };
    let inputs = ["GRAMMAR", "lexer", "with"]
        .into_iter()
        .filter_map(|name| matches.get_many::<PathBuf>(name));
    if let Err(message) = save(&mut port, inputs.flatten(), goal.output) {
        console::complain("yakka", &message);
        return TROUBLE;
    }
    print(matches, &port.summary, as_json).max((!port.summary.comparison.alike).into())
}

/// Why the flags do not suit this grammar or one another.
fn objection(old: &Built<'_>, goal: Goal<'_>, has_lexer: bool) -> Option<String> {
    let (from, stem) = (old.options.language, goal.stem());
    let is_module =
        goal.output.file_stem().is_some_and(|it| *it == *stem) && stem != "main" && stem != "build";
    let message = match () {
        () if from == Language::Rust && (has_lexer || !goal.others.is_empty()) => {
            "--lexer and --with are for a grammar in C or OCaml"
        }
        () if has_lexer && from == goal.language => {
            "--lexer ports to another language; in its own, a grammar keeps its lexer"
        }
        () if goal.is_project && goal.keeps_code(old) => {
            "--project is for new code; in its own language, a grammar keeps its project"
        }
        () if goal.is_project && !is_module => {
            "with --project, the output needs a name that suits a module, such as parser.y"
        }
        () if (has_lexer || goal.is_project) && write::is_special(goal.output) => {
            "--lexer and --project write beside the output, so that must be a file"
        }
        () => return None,
    };
    Some(message.to_owned())
}

fn is_for_byacc(matches: &ArgMatches) -> bool {
    let request = Request { dialect: Some(Dialect::Byacc), ..grammar_file::request(matches) };
    grammar_file::open(matches, "GRAMMAR")
        .is_ok_and(|source| analyse(source, request).rows.is_some())
}

fn save<'a>(
    port: &mut Port,
    inputs: impl Iterator<Item = &'a PathBuf>,
    output: &Path,
) -> Result<(), String> {
    let mut files = vec![(output.to_owned(), &port.text[..])];
    // The user named only the grammar, so any other file that is there may be their own work.
    for file in &port.companions {
        if write::is_special(output) {
            if !file.is_optional {
                console::complain(
                    "yakka",
                    &format!("{} is not written, since the output is no file", file.name),
                );
            }
            continue;
        }
        let path = output.with_file_name(&file.name);
        let is_edited = fs::read(&path).is_ok_and(|found| !file.may_replace(&found));
        if is_edited && !file.is_optional {
            return Err(format!(
                "refusing to overwrite \"{}\", which is not as port wrote it",
                path.display()
            ));
        }
        port.summary.files[usize::from(is_edited)].push(file.name.clone());
        files.extend((!is_edited).then_some((path, file.text.as_bytes())));
    }
    let files: Vec<(&Path, &[u8])> =
        files.iter().map(|(path, text)| (path.as_path(), *text)).collect();
    let paths: Vec<&Path> = files.iter().map(|&(path, _)| path).collect();
    inputs.into_iter().try_for_each(|input| write::check_distinct(input, &paths))?;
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
    let functions = summary
        .functions
        .iter()
        .map(|it| json!({ "name": it.name, "signature": it.signature, "actions": it.actions }));
    let lexer = summary
        .lexer
        .as_ref()
        .map(|it| json!({ "file": it.file, "translated": it.translated, "holes": it.holes }));
    json!({
        "translated": summary.translated,
        "waiting": summary.waiting,
        "functions": functions.collect::<Value>(),
        "lexer": lexer,
        "files": summary.files[0],
        "holes": summary.holes(),
        "tasks": tasks.collect::<Value>(),
        "tokens": tokens.collect::<Value>(),
        "diff": diff::as_json(&summary.comparison),
    })
}
