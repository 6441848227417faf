//! The grammar's own comments, and old code kept as comments. Both stand outside the actions, where
//! all dialects take `/* */` and `//`.

use super::rewriter::Rewriter;
use crate::base::source::Span;
use crate::options::comment::{flags_in, inside};
use crate::port::write::TODO;
use crate::profile::Language;

/// A comment that holds `text`, whatever that is.
pub fn block(text: &[u8]) -> Vec<u8> {
    let mut comment = Vec::from(if flags_in(text).is_some() { "/* -" } else { "/*" });
    for (at, &byte) in text.iter().enumerate() {
        if byte == b'/' && text[..at].ends_with(b"*") {
            comment.push(b' ');
        }
        comment.push(byte);
    }
    comment.extend(b"*/");
    comment
}

/// The same as a comment for each line, which changes none of the text.
pub fn lines(text: &[u8]) -> Vec<u8> {
    let mut comment = Vec::new();
    for line in text.split(|&byte| byte == b'\n').map(<[u8]>::trim_ascii_end) {
        let lead = if flags_in(line).is_some() { "// - " } else { "// " };
        comment.extend([lead.as_bytes(), line].concat().trim_ascii_end());
        comment.push(b'\n');
    }
    comment
}

impl Rewriter<'_> {
    pub fn convert_comments(&mut self) {
        for &span in &self.old.ast.comments {
            let comment = self.old.source.bytes(span);
            if !self.keeps_code && flags_in(inside(comment)).is_some() {
                self.edits.remove(span);
            } else if comment.starts_with(b"(*") && self.goal.language != Language::Ocaml {
                self.edits.replace(span, block(inside(comment)));
            }
        }
    }

    /// Keeps the text as a comment for a person to port, or drops it if the actions are dropped too.
    pub fn set_aside(&mut self, span: Span, marked: bool) {
        let text = self.old.source.bytes(span).trim_ascii_end();
        let mark = if marked { format!(" {TODO}:") } else { String::new() };
        if !self.translates() {
            return self.edits.remove(span);
        }
        if !text.contains(&b'\n') {
            return self.edits.replace(span, block(&[mark.as_bytes(), b" ", text, b" "].concat()));
        }
        let mut comment = if marked { format!("//{mark}\n").into_bytes() } else { Vec::new() };
        comment.extend(lines(text));
        if self.old.source.line_span(span.end).end <= span.end {
            comment.pop();
        }
        self.edits.replace(span, comment);
    }

    /// The offset after the comment that follows `offset` on its line, if it starts with one of `openers`.
    pub fn after_remark(&self, offset: u32, openers: &[&str]) -> u32 {
        let (comments, source) = (&self.old.ast.comments, self.old.source);
        let next = comments.get(comments.partition_point(|comment| comment.start < offset));
        let remark = next.filter(|next| {
            let gap = source.bytes(Span { start: offset, end: next.start });
            gap.iter().all(|byte| b" \t".contains(byte))
                && openers.iter().any(|opener| source.bytes(**next).starts_with(opener.as_bytes()))
        });
        remark.map_or(offset, |remark| remark.end)
    }
}
