//! The flags for `.messages` files.

use std::path::PathBuf;

use clap::ArgMatches;

use super::flags::PROGRAM;
use crate::analysis::Built;
use crate::base::diagnostic::Severity;
use crate::cli::{FAILURE, Status, console, flags};
use crate::messages::catalogue::Catalogue;
use crate::messages::commands;

/// Each flag, with the number of files that it takes.
const COMMANDS: [(&str, usize); 6] = [
    ("compile-errors", 1),
    ("update-errors", 1),
    ("echo-errors", 1),
    ("echo-errors-concrete", 1),
    ("compare-errors", 2),
    ("merge-errors", 2),
];

pub fn is_wanted(matches: &ArgMatches) -> bool {
    matches.get_flag("list-errors") || COMMANDS.iter().any(|(name, _)| matches.contains_id(name))
}

pub fn run(built: &Built<'_>, matches: &ArgMatches) -> Result<Status, String> {
    let Some((name, count)) = COMMANDS.into_iter().find(|(name, _)| matches.contains_id(name))
    else {
        return Ok(console::print(commands::list(built)?));
    };
    let paths: Vec<&PathBuf> = matches.get_many(name).into_iter().flatten().collect();
    if paths.len() != count {
        return Err(format!("--{name} must be given twice"));
    }
    // Updating and echoing are how one finds the sentences that a change has outdated.
    let is_lenient = name.starts_with("update") || name.starts_with("echo");
    let severity = if is_lenient { Severity::Warning } else { Severity::Error };
    let sources = paths.iter().map(|path| flags::open_grammar(PROGRAM, path));
    let catalogues = sources.map(|source| Some(Catalogue::read(source?, built, severity)));
    let Some(mut catalogues) = catalogues.collect::<Option<Vec<_>>>() else { return Ok(FAILURE) };
    let text = match (name, &mut catalogues[..]) {
        ("compile-errors", [only]) => commands::compile(only),
        ("update-errors", [only]) => commands::update(built, only),
        ("merge-errors", [extra, main]) => commands::merge(built, extra, main),
        (_, [subset, whole]) => {
            commands::compare(subset, whole);
            Vec::new()
        }
        (_, all) => commands::echo(built, &all[0], name.ends_with("concrete")),
    };
    for Catalogue { source, diagnostics, .. } in &catalogues {
        console::print_error(&console::renderer(source, built.options).all(diagnostics));
    }
    let has_failed = catalogues.iter().any(|catalogue| catalogue.diagnostics.has_errors());
    Ok(if has_failed { FAILURE } else { console::print(text) })
}
