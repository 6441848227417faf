//! C values that an action never sets or never reads. That matters for a symbol with a destructor,
//! which would leak or free rubbish, and for a mid-rule action, which is set only to be read.

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{RuleId, Symbol};
use crate::base::source::Span;
use crate::grammar::{Action, NonterminalKind, Origin, Rule, Slot};
use crate::syntax::ast::ReferenceKind;

pub const MID_RULE: &str = "midrule-values";

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let grammar = built.grammar;
    let destructors = &grammar.declarations.destructors;
    let wants_mid_rule = built.options.warnings.wants_extra(MID_RULE);
    if destructors.all.is_empty() && !wants_mid_rule {
        return;
    }
    let mut warn = |is_destroyed: bool, span: Span, message: String| {
        if is_destroyed {
            out.warning("other", span, message + ", though it has a destructor");
        } else if wants_mid_rule {
            out.warning(MID_RULE, span, message);
        }
    };
    for (id, rule) in grammar.rules.iter_enumerated() {
        if !matches!(rule.origin, Origin::Written { .. }) {
            continue;
        }
        if rule.action.is_some()
            && !sets_result(rule)
            && destructors.of(Symbol::Nonterm(rule.lhs)).is_some()
        {
            warn(true, rule.span, "the action does not set `$$`".to_owned());
        }
        for (index, is_read) in positions_read(built, id).into_iter().enumerate() {
            let (symbol, span, position) = (rule.rhs[index], rule.rhs_spans[index], index + 1);
            let is_lost = !is_read && (index > 0 || rule.action.is_some());
            // An expanded rule has other numbers than its text.
            let unread = || match rule.via.is_empty() {
                true => format!("no action reads `${position}`"),
                false => format!("no action reads the value of `{}`", grammar.name(symbol)),
            };
            let Some(is_set) = mid_rule(built, symbol).map(sets_result) else {
                if is_lost && destructors.of(symbol).is_some() {
                    warn(true, span, unread());
                }
                continue;
            };
            let is_destroyed = destructors.of(symbol).is_some();
            if !is_set && (is_read || is_destroyed) {
                warn(is_destroyed, span, "this mid-rule action does not set `$$`".to_owned());
            }
            if is_lost && (is_set || is_destroyed) {
                warn(is_destroyed, span, unread());
            }
        }
    }
}

fn value_slots(rule: &Rule) -> impl Iterator<Item = Slot> + '_ {
    let references = rule.action.iter().flat_map(Action::references);
    references.filter(|found| found.kind == ReferenceKind::Value).map(|found| found.slot)
}

fn sets_result(rule: &Rule) -> bool {
    value_slots(rule).any(|slot| slot == Slot::Result)
}

/// The empty rule that holds the action for which `symbol` stands.
fn mid_rule<'a>(built: &Built<'a>, symbol: Symbol) -> Option<&'a Rule> {
    let nonterminal = &built.grammar.nonterminals[symbol.as_nonterm()?];
    let rule = nonterminal.rules.first().filter(|_| nonterminal.kind == NonterminalKind::MidRule);
    Some(&built.grammar.rules[*rule?])
}

/// For each symbol on the right side, whether one of the rule's actions names its value.
fn positions_read(built: &Built<'_>, id: RuleId) -> Vec<bool> {
    let rule = &built.grammar.rules[id];
    let mut is_read = vec![false; rule.rhs.len()];
    let parts = rule.rhs.iter().filter_map(|&symbol| mid_rule(built, symbol)).chain([rule]);
    let positions = parts.flat_map(value_slots).filter_map(|slot| match slot {
        Slot::Stack { position, .. } => usize::try_from(position).ok()?.checked_sub(1),
        Slot::Result | Slot::Step(_) => None,
    });
    for index in positions.filter(|&index| index < rule.rhs.len()) {
        is_read[index] = true;
    }
    is_read
}
