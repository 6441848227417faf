//! The grammar, with what the Rust back end has made of its declarations.

use super::code::on_one_line;
use super::settings::Settings;
use super::stacks::Stacks;
use crate::base::diagnostic::Diagnostics;
use crate::emit::Input;
use crate::grammar::TypeId;

/// What every part of the output is written from.
pub struct Plan<'a> {
    pub input: Input<'a>,
    pub settings: Settings,
    pub stacks: Stacks,
}

impl<'a> Plan<'a> {
    pub fn new(input: Input<'a>, out: &mut Diagnostics) -> Self {
        Self { input, settings: Settings::read(&input, out), stacks: Stacks::new(&input) }
    }

    /// A value that is declared without a type has `()`.
    pub fn type_text(&self, id: Option<TypeId>) -> String {
        id.map_or("()".to_owned(), |id| on_one_line(&self.input.grammar.types[id]))
    }
}
