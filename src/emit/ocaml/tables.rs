//! The arrays that `lookup.ml` reads.

use super::strings::array;
use crate::base::ids::TermId;
use crate::emit::writer::Writer;
use crate::grammar::Grammar;
use crate::tables::compact::{Actions, Comb, Compact, Gotos};

/// `end_token` is the token that also stands for `$end`.
pub fn definitions(grammar: &Grammar, compact: &Compact, end_token: TermId, out: &mut Writer) {
    for (name, value) in [
        ("first_shift_reduce", compact.coding.states),
        ("first_reduce", compact.coding.states + compact.coding.rules),
        ("columns", compact.tokens),
        ("nonterminals", compact.nonterminals),
        ("end_column", end_token.raw()),
    ] {
        writeln!(out, "  let {name} = {value}");
    }
    array("rule_length", grammar.rules.iter().map(|rule| rule.rhs.len() as u32), out);
    array("rule_lhs", grammar.rules.iter().map(|rule| rule.lhs.raw()), out);
    array("reads_lookahead", compact.reads_lookahead.iter().map(|&reads| reads.into()), out);
    array("default", compact.default.iter().copied(), out);
    match &compact.actions {
        Actions::Dense(codes) => array("dense_action", codes.iter().copied(), out),
        Actions::Packed { own, shared_row, shared, .. } => {
            comb("action", own, out);
            array("shared_row", shared_row.iter().copied(), out);
            array("shared_action", shared.iter().copied(), out);
        }
    }
    match &compact.gotos {
        Gotos::Dense(codes) => array("dense_goto", codes.iter().copied(), out),
        Gotos::Packed { exceptions, default } => {
            comb("goto", exceptions, out);
            array("goto_default", default.iter().copied(), out);
        }
    }
}

fn comb(name: &str, comb: &Comb, out: &mut Writer) {
    for (part, values) in [("base", &comb.base), ("check", &comb.check), ("value", &comb.value)] {
        array(&format!("{name}_{part}"), values.iter().copied(), out);
    }
}
