//! Makes and writes the files that the flags ask for.

use std::fs;
use std::path::{Path, PathBuf};

use clap::ArgMatches;

use super::{infer, messages, review};
use crate::analysis::{Analysis, Built, analyse, analyse_without_tables};
use crate::base::render::Renderer;
use crate::base::source::Source;
use crate::cli::generate::suffixed;
use crate::cli::{FAILURE, SUCCESS, Status, console, write};
use crate::emit::ocaml::menhir::{self, Menhir};
use crate::emit::{Backend, Input, OutputNames};
use crate::explain::{self, show};
use crate::generate::{Generated, generate};
use crate::options::Request;
use crate::report::expanded::{self, Form};
use crate::report::views::facts::{Extent, Facts};
use crate::report::views::text;

/// Completes a grammar that may declare nothing but tokens.
const ANY_RULE: &str = "%start <unit> yakka_tokens\n%%\nyakka_tokens: { () }\n";

/// What each of [`super::flags::PREPROCESSORS`] prints.
const FORMS: [Form; 4] = [Form::Menhir, Form::Ocamlyacc, Form::WithoutCode, Form::WithoutTypes];

type Files = Vec<(PathBuf, Vec<u8>)>;

pub struct Run<'a> {
    pub matches: &'a ArgMatches,
    pub grammars: Vec<&'a Path>,
    pub base: PathBuf,
}

impl Run<'_> {
    /// An error is one that has not been shown yet.
    pub fn finish(&self, mut source: Source, request: Request) -> Result<Status, String> {
        let has = |name| self.matches.get_flag(name);
        let form = super::flags::PREPROCESSORS.iter().zip(FORMS).find(|(name, _)| has(name));
        let query = self.matches.get_one::<PathBuf>("infer-write-query");
        if has("only-tokens") {
            source.add_file("<yakka's library>", ANY_RULE.as_bytes());
        } else if form.is_none() && query.is_none() {
            return self.with_tables(&analyse(source, request));
        }

        let analysis = analyse_without_tables(source, request);
        let Analysis { source, options, .. } = &analysis;
        let mut out = analysis.diagnostics.clone();
        let input = analysis.grammar.as_ref().map(|grammar| Input { source, grammar, options });
        input.iter().filter(|_| form.is_none()).for_each(|input| Menhir.check(input, &mut out));
        let Some(input) = input.filter(|_| !out.has_errors()) else {
            console::show_diagnostics(&analysis, &out);
            return Ok(FAILURE);
        };
        let paths = [".ml", ".mli"].map(|extension| suffixed(&self.base, extension));
        match (form, query) {
            (Some((_, form)), _) => {
                let text = expanded::mly(&input, form, &mut out);
                console::show_diagnostics(&analysis, &out);
                Ok(console::print(text))
            }
            (_, Some(path)) => {
                self.write(vec![(path.clone(), menhir::query(&input, &path.to_string_lossy()))])
            }
            _ => {
                let names = paths.each_ref().map(|path| path.to_string_lossy().into_owned());
                self.write(paths.into_iter().zip(menhir::only_tokens(&input, &names)).collect())
            }
        }
    }

    fn with_tables(&self, analysis: &Analysis) -> Result<Status, String> {
        let [parser, interface] = [".ml", ".mli"].map(|extension| suffixed(&self.base, extension));
        let names =
            OutputNames { parser: parser.to_string_lossy().into_owned(), ..Default::default() };
        let Generated { built, artifacts, diagnostics: mut out } = generate(analysis, &names);
        built.iter().for_each(|built| review::review(built, self.matches, &mut out));
        console::show_diagnostics(analysis, &out);
        let Some(built @ Built { source, grammar, options, .. }) = built else {
            return Ok(FAILURE);
        };
        let mut files = self.reports(&built);
        if out.has_errors() {
            return self.write(files).and(Ok(FAILURE));
        }
        if messages::is_wanted(self.matches) {
            return self.write(files).and_then(|_| messages::run(&built, self.matches));
        }
        let input = Input { source, grammar, options };
        let types = self.reply(&input, &parser)?.map(|reply| infer::start_types(&input, &reply));
        let signature =
            menhir::interface(&input, types.transpose()?.as_deref(), &interface.to_string_lossy());
        files.extend(artifacts.into_iter().map(|artifact| (parser.clone(), artifact.bytes)));
        files.push((interface, signature));
        self.write(files)
    }

    /// The signature of the query, if a flag asks for inference.
    fn reply(&self, input: &Input<'_>, parser: &Path) -> Result<Option<Vec<u8>>, String> {
        if let Some(path) = self.matches.get_one::<PathBuf>("infer-read-reply") {
            let failed =
                |error| format!("cannot open \"{}\": {}", path.display(), console::reason(&error));
            return fs::read(path).map(Some).map_err(failed);
        }
        let compiler = self.matches.get_one::<String>("ocamlc").map_or("ocamlc", String::as_str);
        self.matches.get_flag("infer").then(|| infer::ask(input, compiler, parser)).transpose()
    }

    fn reports(&self, built: &Built<'_>) -> Files {
        let has = |name| self.matches.get_flag(name);
        let mut files = Files::new();
        // It is written even if it is empty, since dune expects it.
        if has("explain") || has("verbose") {
            files.push((suffixed(&self.base, ".conflicts"), conflicts(built).into_bytes()));
        }
        let dumps = [
            (has("dump") || has("verbose"), ".automaton"),
            (has("dump-resolved"), ".automaton.resolved"),
        ];
        for (_, extension) in dumps.into_iter().filter(|&(is_wanted, _)| is_wanted) {
            let mut bytes = Vec::new();
            _ = text::write(
                &mut bytes,
                &Facts::new(*built),
                &Extent::of(built.rows.states().collect()),
            );
            files.push((suffixed(&self.base, extension), bytes));
        }
        files
    }

    fn write(&self, files: Files) -> Result<Status, String> {
        let files: Vec<(&Path, &[u8])> =
            files.iter().map(|(path, bytes)| (&**path, &**bytes)).collect();
        let paths: Vec<&Path> = files.iter().map(|file| file.0).collect();
        self.grammars.iter().try_for_each(|grammar| write::check_distinct(grammar, &paths))?;
        write::all(&files).and(Ok(SUCCESS))
    }
}

fn conflicts(built: &Built<'_>) -> String {
    if !built.rows.resolved.conflicts().any() {
        return String::new();
    }
    let renderer = Renderer { colour: false, ..console::renderer(built.source, built.options) };
    show::text(built, &renderer, &explain::explain(built, &explain::Settings::default()), false)
}
