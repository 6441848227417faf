//! Changes to the text of a grammar.

use crate::analysis::Built;
use crate::base::edit::Edit;
use crate::base::ids::{RuleId, Symbol};
use crate::base::source::{Source, Span};
use crate::grammar::{Grammar, Origin};
use crate::syntax::ast::RuleGroup;

/// The blanks before `offset`, if nothing else precedes it on its line.
pub fn indentation(source: &Source, offset: u32) -> Option<String> {
    let before = source.lossy(Span { end: offset, ..source.line_span(offset) });
    before.trim().is_empty().then(|| before.into_owned())
}

/// Removes `span` and the blanks before it, or its lines if nothing else is on them.
pub fn delete(source: &Source, span: Span) -> Edit {
    let (first, last) = (source.line_span(span.start), source.line_span(span.end));
    let before = source.bytes(Span { end: span.start, ..first }).trim_ascii_end();
    let after = source.bytes(Span { start: span.end.min(last.end), ..last }).trim_ascii();
    let start = if before.is_empty() && after.is_empty() && first.start > 0 {
        source.line_span(first.start - 1).end
    } else {
        first.start + before.len() as u32
    };
    Edit::replace(Span { start, ..span }, "")
}

/// The group that holds a rule, and the index of the rule's alternative in it.
pub fn written<'a>(built: &Built<'a>, rule: RuleId) -> Option<(&'a RuleGroup, usize)> {
    let read = built;
    let Origin::Written { group, alternative } = read.grammar.rules[rule].origin else {
        return None;
    };
    Some((&read.ast.rules[group as usize], alternative as usize))
}

/// `wanted`, with a number after it if a symbol has that name.
pub fn fresh_name(grammar: &Grammar, wanted: &str) -> String {
    let mut names = std::iter::once(wanted.to_owned()).chain((2..).map(|n| format!("{wanted}{n}")));
    names.find(|name| grammar.find(name).is_none()).expect("the names never run out")
}

pub fn spell(grammar: &Grammar, symbols: &[Symbol]) -> String {
    symbols.iter().map(|&symbol| grammar.name(symbol)).collect::<Vec<_>>().join(" ")
}
