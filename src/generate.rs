//! Takes an analysis through the lints and a back end.

use crate::analysis::{Analysis, Built};
use crate::base::diagnostic::Diagnostics;
use crate::emit::{self, Artifact, Backend, Input, Job, OutputNames};
use crate::grammar::provenance;
use crate::recovery::{self, Plan};
use crate::{lint, resolve};

pub struct Generated<'a> {
    /// Present unless the grammar itself is at fault, so that a report can explain a failure.
    pub built: Option<Built<'a>>,
    /// Empty after an error.
    pub artifacts: Vec<Artifact>,
    /// Those of the analysis too, with the warning flags applied.
    pub diagnostics: Diagnostics,
}

/// Generates with the back end that the options name.
pub fn generate<'a>(analysis: &'a Analysis, names: &OutputNames) -> Generated<'a> {
    run(emit::backend_for(&analysis.options), analysis, names, analysis.diagnostics.clone())
}

/// Generates with a back end from outside, whose view of the grammar has no GLR and no predicates.
pub fn generate_with<'a>(
    backend: &dyn Backend,
    analysis: &'a Analysis,
    names: &OutputNames,
) -> Generated<'a> {
    let mut out = analysis.diagnostics.clone();
    if analysis.options.skeleton.is_glr() {
        out.error(None, "this back end cannot write a GLR parser");
    }
    let rules = analysis.grammar.iter().flat_map(|grammar| &grammar.rules);
    for predicate in rules.filter_map(|rule| rule.predicate()) {
        out.error(predicate.span, "this back end cannot write a predicate");
    }
    run(backend, analysis, names, out)
}

fn run<'a>(
    backend: &dyn Backend,
    analysis: &'a Analysis,
    names: &OutputNames,
    mut out: Diagnostics,
) -> Generated<'a> {
    let Analysis { source, options, .. } = analysis;
    let (mut built, mut artifacts) = (None, Vec::new());
    if let Some(grammar) = &analysis.grammar {
        let extended = recovery::with_fallback_rules(grammar);
        let input = Input { source, grammar: &extended, options };
        backend.check(&input, &mut out);
        built = analysis.built().filter(|_| !out.has_errors());
        if let Some(built @ Built { rows, .. }) = built {
            resolve::expect::check(grammar, &rows.resolved, &options.profile, &mut out);
            lint::check(&built, &mut out);
            let plan = options.recovers.then(|| Plan::new(grammar, options, rows, &mut out));
            if !out.has_errors() {
                artifacts =
                    backend.emit(&Job { input, rows, recovery: plan.as_ref(), names }, &mut out);
            }
        }
    }
    if let Some(grammar) = analysis.grammar.as_ref().filter(|_| analysis.ast.needs_expansion()) {
        provenance::attribute(source, grammar, &mut out);
    }
    options.warnings.apply(&mut out);
    if out.has_errors() {
        artifacts.clear();
    }
    Generated { built, artifacts, diagnostics: out }
}
