//! `yakka check`: every error and warning, and no parser.

use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgMatches, value_parser};
use serde_json::{Value, json};

use super::{Subcommand, grammar_file, project};
use crate::analysis::{Analysis, analyse};
use crate::base::diagnostic::Diagnostic;
use crate::base::source::Source;
use crate::base::words::counted;
use crate::cli::generate::suggest_explain;
use crate::cli::{Status, TROUBLE, console, flags};
use crate::emit::OutputNames;
use crate::generate::{Generated, generate};
use crate::profile::Target;
use crate::report::views::wording::{summary, user_rules};
use crate::resolve::expect::has_surprises;

pub const COMMAND: Subcommand = Subcommand {
    name: "check",
    define: |command| {
        command
            .about("Show every error and warning, and write no parser")
            .args(grammar_file::arguments(&["text", "json"]))
            .arg(flags::warnings())
            .arg(
                Arg::new("project")
                    .long("project")
                    .value_name("DIR")
                    .action(ArgAction::Append)
                    .value_parser(value_parser!(PathBuf))
                    .help(
                        "Search the OCaml modules in DIR for calls that need the standard engine",
                    ),
            )
    },
    run,
};

fn run(matches: &ArgMatches) -> Status {
    let source = match grammar_file::open(matches, "GRAMMAR") {
        Ok(source) => source,
        Err(status) => return status,
    };
    let mut request = grammar_file::request(matches);
    if let Err(message) = flags::set_warnings(matches, &mut request) {
        console::complain("yakka", &message);
        return TROUBLE;
    }
    let analysis = analyse(source, request);
    let Analysis { source, options, grammar, .. } = &analysis;
    let Generated { built, diagnostics: mut out, .. } =
        generate(&analysis, &OutputNames::default());
    let (rows, warnings) = (built.map(|built| built.rows), &options.warnings);

    let findings = match matches.get_many::<PathBuf>("project") {
        Some(_) if options.target != Target::Ocaml => {
            console::complain("yakka", "--project is only for OCaml grammars");
            return TROUBLE;
        }
        Some(roots) => match project::search(roots, options) {
            Ok(findings) => Some(findings),
            Err(status) => return status,
        },
        None => None,
    };
    let modules = || findings.iter().flat_map(|findings| &findings.files);

    let rules = grammar.as_ref().map(user_rules);
    let states = rows.as_ref().map(|rows| rows.states().len());
    let conflicts = rows.as_ref().map(|rows| rows.resolved.conflicts());
    let printed = if grammar_file::format(matches) == "json" {
        let files = [(source, &out)].into_iter().chain(modules().map(|(file, out)| (file, out)));
        let diagnostics =
            files.flat_map(|(file, out)| out.list().iter().map(|found| describe(file, found)));
        grammar_file::print_json(&json!({
            "method": options.method.name(),
            "rules": rules,
            "states": states,
            "shift_reduce": conflicts.map(|conflicts| conflicts.shift_reduce),
            "reduce_reduce": conflicts.map(|conflicts| conflicts.reduce_reduce),
            "diagnostics": diagnostics.collect::<Value>(),
        }))
    } else {
        warnings.name_categories(&mut out);
        console::show_diagnostics(&analysis, &out);
        let speaking = built.filter(|_| !out.list().is_empty());
        if speaking.is_some_and(|built| has_surprises(built.grammar, &built.rows.resolved)) {
            suggest_explain(source);
        }
        for (module, calls) in modules() {
            let renderer = console::renderer(module, options);
            console::print_error(&renderer.all(calls));
        }
        let summary = built.map(|built| {
            format!("{}: {}\n", source.name(), summary(built.grammar, options.method, built.rows))
        });
        let searched = findings.as_ref().map(|findings| {
            let calls = counted(findings.calls, "call");
            format!(
                "{calls} to the standard engine in {}.\n",
                counted(findings.files_read, "module")
            )
        });
        console::print(summary.into_iter().chain(searched).collect::<String>())
    };
    printed.max((out.has_errors() || modules().any(|(_, calls)| calls.has_errors())).into())
}

fn describe(source: &Source, diagnostic: &Diagnostic) -> Value {
    let position = diagnostic.span.map(|span| source.position(span.start));
    let end = diagnostic.span.map(|span| source.position(span.end));
    json!({
        "severity": diagnostic.severity.name(),
        "category": diagnostic.category,
        "message": diagnostic.message,
        "file": position.map_or(source.name(), |position| position.file),
        "line": position.map(|position| position.line),
        "column": position.map(|position| position.column + 1),
        "end_line": end.map(|end| end.line),
        "end_column": end.map(|end| end.column + 1),
        "notes": diagnostic.notes,
    })
}
