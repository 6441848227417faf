//! Questions about the grammar's Rust code and types.

use crate::base::source::{Source, Span};
use crate::grammar::Grammar;
use crate::grammar::declarations::{BlockKind, Declarations};
use crate::profile::Language;
use crate::syntax::code::{self, Word, WordKind};

/// The `%{ %}` and `%code` blocks, and what follows the rules.
pub fn verbatim(grammar: &Grammar) -> impl Iterator<Item = Span> {
    let Declarations { blocks, trailer, .. } = &grammar.declarations;
    let code = blocks.iter().filter(|block| block.kind != BlockKind::Ident);
    code.map(|block| block.body).chain(*trailer)
}

/// The words of Rust code, without its comments.
pub fn words(text: &[u8]) -> Vec<Word<'_>> {
    words_of_part(text, Span::new(0, text.len()))
}

/// The same, with their places in the grammar.
pub fn words_in(source: &Source, span: Span) -> Vec<Word<'_>> {
    words_of_part(source.text(), span)
}

fn words_of_part(text: &[u8], span: Span) -> Vec<Word<'_>> {
    let mut words = code::words(Language::Rust, text, span);
    words.retain(|word| word.kind != WordKind::Comment);
    words
}

pub fn is_name(text: &str) -> bool {
    matches!(words(text.as_bytes())[..], [Word { kind: WordKind::Name, .. }])
}

/// Whether the code may use a variable. A format string can, as in `"{depth}"`.
pub fn may_use(words: &[Word<'_>], variable: &str) -> bool {
    let name = variable.as_bytes();
    words.iter().any(|word| match word.kind {
        WordKind::Quoted => word.text.windows(name.len()).any(|part| part == name),
        _ => word.text == name,
    })
}

/// A type as it can stand in the middle of a line.
pub fn on_one_line(text: impl AsRef<[u8]>) -> String {
    let (mut line, mut end) = (Vec::new(), None);
    for word in words(text.as_ref()) {
        line.extend(end.filter(|&end| end < word.span.start).map(|_| b' '));
        line.extend(word.text);
        end = Some(word.span.end);
    }
    String::from_utf8_lossy(&line).into_owned()
}

/// The lifetimes in a type, each with its apostrophe.
pub fn lifetimes(text: &str) -> Vec<&str> {
    let words = words(text.as_bytes());
    let pairs =
        words.windows(2).filter(|pair| pair[0].text == b"'" && pair[1].kind == WordKind::Name);
    pairs.map(|pair| &text[pair[0].span.range().start..pair[1].span.range().end]).collect()
}
