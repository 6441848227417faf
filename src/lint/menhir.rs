//! Faults that Menhir refuses, and that would give a parser which is wrong or does not compile.

use rustc_hash::FxHashMap;

use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::grammar::{TerminalKind, is_ignored};
use crate::options::warnings::IGNORED_RULE;
use crate::syntax::ast::{DeclarationKind, Pattern, SymbolClass};

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { source, ast, .. } = *built;
    tokens(built, out);
    if !ast.declarations.iter().any(|it| matches!(it.kind, DeclarationKind::Start(_))) {
        out.error(ast.separator, "no start symbol is declared").note("add `%start <type> name`");
    }
    for rule in built.grammar.rules.iter().filter(|it| is_ignored(it, &built.options.profile)) {
        out.warning(
            IGNORED_RULE,
            rule.span,
            "this rule is ignored, since a symbol follows its `error`",
        )
        .note("the simplified strategy never resumes after an error; the legacy strategy does");
    }
    for group in &ast.rules {
        refuse_repeats(source, group.parameters().to_vec(), "parameters of this rule", out);
        for alternative in &group.alternatives {
            let mut names = Vec::new();
            let patterns = alternative.elements.iter().filter_map(|it| it.pattern.as_deref());
            patterns.for_each(|pattern| add_names(pattern, &mut names));
            refuse_repeats(source, names, "values of this rule", out);
        }
    }
}

fn tokens(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { source, ast, grammar, .. } = *built;
    let entries = ast.declarations.iter().flat_map(|declaration| match &declaration.kind {
        DeclarationKind::Symbols(SymbolClass::Token, entries) => &entries[..],
        _ => &[],
    });
    let aliases = entries.filter_map(|entry| Some(entry.alias.as_ref()?.span));
    refuse_repeats(source, aliases.collect(), "tokens", out);
    for token in &grammar.terminals {
        let name = &token.name;
        if token.kind == TerminalKind::String {
            out.error(token.span, format!("{name} is the alias of no token"))
                .note(format!("declare it with %token NAME {name}"));
        } else if token.declared && !name.starts_with(|first: char| first.is_uppercase()) {
            out.error(token.span, format!("the token `{name}` must start with a capital letter"));
        }
    }
    for rule in &grammar.rules {
        for (symbol, &span) in rule.rhs.iter().zip(&rule.rhs_spans) {
            let Some(token) = symbol.as_term().map(|id| &grammar.terminals[id]) else { continue };
            if token.kind == TerminalKind::Named && !token.declared {
                out.error(span, format!("`{}` is only a precedence, and no token", token.name))
                    .note("declare it with %token, or use it only after %prec");
            }
        }
    }
}

fn add_names(pattern: &Pattern, names: &mut Vec<Span>) {
    match pattern {
        Pattern::Tuple(parts) => parts.iter().for_each(|part| add_names(part, names)),
        other => names.extend(other.name()),
    }
}

fn refuse_repeats(source: &Source, names: Vec<Span>, what: &str, out: &mut Diagnostics) {
    let mut seen = FxHashMap::default();
    for name in names {
        if let Some(first) = seen.insert(source.bytes(name), name) {
            out.error(name, format!("two {what} are called {}", source.lossy(name)))
                .related(first, "the other");
        }
    }
}
