//! The faces that have bison's flags, file names and exit codes.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::{Arg, ArgAction, ArgMatches, Command};

use super::getopt::{self, optional};
use super::keywords::{Contents, colour, is_syntax_only, place, placed_values, values, words};
use super::{OWN_VERSION, Refusal, file_names, path, text, valued};
use crate::analysis::Built;
use crate::base::diagnostic::Diagnostic;
use crate::base::render::Renderer;
use crate::cli::flags::{self, switch};
use crate::cli::generate::{self, Manners, Outputs, Report, Tool};
use crate::cli::{FAILURE, Status, console};
use crate::explain::{self, Settings, show};
use crate::options::defines::Define;
use crate::options::{MATCHED_BISON, Request, Switches, TOO_NEW, skeleton};
use crate::profile::{Lineage, Target};
use crate::report::views::page;
use crate::report::yacc::bison as report;
use crate::resolve::expect;

/// What automake's `missing` takes for a tool that is too old.
const TOO_OLD: Status = 63;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Name {
    Bison,
    /// `bison -y`
    Yacc,
    /// `bison -y`, with our own warnings and hints.
    Yakka,
}

impl Name {
    fn program(self) -> &'static str {
        match self {
            Self::Bison => "bison",
            Self::Yacc => "yacc",
            Self::Yakka => "yakka",
        }
    }
}

/// Where systems keep `bison-runtime`, the translations that a parser's messages are looked up in.
const LOCALE_FOLDER: &str = "/usr/share/locale";

const REFUSALS: [Refusal; 3] = [
    (
        || switch("--print-datadir", "").long("print-datadir").exclusive(true),
        "yakka has no data files",
    ),
    (|| switch("--update", "").short('u').long("update"), "yakka never changes a grammar"),
    (
        || optional(valued("--xml", "FILE", "")).short('x').long("xml"),
        "use `yakka report --format json`",
    ),
];

pub fn command(name: Name) -> Command {
    let repeated = |flag: Arg| flag.action(ArgAction::Append);
    Command::new(name.program())
        .about("Generate a parser from a .y grammar, as bison does")
        .args(super::common_arguments())
        .args([
            optional(valued("header", "FILE", "Also write a header, to FILE if it is given"))
                .short('H')
                .visible_alias("defines"),
            repeated(valued(
                "report",
                "THINGS",
                "As -v, adding itemsets, lookaheads, solved or all",
            ))
            .short('r'),
            valued("report-file", "FILE", "Write the description of the automaton to FILE"),
            optional(valued("graph", "FILE", "Also draw the automaton for Graphviz")).short('g'),
            optional(valued("html", "FILE", "Also write a web page about the automaton")),
            switch("yacc", "Write y.tab.c, and define a macro for each token")
                .short('y')
                .long("yacc"),
            switch("fixed-output-files", "").long("fixed-output-files").hide(true),
            valued("style", "FILE", "").hide(true),
            repeated(optional(valued("trace", "PARTS", ""))).short('T').hide(true),
            switch("print-localedir", "Print the folder of the translations of parsers' messages")
                .long("print-localedir"),
            switch("locations", "Track locations, as %locations does").long("locations"),
            switch("token-table", "Include the names of the tokens").short('k').long("token-table"),
            repeated(optional(valued("warnings", "CATEGORY", WARNINGS_HELP))).short('W'),
            repeated(optional(valued("feature", "FEATURES", "syntax-only writes no file")))
                .short('f'),
            optional(valued("color", "WHEN", "Colour the messages: always, never or auto")),
            repeated(valued("file-prefix-map", "OLD=NEW", "In the outputs, start paths with NEW"))
                .short('M'),
            valued("language", "LANGUAGE", "The same as --target").short('L'),
            valued("skeleton", "FILE", "Stand in for yacc.c, glr.c, lalr1.cc or glr.cc").short('S'),
        ])
        .mut_arg("grammar", |grammar| grammar.required_unless_present("print-localedir"))
        .args(flags::own())
        .arg(
            repeated(valued(
                "force-define",
                "NAME[=VALUE]",
                "As -D, but silent if the grammar sets it too",
            ))
            .short('F'),
        )
        .args(super::refused_arguments(&REFUSALS))
}

