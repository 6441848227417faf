//! Recovery by `error` rules.

use super::planner::QUIET_TOKENS;
use super::stepper::Run;
use crate::base::ids::TermId;
use crate::profile::Lineage;
use crate::resolve::Action;

/// Returns whether the parse goes on.
pub(super) fn recover(run: &mut Run<'_>) -> bool {
    while run.quiet_tokens == QUIET_TOKENS {
        if run.lookahead() == run.parser.end {
            return false;
        }
        run.discard();
        // Berkeley's parsers stay where they are, and so does a GLR parser, which looks for a token
        // that has a move there. Bison's others shift `error` anew.
        if run.parser.runtime == Lineage::Berkeley {
            return true;
        } else if !run.parser.rows.resolved.keeps_conflicts {
            break;
        } else if run.parser.action(run.state(), run.lookahead()) != Action::Error {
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
