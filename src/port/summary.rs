//! What a port has done and has left to do.

use std::fmt::{self, Display, Formatter};

use indexmap::IndexMap;

use super::new_lexer::LexerSummary;
use super::notes::Topic;
use super::rewrite::{Rewritten, Token};
use super::translation::{Translation, Unwritten};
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
    /// How many of those call a function that is left to write.
    pub waiting: usize,
    pub functions: Vec<Unwritten>,
    pub lexer: Option<LexerSummary>,
    /// The files beside the grammar that were written, and those that were there and are kept.
    pub files: [Vec<String>; 2],
    /// By topic, then by line.
    pub tasks: Vec<Task>,
    pub tokens: Vec<Token>,
}

impl Summary {
    pub(super) fn new(
        old: &Built<'_>,
        rewritten: &Rewritten,
        code: &Translation<'_>,
        mut comparison: Comparison,
    ) -> Self {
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
        let lexer = code.lexer.as_ref().map(|it| it.1.clone());
        let of_lexer = lexer.iter().flat_map(|it| &it.tasks);
        let of_lexer = of_lexer.map(|it| Task {
            topic: Topic::Lexer,
            lines: it.lines,
            message: it.message.clone(),
        });
        let mut tasks: Vec<Task> = tasks.chain(differences).chain(of_lexer).collect();
        tasks.sort_by_key(|task| (task.topic, task.lines));
        Self {
            comparison,
            translated: rewritten.translated,
            waiting: code.waiting,
            functions: code.unwritten.clone(),
            lexer,
            files: Default::default(),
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
        if self.waiting > 0 {
            let finished = self.translated - self.waiting;
            writeln!(
                out,
                "Of those translated: {finished} finished, {} waiting on a function.",
                self.waiting
            )?;
        }
        if let Some(lexer) = self.lexer.as_ref().filter(|it| it.translated + it.holes > 0) {
            let (translated, holes) =
                (counted(lexer.translated, "rule"), counted(lexer.holes, "hole"));
            writeln!(out, "In the lexer, {translated} translated, {holes} left.")?;
        }
        for (title, files) in ["Also written", "Kept as you edited it"]
            .iter()
            .zip(&self.files)
            .filter(|it| !it.1.is_empty())
        {
            writeln!(out, "{title}: {}", files.join(", "))?;
        }
        if !self.functions.is_empty() {
            writeln!(
                out,
                "\n{} to write, each with the actions that wait on it:",
                counted(self.functions.len(), "function")
            )?;
        }
        for Unwritten { signature, actions, .. } in &self.functions {
            writeln!(out, "  {actions:3}  {}", signature.trim_start_matches("pub "))?;
        }
        for tasks in self.tasks.chunk_by(|one, next| one.topic == next.topic) {
            writeln!(out, "\n{}:", tasks[0].topic.names().1)?;
            let lexer = self.lexer.as_ref().filter(|_| tasks[0].topic == Topic::Lexer);
            let new = lexer.map_or(new, |it| &it.file);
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
