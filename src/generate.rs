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
    /// All messages, the analysis's included, with the warning flags applied.
    pub diagnostics: Diagnostics,
}

/// Generates with the back end that the options name.
pub fn generate<'a>(analysis: &'a Analysis, names: &OutputNames) -> Generated<'a> {
    generate_with(emit::backend_for(&analysis.options), analysis, names)
}

pub fn generate_with<'a>(
    backend: &dyn Backend,
    analysis: &'a Analysis,
    names: &OutputNames,
) -> Generated<'a> {
    let Analysis { source, options, .. } = analysis;
    let (mut out, mut built, mut artifacts) = (analysis.diagnostics.clone(), None, Vec::new());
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
