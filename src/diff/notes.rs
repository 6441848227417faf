//! What a verdict about sentences leaves unsaid.

use index_vec::index_vec;

use super::glr;
use super::pairing::{NEW, OLD, Pairing, SIDES, spellings};
use crate::analysis::Built;
use crate::base::ids::{NontermId, Symbol, TermId};
use crate::grammar::Origin;
use crate::syntax::literal;

pub fn all(pairing: &Pairing<'_>) -> Vec<String> {
    let mut notes = about_tokens(pairing);
    let [old, new] = pairing.sides;
    for (one, other) in [(old, new), (new, old)] {
        if let (Some(start), None) = (stops_early(&one), stops_early(&other)) {
            notes.push(format!(
                "{} returns as soon as `{}` is complete and leaves the rest of the input unread; \
                 {} needs the input to end there",
                one.source.name(),
                one.grammar.name(Symbol::Nonterm(start)),
                other.source.name()
            ));
        }
    }
    for rule in glr::changed_choices(pairing).filter(|_| glr::either_splits(pairing)) {
        let rule = old.grammar.rule_text(rule, None);
        notes.push(format!("the %dprec, %merge or predicate of `{rule}` changes"));
    }
    let [before, after] = pairing.sides.map(|side| recovery_methods(&side));
    if before != after {
        notes.push(format!("error recovery changes from {before} to {after}"));
    }
    if !(old.has_error_rules() && new.has_error_rules()) {
        return notes;
    }
    let profiles = pairing.sides.map(|side| side.options.profile);
    if profiles[OLD].default_reductions != profiles[NEW].default_reductions {
        let [old, new] = profiles.map(|profile| profile.default_reductions.name());
        notes.push(format!(
            "lr.default-reduction changes from {old} to {new}, so recovery may start in another state"
        ));
    }
    if profiles[OLD].runtime != profiles[NEW].runtime {
        notes.push(
            "recovery differs in detail: bison's and Rust's parsers shift `error` again for each \
             token that they discard, and pop a rule that raises an error; byacc's and OCaml's do neither"
                .to_owned(),
        );
    }
    notes
}

/// The tokens that were paired on weak evidence. Only the lexer could tell if they are the same.
fn about_tokens(pairing: &Pairing<'_>) -> Vec<String> {
    let grammars = pairing.sides.map(|side| side.grammar);
    let notes = grammars[OLD].terminals.indices().filter_map(|old| {
        let tokens = [old, pairing.symbols.of(OLD, Symbol::Term(old))?.as_term()?];
        let [old, new] = SIDES.map(|side| &grammars[side].terminals[tokens[side]]);
        if pairing.tokens_paired_by_place.contains(&tokens[OLD]) {
            let (old, new) = (&old.name, &new.name);
            return Some(format!("{new} is taken for {old} only because it stands in its place"));
        }
        let [before, after] = [old, new].map(spellings);
        let [was, is] = [before.last()?, after.last()?].map(|text| literal::readable(text));
        let is_respelt = !before.iter().any(|text| after.contains(text));
        is_respelt
            .then(|| format!("{} keeps its name, but is spelt {is} in place of {was}", old.name))
    });
    notes.collect()
}

/// In the order in which a parser tries them.
fn recovery_methods(side: &Built<'_>) -> String {
    let declares = |name| side.ast.directives_named(name).next().is_some();
    let methods = [
        (side.options.recovers, "exact messages"),
        (declares("on-error"), "%on-error routines"),
        (side.options.repair, "repair"),
        (declares("recover"), "panic mode"),
        (side.has_error_rules(), "`error` rules"),
    ];
    let used: Vec<&str> = methods.iter().filter(|it| it.0).map(|it| it.1).collect();
    if used.is_empty() { "none".to_owned() } else { used.join(" + ") }
}

/// The first start symbol whose parser can return without having seen the end of the input.
fn stops_early(built: &Built<'_>) -> Option<NontermId> {
    let grammar = built.grammar;
    // What one start symbol has explored without finding such a sentence, no other need explore.
    let mut seen = index_vec![false; grammar.nonterminals.len()];
    grammar.entries.iter().enumerate().find_map(|(index, entry)| {
        let initial = built.rows.resolved.automaton.entry_state(grammar, index);
        let last_rule = built.rows.default_reduction(built.rows.goto(initial, entry.symbol)?)?;
        if grammar.rules[last_rule].origin != Origin::Entry {
            return None;
        }
        let mut ends_unseen = grammar.nonterminals[entry.symbol].nullable;
        let mut pending = vec![Symbol::Nonterm(entry.symbol)];
        while let Some(symbol) = pending.pop() {
            match symbol {
                Symbol::Term(token) => {
                    ends_unseen |= !built.is_end(token) && token != TermId::ERROR;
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