const WARNINGS_HELP: &str = "Warn of CATEGORY; also no-CATEGORY, all, none and error[=CATEGORY]";

pub fn run(arguments: &[OsString], name: Name) -> Status {
    let matches = match getopt::parse(command(name), arguments) {
        Ok(matches) => matches,
        Err(error) => return console::show_usage(&error, FAILURE),
    };
    if matches.get_flag("version") {
        return console::print(match name {
            // Build scripts parse line one. Some search the rest for the word bison, or for a number.
            Name::Bison => {
                format!(
                    "bison (GNU Bison) {MATCHED_BISON}\nThis is yakka, an independent program.\n"
                )
            }
            _ => format!("{OWN_VERSION}\n"),
        });
    }
    if matches.get_flag("print-localedir") {
        return console::print(format!("{LOCALE_FOLDER}\n"));
    }
    generate(&matches, name).unwrap_or_else(|message| super::refuse(name.program(), &message))
}

fn request(matches: &ArgMatches, name: Name, contents: Contents) -> Result<Request, String> {
    let mut request = super::common_request(matches);
    let switches = &mut request.switches;
    switches.yacc = name != Name::Bison || matches.get_flag("yacc");
    switches.posix = std::env::var_os("POSIXLY_CORRECT").is_some();
    switches.locations = matches.get_flag("locations");
    switches.token_table = matches.get_flag("token-table");
    switches.verbose = contents.is_wanted;
    if let Some(place) = place(matches, "fixed-output-files") {
        switches.fix_output_files();
        let replaces_output = matches.index_of("output").is_some_and(|output| output < place);
        switches.output = replaces_output.then(|| "y.tab.c".to_owned());
    }
    request.colour = colour(matches)?;
    force_defines(matches, &mut request);
    request.warnings.extra = name == Name::Yakka;
    // `-y` is also a `-Wyacc`, which only a later flag undoes.
    let wyacc = match name {
        Name::Bison => place(matches, "yacc"),
        Name::Yacc => Some(0),
        Name::Yakka => None,
    };
    for word in words(matches, "warnings", "all", wyacc.map(|place| (place, "yacc"))) {
        request.warnings.set(&word)?;
    }
    if let Some(language) = text(matches, "language") {
        let (target, is_cpp) = skeleton::find_language(&language)
            .map_err(|why| format!("--language={language} is not supported: {why}"))?;
        request.target = request.target.or(Some(target));
        request.switches.is_cpp = is_cpp;
    }
    if let Some(name) = text(matches, "skeleton") {
        let refusal = |why| format!("--skeleton={name} is not supported: {why}");
        request.skeleton = Some(skeleton::find(&name).map_err(refusal)?);
    }
    Ok(request)
}

/// Adds each `-F` that no later `-D` replaces.
fn force_defines(matches: &ArgMatches, request: &mut Request) {
    let plain = matches.get_many::<String>("define").into_iter().flatten();
    let plain: Vec<_> = matches.indices_of("define").into_iter().flatten().zip(plain).collect();
    for (place, text) in placed_values(matches, "force-define") {
        let (name, define) = Define::from_flag(&text, None);
        let mut later = plain.iter().filter(|&&(other, _)| other > place);
        if later.all(|(_, text)| Define::from_flag(text, None).0 != name) {
            request.forced.push(name.clone());
            request.defines.push((name, define));
        }
    }
}

