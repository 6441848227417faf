//! The arrays that the engine's table-driven loop reads.

use super::engine::Engine;
use crate::base::ids::TermId;
use crate::emit::ocaml::interface::constructors;
use crate::emit::ocaml::strings::array;
use crate::emit::writer::Writer;
use crate::tables::compact::{Actions, Comb, Compact, Gotos};

pub fn definitions(engine: &Engine<'_>, compact: &Compact, out: &mut Writer) {
    let grammar = engine.input.grammar;
    for (name, value) in [
        ("first_shift_reduce", compact.coding.states),
        ("first_reduce", compact.coding.states + compact.coding.rules),
        ("columns", compact.tokens),
        ("nonterminals", compact.nonterminals),
        ("end_column", engine.end_token.unwrap_or(TermId::END).raw()),
    ] {
        writeln!(out, "  let {name} = {value}");
    }
    let constants = constructors(grammar).filter(|(_, token)| token.tag.is_none());
    array("constant_column", constants.map(|(id, _)| id.raw()), out);
    array("rule_length", grammar.rules.iter().map(|rule| rule.rhs.len() as u32), out);
    array("rule_lhs", grammar.rules.iter().map(|rule| rule.lhs.raw()), out);
    if engine.positions.are_published {
        array("can_call", engine.positions.can_call.iter().map(|&calls| calls.into()), out);
    }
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
