//! Draws a derivation: its leaves on one line, and under them a bracket for each rule.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::layout::{DOT, WIDTH};
use crate::base::ids::Symbol;
use crate::explain::model::{Choice, Tree};
use crate::grammar::Grammar;

/// Of a longer chain of unit rules, only the ends are drawn.
const LONGEST_CHAIN: usize = 2;
const MOST_LINES: usize = 24;

struct Bracket {
    label: String,
    columns: Range<usize>,
    /// From 0, just under the leaves.
    row: usize,
}

/// A node whose children are being visited.
struct Open {
    node: usize,
    first_column: usize,
    /// How many rows its children's brackets take.
    rows: usize,
}

/// `choice` is the action that made `tree.action`. `indent` columns are not available.
pub fn draw(grammar: &Grammar, tree: &Tree, choice: Choice, indent: usize) -> Vec<String> {
    let (leaves, brackets) = lay_out(grammar, tree);
    let mut widths: Vec<usize> = leaves.iter().map(|leaf| leaf.width()).collect();
    let span = |widths: &[usize]| widths.iter().sum::<usize>() + widths.len() - 1;
    for Bracket { label, columns, .. } in &brackets {
        let missing = (label.width() + 2).saturating_sub(span(&widths[columns.clone()]));
        (0..missing).for_each(|extra| widths[columns.start + extra % columns.len()] += 1);
    }
    let rows = brackets.iter().map(|bracket| bracket.row + 1).max().unwrap_or(0);
    if span(&widths) + indent > WIDTH || rows > MOST_LINES {
        return outline(grammar, tree, choice);
    }

    let cells = leaves.iter().zip(&widths).map(|(leaf, &width)| centred(leaf, width, " "));
    let mut lines = vec![String::new(); rows + 1];
    lines[0] = cells.collect::<Vec<_>>().join(" ");
    for Bracket { label, columns, row } in brackets {
        let start = widths[..columns.start].iter().sum::<usize>() + columns.start;
        let room = span(&widths[columns.clone()]);
        let line = &mut lines[row + 1];
        *line += &" ".repeat(start.saturating_sub(line.width()));
        let label = if room - label.width() < 4 { label } else { format!(" {label} ") };
        *line += &format!("└{}┘", centred(&label, room - 2, "─"));
    }
    lines.iter().map(|line| line.trim_end().to_owned()).collect()
}

/// Unlike `format!`, this counts columns and not characters.
fn centred(text: &str, width: usize, filler: &str) -> String {
    let spare = width.saturating_sub(text.width());
    [&filler.repeat(spare / 2), text, &filler.repeat(spare - spare / 2)].concat()
}

/// The leaves with the dot among them, and the brackets, children first.
fn lay_out<'a>(grammar: &'a Grammar, tree: &Tree) -> (Vec<&'a str>, Vec<Bracket>) {
    let (mut leaves, mut brackets) = (Vec::new(), Vec::<Bracket>::new());
    let mut open: Vec<Open> = Vec::new();
    // How many unit rules the last bracket tops, counting its own, since the action's.
    let mut chain = 0;
    for (index, node) in tree.nodes.iter().map(Some).chain([None]).enumerate() {
        while open.len() > node.map_or(0, |node| node.depth)
            && let Some(Open { node, first_column, mut rows }) = open.pop()
        {
            if leaves.len() == first_column {
                leaves.push("ε");
            }
            // The dot stays outside a phrase that it only touches.
            let dot_at = |column: usize| usize::from(leaves[column] == DOT);
            let columns =
                first_column + dot_at(first_column)..leaves.len() - dot_at(leaves.len() - 1);
            let mut label = grammar.name(tree.nodes[node].symbol).to_owned();
            let is_unit = brackets.last().is_some_and(|last| last.columns == columns);
            chain = if node == tree.action {
                0
            } else if is_unit {
                chain + 1
            } else {
                1
            };
            if chain > LONGEST_CHAIN {
                brackets.pop();
                rows -= 1;
                label = format!("… {label}");
            }
            brackets.push(Bracket { label, columns, row: rows });
            open.last_mut().into_iter().for_each(|parent| parent.rows = parent.rows.max(rows + 1));
            leaves.extend((node == tree.action).then_some(DOT));
        }
        let Some(node) = node else { break };
        if node.rule.is_some() {
            open.push(Open { node: index, first_column: leaves.len(), rows: 0 });
        } else {
            let name = grammar.name(node.symbol);
            match node.symbol {
                _ if index != tree.action => leaves.push(name),
                Symbol::Term(_) => leaves.extend([DOT, name]),
                Symbol::Nonterm(_) => leaves.extend([name, DOT]),
            }
        }
    }
    (leaves, brackets)
}

/// For a tree that is too wide: one rule on each line, under the rule that uses it. Unit rules and
/// empty phrases are left out.
fn outline(grammar: &Grammar, tree: &Tree, choice: Choice) -> Vec<String> {
    let shifting = tree.item_before(grammar, tree.action).filter(|_| choice == Choice::Shift);
    let depth = tree.nodes[tree.action].depth;
    let dotted = match shifting {
        Some(_) => tree.nodes[..tree.action].iter().rposition(|node| node.depth < depth),
        None => Some(tree.action),
    };
    let holds_action = |node: usize| {
        let between = tree.nodes.get(node + 1..=tree.action);
        between.is_some_and(|nodes| nodes.iter().all(|inner| inner.depth > tree.nodes[node].depth))
    };
    // The depths of the ancestors that have a line.
    let mut above: Vec<usize> = Vec::new();
    let mut is_abridged = false;
    let rules = tree.nodes.iter().enumerate().filter_map(|(index, node)| {
        above.truncate(above.partition_point(|&depth| depth < node.depth));
        let rule = node.rule?;
        let is_link = grammar.rules[rule].rhs.len() == 1 && tree.nodes[index + 1].rule.is_some();
        let is_essential = index == 0 || dotted == Some(index);
        let is_void = node.tokens.is_empty() && !holds_action(index);
        if !is_essential && (is_link || is_void) {
            is_abridged = !is_void;
            return None;
        }
        let dot = shifting.map_or(grammar.rules[rule].rhs.len(), |item| grammar.dot(item));
        let text = super::prose::item(grammar, rule, (dotted == Some(index)).then_some(dot));
        let gap = if std::mem::take(&mut is_abridged) { "… " } else { "" };
        above.push(node.depth);
        Some(match above.len() {
            1 => text,
            depth => format!("{}└ {gap}{text}", "  ".repeat(depth.min(MOST_LINES) - 2)),
        })
    });
    let mut lines: Vec<String> = rules.collect();
    if lines.len() > MOST_LINES {
        let omitted = MOST_LINES / 2..lines.len() - MOST_LINES / 2 + 1;
        lines.splice(omitted.clone(), [format!("… {} more rules", omitted.len())]);
    }
    lines
}
