//! Works out the type of each symbol's value in the old grammar.

mod c;

use rustc_hash::FxHashMap;

use super::types::{Type, Types};
use super::{code, translate};
use crate::analysis::Built;
use crate::base::ids::Symbol;
use crate::grammar::{Action, NonterminalKind, Rule, Slot, TerminalKind};
use crate::profile::Language;
use crate::syntax::ast::ReferenceKind;

/// The types that the old grammar declares or implies.
pub fn types(old: &Built<'_>) -> Types {
    let mut types = Types::default();
    let members = (old.options.language == Language::C).then(|| c::union_members(old));
    let references = old.grammar.rules.iter().flat_map(|rule| &rule.action);
    let references = references.flat_map(Action::references);
    let tags = old.grammar.symbols().filter_map(|symbol| old.grammar.tag(symbol));
    for tag in tags.chain(references.filter_map(|reference| reference.tag)) {
        let key = old.source.bytes(tag).trim_ascii();
        if !types.tags.contains_key(key) {
            let found = match &members {
                Some(members) => c::tag_type(old, members, tag, &mut types),
                None => types.written(old, tag),
            };
            types.tags.insert(key.to_vec(), found);
        }
    }
    for symbol in old.grammar.symbols() {
        let declared = old.grammar.tag(symbol).map(|tag| types.of_tag(old, tag));
        types.known.extend(declared.map(|declared| (symbol, declared)));
    }
    match old.options.language {
        Language::C => from_references(old, &mut types),
        Language::Ocaml => from_actions(old, &mut types),
        Language::Rust => {}
    }
    types
}

/// In C every symbol has a value. Here only those have one whose value an action sets or reads.
fn from_references(old: &Built<'_>, types: &mut Types) {
    let grammar = old.grammar;
    let actions = grammar.rules.iter().flat_map(|rule| &rule.action);
    let mut untagged = None;
    let mut pending = Vec::new();
    for reference in actions.flat_map(Action::references) {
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
    let mut references = rule.action.iter().flat_map(Action::references);
    references.any(|used| used.slot == Slot::Result && used.kind == ReferenceKind::Value)
}

/// OCaml infers types. So do we, from the actions that we can read; the rest get placeholders.
fn from_actions(old: &Built<'_>, types: &mut Types) {
    /// Each round can use the types that the one before it found.
    const ROUNDS: usize = 4;
    let grammar = old.grammar;
    let mut same_type: FxHashMap<Symbol, Vec<Symbol>> = FxHashMap::default();
    for rule in &grammar.rules {
        let Some(action) = rule.action.as_ref().map(Action::own) else { continue };
        if let [only] = action.references[..]
            && let Some(passed) = only.symbol
            && code::words(old.source, action.body, Language::Ocaml, &action.references).len() == 1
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
    for symbol in grammar.symbols() {
        if let Some(declared) = types.known(symbol) {
            spread(symbol, declared, types);
        }
    }
    let translator = translate::Translator::new(old, Language::Rust);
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
