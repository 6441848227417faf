//! Refuses what a Rust parser cannot express, and says what to write instead.

use rustc_hash::{FxHashMap, FxHashSet};

use super::code;
use super::names;
use super::plan::Plan;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{Symbol, TermId};
use crate::base::source::Span;
use crate::grammar::declarations::{Declarations, Hook};
use crate::grammar::{NonterminalKind, Origin, Reference, Slot, TerminalKind, TypeId};
use crate::syntax::ast::ReferenceKind;

pub fn check(plan: &Plan<'_>, out: &mut Diagnostics) {
    let grammar = plan.input.grammar;
    check_directives(&grammar.declarations, out);
    check_encoding(plan, out);
    check_types(plan, out);
    check_lifetimes(plan, out);
    check_starts(plan, out);
    for rule in &grammar.rules {
        match &rule.action {
            Some(action) => {
                action.references().for_each(|written| check_reference(plan, written, out));
                for step in action.steps.iter().filter(|step| step.is_default) {
                    let first = grammar.first_value(rule, step).and_then(|first| first.type_id);
                    check_default_action(
                        plan,
                        (step.code.span, "its value"),
                        step.result,
                        first,
                        out,
                    );
                }
            }
            None if matches!(rule.origin, Origin::Written { .. }) => {
                let lhs = &grammar.nonterminals[rule.lhs];
                let first = rule.rhs.first().and_then(|&first| grammar.type_id(first));
                check_default_action(
                    plan,
                    (rule.span, &format!("`{}`", lhs.name)),
                    lhs.type_id,
                    first,
                    out,
                );
            }
            None => {}
        }
    }
}

fn check_directives(declared: &Declarations, out: &mut Diagnostics) {
    let mut refuse = |name: &str, mut places: Vec<Span>, hint: &str| {
        places.dedup();
        for place in places {
            out.error(place, format!("%{name} has no meaning in Rust")).note(hint);
        }
    };
    let places = |hooks: &[Hook]| hooks.iter().map(|hook| hook.span).collect();
    let for_lexer = declared.parameters.iter().filter(|parameter| !parameter.for_parser);
    refuse(
        "union",
        declared.unions.iter().map(|union| union.span).collect(),
        "write the Rust types themselves in the tags, as in `%token <i64> Num`",
    );
    refuse(
        "destructor",
        places(&declared.destructors.all),
        "every value is dropped; implement `Drop` for its type",
    );
    refuse(
        "printer",
        places(&declared.printers.all),
        "a Rust parser has no debug trace; `yakka trace` shows each step",
    );
    refuse(
        "lex-param",
        for_lexer.map(|parameter| parameter.directive).collect(),
        "the lexer is an iterator, which holds what it needs",
    );
    refuse(
        "initial-action",
        places(&declared.initial_actions),
        "run that code before the parse, or in an action at the start of a rule",
    );
}

fn check_encoding(plan: &Plan<'_>, out: &mut Diagnostics) {
    let grammar = plan.input.grammar;
    let actions = grammar.rules.iter().filter_map(|rule| Some(rule.action.as_ref()?.own().span));
    for span in code::verbatim(grammar).chain(actions) {
        if let Err(fault) = std::str::from_utf8(plan.input.source.bytes(span)) {
            let at = span.range().start + fault.valid_up_to();
            out.error(Span::new(at, at + 1), "Rust code must be UTF-8, and this byte is not");
        }
    }
}

fn check_types(plan: &Plan<'_>, out: &mut Diagnostics) {
    for (id, token) in plan.input.grammar.terminals.iter_enumerated() {
        if token.tag.is_some() && (token.kind == TerminalKind::BuiltIn || id == TermId::END) {
            out.error(token.tag, format!("`{}` cannot have a type in Rust", token.name))
                .note("the parser makes this token itself, and has no value to give it");
        }
    }
}

