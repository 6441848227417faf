//! Finds the grammar from which a Rust file was generated.

use std::fs;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use rustc_hash::FxHashMap;
use serde_json::Value;

use crate::analysis::analyse_without_tables;
use crate::base::source::Source;
use crate::build::{GRAMMAR_VARIABLE, PARSER_VARIABLE};
use crate::emit::Input;
use crate::emit::rust::{Places, actions_path, grammar_named_in};
use crate::options::Request;
use crate::profile::Target;
use crate::recovery::with_fallback_rules;

pub struct Grammar {
    pub path: PathBuf,
    pub source: Source,
    pub places: Places,
}

#[derive(Default)]
pub struct Grammars {
    /// The grammar of each parser that a build script has written.
    built: FxHashMap<PathBuf, PathBuf>,
    /// By the path of the parser.
    read: FxHashMap<PathBuf, Option<Rc<Grammar>>>,
}

pub fn is_actions(file: &Path) -> bool {
    file.file_stem().map(Path::new).and_then(Path::extension).is_some_and(|inner| inner == "y")
}

impl Grammars {
    /// Takes Cargo's record of a build script's run.
    pub fn learn(&mut self, record: &Value) {
        let pairs = record["env"].as_array().into_iter().flatten();
        let variables: FxHashMap<&str, &str> =
            pairs.filter_map(|pair| pair[0].as_str().zip(pair[1].as_str())).collect();
        self.built.extend(variables.iter().filter_map(|(name, parser)| {
            let number = name.strip_prefix(PARSER_VARIABLE)?;
            let grammar = variables.get(&*format!("{GRAMMAR_VARIABLE}{number}"))?;
            Some((Path::new(parser).canonicalize().ok()?, grammar.into()))
        }));
    }

    /// `file` is a parser, or the file of its actions.
    pub fn of(&mut self, file: &Path) -> Option<Rc<Grammar>> {
        let parser = match is_actions(file) {
            true => file.with_extension("").with_extension("rs"),
            false => file.to_owned(),
        };
        let built = parser.canonicalize().ok().and_then(|parser| self.built.get(&parser));
        self.read.entry(parser.clone()).or_insert_with(|| find(&parser, built)).clone()
    }
}

/// A grammar counts only if it gives the very same actions, so a stale parser is left alone.
fn find(parser: &Path, built: Option<&PathBuf>) -> Option<Rc<Grammar>> {
    let actions = fs::read(actions_path(parser)).ok()?;
    let name = grammar_named_in(&fs::read_to_string(parser).ok()?)?.to_owned();
    let around = parser.ancestors().skip(1).map(|folder| folder.join(&name));
    let mut grammars = built.cloned().into_iter().chain(around).filter_map(read);
    grammars.find(|grammar| grammar.places.actions == actions).map(Rc::new)
}

fn read(path: PathBuf) -> Option<Grammar> {
    let request = Request { target: Some(Target::Rust), ..Request::default() };
    let analysis = analyse_without_tables(Source::open(&path).ok()?, request);
    let sound = analysis.grammar.as_ref().filter(|_| !analysis.diagnostics.has_errors())?;
    let (source, options) = (&analysis.source, &analysis.options);
    let places = Places::new(Input { source, grammar: &with_fallback_rules(sound), options });
    Some(Grammar { path, source: analysis.source, places })
}
