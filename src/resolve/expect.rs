//! Holds the conflicts against `%expect` and `%expect-rr`.

use super::Resolved;
use crate::base::diagnostic::{Diagnostics, Severity};
use crate::base::ids::RuleId;
use crate::base::source::Span;
use crate::base::words::counted;
use crate::grammar::Grammar;
use crate::grammar::declarations::Expected;
use crate::profile::Profile;

struct Kind {
    noun: &'static str,
    category: &'static str,
}

const KINDS: [Kind; 2] = [
    Kind { noun: "shift/reduce conflict", category: "conflicts-sr" },
    Kind { noun: "reduce/reduce conflict", category: "conflicts-rr" },
];

type Expectation = Option<(usize, Span)>;

fn expectations(expected: &Expected) -> [Expectation; 2] {
    [expected.shift_reduce, expected.reduce_reduce].map(|it| it.map(|it| (it.count, it.span)))
}

fn totals(resolved: &Resolved) -> [usize; 2] {
    let conflicts = resolved.conflicts();
    [conflicts.shift_reduce, conflicts.reduce_reduce]
}

/// Whether there are conflicts of a kind whose number the grammar does not declare.
pub fn has_surprises(grammar: &Grammar, resolved: &Resolved) -> bool {
    let pairs = totals(resolved).into_iter().zip(expectations(&grammar.declarations.expected));
    pairs.into_iter().any(|(found, wanted)| found > 0 && wanted.is_none_or(|(n, _)| n != found))
}

/// In bison's dialect a wrong count is an error, and conflicts that nobody counted get a warning.
/// In Berkeley's it is an error only if there are conflicts, and the command line sums those up.
pub fn check(grammar: &Grammar, resolved: &Resolved, profile: &Profile, out: &mut Diagnostics) {
    let strict = profile.enforces_expect;
    let fatal = strict || resolved.conflicts().any();
    let mut wanted = expectations(&grammar.declarations.expected);
    if profile.keeps_conflicts {
        // Either directive expects none of the other kind.
        let none = wanted[0].or(wanted[1]).map(|(_, span)| (0, span));
        wanted = wanted.map(|own| own.or(none));
    } else if strict {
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
    if grammar.rules.iter().any(|rule| rule.expected.is_some()) {
        // Without GLR, bison does not count a rule's reduce/reduce conflicts.
        check_rules(grammar, resolved, [fatal, fatal && (profile.keeps_conflicts || !strict)], out);
    }
}

fn check_rules(grammar: &Grammar, resolved: &Resolved, fatal: [bool; 2], out: &mut Diagnostics) {
    let mut counts = vec![[0; 2]; grammar.rules.len()];
    for decision in resolved.decisions.iter().flatten() {
        let standing: Vec<RuleId> = decision.standing().map(|(rule, _)| rule).collect();
        for rule in &standing {
            counts[rule.index()][0] += usize::from(decision.conflicts.shift_reduce > 0);
            counts[rule.index()][1] += standing.len() - 1;
        }
    }
    for (rule, found) in grammar.rules.iter().zip(counts) {
        let Some(expected) = &rule.expected else { continue };
        for (kind, wanted) in expectations(expected).into_iter().enumerate() {
            compare(&KINDS[kind], found[kind], wanted, " for this rule", fatal[kind], out);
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
