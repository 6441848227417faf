//! Settings that seem to change only how errors are handled, or how large the tables are, and yet
//! make the parser reject sentences.

use super::differences::{self, OTHER};
use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::options::Method;
use crate::options::warnings::CHANGED_LANGUAGE;
use crate::profile::Profile;
use crate::resolve::{self, Action};
use crate::tables::Rows;

/// Exact errors, and each method of recovery, bring back the `%nonassoc` errors that the dialect loses.
pub fn check_recovery(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { request, grammar, options, rows, .. } = *built;
    let is_chosen = options.defines.get("lr.nonassoc").is_some();
    let forbids = || rows.resolved.decisions.iter().flatten().any(|it| it.chosen == Action::Error);
    if is_chosen || request.profile_for(options.target).strict_nonassoc || !forbids() {
        return;
    }
    let lax =
        Rows::new(rows.resolved.clone(), &Profile { strict_nonassoc: false, ..options.profile });
    let found = differences::find(built, &lax, OTHER, |state, decision| {
        lax.default_reduction(state).filter(|_| decision.chosen == Action::Error)
    });
    for (rule, difference) in found {
        let token = &grammar.terminals[difference.decision.token].name;
        let message = format!(
            "exact errors and recovery change the language: `{token}` after this rule is now rejected"
        );
        out.warning(CHANGED_LANGUAGE, grammar.rules[rule].span, message)
            .note(format!("without them the parser accepts {}, in spite of %nonassoc", difference.sentence))
            .note("put /* yakka: -D lr.nonassoc=strict */ in the grammar if that is meant, or `lax` if not");
    }
}

/// LR(0) and SLR(1) have conflicts that LALR(1) lacks, and precedence settles some without a word.
pub fn check_construction(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { grammar, options, rows, .. } = *built;
    if rows.resolved.decisions.iter().all(Vec::is_empty) {
        return;
    }
    let lalr = resolve::build(grammar, Method::Lalr, &options.profile, &mut Diagnostics::default());
    let Some(lalr) = lalr.map(|resolved| Rows::new(resolved, &options.profile)) else { return };
    let found = differences::find(built, &lalr, OTHER, |_, decision| match decision.chosen {
        _ if decision.conflicts.any() => None,
        Action::Reduce(rule) => Some(rule),
        _ => Some(decision.reductions.first()?.0),
    });
    for (rule, difference) in found {
        let (method, token) =
            (options.method.name(), &grammar.terminals[difference.decision.token].name);
        let message = format!(
            "--method {method} changes the language: precedence now settles `{token}` after this rule"
        );
        out.warning(CHANGED_LANGUAGE, grammar.rules[rule].span, message)
            .note(format!("the parser rejects {}, which LALR(1) accepts", difference.sentence));
    }
}
