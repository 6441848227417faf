//! Rules that lose every token on which they could be reduced, or that no state is left for.

use rustc_hash::{FxHashMap, FxHashSet};

use super::useless::is_useful;
use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::RuleId;
use crate::grammar::Origin;
use crate::resolve::{Action, Decision};

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let (grammar, resolved) = (built.grammar, &built.rows.resolved);
    let mut rules = resolved.rules_never_reduced(grammar);
    if rules.is_empty() {
        return;
    }
    // A default reduction can be made although it has won no token.
    let defaults: FxHashSet<RuleId> =
        built.rows.states().filter_map(|state| built.rows.default_reduction(state)).collect();
    rules.retain(|&rule| {
        !defaults.contains(&rule)
            && is_useful(grammar, &grammar.rules[rule])
            && grammar.rules[rule].origin != Origin::Entry
    });
    let mut first_defeat: FxHashMap<RuleId, &Decision> = FxHashMap::default();
    for decision in resolved.decisions.iter().flatten() {
        for &(rule, _) in &decision.reductions {
            first_defeat.entry(rule).or_insert(decision);
        }
    }
    for rule in rules {
        let message = format!("`{}` is never reduced", grammar.rule_text(rule, None));
        let warning = out.warning("other", grammar.rules[rule].span, message);
        let Some(decision) = first_defeat.get(&rule) else {
            warning.note("the way in which conflicts are resolved keeps the parser from its end");
            continue;
        };
        let token = &grammar.terminals[decision.token].name;
        match decision.chosen {
            Action::Reduce(winner) => warning
                .related(grammar.rules[winner].span, format!("before `{token}`, this rule wins")),
            Action::Error => warning.note(format!("%nonassoc makes `{token}` an error after it")),
            Action::Shift(_) | Action::Accept => {
                warning.note(format!("the parser shifts `{token}` instead"))
            }
        };
    }
}
