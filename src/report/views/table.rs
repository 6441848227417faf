//! The ACTION and GOTO grid, as textbooks print it: no default reductions, and every action of a
//! conflict in its cell, the chosen one first.

use std::collections::BTreeMap;
use std::io::{self, Write};

use super::columns::width;
use super::facts::{Extent, Facts};
use super::text;
use crate::base::ids::{StateId, Symbol, TermId};
use crate::resolve::{Action, Verdict};

const GAP: usize = 2;

pub fn write(out: &mut dyn Write, facts: &Facts<'_>, extent: &Extent) -> io::Result<()> {
    // Only a symbol with an entry has a column.
    let mut widths: BTreeMap<Symbol, usize> = BTreeMap::new();
    for (symbol, cell) in extent.states.iter().flat_map(|&state| cells(facts, state)) {
        let widest = widths.entry(symbol).or_insert_with(|| width(facts.grammar.name(symbol)));
        *widest = cell.len().max(*widest);
    }
    let (mut tokens, nonterminals): (Vec<_>, Vec<_>) =
        widths.into_iter().partition(|(symbol, _)| symbol.as_term().is_some());
    tokens.sort_by_key(|&(symbol, _)| symbol == Symbol::Term(TermId::END));
    let parts = [("ACTION", tokens), ("GOTO", nonterminals)];
    let [action_width, goto_width] = parts.each_ref().map(|(title, columns)| {
        let total: usize = columns.iter().map(|(_, widest)| widest + GAP).sum();
        total.saturating_sub(GAP).max(title.len())
    });
    let line = |first: &str, cell: &dyn Fn(Symbol) -> String| {
        let [actions, gotos] = parts.each_ref().map(|(_, columns)| {
            let cells = columns.iter().map(|&(symbol, widest)| padded(cell(symbol), widest));
            cells.collect::<Vec<_>>().join(&" ".repeat(GAP))
        });
        format!("{first:>5} | {} | {gotos}", padded(actions, action_width)).trim_end().to_owned()
    };

    text::rules(out, facts)?;
    writeln!(out, "\n      | {} | GOTO", padded("ACTION".to_owned(), action_width))?;
    writeln!(out, "{}", line("State", &|symbol| facts.grammar.name(symbol).to_owned()))?;
    writeln!(out, "------+-{}-+-{}", "-".repeat(action_width), "-".repeat(goto_width))?;
    for &state in &extent.states {
        let cells = cells(facts, state);
        let cell = |symbol: Symbol| cells.get(&symbol).cloned().unwrap_or_default();
        writeln!(out, "{}", line(&state.to_string(), &cell))?;
    }
    Ok(())
}

/// `format!` refuses widths beyond 16 bits.
fn padded(text: String, room: usize) -> String {
    let blanks = " ".repeat(room.saturating_sub(width(&text)));
    text + &blanks
}

fn cells(facts: &Facts<'_>, state: StateId) -> BTreeMap<Symbol, String> {
    let actions = facts.resolved.actions(state, None).into_iter().map(|(token, action)| {
        let mut cell = match action {
            Action::Shift(target) => format!("s{target}"),
            Action::Reduce(rule) => format!("r{rule}"),
            Action::Accept => "acc".to_owned(),
            Action::Error => "err".to_owned(),
        };
        let decision = facts.resolved.decision(state, token);
        for (rule, verdict) in decision.iter().flat_map(|decision| &decision.reductions) {
            if matches!(verdict, Verdict::ShiftConflict | Verdict::ReduceConflict) {
                cell += &format!("/r{rule}");
            }
        }
        (Symbol::Term(token), cell)
    });
    let gotos = facts.state(state).gotos.iter();
    actions.chain(gotos.map(|&(symbol, to)| (Symbol::Nonterm(symbol), to.to_string()))).collect()
}
