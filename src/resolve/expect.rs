//! Holds the conflicts against `%expect` and `%expect-rr`.

use super::Resolved;
use crate::base::diagnostic::{Diagnostics, Severity};
use crate::base::ids::RuleId;
use crate::base::source::Span;
use crate::base::words::counted;
use crate::grammar::Grammar;
use crate::profile::Profile;
use crate::syntax::ast::{Argument, Directive};

struct Kind {
    noun: &'static str,
    directive: &'static str,
    category: &'static str,
}

const KINDS: [Kind; 2] = [
    Kind { noun: "shift/reduce conflict", directive: "expect", category: "conflicts-sr" },
    Kind { noun: "reduce/reduce conflict", directive: "expect-rr", category: "conflicts-rr" },
];

type Expectation = Option<(usize, Span)>;

/// The last `%expect` and the last `%expect-rr` among `directives`.
fn expectations(directives: &[Directive]) -> [Expectation; 2] {
    KINDS.map(|kind| {
        let directive = directives.iter().rfind(|directive| directive.name == kind.directive)?;
        let &[Argument::Number(count, _)] = &directive.arguments[..] else { return None };
        Some((count as usize, directive.span))
    })
}

fn totals(resolved: &Resolved) -> [usize; 2] {
    let conflicts = resolved.conflicts();
    [conflicts.shift_reduce, conflicts.reduce_reduce]
}

/// Whether there are conflicts of a kind whose number the grammar does not declare.
pub fn has_surprises(grammar: &Grammar, resolved: &Resolved) -> bool {
    let pairs = totals(resolved).into_iter().zip(expectations(&grammar.directives));
    pairs.into_iter().any(|(found, wanted)| found > 0 && wanted.is_none_or(|(n, _)| n != found))
}

/// In bison's dialect a wrong count is an error, and conflicts that nobody counted get a warning.
/// In Berkeley's it is an error only if there are conflicts, and the command line sums those up.
pub fn check(grammar: &Grammar, resolved: &Resolved, profile: &Profile, out: &mut Diagnostics) {
    let strict = profile.enforces_expect;
    let fatal = strict || resolved.conflicts().any();
    let mut wanted = expectations(&grammar.directives);
    if strict {
        // Bison reads `%expect-rr` only for GLR, and warns. We honour it, since it says what the
        // author wants, but a wrong count is an error only where bison would stop too.
        let found = totals(resolved)[1];
        if let Some((count, span)) = wanted[1].filter(|&(count, _)| count != found)
            && (found == 0 || wanted[0].is_none())
        {
            out.warning("other", span, mismatch(&KINDS[1], "", found, count));
            wanted[1] = Some((found, span));
        }
        wanted[1] = wanted[1].or(wanted[0].map(|(_, span)| (0, span)));
    }
    for ((kind, found), wanted) in KINDS.iter().zip(totals(resolved)).zip(wanted) {
        if wanted.is_none() && strict && found > 0 {
            out.warning(kind.category, None, counted(found, kind.noun));
        }
        compare(kind, found, wanted, "", fatal, out);
    }
    if grammar.rules.iter().any(|rule| !rule.expectations.is_empty()) {
        check_rules(grammar, resolved, fatal, out);
    }
}

fn check_rules(grammar: &Grammar, resolved: &Resolved, fatal: bool, out: &mut Diagnostics) {
    let mut counts = vec![[0; 2]; grammar.rules.len()];
    for decision in resolved.decisions.iter().flatten() {
        let standing: Vec<RuleId> = decision.standing().map(|(rule, _)| rule).collect();
        for rule in &standing {
            counts[rule.index()][0] += usize::from(decision.conflicts.shift_reduce > 0);
            counts[rule.index()][1] += standing.len() - 1;
        }
    }
    for (rule, found) in grammar.rules.iter().zip(counts) {
        for ((kind, found), wanted) in KINDS.iter().zip(found).zip(expectations(&rule.expectations))
        {
            compare(kind, found, wanted, " for this rule", fatal, out);
        }
    }
}

fn mismatch(kind: &Kind, scope: &str, found: usize, wanted: usize) -> String {
    format!("{}s{scope}: {found} found, {wanted} expected", kind.noun)
}

fn compare(
    kind: &Kind,
    found: usize,
    wanted: Expectation,
    scope: &str,
    fatal: bool,
    out: &mut Diagnostics,
) {
    if let Some((wanted, span)) = wanted.filter(|&(wanted, _)| wanted != found) {
        let message = mismatch(kind, scope, found, wanted);
        let severity = if fatal { Severity::Error } else { Severity::Warning };
        out.add(severity, (!fatal).then_some(kind.category), Some(span), message);
    }
}
