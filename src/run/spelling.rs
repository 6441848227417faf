//! Reads tokens as people type them: by name, as `'c'` or `"alias"`, or bare.

use rustc_hash::FxHashMap;

use super::parser::Parser;
use crate::base::ids::{Symbol, TermId};
use crate::base::suggest;
use crate::grammar::{Grammar, TerminalKind};
use crate::syntax::literal;

/// Splits at white space. A quote that starts a word and closes at the end of one keeps it together.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    let mut rest = text;
    std::iter::from_fn(move || {
        rest = rest.trim_ascii_start();
        let bare = || rest.find(|next: char| next.is_ascii_whitespace()).unwrap_or(rest.len());
        let (word, after) = rest.split_at(quoted_length(rest.as_bytes()).unwrap_or_else(bare));
        rest = after;
        (!word.is_empty()).then_some(word)
    })
}

fn quoted_length(text: &[u8]) -> Option<usize> {
    let quote = *text.first().filter(|first| b"'\"".contains(first))?;
    let mut at = 1;
    while *text.get(at).filter(|&&byte| byte != b'\n')? != quote {
        at += if text[at] == b'\\' { 2 } else { 1 };
    }
    text.get(at + 1).is_none_or(u8::is_ascii_whitespace).then_some(at + 1)
}

/// Every way to write each token.
pub struct Vocabulary<'a> {
    grammar: &'a Grammar,
    /// Where two tokens share a spelling, the first has it: names come before bare literals.
    pub spellings: Vec<(String, TermId)>,
    tokens: FxHashMap<String, TermId>,
}

impl<'a> Vocabulary<'a> {
    pub fn new(parser: &Parser<'a>) -> Self {
        let grammar = parser.grammar;
        let tokens = || parser.input_tokens().chain([TermId::ERROR]);
        let mut spellings: Vec<_> =
            tokens().map(|token| (grammar.terminals[token].name.clone(), token)).collect();
        spellings.push(("$end".to_owned(), parser.end));
        for token in tokens() {
            let terminal = &grammar.terminals[token];
            if matches!(terminal.kind, TerminalKind::Char | TerminalKind::String) {
                let inside = &terminal.name[1..terminal.name.len() - 1];
                spellings.push((inside.to_owned(), token));
                let character = u8::try_from(terminal.code).ok().map(char::from);
                let character = character.filter(|_| terminal.kind == TerminalKind::Char);
                spellings.extend(character.map(|character| (character.to_string(), token)));
            }
        }
        for token in tokens() {
            let Some(alias) = &grammar.terminals[token].alias else { continue };
            let text = String::from_utf8_lossy(&alias.value);
            let forms = [literal::spell(&alias.value, '"'), format!("\"{text}\""), text.into()];
            spellings.extend(forms.map(|form| (form, token)));
        }
        let mut tokens = FxHashMap::default();
        spellings.retain(|(spelling, token)| {
            !tokens.contains_key(spelling) && tokens.insert(spelling.clone(), *token).is_none()
        });
        Self { grammar, spellings, tokens }
    }

    pub fn find(&self, word: &str) -> Option<TermId> {
        self.tokens.get(word).copied()
    }

    /// Says why [`Self::find`] does not know `word`.
    pub fn complaint(&self, word: &str) -> String {
        const MOST_LISTED: usize = 12;
        let shown: String = word.chars().take(80).collect();
        let is_nonterminal = matches!(self.grammar.find(word), Some(Symbol::Nonterm(_)));
        let what = if is_nonterminal { "a nonterminal, not a token" } else { "not a token" };
        let known = self.spellings.iter().map(|(spelling, _)| spelling.as_str());
        let names = self.spellings.iter().take_while(|&&(_, token)| token != TermId::ERROR);
        let names: Vec<_> = names.map(|(name, _)| name.as_str()).collect();
        let advice = match suggest::closest(word, known) {
            Some(near) => format!("; did you mean `{near}`?"),
            None if names.len() <= MOST_LISTED => format!("; the tokens are {}", names.join(" ")),
            None => String::new(),
        };
        format!("`{shown}` is {what}{advice}")
    }
}
