//! Variables that are set twice, or set in a way that only yakka accepts.

use rustc_hash::FxHashMap;

use super::refusal::bison_refuses;
use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::Span;
use crate::options::defines::{Define, OLD_NAMES, ValueForm};
use crate::options::{definition, named};
use crate::syntax::ast::Argument;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    set_twice(built, out);
    refused_values(built, out);
}

fn set_twice(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { source, ast, request, .. } = *built;
    let current = |name: &str| named(&OLD_NAMES, name).unwrap_or(name).to_owned();
    // Under our own name, the command line is there to win.
    let flags = request.defines.iter().filter(|_| !request.warnings.extra);
    let flags = flags.filter(|(name, _)| !request.forced.contains(name));
    let mut earlier: FxHashMap<String, Define> =
        flags.map(|(name, define)| (current(name), define.clone())).collect();
    if request.switches.locations {
        earlier.insert("locations".to_owned(), Define::keyword("", None));
    }
    for directive in ast.directives() {
        let Some((name, define)) = definition(source, directive) else { continue };
        let (name, span) = (current(&name), directive.span);
        let Some(first) = earlier.insert(name.clone(), define.clone()) else { continue };
        let is_on = |define: &Define| matches!(&*define.value, "" | "true");
        let only_switches_on = matches!(directive.name, "debug" | "locations");
        let warning = if first.value != define.value && !(only_switches_on && is_on(&first)) {
            bison_refuses(out, span, &format!("a second value for `{name}`"))
        } else if !only_switches_on {
            out.warning("other", span, format!("`{name}` has this value already"))
        } else {
            continue;
        };
        match first.span {
            Some(first) => warning.related(first, "the earlier definition"),
            None => warning.note("the command line sets it and wins; -F does that in silence"),
        };
    }
}

fn refused_values(built: &Built<'_>, out: &mut Diagnostics) {
    let Built { ast, grammar, options, .. } = *built;
    let mut refuse = |name: &str, applies: &dyn Fn(&Define) -> bool, what: &str| {
        if let Some(define) = options.defines.get(name).filter(|define| applies(define)) {
            bison_refuses(out, define.span, &format!("{name} {what}"));
        }
    };
    let is_yacc = !options.warnings.extra && options.switches.yacc;
    let is_union = |it: &Define| it.value == "union" && it.form != ValueForm::Code;
    refuse("api.value.type", &|it| is_union(it) && is_yacc, "union with -y or %yacc");
    refuse("api.value.type", &|_| !grammar.declarations.unions.is_empty(), "beside %union");
    refuse("api.value.union.name", &|it| it.form != ValueForm::Keyword, "in quotes or braces");
    let is_boolean = |it: &Define| matches!(&*it.value, "" | "true" | "false");
    refuse("parse.assert", &|it| !is_boolean(it), "with any value but true or false");
    let has_lac = options.defines.get("parse.lac").is_some_and(|lac| lac.value == "full");
    refuse("parse.lac.memory-trace", &|_| !has_lac, "without parse.lac full");
    let numbers: Vec<Span> = (ast.directives_named("define"))
        .filter(|it| matches!(it.arguments[..], [_, Argument::Number(..)]))
        .map(|directive| directive.span)
        .collect();
    let is_number = |it: &Define| it.span.is_some_and(|span| numbers.contains(&span));
    refuse("parse.lac.es-capacity-initial", &is_number, "with a number outside quotes or braces");
}
