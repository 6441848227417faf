//! The arrays that the engine's table-driven loop reads.

use super::Engine;
use crate::base::ids::TermId;
use crate::emit::ocaml::interface::constructors;
use crate::emit::ocaml::strings::byte_string;
use crate::emit::writer::Writer;
use crate::tables::compact::{Actions, Comb, Compact, Gotos};
use crate::tables::width;

pub(super) fn definitions(engine: &Engine<'_>, compact: &Compact, out: &mut Writer) {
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

/// Defines a function from index to entry. A string costs the compiler and the collector least.
pub fn array(name: &str, values: impl Iterator<Item = u32>, out: &mut Writer) {
    let values: Vec<u32> = values.collect();
    let bits = width::bits(&values);
    write!(out, "\n  let {name}_table = ");
    let bytes = |value: &u32| value.to_le_bytes().into_iter().take(bits as usize / 8);
    byte_string(values.iter().flat_map(bytes), out);
    writeln!(out, "  let[@inline] {name} index = entry{bits} {name}_table index");
}
