//! What a port is asked to make.

use std::path::Path;

use crate::analysis::Built;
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

    /// In its own language a grammar keeps its code, and only its old forms are brought up to date.
    pub fn keeps_code(&self, old: &Built<'_>) -> bool {
        self.actions == Actions::Translate && self.language == old.options.language
    }
}
