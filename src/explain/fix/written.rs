//! Which rules a fix may edit: those that stand in the main file as they are. An edit to a rule
//! that several are made from would change them all.

use crate::analysis::Built;
use crate::base::ids::{RuleId, Symbol};
use crate::base::source::{Source, Span};
use crate::explain::model::Obstacle;
use crate::grammar::{Grammar, NonterminalKind, Origin};
use crate::profile::Syntax;
use crate::syntax::ast::{Alternative, ElementKind, RuleGroup};

/// An alternative in the syntax tree.
#[derive(Clone, Copy)]
pub struct Written<'a> {
    pub group: &'a RuleGroup,
    pub index: usize,
    pub alternative: &'a Alternative,
}

pub fn main_file(source: &Source) -> Span {
    source.files().next().map_or_else(Span::default, |(_, span)| span)
}

pub fn is_in_main_file(source: &Source, span: Span) -> bool {
    span.end <= main_file(source).end
}

pub fn is_menhirs(built: &Built<'_>) -> bool {
    built.options.profile.syntax == Syntax::Menhir
}

pub fn is_mid_rule(grammar: &Grammar, symbol: Symbol) -> bool {
    symbol.as_nonterm().is_some_and(|id| grammar.nonterminals[id].kind == NonterminalKind::MidRule)
}

/// The alternative that a rule was made from, whether or not it may be edited.
pub fn origin<'a>(built: &Built<'a>, rule: RuleId) -> Option<Written<'a>> {
    let Origin::Written { group, alternative } = built.grammar.rules[rule].origin else {
        return None;
    };
    let (group, index) = (&built.ast.rules[group as usize], alternative as usize);
    Some(Written { group, index, alternative: &group.alternatives[index] })
}

pub fn obstacle(built: &Built<'_>, id: RuleId) -> Option<Obstacle> {
    let rule = &built.grammar.rules[id];
    if !rule.via.is_empty() {
        Some(Obstacle::Expanded(id))
    } else {
        (!is_in_main_file(built.source, rule.span)).then_some(Obstacle::OtherFile(id))
    }
}

pub fn editable<'a>(built: &Built<'a>, rule: RuleId) -> Option<Written<'a>> {
    origin(built, rule).filter(|_| obstacle(built, rule).is_none())
}

/// Whether the rule can be edited, and has no mid-rule action and no directive but `%prec`.
pub fn is_plain(built: &Built<'_>, rule: RuleId) -> bool {
    editable(built, rule).is_some_and(|written| written.alternative.directives.is_empty())
        && !built.grammar.rules[rule].rhs.iter().any(|&symbol| is_mid_rule(built.grammar, symbol))
}

/// Whether the names of the rule's symbols spell it in full. The name of an instance is not always
/// valid syntax, and Menhir's actions need the names of their values.
pub fn can_be_copied(built: &Built<'_>, rule: RuleId) -> bool {
    is_plain(built, rule) && !is_menhirs(built) && !has_use(built, rule)
}

/// Whether the rule mentions a form such as `list(X)`.
pub fn has_use(built: &Built<'_>, rule: RuleId) -> bool {
    let mut elements = origin(built, rule).into_iter().flat_map(|it| &it.alternative.elements);
    elements.any(|element| matches!(element.kind, ElementKind::Use(_)))
}

impl Written<'_> {
    /// In Menhir's syntax, an alternative without an action has that of the next one.
    pub fn lends_its_action(&self) -> bool {
        let action = |alternative: &Alternative| alternative.action().map(|code| code.span);
        let previous = self.group.alternatives[..self.index].last().and_then(action);
        self.has_own_action() && previous == action(self.alternative)
    }

    pub fn has_own_action(&self) -> bool {
        self.alternative.action().is_some_and(|code| code.span.end <= self.alternative.span.end)
    }
}
