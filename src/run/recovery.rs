//! What the parser does after a syntax error.

use super::interpret::Run;
use super::planned::QUIET_TOKENS;
use crate::base::ids::TermId;
use crate::profile::Lineage;
use crate::recovery::arrays::Arrays;
use crate::resolve::Action;

#[derive(Clone, Copy)]
pub enum Recovery<'a> {
    /// Stop at the first error.
    None,
    /// Use the grammar's `error` rules, as the generated parser does.
    Error,
    /// Let the planner of generated Rust parsers vet each token.
    Planned(&'a Arrays),
}

/// Returns whether the parse goes on.
pub(super) fn by_error_rules(run: &mut Run<'_>) -> bool {
    if run.quiet_tokens == QUIET_TOKENS {
        if run.lookahead() == run.parser.end {
            return false;
        }
        run.discard();
        // Berkeley's parsers stay where they are; bison's shift `error` anew.
        if run.parser.runtime == Lineage::Berkeley {
            return true;
        }
    }
    shift_error(run)
}

/// Returns false if no state on the stack can.
pub(super) fn shift_error(run: &mut Run<'_>) -> bool {
    run.quiet_tokens = QUIET_TOKENS;
    let catcher = run.states().enumerate().find_map(|(above, state)| {
        match run.parser.action(state, TermId::ERROR) {
            Action::Shift(target) => Some((above, target)),
            _ => None,
        }
    });
    let Some((above, target)) = catcher else { return false };
    (0..above).for_each(|_| run.pop());
    run.shift(TermId::ERROR, None, target);
    true
}
