//! Conflicts as diagnostics on the rules that could be reduced, and their fixes as edits.

use std::collections::BTreeSet;

use indexmap::IndexMap;
use lsp_types::{Diagnostic, DiagnosticSeverity, Range, TextEdit};

use super::diagnostics::{MOST_SHOWN, Place};
use crate::analysis::Built;
use crate::base::ids::TermId;
use crate::base::source::Span;
use crate::explain::show::{places, prose};
use crate::explain::{Cause, Choice, Conflict, Explanation, Fix, Group, Reading};
use crate::resolve::expect::has_surprises;
use crate::run::splits::Fate;

const MOST_LISTED: usize = 8;

pub struct QuickFix {
    pub title: String,
    pub edits: Vec<TextEdit>,
    /// It is offered on both rules of each conflict that it removes.
    pub ranges: Vec<Range>,
    pub diagnostics: Vec<Diagnostic>,
}

fn diagnostic(
    built: &Built<'_>,
    place: Place<'_>,
    (span, kind): (Span, &str),
    message: String,
    related: Vec<(Span, String)>,
) -> Diagnostic {
    let category = if kind == "shift/reduce" { "conflicts-sr" } else { "conflicts-rr" };
    let is_wanted = built.options.warnings.requested(category) != Some(false);
    let severity = match is_wanted && has_surprises(built.grammar, &built.rows.resolved) {
        true => DiagnosticSeverity::WARNING,
        false => DiagnosticSeverity::HINT,
    };
    place.diagnostic(span, severity, Some(category), message, related)
}

fn heading(built: &Built<'_>, kind: &str, tokens: &BTreeSet<TermId>) -> String {
    let names = tokens.iter().take(MOST_LISTED).map(|&token| prose::token(built.grammar, token));
    let mut text = format!("{kind} conflict on {}", names.collect::<Vec<_>>().join(", "));
    if tokens.len() > MOST_LISTED {
        text += &format!(" and {} more", tokens.len() - MOST_LISTED);
    }
    text
}

/// What the tables alone say, to be shown until the searches have ended.
pub fn unexplained(built: &Built<'_>, place: Place<'_>) -> Vec<Diagnostic> {
    let mut tokens = IndexMap::<_, BTreeSet<TermId>>::new();
    for (_, decision, [first, second]) in crate::explain::pairs(&built.rows.resolved) {
        let kind = if first == Choice::Shift { "shift/reduce" } else { "reduce/reduce" };
        tokens.entry((second, kind)).or_default().insert(decision.token);
    }
    let shown = tokens.into_iter().take(MOST_SHOWN).filter_map(|((choice, kind), tokens)| {
        let Choice::Reduce(rule) = choice else { return None };
        let rule = &built.grammar.rules[rule];
        let reading = Reading { choice, item: rule.first_item + rule.rhs.len(), example: None };
        let span = places(built, &reading).main;
        Some(diagnostic(built, place, (span, kind), heading(built, kind, &tokens), Vec::new()))
    });
    shown.collect()
}

/// One diagnostic for the conflicts of a group that stand in one place.
pub fn explained(
    built: &Built<'_>,
    place: Place<'_>,
    explanation: &Explanation,
) -> (Vec<Diagnostic>, Vec<QuickFix>) {
    let (mut diagnostics, mut fixes) = (Vec::new(), Vec::new());
    for group in &explanation.groups {
        let mut placed = IndexMap::<_, Vec<&Conflict>>::new();
        let mut spans = BTreeSet::new();
        for conflict in group.members.iter().map(|&member| &explanation.conflicts[member]) {
            let sides = conflict.readings.each_ref().map(|reading| places(built, reading).main);
            placed.entry((sides[1], conflict.kind())).or_default().push(conflict);
            spans.extend(sides);
        }
        let first = diagnostics.len();
        for (key, members) in placed.into_iter().take(MOST_SHOWN - first) {
            let text = message(built, group, &members, explanation.conflicts.len());
            let mut shown = diagnostic(built, place, key, text, rivals(built, &members));
            // A GLR grammar expects its conflicts, but not that its parser stops at one.
            if members.iter().any(|conflict| conflict.fate() == Some(Fate::Unsettled)) {
                shown.severity = Some(DiagnosticSeverity::WARNING);
            }
            diagnostics.push(shown);
        }
        fixes.extend(group.fix.iter().map(|fix: &Fix| {
            QuickFix {
                title: fix.advice.clone(),
                edits: (fix.edits.iter())
                    .map(|edit| {
                        place.text.edit(edit.span, String::from_utf8_lossy(&edit.replacement))
                    })
                    .collect(),
                ranges: spans.iter().map(|&span| place.text.range(span)).collect(),
                diagnostics: diagnostics[first..].to_vec(),
            }
        }));
    }
    (diagnostics, fixes)
}

/// The other side of each conflict.
fn rivals(built: &Built<'_>, members: &[&Conflict]) -> Vec<(Span, String)> {
    let mut rivals = IndexMap::new();
    for conflict in members {
        let reading = &conflict.readings[0];
        rivals
            .entry(places(built, reading).main)
            .or_insert_with(|| format!("(1) {}", prose::action(built.grammar, conflict, reading)));
    }
    rivals.into_iter().take(MOST_LISTED).collect()
}

fn message(built: &Built<'_>, group: &Group, members: &[&Conflict], total: usize) -> String {
    let (grammar, first) = (built.grammar, members[0]);
    let tokens = members.iter().map(|conflict| conflict.token).collect();
    let title = prose::title(first, group.shape);
    let [one, other] = first.readings.each_ref().map(|it| prose::action(grammar, first, it));
    let mut lines = vec![format!("{}: {title}", heading(built, first.kind(), &tokens))];

    let mut seen = BTreeSet::new();
    for conflict in members.iter().filter(|it| seen.insert(it.token)).take(MOST_LISTED) {
        if conflict.cause == Cause::Ambiguity {
            let sentence = conflict.example().map(|example| prose::sentence(grammar, example));
            lines.extend(sentence.map(|sentence| format!("Example: {sentence}")));
            continue;
        }
        for (side, reading) in (1..).zip(&conflict.readings) {
            let sentence =
                reading.example.as_ref().map(|example| prose::sentence(grammar, example));
            lines.extend(sentence.map(|sentence| format!("Example of ({side}): {sentence}")));
        }
    }
    lines.push(format!("The choice is to (1) {one} or (2) {other}."));
    lines.push(prose::cause(first, group.shape));
    lines.push(prose::resolution(grammar, first));
    if let Some(fix) = &group.fix {
        lines.push(format!("Fix: {} {}", fix.advice, prose::checked(fix, total)));
    }
    lines.extend(group.obstacle.map(|obstacle| prose::obstacle(built, obstacle)));
    lines.join("\n")
}
