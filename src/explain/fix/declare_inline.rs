//! Edits that leave the spelling out of a nonterminal to expansion: `ioption(X)` for `X?`, and
//! Menhir's `%inline`. Every action stays as it is written, in its own scope.

use super::actions::Actions;
use super::proposal::{Counterpart, Effect, Move, Proposal, Rewrite, moves_through};
use super::written::{is_in_main_file, is_menhirs, is_mid_rule, origin};
use crate::analysis::Built;
use crate::base::edit::Edit;
use crate::base::ids::{NontermId, RuleId, Symbol};
use crate::base::source::Span;
use crate::grammar::{Rule, last_token};
use crate::syntax::ast::{Callee, ElementKind, Operand, RuleGroup, TemplateOrigin};

/// An edit that makes more rules than this is worse than the conflict.
const MOST_COPIES: usize = 200;

/// Inlines the nonterminals of `rules`.
pub fn proposal(built: &Built<'_>, actions: &Actions<'_>, rules: &[RuleId]) -> Option<Proposal> {
    let grammar = built.grammar;
    let mut symbols: Vec<NontermId> = rules.iter().map(|&rule| grammar.rules[rule].lhs).collect();
    symbols.dedup();
    let (mut edits, mut steps) = (Vec::new(), Vec::new());
    for &symbol in &symbols {
        let (first, name) =
            (grammar.nonterminals[symbol].rules[0], grammar.name(Symbol::Nonterm(symbol)));
        let group = origin(built, first)?.group;
        if is_option(built, group) {
            edits.extend(replace_uses(built, symbol)?);
            steps.push(format!("write `{name}` with `ioption`"));
        } else {
            edits.push(add_keyword(built, symbol, group)?);
            steps.push(format!("declare `{name}` inline"));
        }
    }
    if built.ast.has_attributes
        || symbols.iter().any(|&symbol| !keeps_meaning(built, actions, symbol))
    {
        return None;
    }
    let steps = steps.join(" and ");
    let advice = format!(
        "{}{}, which puts off the choice. An inlined action runs later, with the rule that uses it.",
        steps[..1].to_uppercase(),
        &steps[1..]
    );
    Some(Proposal { advice, edits, effect: Effect::Rewrites(rewrite(built, &symbols)?) })
}

fn is_option(built: &Built<'_>, group: &RuleGroup) -> bool {
    let is_defined = |name: &[u8]| {
        let mut own = built.ast.rules.iter().filter(|it| !built.source.is_library(it.name));
        own.any(|group| built.source.bytes(group.name) == name)
    };
    group.template.as_ref().is_some_and(|template| template.origin == TemplateOrigin::Library)
        && built.source.bytes(group.name) == b"option"
        && !is_defined(b"ioption")
}

fn hosts<'a>(built: &Built<'a>, symbol: NontermId) -> impl Iterator<Item = (RuleId, &'a Rule)> {
    let rules = built.grammar.rules.iter_enumerated();
    rules.filter(move |(_, rule)| rule.rhs.contains(&Symbol::Nonterm(symbol)))
}

/// `None` unless each use stands directly in a rule that is no instance.
fn replace_uses(built: &Built<'_>, symbol: NontermId) -> Option<Vec<Edit>> {
    let mut edits = Vec::new();
    for (id, host) in hosts(built, symbol) {
        let written = origin(built, id).filter(|it| it.group.template.is_none())?;
        let uses = host.rhs.iter().zip(&host.rhs_spans);
        for (_, &place) in uses.filter(|&(&each, _)| each == Symbol::Nonterm(symbol)) {
            let element = written.alternative.elements.iter().find(|it| it.kind.span() == place)?;
            let ElementKind::Use(operand) = &element.kind else { return None };
            let Operand::Application { callee, arguments, .. } = &**operand else { return None };
            edits.push(match *callee {
                Callee::Name(name) if built.source.bytes(name) == b"option" => {
                    Edit::replace(name, "ioption")
                }
                Callee::Suffix(sign) if built.source.bytes(sign) == b"?" => {
                    let argument = built.source.bytes(arguments[0].span());
                    Edit::replace(place, [b"ioption(", argument, b")"].concat())
                }
                _ => return None,
            });
        }
    }
    // The copies of a rule that inlining has made share their uses.
    edits.sort_by_key(|edit| edit.span);
    edits.dedup_by_key(|edit| edit.span);
    Some(edits)
}

