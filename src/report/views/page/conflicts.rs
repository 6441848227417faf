//! The explanation of the conflicts, in the form that `page/data.js` describes.

use serde_json::{Value, json};

use super::data::{line_names, symbol_number, token_numbers};
use crate::analysis::Built;
use crate::base::ids::{RuleId, Symbol};
use crate::explain::show::{self, prose};
use crate::explain::{self, Cause, Choice, Conflict, Example, Fix, Settings, Shape};
use crate::grammar::Grammar;

pub fn groups(built: &Built<'_>, budget: usize) -> Vec<Value> {
    if !built.rows.resolved.conflicts().any() {
        return Vec::new();
    }
    let explanation = explain::explain(built, &Settings { budget, ..Settings::default() });
    let groups = explanation.groups.iter().map(|group| {
        let members = || group.members.iter().map(|&member| &explanation.conflicts[member]);
        json!({
            "title": members().next().map(|first| prose::title(first, group.shape)),
            "conflicts": members().map(|it| conflict(built, it, group.shape)).collect::<Value>(),
            "fix": group.fix.as_ref().map(|it| fix(built, it, explanation.conflicts.len())),
            "noFix": group.obstacle.map(|obstacle| prose::obstacle(built, obstacle)),
        })
    });
    groups.collect()
}

fn conflict(built: &Built<'_>, conflict: &Conflict, shape: Option<Shape>) -> Value {
    let grammar = built.grammar;
    let readings = conflict.readings.iter().map(|reading| {
        let places = show::places(built, reading);
        json!({
            "shifts": reading.choice == Choice::Shift,
            "rule": grammar.items[reading.item].rule.raw(),
            "dot": grammar.dot(reading.item),
            "place": built.source.line_name(places.main),
            "uses": line_names(built.source, places.uses),
            "example": reading.example.as_ref().map(|it| example(grammar, it)),
        })
    });
    json!({
        "state": conflict.state.raw(),
        "token": conflict.token.raw(),
        "kind": conflict.kind(),
        "cause": prose::cause(conflict, shape),
        "resolution": prose::resolution(grammar, conflict),
        "unifying": conflict.cause == Cause::Ambiguity,
        "readings": readings.collect::<Value>(),
    })
}

fn example(grammar: &Grammar, example: &Example) -> Value {
    let nodes = example.tree.nodes.iter().map(|node| {
        json!([symbol_number(grammar, node.symbol), node.depth, node.rule.map(RuleId::raw)])
    });
    json!({
        "start": symbol_number(grammar, Symbol::Nonterm(example.start)),
        "sentence": token_numbers(example.sentence.iter().copied()),
        "position": example.position,
        "tree": nodes.collect::<Value>(),
        "action": example.tree.action,
    })
}

fn fix(built: &Built<'_>, fix: &Fix, conflicts: usize) -> Value {
    let changes = show::diff(built.source, fix).into_iter().map(
        |change| json!({ "line": change.line, "added": change.is_addition, "text": change.text }),
    );
    let advice = format!("{} {}", fix.advice, prose::checked(fix, conflicts));
    json!({ "advice": advice, "diff": changes.collect::<Value>() })
}
