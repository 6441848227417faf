//! What could be typed at the cursor: a symbol, a directive, a variable or a value of the rule.

use indexmap::IndexMap;
use lsp_types::{CompletionItem, CompletionItemKind as Kind, CompletionTextEdit};

use super::index::{Action, Entity, Role, touches};
use super::view::View;
use crate::base::source::Span;
use crate::emit;
use crate::options::defines;
use crate::profile::Language;
use crate::syntax::directives;

const MENHIRS_DIRECTIVES: [&str; 5] =
    ["inline", "public", "on_error_reduce", "parameter", "attribute"];
const MENHIRS_KEYWORDS: [&str; 6] =
    ["$startpos", "$endpos", "$symbolstartpos", "$loc", "$sloc", "$syntaxerror"];

/// The text to insert, its kind, and a few words about it.
type Offer = (String, Kind, Option<String>);

pub fn complete(view: &View, offset: u32) -> Vec<CompletionItem> {
    let before = &view.text.as_str()[..view.word_around(offset).start as usize];
    let sign = before.bytes().next_back().unwrap_or_default();
    // Whether the offers include the sign before the word.
    let (offers, has_sign) = match view.index.action_at(offset) {
        Some(action) if b"$@".contains(&sign) => (references(view, action, sign as char), true),
        Some(action) if view.is_menhirs() => (variables(view, action), false),
        _ if view.is_foreign(offset) => (Vec::new(), false),
        _ if sign == b'%' => (keywords(view), true),
        _ if before.trim_end().ends_with("%define") => {
            let names = emit::variables().into_iter().chain(defines::SHARED);
            (names.map(|name| (name.to_owned(), Kind::PROPERTY, None)).collect(), false)
        }
        _ if sign == b'"' => (symbols(view, offset), true),
        _ => (symbols(view, offset), false),
    };
    let typed = Span::new(before.len() - usize::from(has_sign), offset as usize);
    let mut distinct = IndexMap::new();
    for (label, kind, detail) in
        offers.into_iter().filter(|it| !has_sign || it.0.starts_with(sign as char))
    {
        distinct.entry(label).or_insert((kind, detail));
    }
    let item = |(label, (kind, detail)): (String, _)| CompletionItem {
        text_edit: Some(CompletionTextEdit::Edit(view.text.edit(typed, &label))),
        label,
        kind: Some(kind),
        detail,
        ..CompletionItem::default()
    };
    distinct.into_iter().map(item).collect()
}

fn references(view: &View, action: &Action, sign: char) -> Vec<Offer> {
    let is_ocaml = view.analysis.options.language == Language::Ocaml;
    let mut offers = Vec::new();
    for (position, value) in action.values.iter().enumerate().skip(is_ocaml.into()) {
        let number = if position == 0 { "$".to_owned() } else { position.to_string() };
        let name = value.name.as_ref().filter(|_| !is_ocaml).map(|&(name, _)| view.written(name));
        let is_called = |name: &str| {
            let all = action.values.iter().flat_map(|other| &other.name);
            all.filter(|other| view.written(other.0) == name).count() == 1
        };
        let name =
            name.filter(|name| is_called(name)).map(|name| match name.contains(['.', '-']) {
                true => format!("[{name}]"),
                false => name.to_owned(),
            });
        let detail = view.written(value.span).lines().next().map(str::to_owned);
        let spellings = [number].into_iter().chain(name).filter(|_| sign == '$' || !is_ocaml);
        offers.extend(spellings.map(|it| (format!("{sign}{it}"), Kind::VARIABLE, detail.clone())));
    }
    let keywords = MENHIRS_KEYWORDS.iter().filter(|_| view.is_menhirs());
    offers.extend(keywords.map(|&keyword| (keyword.to_owned(), Kind::KEYWORD, None)));
    offers
}

fn variables(view: &View, action: &Action) -> Vec<Offer> {
    let named = action.values.iter().filter_map(|value| Some((value.name.as_ref()?.0, value.span)));
    let text = |span| view.written(span).to_owned();
    named.map(|(name, symbol)| (text(name), Kind::VARIABLE, Some(text(symbol)))).collect()
}

fn keywords(view: &View) -> Vec<Offer> {
    let known = directives::known(view.analysis.options.profile.extended_directives);
    let own = MENHIRS_DIRECTIVES.into_iter().filter(|_| view.is_menhirs());
    let names = known.map(|(name, _)| name).chain(own);
    let names = names.filter(|name| name.starts_with(char::is_alphabetic));
    names.map(|name| (format!("%{name}"), Kind::KEYWORD, None)).collect()
}

fn symbols(view: &View, offset: u32) -> Vec<Offer> {
    let mut offers = Vec::new();
    let groups = view.analysis.ast.rules.iter().filter(|group| group.span.start <= offset);
    let around =
        groups.filter(|group| !group.parameters().is_empty() && touches(group.span, offset));
    for &parameter in around.flat_map(|group| group.parameters()) {
        offers.push((view.written(parameter).to_owned(), Kind::TYPE_PARAMETER, None));
    }
    for found in view.index.occurrences.iter().filter(|it| !touches(it.span, offset)) {
        let written = view.written(found.span);
        let (kind, detail) = match (&found.entity, found.role) {
            (Entity::Symbol(name), _) if !view.is_name(found) && name != written => {
                (Kind::ENUM_MEMBER, name.as_str())
            }
            (Entity::Symbol(_), Role::Token | Role::Precedence) => (Kind::ENUM_MEMBER, "token"),
            (Entity::Symbol(_), Role::Definition) => (Kind::FUNCTION, "nonterminal"),
            (Entity::Template(_), Role::Definition) => (Kind::FUNCTION, "rule with parameters"),
            _ => continue,
        };
        offers.push((written.to_owned(), kind, Some(detail.to_owned())));
    }
    offers.push(("error".to_owned(), Kind::KEYWORD, None));
    let library = view.library().into_iter();
    offers.extend(
        library.map(|(name, _)| (name, Kind::FUNCTION, Some("rule of the library".to_owned()))),
    );
    offers
}
