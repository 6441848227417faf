//! What both forms of the self-contained engine are written from.

use index_vec::IndexVec;

use super::positions::Positions;
use crate::base::ids::{RuleId, Symbol, TermId};
use crate::emit::Input;
use crate::emit::ocaml::user_code::UserCode;
use crate::tables::Rows;
use crate::tables::machine::Machine;

pub struct Engine<'a> {
    pub input: Input<'a>,
    pub code: UserCode<'a>,
    pub rows: &'a Rows,
    pub machine: Machine<'a>,
    /// The unit rules whose action need not run.
    pub invisible: IndexVec<RuleId, bool>,
    /// The token that also stands for `$end`.
    pub end_token: Option<TermId>,
    pub positions: Positions,
    /// Whether the engine's own code for `error` is needed.
    pub error_rules: bool,
}

impl Engine<'_> {
    /// Whether coded states need nothing of the parser's record but the lexer and its buffer.
    pub fn has_lexer_in_registers(&self) -> bool {
        !self.error_rules && !self.positions.are_kept
    }

    pub fn has_value(&self, symbol: Symbol) -> bool {
        symbol.as_nonterm().is_some() || self.input.grammar.tag(symbol).is_some()
    }

    /// What matches the token, whatever it carries.
    pub fn pattern(&self, token: TermId) -> String {
        let token = &self.input.grammar.terminals[token];
        format!("{}{}", token.name, if token.tag.is_some() { " _" } else { "" })
    }
}
