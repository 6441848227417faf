//! A `.messages` file, with the state in which each of its sentences ends.

use std::collections::BTreeMap;

use super::file::{self, Entry, Line, Sentence};
use super::replay::{Ending, ending};
use crate::analysis::Built;
use crate::base::diagnostic::{Diagnostics, Severity};
use crate::base::ids::StateId;
use crate::base::source::{Source, Span};

pub struct Catalogue {
    pub source: Source,
    /// Those about this file.
    pub diagnostics: Diagnostics,
    pub(super) entries: Vec<Entry>,
    /// The sentences that end in an error, in the order of the file.
    pub(super) examples: Vec<Example>,
}

pub(super) struct Example {
    pub span: Span,
    pub sentence: Sentence,
    pub ending: Ending,
    /// An index into [`Catalogue::entries`].
    pub entry: usize,
}

impl Catalogue {
    /// `of_misfits` is for a sentence that does not end in an error.
    pub fn read(source: Source, built: &Built<'_>, of_misfits: Severity) -> Self {
        let (mut diagnostics, mut examples) = (Diagnostics::default(), Vec::new());
        let entries = file::read(&source, built.grammar, &mut diagnostics);
        for (entry, Entry { lines, .. }) in entries.iter().enumerate() {
            for (span, line) in lines {
                let Line::Sentence(Some(sentence)) = line else { continue };
                match ending(built, sentence) {
                    Ok(ending) => examples.push(Example {
                        span: *span,
                        sentence: sentence.clone(),
                        ending,
                        entry,
                    }),
                    Err(why) => {
                        let message =
                            format!("this sentence does not end in a syntax error: {why}");
                        diagnostics.add(of_misfits, None, Some(*span), message);
                    }
                }
            }
        }
        Self { source, diagnostics, entries, examples }
    }

    pub(super) fn message(&self, example: &Example) -> &[u8] {
        &self.entries[example.entry].message
    }

    pub(super) fn by_state(&self) -> BTreeMap<StateId, Vec<&Example>> {
        let mut states: BTreeMap<_, Vec<_>> = BTreeMap::new();
        self.examples.iter().for_each(|it| states.entry(it.ending.state()).or_default().push(it));
        states
    }
}
