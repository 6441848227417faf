//! Refuses what no C++ parser can be made of, and warns of values that it would lose.

use rustc_hash::FxHashMap;

use super::settings::Settings;
use crate::base::diagnostic::Diagnostics;
use crate::emit::Input;
use crate::emit::c::{check as c, text};
use crate::grammar::{Code, Slot};
use crate::options::defines::{Define, ValueForm};
use crate::options::warnings::LOST_VALUE;
use crate::syntax::ast::ReferenceKind;

pub fn check(input: &Input<'_>, settings: &Settings<'_>, out: &mut Diagnostics) {
    let grammar = input.grammar;
    c::check(input, &settings.c, out);
    variables(input, settings, out);
    for name in grammar.declarations.unions.iter().filter_map(|union| union.name) {
        out.error(name, "in C++ a %union cannot have a name").note("it is the class's value_type");
    }
    if let Some(second) = grammar.entries.get(1).filter(|_| !input.options.skeleton.is_glr()) {
        out.error(second.span, "a C++ parser has one start symbol");
    }
    let actions = grammar.rules.iter().filter_map(|rule| rule.action.as_ref());
    for step in actions.flat_map(|action| &action.steps) {
        if settings.automove {
            moved_twice(input, &step.code, out);
        }
        if settings.has_variants() && step.result.is_none() {
            untyped_result(input, &step.code, out);
        }
    }
}

fn variables(input: &Input<'_>, settings: &Settings<'_>, out: &mut Diagnostics) {
    let mut refuse = |name: &str, applies: &dyn Fn(&Define) -> bool, fault: &str| {
        if let Some(define) = input.options.defines.get(name).filter(|it| applies(it)) {
            out.error(define.span, format!("{name} {fault}"));
        }
    };
    let is_lone_constructor = settings.token_constructor && !settings.has_variants();
    refuse("api.token.constructor", &|_| is_lone_constructor, "needs api.value.type variant");
    let has_gap = settings.namespaces.contains(&"");
    refuse("api.namespace", &|_| has_gap, "needs a name at its end, and between any two `::`");
    refuse("api.parser.class", &|it| !text::is_identifier(&it.value), "must be an identifier");
    for name in ["api.location.file", "api.location.include", "api.filename.type"] {
        let fault = "needs %locations, and no api.location.type";
        refuse(name, &|_| !settings.has_location_classes(), fault);
    }
    let is_misspelt = |it: &Define| match it.form {
        ValueForm::String => it.value.is_empty(),
        form => form == ValueForm::Code || it.value != "none",
    };
    refuse("api.location.file", &is_misspelt, "takes none or a name in quotes");
    let is_hidden =
        |it: &Define| settings.location_include.is_none() && !text::can_include(&it.value);
    refuse("api.location.file", &is_hidden, "has a name that #include cannot spell");
}

fn moved_twice(input: &Input<'_>, code: &Code, out: &mut Diagnostics) {
    let mut first_uses = FxHashMap::default();
    let values = code.references.iter().filter(|it| it.kind == ReferenceKind::Value);
    for reference in values {
        let Slot::Stack { position, .. } = reference.slot else { continue };
        let first = *first_uses.entry(position).or_insert(reference.span);
        if first != reference.span {
            let written = input.source.lossy(reference.span);
            out.warning("other", reference.span, format!("{written} is moved a second time"))
                .related(first, "api.value.automove moves it here too");
        }
    }
}

/// A variant is made and moved by the type of its symbol, so `$<type>$` alone keeps nothing.
fn untyped_result(input: &Input<'_>, code: &Code, out: &mut Diagnostics) {
    let mut results = code.references.iter().filter(|it| it.slot == Slot::Result);
    if let Some((span, tag)) = results.find_map(|it| Some((it.span, it.tag?))) {
        let tag = input.source.lossy(tag);
        out.warning(LOST_VALUE, span, "this variant is lost, since its symbol has no type")
            .note(format!("declare the type; for a mid-rule action, write <{tag}>{{ ... }}"));
    }
}
