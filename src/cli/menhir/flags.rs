//! Menhir's flags.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Arg, ArgAction, ArgGroup, ArgMatches, Command, value_parser};

use crate::cli::flags;
use crate::emit::ocaml::menhir::settings::{EXCEPTION, MENHIR_LIB, PUSH_PULL, TOKEN_MODULE};
use crate::options::defines::{Define, STRATEGY};
use crate::options::warnings::{LALR_PRECEDENCE, NEVER_REDUCED};
use crate::options::{Method, Request};
use crate::profile::{Dialect, Target};

pub const PROGRAM: &str = "menhir";

/// What Menhir has and we lack, each with the reason or the way out. A name that ends in `-` stands
/// for all that start so.
const LACKING: [(&str, &str); 12] = [
    ("--inspection", "the parser has no inspection interface"),
    ("--cmly", "`yakka report --format json` describes the grammar and its automaton"),
    ("--coq --coq-", "yakka writes no Coq"),
    ("--depend --raw-depend --ocamldep", "generate the parser, and run ocamldep on that"),
    ("--trace", "`yakka trace` shows a parse"),
    ("--interpret --interpret-", "`yakka trace` parses a sentence"),
    ("--random-", "`yakka sample` prints random sentences"),
    ("--automaton-graph --reference-graph", "`yakka report --format dot` draws the automaton"),
    ("--no-pager", "the nearest construction is --canonical"),
    ("--no-inline", "remove %inline from the grammar"),
    ("--timings --timings-to", "the shell's `time` will do"),
    ("--stacklang- --list-errors-algorithm --no-prefix", "it concerns Menhir's own workings"),
];

/// Flags of one dash and several letters, which clap cannot read.
const SPELLINGS: [(&str, &str); 4] = [
    ("-lg", "--log-grammar"),
    ("-la", "--log-automaton"),
    ("-lc", "--log-code"),
    ("-help", "--help"),
];

pub const PREPROCESSORS: [&str; 4] =
    ["only-preprocess", "only-preprocess-for-ocamlyacc", "only-preprocess-u", "only-preprocess-uu"];

const SWITCHES: [(&str, &str); 26] = [
    ("code", "Write a parser without the incremental interface [default]"),
    ("code-ancient", "The same, with the legacy strategy"),
    ("lalr", "Build LALR(1) tables"),
    ("canonical", "Build canonical LR(1) tables"),
    ("infer", "Ask ocamlc for the types of the start symbols"),
    ("infer-protocol-supported", "Succeed"),
    ("only-tokens", "Write only the type of tokens"),
    ("fixed-exception", "Make Error another name for Parsing.Parse_error"),
    ("exn-carries-state", "Give Error the number of the state"),
    ("strict", "Fail on conflicts and on other faults of the grammar"),
    ("explain", "Explain the conflicts in BASE.conflicts"),
    ("dump", "Describe the automaton in BASE.automaton"),
    ("dump-resolved", "The same, in BASE.automaton.resolved"),
    ("unused-tokens", "Do not warn of unused tokens"),
    ("unused-precedence-levels", "Do not warn of unused precedence"),
    ("no-dollars", "Refuse $1 and its kin"),
    ("require-aliases", "Warn of a token without an alias"),
    (PREPROCESSORS[0], "Print the grammar without parameters and inlining"),
    (PREPROCESSORS[1], "The same, for ocamlyacc"),
    (PREPROCESSORS[2], "The same, without code"),
    (PREPROCESSORS[3], "The same, without code or the types of tokens"),
    ("list-errors", "Print a sentence for each state in which a parse can fail"),
    ("suggest-comp-flags", "Print the flags for compiling the parser"),
    ("suggest-link-flags-byte", "Print the flags for linking with ocamlc"),
    ("suggest-link-flags-opt", "Print the flags for linking with ocamlopt"),
    ("suggest-menhirLib", "Print the folder of MenhirLib"),
];

const PATHS: [(&str, &str); 8] = [
    ("infer-write-query", "Write a module from which OCaml can infer those types"),
    ("infer-read-reply", "Take them from the signature that OCaml inferred"),
    ("compile-errors", "Print the function `message` for a .messages file"),
    ("update-errors", "Print a .messages file with new ## comments"),
    ("echo-errors", "Print the sentences of a .messages file"),
    ("echo-errors-concrete", "The same, also in aliases"),
    ("compare-errors", "Given twice: check that the second file covers the states of the first"),
    ("merge-errors", "Given twice: print the second file, with what the first adds"),
];

/// These change only how Menhir's code looks, or what it logs. The second list takes a value.
const WITHOUT_EFFECT: [&str; 2] = [
    "comment no-stdlib no-code-inlining represent-states represent-positions represent-values represent-everything",
    "stdlib log-grammar log-automaton log-code",
];

