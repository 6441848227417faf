//! `yakka report`: the sets, the item sets and the tables.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, Command, value_parser};

use crate::analysis::Built;
use crate::base::ids::StateId;
use crate::cli::commands::{Subcommand, explaining, grammar_file};
use crate::cli::{SUCCESS, Status, TROUBLE, console, flags, write};
use crate::report::views::facts::{Extent, Facts};
use crate::report::views::{dot, json, page, table, text};

const ITEMS: [(&str, bool); 2] = [("kernel", false), ("all", true)];

pub const COMMAND: Subcommand = Subcommand {
    name: "report",
    define,
    run: |matches| {
        grammar_file::study(matches, grammar_file::request(matches), |built| run(matches, built))
    },
};

fn define(command: Command) -> Command {
    command
        .about("Show the sets, states and tables, as text, a graph or a web page")
        .args(grammar_file::arguments(&["text", "table", "dot", "json", "html"]))
        .args([
            Arg::new("output")
                .short('o')
                .long("output")
                .value_name("FILE")
                .value_parser(value_parser!(PathBuf))
                .help("Write to FILE instead of standard output"),
            Arg::new("state")
                .long("state")
                .value_name("N,...")
                .value_parser(value_parser!(usize))
                .value_delimiter(',')
                .action(ArgAction::Append)
                .help("Show only these states"),
            flags::choice("items", &ITEMS, "The items of each state [default: all, if few states]")
                .value_name("WHICH"),
            explaining::budget_flag(),
        ])
}

fn run(matches: &ArgMatches, built: Built<'_>) -> Status {
    let facts = || Facts::new(built);
    let written = extent(matches, built.rows.states().len()).and_then(|extent| {
        let view = |out: &mut dyn Write| match grammar_file::format(matches) {
            "table" => table::write(out, &facts(), &extent),
            "dot" => dot::write(out, &facts(), &extent),
            "json" => json::write(out, &facts(), &extent),
            "html" => page::write(out, &built, explaining::budget(matches)),
            _ => text::write(out, &facts(), &extent),
        };
        match matches.get_one::<PathBuf>("GRAMMAR").zip(matches.get_one::<PathBuf>("output")) {
            Some((grammar, output)) => save(grammar, output, view).map(|()| SUCCESS),
            None => Ok(console::stream(view)),
        }
    });
    written.unwrap_or_else(|message| {
        console::complain("yakka", &message);
        TROUBLE
    })
}

fn extent(matches: &ArgMatches, count: usize) -> Result<Extent, String> {
    let format = grammar_file::format(matches);
    if format == "html" && (matches.contains_id("state") || matches.contains_id("items")) {
        return Err("the page has every state and item, so it takes no --state or --items".into());
    }
    if format != "html" && matches.contains_id("budget") {
        return Err("only the page explains conflicts, so --budget needs --format html".into());
    }
    let mut numbers: Vec<usize> = match matches.get_many::<usize>("state") {
        Some(numbers) => numbers.copied().collect(),
        None => (0..count).collect(),
    };
    numbers.sort_unstable();
    numbers.dedup();
    if let Some(number) = numbers.last().filter(|&&number| number >= count) {
        return Err(format!("there is no state {number}: the last is {}", count - 1));
    }
    let mut extent = Extent::of(numbers.into_iter().map(StateId::new).collect());
    // What a program reads must not depend on the size of the grammar.
    let usual = extent.closures && format != "json";
    extent.closures = flags::chosen(matches, "items", &ITEMS).unwrap_or(usual);
    Ok(extent)
}

fn save(
    grammar: &Path,
    output: &Path,
    view: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> Result<(), String> {
    write::check_distinct(grammar, &[output])?;
    let mut bytes = Vec::new();
    view(&mut bytes).map_err(|error| console::reason(&error))?;
    write::all(&[(output, &bytes)])
}
