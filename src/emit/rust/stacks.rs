//! The parser keeps a stack for each type of value. So no value needs a tag, a symbol without a
//! type costs nothing, and a rule that passes a value on leaves it where it is.

use index_vec::IndexVec;
use indexmap::IndexSet;

use super::globs::Globs;
use crate::base::ids::{NontermId, Symbol, TermId};
use crate::emit::Input;

/// From 1.
pub type StackNumber = u32;

pub struct Stacks {
    types: IndexSet<String>,
    of_token: IndexVec<TermId, Option<StackNumber>>,
    of_nonterminal: IndexVec<NontermId, Option<StackNumber>>,
}

impl Stacks {
    pub fn new(input: &Input<'_>, globs: &Globs) -> Self {
        let mut types = IndexSet::new();
        let grammar = input.grammar;
        let mut number = |symbol: Symbol| {
            Some(
                types.insert_full(globs.translate_type(grammar.type_of(symbol)?)).0 as StackNumber
                    + 1,
            )
        };
        let of_token = grammar.terminals.indices().map(Symbol::Term).map(&mut number).collect();
        let of_nonterminal =
            grammar.nonterminals.indices().map(Symbol::Nonterm).map(number).collect();
        Self { types, of_token, of_nonterminal }
    }

    /// Each stack, with the type of its values.
    pub fn all(&self) -> impl Iterator<Item = (StackNumber, &str)> {
        (1..).zip(self.types.iter().map(String::as_str))
    }

    pub fn of(&self, symbol: Symbol) -> Option<StackNumber> {
        match symbol {
            Symbol::Term(token) => self.of_token[token],
            Symbol::Nonterm(nonterminal) => self.of_nonterminal[nonterminal],
        }
    }

    /// A symbol that is declared without a type has `()`.
    pub fn type_of(&self, symbol: Symbol) -> &str {
        self.of(symbol).map_or("()", |stack| &self.types[stack as usize - 1])
    }
}