pub fn command() -> Command {
    let switch = |name, help| flags::switch(name, help).long(name);
    let value = |name, label: &'static str, help: &'static str| {
        Arg::new(name).long(name).value_name(label).help(help)
    };
    let path = |(name, help): (&'static str, _)| {
        let action = if name.starts_with("compare") || name.starts_with("merge") {
            ArgAction::Append
        } else {
            ArgAction::Set
        };
        value(name, "FILE", help).value_parser(value_parser!(PathBuf)).action(action)
    };
    let grammars = Arg::new("grammar").value_name("GRAMMAR").action(ArgAction::Append);
    let is_shared = |flag: &Arg| !["dialect", "target"].contains(&flag.get_id().as_str());
    let modes = ["only-tokens", "list-errors"].into_iter().chain(PREPROCESSORS);
    Command::new("yakka")
        .bin_name(PROGRAM)
        .about("Generate an OCaml parser from .mly files, as Menhir does")
        .args_override_self(true)
        .args([
            grammars.value_parser(value_parser!(PathBuf)).help("The files of the grammar"),
            value("base", "BASE", "Write BASE.ml and BASE.mli")
                .short('b')
                .value_parser(value_parser!(PathBuf)),
            switch("table", "Add the incremental interface")
                .short('t')
                .overrides_with_all(["code", "code-ancient"]),
            value("strategy", "STRATEGY", "How to handle `error`")
                .value_parser(["legacy", "simplified"]),
            value("external-tokens", "MODULE", "Take the type of tokens from MODULE"),
            value("unused-token", "TOKEN", "Do not warn that TOKEN is unused")
                .action(ArgAction::Append),
            value("ocamlc", "COMMAND", "How --infer runs ocamlc"),
            flags::switch("verbose", "--dump and --explain").short('v'),
            switch("version", "Print the version of Menhir that yakka matches"),
            switch("suggest-ocamlfind", "Print false"),
            Arg::new("optimise").short('O').hide(true),
        ])
        .args(SWITCHES.map(|(name, help)| switch(name, help)))
        .args(PATHS.map(path))
        .args(WITHOUT_EFFECT[0].split(' ').map(|name| switch(name, "").hide(true)))
        .args(WITHOUT_EFFECT[1].split(' ').map(|name| value(name, "VALUE", "").hide(true)))
        .args(flags::own().into_iter().filter(is_shared))
        .args(flags::own().into_iter().filter(|flag| !is_shared(flag)).map(|flag| flag.hide(true)))
        .mut_arg("lalr", |flag| flag.overrides_with("canonical"))
        .group(ArgGroup::new("mode").args(modes.chain(PATHS[2..].iter().map(|it| it.0))))
}

/// The arguments as clap can read them, or why one is refused.
pub fn respelt(arguments: &[OsString]) -> Result<Vec<OsString>, String> {
    let respell = |argument: &OsString| {
        let name = argument.to_str().and_then(|text| text.split('=').next()).unwrap_or_default();
        let is_named = |flag: &str| flag == name || flag.ends_with('-') && name.starts_with(flag);
        if let Some((_, reason)) = LACKING.iter().find(|(flags, _)| flags.split(' ').any(is_named))
        {
            return Err(format!("yakka does not support {name}: {reason}"));
        }
        Ok(SPELLINGS.iter().find(|it| it.0 == name).map_or(argument.clone(), |it| it.1.into()))
    };
    arguments.iter().map(respell).collect()
}

pub fn request(matches: &ArgMatches) -> Result<Request, String> {
    let has = |name| matches.get_flag(name);
    let strategy = matches.get_one::<String>("strategy").map(String::as_str);
    let is_plain_code = !has("table") && !has("code-ancient");
    for (is_wrong, message) in [
        (has("exn-carries-state") && has("table"), "--exn-carries-state does not go with --table"),
        (
            has("exn-carries-state") && has("fixed-exception"),
            "--exn-carries-state does not go with --fixed-exception",
        ),
        (
            strategy == Some("legacy") && is_plain_code,
            "--strategy legacy needs --table or --code-ancient",
        ),
    ] {
        if is_wrong {
            return Err(message.to_owned());
        }
    }
    let mut request = flags::request(matches);
    if *request.target.get_or_insert(Target::Ocaml) != Target::Ocaml
        || *request.dialect.get_or_insert(Dialect::Menhir) != Dialect::Menhir
    {
        return Err("under this name, the target is OCaml and the dialect is Menhir's".to_owned());
    }
    let method =
        [("lalr", Method::Lalr), ("canonical", Method::Lr1)].into_iter().find(|it| has(it.0));
    request.method = method.map(|it| it.1).or(request.method).or(Some(Method::Pager));
    let usual_strategy = if is_plain_code { "simplified" } else { "legacy" };
    let variables = [
        (STRATEGY, strategy.or(Some(usual_strategy))),
        (PUSH_PULL, has("table").then_some("both")),
        (MENHIR_LIB, Some("true")),
        (EXCEPTION, has("fixed-exception").then_some("fixed")),
        (EXCEPTION, has("exn-carries-state").then_some("state")),
        (TOKEN_MODULE, matches.get_one::<String>("external-tokens").map(String::as_str)),
    ];
    let define = |(name, value): (&str, Option<&str>)| {
        Some((name.to_owned(), Define::keyword(value?, None)))
    };
    request.defines.splice(..0, variables.into_iter().filter_map(define));
    request.warnings.extra = true;
    for category in [NEVER_REDUCED, LALR_PRECEDENCE] {
        request.warnings.set(&format!("no-{category}"))?;
    }
    Ok(request)
}
