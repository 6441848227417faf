//! Which `%destructor`, or which `%printer`, applies to a symbol.
#![allow(dead_code)]

use rustc_hash::FxHashMap;

use super::{Grammar, NonterminalKind, TerminalKind};
use crate::base::ids::Symbol;
use crate::base::source::{Source, Span};
use crate::syntax::ast::{Argument, Code};

#[derive(Clone, Copy)]
pub struct Hook<'a> {
    pub code: &'a Code,
    /// The symbol or the type in the directive's list.
    pub listed: Span,
}

pub struct Hooks<'a> {
    source: &'a Source,
    grammar: &'a Grammar,
    symbols: FxHashMap<Symbol, Hook<'a>>,
    /// The types that are listed, `<*>` and `<>` among them.
    pub tags: FxHashMap<&'a [u8], Hook<'a>>,
    /// What is listed again, each with where it was listed before.
    pub repeats: Vec<(Span, Span)>,
}

impl<'a> Hooks<'a> {
    pub fn new(source: &'a Source, grammar: &'a Grammar, directive: &'a str) -> Self {
        let (mut symbols, mut tags) = (FxHashMap::default(), FxHashMap::default());
        let mut repeats = Vec::new();
        for found in grammar.directives_named(directive) {
            let Some(code) = found.codes().next() else { continue };
            for argument in &found.arguments {
                let hook = Hook { code, listed: argument.span() };
                let earlier = match argument {
                    Argument::Symbol(name) => grammar
                        .find_written(source, name)
                        .and_then(|symbol| symbols.insert(symbol, hook)),
                    Argument::Tag(tag) => tags.insert(source.bytes(*tag), hook),
                    Argument::Number(..) | Argument::Code(_) => None,
                };
                repeats.extend(earlier.map(|earlier| (hook.listed, earlier.listed)));
            }
        }
        Self { source, grammar, symbols, tags, repeats }
    }

    pub fn is_empty(&self) -> bool {
        self.symbols.is_empty() && self.tags.is_empty()
    }

    /// The symbol's own hook, or else that of its type, or else that of `<*>` or `<>`.
    pub fn of(&self, symbol: Symbol) -> Option<Hook<'a>> {
        let is_users = match symbol {
            Symbol::Term(token) => self.grammar.terminals[token].kind != TerminalKind::BuiltIn,
            Symbol::Nonterm(id) => match self.grammar.nonterminals[id].kind {
                NonterminalKind::MidRule => self.grammar.name(symbol).starts_with('@'),
                kind => kind == NonterminalKind::Named,
            },
        };
        let own = self.grammar.tag(symbol).map(|tag| self.source.bytes(tag));
        let wildcard: &[u8] = if own.is_some() { b"*" } else { b"" };
        let mut candidates = own.into_iter().chain(is_users.then_some(wildcard));
        self.symbols.get(&symbol).or_else(|| candidates.find_map(|tag| self.tags.get(tag))).copied()
    }
}
