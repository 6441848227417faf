//! Renames a symbol, a parameter or a label. The renamed grammar is read again, and must relate its
//! names as the old one does.

use std::sync::Arc;

use lsp_types::TextEdit;
use rustc_hash::FxHashMap;

use super::index::{Entity, Occurrence, Role};
use super::text::Text;
use super::view::View;
use crate::base::diagnostic::Severity;
use crate::base::edit::{Edit, apply};
use crate::base::source::Span;
use crate::profile::Language;

const BUILT_IN: [&str; 4] = ["error", "YYEOF", "YYerror", "YYUNDEF"];

/// The name under the cursor, or why it cannot be renamed.
pub fn target(view: &View, offset: u32) -> Result<&Occurrence, String> {
    if view.analysis.grammar.is_none() {
        return Err("mend the grammar's errors first: they may hide some uses of the name".into());
    }
    let found = view.index.at(offset).filter(|it| view.is_name(it));
    let found = found.ok_or("there is no name of the grammar here")?;
    let name = view.written(found.span);
    let mut all = view.index.of(&found.entity);
    if matches!(found.entity, Entity::Symbol(_)) && BUILT_IN.contains(&name) {
        Err(format!("`{name}` is built in"))
    } else if matches!(found.entity, Entity::Template(_))
        && all.clone().all(|it| it.role != Role::Definition)
    {
        Err(format!("`{name}` is not defined in this file"))
    } else if let Some(punned) = all.find(|it| it.role == Role::Punned) {
        let line = view.text.position(punned.span.start).line + 1;
        Err(format!("on line {line}, `{name}` also names a field or an argument"))
    } else {
        Ok(found)
    }
}

pub fn rename(view: &View, offset: u32, new: &str) -> Result<Vec<TextEdit>, String> {
    let entity = &target(view, offset)?.entity;
    let bracketed = format!("[{new}]");
    let occurrences = view.index.of(entity).filter(|it| view.is_name(it));
    let edits: Vec<(Span, &str)> = occurrences
        .map(|it| {
            let needs_brackets = it.role == Role::Reference && new.contains(['.', '-']);
            (it.span, if needs_brackets { &bracketed } else { new })
        })
        .collect();

    let source = &view.analysis.source;
    let applied: Vec<Edit> = edits.iter().map(|&(span, text)| Edit::replace(span, text)).collect();
    let text = apply(source, Span::new(0, view.text.as_str().len()), &applied);
    let text = Text::new(String::from_utf8_lossy(&text).into_owned());
    let renamed = View::new(source.name(), Arc::new(text), &view.analysis.request);

    let is_name = new.starts_with(|it: char| it.is_ascii_alphabetic() || it == '_')
        && new.chars().all(|it| it.is_ascii_alphanumeric() || "_.-".contains(it));
    let changes_case = view.analysis.options.language == Language::Ocaml
        && edits.first().is_some_and(|&(old, _)| is_capital(view.written(old)) != is_capital(new));
    if !is_name || BUILT_IN.contains(&new) || renamed.analysis.grammar.is_none() {
        Err(format!("`{new}` cannot be a name here"))
    } else if changes_case && !matches!(entity, Entity::Parameter(_)) && is_in_ocaml(view, entity) {
        Err("in OCaml, the first letter of this name must keep its case".to_owned())
    } else if relations(&renamed) != relations(view) || errors(&renamed) > errors(view) {
        Err(format!("`{new}` already means something else"))
    } else {
        Ok(edits.into_iter().map(|(span, text)| view.text.edit(span, text)).collect())
    }
}

fn is_capital(name: &str) -> bool {
    name.starts_with(|it: char| it.is_ascii_uppercase())
}

/// Whether the name becomes a constructor or a variable.
fn is_in_ocaml(view: &View, entity: &Entity) -> bool {
    let starts =
        view.analysis.grammar.iter().flat_map(|it| it.starts().map(|(start, _)| it.name(start)));
    matches!(entity, Entity::Label(..))
        || view.index.of(entity).any(|it| matches!(it.role, Role::Token | Role::InCode))
        || starts.into_iter().any(|start| *entity == Entity::Symbol(start.to_owned()))
}

/// For each name, the number of the first one that means the same.
fn relations(view: &View) -> Vec<usize> {
    let mut first = FxHashMap::default();
    let numbered = view.index.occurrences.iter().enumerate();
    numbered.map(|(number, it)| *first.entry(&it.entity).or_insert(number)).collect()
}

fn errors(view: &View) -> usize {
    view.analysis.diagnostics.list().iter().filter(|it| it.severity == Severity::Error).count()
}
