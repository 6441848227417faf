//! In Menhir's dialect, a place where the parser could stop or read on. It always reads on.

use rustc_hash::FxHashSet;

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::options::warnings::END_OF_STREAM;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { grammar, rows, .. } = *built;
    let states =
        rows.resolved.end_of_stream.iter().map(|&state| &rows.resolved.automaton.states[state]);
    let mut reported = FxHashSet::default();
    for reduction in states.flat_map(|state| state.reductions.first()) {
        let span = grammar.rules[reduction.rule].span;
        if reported.insert(span) {
            out.warning(
                END_OF_STREAM,
                span,
                "the input could end after this, but the parser always reads on",
            )
            .note("end the start symbol's rules with a token of their own, such as EOF");
        }
    }
}
