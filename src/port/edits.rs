//! Changes to a text, applied all at once, so that whatever they leave alone keeps its layout.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::base::source::{Source, Span};

/// At one offset, insertions come first and in order, then the widest replacement.
type Order = (u32, bool, Reverse<u32>, usize);

/// A replacement overrides the edits inside it, and an earlier one of the same span.
pub struct Edits<'a> {
    source: &'a Source,
    list: BTreeMap<Order, Vec<u8>>,
    insertions: usize,
}

#[derive(Default)]
pub struct Edited {
    pub text: Vec<u8>,
    /// Offsets in the old text, each with the line that it came to, from 0. Both only grow.
    anchors: Vec<(u32, usize)>,
    lines: usize,
    line_start: usize,
    /// Something was cut from this line, so it may now be blank or end in blanks.
    is_cut: bool,
    /// Whole lines have just been cut, so a blank line here may be one too many.
    follows_cut: bool,
}

impl<'a> Edits<'a> {
    pub fn new(source: &'a Source) -> Self {
        Self { source, list: BTreeMap::new(), insertions: 0 }
    }

    pub fn replace(&mut self, span: Span, text: impl Into<Vec<u8>>) {
        if span.end > span.start {
            self.list.insert((span.start, true, Reverse(span.end), 0), text.into());
        }
    }

    pub fn insert(&mut self, offset: u32, text: impl Into<Vec<u8>>) {
        let text = text.into();
        if !text.is_empty() {
            self.insertions += 1;
            self.list.insert((offset, false, Reverse(offset), self.insertions), text);
        }
    }

    pub fn remove(&mut self, span: Span) {
        self.replace(span, "");
    }

    /// The part of the text that `span` covers, with the edits so far.
    pub fn apply(&self, span: Span) -> Edited {
        let (mut out, mut at) = (Edited::default(), span.start);
        // The spaces after a word that is cut go with it.
        let mut spaces_end = 0;
        let inside =
            (span.start, false, Reverse(u32::MAX), 0)..(span.end, true, Reverse(u32::MAX), 0);
        for (&(start, _, Reverse(end), _), text) in self.list.range(inside) {
            if start < at {
                continue;
            }
            out.copy(self.source, Span { start: at.max(spaces_end).min(start), end: start });
            out.anchors.push((start, out.lines));
            out.is_cut |= text.first().is_none_or(|&first| first == b'\n');
            text.split_inclusive(|&byte| byte == b'\n').for_each(|piece| out.push(piece));
            at = end;
            if text.is_empty() && out.text.last().is_some_and(|last| b" \t".contains(last)) {
                let rest = self.source.bytes(Span { start: at, end: span.end });
                spaces_end = at + rest.iter().take_while(|&&byte| byte == b' ').count() as u32;
            }
        }
        out.copy(self.source, Span { start: at.max(spaces_end), end: span.end });
        out
    }
}

impl Edited {
    fn copy(&mut self, source: &Source, span: Span) {
        let mut at = span.start;
        for piece in source.bytes(span).split_inclusive(|&byte| byte == b'\n') {
            self.anchors.push((at, self.lines));
            self.push(piece);
            at += piece.len() as u32;
        }
    }

    /// `piece` has no line feed but at its end.
    fn push(&mut self, piece: &[u8]) {
        self.text.extend(piece);
        if !piece.ends_with(b"\n") {
            return;
        }
        let length = self.text[self.line_start..].trim_ascii_end().len();
        let before = &self.text[..self.line_start];
        let follows_blank = matches!(before, [] | [.., b'\n', b'\n'] | [.., b'\n', b'\r', b'\n']);
        self.follows_cut = length == 0 && (self.is_cut || self.follows_cut && follows_blank);
        if self.follows_cut || self.is_cut {
            self.text.truncate(self.line_start + length);
            self.text.extend((!self.follows_cut).then_some(b'\n'));
        }
        self.lines += usize::from(!self.follows_cut);
        (self.line_start, self.is_cut) = (self.text.len(), false);
    }

    /// The line, from 1, that an offset of the old text came to.
    pub fn line_of(&self, offset: u32) -> usize {
        let before = self.anchors.partition_point(|&(old, _)| old <= offset);
        self.anchors[..before].last().map_or(0, |&(_, line)| line) + 1
    }

    /// An offset of the old text that came to this line, counted from 0, or to the nearest before it.
    pub fn origin_of(&self, line: usize) -> u32 {
        let before = self.anchors.partition_point(|&(_, new)| new <= line);
        self.anchors[..before].last().map_or(0, |&(old, _)| old)
    }
}
