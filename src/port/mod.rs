//! Rewrites a grammar for another target.

mod code;
mod controls;
mod definitions;
mod edits;
mod goal;
mod infer;
mod names;
mod notes;
mod policy;
mod rewrite;
mod summary;
mod translate;
mod types;

use crate::analysis::{Built, analyse};
use crate::base::diagnostic::{Diagnostics, LIMIT, Severity};
use crate::base::source::{Source, Span};
use crate::diff;
use crate::emit::OutputNames;
use crate::generate::{Generated, generate};
use crate::options::{Engine, Request};
use crate::profile::Language;
use crate::profile::Syntax;
pub use goal::{Actions, Goal};
pub use names::name_hints;
use policy::Policy;
use rewrite::Rewritten;
pub use summary::Summary;

pub struct Port {
    pub text: Vec<u8>,
    /// The name and the text of a file that belongs beside the grammar.
    pub companion: Option<(String, &'static str)>,
    pub summary: Summary,
}

/// Ports, generates a parser from the result, and compares the two grammars. Returns `None` after
/// reporting why the target cannot hold the grammar.
pub fn port(old: Built<'_>, goal: Goal<'_>, out: &mut Diagnostics) -> Option<Port> {
    if old.options.profile.syntax == Syntax::Menhir || old.ast.needs_expansion() {
        out.error(
            old.ast.first_template(),
            "port cannot rewrite Menhir's syntax, parameters or inlining",
        )
        .note(format!("port the plain grammar that `yakka expand {}` prints", old.source.name()));
        return None;
    }
    let mut policy = Policy::new(&old, goal);
    loop {
        let rewritten = rewrite::rewrite(old, goal, &policy);
        let source = Source::new(goal.output.to_string_lossy(), rewritten.edited.text.clone());
        let analysis = analyse(source, Request::default());
        let Generated { built, diagnostics: faults, .. } =
            generate(&analysis, &OutputNames::default());

        // Two settings depend on the new tables. Each is put right at most once.
        let conflicts = built.map_or(policy.conflicts, |new| new.rows.resolved.conflicts());
        let is_too_big = faults.list().iter().any(|fault| fault.category == Some(LIMIT));
        if conflicts != policy.conflicts
            && !policy.is_counted
            && old.grammar.declarations.expected.shift_reduce.is_some()
        {
            (policy.conflicts, policy.is_counted) = (conflicts, true);
        } else if is_too_big
            && goal.language == Language::Ocaml
            && policy.engine == Engine::Standard
        {
            policy.engine = Engine::Fast;
        } else if let Some(new) = built.filter(|_| !faults.has_errors()) {
            let comparison =
                diff::compare([old, new], &name_hints([old, new]), diff::Question::USUAL);
            let summary = Summary::new(&old, &rewritten, comparison);
            return Some(Port {
                text: rewritten.edited.text,
                companion: rewritten.companion,
                summary,
            });
        } else {
            explain_refusal(&old, &analysis.source, &rewritten, &faults, out);
            return None;
        }
    }
}

/// Moves the errors of the new grammar to the lines of the old one that they come from.
fn explain_refusal(
    old: &Built<'_>,
    new: &Source,
    rewritten: &Rewritten,
    faults: &Diagnostics,
    out: &mut Diagnostics,
) {
    for fault in faults.list().iter().filter(|fault| fault.severity == Severity::Error) {
        let place: Option<Span> = fault.span.map(|span| {
            old.source.line_span(rewritten.edited.origin_of(new.line_index(span.start)))
        });
        let message = format!("the target cannot hold this grammar: {}", fault.message);
        out.error(place, message).notes.clone_from(&fault.notes);
    }
}
