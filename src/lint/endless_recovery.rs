//! Recovery discards tokens until one fits or the input ends. In a dialect that knows the end by a
//! token's name, a grammar without that token can discard for ever.

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{StateId, TermId};
use crate::options::warnings::ENDLESS_RECOVERY;
use crate::resolve::Action;
use crate::tables::Rows;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { grammar, options, rows, .. } = *built;
    // Menhir's own strategies know no end, so no name would help.
    let knows_end = !options.profile.reads_past_end || options.recovers;
    let Some(end_name) = options.profile.end_token_name.filter(|_| knows_end) else { return };
    if grammar.terminals.iter().any(|token| token.declared && token.code == 0) {
        return;
    }
    let after_error = rows.states().filter_map(|state| match rows.action(state, TermId::ERROR) {
        Action::Shift(target) => Some(target),
        _ => None,
    });
    let Some(state) = after_error.filter(|&state| !ends_the_parse(rows, state)).min() else {
        return;
    };
    let item = rows.resolved.automaton.states[state].kernel[0];
    let place = grammar.rules[grammar.items[item].rule].rhs_spans[grammar.dot(item) - 1];
    out.warning(ENDLESS_RECOVERY, place, format!("recovery can loop for ever, since no token is named {end_name}"))
        .note(format!("it discards tokens until one fits or it meets {end_name}; give that name to the token that ends the input"));
}

/// Whether the state reduces at once and only the end can follow, so that nothing is discarded.
fn ends_the_parse(rows: &Rows, state: StateId) -> bool {
    let automaton = &rows.resolved.automaton;
    let only_at_end = |reduction| automaton.lookahead(reduction).iter().eq([TermId::END]);
    !rows.reads_lookahead(state) && automaton.states[state].reductions.iter().all(only_at_end)
}
