//! Reads `%recover` and `%default-value`, which give symbols the values that recovery makes up.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{Symbol, TermId};
use crate::base::source::{Source, Span};
use crate::grammar::{Action, Grammar, Reference, Slot};
use crate::profile::Target;
use crate::syntax::ast::{Argument, Code, Directive, ReferenceTarget};

/// The grammar with an empty rule for each nonterminal of a `%recover`. No state holds these
/// rules: panic mode makes the parser reduce by one.
pub fn with_fallback_rules<'a>(
    source: &Source,
    grammar: &'a Grammar,
    target: Target,
    out: &mut Diagnostics,
) -> Cow<'a, Grammar> {
    let mut extended = Cow::Borrowed(grammar);
    for (symbol, span, action) in values(source, grammar, "recover", target, out) {
        match symbol {
            Symbol::Nonterm(lhs) => extended.to_mut().add_fallback_rule(lhs, span, Some(action)),
            Symbol::Term(_) => {
                out.error(
                    span,
                    format!("`{}` is a token; %recover takes nonterminals", grammar.name(symbol)),
                );
            }
        }
    }
    extended
}

pub fn default_values(
    source: &Source,
    grammar: &Grammar,
    target: Target,
    out: &mut Diagnostics,
) -> FxHashMap<TermId, Action> {
    let declared = values(source, grammar, "default-value", target, out).into_iter();
    let tokens = declared.filter_map(|(symbol, span, action)| {
        if symbol.as_term().is_none() {
            out.error(
                span,
                format!("`{}` is a nonterminal; %default-value takes tokens", grammar.name(symbol)),
            )
            .note("%recover gives a nonterminal its fallback value");
        }
        Some((symbol.as_term()?, action))
    });
    tokens.collect()
}

/// The symbol that an argument names.
pub fn symbol(
    source: &Source,
    grammar: &Grammar,
    argument: &Argument,
    out: &mut Diagnostics,
) -> Option<Symbol> {
    let written = source.lossy(argument.span());
    let found = match argument {
        _ if written == "$end" => Some(Symbol::Term(TermId::END)),
        Argument::Symbol(name) => grammar.find_written(source, name),
        _ => None,
    };
    if found.is_none() {
        let tokens = grammar.terminals.iter().map(|token| token.name.as_str());
        let names = tokens.chain(grammar.nonterminals.iter().map(|symbol| symbol.name.as_str()));
        out.error(argument.span(), format!("`{written}` is not a symbol of the grammar"))
            .suggest(&written, names.take(1000));
    }
    found
}

fn values(
    source: &Source,
    grammar: &Grammar,
    name: &str,
    target: Target,
    out: &mut Diagnostics,
) -> Vec<(Symbol, Span, Action)> {
    let mut values = Vec::new();
    let mut earlier: FxHashMap<Symbol, Span> = FxHashMap::default();
    for Directive { arguments, .. } in grammar.directives_named(name) {
        let [Argument::Code(code), names @ ..] = &arguments[..] else { continue };
        check_references(source, code, target, out);
        for argument in names {
            let Some(symbol) = symbol(source, grammar, argument, out) else { continue };
            match earlier.insert(symbol, argument.span()) {
                None => values.push((symbol, argument.span(), action(code, symbol))),
                first => {
                    out.error(
                        argument.span(),
                        format!("`{}` has a %{name} already", grammar.name(symbol)),
                    )
                    .related(first, "the earlier one");
                }
            }
        }
    }
    values
}

fn check_references(source: &Source, code: &Code, target: Target, out: &mut Diagnostics) {
    for reference in &code.references {
        match reference.target {
            ReferenceTarget::Result => {}
            // Rust has uses of its own for both signs.
            ReferenceTarget::Name(_) if target == Target::Rust => {}
            _ => {
                out.error(
                    reference.span,
                    format!("{} refers to nothing", source.lossy(reference.span)),
                )
                .note("this code makes a value from no other symbol");
            }
        }
    }
}

fn action(code: &Code, symbol: Symbol) -> Action {
    let results =
        code.references.iter().filter(|written| written.target == ReferenceTarget::Result);
    let references = results.map(|written| Reference {
        span: written.span,
        kind: written.kind,
        slot: Slot::Result,
        symbol: Some(symbol),
        tag: written.tag,
    });
    Action { span: code.span, body: code.body, references: references.collect() }
}
