//! What one grammar has and the other lacks, in words.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::automata::Walk;
use super::glr;
use super::pairing::{NEW, OLD, Pairing, SIDES, named_symbols};
use crate::analysis::Built;
use crate::base::ids::{RuleId, Symbol, TermId};
use crate::base::source::Span;
use crate::grammar::{NonterminalKind, TerminalKind};
use crate::resolve::{self, Action};
use crate::run::inputs::Token;

pub struct Change {
    pub line: usize,
    pub text: String,
}

pub struct Decision {
    /// The last symbols read.
    pub after: String,
    pub token: String,
    pub actions: [String; 2],
}

fn change(built: &Built<'_>, span: Span, text: String) -> Change {
    Change { line: built.source.line_index(span.start) + 1, text }
}

pub fn renamed(pairing: &Pairing<'_>) -> Vec<[String; 2]> {
    let pairs = named_symbols(pairing.sides[OLD].grammar)
        .filter_map(|old| Some([old, pairing.symbols.of(OLD, old)?]));
    let names = pairs.filter_map(|symbols| {
        let [old, new] = SIDES.map(|side| {
            let grammar = pairing.sides[side].grammar;
            let is_chosen = match symbols[side] {
                Symbol::Term(id) => grammar.terminals[id].kind != TerminalKind::BuiltIn,
                Symbol::Nonterm(id) => grammar.nonterminals[id].kind == NonterminalKind::Named,
            };
            is_chosen.then(|| grammar.name(symbols[side]))
        });
        (old != new).then_some([old?, new?].map(str::to_owned))
    });
    names.collect()
}

pub fn starts(pairing: &Pairing<'_>, side: usize) -> Vec<Change> {
    let built = &pairing.sides[side];
    let paired: FxHashSet<usize> = pairing.starts.iter().map(|start| start.entries[side]).collect();
    let entries = built.grammar.entries.iter().enumerate();
    let lone = entries.filter(|(index, _)| !paired.contains(index)).map(|(_, entry)| {
        let name = &built.grammar.nonterminals[entry.symbol].name;
        change(built, entry.span, format!("%start {name}"))
    });
    lone.collect()
}

pub fn rules(pairing: &Pairing<'_>, side: usize) -> Vec<Change> {
    let built = &pairing.sides[side];
    let grammar = built.grammar;
    let describe =
        |rule: RuleId| change(built, grammar.rules[rule].span, grammar.rule_text(rule, None));
    pairing.unpaired_rules(side).map(describe).collect()
}

/// A conflict is known by its token and its rules, in however many states it stands.
pub fn conflicts(pairing: &Pairing<'_>) -> [Vec<Change>; 2] {
    let known = SIDES.map(|side| {
        let mut known: IndexMap<(Token, Vec<_>), _> = IndexMap::new();
        let decisions = pairing.sides[side].rows.resolved.decisions.iter().flatten();
        for decision in decisions.filter(|decision| decision.conflicts.any()) {
            let rules = decision.standing().map(|(rule, _)| {
                SIDES.map(
                    |each| if each == side { Some(rule) } else { pairing.rules.of(side, rule) },
                )
            });
            let mut rules: Vec<_> = rules.collect();
            rules.sort_unstable();
            known.entry((pairing.token(side, decision.token), rules)).or_insert(decision);
        }
        known
    });
    SIDES.map(|side| {
        let lone = known[side].iter().filter(|(key, _)| !known[1 - side].contains_key(*key));
        lone.filter_map(|(_, decision)| describe_conflict(&pairing.sides[side], decision)).collect()
    })
}

fn describe_conflict(built: &Built<'_>, decision: &resolve::Decision) -> Option<Change> {
    let shift = (decision.conflicts.shift_reduce > 0).then(|| "shift".to_owned());
    let reductions = decision
        .standing()
        .map(|(rule, _)| format!("reduce {}", built.grammar.rule_text(rule, None)));
    let choices: Vec<String> = shift.into_iter().chain(reductions).collect();
    let token = &built.grammar.terminals[decision.token].name;
    let span = built.grammar.rules[decision.standing().next()?.0].span;
    Some(change(built, span, format!("on {token}, {}", choices.join(", or "))))
}

/// The mismatches in which a grammar had to choose, and no changed rule explains the outcome.
pub fn decisions(pairing: &Pairing<'_>, walk: &Walk) -> Vec<Decision> {
    const SHOWN_SYMBOLS: usize = 5;
    let mut seen = FxHashSet::default();
    let described = walk.mismatches.iter().filter_map(|mismatch| {
        let tokens: [TermId; 2] = [mismatch.token[OLD]?, mismatch.token[NEW]?];
        let was_chosen = |side: usize| {
            let resolved = &pairing.sides[side].rows.resolved;
            resolved.decision(mismatch.states[side], tokens[side]).is_some()
        };
        let [old, new] = SIDES.map(|side| {
            let grammar = pairing.sides[side].grammar;
            Some(match mismatch.actions[side]? {
                Action::Shift(_) => "shifts".to_owned(),
                Action::Accept => "accepts".to_owned(),
                Action::Error => "reports an error".to_owned(),
                Action::Reduce(rule) => {
                    pairing.rules.of(side, rule)?;
                    format!("reduces {}", grammar.rule_text(rule, None))
                }
            })
        });
        let mut actions = [old?, new?];
        let others = glr::other_reductions(pairing, mismatch.states, mismatch.token);
        for side in SIDES {
            for &rule in &others[side] {
                pairing.rules.of(side, rule)?;
                let rule = pairing.sides[side].grammar.rule_text(rule, None);
                actions[side] += &format!(", and also reduces {rule}");
            }
        }
        let only_choices_differ = !others[OLD].is_empty() && actions[OLD] == actions[NEW];
        if only_choices_differ
            || !SIDES.into_iter().any(was_chosen)
            || !seen.insert((tokens, actions.clone()))
        {
            return None;
        }
        let (grammar, path) = (pairing.sides[OLD].grammar, walk.path(mismatch).1);
        let hidden = path.len().saturating_sub(SHOWN_SYMBOLS);
        let shown = path[hidden..].iter().map(|symbols| grammar.name(symbols[OLD]));
        let after: Vec<&str> = (hidden > 0).then_some("...").into_iter().chain(shown).collect();
        let token = grammar.terminals[tokens[OLD]].name.clone();
        Some(Decision { after: after.join(" "), token, actions })
    });
    described.collect()
}
