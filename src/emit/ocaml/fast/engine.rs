//! What both forms of the self-contained engine are written from.

use index_vec::IndexVec;

use crate::base::ids::{RuleId, Symbol, TermId};
use crate::emit::Input;
use crate::emit::ocaml::user_code::UserCode;
use crate::tables::machine::Machine;

pub struct Engine<'a> {
    pub input: Input<'a>,
    pub code: UserCode<'a>,
    pub machine: Machine<'a>,
    /// The unit rules that need neither their action run nor their positions shown.
    pub invisible: IndexVec<RuleId, bool>,
    /// The token that also stands for `$end`.
    pub end_token: Option<TermId>,
    pub positions: bool,
    /// Whether the engine's own code for `error` is needed.
    pub error_rules: bool,
}

impl Engine<'_> {
    pub fn has_value(&self, symbol: Symbol) -> bool {
        symbol.as_nonterm().is_some() || self.input.grammar.tag(symbol).is_some()
    }

    /// What matches the token, whatever it carries.
    pub fn pattern(&self, token: TermId) -> String {
        let token = &self.input.grammar.terminals[token];
        format!("{}{}", token.name, if token.tag.is_some() { " _" } else { "" })
    }
}
