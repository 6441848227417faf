//! Our own flags, which work under every name.

use std::io;
use std::path::{Path, PathBuf};

use clap::builder::PossibleValuesParser;
use clap::{Arg, ArgAction, ArgMatches, value_parser};

use super::console;
use crate::base::source::Source;
use crate::options::defines::Define;
use crate::options::{Engine, Method, Request, named};
use crate::profile::{Dialect, Target};

pub fn switch(name: &'static str, help: &'static str) -> Arg {
    Arg::new(name).action(ArgAction::SetTrue).help(help)
}

/// `--name VALUE`, where the value is one of those in `names`.
pub fn choice<T>(name: &'static str, names: &[(&'static str, T)], help: &'static str) -> Arg {
    Arg::new(name)
        .long(name)
        .value_parser(PossibleValuesParser::new(names.iter().map(|(name, _)| *name)))
        .help(help)
}

pub fn chosen<T: Copy>(matches: &ArgMatches, name: &str, names: &[(&str, T)]) -> Option<T> {
    named(names, matches.get_one::<String>(name)?)
}

pub fn own() -> [Arg; 6] {
    [
        choice("dialect", &Dialect::NAMES, "The tool that the grammar is written for")
            .value_name("TOOL"),
        choice("target", &Target::NAMES, "Language of the parser and of its actions")
            .value_name("LANGUAGE"),
        method(),
        choice(
            "engine",
            &Engine::NAMES,
            "Compact tables, or the quickest parser [default: standard]",
        )
        .value_name("ENGINE"),
        switch("repair", "Make the parser repair syntax errors by itself").long("repair"),
        define(),
    ]
}

pub fn method() -> Arg {
    choice("method", &Method::CHOICES, "LR construction [default: lalr]").value_name("METHOD")
}

pub fn define() -> Arg {
    Arg::new("define")
        .short('D')
        .long("define")
        .value_name("NAME[=VALUE]")
        .action(ArgAction::Append)
        .help("Set a variable, such as lr.nonassoc=strict")
}

pub fn defines(matches: &ArgMatches) -> Vec<(String, Define)> {
    let defines = matches.get_many::<String>("define").into_iter().flatten();
    defines.map(|text| Define::from_flag(text, None)).collect()
}

pub fn warnings() -> Arg {
    Arg::new("warnings")
        .short('W')
        .long("warnings")
        .value_name("CATEGORY")
        .action(ArgAction::Append)
        .value_delimiter(',')
        .help("Warn of CATEGORY; also no-CATEGORY, all, none and error[=CATEGORY]")
}

pub fn set_warnings(matches: &ArgMatches, request: &mut Request) -> Result<(), String> {
    let mut words = matches.get_many::<String>("warnings").into_iter().flatten();
    words.try_for_each(|word| request.warnings.set(word))
}

pub fn merge() -> Arg {
    Arg::new("merge")
        .long("merge")
        .value_name("FILE")
        .action(ArgAction::Append)
        .value_parser(value_parser!(PathBuf))
        .help("Read more of a grammar for Menhir from FILE")
}

/// Reads the flags of [`own`].
pub fn request(matches: &ArgMatches) -> Request {
    Request {
        target: chosen(matches, "target", &Target::NAMES),
        dialect: chosen(matches, "dialect", &Dialect::NAMES),
        method: chosen(matches, "method", &Method::CHOICES),
        engine: chosen(matches, "engine", &Engine::NAMES),
        repair: matches.get_flag("repair"),
        defines: defines(matches),
        ..Request::default()
    }
}

/// Reads a grammar together with the files of [`merge`].
pub fn open_merged(program: &str, path: &Path, matches: &ArgMatches) -> Option<Source> {
    let mut source = open_grammar(program, path)?;
    for path in matches.get_many::<PathBuf>("merge").into_iter().flatten() {
        let file = open_grammar(program, path)?;
        source.add_file(file.name(), file.text());
    }
    Some(source)
}

/// Reads the grammar that an argument names, or says why not. `-` is standard input.
pub fn open_grammar(program: &str, path: &Path) -> Option<Source> {
    let source = if path == Path::new("-") {
        Source::read("stdin", io::stdin().lock())
    } else {
        Source::open(path)
    };
    let complain = |error: &io::Error| {
        console::complain(
            program,
            &format!("cannot open \"{}\": {}", path.display(), console::reason(error)),
        );
    };
    source.inspect_err(complain).ok()
}
