//! Reads a `.messages` file. Blank lines part its blocks, which are in turn sentences and a message.

use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{Symbol, TermId};
use crate::base::source::{Source, Span};
use crate::grammar::Grammar;

/// The message of a sentence that has none yet.
pub const PLACEHOLDER: &str = "<YOUR SYNTAX ERROR MESSAGE HERE>\n";

#[derive(Clone)]
pub struct Sentence {
    /// An index into [`Grammar::entries`].
    pub entry: usize,
    /// The last is the wrong one.
    pub tokens: Vec<TermId>,
}

pub enum Line {
    /// `None` if it names what the grammar lacks.
    Sentence(Option<Sentence>),
    /// A comment that starts with `##`. Updating writes these anew.
    Generated,
    Message,
    /// A blank line, or a comment of the user's.
    Other,
}

pub struct Entry {
    /// Each without its line ending. The blank lines and comments before the first sentence count too.
    pub lines: Vec<(Span, Line)>,
    /// With a line feed after each line. Empty for the comments at the end of a file.
    pub message: Vec<u8>,
}

impl Sentence {
    pub fn text(&self, grammar: &Grammar) -> String {
        let start = &grammar.nonterminals[grammar.entries[self.entry].symbol].name;
        let tokens = self.tokens.iter().map(|&token| format!(" {}", grammar.terminals[token].name));
        format!("{start}:{}", tokens.collect::<String>())
    }
}

pub fn read(source: &Source, grammar: &Grammar, out: &mut Diagnostics) -> Vec<Entry> {
    let text = source.text();
    let mut start = if text.starts_with("\u{feff}".as_bytes()) { 3 } else { 0 };
    let (mut entries, mut entry) = (Vec::new(), Entry { lines: Vec::new(), message: Vec::new() });
    let (mut last_sentence, mut awaits_message) = (None, false);
    while start < text.len() {
        let span = Span { start: start as u32, ..source.line_span(start as u32) };
        let length = text[start..].iter().position(|&byte| byte == b'\n');
        start = length.map_or(text.len(), |length| start + length + 1);
        let trimmed = source.bytes(span).trim_ascii();
        if trimmed.is_empty() && !entry.message.is_empty() {
            entries.push(std::mem::replace(
                &mut entry,
                Entry { lines: Vec::new(), message: Vec::new() },
            ));
            last_sentence = None;
        }
        let line = if trimmed.is_empty() {
            awaits_message = last_sentence.is_some();
            Line::Other
        } else if trimmed[0] == b'#' && entry.message.is_empty() {
            if trimmed.starts_with(b"##") { Line::Generated } else { Line::Other }
        } else if awaits_message {
            entry.message.extend(source.bytes(span));
            entry.message.extend(length.map(|_| b'\n'));
            Line::Message
        } else {
            last_sentence = Some(span);
            Line::Sentence(sentence(source, span, grammar, out))
        };
        entry.lines.push((span, line));
    }
    if let Some(span) = last_sentence.filter(|_| entry.message.is_empty()) {
        out.error(span, "no message follows this sentence")
            .note("a blank line must come between the sentences and their message");
    }
    entries.push(entry);
    entries
}

/// `start: TOKEN ...`, where a grammar with one start symbol needs no `start:`.
fn sentence(
    source: &Source,
    line: Span,
    grammar: &Grammar,
    out: &mut Diagnostics,
) -> Option<Sentence> {
    let text = source.bytes(line);
    let text = text.split(|&byte| byte == b'#').next().unwrap_or_default();
    let colon = text.iter().position(|&byte| byte == b':');
    let starts = || grammar.entries.iter().map(|entry| &*grammar.nonterminals[entry.symbol].name);
    let entry = match colon {
        None if grammar.entries.len() == 1 => 0,
        None => {
            out.error(line, "the grammar has several start symbols, so a sentence must name one")
                .note("write it as `start: TOKEN ...`");
            return None;
        }
        Some(colon) => {
            let name = String::from_utf8_lossy(text[..colon].trim_ascii());
            let found = starts().position(|start| start == name);
            if found.is_none() {
                let span = Span { end: line.start + colon as u32, ..line };
                out.error(span, format!("`{name}` is not a start symbol")).suggest(&name, starts());
            }
            found?
        }
    };
    let mut offset = colon.map_or(0, |colon| colon + 1);
    let mut tokens = Vec::new();
    for word in text[offset..].split(u8::is_ascii_whitespace) {
        let start = line.start as usize + offset;
        offset += word.len() + 1;
        let name = String::from_utf8_lossy(word);
        match grammar.find(&name) {
            _ if word.is_empty() => {}
            Some(Symbol::Term(token)) if grammar.terminals[token].declared => tokens.push(token),
            _ => {
                let known = grammar.terminals.iter().map(|token| &*token.name);
                out.error(Span::new(start, start + word.len()), format!("`{name}` is not a token"))
                    .suggest(&name, known);
                return None;
            }
        }
    }
    Some(Sentence { entry, tokens })
}
