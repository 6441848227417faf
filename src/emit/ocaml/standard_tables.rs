//! The tables of `Parsing.parse_tables`. The engine is part of OCaml's runtime, so the format is
//! fixed: signed 16-bit entries, columns by external token number, shifts and reductions apart.

use crate::base::diagnostic::Diagnostics;
use crate::base::ids::StateId;
use crate::grammar::Grammar;
use crate::resolve::Action;
use crate::tables::Rows;
use crate::tables::compact::take_commonest;
use crate::tables::pack::{Layout, SparseRow, pack};

const LARGEST: usize = i16::MAX as usize;

pub struct StandardTables {
    /// Each with the name of its variable.
    pub arrays: [(&'static str, Vec<i16>); 9],
    pub last_slot: usize,
}

/// Returns `None` after reporting that something does not fit.
pub fn build(grammar: &Grammar, rows: &Rows, out: &mut Diagnostics) -> Option<StandardTables> {
    let mut fits = |count: usize, what: &str| {
        if count > LARGEST {
            let message = format!(
                "this grammar needs {count} {what}; the 16-bit tables of OCaml's Parsing engine hold {LARGEST}"
            );
            out.limit(None, message).note("`--engine fast` has no such limit");
        }
        (count <= LARGEST).then_some(())
    };
    let state_count = rows.states().len();
    fits(state_count, "states")?;
    fits(grammar.rules.len(), "rules")?;
    fits(
        grammar.terminals.iter().map(|token| token.code as usize).max().unwrap_or(0),
        "token numbers",
    )?;

    // `$accept` is never reduced, so the engine counts nonterminals from the one after it.
    let mut gotos: Vec<SparseRow> = vec![Vec::new(); grammar.nonterminals.len() - 1];
    for (id, state) in rows.resolved.automaton.states.iter_enumerated() {
        for &(nonterminal, target) in &state.gotos {
            gotos[nonterminal.index() - 1].push((id.raw(), target.raw()));
        }
    }
    let default_gotos = gotos.iter_mut().map(|row| take_commonest(row) as i16).collect();
    let (shifts, reductions): (Vec<_>, Vec<_>) =
        rows.states().map(|state| action_rows(grammar, rows, state)).unzip();
    let packed =
        pack(shifts.into_iter().chain(reductions).chain(gotos), Layout { signed_bases: true });
    fits(packed.slots.len(), "table entries")?;

    let bases: Vec<i16> = packed.bases.iter().map(|base| base.unwrap_or(0) as i16).collect();
    let slots = packed
        .slots
        .iter()
        .map(|slot| slot.map_or((-1, 0), |(column, value)| (column as i16, value as i16)));
    let (check, table) = slots.unzip();
    let arrays = [
        ("yylhs", grammar.rules.iter().map(|rule| rule.lhs.raw() as i16 - 1).collect()),
        ("yylen", grammar.rules.iter().map(|rule| rule.rhs.len() as i16).collect()),
        (
            "yydefred",
            rows.states()
                .map(|state| rows.immediate_reduction(state).map_or(0, |rule| rule.raw() as i16))
                .collect(),
        ),
        ("yydgoto", default_gotos),
        ("yysindex", bases[..state_count].to_vec()),
        ("yyrindex", bases[state_count..2 * state_count].to_vec()),
        ("yygindex", bases[2 * state_count..].to_vec()),
        ("yytable", table),
        ("yycheck", check),
    ];
    Some(StandardTables { arrays, last_slot: packed.slots.len().saturating_sub(1) })
}

/// The shifts and the reductions of a state.
fn action_rows(grammar: &Grammar, rows: &Rows, state: StateId) -> (SparseRow, SparseRow) {
    // The engine has no default for a state that reads a token, so such a default is spelt out.
    let entries = if rows.reads_lookahead(state) && rows.default_reduction(state).is_some() {
        grammar.terminals.indices().map(|token| (token, rows.action(state, token))).collect()
    } else {
        rows.entries(state)
    };
    let (mut shifts, mut reductions) = (Vec::new(), Vec::new());
    // Tokens can share a number, as `EOF` and `$end` do. The later one then counts.
    for (token, action) in entries.into_iter().rev() {
        let column = grammar.terminals[token].code;
        match action {
            Action::Shift(target) => shifts.push((column, target.raw())),
            Action::Reduce(rule) => reductions.push((column, rule.raw())),
            Action::Accept | Action::Error => {}
        }
    }
    for row in [&mut shifts, &mut reductions] {
        row.sort_by_key(|&(column, _)| column);
        row.dedup_by_key(|&mut (column, _)| column);
    }
    (shifts, reductions)
}
