//! A grammar's files as bytes, and places in them.

use std::borrow::Cow;
use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;

/// The largest grammar file that is read. It keeps every offset and index within 32 bits.
pub const MAX_FILE_BYTES: usize = 64 << 20;

/// A range of bytes. All the files of a grammar share one range of offsets.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    /// From the start of this span to the end of `last`.
    pub fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end }
    }

    pub fn range(self) -> Range<usize> {
        self.start as usize..self.end as usize
    }
}

impl From<Range<usize>> for Span {
    fn from(range: Range<usize>) -> Self {
        Self::new(range.start, range.end)
    }
}

/// A preprocessor's `# 12 "file"` line: it renumbers the lines that follow it.
#[derive(Clone, Debug)]
pub struct LineMark {
    pub offset: u32,
    pub line: usize,
    pub file: Option<String>,
}

/// A place as users see it, line marks applied.
#[derive(Clone, Copy, Debug)]
pub struct Position<'a> {
    pub file: &'a str,
    /// Counted from 1.
    pub line: usize,
    /// Bytes from the start of the line.
    pub column: usize,
}

/// The text of a grammar. It need not be UTF-8: old grammars are often Latin-1.
#[derive(Clone, Debug, Default)]
pub struct Source {
    /// The first is the one that the user named. The library, if it is needed, is the last.
    files: Vec<File>,
    /// All files, with a line feed between two.
    text: Vec<u8>,
    line_starts: Vec<u32>,
    line_marks: Vec<LineMark>,
    library_start: Option<u32>,
}

#[derive(Clone, Debug)]
struct File {
    name: String,
    span: Span,
}

impl Source {
    pub fn new(name: impl Into<String>, text: impl Into<Vec<u8>>) -> Self {
        let mut source = Self { text: text.into(), ..Self::default() };
        source.end_file(name.into(), 0);
        source
    }

    /// Adds a file that holds more of the grammar, and returns its place.
    pub fn add_file(&mut self, name: impl Into<String>, text: &[u8]) -> Span {
        self.text.push(b'\n');
        let start = self.text.len();
        self.text.extend(text);
        self.end_file(name.into(), start)
    }

    pub fn add_library(&mut self, text: &str) -> Span {
        let file = self.add_file("<yakka's library>", text.as_bytes());
        self.library_start = Some(file.start);
        file
    }

    /// Makes a file of the text from `start` on.
    fn end_file(&mut self, name: String, start: usize) -> Span {
        self.line_starts.push(start as u32);
        for (offset, &byte) in (start as u32..).zip(&self.text[start..]) {
            if byte == b'\n' {
                self.line_starts.push(offset + 1);
            }
        }
        let span = Span::new(start, self.text.len());
        self.files.push(File { name, span });
        span
    }

    pub fn open(path: &Path) -> io::Result<Self> {
        Self::read(path.to_string_lossy(), std::fs::File::open(path)?)
    }

    pub fn read(name: impl Into<String>, reader: impl Read) -> io::Result<Self> {
        let mut text = Vec::new();
        reader.take(MAX_FILE_BYTES as u64 + 1).read_to_end(&mut text)?;
        if text.len() > MAX_FILE_BYTES {
            let limit = MAX_FILE_BYTES >> 20;
            return Err(io::Error::other(format!("it is larger than the limit of {limit} MiB")));
        }
        Ok(Self::new(name, text))
    }

    /// The path of the first file, as the user typed it.
    pub fn name(&self) -> &str {
        &self.files[0].name
    }

    /// The names and places of the user's files.
    pub fn files(&self) -> impl Iterator<Item = (&str, Span)> {
        let own = self.files.iter().filter(|file| !self.is_library(file.span));
        own.map(|file| (&*file.name, file.span))
    }

    /// The number of the file that holds `offset`.
    pub fn file_index(&self, offset: u32) -> usize {
        self.files.partition_point(|file| file.span.start <= offset) - 1
    }

    pub fn is_library(&self, span: Span) -> bool {
        self.library_start.is_some_and(|start| start <= span.start)
    }

    /// All files, the library too. Spans index into it.
    pub fn text(&self) -> &[u8] {
        &self.text
    }

    /// For a lexer that must stop at the end of `span`.
    pub fn text_up_to(&self, span: Span) -> &[u8] {
        &self.text[..span.range().end]
    }

    pub fn bytes(&self, span: Span) -> &[u8] {
        &self.text[span.range()]
    }

    /// The text of a span, for names and messages. Generated code takes [`Self::bytes`].
    pub fn lossy(&self, span: Span) -> Cow<'_, str> {
        String::from_utf8_lossy(self.bytes(span))
    }

    /// `marks` are in source order.
    pub fn set_line_marks(&mut self, marks: Vec<LineMark>) {
        self.line_marks = marks;
    }

    /// Changes the names of the files, and those in their line marks.
    pub fn rename(&mut self, renamed: impl Fn(&str) -> String) {
        let marked = self.line_marks.iter_mut().filter_map(|mark| mark.file.as_mut());
        marked
            .chain(self.files.iter_mut().map(|file| &mut file.name))
            .for_each(|name| *name = renamed(name));
    }

    /// The line of the whole text that holds `offset`, from 0, whatever line marks say.
    pub fn line_index(&self, offset: u32) -> usize {
        self.line_starts.partition_point(|&start| start <= offset) - 1
    }

    /// The line that holds `offset`, without its line ending.
    pub fn line_span(&self, offset: u32) -> Span {
        let index = self.line_index(offset);
        let start = self.line_starts[index] as usize;
        let next = self.line_starts.get(index + 1);
        let end = next.map_or(self.text.len(), |&next| next as usize - 1);
        let carriage_return = self.text[start..end].ends_with(b"\r");
        Span::new(start, end - usize::from(carriage_return))
    }

    /// `line 3`, after the name of the file unless that is the first.
    pub fn line_name(&self, span: Span) -> String {
        let Position { file, line, .. } = self.position(span.start);
        if self.file_index(span.start) == 0 {
            format!("line {line}")
        } else {
            format!("{file}, line {line}")
        }
    }

    pub fn position(&self, offset: u32) -> Position<'_> {
        let index = self.line_index(offset);
        let column = (offset - self.line_starts[index]) as usize;
        let marks_before =
            self.line_marks.partition_point(|mark| mark.offset < self.line_starts[index]);
        let File { name, span } = &self.files[self.file_index(offset)];
        match self.line_marks[..marks_before].last().filter(|mark| mark.offset >= span.start) {
            None => Position { file: name, line: index - self.line_index(span.start) + 1, column },
            Some(mark) => Position {
                file: mark.file.as_deref().unwrap_or(name),
                line: mark.line + (index - self.line_index(mark.offset) - 1),
                column,
            },
        }
    }
}
