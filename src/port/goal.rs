//! What a port is asked to make.

use std::path::Path;

use super::lexer::Lexer;
use super::names::identifier;
use crate::analysis::Built;
use crate::base::source::Source;
use crate::profile::{Language, Target};

/// What becomes of the actions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Actions {
    Translate,
    Tree,
    None,
}

impl Actions {
    pub const NAMES: [(&str, Self); 3] =
        [("translate", Self::Translate), ("tree", Self::Tree), ("none", Self::None)];
}

#[derive(Clone, Copy)]
pub struct Goal<'a> {
    pub language: Language,
    pub actions: Actions,
    pub output: &'a Path,
    /// The files that the types and the signatures are also read from.
    pub others: &'a [Source],
    pub lexer: Option<(&'a Lexer, &'a Source)>,
    /// A hole or an unwritten function stops the program, and does not give a default.
    pub stops_at_holes: bool,
    pub is_project: bool,
}

impl Goal<'_> {
    pub const LANGUAGES: [(&'static str, Language); 3] =
        [("c", Language::C), ("ocaml", Language::Ocaml), ("rust", Language::Rust)];

    /// The back end that the new grammar is for.
    pub fn target(&self) -> Target {
        match self.language {
            Language::C => Target::C,
            Language::Ocaml => Target::Ocaml,
            Language::Rust => Target::Rust,
        }
    }

    /// The output's name as an identifier. The files beside it are named after it.
    pub fn stem(&self) -> String {
        let stem = identifier(&self.output.file_stem().unwrap_or_default().to_string_lossy());
        format!("{}{stem}", if stem.starts_with('_') { "parser" } else { "" })
    }

    /// In its own language a grammar keeps its code, and only its old forms are brought up to date.
    pub fn keeps_code(&self, old: &Built<'_>) -> bool {
        self.actions == Actions::Translate && self.language == old.options.language
    }
}
