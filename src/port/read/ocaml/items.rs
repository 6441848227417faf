//! Splits a module into its definitions. Those of inner modules are passed over.

use crate::base::source::Span;
use crate::port::code::{Kind, Word};
use crate::syntax::code::WordKind;

const KEYWORDS: [&str; 9] =
    ["let", "type", "val", "external", "exception", "open", "module", "include", "class"];

pub struct Item<'a> {
    pub keyword: &'a str,
    /// It starts with `and`.
    pub is_joined: bool,
    /// With the keyword.
    pub span: Span,
    pub words: Vec<Word<'a>>,
}

/// Whether a keyword after this word is a part of something else, as the `let` in `= let` is.
fn continues(previous: &Word<'_>) -> bool {
    const BEFORE_EXPRESSION: &str = "in then else try match if when while do let with and module";
    match previous.kind {
        Kind::Plain(WordKind::Sign) => !matches!(previous.text, ")" | "]" | "}" | ".."),
        _ => BEFORE_EXPRESSION.split(' ').any(|word| word == previous.text),
    }
}

pub fn items<'a>(words: &[Word<'a>]) -> Vec<Item<'a>> {
    let (mut items, mut depth, mut open_lets): (Vec<Item<'a>>, usize, usize) = (Vec::new(), 0, 0);
    // The depth at which an attribute such as `[@@deriving show]` started.
    let mut attribute = None;
    for (at, word) in words.iter().enumerate() {
        let (before, next) = (&words[..at], words.get(at + 1).map_or("", |next| next.text));
        let is_stop =
            word.text == ";" && (next == ";" || before.last().is_some_and(|it| it.text == ";"));
        let follows_stop = matches!(before, [.., one, two] if (one.text, two.text) == (";", ";"));
        let is_free = follows_stop || !before.last().is_some_and(continues);
        match word.text {
            "[" if next.starts_with('@') && attribute.is_none() => attribute = Some(depth),
            keyword if depth == 0 && is_free && KEYWORDS.contains(&keyword) => {
                items.push(Item { keyword, is_joined: false, span: word.span, words: Vec::new() });
                open_lets = 0;
                continue;
            }
            "and" if depth == 0 && open_lets == 0 => {
                let keyword = items.last().map_or("", |item| item.keyword);
                items.push(Item { keyword, is_joined: true, span: word.span, words: Vec::new() });
                continue;
            }
            "let" if depth == 0 => open_lets += 1,
            "in" if depth == 0 => open_lets = open_lets.saturating_sub(1),
            _ => {}
        }
        if let Some(item) = items.last_mut().filter(|_| attribute.is_none() && !is_stop) {
            item.words.push(*word);
            item.span.end = word.span.end;
        }
        match word.text {
            "(" | "[" | "{" | "begin" | "struct" | "sig" | "object" | "do" => depth += 1,
            ")" | "]" | "}" | "end" | "done" => depth = depth.saturating_sub(1),
            _ => {}
        }
        attribute = attribute.filter(|&start| depth > start);
    }
    items
}
