//! Finds the place in the grammar of what the compiler points at in generated code.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::actions::{self, Mark, Origin};
use super::plan::Plan;
use super::{code, names};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::Span;
use crate::emit::Input;
use crate::emit::writer::Writer;
use crate::syntax::code::WordKind;

pub struct Places {
    /// The file of actions, for which the places hold.
    pub actions: Vec<u8>,
    marks: Vec<Mark>,
    variants: FxHashMap<String, Span>,
    /// For each word of a declared type, where it first stands.
    type_words: FxHashMap<Vec<u8>, Span>,
}

impl Places {
    pub fn new(input: Input<'_>) -> Self {
        let Input { source, grammar, options } = input;
        let mut out = Writer::default();
        let marks = actions::write(&Plan::new(input, &mut Diagnostics::default()), &mut out);
        let tokens = names::variants(grammar).into_iter().zip(&grammar.terminals);
        let variants = tokens.filter_map(|(variant, token)| variant.zip(token.span)).collect();

        let defines = super::settings::VARIABLES.iter();
        let mut declared: Vec<Span> = (grammar.symbols().filter_map(|it| grammar.tag(it)))
            .chain(grammar.declarations.parameters.iter().map(|parameter| parameter.body))
            .chain(defines.filter_map(|name| options.defines.get(name)?.span))
            .filter(|&span| !source.is_library(span))
            .collect();
        declared.sort_unstable();
        declared.dedup();
        let words = declared.into_iter().rev().flat_map(|span| code::words_in(source, span));
        let names = words.filter(|word| word.kind == WordKind::Name);
        let type_words = names.map(|word| (word.text.to_vec(), word.span)).collect();
        Self { actions: out.finish(), marks, variants, type_words }
    }

    /// The user's own text that a part of the actions is, with references as they were written.
    pub fn written(&self, range: &Range<usize>) -> Option<Span> {
        let written = || self.marks.iter().filter(|mark| mark.origin != Origin::Derived);
        let holding = |at: usize| written().find(|mark| mark.range.contains(&at));
        let shifted = |mark: &Mark, at: usize| mark.span.range().start + at - mark.range.start;
        let end_in = |mark: &Mark| match mark.origin {
            Origin::Copy => shifted(mark, range.end),
            _ => mark.span.range().end,
        };
        let last = holding(range.end.checked_sub(1)?);
        if range.is_empty() {
            let after = || holding(range.start).map(|mark| mark.span.range().start);
            return last.map(end_in).or_else(after).map(|at| Span::new(at, at));
        }
        let first = holding(range.start)?;
        let start = match first.origin {
            Origin::Copy => shifted(first, range.start),
            _ => first.span.range().start,
        };
        Some(Span::new(start, end_in(last?).max(start)))
    }

    /// What the generated code around the user's was made from.
    pub fn cause(&self, range: &Range<usize>) -> Option<Span> {
        let around = self.marks.iter().filter(|mark| mark.range.contains(&range.start));
        around.min_by_key(|mark| mark.range.len()).map(|mark| mark.span)
    }

    /// The declaration of a token's variant.
    pub fn variant(&self, name: &str) -> Option<Span> {
        self.variants.get(name).copied()
    }

    /// The first declared type that has the word.
    pub fn type_word(&self, word: &str) -> Option<Span> {
        self.type_words.get(word.as_bytes()).copied()
    }
}
