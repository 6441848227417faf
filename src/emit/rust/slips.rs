//! Warns of slips that the compiler would blame on other code, or not see at all.

use super::names;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{NontermId, Symbol};
use crate::base::suggest;
use crate::emit::Input;
use crate::grammar::{NonterminalKind, Origin, Reference, Rule, Slot, Terminal, TerminalKind};
use crate::options::warnings::{DANGLING_ALIAS, UNTYPED_VALUE};
use crate::syntax::ast::ReferenceKind;
use crate::syntax::literal;

pub fn check(input: &Input<'_>, out: &mut Diagnostics) {
    // With that flag, a lint reports every string that is no alias.
    if input.options.warnings.requested(DANGLING_ALIAS).is_none() {
        check_literals(input, out);
    }
    for rule in &input.grammar.rules {
        let steps = rule.action.iter().flat_map(|action| &action.steps);
        let written = steps.filter(|step| !input.source.is_library(step.code.span));
        for reference in written.flat_map(|step| &step.code.references) {
            check_value(input, rule, reference, out);
        }
    }
}

/// A literal that is no alias is a token of its own. That is suspect only where others are aliases.
fn check_literals(Input { grammar, options, .. }: &Input<'_>, out: &mut Diagnostics) {
    let spelling = |token: &Terminal| match (token.kind, &token.alias) {
        (TerminalKind::Char, _) => Some(char::from(token.code as u8).to_string()),
        (_, alias) => Some(String::from_utf8_lossy(&alias.as_ref()?.value).into_owned()),
    };
    let named = grammar.terminals.iter().filter(|token| token.kind == TerminalKind::Named);
    let aliases: Vec<String> = named.filter_map(spelling).collect();
    let has_own_tokens = options.defines.get("api.token.type").is_some();
    for (token, variant) in grammar.terminals.iter().zip(names::variants(grammar)) {
        let is_literal = matches!(token.kind, TerminalKind::String | TerminalKind::Char);
        let (Some(variant), Some(written), true) =
            (variant, spelling(token), is_literal && !token.declared)
        else {
            continue;
        };
        let known = || aliases.iter().map(String::as_str);
        let meant = known().find(|alias| *alias == written);
        let meant = meant.or_else(|| suggest::closest(&written, known()));
        let is_unusual = has_own_tokens && token.kind == TerminalKind::String;
        if meant.is_none() && (aliases.is_empty() || !is_unusual) {
            continue;
        }
        let message = format!("{} is the alias of no token", token.name);
        let warning = out.warning(DANGLING_ALIAS, token.span, message);
        if let Some(meant) = meant {
            warning.note(format!("did you mean {}?", literal::readable(meant.as_bytes())));
        }
        warning.note(format!(
            "it stands for a variant `{variant}` of its own; if that is meant, declare %token {}",
            token.name
        ));
    }
}

/// A rule with parameters may well be given a symbol without a type, so those pass.
fn check_value(input: &Input<'_>, rule: &Rule, reference: &Reference, out: &mut Diagnostics) {
    let Input { source, grammar, .. } = input;
    if reference.kind != ReferenceKind::Value
        || reference.type_id.is_some()
        || reference.tag.is_some()
    {
        return;
    }
    let host = match rule.origin {
        Origin::MidRule { host, .. } => &grammar.rules[host],
        _ => rule,
    };
    let (subject, advice) = match (reference.slot, reference.symbol) {
        (Slot::Stack { position, .. }, Some(symbol)) => {
            let name = grammar.name(symbol);
            let written = source.lossy(host.rhs_spans[position as usize - 1]);
            let is_mid_rule =
                |id: NontermId| grammar.nonterminals[id].kind == NonterminalKind::MidRule;
            let advice = match symbol {
                Symbol::Nonterm(id) if is_mid_rule(id) => "write `<T>{ ... }` for it".to_owned(),
                _ if written != name && grammar.find(&written) != Some(symbol) => return,
                Symbol::Term(_) => "a token has a payload only if its %token has a type".to_owned(),
                Symbol::Nonterm(_) if name.contains('(') => INSTANCE_ADVICE.to_owned(),
                Symbol::Nonterm(_) => format!("declare one with `%type <T> {name}`"),
            };
            let is_action = symbol.as_nonterm().is_some_and(is_mid_rule);
            (if is_action { "a mid-rule action".to_owned() } else { format!("`{name}`") }, advice)
        }
        (Slot::Step(_), _) if is_in_plain_rule(input, rule, reference) => {
            ("an inlined rule".to_owned(), INSTANCE_ADVICE.to_owned())
        }
        _ => return,
    };
    let written = source.lossy(reference.span);
    let message = format!("{written} is `()`, since {subject} has no type");
    out.warning(UNTYPED_VALUE, reference.span, message).note(advice);
}

const INSTANCE_ADVICE: &str = "write one in its %rule, before the colon: `<T>`";

fn is_in_plain_rule(input: &Input<'_>, rule: &Rule, reference: &Reference) -> bool {
    let own = rule.action.iter().flat_map(|action| &action.own().references);
    !input.grammar.nonterminals[rule.lhs].name.contains('(')
        && own.map(|it| it.span).any(|span| span == reference.span)
}
