//! A lexer to start from: the tokens whose text the grammar shows.

use super::model::{Action, Entry, Lexer};
use super::regex::{Bytes, Regex};
use crate::analysis::Built;
use crate::base::ids::TermId;
use crate::grammar::TerminalKind;
use crate::port::names::character_named;

/// `tokens` are those that the rules hold, each with whether it has a value.
pub fn starter(old: &Built<'_>, tokens: impl Iterator<Item = (TermId, bool)>) -> Lexer {
    let (mut lexer, mut unknown) = (Lexer::default(), Vec::new());
    for (id, has_value) in tokens.filter(|token| token.0 != old.end) {
        let token = &old.grammar.terminals[id];
        // An alias such as "number" or "end of line" describes the token, and does not spell it.
        let alias = token.alias.as_ref().map(|alias| alias.value.clone());
        let alias = alias.filter(|text| !has_value && !text.is_empty() && !text.contains(&b' '));
        let text = match token.kind {
            TerminalKind::Char => Some(vec![token.code as u8]),
            _ => {
                alias.or(character_named(&token.name).filter(|_| !has_value).map(|byte| vec![byte]))
            }
        };
        match text {
            Some(text) => drop(lexer.imply(0, Some(Regex::text(&text)), Action::Token(id))),
            None => unknown.push(id),
        }
    }
    lexer.unspelt = unknown;
    lexer.imply(
        0,
        Some(Regex::Set(Bytes::from_test(|byte| b" \t\r\n".contains(&byte)))),
        Action::Skip,
    );
    let otherwise = lexer.imply(0, Some(Regex::any()), Action::Fail("unexpected character"));
    let at_end = lexer.imply(0, None, Action::EndOfInput);
    let (name, rules) = ("token".to_owned(), (0..=otherwise).collect());
    lexer.entries.push(Entry::plain(name, Vec::new(), rules, at_end, otherwise));
    lexer
}
