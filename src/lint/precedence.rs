//! Precedence declarations that settle no conflict.

use rustc_hash::FxHashSet;

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::Span;
use crate::resolve::{Reason, Verdict, by_precedence};
use crate::syntax::ast::Associativity;

pub const CATEGORY: &str = "precedence";

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let (grammar, resolved) = (built.grammar, &built.rows.resolved);
    // A rule has a copy of some token's precedence, so the declaration's place identifies both.
    let mut levels_used: FxHashSet<Span> = FxHashSet::default();
    let mut sides_used: FxHashSet<Span> = FxHashSet::default();
    for decision in resolved.decisions.iter().flatten().chain(&resolved.pruned_decisions) {
        let mut has_shift = decision.has_shift;
        for &(rule, verdict) in &decision.reductions {
            // A rule can beat the shift and still lose to an earlier rule.
            let verdict =
                if has_shift { by_precedence(grammar, decision.token, rule) } else { verdict };
            has_shift &= !matches!(verdict, Verdict::Reduce(_) | Verdict::Nonassoc);
            let used = match verdict {
                Verdict::Reduce(Reason::Level) | Verdict::Shift(Reason::Level) => &mut levels_used,
                Verdict::Reduce(_) | Verdict::Shift(_) | Verdict::Nonassoc => &mut sides_used,
                Verdict::Unopposed | Verdict::ShiftConflict | Verdict::ReduceConflict => continue,
            };
            let both =
                [grammar.terminals[decision.token].precedence, grammar.rules[rule].precedence];
            used.extend(both.into_iter().flatten().map(|precedence| precedence.span));
        }
    }
    // An associativity that is not needed does no harm, and not every yacc has `%precedence`.
    let is_pedantic = built.options.warnings.requested(CATEGORY) == Some(true);
    for token in &grammar.terminals {
        let Some(precedence) = token.precedence else { continue };
        let (name, span) = (&token.name, precedence.span);
        if sides_used.contains(&span) {
            continue;
        }
        if !levels_used.contains(&span) {
            out.warning(CATEGORY, span, format!("the precedence of `{name}` settles no conflict"));
        } else if is_pedantic && precedence.associativity != Associativity::Unspecified {
            let message = format!("the associativity of `{name}` settles no conflict");
            out.warning(CATEGORY, span, message).note("%precedence declares a level alone");
        }
    }
}