fn generate(matches: &ArgMatches, name: Name) -> Result<Status, String> {
    super::check_refusals(matches, &REFUSALS)?;
    if words(matches, "trace", "all", None).iter().any(|part| part != "none") {
        return Err("--trace is not supported: it traces bison's own workings".to_owned());
    }
    let contents = Contents::new(matches)?;
    let mut request = request(matches, name, contents)?;
    let syntax_only = is_syntax_only(matches)?;
    // A grammar that speaks of its header is checked as the build with `-d` would read it.
    request.switches.header |= syntax_only;
    let maps = values(matches, "file-prefix-map").into_iter().map(|map| {
        let pair = map.split_once('=').map(|(old, new)| (old.to_owned(), new.to_owned()));
        pair.ok_or_else(|| format!("--file-prefix-map takes OLD=NEW, not `{map}`"))
    });
    let tool = Bison {
        matches,
        name,
        contents,
        syntax_only,
        prefix_maps: maps.collect::<Result<_, _>>()?,
    };
    let Some(input) = matches.get_one::<PathBuf>("grammar") else { return Ok(FAILURE) };
    let Some(source) = flags::open_grammar(name.program(), input) else { return Ok(FAILURE) };
    Ok(generate::run(&tool, input, source, request))
}

fn counterexamples(built: &Built<'_>, renderer: &Renderer<'_>) -> String {
    show::text(built, renderer, &explain::explain(built, &Settings::default()), false)
}

struct Bison<'a> {
    matches: &'a ArgMatches,
    name: Name,
    contents: Contents,
    syntax_only: bool,
    prefix_maps: Vec<(String, String)>,
}

impl Bison<'_> {
    fn text_report(&self, built: &Built<'_>) -> Vec<u8> {
        let Built { grammar, options, .. } = *built;
        let mut text =
            report::output(built.source, grammar, options, built.rows, self.contents.details);
        if self.contents.counterexamples && built.rows.resolved.conflicts().any() {
            let renderer =
                Renderer { colour: false, ..console::renderer(built.source, built.options) };
            text.extend(format!("\n\n{}", counterexamples(built, &renderer)).bytes());
        }
        text
    }
}

impl Tool for Bison<'_> {
    fn manners(&self) -> Manners {
        Manners {
            program: self.name.program(),
            io_failure: FAILURE,
            removes_stale_outputs: false,
            names_categories: true,
        }
    }

    fn outputs(&self, target: Target, switches: &Switches) -> Outputs {
        let given = |flag| self.matches.contains_id(flag);
        let reports = [
            (switches.verbose, Report::Text, ".output", "report-file"),
            (given("graph"), Report::Graph, ".gv", "graph"),
            (given("html"), Report::Page, ".html", "html"),
        ];
        let reports = reports.into_iter().filter(|&(is_wanted, ..)| is_wanted);
        let reports =
            reports.map(|(_, report, suffix, flag)| (report, suffix, path(self.matches, flag)));
        let reports: Vec<_> = reports.collect();
        file_names::outputs(Lineage::Bison, self.matches, target, switches, &reports)
    }

    fn shown(&self, path: &Path) -> String {
        let path = path.to_string_lossy();
        let mut maps = self.prefix_maps.iter();
        let mapped = maps.find_map(|(old, new)| Some(format!("{new}{}", path.strip_prefix(old)?)));
        mapped.unwrap_or_else(|| path.into_owned())
    }

    fn review(&self, built: &Built<'_>) -> bool {
        let warned = |category| built.options.warnings.requested(category) != Some(false);
        if !expect::has_surprises(built.grammar, &built.rows.resolved) {
            return true;
        }
        if built.options.warnings.requested("counterexamples") == Some(true) {
            let renderer = console::renderer(built.source, built.options);
            console::print_error(&counterexamples(built, &renderer));
        } else if self.name == Name::Yakka && (warned("conflicts-sr") || warned("conflicts-rr")) {
            generate::suggest_explain(built.source);
        }
        true
    }

    fn describe(&self, kind: Report, built: &Built<'_>) -> Vec<u8> {
        match kind {
            Report::Text => self.text_report(built),
            Report::Graph => super::graph(built),
            Report::Page => {
                let mut bytes = Vec::new();
                _ = page::write(&mut bytes, built, explain::DEFAULT_BUDGET);
                bytes
            }
        }
    }

    fn writes_files(&self) -> bool {
        !self.syntax_only
    }

    fn status(&self, error: &Diagnostic) -> Status {
        if error.category == Some(TOO_NEW) { TOO_OLD } else { FAILURE }
    }
}
