//! The errors and warnings of `yakka check`, in the protocol's form.

use lsp_types::{
    Diagnostic, DiagnosticRelatedInformation, DiagnosticSeverity, Location, NumberOrString, Uri,
};

use super::text::Text;
use crate::analysis::Analysis;
use crate::base::diagnostic::Severity;
use crate::base::source::Span;
use crate::emit::OutputNames;
use crate::generate::generate;

/// Of errors and warnings, and likewise of conflicts. Editors slow down under more.
pub const MOST_SHOWN: usize = 500;

/// One version of a document.
#[derive(Clone, Copy)]
pub struct Place<'a> {
    pub uri: &'a Uri,
    pub text: &'a Text,
}

impl Place<'_> {
    /// Places in the library have no file to open, and are left out.
    pub fn diagnostic(
        self,
        span: Span,
        severity: DiagnosticSeverity,
        category: Option<&str>,
        message: String,
        related: impl IntoIterator<Item = (Span, String)>,
    ) -> Diagnostic {
        let related = related.into_iter().filter(|(span, _)| self.text.has(*span));
        let related: Vec<_> = related
            .map(|(span, message)| DiagnosticRelatedInformation {
                location: Location::new(self.uri.clone(), self.text.range(span)),
                message,
            })
            .collect();
        Diagnostic {
            range: self.text.range(span),
            severity: Some(severity),
            code: category.map(|name| NumberOrString::String(name.to_owned())),
            source: Some("yakka".to_owned()),
            message,
            related_information: (!related.is_empty()).then_some(related),
            ..Diagnostic::default()
        }
    }
}

pub fn all(analysis: &Analysis, place: Place<'_>) -> Vec<Diagnostic> {
    let out = generate(analysis, &OutputNames::default()).diagnostics;
    // Each conflict has a diagnostic of its own, so their count needs none.
    let mut list: Vec<_> = out.list().iter().collect();
    list.retain(|it| {
        let is_count =
            it.span.is_none() && it.category.is_some_and(|it| it.starts_with("conflicts-"));
        !is_count || it.severity == Severity::Error
    });
    list.sort_by_key(|it| (it.severity == Severity::Warning, it.span));
    let shown = list.into_iter().take(MOST_SHOWN).map(|found| {
        let severity = match found.severity {
            Severity::Error => DiagnosticSeverity::ERROR,
            Severity::Warning => DiagnosticSeverity::WARNING,
        };
        let span =
            found.span.filter(|&span| place.text.has(span)).unwrap_or(analysis.ast.separator);
        let lines = [&found.message].into_iter().chain(&found.notes).cloned();
        let message = lines.collect::<Vec<_>>().join("\n");
        place.diagnostic(span, severity, found.category, message, found.related.iter().cloned())
    });
    shown.collect()
}
