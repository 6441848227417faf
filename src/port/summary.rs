//! What a port has done and has left to do.

use std::fmt::{self, Display, Formatter};

use indexmap::IndexMap;

use super::notes::Topic;
use super::rewrite::{Rewritten, Token};
use crate::analysis::Built;
use crate::base::words::counted;
use crate::diff::Comparison;

pub struct Task {
    pub topic: Topic,
    /// In the old grammar and in the new.
    pub lines: Option<[usize; 2]>,
    pub message: String,
}

pub struct Summary {
    pub comparison: Comparison,
    pub translated: usize,
    /// By topic, then by line.
    pub tasks: Vec<Task>,
    pub tokens: Vec<Token>,
}

impl Summary {
    pub(super) fn new(old: &Built<'_>, rewritten: &Rewritten, mut comparison: Comparison) -> Self {
        let tasks = rewritten.notes.0.iter().map(|note| Task {
            topic: note.topic,
            lines: note.span.map(|span| {
                [old.source.line_index(span.start) + 1, rewritten.edited.line_of(span.start)]
            }),
            message: note.message.clone(),
        });
        let differences = comparison.notes.drain(..);
        let differences =
            differences.map(|message| Task { topic: Topic::Behaviour, lines: None, message });
        let mut tasks: Vec<Task> = tasks.chain(differences).collect();
        tasks.sort_by_key(|task| (task.topic, task.lines));
        Self {
            comparison,
            translated: rewritten.translated,
            tasks,
            tokens: rewritten.tokens.clone(),
        }
    }

    pub fn holes(&self) -> usize {
        self.tasks.iter().filter(|task| task.topic == Topic::Hole).count()
    }

    fn token_table(&self, out: &mut Formatter<'_>) -> fmt::Result {
        const LINE_WIDTH: usize = 80;
        let (same, renamed): (Vec<&Token>, Vec<&Token>) =
            self.tokens.iter().partition(|token| token.old == token.new);
        let width = |name: fn(&Token) -> &str| {
            renamed
                .iter()
                .map(|token| name(token).len())
                .fold("old".len(), usize::max)
                .min(LINE_WIDTH / 2)
        };
        let (old_width, new_width) = (width(|token| &token.old), width(|token| &token.new));
        writeln!(out, "\nTokens, for the lexer:")?;
        let rows =
            renamed.iter().map(|token| (&token.old[..], &token.new[..], token.value.as_deref()));
        let has_values = renamed.iter().any(|token| token.value.is_some());
        let heading =
            (!renamed.is_empty()).then_some(("old", "new", has_values.then_some("value")));
        for (old, new, value) in heading.into_iter().chain(rows) {
            let row =
                format!("  {old:old_width$}  {new:new_width$}  {}", value.unwrap_or_default());
            writeln!(out, "{}", row.trim_end())?;
        }
        let mut lists: IndexMap<String, Vec<&str>> = IndexMap::new();
        let valued = same
            .iter()
            .filter(|token| token.is_used)
            .filter_map(|&token| Some((format!("With {}", token.value.as_ref()?), token)));
        let unused = self.tokens.iter().filter(|token| !token.is_used);
        for (title, token) in valued.chain(unused.map(|token| ("In no rule".to_owned(), token))) {
            lists.entry(title).or_default().push(&token.new);
        }
        for (title, names) in lists {
            let mut line = format!("  {title}:");
            for name in names {
                if line.len() + name.len() >= LINE_WIDTH {
                    writeln!(out, "{}", std::mem::replace(&mut line, "   ".to_owned()))?;
                }
                line += &format!(" {name}");
            }
            writeln!(out, "{line}")?;
        }
        match (renamed.len(), same.len()) {
            (0, _) => writeln!(out, "  All keep their names."),
            (_, 0) => Ok(()),
            _ => writeln!(out, "  Those not in the table keep their names."),
        }
    }
}

impl Display for Summary {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        let [old, new] = &self.comparison.files;
        if self.comparison.alike {
            writeln!(out, "{old} and {new} parse alike.")?;
        } else {
            writeln!(out, "{}", self.comparison)?;
        }
        let dropped = self.tasks.iter().filter(|task| task.topic == Topic::Control).count();
        if dropped > 0 {
            let places = counted(dropped, "place");
            writeln!(
                out,
                "But the old actions steer the parser in {places} where the new ones do not."
            )?;
        }
        if self.translated + self.holes() > 0 {
            let (translated, holes) =
                (counted(self.translated, "action"), counted(self.holes(), "hole"));
            writeln!(out, "{translated} translated, {holes} left.")?;
        }
        for tasks in self.tasks.chunk_by(|one, next| one.topic == next.topic) {
            writeln!(out, "\n{}:", tasks[0].topic.names().1)?;
            for Task { lines, message, .. } in tasks {
                match lines {
                    Some([before, after]) => {
                        writeln!(out, "  {new}:{after}: {message} (was line {before})")?
                    }
                    None => writeln!(out, "  {message}")?,
                }
            }
        }
        self.token_table(out)
    }
}
