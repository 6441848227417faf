//! Changes to the text of a grammar.

use crate::analysis::Built;
use crate::base::edit::{self, Edit};
use crate::base::ids::{RuleId, Symbol};
use crate::base::source::{Source, Span};
use crate::grammar::{Code, Grammar, NonterminalKind, Origin, Reference};
use crate::syntax::ast::{
    Declaration, DeclarationKind, Element, ElementKind, ReferenceKind, RuleGroup,
};

/// The blanks before `offset`, if nothing else precedes it on its line.
fn indentation(source: &Source, offset: u32) -> Option<String> {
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

/// Gives new lines the ending that the file's first line has.
pub fn match_line_ends(source: &Source, edits: &mut [Edit]) {
    if source.text().get(source.line_span(0).end as usize) != Some(&b'\r') {
        return;
    }
    for edit in edits {
        let lines = edit.replacement.split(|&byte| byte == b'\n');
        let lines: Vec<&[u8]> = lines.map(|it| it.strip_suffix(b"\r").unwrap_or(it)).collect();
        edit.replacement = lines.join(&b"\r\n"[..]);
    }
}

/// The group that holds a rule, and the index of the rule's alternative in it. `None` unless the
/// file spells the rule out: an edit to a rule that several are made from would change them all.
pub fn written<'a>(built: &Built<'a>, rule: RuleId) -> Option<(&'a RuleGroup, usize)> {
    let (source, grammar, rule) = (built.source, built.grammar, &built.grammar.rules[rule]);
    let Origin::Written { group, alternative } = rule.origin else { return None };
    let group = built.ast.rules.get(group as usize)?;
    let elements = &group.alternatives.get(alternative as usize)?.elements;
    let is_spelt = |(element, &symbol): (&Element, &Symbol)| {
        if let ElementKind::Symbol(name) = &element.kind {
            grammar.find_written(source, name) == Some(symbol)
        } else {
            is_mid_rule(grammar, symbol)
        }
    };
    let is_as_written = source.bytes(group.name) == grammar.nonterminals[rule.lhs].name.as_bytes()
        && elements.len() == rule.rhs.len() + usize::from(rule.action.is_some())
        && rule.action.as_ref().is_none_or(|action| action.steps.len() == 1)
        && elements.iter().zip(&rule.rhs).all(is_spelt);
    is_as_written.then_some((group, alternative as usize))
}

pub fn is_mid_rule(grammar: &Grammar, symbol: Symbol) -> bool {
    symbol.as_nonterm().is_some_and(|id| grammar.nonterminals[id].kind == NonterminalKind::MidRule)
}

/// Whether the rule stands as written, with no mid-rule action and no directive but `%prec`.
pub fn is_plain(built: &Built<'_>, rule: RuleId) -> bool {
    written(built, rule).is_some_and(|(group, at)| group.alternatives[at].directives.is_empty())
        && !built.grammar.rules[rule].rhs.iter().any(|&symbol| is_mid_rule(built.grammar, symbol))
}

pub fn remove_rule(built: &Built<'_>, rule: RuleId) -> Option<Edit> {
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

/// Adds `alternatives` after `rule` if that stays, and else in its place.
pub fn add_alternatives(
    built: &Built<'_>,
    rule: RuleId,
    alternatives: &[Vec<u8>],
    stays: bool,
) -> Option<Edit> {
    if alternatives.is_empty() && !stays {
        return remove_rule(built, rule);
    }
    let (source, span) = (built.source, built.grammar.rules[rule].span);
    let (group, _) = written(built, rule)?;
    let indent =
        group.alternatives.iter().rev().find_map(|at| indentation(source, at.opener.start));
    let is_one_line = source.line_index(group.span.start) == source.line_index(group.span.end);
    let bar = match indent {
        _ if is_one_line => " | ".to_owned(),
        indent => format!("\n{}| ", indent.unwrap_or_else(|| "  ".to_owned())),
    };
    let text: Vec<u8> = alternatives.iter().flat_map(|it| [bar.as_bytes(), it].concat()).collect();
    Some(if stays { Edit::insert(span.end, text) } else { Edit::replace(span, &text[bar.len()..]) })
}

/// Adds `name: code ;` after the last rule.
pub fn add_empty_rule(built: &Built<'_>, name: &str, code: &[u8]) -> Option<Edit> {
    let rule = [format!("\n{name}: ").as_bytes(), code, b" ;"].concat();
    Some(Edit::insert(built.ast.rules.last()?.span.end, rule))
}

/// The declaration that gives `symbol` its type, and where it names the symbol.
pub fn type_declaration<'a>(built: &Built<'a>, symbol: Symbol) -> Option<(&'a Declaration, Span)> {
    built.ast.declarations.iter().find_map(|declaration| {
        let DeclarationKind::Symbols(_, entries) = &declaration.kind else { return None };
        let entry = entries.iter().find(|entry| {
            entry.tag.is_some()
                && built.grammar.find_written(built.source, &entry.symbol) == Some(symbol)
        })?;
        Some((declaration, entry.symbol.span()))
    })
}

pub fn remove_type(built: &Built<'_>, symbol: Symbol) -> Option<Edit> {
    let (declaration, name) = type_declaration(built, symbol)?;
    let is_alone = matches!(&declaration.kind, DeclarationKind::Symbols(_, all) if all.len() == 1);
    Some(delete(built.source, if is_alone { declaration.span } else { name }))
}

/// `code` with its braces, and with new text for each reference; `None` if one has none.
pub fn copy_code(
    source: &Source,
    code: &Code,
    rewrite: impl Fn(&Reference) -> Option<Vec<u8>>,
) -> Option<Vec<u8>> {
    let edits = code.references.iter().map(|it| Some(Edit::replace(it.span, rewrite(it)?)));
    Some(edit::apply(source, code.span, &edits.collect::<Option<Vec<_>>>()?))
}

/// A reference of the same kind and type to `position`, or to the result if there is none.
pub fn reference(source: &Source, like: &Reference, position: Option<i32>) -> Vec<u8> {
    let sign = if like.kind == ReferenceKind::Location { '@' } else { '$' };
    let tag = like.tag.map(|tag| format!("<{}>", source.lossy(tag))).unwrap_or_default();
    let target = position.map_or_else(|| "$".to_owned(), |position| position.to_string());
    format!("{sign}{tag}{target}").into_bytes()
}

/// `wanted`, with a number after it if a symbol has that name.
pub fn fresh_name(grammar: &Grammar, wanted: &str) -> String {
    let mut names = std::iter::once(wanted.to_owned()).chain((2..).map(|n| format!("{wanted}{n}")));
    names.find(|name| grammar.find(name).is_none()).expect("the names never run out")
}

pub fn spell(grammar: &Grammar, symbols: &[Symbol]) -> String {
    symbols.iter().map(|&symbol| grammar.name(symbol)).collect::<Vec<_>>().join(" ")
}
