//! Types for the symbols that the old grammar gives none.

use rustc_hash::FxHashMap;

use super::{Type, Types, c};
use crate::base::ids::Symbol;
use crate::grammar::{NonterminalKind, Rule, Slot, TerminalKind};
use crate::port::{Subject, translate, words};
use crate::profile::Target;
use crate::syntax::ast::ReferenceKind;

/// In C every symbol has a value. Here only those have one whose value an action sets or reads.
pub fn from_references(old: &Subject<'_>, types: &mut Types) {
    let grammar = old.grammar;
    let actions = grammar.rules.iter().flat_map(|rule| &rule.action);
    let mut untagged = None;
    let mut pending = Vec::new();
    for reference in actions.flat_map(|action| &action.references) {
        let symbol = reference.symbol.filter(|_| reference.kind == ReferenceKind::Value);
        let Some(symbol) = symbol.filter(|&symbol| types.known(symbol).is_none()) else { continue };
        let found = match reference.tag {
            Some(tag) => types.of_tag(old, tag),
            None => *untagged.get_or_insert_with(|| c::untagged_type(old, reference.span, types)),
        };
        types.known.insert(symbol, found);
        pending.extend(symbol.as_nonterm());
    }
    // A rule that sets no value passes on that of its first symbol.
    while let Some(lhs) = pending.pop() {
        let rules = grammar.nonterminals[lhs].rules.iter().map(|&rule| &grammar.rules[rule]);
        for &first in rules.filter(|rule| !sets_result(rule)).filter_map(|rule| rule.rhs.first()) {
            let may_hold = match first {
                Symbol::Term(id) => grammar.terminals[id].kind == TerminalKind::Named,
                Symbol::Nonterm(id) => grammar.nonterminals[id].kind == NonterminalKind::Named,
            };
            if may_hold && types.known(first).is_none() {
                types.known.insert(first, types.of(Symbol::Nonterm(lhs)));
                pending.extend(first.as_nonterm());
            }
        }
    }
}

fn sets_result(rule: &Rule) -> bool {
    let mut references = rule.action.iter().flat_map(|action| &action.references);
    references.any(|used| used.slot == Slot::Result && used.kind == ReferenceKind::Value)
}

/// OCaml infers types. So do we, from the actions that we can read; the rest get placeholders.
pub fn from_actions(old: &Subject<'_>, types: &mut Types) {
    /// Each round can use the types that the one before it found.
    const ROUNDS: usize = 4;
    let grammar = old.grammar;
    let mut same_type: FxHashMap<Symbol, Vec<Symbol>> = FxHashMap::default();
    for rule in &grammar.rules {
        let Some(action) = &rule.action else { continue };
        if let [only] = action.references[..]
            && let Some(passed) = only.symbol
            && words::code(old.source, action.body, Target::Ocaml, &action.references).len() == 1
        {
            same_type.entry(passed).or_default().push(Symbol::Nonterm(rule.lhs));
            same_type.entry(Symbol::Nonterm(rule.lhs)).or_default().push(passed);
        }
    }
    let spread = |symbol: Symbol, found: Type, types: &mut Types| {
        types.known.insert(symbol, found);
        let mut pending = vec![symbol];
        while let Some(symbol) = pending.pop() {
            for &other in same_type.get(&symbol).into_iter().flatten() {
                if types.known(other).is_none() {
                    types.known.insert(other, found);
                    pending.push(other);
                }
            }
        }
    };
    for symbol in super::symbols(old) {
        if let Some(declared) = types.known(symbol) {
            spread(symbol, declared, types);
        }
    }
    let translator = translate::Translator::new(old, Target::Rust);
    for rule in (0..ROUNDS).flat_map(|_| &grammar.rules) {
        let lhs = Symbol::Nonterm(rule.lhs);
        if types.known(lhs).is_none()
            && let Some(found) = translator.type_of_action(rule.into(), types)
        {
            spread(lhs, found, types);
        }
    }
    for (id, nonterminal) in grammar.nonterminals.iter_enumerated() {
        if let (None, Some(span)) = (types.known(Symbol::Nonterm(id)), nonterminal.span) {
            let original = format!("the type that OCaml infers for `{}`", nonterminal.name);
            let placeholder = types.placeholder(original, &nonterminal.name, span);
            spread(Symbol::Nonterm(id), placeholder, types);
        }
    }
}
