//! Reads what the modules define.

use super::items::{Item, items};
use super::types::is_capitalised;
use super::{tables, values};
use crate::base::source::{Source, Span};
use crate::port::code;
use crate::port::read::reader::Reader;
use crate::port::read::scope::{Meaning, Scope, Unit};
use crate::profile::Language;

/// Reads the header of the grammar, that of the lexer, and the modules of `--with`.
pub fn declare_all<'a>(scope: &mut Scope<'a>, files: &[(Unit<'a>, &'a Source, Span)]) {
    let read = |&(unit, source, span)| {
        (unit, source, items(&code::words(source, span, Language::Ocaml, &[])))
    };
    let mut files: Vec<(Unit<'a>, &'a Source, Vec<Item<'a>>)> = files.iter().map(read).collect();
    files.sort_by_key(|file| !matches!(file.0, Unit::Other(_)));
    // The files may come in any order, so all types are named before any is read.
    let all =
        || files.iter().flat_map(|(unit, _, items)| items.iter().map(move |item| (*unit, item)));
    for (unit, item) in all() {
        let texts: Vec<&str> = item.words.iter().map(|word| word.text).collect();
        match (item.keyword, &texts[..]) {
            ("open" | "include", [module] | ["!", module]) => scope.opened.push((unit, module)),
            ("module", [name, "=", other]) if is_capitalised(other) => {
                scope.modules.push((unit, name, Some(other)))
            }
            ("module", [name, ..]) if is_capitalised(name) => {
                scope.modules.push((unit, name, None))
            }
            ("exception", [name, ..]) => scope.own.push((unit, name, Meaning::Refused)),
            ("type", _) => drop(Reader::new(scope, item.words.clone(), unit).name_type()),
            _ => {}
        }
    }
    for (unit, item) in all().filter(|(_, item)| item.keyword == "type") {
        Reader::new(scope, item.words.clone(), unit).define_type();
    }
    for (unit, source, items) in &files {
        for group in items.chunk_by(|_, next| next.is_joined) {
            values::declare(scope, *unit, source, group);
        }
        if *unit == Unit::Lexer {
            tables::find(scope, source, items);
        }
    }
}
