//! Declarations that say again what an earlier one has said.

use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::refusal::bison_refuses;
use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::Span;
use crate::syntax::ast::{DeclarationKind, SymbolClass};

const EARLIER: &str = "the earlier declaration";

/// Where each thing was first declared.
struct Seen<Key>(FxHashMap<Key, Span>);

impl<Key: Hash + Eq> Seen<Key> {
    fn new() -> Self {
        Self(FxHashMap::default())
    }

    fn earlier(&mut self, key: Key, span: Span) -> Option<Span> {
        Some(*self.0.entry(key).or_insert(span)).filter(|&first| first != span)
    }
}

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    classes(built, out);
    properties(built, out);
    directives(built, out);
}

/// A symbol that `%token`, `%nterm` or `%start` names twice.
fn classes(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { source, ast, .. } = *built;
    let mut seen = Seen::new();
    for declaration in &ast.declarations {
        let (role, names): (_, Vec<Span>) = match &declaration.kind {
            DeclarationKind::Start(names) => {
                ("a start symbol", names.iter().map(|name| name.span()).collect())
            }
            DeclarationKind::Symbols(SymbolClass::Token | SymbolClass::Nonterminal, entries) => {
                ("declared", entries.iter().map(|entry| entry.symbol.span()).collect())
            }
            _ => continue,
        };
        for name in names {
            if let Some(earlier) = seen.earlier((role, source.bytes(name)), name) {
                out.warning("other", name, format!("`{}` is {role} already", source.lossy(name)))
                    .related(earlier, EARLIER);
            }
        }
    }
}

/// A type or a precedence that a symbol gets twice, and an alias for a token that has one built in.
fn properties(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { source, ast, grammar, .. } = *built;
    let mut seen = Seen::new();
    for declaration in &ast.declarations {
        let DeclarationKind::Symbols(class, entries) = &declaration.kind else { continue };
        for entry in entries {
            let span = entry.symbol.span();
            let is_ranked = matches!(class, SymbolClass::Precedence(_));
            let given = [("type", entry.tag.is_some()), ("precedence", is_ranked)];
            for (property, _) in given.into_iter().filter(|&(_, is_given)| is_given) {
                let symbol = grammar.find_written(source, &entry.symbol);
                if let Some(earlier) = seen.earlier((property, symbol), span) {
                    let what = format!("a second {property} for `{}`", source.lossy(span));
                    bison_refuses(out, span, &what).related(earlier, EARLIER);
                }
            }
            let has_own_alias = match source.bytes(span) {
                b"YYEOF" => entry.number.is_none(),
                name => matches!(name, b"error" | b"YYerror" | b"YYUNDEF"),
            };
            if let Some(alias) = entry.alias.as_ref().filter(|_| has_own_alias) {
                let message = format!("in bison `{}` keeps its built-in alias", source.lossy(span));
                out.warning("other", alias.span, message);
            }
        }
    }
}

fn directives(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { ast, request, .. } = *built;
    let mut seen = Seen::new();
    for directive in ast.directives() {
        let (name, span) = (directive.name, directive.span);
        match (name, seen.earlier(name, span)) {
            ("name-prefix" | "file-prefix" | "yacc", Some(earlier)) => {
                out.warning("other", span, format!("%{name} is given already"))
                    .related(earlier, EARLIER);
            }
            ("skeleton" | "language", Some(earlier)) => {
                bison_refuses(out, span, &format!("a second %{name}")).related(earlier, EARLIER);
            }
            // Under our own name, nobody has asked for `-y`.
            ("yacc", None) if request.switches.yacc && !request.warnings.extra => {
                out.warning("other", span, "%yacc repeats the flag -y");
            }
            _ => {}
        }
    }
}