/// The compiler would point at generated code for these.
fn check_lifetimes(plan: &Plan<'_>, out: &mut Diagnostics) {
    let grammar = plan.input.grammar;
    let mut seen = FxHashSet::default();
    for symbol in grammar.symbols() {
        let Some(tag) = grammar.tag(symbol).filter(|&tag| seen.insert(tag)) else { continue };
        let text = plan.stacks.type_of(symbol);
        let words = code::words(text.as_bytes());
        // The types of functions bind lifetimes of their own.
        if words.iter().any(|it| matches!(it.text, b"for" | b"fn" | b"Fn" | b"FnMut" | b"FnOnce")) {
            continue;
        }
        let lacks_lifetime = words
            .windows(2)
            .any(|pair| matches!(pair[0].text, b"&" | b"&&") && pair[1].text != b"'");
        let is_known = |lifetime: &&str| {
            *lifetime == "'static" || plan.settings.lifetimes.iter().any(|known| known == lifetime)
        };
        let message = match code::lifetimes(text).into_iter().find(|lifetime| !is_known(lifetime)) {
            Some(lifetime) => format!("the lifetime `{lifetime}` is not declared"),
            None if lacks_lifetime => "this reference needs a lifetime".to_owned(),
            None => continue,
        };
        out.error(tag, message)
            .note("declare one with `%define api.generics {'a}`, and write `<&'a str>`");
    }
}

fn check_starts(plan: &Plan<'_>, out: &mut Diagnostics) {
    let grammar = plan.input.grammar;
    let mut owners: FxHashMap<String, Span> = FxHashMap::default();
    for entry in &grammar.entries {
        let name = names::parser(&grammar.nonterminals[entry.symbol].name);
        if let Some(other) = owners.insert(name.clone(), entry.span) {
            out.error(entry.span, format!("two start symbols would both be parsed by `{name}`"))
                .related(other, "the other one");
        }
    }
}

fn check_reference(plan: &Plan<'_>, reference: &Reference, out: &mut Diagnostics) {
    let (source, grammar) = (plan.input.source, plan.input.grammar);
    let (span, written) = (reference.span, source.lossy(reference.span));
    match (reference.kind, reference.slot, reference.symbol) {
        (kind, ..)
            if reference.slot != Slot::Result
                && reference.number < i32::from(kind == ReferenceKind::Value) =>
        {
            out.error(span, format!("{written} reaches below its rule, which Rust cannot allow"))
                .note("return the value from the rule, or keep it in a %parse-param");
        }
        (ReferenceKind::Value, Slot::Result, _) => {
            out.error(span, format!("{written} has no meaning in Rust"))
                .note("an action is an expression, and its value is the rule's: `{ $1 + $3 }`");
        }
        (ReferenceKind::Value, _, symbol) => {
            let declared = plan.type_text(reference.type_id);
            if reference
                .tag
                .is_some_and(|tag| plan.globs.translate_type(source.bytes(tag)) != declared)
            {
                let is_mid_rule = (symbol.and_then(Symbol::as_nonterm))
                    .is_some_and(|id| grammar.nonterminals[id].kind == NonterminalKind::MidRule);
                out.error(span, format!("{written} has the type `{declared}`")).note(
                    if is_mid_rule {
                        "give a mid-rule action its type where it stands: `<i64>{ 1 }`"
                    } else {
                        "a symbol has one type, which %token or %type declares"
                    },
                );
            }
        }
        (ReferenceKind::Location, ..) => {}
    }
}

fn check_default_action(
    plan: &Plan<'_>,
    (span, name): (Span, &str),
    result: Option<TypeId>,
    first: Option<TypeId>,
    out: &mut Diagnostics,
) {
    let wanted = plan.type_text(result);
    if wanted != "()" && first.is_none() {
        out.error(span, format!("this rule needs an action, since {name} has the type `{wanted}`"))
            .note("a rule without one passes on the value of its first symbol, and here there is none");
    }
}
