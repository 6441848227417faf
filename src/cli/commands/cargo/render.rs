//! Draws one of rustc's JSON messages as text.

use std::path::PathBuf;

use codespan_reporting::diagnostic::{Diagnostic, Label, LabelStyle, Severity};
use codespan_reporting::files::SimpleFiles;
use codespan_reporting::term::{self, termcolor::Buffer};
use rustc_hash::FxHashMap;
use serde_json::Value;

use crate::base::source::Source;

#[derive(Clone, Copy)]
pub struct Style {
    pub is_short: bool,
    pub colour: bool,
}

type Locate<'a> = &'a dyn Fn(&str) -> Option<PathBuf>;

struct Files<'a> {
    locate: Locate<'a>,
    texts: SimpleFiles<String, String>,
    numbers: FxHashMap<String, Option<usize>>,
}

pub fn number(value: &Value) -> usize {
    value.as_u64().unwrap_or_default() as usize
}

pub fn render(message: &Value, locate: Locate<'_>, style: Style) -> String {
    let mut files = Files { locate, texts: SimpleFiles::new(), numbers: FxHashMap::default() };
    let mut parts = vec![files.diagnostic(message)];
    for child in message["children"].as_array().into_iter().flatten().filter(|_| !style.is_short) {
        match files.diagnostic(child) {
            drawn if !drawn.labels.is_empty() => parts.push(drawn),
            drawn => {
                let level = child["level"].as_str().unwrap_or_default();
                parts[0].notes.push(format!("{level}: {}", drawn.message));
            }
        }
    }
    let display_style =
        if style.is_short { term::DisplayStyle::Short } else { term::DisplayStyle::Rich };
    let config = term::Config { display_style, chars: term::Chars::ascii(), ..Default::default() };
    let mut text = String::new();
    for part in &parts {
        let mut drawn = if style.colour { Buffer::ansi() } else { Buffer::no_color() };
        _ = term::emit_to_write_style(&mut drawn, &config, &files.texts, part);
        text += String::from_utf8_lossy(drawn.as_slice()).trim_end();
        text.push('\n');
    }
    text + if style.is_short { "" } else { "\n" }
}

impl Files<'_> {
    fn diagnostic(&mut self, message: &Value) -> Diagnostic<usize> {
        let severity = match message["level"].as_str() {
            Some("warning") => Severity::Warning,
            Some("note") => Severity::Note,
            Some("help") => Severity::Help,
            _ => Severity::Error,
        };
        let mut drawn = Diagnostic::new(severity);
        drawn.message = message["message"].as_str().unwrap_or_default().to_owned();
        drawn.code = message["code"]["code"].as_str().map(str::to_owned);
        drawn.code.take_if(|code| !code.starts_with('E'));
        for span in message["spans"].as_array().into_iter().flatten() {
            let Some(file) = self.open(span["file_name"].as_str().unwrap_or_default()) else {
                continue;
            };
            let style = if span["is_primary"] == true {
                LabelStyle::Primary
            } else {
                LabelStyle::Secondary
            };
            let range = number(&span["byte_start"])..number(&span["byte_end"]);
            let text = match span["suggested_replacement"].as_str().map(str::trim) {
                Some("") => "remove this".to_owned(),
                Some(text) if range.is_empty() => format!("insert `{text}`"),
                Some(text) => format!("write `{text}`"),
                None => span["label"].as_str().unwrap_or_default().to_owned(),
            };
            drawn.labels.push(Label::new(style, file, range).with_message(text));
        }
        drawn
    }

    fn open(&mut self, name: &str) -> Option<usize> {
        *self.numbers.entry(name.to_owned()).or_insert_with(|| {
            let path = (self.locate)(name)?;
            let source = Source::open(&path).ok()?;
            // Offsets must stay, whatever is not UTF-8.
            let chunks = source.text().utf8_chunks();
            let text = chunks.map(|it| it.valid().to_owned() + &"?".repeat(it.invalid().len()));
            let here = std::env::current_dir().unwrap_or_default();
            let shown = path.strip_prefix(here).unwrap_or(&path).display().to_string();
            Some(self.texts.add(shown, text.collect()))
        })
    }
}
