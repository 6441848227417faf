//! `yakka trace`: parses tokens with the tables, and shows every step.

use std::convert::identity;
use std::io;

use clap::{Arg, ArgMatches, Command};

use super::start;
use crate::analysis::Built;
use crate::base::ids::TermId;
use crate::cli::commands::{Subcommand, grammar_file};
use crate::cli::{Status, TROUBLE, console, flags};
use crate::recovery::with_fallback_rules;
use crate::report::views::trace::Trace;
use crate::run::spelling::{self, Vocabulary};
use crate::run::{Method, Outcome, Parser, Recovery};

pub const COMMAND: Subcommand = Subcommand { name: "trace", define, run };

fn define(command: Command) -> Command {
    let tokens = Arg::new("TOKEN")
        .num_args(0..)
        .help("Names, literals or bare characters [default: those on standard input]");
    let help = "What follows a syntax error [default: what the generated parser does]";
    let recover = flags::choice("recover", &Method::NAMES, help);
    command
        .about("Parse tokens step by step, without a compiler")
        .args(grammar_file::arguments(&["text", "json"]))
        .args([tokens, recover.value_name("HOW"), start::flag()])
}

fn run(matches: &ArgMatches) -> Status {
    let method = flags::chosen(matches, "recover", &Method::NAMES);
    let mut request = grammar_file::request(matches);
    // The tables must be those of a grammar that asks for recovery.
    request.repair |= method >= Some(Method::Panic);
    grammar_file::study(matches, request, |built| {
        trace(matches, built, method).unwrap_or_else(identity)
    })
}

fn trace(matches: &ArgMatches, built: Built<'_>, method: Option<Method>) -> Result<Status, Status> {
    let plain = start::parser(matches, built)?;
    let planned = built.options.recovers.then(|| grammar_file::recovery(built)).transpose()?;
    let planned = planned.filter(|_| method != Some(Method::None)).map(|plan| {
        let mut grammar = with_fallback_rules(built.grammar).into_owned();
        let method = method.unwrap_or(Method::declared(&grammar, built.options));
        let arrays = method.arrays(&mut grammar, plain.rows, &plan);
        (grammar, arrays)
    });
    let (parser, recovery) = match &planned {
        Some((grammar, arrays)) => (Parser { grammar, ..plain }, Recovery::Planned(arrays)),
        None if method == Some(Method::None) => (plain, Recovery::None),
        None => (plain, Recovery::Error),
    };
    let input = read_tokens(matches, &Vocabulary::new(&parser)).map_err(|message| {
        console::complain("yakka", &message);
        TROUBLE
    })?;
    let parse = parser.parse(&input, recovery);
    let trace = Trace { source: built.source, parser, input: &input, parse: &parse };
    let printed = console::stream(|out| match grammar_file::format(matches) {
        "json" => trace.json(out),
        _ => trace.text(out),
    });
    let is_clean = matches!(parse.outcome, Outcome::Accepted(_)) && parse.errors.is_empty();
    Ok(printed.max((!is_clean).into()))
}

fn read_tokens(matches: &ArgMatches, vocabulary: &Vocabulary<'_>) -> Result<Vec<TermId>, String> {
    let piped;
    let mut words: Vec<&str> = Vec::new();
    match matches.get_many::<String>("TOKEN") {
        // An argument is one token if it can be, and else a whole sentence.
        Some(arguments) => arguments.for_each(|argument| match vocabulary.find(argument) {
            Some(_) => words.push(argument),
            None => words.extend(spelling::words(argument)),
        }),
        None => {
            piped = io::read_to_string(io::stdin().lock()).map_err(|error| {
                format!("cannot read standard input: {}", console::reason(&error))
            })?;
            words.extend(spelling::words(&piped));
        }
    }
    let tokens = words.into_iter().zip(1usize..).map(|(word, number)| {
        vocabulary
            .find(word)
            .ok_or_else(|| format!("word {number}: {}", vocabulary.complaint(word)))
    });
    tokens.collect()
}
