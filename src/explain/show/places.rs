//! Where the text of the grammar has one side of a conflict.

use crate::analysis::Built;
use crate::base::ids::{ItemId, RuleId, Symbol};
use crate::base::source::Span;
use crate::explain::model::{Choice, Reading};
use crate::grammar::{Origin, provenance};
use crate::syntax::ast::{Template, TemplateOrigin};

pub struct Places {
    /// The token that is shifted, or the symbols that are reduced. For a rule of the library, its use.
    pub main: Span,
    /// For a rule that expansion made, where its instance and its inlined rules are used.
    pub uses: Vec<Span>,
    /// Where the inlined symbols that are reduced stand in their definitions.
    pub inlined: Vec<Span>,
}

pub fn places(built: &Built<'_>, reading: &Reading) -> Places {
    let grammar = built.grammar;
    let id = grammar.items[reading.item].rule;
    let rule = &grammar.rules[id];
    let origin = template(built, id).map(|template| template.origin);
    let (instance, inlinings) =
        rule.via.split_at(usize::from(origin.is_some()).min(rule.via.len()));
    let used_at = instance.first().map(|&first| use_in_example(built, reading).unwrap_or(first));
    let shifts = reading.choice == Choice::Shift;
    let own = match &rule.rhs_spans[..] {
        spans if shifts => spans[grammar.dot(reading.item)],
        [first, .., last] | [first @ last] if inlinings.is_empty() => first.to(*last),
        _ => rule.span,
    };
    let in_library = origin == Some(TemplateOrigin::Library) && (!shifts || own == rule.span);
    let main = used_at.filter(|_| in_library).unwrap_or(own);
    let is_apart = |span: &Span| span.end <= main.start || main.end <= span.start;
    // The uses of inlined rules lie inside the rule, so they matter only for a token from outside it.
    let inlinings = inlinings.iter().copied().filter(|_| shifts && is_apart(&rule.span));
    let uses = used_at.into_iter().chain(inlinings).filter(is_apart).collect();
    Places { main, uses, inlined: provenance::inlined_symbols(rule).filter(|_| !shifts).collect() }
}

fn template<'a>(built: &Built<'a>, rule: RuleId) -> Option<&'a Template> {
    match built.grammar.rules[rule].origin {
        Origin::Written { group, .. } => built.ast.rules[group as usize].template.as_deref(),
        Origin::MidRule { host, .. } => template(built, host),
        _ => None,
    }
}

/// An instance may have many uses, of which only some have the conflict. This is the one through
/// which the example comes to it.
fn use_in_example(built: &Built<'_>, reading: &Reading) -> Option<Span> {
    let grammar = built.grammar;
    let rule = |item: ItemId| &grammar.rules[grammar.items[item].rule];
    let instance = match rule(reading.item).origin {
        Origin::MidRule { host, .. } => grammar.rules[host].lhs,
        _ => rule(reading.item).lhs,
    };
    let context = reading.example.as_ref()?.tree.context.iter().copied();
    let mut outer =
        context.skip_while(|&item| grammar.items[item].next != Some(Symbol::Nonterm(instance)));
    let item = outer.find(|&item| {
        let origin = template(built, grammar.items[item].rule).map(|template| template.origin);
        rule(item).lhs != instance && origin != Some(TemplateOrigin::Library)
    })?;
    Some(rule(item).rhs_spans[grammar.dot(item)])
}
