//! Directives that only a GLR parser reads.

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::profile::Language;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let alternatives = built.ast.rules.iter().flat_map(|group| &group.alternatives);
    let in_rules = || alternatives.clone().flat_map(|alternative| &alternative.directives);
    for found in in_rules().filter(|it| matches!(it.name, "dprec" | "merge")) {
        out.warning("other", found.span, format!("%{} affects only GLR parsers", found.name));
    }
    // Under our own name `%expect-rr` is a feature, and only a wrong count is reported.
    let Built { ast, options, .. } = *built;
    if options.profile.warns_of_faults && options.language == Language::C && !options.warnings.extra
    {
        for found in ast.directives().chain(in_rules()).filter(|it| it.name == "expect-rr") {
            out.warning("other", found.span, "bison reads %expect-rr only for GLR parsers");
        }
    }
}
