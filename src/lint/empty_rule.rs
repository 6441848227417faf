//! Empty rules that are not marked `%empty`.

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::grammar::Origin;

pub const CATEGORY: &str = "empty-rule";

/// A grammar that marks one empty rule is taken to mean to mark them all.
pub fn is_implied(built: &Built<'_>) -> bool {
    let mut alternatives = built.ast.rules.iter().flat_map(|group| &group.alternatives);
    alternatives.any(|alternative| alternative.empty.is_some_and(|it| !built.source.is_library(it)))
}

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    for rule in built.grammar.rules.iter().filter(|rule| rule.rhs.is_empty()) {
        let Origin::Written { group, alternative } = rule.origin else { continue };
        if built.ast.rules[group as usize].alternatives[alternative as usize].empty.is_none() {
            out.warning(CATEGORY, rule.span, "this rule is empty, and is not marked %empty");
        }
    }
}
