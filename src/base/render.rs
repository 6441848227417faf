//! Diagnostics as text: the line that editors look for, then an excerpt of the source.

use std::fmt::Write;
use std::ops::Range;

use codespan_reporting::diagnostic as codespan;
use codespan_reporting::files::{Error, Files};
use codespan_reporting::term;
use unicode_width::UnicodeWidthChar;

use super::diagnostic::{Diagnostic, Diagnostics, Severity};
use super::source::{Source, Span};
use super::words::counted;

/// Bytes of a long line that are shown on each side of the place.
const CONTEXT_BYTES: usize = 100;
const LONGEST_MESSAGE: usize = 600;

/// How the first line of a message names its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PlaceStyle {
    /// `File "g.mly", line 3, characters 4-9:`
    Ocaml,
    /// `g.y:3.5-9:`
    Gnu,
}

pub struct Renderer<'a> {
    pub source: &'a Source,
    pub style: PlaceStyle,
    pub colour: bool,
}

impl Renderer<'_> {
    /// All diagnostics in source order, but only the first of a flood.
    pub fn all(&self, diagnostics: &Diagnostics) -> String {
        let mut text = String::new();
        for severity in [Severity::Warning, Severity::Error] {
            let mut list: Vec<_> =
                diagnostics.list().iter().filter(|d| d.severity == severity).collect();
            list.sort_by_key(|diagnostic| diagnostic.span.map_or(u32::MAX, |span| span.start));
            // Those about the whole grammar, such as its count of conflicts, are never crowded out.
            let (placed, general) = list.split_at(list.partition_point(|d| d.span.is_some()));
            let shown = [placed, general].map(|part| &part[..part.len().min(Diagnostics::SHOWN)]);
            let shown = shown.concat();
            for diagnostic in &shown {
                text += &self.one(diagnostic);
            }
            if list.len() > shown.len() {
                let rest = counted(list.len() - shown.len(), &format!("more {}", severity.name()));
                _ = writeln!(text, "{} {rest} not shown", self.place(None));
            }
        }
        text
    }

    pub fn one(&self, diagnostic: &Diagnostic) -> String {
        let (severity, colour) = match diagnostic.severity {
            Severity::Warning => (diagnostic.severity.name(), "1;35"),
            Severity::Error => (diagnostic.severity.name(), "1;31"),
        };
        let mut text = self.entry(diagnostic.span, severity, colour, &diagnostic.message);
        for (span, message) in &diagnostic.related {
            text += &self.entry(Some(*span), "note", "1;36", message);
        }
        for note in &diagnostic.notes {
            _ = writeln!(text, "  = {}", printable(note));
        }
        text
    }

    fn entry(&self, span: Option<Span>, kind: &str, colour: &str, message: &str) -> String {
        let place = self.paint("1", &self.place(span));
        let kind = self.paint(colour, &format!("{kind}:"));
        let excerpt = span.map(|span| self.excerpt(span)).unwrap_or_default();
        format!("{place} {kind} {}\n{excerpt}", printable(message))
    }

    pub fn paint(&self, code: &str, text: &str) -> String {
        if self.colour { format!("\x1b[{code}m{text}\x1b[0m") } else { text.to_owned() }
    }

    /// The start of a message, up to and including the colon.
    pub fn place(&self, span: Option<Span>) -> String {
        let Some(span) = span else {
            let file = printable(self.source.name());
            return match self.style {
                PlaceStyle::Ocaml => format!("File \"{file}\":"),
                PlaceStyle::Gnu => format!("{file}:"),
            };
        };
        let position = self.source.position(span.start);
        let (file, line) = (printable(position.file), position.line);
        let (line_span, span) = self.first_line(span);
        match self.style {
            PlaceStyle::Ocaml => {
                let (first, last) = (span.start - line_span.start, span.end - line_span.start);
                format!("File \"{file}\", line {line}, characters {first}-{last}:")
            }
            PlaceStyle::Gnu => {
                let width = |end: u32| screen_width(&self.source.lossy(Span { end, ..line_span }));
                let (first, last) = (width(span.start) + 1, width(span.end));
                if last > first {
                    format!("{file}:{line}.{first}-{last}:")
                } else {
                    format!("{file}:{line}.{first}:")
                }
            }
        }
    }

    /// The line on which `span` starts, and the part of `span` on that line.
    fn first_line(&self, span: Span) -> (Span, Span) {
        let line = self.source.line_span(span.start);
        (line, Span { start: span.start.min(line.end), end: span.end.min(line.end) })
    }

    /// The numbered source line with carets under the span.
    pub fn excerpt(&self, span: Span) -> String {
        let (line, span) = self.first_line(span);
        let (line, span) = (line.range(), span.range());
        let start = span.start.saturating_sub(CONTEXT_BYTES).max(line.start);
        let marked_end = span.end.min(span.start + CONTEXT_BYTES);
        let end = (marked_end + CONTEXT_BYTES).min(line.end);
        let piece = |range: Range<usize>| printable(&self.source.lossy(range.into()));

        let mut text = String::from(if start > line.start { "..." } else { "" });
        text += &piece(start..span.start);
        let marked_start = text.len();
        text += &piece(span.start..marked_end);
        let marked = marked_start..text.len();
        text += &piece(marked_end..end);
        text += if end < line.end { "..." } else { "" };

        let file = OneLine { text, number: self.source.position(span.start as u32).line };
        let label = codespan::Label::primary((), marked);
        let config =
            term::Config { chars: term::Chars::ascii(), tab_width: 8, ..Default::default() };
        let drawn = term::emit_into_string(
            &config,
            &file,
            &codespan::Diagnostic::error().with_label(label),
        );
        // The first three lines are codespan's own heading, which `entry` replaces.
        let drawn = drawn.unwrap_or_default();
        drawn.lines().skip(3).take(2).map(|line| format!("  {}\n", line.trim_end())).collect()
    }
}

/// Columns as GNU tools count them: those of a terminal, with tab stops every eight.
fn screen_width(text: &str) -> usize {
    text.chars().fold(0, |width, c| match c {
        '\t' => width / 8 * 8 + 8,
        _ => width + c.width().unwrap_or(1),
    })
}

/// Keeps a grammar's bytes from steering the terminal or filling it.
pub fn printable(text: &str) -> String {
    let visible = |c: char| if c.is_control() && c != '\t' && c != '\n' { '?' } else { c };
    let mut characters = text.chars().map(visible);
    let mut shown: String = characters.by_ref().take(LONGEST_MESSAGE).collect();
    if characters.next().is_some() {
        shown += "...";
    }
    shown
}

/// A file of one line, for codespan.
struct OneLine {
    text: String,
    number: usize,
}

impl<'a> Files<'a> for OneLine {
    type FileId = ();
    type Name = &'a str;
    type Source = &'a str;

    fn name(&'a self, (): ()) -> Result<&'a str, Error> {
        Ok("")
    }

    fn source(&'a self, (): ()) -> Result<&'a str, Error> {
        Ok(&self.text)
    }

    fn line_index(&'a self, (): (), _byte: usize) -> Result<usize, Error> {
        Ok(0)
    }

    fn line_number(&'a self, (): (), _line: usize) -> Result<usize, Error> {
        // A preprocessor's `# 0 "file"` makes a line 0, on which codespan panics.
        Ok(self.number.max(1))
    }

    fn line_range(&'a self, (): (), _line: usize) -> Result<Range<usize>, Error> {
        Ok(0..self.text.len())
    }
}
