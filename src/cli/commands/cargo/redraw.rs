//! Moves one of rustc's JSON messages from generated code to the grammar.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::grammars::{Grammar, Grammars, is_actions};
use super::render::{Style, number, render};
use crate::base::source::Span;
use crate::emit::rust::CHOSEN_SPAN;

/// What has become of a span.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Outcome {
    /// It is in another file of the user's, or in a library.
    Kept,
    /// It is on the same code in the grammar.
    Exact,
    /// It is on the part of the grammar that the code was generated from.
    Near,
    /// It is in generated code that comes from no one place.
    Lost,
}

struct Redrawer<'a> {
    grammars: &'a mut Grammars,
    manifest: PathBuf,
}

/// Returns false, and changes nothing, if the message is not about a grammar.
pub fn redraw(record: &mut Value, grammars: &mut Grammars, style: Style) -> bool {
    let manifest = record["manifest_path"].as_str().unwrap_or_default().into();
    let mut redrawer = Redrawer { grammars, manifest };
    let mut message = record["message"].clone();
    let outcomes = redrawer.move_spans(&mut message);
    let is_moved = |outcome: &Outcome| matches!(outcome, Outcome::Exact | Outcome::Near);
    let has_primary = list(&message["spans"]).iter().any(|span| span["is_primary"] == true);
    if !has_primary || !outcomes.iter().any(is_moved) {
        return false;
    }
    let mut children = list(&message["children"]).to_vec();
    children.retain_mut(|child| redrawer.move_child(child));
    message["children"] = children.into();
    message["rendered"] = render(&message, &|name| redrawer.locate(name), style).into();
    keep_generated_place(&mut message, &record["message"]);
    record["message"] = message;
    true
}

/// rust-analyzer drops a message unless it has a place in a Rust file. So the compiler's own place
/// stays as the last one, and a labelled copy of the grammar's becomes a link from there.
fn keep_generated_place(message: &mut Value, original: &Value) {
    let primary = |message: &Value| {
        list(&message["spans"]).iter().find(|span| span["is_primary"] == true).cloned()
    };
    let (Some(mut link), Some(generated)) = (primary(message), primary(original)) else { return };
    if link != generated {
        (link["is_primary"], link["label"]) = (false.into(), "in the grammar".into());
        message["spans"] = [list(&message["spans"]), &[link, generated]].concat().into();
    }
}

fn list(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

impl Redrawer<'_> {
    /// Cargo's paths start in the workspace, which is a folder around the package.
    fn locate(&self, name: &str) -> Option<PathBuf> {
        self.manifest.ancestors().skip(1).map(|folder| folder.join(name)).find(|it| it.is_file())
    }

    /// Returns false for advice that is about generated code.
    fn move_child(&mut self, child: &mut Value) -> bool {
        let suggested = |span: &Value| Some(span["suggested_replacement"].as_str()?.trim().into());
        let suggestions: Vec<String> = list(&child["spans"]).iter().filter_map(suggested).collect();
        let outcomes = self.move_spans(child);
        let is_loose = |outcome: &Outcome| matches!(outcome, Outcome::Near | Outcome::Lost);
        if suggestions.is_empty() || !outcomes.iter().any(is_loose) {
            return outcomes.is_empty() || !list(&child["spans"]).is_empty();
        }
        // An import helps wherever rustc would have put it.
        let message = child["message"].as_str().unwrap_or_default();
        child["message"] = format!("{message}, in `%{{ %}}`: {}", suggestions.join(" ")).into();
        child["spans"] = json!([]);
        suggestions.iter().all(|suggestion| suggestion.starts_with("use "))
    }

    fn move_spans(&mut self, message: &mut Value) -> Vec<Outcome> {
        let mut spans = list(&message["spans"]).to_vec();
        let mut outcomes = Vec::new();
        spans.retain_mut(|span| {
            let outcome = self.move_span(span);
            outcomes.push(outcome);
            if outcome != Outcome::Kept {
                translate(&mut span["label"]);
                translate(&mut span["suggested_replacement"]);
            }
            outcome != Outcome::Lost
        });
        message["spans"] = spans.into();
        translate(&mut message["message"]);
        outcomes
    }

    /// A span inside a macro goes to the macro's call, if that is in the grammar.
    fn move_span(&mut self, span: &mut Value) -> Outcome {
        let (mut inner, mut outcome) = (&*span, Outcome::Kept);
        while inner.is_object() {
            let file = inner["file_name"].as_str().and_then(|name| self.locate(name));
            if let Some((file, grammar)) =
                file.as_ref().and_then(|it| Some((it, self.grammars.of(it)?)))
            {
                let Some((place, found)) = place(&grammar, file, inner, span["is_primary"] == true)
                else {
                    return Outcome::Lost;
                };
                outcome = if std::ptr::eq(inner, span) { found } else { Outcome::Near };
                set_place(span, &grammar, place);
                break;
            }
            inner = &inner["expansion"]["span"];
        }
        outcome
    }
}

