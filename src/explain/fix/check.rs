//! Builds an edited grammar, and compares it with the original.

use rustc_hash::FxHashSet;

use super::{Effect, Proposal};
use crate::analysis::{Analysis, Built, analyse};
use crate::base::edit::{self, Edit};
use crate::base::ids::{ItemId, Symbol, TermId};
use crate::base::source::{Source, Span};
use crate::explain::conflicts::{self, choice_of};
use crate::explain::model::{Choice, Conflict, Example, Fix};
use crate::explain::replay::replay;
use crate::grammar::Grammar;
use crate::grammar::declarations::Count;
use crate::resolve::Conflicts;

pub struct Checker<'a> {
    built: &'a Built<'a>,
    conflicts: &'a [Conflict],
    /// Of each conflict.
    signatures: Vec<String>,
    rules_never_reduced: usize,
}

/// Names a conflict in a way that survives an edit, as the numbers of states and rules do not.
fn signature(grammar: &Grammar, token: TermId, choices: [Choice; 2]) -> String {
    let [one, other] = choices.map(|choice| match choice {
        Choice::Shift => String::new(),
        Choice::Reduce(rule) => grammar.rule_text(rule, None),
    });
    format!("{}\n{one}\n{other}", grammar.terminals[token].name)
}

impl<'a> Checker<'a> {
    pub fn new(built: &'a Built<'a>, conflicts: &'a [Conflict]) -> Self {
        let (grammar, resolved) = (built.grammar, &built.rows.resolved);
        let signatures = conflicts::all(resolved)
            .map(|(_, decision, choices)| signature(grammar, decision.token, choices));
        let rules_never_reduced = resolved.rules_never_reduced(grammar).len();
        Self { built, conflicts, signatures: signatures.collect(), rules_never_reduced }
    }

    pub fn check(&self, members: &[usize], proposal: Proposal) -> Option<Fix> {
        let Proposal { advice, mut edits, effect } = proposal;
        edits.sort_by_key(|edit| edit.span);
        let analysis = self.analyse(&edits)?;
        let edited = analysis.built()?;
        let (grammar, resolved) = (edited.grammar, &edited.rows.resolved);

        let mut tolerated: FxHashSet<&String> = self.signatures.iter().collect();
        members.iter().for_each(|&member| _ = tolerated.remove(&self.signatures[member]));
        let left: Vec<String> = conflicts::all(resolved)
            .map(|(_, decision, choices)| signature(grammar, decision.token, choices))
            .collect();
        let readings = members.iter().flat_map(|&member| &self.conflicts[member].readings);
        let mut examples = readings.filter_map(|reading| reading.example.as_ref());
        let passes = left.len() < self.conflicts.len()
            && self.keeps_starts(&edited)
            && left.iter().all(|conflict| tolerated.contains(conflict))
            && resolved.rules_never_reduced(grammar).len() <= self.rules_never_reduced
            && examples.all(|example| !example.accepted || self.accepts(&edited, example))
            && match effect {
                Effect::Confirms => self.keeps_choices(&edited, &[]),
                Effect::Decides => self.keeps_choices(&edited, members),
                Effect::Rewrites => true,
            };
        edits.extend(self.recount(resolved.conflicts()));
        edits.sort_by_key(|edit| edit.span);
        passes.then_some(Fix { advice, edits, conflicts_left: left.len() })
    }

    fn analyse(&self, edits: &[Edit]) -> Option<Analysis> {
        if edits.windows(2).any(|pair| pair[0].span.end > pair[1].span.start) {
            return None;
        }
        let original = self.built.source;
        let text = edit::apply(original, Span::new(0, original.text().len()), edits);
        Some(analyse(Source::new(original.name(), text), self.built.request.clone()))
    }

    fn translate(&self, edited: &Built<'_>, symbol: Symbol) -> Option<Symbol> {
        let (old, new) = (self.built.grammar, edited.grammar);
        if symbol == Symbol::Term(TermId::END) { Some(symbol) } else { new.find(old.name(symbol)) }
    }

    /// Without `%start`, removing the first rule can make another symbol the start.
    fn keeps_starts(&self, edited: &Built<'_>) -> bool {
        let [old, new] = [self.built.grammar, edited.grammar].map(|grammar| {
            let starts = grammar.entries.iter().map(|entry| Symbol::Nonterm(entry.symbol));
            starts.map(|start| grammar.name(start)).collect::<FxHashSet<_>>()
        });
        old == new
    }

    fn accepts(&self, edited: &Built<'_>, example: &Example) -> bool {
        let start = self.translate(edited, Symbol::Nonterm(example.start));
        let tokens = example.sentence.iter();
        let tokens = tokens.map(|&token| self.translate(edited, Symbol::Term(token))?.as_term());
        (start.and_then(Symbol::as_nonterm).zip(tokens.collect::<Option<Vec<_>>>()))
            .is_some_and(|(start, tokens)| replay(edited, start, &tokens).accepted)
    }

    /// Whether each conflict, but those in `except`, still goes the same way. The rules are the same.
    fn keeps_choices(&self, edited: &Built<'_>, except: &[usize]) -> bool {
        let (old, new) = (&self.built.rows.resolved, &edited.rows.resolved);
        let states = new.automaton.states.iter_enumerated();
        let mut by_kernel: Vec<(&[ItemId], _)> =
            states.map(|(id, at)| (&at.kernel[..], id)).collect();
        by_kernel.sort_unstable();
        let except: FxHashSet<usize> = except.iter().copied().collect();
        let mut kept = self.conflicts.iter().enumerate().filter(|(at, _)| !except.contains(at));
        kept.all(|(_, conflict)| {
            let kernel = &old.automaton.states[conflict.state].kernel[..];
            let token =
                self.translate(edited, Symbol::Term(conflict.token)).and_then(Symbol::as_term);
            let from = by_kernel.partition_point(|&(other, _)| other < kernel);
            let mut copies = by_kernel[from..].iter().take_while(|&&(other, _)| other == kernel);
            copies.any(|&(_, state)| {
                let action = token.and_then(|token| new.action(state, token));
                action.map(choice_of) == Some(choice_of(conflict.chosen))
            })
        })
    }

    /// Keeps `%expect` and `%expect-rr` true, if they were.
    fn recount(&self, new: Conflicts) -> impl Iterator<Item = Edit> {
        let old = self.built.rows.resolved.conflicts();
        let expected = self.built.grammar.declarations.expected;
        let kinds = [
            (expected.shift_reduce, old.shift_reduce, new.shift_reduce),
            (expected.reduce_reduce, old.reduce_reduce, new.reduce_reduce),
        ];
        kinds.into_iter().filter_map(|(expected, old, new)| {
            let Count { count, digits: span, .. } = expected?;
            (count == old && new != old).then(|| Edit::replace(span, new.to_string()))
        })
    }
}
