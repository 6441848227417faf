//! What Menhir says of a grammar, and what `--strict` makes of that.

use clap::ArgMatches;

use crate::analysis::Built;
use crate::base::diagnostic::{Diagnostics, Severity};
use crate::base::words::counted;
use crate::grammar::Action;
use crate::options::warnings::{END_OF_STREAM, UNUSED_TOKEN};
use crate::resolve::Verdict;

const PRECEDENCE: &str = "precedence";
/// The categories of the warnings that `--strict` makes errors.
const GRAVE: [&str; 5] = ["conflicts-sr", "conflicts-rr", END_OF_STREAM, PRECEDENCE, "other"];

pub fn review(built: &Built<'_>, matches: &ArgMatches, out: &mut Diagnostics) {
    let has = |name| matches.get_flag(name);
    let grammar = built.grammar;
    count_conflicts(built, out);
    if has("require-aliases") {
        for token in grammar.terminals.iter().filter(|it| it.declared && it.alias.is_none()) {
            out.warning("other", token.span, format!("the token `{}` has no alias", token.name));
        }
    }
    if has("no-dollars") {
        let references =
            grammar.rules.iter().flat_map(|it| &it.action).flat_map(Action::references);
        for reference in references.filter(|it| it.keyword.is_none()) {
            out.error(reference.span, "--no-dollars forbids this; give the value a name");
        }
        out.drop_repeats();
    }
    let excused: Vec<&String> = matches.get_many("unused-token").into_iter().flatten().collect();
    let excused = grammar.terminals.iter().filter(|token| excused.contains(&&token.name));
    let excused: Vec<_> = excused.map(|token| token.span).collect();
    out.retain(|diagnostic| {
        let Some(category) = diagnostic.category else { return true };
        // Menhir says nothing of a rule with parameters that is never used.
        let is_template = || {
            built
                .ast
                .rules
                .iter()
                .any(|it| it.template.is_some() && Some(it.name) == diagnostic.span)
        };
        if has("strict") && GRAVE.contains(&category) && !is_template() {
            diagnostic.severity = Severity::Error;
        }
        match category {
            UNUSED_TOKEN => !has("unused-tokens") && !excused.contains(&diagnostic.span),
            PRECEDENCE => !has("unused-precedence-levels"),
            _ => true,
        }
    });
}

/// As Menhir counts: each reduction that loses is a conflict, of the kind that beats it.
fn count_conflicts(built: &Built<'_>, out: &mut Diagnostics) {
    let kinds = [
        ("conflicts-sr", "shift/reduce conflict", Verdict::ShiftConflict),
        ("conflicts-rr", "reduce/reduce conflict", Verdict::ReduceConflict),
    ];
    for (category, noun, kind) in kinds {
        let resolved = &built.rows.resolved;
        let decisions = resolved.decisions.iter().flatten().chain(&resolved.pruned_decisions);
        let count = decisions.flat_map(|it| &it.reductions).filter(|it| it.1 == kind).count();
        if count > 0 {
            out.warning(category, None, counted(count, noun))
                .note("--explain writes an example and a fix for each");
        }
    }
}
