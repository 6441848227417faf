//! Makes messages about expanded rules speak of what the user wrote.

use super::{Grammar, Rule};
use crate::base::diagnostic::{Diagnostics, Severity};
use crate::base::source::{Source, Span};

/// Keeps one message for each written place, and moves errors in the library to their use.
/// Warnings about the library's own code go, since nobody could act on them.
pub fn attribute(source: &Source, grammar: &Grammar, out: &mut Diagnostics) {
    out.drop_repeats();
    // Only the first of a flood are shown, and finding a use takes a search.
    let mut searches = 0..10 * Diagnostics::SHOWN;
    out.retain(|diagnostic| {
        let Some(span) = diagnostic.span else { return true };
        let is_in_library = source.is_library(span);
        if diagnostic.severity == Severity::Warning && is_in_library {
            return false;
        }
        if searches.next().is_none() {
            return true;
        }
        let mut rules = grammar.rules.iter().filter(|rule| !rule.via.is_empty());
        let Some(rule) = rules.find(|rule| holds(rule, span)) else { return true };
        let used_at = rule.via[0];
        if is_in_library {
            diagnostic.span = Some(used_at);
            diagnostic.related(span, "in this rule of the library");
        } else if !covers(rule.span, used_at) {
            diagnostic.related(
                used_at,
                format!("in `{}`, which is used here", grammar.nonterminals[rule.lhs].name),
            );
        }
        true
    });
}

/// Where the instance that `rule` belongs to is first used, unless that is the rule's own place.
pub fn use_elsewhere(rule: &Rule) -> Option<Span> {
    rule.via.first().copied().filter(|&span| !covers(rule.span, span))
}

/// Where the symbols that inlining has put into `rule` stand in their own definitions.
pub fn inlined_symbols(rule: &Rule) -> impl Iterator<Item = Span> + '_ {
    rule.rhs_spans.iter().copied().filter(|&span| !rule.via.is_empty() && !covers(rule.span, span))
}

fn covers(outer: Span, inner: Span) -> bool {
    outer.start <= inner.start && inner.end <= outer.end
}

fn holds(rule: &Rule, span: Span) -> bool {
    let mut steps = rule.action.iter().flat_map(|action| &action.steps);
    covers(rule.span, span) || steps.any(|step| covers(step.code.span, span))
}
