//! User code as words, for questions about what it mentions or how it is built.

use super::{Lexemes, Piece, WordKind, c, ocaml, rust};
use crate::base::source::Span;
use crate::profile::Language;

#[derive(Clone, Copy, Debug)]
pub struct Word<'a> {
    pub kind: WordKind,
    pub span: Span,
    pub text: &'a [u8],
}

const C_SIGNS: &str = "<<= >>= -> ++ -- << >> <= >= == != && || += -= *= /= %= &= |= ^= ::";
const OCAML_OPERATORS: &[u8] = b"!%&*+-./:<=>?@^|~";

/// The words of `span`, a part of `text`. What does not close, such as a lone quote, is a sign.
pub fn words(language: Language, text: &[u8], span: Span) -> Vec<Word<'_>> {
    let (text, start) = (&text[..span.range().end], span.range().start);
    match language {
        Language::C => split::<c::Lexeme>(language, text, start),
        Language::Ocaml => split::<ocaml::Lexeme>(language, text, start),
        Language::Rust => split::<rust::Lexeme>(language, text, start),
    }
}

/// The names in `span`, a part of `text`. Comments and strings have none.
pub fn names(language: Language, text: &[u8], span: Span) -> impl Iterator<Item = &[u8]> {
    let names = words(language, text, span).into_iter().filter(|it| it.kind == WordKind::Name);
    names.map(|word| word.text)
}

fn split<'a, L: Lexemes<'a>>(language: Language, text: &'a [u8], start: usize) -> Vec<Word<'a>> {
    let mut words = Vec::new();
    let mut lexer = L::lexer(text);
    lexer.bump(start);
    while let Some(lexeme) = lexer.next() {
        let start = lexer.span().start;
        let (kind, end) = match lexeme.map(|lexeme| lexeme.loose_piece(text, lexer.span())) {
            Ok(Ok((Piece::Word(kind), end))) if kind != WordKind::Sign => (kind, end),
            _ => (WordKind::Sign, start + sign_length(language, &text[start..])),
        };
        words.push(Word { kind, span: Span::new(start, end), text: &text[start..end] });
        lexer = L::lexer(text);
        lexer.bump(end);
    }
    words
}

fn sign_length(language: Language, rest: &[u8]) -> usize {
    if language == Language::Ocaml {
        return rest.iter().take_while(|byte| OCAML_OPERATORS.contains(byte)).count().max(1);
    }
    C_SIGNS.split(' ').find(|sign| rest.starts_with(sign.as_bytes())).map_or(1, str::len)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(language: Language, text: &str) -> String {
        let words = words(language, text.as_bytes(), Span::new(0, text.len()));
        let show = |word: &Word<'_>| format!("{:?}({})", word.kind, word.text.escape_ascii());
        words.iter().map(show).collect::<Vec<_>>().join(" ").replace('\\', "")
    }

    #[test]
    fn each_language_has_its_own_words() {
        assert_eq!(
            shown(Language::C, "a->b /* c */ 1'000 1.5e-3 'd' \""),
            "Name(a) Sign(->) Name(b) Comment(/* c */) Number(1'000) Number(1.5e-3) Quoted('d') Sign(\")"
        );
        assert_eq!(
            shown(Language::Ocaml, "x' (* (* y *) *) |> 'a \"\n\" 0x1F"),
            "Name(x') Comment((* (* y *) *)) Sign(|>) Sign(') Name(a) Quoted(\"n\") Number(0x1F)"
        );
        assert_eq!(
            shown(Language::Rust, "n@1..=9 &'a r#\"\"\"# '}'"),
            "Name(n) Sign(@) Number(1) Sign(.) Sign(.) Sign(=) Number(9) Sign(&) Sign(') Name(a) \
             Quoted(r#\"\"\"#) Quoted('}')"
        );
    }
}
