//! Translates the actions whose meaning is certain: values passed on, constants, arithmetic,
//! comparisons and the macros of error recovery. For any other it gives `None`.

mod expression;
mod literals;
mod print;
mod read;
mod statements;

use rustc_hash::FxHashSet;

use super::code::{self, Kind, Word};
use super::definitions;
use super::types::{Type, Types};
use crate::analysis::Built;
use crate::profile::Language;
use expression::{Expression, Form};
use print::Printer;
pub use print::assignment;
use read::Reader;
pub use read::Site;

/// No action that we can translate is longer. It bounds the depth of every recursion here.
const MOST_WORDS: usize = 200;

pub struct Translator<'a> {
    old: Built<'a>,
    pub printer: Printer,
    /// Names and operators to which the grammar's own code gives a meaning.
    redefined: FxHashSet<&'a str>,
}

impl<'a> Translator<'a> {
    pub fn new(old: &Built<'a>, target: Language) -> Self {
        let printer = Printer { target, recovers: old.has_error_rules() };
        Self { old: *old, printer, redefined: definitions::of(old).others }
    }

    /// The text between the braces of the new action.
    pub fn translate(&self, site: Site<'_>, types: &Types) -> Option<String> {
        let result = types.of(site.result);
        let expression = self.read(site, types)?.convert(result)?;
        // OCaml has only doubles. The summary says so of symbols, but not of casts and constants.
        let is_noted = result == Type::F32
            || expression.any(|part| part.of == Type::F32 && matches!(part.form, Form::Value(_)));
        let needs_singles = !is_noted && expression.any(|part| part.of == Type::F32);
        if needs_singles && self.printer.target == Language::Ocaml {
            return None;
        }
        self.printer.action(&expression)
    }

    pub fn type_of_action(&self, site: Site<'_>, types: &Types) -> Option<Type> {
        let expression = self.read(site, types)?;
        (!matches!(expression.form, Form::Jump(_))).then_some(expression.of)
    }

    fn read(&self, site: Site<'_>, types: &Types) -> Option<Expression> {
        let language = self.old.options.language;
        let words = site.action.map_or_else(Vec::new, |action| {
            code::words(self.old.source, action.body, language, &action.references)
        });
        if words.len() > MOST_WORDS || words.iter().any(|word| self.redefined.contains(word.text)) {
            return None;
        }
        let literal_type = literal_type(types.of(site.result), &words, types);
        let mut reader =
            Reader { old: &self.old, types, site, language, literal_type, words: &words };
        let expression = match language {
            _ if site.action.is_none() => reader.default_value(),
            Language::C => reader.c_action(),
            Language::Ocaml | Language::Rust => reader.block(),
        };
        expression.filter(|_| reader.words.is_empty())
    }
}

/// Rust infers the type of a number. It is that of the `result`, unless doubles may come between.
fn literal_type(result: Type, words: &[Word<'_>], types: &Types) -> Type {
    let may_be_double = |word: &Word<'_>| match word.kind {
        Kind::Reference(used) => used.symbol.is_some_and(|symbol| types.of(symbol) == Type::F64),
        _ => word.text == "as" || word.text.ends_with("f64"),
    };
    if result == Type::F32 && words.iter().any(may_be_double) { Type::F64 } else { result }
}
