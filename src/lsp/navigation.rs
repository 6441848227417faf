//! Definitions, references and the outline.

use lsp_types::{DocumentSymbol, Range, SymbolKind};

use super::index::Role;
use super::view::View;
use crate::base::source::Span;
use crate::syntax::ast::{DeclarationKind, SymbolClass, TemplateOrigin};

/// From a `$n`, that is the symbol in its rule.
pub fn definitions(view: &View, offset: u32) -> Vec<Range> {
    if let Some(referent) = view.referent_at(offset) {
        return referent.value.iter().map(|(_, value)| view.text.range(value.span)).collect();
    }
    let Some(found) = view.occurrence_at(offset) else { return Vec::new() };
    view.index.definitions(&found.entity).map(|it| view.text.range(it.span)).collect()
}

pub fn references(view: &View, offset: u32, with_declarations: bool) -> Vec<Range> {
    let Some(found) = view.occurrence_at(offset) else { return Vec::new() };
    let wanted =
        view.index.of(&found.entity).filter(|it| with_declarations || it.role >= Role::Use);
    wanted.map(|it| view.text.range(it.span)).collect()
}

/// The declared tokens and the rules, in source order.
pub fn outline(view: &View) -> Vec<DocumentSymbol> {
    let ast = &view.analysis.ast;
    let mut entries: Vec<(Span, Span, SymbolKind, Option<String>)> = Vec::new();
    for declaration in ast.declarations.iter().filter(|it| view.text.has(it.span)) {
        let DeclarationKind::Symbols(SymbolClass::Token, tokens) = &declaration.kind else {
            continue;
        };
        entries.extend(tokens.iter().map(|token| {
            let alias = token.alias.as_ref().map(|alias| view.written(alias.span).to_owned());
            (token.symbol.span(), token.symbol.span(), SymbolKind::ENUM_MEMBER, alias)
        }));
    }
    for group in &ast.rules {
        if group.template.as_ref().is_none_or(|it| it.origin == TemplateOrigin::Named) {
            let names: Vec<&str> = group.parameters().iter().map(|&it| view.written(it)).collect();
            let parameters = (!names.is_empty()).then(|| format!("({})", names.join(", ")));
            entries.push((group.name, group.span, SymbolKind::FUNCTION, parameters));
        }
    }
    entries.sort_by_key(|entry| entry.0);
    #[expect(deprecated, reason = "the protocol's type has the field, and no default")]
    let symbol = |(name, whole, kind, detail)| DocumentSymbol {
        name: view.written(name).to_owned(),
        detail,
        kind,
        tags: None,
        deprecated: None,
        range: view.text.range(whole),
        selection_range: view.text.range(name),
        children: None,
    };
    entries.into_iter().map(symbol).collect()
}
