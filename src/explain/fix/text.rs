//! Changes to the text of a grammar.

use super::written::{Written, editable, is_in_main_file};
use crate::analysis::Built;
use crate::base::edit::{self, Edit};
use crate::base::ids::{RuleId, Symbol};
use crate::base::source::{Source, Span};
use crate::grammar::{Code, Grammar, Reference};
use crate::syntax::ast::{Declaration, DeclarationKind, ReferenceKind};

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

pub fn remove_rule(built: &Built<'_>, rule: RuleId) -> Option<Edit> {
    let Written { group, index, alternative } =
        editable(built, rule).filter(|written| !written.lends_its_action())?;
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
    let group = editable(built, rule)?.group;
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

/// Adds `name: code ;` after the last rule of the main file.
pub fn add_empty_rule(built: &Built<'_>, name: &str, code: &[u8]) -> Option<Edit> {
    let rule = [format!("\n{name}: ").as_bytes(), code, b" ;"].concat();
    let mut groups = built.ast.rules.iter().filter(|group| group.template.is_none());
    let last = groups.rfind(|group| is_in_main_file(built.source, group.span))?;
    Some(Edit::insert(last.span.end, rule))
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

/// `wanted`, with a number after it if a symbol or a `%rule` has that name.
pub fn fresh_name(built: &Built<'_>, wanted: &str) -> String {
    let is_taken = |name: &String| {
        let mut defined = built.ast.rules.iter().map(|group| built.source.bytes(group.name));
        built.grammar.find(name).is_some() || defined.any(|other| other == name.as_bytes())
    };
    let mut names = std::iter::once(wanted.to_owned()).chain((2..).map(|n| format!("{wanted}{n}")));
    names.find(|name| !is_taken(name)).expect("the names never run out")
}

pub fn spell(grammar: &Grammar, symbols: &[Symbol]) -> String {
    symbols.iter().map(|&symbol| grammar.name(symbol)).collect::<Vec<_>>().join(" ")
}
