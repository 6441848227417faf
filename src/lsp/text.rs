//! The text of a document, and its places as the protocol counts them: in UTF-16, and with any of
//! the three line endings.

use lsp_types::{Position, Range, TextDocumentContentChangeEvent, TextEdit};

use crate::base::source::Span;

pub struct Text {
    string: String,
    line_starts: Vec<usize>,
    /// For each character that is not ASCII: the offset after it, and by how much bytes outnumber
    /// UTF-16 units up to there.
    surplus: Vec<(usize, usize)>,
}

impl Text {
    pub fn new(string: String) -> Self {
        let (mut line_starts, mut surplus, mut total) = (vec![0], Vec::new(), 0);
        for (at, character) in string.char_indices() {
            if character == '\n' || character == '\r' && !string[at + 1..].starts_with('\n') {
                line_starts.push(at + 1);
            } else if !character.is_ascii() {
                total += character.len_utf8() - character.len_utf16();
                surplus.push((at + character.len_utf8(), total));
            }
        }
        Self { string, line_starts, surplus }
    }

    pub fn as_str(&self) -> &str {
        &self.string
    }

    pub fn changed(&self, change: TextDocumentContentChangeEvent) -> Self {
        let Some(range) = change.range else { return Self::new(change.text) };
        let replaced = self.span(range).range();
        let (before, after) = (&self.string[..replaced.start], &self.string[replaced.end..]);
        Self::new([before, &change.text, after].concat())
    }

    /// Whether `span` is in this text, and not in the library that follows it.
    pub fn has(&self, span: Span) -> bool {
        span.range().end <= self.string.len()
    }

    /// A line without its ending.
    fn line(&self, number: usize) -> Span {
        let start = self.line_starts.get(number).copied().unwrap_or(self.string.len());
        let end = self.line_starts.get(number + 1).copied().unwrap_or(self.string.len());
        Span::new(start, start + self.string[start..end].trim_end_matches(['\n', '\r']).len())
    }

    /// A position beyond its line means the end of that, and one inside a character its start.
    pub fn offset(&self, position: Position) -> u32 {
        let (line, mut units) = (self.line(position.line as usize), 0);
        let beyond = self.string[line.range()].char_indices().find(|(_, character)| {
            units += character.len_utf16();
            units > position.character as usize
        });
        beyond.map_or(line.end, |(at, _)| line.start + at as u32)
    }

    pub fn span(&self, range: Range) -> Span {
        let start = self.offset(range.start);
        Span { start, end: self.offset(range.end).max(start) }
    }

    pub fn position(&self, offset: u32) -> Position {
        let units = |offset: usize| {
            let wide = &self.surplus[..self.surplus.partition_point(|&(end, _)| end <= offset)];
            offset - wide.last().map_or(0, |&(_, surplus)| surplus)
        };
        let mut offset = (offset as usize).min(self.string.len());
        while !self.string.is_char_boundary(offset) {
            offset -= 1;
        }
        let number = self.line_starts.partition_point(|&start| start <= offset) - 1;
        let line = self.line(number).range();
        Position::new(number as u32, (units(offset.min(line.end)) - units(line.start)) as u32)
    }

    pub fn range(&self, span: Span) -> Range {
        Range::new(self.position(span.start), self.position(span.end.max(span.start)))
    }

    /// The parts of `span` on each of its lines, but for empty ones.
    pub fn line_ranges(&self, span: Span) -> impl Iterator<Item = Range> {
        let Range { start, end } = self.range(span);
        let parts = (start.line..=end.line).map(move |number| {
            let whole = self.range(self.line(number as usize));
            Range::new(whole.start.max(start), whole.end.min(end))
        });
        parts.filter(|part| part.start < part.end)
    }

    pub fn edit(&self, span: Span, new_text: impl Into<String>) -> TextEdit {
        TextEdit::new(self.range(span), new_text.into())
    }
}
