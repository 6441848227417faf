//! Finds the C type behind a tag, and that of `YYSTYPE`.

use rustc_hash::FxHashMap;

use crate::analysis::Built;
use crate::base::source::Span;
use crate::grammar::Action;
use crate::options::defines::ValueForm;
use crate::port::code::{self, Kind, Word, outermost};
use crate::port::definitions::macro_definition;
use crate::port::types::{Type, Types};
use crate::profile::Language;
use crate::syntax::ast::ReferenceKind;

/// The words of each member's type, and the place of its name.
pub type Members<'a> = FxHashMap<&'a str, (Vec<&'a str>, Span)>;

/// The members of `%union`, or of the union or struct that `api.value.type` spells out.
pub fn union_members<'a>(old: &Built<'a>) -> Members<'a> {
    let mut members = Members::default();
    for union in &old.grammar.declarations.unions {
        read_members(&code::words(old.source, union.members, Language::C, &[]), &mut members);
    }
    for span in value_type_definitions(old) {
        if let [_, rest @ ..] = &code::words(old.source, span, Language::C, &[])[..] {
            let open = rest.iter().position(|word| word.text == "{");
            read_members(&rest[open.map_or(rest.len(), |open| open + 1)..], &mut members);
        }
    }
    members
}

fn read_members<'a>(words: &[Word<'a>], members: &mut Members<'a>) {
    let words = outermost(words);
    for declaration in words.split(|word| word.text == ";") {
        let mut base: Option<Vec<&str>> = None;
        for declarator in declaration.split(|word| word.text == ",") {
            let bracket = declarator.iter().position(|word| ["[", ":"].contains(&word.text));
            let before = &declarator[..bracket.unwrap_or(declarator.len())];
            let Some(place) = before.iter().rposition(Word::is_name) else { continue };
            let own = declarator.iter().enumerate().filter(|&(index, _)| index != place);
            let own = own.map(|(_, word)| word.text);
            let whole: Vec<&str> = base.iter().flatten().copied().chain(own).collect();
            base.get_or_insert_with(|| {
                before[..place]
                    .iter()
                    .map(|word| word.text)
                    .take_while(|&text| text != "*")
                    .collect()
            });
            let name = declarator[place];
            // Branches of `#if` may disagree.
            let (known, _) = members.entry(name.text).or_insert((whole.clone(), name.span));
            if *known != whole {
                known.clear();
            }
        }
    }
}

pub fn tag_type(old: &Built<'_>, members: &Members<'_>, tag: Span, types: &mut Types) -> Type {
    let value_type = old.options.defines.get("api.value.type");
    if value_type.is_some_and(|define| define.form != ValueForm::Code && define.value == "union") {
        return types.written(old, tag);
    }
    let name = old.source.lossy(tag);
    let name = name.trim();
    match members.get(name) {
        Some((words, span)) if !words.is_empty() && !words.contains(&"{") => {
            let text = words.join(" ");
            Type::read(&text, Language::C)
                .unwrap_or_else(|| types.placeholder(format!("`{text}`"), &text, *span))
        }
        found => {
            let span = found.map_or(tag, |&(_, span)| span);
            types.placeholder(format!("the member `{name}` of YYSTYPE"), name, span)
        }
    }
}

/// The type of a value that has no tag.
pub fn untagged_type(old: &Built<'_>, place: Span, types: &mut Types) -> Type {
    let definitions = value_type_definitions(old);
    let text = |span: Span| old.source.bytes(span).trim_ascii();
    let has_members = !types.tags.is_empty() || !old.grammar.declarations.unions.is_empty();
    match definitions[..] {
        [first, ..]
            if !has_members && definitions.iter().all(|&each| text(each) == text(first)) =>
        {
            types.written(old, first)
        }
        [] if !has_members && !selects_members(old) => {
            types.assumes_int = true;
            Type::I32
        }
        _ => types.placeholder("`YYSTYPE`".to_owned(), "value", place),
    }
}

/// Whether an action has `$1.x` or `$1->x`, which no `int` allows.
fn selects_members(old: &Built<'_>) -> bool {
    let actions = old.grammar.rules.iter().flat_map(|rule| &rule.action);
    actions.flat_map(Action::references).any(|reference| {
        let after = &old.source.text()[reference.span.range().end..];
        reference.kind == ReferenceKind::Value
            && (after.starts_with(b"->") || after.starts_with(b"."))
    })
}

/// The type in each `%define api.value.type`, `#define YYSTYPE` and `typedef ... YYSTYPE`.
fn value_type_definitions(old: &Built<'_>) -> Vec<Span> {
    let mut found = Vec::new();
    for directive in old.ast.directives() {
        let Some(block) = directive.codes().next() else { continue };
        match directive.name {
            "define" if old.source.bytes(directive.arguments[0].span()) == b"api.value.type" => {
                found.push(block.body);
            }
            "prologue" | "code" => {
                let words = code::words(old.source, block.body, Language::C, &[]);
                for line in words.iter().filter(|word| matches!(word.kind, Kind::Directive)) {
                    if let [name, first, rest @ ..] = &macro_definition(old, line)[..]
                        && name.text == "YYSTYPE"
                    {
                        found.push(first.span.to(rest.last().unwrap_or(first).span));
                    }
                }
                for statement in outermost(&words).split(|word| word.text == ";") {
                    let start = statement.iter().position(|word| word.text == "typedef");
                    if let [_, first, .., name] = &statement[start.unwrap_or(statement.len())..]
                        && name.text == "YYSTYPE"
                    {
                        found.push(Span { start: first.span.start, end: name.span.start });
                    }
                }
            }
            _ => {}
        }
    }
    found
}
