//! Collects edits that may overlap, applies them at once, and tidies the lines that they cut.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use crate::base::edit::{self, Edit};
use crate::base::source::{Source, Span};

/// At one offset, insertions come first and in order, then the widest replacement.
type Order = (u32, bool, Reverse<u32>, usize);

/// A replacement overrides the edits inside it, and an earlier one of the same span.
pub struct Edits<'a> {
    source: &'a Source,
    list: BTreeMap<Order, Edit>,
}

pub struct Edited {
    pub text: Vec<u8>,
    /// Where each stretch of old text and each replacement starts: in the old text, and in the new
    /// before it was tidied.
    starts: Vec<[usize; 2]>,
    /// Where each line of `text` ended before the tidying.
    line_ends: Vec<usize>,
}

impl<'a> Edits<'a> {
    pub fn new(source: &'a Source) -> Self {
        Self { source, list: BTreeMap::new() }
    }

    pub fn replace(&mut self, span: Span, text: impl Into<Vec<u8>>) {
        if span.end > span.start {
            self.list.insert((span.start, true, Reverse(span.end), 0), Edit::replace(span, text));
        }
    }

    pub fn insert(&mut self, offset: u32, text: impl Into<Vec<u8>>) {
        let edit = Edit::insert(offset, text);
        if !edit.replacement.is_empty() {
            self.list.insert((offset, false, Reverse(offset), self.list.len()), edit);
        }
    }

    pub fn remove(&mut self, span: Span) {
        self.replace(span, "");
    }

    /// The part of the text that `span` covers, with the edits so far.
    pub fn apply(&self, span: Span) -> Edited {
        let edits = self.outermost(span);
        let (mut starts, mut cuts) = (vec![[span.range().start, 0]], Vec::new());
        for Edit { span, replacement } in &edits {
            let ([old, new], span) = (starts[starts.len() - 1], span.range());
            let new = new + span.start - old;
            starts.extend([[span.start, new], [span.end, new + replacement.len()]]);
            cuts.extend(replacement.first().is_none_or(|&first| first == b'\n').then_some(new));
        }
        let (text, line_ends) = tidy(&edit::apply(self.source, span, &edits), &cuts);
        Edited { text, starts, line_ends }
    }

    /// The edits in `span` that no other overrides. A removal after a blank takes in the next spaces.
    fn outermost(&self, span: Span) -> Vec<Edit> {
        let from = |offset, is_replacement| (offset, is_replacement, Reverse(u32::MAX), 0);
        let (mut edits, mut at, mut last_byte): (Vec<Edit>, _, _) = (Vec::new(), span.start, None);
        for (_, edit) in self.list.range(from(span.start, false)..from(span.end, true)) {
            let (mut edit, mut start) = (edit.clone(), at);
            if edit.span.start < at {
                continue;
            }
            if let Some(previous) = edits.last_mut() {
                start = previous.span.end.min(edit.span.start);
                previous.span.end = start;
            }
            let before = self.source.bytes(Span { start, end: edit.span.start });
            last_byte = edit.replacement.last().or(before.last()).copied().or(last_byte);
            at = edit.span.end;
            if edit.replacement.is_empty() && matches!(last_byte, Some(b' ' | b'\t')) {
                let rest = self.source.bytes(Span { start: at, end: span.end });
                edit.span.end += rest.iter().take_while(|&&byte| byte == b' ').count() as u32;
            }
            edits.push(edit);
        }
        edits
    }
}

/// Trims each line that has one of `cuts`, and drops it if that leaves it blank. Blank lines that
/// this brings together become one. Also returns where the lines that are left ended in `untidy`.
fn tidy(untidy: &[u8], mut cuts: &[usize]) -> (Vec<u8>, Vec<usize>) {
    let (mut text, mut line_ends, mut end, mut is_dropped) = (Vec::new(), Vec::new(), 0, false);
    for line in untidy.split_inclusive(|&byte| byte == b'\n') {
        end += line.len();
        let own_cuts = cuts.partition_point(|&cut| cut < end);
        cuts = &cuts[own_cuts..];
        let is_whole = line.ends_with(b"\n");
        let follows_blank = matches!(text[..], [] | [.., b'\n', b'\n'] | [.., b'\n', b'\r', b'\n']);
        is_dropped = is_whole
            && line.trim_ascii().is_empty()
            && (own_cuts > 0 || is_dropped && follows_blank);
        if !is_dropped {
            let trimmed =
                (is_whole && own_cuts > 0).then(|| [line.trim_ascii_end(), b"\n"].concat());
            text.extend(trimmed.as_deref().unwrap_or(line));
            line_ends.push(end);
        }
    }
    (text, line_ends)
}

impl Edited {
    /// The line, from 1, that an offset of the old text came to.
    pub fn line_of(&self, offset: u32) -> usize {
        let new = self.convert(offset as usize, 0);
        self.line_ends.partition_point(|&end| end <= new) + 1
    }

    /// An offset of the old text that came to this line, counted from 0.
    pub fn origin_of(&self, line: usize) -> u32 {
        let end = self.line_ends.get(line).or(self.line_ends.last());
        self.convert(end.map_or(0, |end| end - 1), 1) as u32
    }

    /// Takes an offset from column `from` of [`Self::starts`] to the other.
    fn convert(&self, offset: usize, from: usize) -> usize {
        let index = self.starts.partition_point(|start| start[from] <= offset).max(1) - 1;
        let (start, is_replacement) = (self.starts[index], index % 2 == 1);
        start[1 - from] + if is_replacement { 0 } else { offset.saturating_sub(start[from]) }
    }
}
