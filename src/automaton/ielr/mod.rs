//! IELR(1), after Denny and Malloy, "The IELR(1) algorithm for generating minimal LR(1) parser
//! tables for non-LR(1) grammars with conflict resolution" (2010). It splits an LALR state only
//! where the merge would change which action wins a token.

mod annotate;
mod split;

use super::flow::Flows;
use super::{Automaton, Referee, lalr};
use crate::base::diagnostic::Diagnostics;
use crate::grammar::Grammar;

/// `automaton` has its LALR lookaheads.
pub fn build(
    grammar: &Grammar,
    mut automaton: Automaton,
    referee: Referee<'_>,
    separates_end: bool,
    out: &mut Diagnostics,
) -> Option<Automaton> {
    let is_adequate = |state| automaton.contested(grammar, state).next().is_none();
    if !separates_end && automaton.states.iter().all(is_adequate) {
        return Some(automaton);
    }
    let flows = Flows::new(grammar, &mut automaton);
    let split = annotate::annotate(grammar, &mut automaton, &flows, referee, separates_end)
        .and_then(|annotations| split::split(grammar, automaton, &flows, &annotations, referee));
    let Some(mut automaton) = split else {
        let message = format!(
            "IELR(1) exceeds the limit of {} states or {} annotations",
            split::MAX_STATES,
            annotate::MAX_ANNOTATIONS
        );
        out.limit(None, message).note("resolve some conflicts, or use `--method lalr`");
        return None;
    };
    lalr::add_lookaheads(grammar, &mut automaton);
    Some(automaton)
}
