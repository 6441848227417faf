//! Refuses what no C parser can be made of.

use super::settings::{Settings, ValueType};
use super::{symbols, text, user_code};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::Symbol;
use crate::emit::Input;
use crate::grammar::{NonterminalKind, Reference, Slot, TerminalKind};
use crate::syntax::ast::{Argument, ReferenceKind, ReferenceTarget};

const QUALIFIERS: [&str; 3] = ["top", "requires", "provides"];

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
    let has_union = grammar.directives_named("union").next().is_some();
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
            settings.push && grammar.entries.len() > 1,
            "must be pull if there are several start symbols",
        ),
    ];
    for (name, applies, fault) in faults {
        if let Some(define) = options.defines.get(name).filter(|_| applies) {
            out.error(define.span, format!("{name} {fault}"));
        }
    }
    let prefix = options.switches.name_prefix.as_deref().unwrap_or_default();
    if !text::is_identifier(&format!("{prefix}parse")) {
        let span = grammar.directives_named("name-prefix").next().map(|found| found.span);
        out.error(span, format!("the prefix `{prefix}` is not the start of a C identifier"));
    }
    for entry in grammar.entries.iter().filter(|_| grammar.entries.len() > 1) {
        let name = &grammar.nonterminals[entry.symbol].name;
        if !text::is_identifier(name) {
            out.error(entry.span, format!("`{name}` cannot be part of the name of a C function"));
        }
    }
}

fn qualifiers(input: &Input<'_>, settings: &Settings<'_>, out: &mut Diagnostics) {
    for block in input.grammar.directives_named("code") {
        let Some(Argument::Symbol(name)) = block.arguments.first() else { continue };
        let qualifier = input.source.lossy(name.span());
        if QUALIFIERS.contains(&&*qualifier) {
            continue;
        }
        let message = format!("%code takes top, requires, provides or nothing, not `{qualifier}`");
        let diagnostic = if settings.berkeley {
            out.warning("other", name.span(), message).note("this block is left out")
        } else {
            out.error(name.span(), message)
        };
        diagnostic.suggest(&qualifier, QUALIFIERS);
    }
}

fn hooks(input: &Input<'_>, settings: &Settings<'_>, out: &mut Diagnostics) {
    let kinds = [("destructor", &settings.destructors), ("printer", &settings.printers)];
    for (name, hooks) in kinds {
        for &(again, first) in &hooks.repeats {
            out.error(again, format!("this already has a %{name}")).related(first, "the first one");
        }
    }
    for printer in input.grammar.directives_named("printer").filter(|_| settings.berkeley) {
        out.warning("other", printer.span, "byacc's traces show no values, so this is not used");
    }
    let directives = input.grammar.directives.iter();
    for hook in directives.filter(|found| user_code::HOOKS.contains(&found.name)) {
        let references = hook.codes().flat_map(|code| &code.references);
        for stray in references.filter(|found| found.target != ReferenceTarget::Result) {
            let (written, name) = (input.source.lossy(stray.span), hook.name);
            out.warning("other", stray.span, format!("{written} means nothing in %{name}"))
                .note("only $$ and @$ do");
        }
    }
}

/// Once any symbol has a type, each value that an action names must have one.
fn types(input: &Input<'_>, settings: &Settings<'_>, out: &mut Diagnostics) {
    let Input { source, grammar, .. } = *input;
    let has_union = !settings.berkeley && grammar.directives_named("union").next().is_some();
    if !has_union && !symbols::any_is_typed(grammar) {
        return;
    }
    let is_untyped = |found: &&Reference| {
        found.kind == ReferenceKind::Value && user_code::tag_of(grammar, found).is_none()
    };
    let actions = grammar.rules.iter().filter_map(|rule| rule.action.as_ref());
    for reference in actions.flat_map(|action| &action.references).filter(is_untyped) {
        let written = source.lossy(reference.span);
        let tagged = match reference.slot {
            Slot::Result => "$<type>$".to_owned(),
            Slot::Stack { position, .. } => format!("$<type>{position}"),
        };
        let (owner, advice) = match reference.symbol {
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
