//! What an OCaml parser cannot express.

use rustc_hash::FxHashMap;

use super::{names, settings};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{Symbol, TermId};
use crate::emit::Input;
use crate::grammar::{Grammar, Origin, Rule, Slot, TerminalKind};

/// OCaml has this many tags for constructors that take an argument.
const MOST_PAYLOAD_TOKENS: usize = 246;
/// Marker tokens are numbered from 1, and 256 is `error`.
const MOST_ENTRIES: usize = 255;

pub fn check(input: &Input<'_>, out: &mut Diagnostics) {
    input.options.defines.refuse_unknown(&settings::VARIABLES, out);
    settings::form(input.options, out);
    settings::has_local_positions(input.options, out);
    if settings::is_self_contained(input.options) {
        check_numbers(input.grammar, out);
    }
    check_tokens(input.grammar, out);
    check_entries(input, out);
    for rule in &input.grammar.rules {
        check_rule(input, rule, out);
    }
}

fn check_tokens(grammar: &Grammar, out: &mut Diagnostics) {
    let constructors = || grammar.terminals.iter().filter(|token| token.declared);
    for token in constructors().filter(|token| !names::is_constructor(&token.name)) {
        let message = format!("`{}` is not the name of an OCaml constructor", token.name);
        match token.kind {
            // ocamlyacc lets these through, and a later tool may still put them right.
            TerminalKind::Named | TerminalKind::BuiltIn => {
                out.warning("other", token.span, message)
            }
            _ => out
                .error(token.span, message)
                .note("give the token a name that starts with a capital letter"),
        };
    }
    check_payload_count(grammar, out);
}

pub fn check_payload_count(grammar: &Grammar, out: &mut Diagnostics) {
    let mut valued = grammar.terminals.iter().filter(|token| token.declared && token.tag.is_some());
    if let Some(excess) = valued.nth(MOST_PAYLOAD_TOKENS) {
        out.error(excess.span, format!("more than {MOST_PAYLOAD_TOKENS} tokens carry a value"))
            .note("that is OCaml's limit for the constructors of one type that take an argument");
    }
}

/// The standard engine cannot tell apart tokens that have one number. Ours would.
fn check_numbers(grammar: &Grammar, out: &mut Diagnostics) {
    let mut owners = FxHashMap::default();
    for (id, token) in grammar.terminals.iter_enumerated() {
        if id != TermId::END
            && token.kind != TerminalKind::Marker
            && let Some(owner) = owners.insert(token.code, token)
        {
            let message = format!(
                "`{}` and `{}` both have the number {}",
                owner.name, token.name, token.code
            );
            out.error(token.span, message)
                .related(owner.span, "the other token")
                .note("only the standard engine treats them as one token");
        }
    }
}

fn check_entries(input: &Input<'_>, out: &mut Diagnostics) {
    let grammar = input.grammar;
    let number =
        |marker: Option<TermId>| marker.map_or(0, |marker| grammar.terminals[marker].code as usize);
    let excess = grammar.entries.iter().filter(|entry| number(entry.marker) > MOST_ENTRIES);
    if let Some(first) = excess.min_by_key(|entry| entry.span) {
        out.error(first.span, format!("there are more than {MOST_ENTRIES} start symbols"));
    }
    for entry in &grammar.entries {
        let start = &grammar.nonterminals[entry.symbol];
        let name = &start.name;
        if start.rules.is_empty() {
            continue;
        }
        if start.span == Some(entry.span) {
            out.error(entry.span, "the grammar has no %start symbol")
                .note(format!("to start here, declare `%start {name}`"));
            continue;
        }
        match start.tag {
            None => {
                out.error(entry.span, format!("the start symbol `{name}` has no type"))
                    .note(format!("declare `%type <...> {name}`"));
            }
            Some(tag) if has_type_variable(input.source.bytes(tag)) => {
                out.error(tag, format!("the start symbol `{name}` has a polymorphic type"));
            }
            Some(_) if !names::is_value(name) => {
                out.warning(
                    "other",
                    entry.span,
                    format!("`{name}` is not the name of an OCaml function"),
                );
            }
            Some(_) => {}
        }
    }
}

/// An apostrophe that is not part of a name starts a type variable.
fn has_type_variable(text: &[u8]) -> bool {
    let mut words =
        text.split(|&byte| !(byte.is_ascii_alphanumeric() || byte == b'_' || byte == b'\''));
    words.any(|word| word.starts_with(b"'"))
}

fn check_rule(input: &Input<'_>, rule: &Rule, out: &mut Diagnostics) {
    match (rule.origin, &rule.action) {
        (Origin::Accept | Origin::Entry | Origin::Fallback, _) => {}
        (Origin::MidRule { .. }, _) => {
            out.error(rule.span, "in an OCaml grammar, an action must end its rule")
                .note("if the next alternative starts after it, a `|` is missing");
        }
        (Origin::Written { .. }, None) => {
            out.error(rule.span, "this rule has no action")
                .note("OCaml has no default action; `{ $1 }` passes a value on");
        }
        (Origin::Written { .. }, Some(action)) => {
            for reference in action.references() {
                let written = input.source.lossy(reference.span);
                match (reference.slot, reference.symbol) {
                    (Slot::Stack { .. }, Some(token @ Symbol::Term(_)))
                        if input.grammar.tag(token).is_none() =>
                    {
                        let name = input.grammar.name(token);
                        out.error(
                            reference.span,
                            format!("{written} is the token `{name}`, which carries no value"),
                        );
                    }
                    (Slot::Stack { .. }, Some(_)) => {}
                    _ => drop(out.error(
                        reference.span,
                        format!("{written} is out of range: symbols count from $1"),
                    )),
                }
            }
        }
    }
}
