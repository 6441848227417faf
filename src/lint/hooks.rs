//! Which `%destructor`, or which `%printer`, applies to a symbol.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Subject;
use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::grammar::{NonterminalKind, TerminalKind};
use crate::syntax::ast::Argument;

pub struct Hooks<'a> {
    subject: &'a Subject<'a>,
    symbols: FxHashSet<Symbol>,
    /// The types that are listed, `<*>` and `<>` among them, and where.
    pub tags: FxHashMap<&'a [u8], Span>,
}

impl<'a> Hooks<'a> {
    pub fn new(subject: &'a Subject<'a>, directive: &str) -> Self {
        let Subject { source, grammar, .. } = *subject;
        let (mut symbols, mut tags) = (FxHashSet::default(), FxHashMap::default());
        for argument in grammar.directives_named(directive).flat_map(|found| &found.arguments) {
            match argument {
                Argument::Symbol(name) => symbols.extend(grammar.find_written(source, name)),
                Argument::Tag(tag) => _ = tags.insert(source.bytes(*tag), *tag),
                Argument::Number(..) | Argument::Code(_) => {}
            }
        }
        Self { subject, symbols, tags }
    }

    pub fn is_empty(&self) -> bool {
        self.symbols.is_empty() && self.tags.is_empty()
    }

    /// `has_value` lets `<*>` and `<>` stand for a mid-rule action.
    pub fn cover(&self, symbol: Symbol, has_value: bool) -> bool {
        self.symbols.contains(&symbol) || self.covering_tag(symbol, has_value).is_some()
    }

    /// The listed type through which a symbol gets its hook, if it has none of its own.
    pub fn covering_tag(&self, symbol: Symbol, has_value: bool) -> Option<Span> {
        let Subject { source, grammar, .. } = *self.subject;
        let is_users = match symbol {
            Symbol::Term(token) => grammar.terminals[token].kind != TerminalKind::BuiltIn,
            Symbol::Nonterm(id) => grammar.nonterminals[id].kind == NonterminalKind::Named,
        };
        let own = grammar.tag(symbol).map(|tag| source.bytes(tag));
        let wildcard: &[u8] = if own.is_some() { b"*" } else { b"" };
        let mut candidates = own.into_iter().chain((is_users || has_value).then_some(wildcard));
        let tag = candidates.find_map(|tag| self.tags.get(tag).copied());
        tag.filter(|_| !self.symbols.contains(&symbol))
    }
}
