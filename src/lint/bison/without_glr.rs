//! Directives that only a GLR parser reads.

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let alternatives = built.ast.rules.iter().flat_map(|group| &group.alternatives);
    let directives = alternatives.flat_map(|alternative| &alternative.directives);
    for found in directives.filter(|it| matches!(it.name, "dprec" | "merge")) {
        out.warning("other", found.span, format!("%{} affects only GLR parsers", found.name));
    }
}
