//! Berkeley's tools give a default reduction to a state whose other moves `%nonassoc` has turned
//! into errors, and so accept `a < b < c`. We reproduce that, and say so.

use std::collections::BTreeSet;

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::options::warnings::LOST_NONASSOC;
use crate::resolve::Action;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { grammar, rows, .. } = *built;
    let mut reported = BTreeSet::new();
    for state in rows.states().filter(|&state| rows.loses_nonassoc(state)) {
        let lost =
            rows.resolved.decisions[state].iter().find(|decision| decision.chosen == Action::Error);
        let (Some(rule), Some(lost)) = (rows.default_reduction(state), lost) else { continue };
        if reported.insert(rule) {
            let token = &grammar.terminals[lost.token].name;
            let message = format!(
                "%nonassoc is lost here: `{token}` after this rule is accepted, as if it were %left"
            );
            out.warning(LOST_NONASSOC, grammar.rules[rule].span, message)
                .note("the tool that yakka replaces does the same, so this is the default")
                .note("to make it a syntax error, put /* yakka: -D lr.nonassoc=strict */ in the grammar");
        }
    }
}
