//! Errors and warnings as values. [`super::render`] turns them into text.

use rustc_hash::FxHashSet;

use super::source::Span;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Warning,
    Error,
}

impl Severity {
    pub fn name(self) -> &'static str {
        match self {
            Self::Warning => "warning",
            Self::Error => "error",
        }
    }
}

/// The category of an error that is no fault of the grammar: it is too big for the target.
pub const LIMIT: &str = "limit";

/// The category of an error that says that the grammar is for a kind of parser that we lack.
const REFUSAL: &str = "unsupported";

#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub severity: Severity,
    /// For a warning, the name by which `-W` knows it.
    pub category: Option<&'static str>,
    pub message: String,
    pub span: Option<Span>,
    /// Other places that take part, each with its own message.
    pub related: Vec<(Span, String)>,
    pub notes: Vec<String>,
}

impl Diagnostic {
    pub fn note(&mut self, note: impl Into<String>) -> &mut Self {
        self.notes.push(note.into());
        self
    }

    pub fn related(
        &mut self,
        span: impl Into<Option<Span>>,
        message: impl Into<String>,
    ) -> &mut Self {
        self.related.extend(span.into().map(|span| (span, message.into())));
        self
    }

    /// Adds "did you mean" if one of `known` is close to `written`.
    pub fn suggest<'a>(
        &mut self,
        written: &str,
        known: impl IntoIterator<Item = &'a str>,
    ) -> &mut Self {
        match super::suggest::closest(written, known) {
            Some(name) => self.note(format!("did you mean `{name}`?")),
            None => self,
        }
    }
}

/// Collects the errors and warnings of one run.
#[derive(Clone, Debug, Default)]
pub struct Diagnostics {
    list: Vec<Diagnostic>,
}

impl Diagnostics {
    /// How many errors, and how many warnings, are shown before the rest are only counted.
    pub(crate) const SHOWN: usize = 30;

    pub(crate) fn error(
        &mut self,
        span: impl Into<Option<Span>>,
        message: impl Into<String>,
    ) -> &mut Diagnostic {
        self.add(Severity::Error, None, span.into(), message.into())
    }

    pub(crate) fn limit(
        &mut self,
        span: impl Into<Option<Span>>,
        message: impl Into<String>,
    ) -> &mut Diagnostic {
        self.add(Severity::Error, Some(LIMIT), span.into(), message.into())
    }

    pub(crate) fn refusal(&mut self, span: impl Into<Option<Span>>, message: impl Into<String>) {
        self.add(Severity::Error, Some(REFUSAL), span.into(), message.into());
    }

    /// If the grammar was refused, keeps only the first refusal, since the rest follows from it.
    pub(crate) fn reduce_to_refusal(&mut self) -> bool {
        let first = self.list.iter().find(|other| other.category == Some(REFUSAL)).cloned();
        first.map(|refusal| self.list = vec![refusal]).is_some()
    }

    pub(crate) fn warning(
        &mut self,
        category: &'static str,
        span: impl Into<Option<Span>>,
        message: impl Into<String>,
    ) -> &mut Diagnostic {
        self.add(Severity::Warning, Some(category), span.into(), message.into())
    }

    pub(crate) fn add(
        &mut self,
        severity: Severity,
        category: Option<&'static str>,
        span: Option<Span>,
        message: String,
    ) -> &mut Diagnostic {
        let index = self.list.len();
        self.list.push(Diagnostic {
            severity,
            category,
            message,
            span,
            related: Vec::new(),
            notes: Vec::new(),
        });
        &mut self.list[index]
    }

    /// Keeps one message of each kind for each place. Expansion copies a rule, and so its faults.
    pub(crate) fn drop_repeats(&mut self) {
        let mut seen = FxHashSet::default();
        self.list.retain(|it| {
            // A warning may name the instance, so its first and last words stand for its kind.
            let words = || it.message.split('`');
            let kind = (words().next().map(str::to_owned), words().next_back().map(str::to_owned));
            it.span.is_none() || seen.insert((it.span, it.category, kind))
        });
    }

    pub(crate) fn has_errors(&self) -> bool {
        self.list.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    pub(crate) fn list(&self) -> &[Diagnostic] {
        &self.list
    }

    /// Keeps the diagnostics for which `keep` holds; it may also change them.
    pub(crate) fn retain(&mut self, keep: impl FnMut(&mut Diagnostic) -> bool) {
        self.list.retain_mut(keep);
    }
}
