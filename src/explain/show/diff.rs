//! An edit as the lines that go and the lines that come.

use crate::base::edit::apply;
use crate::base::source::{Source, Span};
use crate::explain::model::Fix;

pub struct Change {
    pub is_addition: bool,
    /// The line of the file that goes, or that the new one replaces or precedes.
    pub line: usize,
    pub text: String,
}

pub fn diff(source: &Source, fix: &Fix) -> Vec<Change> {
    let mut changes = Vec::new();
    let hunks = fix.edits.chunk_by(|one, next| {
        source.line_index(one.span.end) == source.line_index(next.span.start)
    });
    for edits in hunks {
        let (start, end) = (edits[0].span.start, edits[edits.len() - 1].span.end);
        let lines = Span { end: source.line_span(end).end.max(end), ..source.line_span(start) };
        let (old, new) = (source.lossy(lines), apply(source, lines, edits));
        let new = String::from_utf8_lossy(&new);
        let [old, new] =
            [&old, &new].map(|text| text.lines().map(str::trim_end).collect::<Vec<_>>());
        let same_start = old.iter().zip(&new).take_while(|(old, new)| old == new).count();
        let [old, new] = [&old[same_start..], &new[same_start..]];
        let same_end = old.iter().rev().zip(new.iter().rev()).take_while(|(old, new)| old == new);
        let same_end = same_end.count();
        let first = source.position(lines.start).line + same_start;
        for (is_addition, side) in [(false, old), (true, new)] {
            let last_old = (old.len() - same_end).saturating_sub(1);
            changes.extend(side[..side.len() - same_end].iter().enumerate().map(
                |(index, &text)| Change {
                    is_addition,
                    line: first + index.min(last_old),
                    text: text.to_owned(),
                },
            ));
        }
    }
    changes
}
