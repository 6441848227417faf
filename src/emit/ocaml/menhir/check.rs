//! What a parser for Menhir's dialect cannot express.

use super::settings::{Settings, VARIABLES};
use crate::base::diagnostic::Diagnostics;
use crate::emit::Input;
use crate::emit::ocaml::check::check_payload_count;
use crate::emit::ocaml::names;
use crate::grammar::{Action, Reference, Slot};
use crate::syntax::ast::Keyword;

pub fn check(input: &Input<'_>, out: &mut Diagnostics) {
    let Input { source, grammar, options } = *input;
    options.defines.refuse_unknown(&VARIABLES, out);
    if Settings::new(options, out).token_module.is_none() {
        check_payload_count(grammar, out);
    }
    for entry in &grammar.entries {
        let start = &grammar.nonterminals[entry.symbol];
        let name = &start.name;
        // The front end reports a start symbol that is missing, or has no rules.
        if start.rules.is_empty() || start.span == Some(entry.span) {
        } else if start.type_id.is_none() {
            out.error(entry.span, format!("the start symbol `{name}` has no type"))
                .note(format!("declare `%start <...> {name}`"));
        } else if !names::is_value(name) {
            out.error(entry.span, format!("`{name}` is not the name of an OCaml function"));
        }
    }
    let references =
        grammar.rules.iter().flat_map(|rule| &rule.action).flat_map(Action::references);
    let mut faulty: Vec<&Reference> = references.filter(|it| is_faulty(it)).collect();
    faulty.sort_by_key(|reference| reference.span);
    faulty.dedup_by_key(|reference| reference.span);
    for reference in faulty {
        let written = source.lossy(reference.span);
        if reference.keyword == Some(Keyword::SyntaxError) {
            out.error(reference.span, "$syntaxerror is not supported, as in Menhir")
                .note("an action can `raise Error`, which ends the parse");
        } else {
            out.error(reference.span, format!("{written} is out of range: symbols count from $1"));
        }
    }
}

/// Of the symbol before the rule, only the end is known.
fn is_faulty(reference: &Reference) -> bool {
    match reference.keyword {
        Some(Keyword::SyntaxError) => true,
        Some(_) if reference.slot == Slot::Result => false,
        Some(Keyword::EndPos | Keyword::EndOfs) => reference.number < 0,
        _ => reference.number < 1,
    }
}
