//! `yakka classify`: states and conflicts under each construction.

use std::fmt::Write;

use clap::ArgMatches;
use serde_json::{Value, json};

use crate::analysis::analyse_without_tables;
use crate::base::diagnostic::Diagnostics;
use crate::cli::commands::{Subcommand, grammar_file};
use crate::cli::{FAILURE, Status, console};
use crate::explain::Classification;
use crate::options::Method;

pub const COMMAND: Subcommand = Subcommand {
    name: "classify",
    define: |command| {
        command
            .about("Compare the LR constructions, and name the weakest that leaves no conflict")
            .args(grammar_file::arguments(&["text", "json"]))
    },
    run,
};

fn run(matches: &ArgMatches) -> Status {
    let source = grammar_file::open(matches, "GRAMMAR");
    let analysis = source.map(|it| analyse_without_tables(it, grammar_file::request(matches)));
    let analysis = match analysis.and_then(grammar_file::refuse_faults) {
        Ok(analysis) => analysis,
        Err(status) => return status,
    };
    let Some(grammar) = &analysis.grammar else { return FAILURE };
    let classification = Classification::new(grammar, &analysis.options.profile);
    // Without IELR's verdict, no class could be ruled out.
    if let (None, (_, Err(limit))) =
        (classification.weakest(), &classification.sizes[Method::Ielr as usize])
    {
        let mut out = Diagnostics::default();
        out.limit(None, limit);
        console::show_diagnostics(&analysis, &out);
        return FAILURE;
    }
    if grammar_file::format(matches) == "json" {
        grammar_file::print_json(&as_json(&classification))
    } else {
        console::print(as_text(analysis.source.name(), &classification))
    }
}

fn as_json(classification: &Classification) -> Value {
    let methods = classification.sizes.iter().map(|(method, size)| {
        let built = size.as_ref().ok();
        json!({
            "method": method.name(),
            "states": built.map(|size| size.states),
            "shift_reduce": built.map(|size| size.conflicts.shift_reduce),
            "reduce_reduce": built.map(|size| size.conflicts.reduce_reduce),
            "settled_by_precedence": built.map(|size| size.settled),
            "limit": size.as_ref().err(),
        })
    });
    let class = match classification.weakest() {
        // IELR is a smaller table for the same class of grammars.
        Some((Method::Ielr, _)) => Method::Lr1.name(),
        Some((method, _)) => method.name(),
        None => "none",
    };
    json!({ "class": class, "methods": methods.collect::<Value>() })
}

fn as_text(file: &str, classification: &Classification) -> String {
    let mut text =
        String::from("method  states  shift/reduce  reduce/reduce  settled by precedence\n");
    for (method, size) in &classification.sizes {
        let cells = size.as_ref().map_or_else(String::clone, |size| {
            let (states, conflicts, settled) = (size.states, size.conflicts, size.settled);
            let (shift_reduce, reduce_reduce) = (conflicts.shift_reduce, conflicts.reduce_reduce);
            format!("{states:6}  {shift_reduce:12}  {reduce_reduce:13}  {settled:21}")
        });
        _ = writeln!(text, "{:6}  {cells}", method.name());
    }
    let Some((method, size)) = classification.weakest() else {
        return format!("{text}\n{file} is not LR(1). Run `yakka explain {file}` to see why.\n");
    };
    let class = match method {
        Method::Lr0 => "LR(0)",
        Method::Slr => "SLR(1)",
        Method::Lalr => "LALR(1)",
        Method::Ielr | Method::Lr1 | Method::Pager => "LR(1)",
    };
    let proviso = if size.settled > 0 { ", given its precedence declarations" } else { "" };
    let advice = if method == Method::Ielr { " Use `--method ielr`." } else { "" };
    format!("{text}\n{file} is {class}{proviso}.{advice}\n")
}
