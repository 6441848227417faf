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
    let mut uses = rule.via.clone();
    let origin = template(built, id).map(|template| template.origin);
    if let (Some(first), Some(own)) =
        (uses.first_mut(), origin.and_then(|_| use_in_example(built, reading)))
    {
        *first = own;
    }
    let has_inlined = uses.len() > usize::from(origin.is_some());
    let main = match (reading.choice, &rule.rhs_spans[..]) {
        (Choice::Shift, spans)
            if origin != Some(TemplateOrigin::Library)
                || spans[grammar.dot(reading.item)] != rule.span =>
        {
            spans[grammar.dot(reading.item)]
        }
        _ if origin == Some(TemplateOrigin::Library) => uses[0],
        (_, [first, .., last] | [first @ last]) if !has_inlined => first.to(*last),
        _ => rule.span,
    };
    let reduces = reading.choice != Choice::Shift;
    let inlined = provenance::inlined_symbols(rule).filter(|_| reduces).collect();
    let overlaps = |span: &Span| span.start < main.end && main.start < span.end;
    // Of a shifted token, only the use that it comes from is of interest.
    let is_inlined_token = !reduces && !overlaps(&rule.span);
    uses.truncate(if is_inlined_token { uses.len() } else { usize::from(origin.is_some()) });
    uses.retain(|span| !overlaps(span));
    uses.dedup();
    Places { main, uses, inlined }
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
