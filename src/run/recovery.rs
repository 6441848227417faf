//! What the parser does after a syntax error.

use super::interpret::{Event, Run};
use crate::base::ids::TermId;
use crate::profile::Lineage;
use crate::resolve::Action;

/// After `error` is shifted, this many tokens must be before another error is reported.
const QUIET_TOKENS: u8 = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Recovery {
    /// Stop at the first error.
    None,
    /// Use the grammar's `error` rules, as the generated parser does.
    Error,
}

impl Recovery {
    pub const NAMES: [(&str, Self); 2] = [("none", Self::None), ("error", Self::Error)];

    /// Returns whether the parse goes on.
    pub(super) fn resume(self, run: &mut Run<'_>) -> bool {
        let resumed = match self {
            Self::None => return false,
            Self::Error => by_error_rules(run),
        };
        if !resumed {
            run.record(Event::Abort);
        }
        resumed
    }
}

fn by_error_rules(run: &mut Run<'_>) -> bool {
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
