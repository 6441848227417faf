//! Refuses what no C parser can be made of.

use super::settings::{Settings, ValueType};
use super::{symbols, text};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::Symbol;
use crate::emit::Input;
use crate::grammar::declarations::BlockKind;
use crate::grammar::{Action, NonterminalKind, Reference, Slot, TerminalKind};
use crate::syntax::ast::ReferenceKind;

/// The qualifiers that byacc knows come first.
const QUALIFIERS: [&str; 6] =
    ["top", "requires", "provides", "pre-printer", "post-printer", "epilogue"];
const BERKELEY_QUALIFIERS: usize = 3;

pub fn check(input: &Input<'_>, settings: &Settings<'_>, out: &mut Diagnostics) {
    combinations(input, settings, out);
    qualifiers(input, settings, out);
    hooks(input, settings, out);
    types(input, settings, out);
    if settings.raw_tokens {
        for token in input.grammar.terminals.iter().filter(|it| it.kind == TerminalKind::Char) {
            out.error(token.span, "with api.token.raw, a character cannot be a token");
        }
    }
}

fn combinations(input: &Input<'_>, settings: &Settings<'_>, out: &mut Diagnostics) {
    let Input { grammar, options, .. } = *input;
    let has_union = !grammar.declarations.unions.is_empty();
    let faults = [
        (
            "api.prefix",
            options.switches.name_prefix.is_some(),
            "cannot be used together with -p or %name-prefix",
        ),
        (
            "api.value.type",
            has_union && settings.value_type != ValueType::Declared,
            "cannot be used together with %union",
        ),
        (
            "api.value.union.name",
            !has_union && settings.value_type != ValueType::OfTags,
            "needs %union, or api.value.type union",
        ),
        ("api.location.type", !settings.locations, "needs %locations"),
        ("api.header.include", !options.switches.header, "needs a header: use -d or %header"),
        ("parse.lac.es-capacity-initial", !settings.lac, "needs parse.lac full"),
        (
            "parse.error",
            settings.errors.has_plain_names() && options.switches.token_table,
            "must be simple or verbose with %token-table",
        ),
        (
            "api.push-pull",
            settings.push && grammar.starts().count() > 1,
            "must be pull if there are several start symbols",
        ),
    ];
    for (name, applies, fault) in faults {
        if let Some(define) = options.defines.get(name).filter(|_| applies) {
            out.error(define.span, format!("{name} {fault}"));
        }
    }
    let prefix = options.switches.name_prefix.as_deref().unwrap_or_default();
    if !text::is_prefix(prefix) {
        let span = grammar.declarations.name_prefix;
        out.error(span, format!("the prefix `{prefix}` is not the start of a C identifier"));
    }
    for (symbol, span) in grammar.starts().filter(|_| grammar.starts().nth(1).is_some()) {
        let name = grammar.name(symbol);
        if !text::is_identifier(name) {
            out.error(span, format!("`{name}` cannot be part of the name of a C function"));
        }
    }
}

fn qualifiers(input: &Input<'_>, settings: &Settings<'_>, out: &mut Diagnostics) {
    let known = if settings.berkeley { &QUALIFIERS[..BERKELEY_QUALIFIERS] } else { &QUALIFIERS };
    for block in &input.grammar.declarations.blocks {
        let BlockKind::Code(Some(name)) = block.kind else { continue };
        let qualifier = input.source.lossy(name);
        if known.contains(&&*qualifier) {
            continue;
        }
        let message = format!("%code takes {} or nothing, not `{qualifier}`", known.join(", "));
        let diagnostic = if settings.berkeley {
            out.warning("other", name, message).note("this block is left out")
        } else {
            out.error(name, message)
        };
        diagnostic.suggest(&qualifier, known.iter().copied());
    }
}

fn hooks(input: &Input<'_>, settings: &Settings<'_>, out: &mut Diagnostics) {
    let declared = &input.grammar.declarations;
    let kinds = [("destructor", &declared.destructors), ("printer", &declared.printers)];
    for (name, hooks) in kinds {
        for &(again, first) in &hooks.repeats {
            out.error(again, format!("this already has a %{name}")).related(first, "the first one");
        }
    }
    for printer in declared.printers.all.iter().filter(|_| settings.berkeley) {
        out.warning("other", printer.span, "byacc's traces show no values, so this is not used");
    }
    let kinds = kinds.map(|(name, hooks)| (name, &hooks.all));
    for (name, hooks) in kinds.into_iter().chain([("initial-action", &declared.initial_actions)]) {
        for &stray in hooks.iter().flat_map(|hook| &hook.ignored) {
            let written = input.source.lossy(stray);
            out.warning("other", stray, format!("{written} means nothing in %{name}"))
                .note("only $$ and @$ do");
        }
    }
}

/// Once any symbol has a type, each value that an action names must have one.
fn types(input: &Input<'_>, settings: &Settings<'_>, out: &mut Diagnostics) {
    let Input { source, grammar, .. } = *input;
    let has_union = !settings.berkeley && !grammar.declarations.unions.is_empty();
    if !has_union && !symbols::any_is_typed(grammar) {
        return;
    }
    let is_untyped = |found: &&Reference| {
        found.kind == ReferenceKind::Value && found.tag.is_none() && found.type_id.is_none()
    };
    let actions = grammar.rules.iter().filter_map(|rule| rule.action.as_ref());
    for reference in actions.flat_map(Action::references).filter(is_untyped) {
        let written = source.lossy(reference.span);
        let tagged = match reference.slot {
            Slot::Result => "$<type>$".to_owned(),
            _ => format!("$<type>{}", reference.number),
        };
        let (owner, advice) = match reference.symbol {
            None if !matches!(reference.slot, Slot::Stack { .. }) => {
                ("an inlined rule".to_owned(), format!("give its %rule a type, or write {tagged}"))
            }
            None => ("a value before the rule".to_owned(), format!("write {tagged}")),
            Some(Symbol::Nonterm(id))
                if grammar.nonterminals[id].kind == NonterminalKind::MidRule =>
            {
                ("a mid-rule action".to_owned(), format!("write {tagged}"))
            }
            Some(symbol) => {
                let name = grammar.name(symbol);
                (format!("`{name}`"), format!("declare `%type <type> {name}`, or write {tagged}"))
            }
        };
        out.error(reference.span, format!("{written} is {owner}, which has no declared type"))
            .note(advice);
    }
}
