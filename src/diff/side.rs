//! One of the two grammars, and how its input ends.

use index_vec::index_vec;

use crate::analysis::Built;
use crate::base::ids::{NontermId, Symbol, TermId};
use crate::base::source::Source;
use crate::grammar::{Grammar, Origin};
use crate::options::Options;
use crate::run::Parser;
use crate::syntax::ast::Ast;
use crate::tables::Rows;

/// Indices into the arrays that hold something for each of the two grammars.
pub const OLD: usize = 0;
pub const NEW: usize = 1;
pub const SIDES: [usize; 2] = [OLD, NEW];

#[derive(Clone, Copy)]
pub struct Side<'a> {
    pub source: &'a Source,
    pub ast: &'a Ast,
    pub grammar: &'a Grammar,
    pub options: &'a Options,
    pub rows: &'a Rows,
    /// `$end`, or the token that doubles as it.
    pub end: TermId,
}

impl<'a> Side<'a> {
    pub fn new(built: Built<'a>) -> Self {
        let Built { source, ast, options, grammar, rows, .. } = built;
        let end = Parser::new(grammar, rows, &options.profile, 0).end;
        Self { source, ast, grammar, options, rows, end }
    }

    pub fn parser(&self, entry: usize) -> Parser<'a> {
        Parser::new(self.grammar, self.rows, &self.options.profile, entry)
    }

    pub fn is_end(&self, token: TermId) -> bool {
        token == self.end || token == TermId::END
    }

    pub fn has_error_rules(&self) -> bool {
        let mut rules = self.grammar.rules.iter();
        rules.any(|rule| rule.active && rule.rhs.contains(&Symbol::Term(TermId::ERROR)))
    }

    /// The first start symbol whose parser can return without having seen the end of the input.
    pub fn stops_early(&self) -> Option<NontermId> {
        let grammar = self.grammar;
        // What one start symbol has explored without finding such a sentence, no other need explore.
        let mut seen = index_vec![false; grammar.nonterminals.len()];
        grammar.entries.iter().enumerate().find_map(|(index, entry)| {
            let initial = self.rows.resolved.automaton.entry_state(grammar, index);
            let last_rule = self.rows.default_reduction(self.rows.goto(initial, entry.symbol)?)?;
            if grammar.rules[last_rule].origin != Origin::Entry {
                return None;
            }
            let mut ends_unseen = grammar.nonterminals[entry.symbol].nullable;
            let mut pending = vec![Symbol::Nonterm(entry.symbol)];
            while let Some(symbol) = pending.pop() {
                match symbol {
                    Symbol::Term(token) => {
                        ends_unseen |= !self.is_end(token) && token != TermId::ERROR;
                    }
                    Symbol::Nonterm(id) if std::mem::replace(&mut seen[id], true) => {}
                    Symbol::Nonterm(id) => {
                        for rule in grammar.active_rules(id) {
                            let rhs = &grammar.rules[rule].rhs;
                            let solid = rhs.iter().rposition(|&last| !grammar.is_nullable(last));
                            pending.extend(&rhs[solid.unwrap_or(0)..]);
                        }
                    }
                }
            }
            ends_unseen.then_some(entry.symbol)
        })
    }
}
