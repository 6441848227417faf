//! Rewrites a grammar for another target.

mod code;
mod companions;
mod controls;
mod definitions;
mod edits;
mod goal;
mod lexer;
mod literals;
mod names;
mod new_lexer;
mod notes;
mod policy;
mod program;
mod project;
mod read;
mod rewrite;
mod summary;
mod translation;
mod write;

use std::path::Path;

use crate::analysis::{Built, analyse};
use crate::base::diagnostic::{Diagnostics, LIMIT, Severity};
use crate::base::source::{Source, Span};
use crate::diff;
use crate::emit::OutputNames;
use crate::generate::{Generated, generate};
use crate::options::{Engine, Request};
use crate::profile::Language;
use crate::profile::Syntax;
pub use companions::Companion;
pub use goal::{Actions, Goal};
use lexer::Lexer;
use names::Names;
pub use names::name_hints;
use policy::Policy;
use project::Project;
use read::{Inputs, Reading};
use rewrite::Rewritten;
pub use summary::Summary;
use translation::Translation;

pub struct Port {
    pub text: Vec<u8>,
    pub companions: Vec<Companion>,
    pub summary: Summary,
}

/// Reads the lexer of a grammar in `language`. Returns `None` after reporting why it cannot.
pub fn read_lexer(source: &Source, language: Language, out: &mut Diagnostics) -> Option<Lexer> {
    let found = if language == Language::C {
        lexer::read_flex(source)
    } else {
        lexer::read_ocamllex(source)
    };
    if let Err((span, message)) = &found {
        out.error(*span, message.clone());
    }
    found.ok()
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
    let module = |source: &Source| {
        let stem = Path::new(source.name()).file_stem().unwrap_or_default().to_string_lossy();
        stem.chars().take(1).flat_map(char::to_uppercase).chain(stem.chars().skip(1)).collect()
    };
    let others: Vec<(String, &Source)> = goal.others.iter().map(|it| (module(it), it)).collect();
    let inputs = Inputs { old, target: goal.language, others: &others, lexer: goal.lexer };
    let reading = if goal.keeps_code(&old) { Reading::default() } else { read::read(inputs) };
    let names = Names::new(&old, goal.language, goal.keeps_code(&old));
    let translation = Translation::new(&old, goal, &reading, &names);
    let mut policy = Policy::new(&old, goal);
    loop {
        let rewritten = rewrite::rewrite(old, goal, &policy, &translation);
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
            let summary = Summary::new(&old, &rewritten, &translation, comparison);
            let companions = companions(goal, &rewritten, &translation);
            return Some(Port { text: rewritten.edited.text, companions, summary });
        } else {
            explain_refusal(&old, &analysis.source, &rewritten, &faults, out);
            return None;
        }
    }
}

fn companions(
    goal: Goal<'_>,
    rewritten: &Rewritten,
    translation: &Translation<'_>,
) -> Vec<Companion> {
    let project = Project {
        grammar: &goal.output.file_name().unwrap_or_default().to_string_lossy(),
        stem: &goal.stem(),
        entry: &rewritten.entry.0,
        has_support: !translation.support.is_empty(),
        has_trees: goal.actions == Actions::Tree,
        has_value: rewritten.entry.1,
        lexer_arguments: translation.lexer_arguments(),
        lexer_has_state: translation.target.has_state(),
        parser_has_state: translation.passes_state(goal),
    };
    let project = if goal.is_project { project.files(goal.language) } else { Vec::new() };
    let needed = rewritten.companion.iter().chain(&translation.support).cloned().chain(project);
    let lexer =
        translation.lexer.iter().map(|it| Companion::new(it.0.clone(), goal.lexer.is_none()));
    lexer.chain(needed.map(|file| Companion::new(file, false))).collect()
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
