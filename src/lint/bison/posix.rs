//! Bison's extensions, for grammars that other yaccs must read too. Each is named once.

use std::collections::BTreeMap;

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::Span;
use crate::grammar::TerminalKind;
use crate::syntax::ast::{DeclarationKind, ElementKind, SymbolClass};

pub const CATEGORY: &str = "yacc";

/// What POSIX has, and the extensions that bison lets pass.
const PASSED: [&str; 14] = [
    "%{",
    "%left",
    "%nonassoc",
    "%right",
    "%start",
    "%token",
    "%type",
    "%union",
    "%debug",
    "%lex-param",
    "%locations",
    "%param",
    "%parse-param",
    "%pure-parser",
];

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { source, ast, grammar, .. } = built;
    let mut first_uses: BTreeMap<String, Span> = BTreeMap::new();
    let mut note = |extension: &str, span: Span| {
        let first = first_uses.entry(extension.to_owned()).or_insert(span);
        *first = span.min(*first);
    };
    for declaration in &ast.declarations {
        let keyword = source.lossy(declaration.keyword).replace('_', "-");
        if !PASSED.contains(&keyword.as_str()) {
            note(&keyword, declaration.keyword);
        }
        let DeclarationKind::Symbols(class, entries) = &declaration.kind else { continue };
        for entry in entries {
            let symbol = grammar.find_written(source, &entry.symbol);
            if *class == SymbolClass::Type && symbol.is_some_and(|it| it.as_term().is_some()) {
                note("%type for a token", entry.symbol.span());
            }
            if let Some((_, span)) = entry.number
                && !source.bytes(span).iter().all(u8::is_ascii_digit)
            {
                note("hexadecimal numbers", span);
            }
        }
    }
    for alternative in ast.rules.iter().flat_map(|group| &group.alternatives) {
        alternative.empty.inspect(|&span| note("%empty", span));
        for directive in &alternative.directives {
            note(&format!("%{}", directive.name), directive.span);
        }
        for element in &alternative.elements {
            if let ElementKind::Action { tag: Some(tag), .. } = element.kind {
                note("typed mid-rule actions", tag);
            }
        }
    }
    for token in &grammar.terminals {
        token.alias.as_ref().inspect(|alias| note("strings as tokens", alias.span));
    }
    let tokens = grammar.terminals.iter().filter(|token| token.kind == TerminalKind::Named);
    let tokens = tokens.map(|token| (&token.name, token.span));
    let symbols = tokens.chain(grammar.nonterminals.iter().map(|other| (&other.name, other.span)));
    for span in symbols.filter(|(name, _)| name.contains('-')).filter_map(|(_, span)| span) {
        note("dashes in names", span);
    }
    for (extension, span) in first_uses {
        out.warning(CATEGORY, span, format!("POSIX yacc does not support {extension}"));
    }
}
