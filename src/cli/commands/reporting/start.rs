//! `--start`: which of a grammar's parsers to run.

use clap::{Arg, ArgMatches};

use crate::analysis::Built;
use crate::cli::{Status, TROUBLE, console};
use crate::report::views::wording;
use crate::run::Parser;

pub fn flag() -> Arg {
    Arg::new("start")
        .long("start")
        .value_name("SYMBOL")
        .help("One of the start symbols [default: the first]")
}

pub fn parser<'a>(matches: &ArgMatches, built: Built<'a>) -> Result<Parser<'a>, Status> {
    let Built { grammar, options, rows, .. } = built;
    let name = |entry: usize| grammar.nonterminals[grammar.entries[entry].symbol].name.as_str();
    let entries = wording::entries_as_written(grammar);
    let wanted = matches.get_one::<String>("start").map_or(name(entries[0]), String::as_str);
    let Some(&entry) = entries.iter().find(|&&entry| name(entry) == wanted) else {
        let known: Vec<&str> = entries.into_iter().map(name).collect();
        let message = format!("`{wanted}` is not one of the start symbols: {}", known.join(", "));
        console::complain("yakka", &message);
        return Err(TROUBLE);
    };
    Ok(Parser::new(grammar, rows, &options.profile, entry))
}
