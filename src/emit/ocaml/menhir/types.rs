//! A type variable for each symbol and each inlined rule. OCaml infers what they stand for, and so
//! checks that every action takes its values at the types that they were made with.

use index_vec::IndexVec;
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::interface::tokens;
use crate::base::ids::{NontermId, Symbol};
use crate::base::source::Span;
use crate::emit::ocaml::user_code::UserCode;
use crate::emit::writer::Writer;
use crate::grammar::{Grammar, Rule, Slot, Step, TypeId};
use crate::profile::Language;
use crate::syntax::code::{Word, words};

/// What makes a value.
#[derive(Clone, Copy)]
pub enum Producer<'a> {
    Symbol(Symbol),
    Inlined(&'a str),
}

impl<'a> Producer<'a> {
    /// The type of a value in one of the rule's steps.
    pub fn at(rule: &'a Rule, slot: Slot) -> Self {
        match (slot, &rule.action) {
            (Slot::Stack { position, .. }, _) => Self::Symbol(rule.rhs[position as usize - 1]),
            (Slot::Step(index), Some(action)) => Self::of(rule, &action.steps[index as usize]),
            _ => Self::Symbol(Symbol::Nonterm(rule.lhs)),
        }
    }

    /// The one that the step makes the value of.
    pub fn of(rule: &Rule, step: &'a Step) -> Self {
        step.inlined.as_deref().map_or(Self::Symbol(Symbol::Nonterm(rule.lhs)), Self::Inlined)
    }
}

struct Inlined {
    variable: String,
    declared: Option<TypeId>,
    nullable: bool,
}

pub struct Types<'a> {
    grammar: &'a Grammar,
    nonterminals: IndexVec<NontermId, String>,
    inlined: IndexMap<&'a str, Inlined, FxBuildHasher>,
}

/// Each character that OCaml takes in no name becomes `_`.
pub fn as_name(text: &[u8]) -> String {
    text.iter().map(|&byte| if byte.is_ascii_alphanumeric() { byte as char } else { '_' }).collect()
}

/// No name in a grammar has a prime, so a number after one tells apart those that look alike.
fn variable(name: &str, number: usize) -> String {
    let plain = as_name(name.as_bytes());
    if plain == name { format!("'tv_{name}") } else { format!("'tv_{plain:.40}'{number}") }
}

/// Whether a declared type may leave something to inference, as `_ list` and `[> `A ]` do.
pub fn is_open(text: &[u8]) -> bool {
    let words = words(Language::Ocaml, text, Span::new(0, text.len()));
    let is_arrow = |word: &Word<'_>| text[..word.span.range().end].ends_with(b"->");
    words.iter().any(|it| {
        it.text == b"_" || it.text.iter().any(|byte| b"'<>#".contains(byte)) && !is_arrow(it)
    })
}

impl<'a> Types<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        // Those that are declared with one type share a variable, and so may share actions.
        let mut firsts = FxHashMap::default();
        let nonterminals = grammar.nonterminals.iter().enumerate().map(|(id, symbol)| {
            let own = variable(&symbol.name, id);
            match symbol.type_id.filter(|&declared| !is_open(&grammar.types[declared])) {
                Some(declared) => firsts.entry(declared).or_insert(own).clone(),
                None => own,
            }
        });
        let nonterminals: IndexVec<_, _> = nonterminals.collect();
        let mut inlined = IndexMap::default();
        for rule in grammar.rules.iter().filter(|rule| rule.active) {
            for step in rule.action.iter().flat_map(|action| &action.steps) {
                let Some(name) = step.inlined.as_deref() else { continue };
                let number = nonterminals.len() + inlined.len();
                let known = inlined.entry(name).or_insert_with(|| Inlined {
                    variable: variable(name, number),
                    declared: step.result,
                    nullable: false,
                });
                let symbols = &rule.rhs[step.symbols.start as usize..step.symbols.end as usize];
                known.nullable |= symbols.iter().all(|&symbol| grammar.is_nullable(symbol));
            }
        }
        Self { grammar, nonterminals, inlined }
    }

    /// `None` for a token without a value.
    pub fn of(&self, producer: Producer<'_>) -> Option<String> {
        match producer {
            Producer::Symbol(Symbol::Nonterm(id)) => Some(self.nonterminals[id].clone()),
            Producer::Symbol(Symbol::Term(id)) => {
                let token = &self.grammar.terminals[id];
                token.tag.map(|_| format!("'tv_{}", token.name))
            }
            Producer::Inlined(name) => Some(self.inlined[name].variable.clone()),
        }
    }

    pub fn is_nullable(&self, producer: Producer<'_>) -> bool {
        match producer {
            Producer::Symbol(symbol) => self.grammar.is_nullable(symbol),
            Producer::Inlined(name) => self.inlined[name].nullable,
        }
    }

    /// Writes what ties variables to the types that are declared. With `starts_only`, no action follows.
    pub fn declare(&self, code: &UserCode<'_>, starts_only: bool, out: &mut Writer) {
        let (grammar, mut tied) = (self.grammar, FxHashSet::default());
        for (id, nonterminal) in grammar.nonterminals.iter_enumerated() {
            let is_start = || grammar.entries.iter().any(|entry| entry.symbol == id);
            if let Some(declared) = nonterminal.type_id
                && nonterminal.reachable
                && (!starts_only || is_start())
                && tied.insert(&self.nonterminals[id])
            {
                write!(out, "  let (_ : {} Yy.option) = (Yy.None : (", self.nonterminals[id]);
                match nonterminal.tag {
                    Some(tag) => code.block(tag, out),
                    None => out.push(&grammar.types[declared]),
                }
                out.push(") Yy.option) in\n");
            }
        }
        if starts_only {
            return;
        }
        for inlined in self.inlined.values() {
            if let Some(declared) = inlined.declared {
                write!(out, "  let (_ : {} Yy.option) = (Yy.None : (", inlined.variable);
                out.push(&grammar.types[declared]);
                out.push(") Yy.option) in\n");
            }
        }
        for (_, token) in tokens(grammar) {
            let (name, Some(tag)) = (&token.name, token.tag) else { continue };
            write!(
                out,
                "  let[@ocaml.warning \"-a\"] _ = fun (value : 'tv_{name}) : Yy.token -> {name} (value : ("
            );
            code.block(tag, out);
            out.push(")) in\n");
        }
    }
}
