//! The automaton as a Graphviz graph.

use std::collections::BTreeSet;
use std::io::{self, Write};

use super::columns::width;
use super::facts::{Extent, Facts};
use super::wording;
use crate::automaton::lr0::Closure;
use crate::base::ids::{StateId, Symbol};
use crate::resolve::Action;

// Graphviz refuses a label that is very long or very wide.
const MOST_ITEMS: usize = 40;
const MOST_TOKENS: usize = 8;
const LONGEST_LINE: usize = 160;

const STYLE: &str = r##"  rankdir=LR
  node [shape=box, style="rounded,filled", fillcolor="#f6f8fa", fontname="Courier", fontsize=11]
  edge [fontname="Courier", fontsize=11]"##;
const CONFLICT: &str = r##", color="#cf222e", fillcolor="#ffebe9", penwidth=2"##;
const GOTO: &str = r##", color="#0550ae", fontcolor="#0550ae""##;
const DEFEATED: &str = r##", style=dashed, color="#8c959f", fontcolor="#8c959f""##;

/// States next to those of the extent appear as bare numbers.
pub fn write(out: &mut dyn Write, facts: &Facts<'_>, extent: &Extent) -> io::Result<()> {
    writeln!(out, "digraph \"{}\" {{\n{STYLE}", escaped(facts.source.name()))?;
    let mut closure = extent.closures.then(|| Closure::new(facts.grammar));
    for &state in &extent.states {
        node(out, facts, state, closure.as_mut())?;
    }
    let shown: BTreeSet<StateId> = extent.states.iter().copied().collect();
    for from in facts.rows.states() {
        let transitions = facts.state(from).transitions();
        for (symbol, to) in
            transitions.filter(|(_, to)| shown.contains(&from) || shown.contains(to))
        {
            let style = match symbol {
                Symbol::Nonterm(_) => GOTO,
                Symbol::Term(on) if facts.resolved.action(from, on) == Some(Action::Shift(to)) => {
                    ""
                }
                Symbol::Term(_) => DEFEATED,
            };
            let label = escaped(facts.grammar.name(symbol));
            writeln!(out, "  {from} -> {to} [label=\"{label}\"{style}]")?;
        }
    }
    writeln!(out, "}}")
}

fn node(
    out: &mut dyn Write,
    facts: &Facts<'_>,
    state: StateId,
    closure: Option<&mut Closure>,
) -> io::Result<()> {
    let items = facts.items(state, closure);
    let texts = items.iter().take(MOST_ITEMS).map(|shown| {
        (if shown.is_kernel { "" } else { "+ " }).to_owned()
            + &wording::item(facts.grammar, shown.item)
    });
    let texts: Vec<String> = texts.collect();
    let widest = texts.iter().map(|text| width(text)).max().unwrap_or(0).min(LONGEST_LINE);
    let mut lines = Vec::new();
    for (text, shown) in texts.into_iter().zip(&items) {
        let tokens = shown.lookahead.map(|set| first_few(facts.tokens(set))).unwrap_or_default();
        lines.push(if tokens.is_empty() { text } else { format!("{text:widest$}  [{tokens}]") });
    }
    if items.len() > MOST_ITEMS {
        lines.push(format!("... and {} more", items.len() - MOST_ITEMS));
    }
    let conflicts = facts.resolved.decisions[state].iter().filter(|it| it.conflicts.any());
    let conflicts = first_few(conflicts.map(|decision| facts.token(decision.token)));
    let style = if conflicts.is_empty() { "" } else { CONFLICT };
    lines.extend((!conflicts.is_empty()).then(|| format!("conflict on {conflicts}")));

    let lines: String = lines.iter().map(|line| escaped(line) + "\\l").collect();
    let border = if facts.accepts(state) { ", peripheries=2" } else { "" };
    writeln!(out, "  {state} [label=\"State {state}\\n{lines}\"{style}{border}]")
}

fn first_few<'a>(mut names: impl Iterator<Item = &'a str>) -> String {
    let mut shown: Vec<&str> = names.by_ref().take(MOST_TOKENS).collect();
    shown.extend(names.next().map(|_| "..."));
    shown.join(" ")
}

/// Graphviz reads both backslash escapes and HTML entities in a label.
fn escaped(text: &str) -> String {
    let mut escaped = String::new();
    for character in text.chars().take(LONGEST_LINE) {
        match character {
            '"' | '\\' => escaped.extend(['\\', character]),
            '&' => escaped += "&amp;",
            _ => escaped.push(if character.is_control() { '?' } else { character }),
        }
    }
    escaped + if width(text) > LONGEST_LINE { "..." } else { "" }
}