/// `None` unless `group` is all of a plain nonterminal, in Menhir's syntax.
fn add_keyword(built: &Built<'_>, symbol: NontermId, group: &RuleGroup) -> Option<Edit> {
    let (source, grammar) = (built.source, built.grammar);
    let mut groups = grammar.nonterminals[symbol].rules.iter().map(|&rule| origin(built, rule));
    let is_declared = |operand: &Operand| source.bytes(operand.span()) == source.bytes(group.name);
    if !is_menhirs(built)
        || group.template.is_some()
        || !is_in_main_file(source, group.span)
        || !groups.all(|other| other.is_some_and(|other| other.group.span == group.span))
        || built.ast.on_error_reduce.iter().flatten().any(is_declared)
    {
        return None;
    }
    // A `let` rule has `:=` before its first alternative, and is inlined by `==`.
    let head = Span { start: group.name.end, end: group.alternatives[0].opener.end };
    Some(match source.bytes(head).windows(2).position(|pair| pair == b":=") {
        Some(at) => {
            Edit::replace(Span::new(head.range().start + at, head.range().start + at + 2), "==")
        }
        None => Edit::insert(group.name.start, "%inline "),
    })
}

/// Whether each action finds what it found before. In Menhir's syntax, inlining keeps positions,
/// and no action reads under its rule.
fn keeps_meaning(built: &Built<'_>, actions: &Actions<'_>, symbol: NontermId) -> bool {
    let grammar = built.grammar;
    let own = &grammar.nonterminals[symbol].rules;
    let is_plain = |(id, host): (RuleId, &Rule)| {
        !actions.reads_context(id)
            && host.rhs.iter().all(|&it| actions.depth(it) == 0 && !is_mid_rule(grammar, it))
            && origin(built, id).is_some_and(|it| it.alternative.directives.is_empty())
    };
    own.iter().all(|&rule| grammar.rules[rule].prec_token.is_none())
        && (is_menhirs(built)
            || !actions.uses_locations
                && !own.iter().any(|&rule| actions.reads_context(rule))
                && grammar.declarations.destructors.of(Symbol::Nonterm(symbol)).is_none()
                && hosts(built, symbol).all(is_plain))
}

/// The rules that take the place of the hosts; `None` if they are too many, or one would have
/// another precedence.
fn rewrite(built: &Built<'_>, symbols: &[NontermId]) -> Option<Rewrite> {
    let grammar = built.grammar;
    let inlined = |symbol: Symbol| symbol.as_nonterm().filter(|id| symbols.contains(id));
    let mut rewrite = Rewrite::default();
    for (id, rule) in grammar.rules.iter_enumerated().filter(|(_, rule)| rule.active) {
        let is_host = rule.rhs.iter().any(|&symbol| inlined(symbol).is_some());
        match (symbols.contains(&rule.lhs), is_host) {
            (true, true) => return None,
            (false, false) => continue,
            _ => rewrite.removed.push(id),
        }
        let mut copies: Vec<Vec<Option<RuleId>>> = vec![Vec::new(); usize::from(is_host)];
        for &symbol in &rule.rhs {
            let choices: Vec<Option<RuleId>> = inlined(symbol)
                .map_or(vec![None], |symbol| grammar.active_rules(symbol).map(Some).collect());
            let longer = copies
                .iter()
                .flat_map(|head| choices.iter().map(|&it| [&head[..], &[it]].concat()));
            copies = longer.collect();
            if rewrite.uses.len() + copies.len() > MOST_COPIES {
                return None;
            }
        }
        for copy in copies {
            let moves = moves_through(grammar, id, &copy);
            let read: Vec<Symbol> = moves.iter().copied().filter_map(Move::symbol).collect();
            let deciding = rule.prec_token.or_else(|| last_token(&read));
            if deciding.and_then(|token| grammar.terminals[token].precedence) != rule.precedence {
                return None;
            }
            rewrite.uses.push((moves, Counterpart::Rule));
        }
    }
    Some(rewrite)
}
