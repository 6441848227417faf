//! `yakka sample`: sentences that the parser accepts.

use std::io::{self, Write};

use clap::{Arg, ArgMatches, Command, value_parser};

use super::start;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{RuleId, TermId};
use crate::base::words::counted;
use crate::cli::commands::{Subcommand, grammar_file};
use crate::cli::{FAILURE, Status, console, flags};
use crate::report::views::json_object::JsonObject;
use crate::run::sentences::Sampler;
use crate::run::{Cover, Parser, cover};

const LONGEST_SENTENCE: u64 = 1_000_000;

pub const COMMAND: Subcommand = Subcommand {
    name: "sample",
    define,
    run: |matches| run(matches).unwrap_or_else(|status| status),
};

fn define(command: Command) -> Command {
    let number = |name: &'static str, default: &'static str, most: u64, help: &'static str| {
        let flag = Arg::new(name).long(name).value_name("N").default_value(default).help(help);
        flag.value_parser(value_parser!(u64).range(..=most))
    };
    command
        .about("Print random sentences, or a few that use every rule")
        .args(grammar_file::arguments(&["text", "json"]))
        .args([
            number("seed", "0", u64::MAX, "The same seed gives the same sentences"),
            number("count", "10", u32::MAX.into(), "How many sentences"),
            number("length", "30", LONGEST_SENTENCE, "The most tokens in a sentence"),
            flags::switch("cover", "Use every rule, in few sentences")
                .long("cover")
                .conflicts_with_all(["count", "length"]),
            start::flag(),
        ])
}

fn run(matches: &ArgMatches) -> Result<Status, Status> {
    let analysis = grammar_file::analysis(matches, "GRAMMAR", grammar_file::request(matches))?;
    let parser = start::parser(matches, analysis.built().ok_or(FAILURE)?)?;
    let number = |name: &str| matches.get_one::<u64>(name).copied().unwrap_or_default();
    let mut out = Diagnostics::default();
    let cover = matches.get_flag("cover").then(|| cover(parser, number("seed")));
    let sentences: Box<dyn Iterator<Item = Vec<TermId>>> = match &cover {
        Some(cover) => Box::new(cover.sentences.iter().cloned()),
        None => {
            let sampler = Sampler::new(parser, number("seed"), number("length") as usize);
            Box::new(sampler.take(number("count") as usize))
        }
    };
    let mut sentences = sentences.peekable();
    let printed = if sentences.peek().is_none() && number("count") > 0 {
        let start = &parser.grammar.nonterminals[parser.start];
        let message = format!("found no sentence of `{}` that the parser accepts", start.name);
        out.error(start.span, message)
            .note("it may need `error` or over a million tokens, or conflicts may rule it out");
        FAILURE
    } else if grammar_file::format(matches) == "json" {
        console::stream(|out| json(out, &parser, sentences, cover.as_ref()))
    } else {
        cover.iter().for_each(|cover| warn_of_gaps(&parser, cover, &mut out));
        console::stream(|out| {
            sentences.try_for_each(|tokens| writeln!(out, "{}", names(&parser, &tokens).join(" ")))
        })
    };
    console::show_diagnostics(&analysis, &out);
    Ok(printed)
}

fn names<'a>(parser: &Parser<'a>, tokens: &[TermId]) -> Vec<&'a str> {
    tokens.iter().map(|&token| parser.grammar.terminals[token].name.as_str()).collect()
}

fn json(
    out: &mut dyn Write,
    parser: &Parser<'_>,
    sentences: impl Iterator<Item = Vec<TermId>>,
    cover: Option<&Cover>,
) -> io::Result<()> {
    let mut object = JsonObject::open(out)?;
    object.field("start", parser.grammar.nonterminals[parser.start].name.as_str())?;
    object.list("sentences", sentences.map(|tokens| names(parser, &tokens).into()))?;
    if let Some(cover) = cover {
        let numbers = |rules: &[RuleId]| rules.iter().map(|rule| rule.raw()).collect::<Vec<_>>();
        object.field("missed", numbers(&cover.missed))?;
        object.field("unusable", numbers(&cover.unusable))?;
    }
    object.close()
}

fn warn_of_gaps(parser: &Parser<'_>, cover: &Cover, out: &mut Diagnostics) {
    let grammar = parser.grammar;
    for &rule in &cover.missed {
        let text = grammar.rule_text(rule, None);
        let message = format!("found no accepted sentence that uses `{text}`");
        out.warning("other", grammar.rules[rule].span, message);
    }
    if !cover.unusable.is_empty() {
        let start = &grammar.nonterminals[parser.start].name;
        let rules = counted(cover.unusable.len(), "rule");
        let message =
            format!("left out {rules} that no sentence of `{start}` uses without `error`");
        let warning = out.warning("other", None, message);
        if grammar.entries.len() > 1 {
            warning.note("--start covers the rules of another start symbol");
        }
    }
}
