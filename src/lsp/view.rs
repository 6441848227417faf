//! One version of a document, read as far as requests need: without tables.

use std::sync::Arc;

use super::index::{self, Action, Entity, Index, Occurrence, Value, touches};
use super::text::Text;
use crate::analysis::{Analysis, analyse_without_tables};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::expand::library;
use crate::options::Request;
use crate::profile::{Language, Profile, Syntax};
use crate::syntax;
use crate::syntax::ast::{Reference, ReferenceTarget};

pub struct View {
    pub text: Arc<Text>,
    pub analysis: Analysis,
    pub index: Index,
}

/// A `$n` or its kin, with the symbol that it refers to.
pub struct Referent<'a> {
    pub reference: &'a Reference,
    /// 0 for `$$`. `None` below the rule, beyond it, or if no symbol has the name.
    pub value: Option<(usize, &'a Value)>,
}

impl View {
    pub fn new(name: &str, text: Arc<Text>, request: &Request) -> Self {
        let analysis = analyse_without_tables(Source::new(name, text.as_str()), request.clone());
        Self { index: index::index(&analysis), text, analysis }
    }

    pub fn is_menhirs(&self) -> bool {
        self.analysis.options.profile.syntax == Syntax::Menhir
    }

    pub fn written(&self, span: Span) -> &str {
        self.text.as_str().get(span.range()).unwrap_or_default()
    }

    /// Whether it is a name, and no character or string.
    pub fn is_name(&self, occurrence: &Occurrence) -> bool {
        !self.written(occurrence.span).starts_with(['\'', '"'])
    }

    /// The name under the cursor. A syntax error may have kept it out of the tree.
    pub fn occurrence_at(&self, offset: u32) -> Option<Occurrence> {
        self.index.at(offset).cloned().or_else(|| {
            let span = self.word_around(offset);
            let is_skipped = self.analysis.grammar.is_none() && !self.is_foreign(offset);
            let namesake = self.index.occurrences.iter().find(|it| {
                matches!(it.entity, Entity::Symbol(_) | Entity::Template(_))
                    && self.written(it.span) == self.written(span)
            });
            namesake.filter(|_| is_skipped).map(|it| Occurrence { span, whole: span, ..it.clone() })
        })
    }

    pub fn word_around(&self, offset: u32) -> Span {
        let (before, after) = self.text.as_str().split_at(offset as usize);
        let has_more_signs =
            self.analysis.options.language != Language::Ocaml && !self.is_foreign(offset);
        let is_letter = |it: char| {
            it.is_ascii_alphanumeric() || it == '_' || has_more_signs && ".-".contains(it)
        };
        let rest = after.trim_start_matches(is_letter);
        Span::new(before.trim_end_matches(is_letter).len(), self.text.as_str().len() - rest.len())
    }

    /// Whether the cursor is in code, a type or a comment.
    pub fn is_foreign(&self, offset: u32) -> bool {
        let Index { code, tags, .. } = &self.index;
        let ast = &self.analysis.ast;
        let is_inside = |span: &Span| {
            let is_open = !self.written(*span).ends_with(['}', '>'])
                && !self.written(*span).ends_with("*/")
                && !self.written(*span).ends_with("*)");
            span.start < offset && (offset < span.end || offset == span.end && is_open)
        };
        code.iter().chain(&ast.comments).any(is_inside)
            || tags.iter().any(|&tag| touches(tag, offset))
    }

    pub fn referent_at(&self, offset: u32) -> Option<Referent<'_>> {
        let Action { values, references, .. } = self.index.action_at(offset)?;
        let reference = references.iter().rfind(|it| touches(it.span, offset))?;
        let position = match reference.target {
            ReferenceTarget::Result => Some(0),
            ReferenceTarget::Position(position) => {
                usize::try_from(position).ok().filter(|&it| it > 0)
            }
            ReferenceTarget::Name(name) => values.iter().position(|value| {
                value.name.as_ref().is_some_and(|(own, _)| self.written(*own) == self.written(name))
            }),
        };
        Some(Referent { reference, value: position.and_then(|at| Some((at, values.get(at)?))) })
    }

    /// The name and the text of each rule of the library. The grammar need not use any yet.
    pub fn library(&self) -> Vec<(String, String)> {
        let options = &self.analysis.options;
        let profile = match options.language {
            Language::Ocaml if !self.is_menhirs() => return Vec::new(),
            Language::Ocaml => Profile::MENHIR,
            _ => Profile::BISON,
        };
        let source = Source::new("", library::text(options));
        let ast = syntax::parse(&source, options.language, &profile, &mut Diagnostics::default());
        let named = ast.rules.iter().filter(|group| !group.parameters().is_empty());
        named
            .map(|it| [it.name, it.span].map(|span| source.lossy(span).into_owned()).into())
            .collect()
    }
}
