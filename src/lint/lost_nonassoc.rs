//! Berkeley's tools give a default reduction to a state whose other moves `%nonassoc` has turned
//! into errors, and so accept `a < b < c`. We reproduce that, and say so where it lets a sentence pass.

use super::differences::{self, OWN};
use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::options::warnings::LOST_NONASSOC;
use crate::profile::Profile;
use crate::resolve::Action;
use crate::tables::Rows;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { grammar, options, rows, .. } = *built;
    if !rows.states().any(|state| rows.loses_nonassoc(state)) {
        return;
    }
    let strict =
        Rows::new(rows.resolved.clone(), &Profile { strict_nonassoc: true, ..options.profile });
    let found = differences::find(built, &strict, OWN, |state, decision| {
        rows.default_reduction(state).filter(|_| decision.chosen == Action::Error)
    });
    for (rule, difference) in found {
        let token = &grammar.terminals[difference.decision.token].name;
        let message = format!(
            "%nonassoc is lost here: `{token}` after this rule is accepted, as if it were %left"
        );
        out.warning(LOST_NONASSOC, grammar.rules[rule].span, message)
            .note(format!("the parser accepts {}", difference.sentence))
            .note("the tool that yakka replaces does the same, so this is the default")
            .note(
                "to make it a syntax error, put /* yakka: -D lr.nonassoc=strict */ in the grammar",
            );
    }
}
