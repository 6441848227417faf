//! An explanation for programs. `docs/conflicts.md` lists the fields.

use serde_json::{Value, json};

use super::places::{Places, places};
use super::prose;
use crate::analysis::Built;
use crate::base::ids::Symbol;
use crate::base::source::{Source, Span};
use crate::explain::model::{Cause, Choice, Conflict, Example, Explanation, Fix, Reading, Shape};
use crate::grammar::Grammar;
use crate::run::splits::Fate;

pub fn json(built: &Built<'_>, explanation: &Explanation) -> Value {
    let conflicts = explanation.conflicts.iter().map(|each| conflict(built, each));
    let groups = explanation.groups.iter().map(|group| {
        json!({
            "conflicts": group.members,
            "shape": group.shape.map(Shape::name),
            "fix": group.fix.as_ref().map(|each| fix(built.source, each, explanation.conflicts.len())),
            "no_fix": group.obstacle.map(|obstacle| prose::obstacle(built, obstacle)),
        })
    });
    json!({
        "method": built.options.method.name(),
        "conflicts": conflicts.collect::<Value>(),
        "groups": groups.collect::<Value>(),
        "groups_skipped": explanation.groups_skipped,
    })
}

fn conflict(built: &Built<'_>, conflict: &Conflict) -> Value {
    let grammar = built.grammar;
    let (method, tokens) = match conflict.cause {
        Cause::Method(method) => (Some(method.name()), None),
        Cause::Lookahead(tokens) => (None, tokens),
        Cause::Ambiguity | Cause::Undecided => (None, None),
    };
    json!({
        "state": conflict.state.index(),
        "token": grammar.terminals[conflict.token].name,
        "kind": conflict.kind(),
        "cause": conflict.cause.name(),
        "unifying": conflict.cause == Cause::Ambiguity,
        "sentence": conflict.example().map(|example| sentence(grammar, example)),
        "cured_by": method,
        "tokens_needed": tokens,
        "settled_by": conflict.fate().map(|fate| match fate {
            Fate::Kept | Fate::Dropped => "dprec",
            Fate::Merged => "merge",
            Fate::LeftToPredicate => "predicate",
            Fate::Unsettled => "nothing",
        }),
        "readings": conflict.readings.each_ref().map(|each| reading(built, conflict, each)),
    })
}

fn reading(built: &Built<'_>, conflict: &Conflict, reading: &Reading) -> Value {
    let grammar = built.grammar;
    let rule = grammar.items[reading.item].rule;
    let Places { main, uses, inlined } = places(built, reading);
    let place = |span: Span| {
        let position = built.source.position(span.start);
        json!({ "file": position.file, "line": position.line })
    };
    // A rule that stands as written has the line on which it starts.
    let start = if grammar.rules[rule].via.is_empty() { grammar.rules[rule].span } else { main };
    let start = built.source.position(start.start);
    json!({
        "action": if reading.choice == Choice::Shift { "shift" } else { "reduce" },
        "chosen": prose::is_chosen(conflict, reading),
        "rule": rule.index(),
        "item": grammar.rule_text(rule, Some(grammar.dot(reading.item))),
        "file": start.file,
        "line": start.line,
        "used_at": uses.into_iter().map(place).collect::<Value>(),
        "inlined_from": inlined.into_iter().map(place).collect::<Value>(),
        "example": reading.example.as_ref().map(|each| example(grammar, each)),
    })
}

fn sentence(grammar: &Grammar, example: &Example) -> Value {
    example.sentence.iter().map(|&token| &*grammar.terminals[token].name).collect()
}

fn example(grammar: &Grammar, example: &Example) -> Value {
    let nodes = example.tree.nodes.iter().map(|node| {
        json!({
            "symbol": grammar.name(node.symbol),
            "rule": node.rule.map(|rule| rule.index()),
            "depth": node.depth,
            "from": node.tokens.start,
            "to": node.tokens.end,
        })
    });
    json!({
        "start": grammar.name(Symbol::Nonterm(example.start)),
        "sentence": sentence(grammar, example),
        "position": example.position,
        "reached": example.reached,
        "accepted": example.accepted,
        "tree": nodes.collect::<Value>(),
    })
}

fn fix(source: &Source, fix: &Fix, conflicts: usize) -> Value {
    let edits = fix.edits.iter().map(|edit| {
        json!({
            "line": source.position(edit.span.start).line,
            "from": edit.span.start,
            "to": edit.span.end,
            "text": String::from_utf8_lossy(&edit.replacement),
        })
    });
    json!({
        "advice": fix.advice,
        "edits": edits.collect::<Value>(),
        "conflicts_left": fix.conflicts_left,
        "checked": prose::checked(fix, conflicts),
    })
}