fn place(
    grammar: &Grammar,
    file: &Path,
    span: &Value,
    is_primary: bool,
) -> Option<(Span, Outcome)> {
    let places = &grammar.places;
    let range = number(&span["byte_start"])..number(&span["byte_end"]);
    if let Some(written) = places.written(&range).filter(|_| is_actions(file)) {
        return Some((written, Outcome::Exact));
    }
    let line = span["text"][0]["text"].as_str().unwrap_or_default();
    let word = |text: &str| -> String {
        text.chars().take_while(|&it| it.is_alphanumeric() || "_#".contains(it)).collect()
    };
    let marked = line.chars().skip(number(&span["column_start"]).saturating_sub(1));
    let marked = word(&marked.collect::<String>());
    let variant = || places.variant(&word(line.split_once("YyToken::")?.1));
    let in_type = || places.type_word(&marked);
    let cause = || places.cause(&range).filter(|_| is_actions(file));
    let near = if is_primary { variant().or_else(in_type).or_else(cause) } else { cause() };
    near.map(|near| (near, Outcome::Near))
}

fn set_place(span: &mut Value, Grammar { path, source, .. }: &Grammar, place: Span) {
    let column = |offset: u32| {
        source.lossy(Span { end: offset, ..source.line_span(offset) }).chars().count() + 1
    };
    let lines = source.lossy(source.line_span(place.start).to(source.line_span(place.end)));
    let (first, last) = (source.line_index(place.start), source.line_index(place.end));
    let text = lines.lines().zip(first..).map(|(text, index)| {
        let start = if index == first { column(place.start) } else { 1 };
        let end = if index == last { column(place.end) } else { text.chars().count() + 1 };
        json!({ "text": text, "highlight_start": start, "highlight_end": end })
    });
    span["text"] = text.collect();
    span["file_name"] = path.to_string_lossy().into();
    span["expansion"] = Value::Null;
    for (side, offset, line) in [("start", place.start, first), ("end", place.end, last)] {
        span[format!("byte_{side}")] = offset.into();
        span[format!("line_{side}")] = (line + 1).into();
        span[format!("column_{side}")] = column(offset).into();
    }
}

/// Spells the variables of an action as the grammar does.
fn translate(text: &mut Value) {
    let Some(written) = text.as_str() else { return };
    let is_name = |it: char| it.is_alphanumeric() || it == '_';
    let is_number = |text: &&str| text.parse::<u32>().is_ok();
    let (mut translated, mut rest) = (String::new(), written);
    while let Some(start) = rest.find(is_name) {
        let end = rest[start..].find(|it| !is_name(it)).map_or(rest.len(), |end| start + end);
        translated += &rest[..start];
        let word = &rest[start..end];
        rest = &rest[end..];
        if let Some(number) = word.strip_prefix("_at").filter(is_number) {
            translated += &format!("@{}", if number == "0" { "$" } else { number });
            rest = rest.strip_prefix(".clone()").unwrap_or(rest);
        } else if let Some(number) = word.strip_prefix('_').filter(is_number) {
            translated += &format!("${number}");
        } else {
            translated += if word == CHOSEN_SPAN { "Span" } else { word };
        }
    }
    *text = (translated + rest).into();
}
