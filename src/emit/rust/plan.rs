//! The grammar, with what the Rust back end has made of its declarations.

use super::globs::Globs;
use super::settings::Settings;
use super::stacks::Stacks;
use crate::base::diagnostic::Diagnostics;
use crate::emit::Input;
use crate::grammar::TypeId;

/// What every part of the output is written from.
pub struct Plan<'a> {
    pub input: Input<'a>,
    pub globs: Globs,
    pub settings: Settings,
    pub stacks: Stacks,
}

impl<'a> Plan<'a> {
    pub fn new(input: Input<'a>, out: &mut Diagnostics) -> Self {
        let globs = Globs::new(&input);
        let (settings, stacks) = (Settings::read(&input, &globs, out), Stacks::new(&input, &globs));
        Self { input, globs, settings, stacks }
    }

    /// A value that is declared without a type has `()`.
    pub fn type_text(&self, id: Option<TypeId>) -> String {
        id.map_or("()".to_owned(), |id| self.globs.translate_type(&self.input.grammar.types[id]))
    }
}
