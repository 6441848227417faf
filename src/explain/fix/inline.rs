//! Edits that take a rule away, so that the parser need not decide to reduce it.

use rustc_hash::FxHashSet;

use super::text::{delete, indentation, spell, written};
use super::{Effect, Proposal};
use crate::analysis::Built;
use crate::base::edit::Edit;
use crate::base::ids::{NontermId, RuleId, Symbol};
use crate::base::source::Span;
use crate::grammar::{Grammar, NonterminalKind, Origin, Rule};
use crate::syntax::ast::DeclarationKind;

/// An edit that writes more alternatives than this is worse than the conflict.
const MOST_COPIES: usize = 8;

pub fn drop_duplicate(built: &Built<'_>, rules: &[RuleId]) -> Option<Proposal> {
    let &[first, second] = rules else { return None };
    let [one, other] = [first, second].map(|rule| &built.grammar.rules[rule]);
    ((one.lhs, &one.rhs) == (other.lhs, &other.rhs)).then_some(Proposal {
        advice: "The rule is written twice. Delete the second, which is never used.".to_owned(),
        edits: vec![remove_rule(built, second)?],
        effect: Effect::Rewrites,
    })
}

/// Writes the right side of each of `rules` wherever its left side is used, and removes the rule.
pub fn inline(built: &Built<'_>, rules: &[RuleId]) -> Option<Proposal> {
    let grammar = built.grammar;
    let is_inlined = |symbol: &Symbol| {
        rules.iter().any(|&rule| Symbol::Nonterm(grammar.rules[rule].lhs) == *symbol)
    };
    let vanishes =
        |symbol: NontermId| grammar.nonterminals[symbol].rules.iter().all(|at| rules.contains(at));
    let mut edits = Vec::new();
    for &id in rules {
        let rule = &grammar.rules[id];
        if !is_plain(grammar, rule) || rule.rhs.iter().any(is_inlined) {
            return None;
        }
        edits.push(remove_rule(built, id)?);
        edits.extend(vanishes(rule.lhs).then(|| remove_type(built, rule.lhs)).flatten());
    }

    let kept = grammar.rules.iter_enumerated().filter(|(id, _)| !rules.contains(id));
    let mut known: FxHashSet<(NontermId, Vec<Symbol>)> =
        kept.clone().map(|(_, rule)| (rule.lhs, rule.rhs.clone())).collect();
    let (mut copies, mut needs_actions) = (0, false);
    for (id, host) in kept.filter(|(_, host)| host.rhs.iter().any(is_inlined)) {
        let mut forms = forms(grammar, host, rules, vanishes)?;
        forms.retain(|form| {
            *form != [Symbol::Nonterm(host.lhs)] && known.insert((host.lhs, form.clone()))
        });
        copies += forms.len();
        needs_actions |= host.action.is_some() && !forms.is_empty();
        if copies > MOST_COPIES || !is_plain(grammar, host) {
            return None;
        }
        let stays = !host.rhs.iter().any(|symbol| symbol.as_nonterm().is_some_and(vanishes));
        edits.push(rewrite(built, id, &forms, stays)?);
    }

    let texts: Vec<String> =
        rules.iter().map(|&rule| format!("`{}`", grammar.rule_text(rule, None))).collect();
    let uses = if rules.len() == 1 { "it is" } else { "they are" };
    let actions = if needs_actions { " The new rules need their actions." } else { "" };
    let advice = format!(
        "Spell out {} where {uses} used, which puts off the choice. The language stays the same.{actions}",
        texts.join(" and ")
    );
    Some(Proposal { advice, edits, effect: Effect::Rewrites })
}

/// Whether it is the user's, and has no mid-rule action.
fn is_plain(grammar: &Grammar, rule: &Rule) -> bool {
    let mut nonterminals = rule.rhs.iter().filter_map(|symbol| symbol.as_nonterm());
    matches!(rule.origin, Origin::Written { .. })
        && nonterminals.all(|symbol| grammar.nonterminals[symbol].kind == NonterminalKind::Named)
}

/// Each way to replace symbols of `host` by `rules`; `None` if there are too many.
fn forms(
    grammar: &Grammar,
    host: &Rule,
    rules: &[RuleId],
    vanishes: impl Fn(NontermId) -> bool,
) -> Option<Vec<Vec<Symbol>>> {
    host.rhs.iter().try_fold(vec![Vec::new()], |mut forms: Vec<Vec<Symbol>>, symbol| {
        let rules = rules.iter().map(|&rule| &grammar.rules[rule]);
        let bodies = rules.filter(|rule| Symbol::Nonterm(rule.lhs) == *symbol);
        let replaced: Vec<Vec<Symbol>> = bodies
            .flat_map(|rule| forms.iter().map(|form| [&form[..], &rule.rhs].concat()))
            .collect();
        forms.retain(|_| !symbol.as_nonterm().is_some_and(&vanishes));
        forms.iter_mut().for_each(|form| form.push(*symbol));
        forms.extend(replaced);
        (forms.len() <= MOST_COPIES + 1).then_some(forms)
    })
}

/// Adds `forms` as alternatives after `host`, or in its place.
fn rewrite(built: &Built<'_>, host: RuleId, forms: &[Vec<Symbol>], stays: bool) -> Option<Edit> {
    let (source, grammar) = (built.source, built.grammar);
    if forms.is_empty() && !stays {
        return remove_rule(built, host);
    }
    let (group, _) = written(built, host)?;
    let rule = &grammar.rules[host];
    let indent =
        group.alternatives.iter().rev().find_map(|at| indentation(source, at.opener.start));
    let is_one_line = source.line_index(group.span.start) == source.line_index(group.span.end);
    let bar = match indent {
        _ if is_one_line => " | ".to_owned(),
        indent => format!("\n{}| ", indent.unwrap_or_else(|| "  ".to_owned())),
    };
    let precedence =
        rule.prec_token.map(|token| format!(" %prec {}", grammar.terminals[token].name));
    let ending =
        precedence.unwrap_or_default() + if rule.action.is_some() { " { ... }" } else { "" };
    let alternatives = forms.iter().map(|form| {
        let symbols = if form.is_empty() { "/* empty */".to_owned() } else { spell(grammar, form) };
        format!("{bar}{symbols}{ending}")
    });
    let text: String = alternatives.collect();
    Some(if stays {
        Edit::insert(rule.span.end, text)
    } else {
        Edit::replace(rule.span, &text[bar.len()..])
    })
}

fn remove_rule(built: &Built<'_>, rule: RuleId) -> Option<Edit> {
    let (group, index) = written(built, rule)?;
    let alternative = &group.alternatives[index];
    Some(match group.alternatives.get(1) {
        None => delete(built.source, group.span),
        Some(next) if index == 0 => {
            Edit::replace(Span { start: alternative.opener.end, end: next.opener.end }, "")
        }
        Some(_) => delete(built.source, alternative.opener.to(alternative.span)),
    })
}

fn remove_type(built: &Built<'_>, symbol: NontermId) -> Option<Edit> {
    let (source, read) = (built.source, built);
    read.ast.declarations.iter().find_map(|declaration| {
        let DeclarationKind::Symbols(_, entries) = &declaration.kind else { return None };
        let entry = entries.iter().find(|entry| {
            read.grammar.find_written(source, &entry.symbol) == Some(Symbol::Nonterm(symbol))
        })?;
        Some(delete(
            source,
            if entries.len() == 1 { declaration.span } else { entry.symbol.span() },
        ))
    })
}
