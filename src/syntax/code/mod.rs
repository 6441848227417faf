//! Finds the end of a block of code, and the `$n` and `@n` in it. Each language has a small lexer
//! that hides its strings and comments; one loop matches the braces for all.

pub mod c;
mod described;
pub mod ocaml;
mod rust;
mod words;

use std::ops::Range;

use logos::Logos;

use super::ast::{Code, Reference, ReferenceKind, ReferenceTarget};
pub use super::fault::Fault;
use crate::base::action_language::ActionLanguage;
use crate::base::source::Span;
use crate::profile::Language;
pub use words::{Word, names, words};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Closer {
    Brace,
    /// `%}`; braces need not match before it.
    Prologue,
    Semicolon,
}

/// What a stretch of code means to the brace matcher.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Piece {
    /// Holds the byte that must close it.
    Open(u8),
    Close(u8),
    /// C's `%>`, which closes any brace but the one that opens the action.
    CloseInner,
    PrologueClose,
    Semicolon,
    /// A `$` or `@` that may start a reference.
    Sigil,
    Word(WordKind),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordKind {
    Name,
    Number,
    /// A string or a character, with its quotes.
    Quoted,
    Comment,
    Sign,
}

/// The lexer of one action language.
trait Lexemes<'a>: Logos<'a, Source = [u8], Extras = (), Error = ()> {
    /// Classifies the lexeme at `span`, and says where it really ends.
    fn piece(self, text: &[u8], span: Range<usize>) -> Result<(Piece, usize), Fault>;

    /// Classifies by the rules of the language itself, where those for an action are stricter.
    fn loose_piece(self, text: &[u8], span: Range<usize>) -> Result<(Piece, usize), Fault> {
        self.piece(text, span)
    }
}

/// Reads the code that follows `opener`.
pub fn read(language: Language, text: &[u8], opener: Span, closer: Closer) -> Result<Code, Fault> {
    match language {
        Language::C => match_braces(language, text, opener, closer, c::Lexeme::piece),
        Language::Ocaml => match_braces(language, text, opener, closer, ocaml::Lexeme::piece),
        Language::Rust => match_braces(language, text, opener, closer, rust::Lexeme::piece),
    }
}

/// Reads code by OCaml's own rules, without ocamlyacc's limits.
pub fn read_ocaml_itself(text: &[u8], opener: Span, closer: Closer) -> Result<Code, Fault> {
    match_braces(Language::Ocaml, text, opener, closer, ocaml::Lexeme::loose_piece)
}

/// Reads code in a language that an outside back end describes. Tags nest as in Rust.
pub fn read_described(
    language: &ActionLanguage,
    text: &[u8],
    opener: Span,
    closer: Closer,
) -> Result<Code, Fault> {
    let piece = |lexeme, text: &[u8], span| described::piece(language, lexeme, text, span);
    match_braces(Language::Rust, text, opener, closer, piece)
}

fn match_braces<'a, L: Lexemes<'a>>(
    language: Language,
    text: &'a [u8],
    opener: Span,
    closer: Closer,
    classify: impl Fn(L, &[u8], Range<usize>) -> Result<(Piece, usize), Fault>,
) -> Result<Code, Fault> {
    let mut lexer = L::lexer(text);
    lexer.bump(opener.range().end);
    let mut open: Vec<(u8, Range<usize>)> = Vec::new();
    let mut references = Vec::new();
    while let Some(lexeme) = lexer.next() {
        let Ok(lexeme) = lexeme else { continue };
        let span = lexer.span();
        let (mut piece, mut end) = classify(lexeme, text, span.clone())?;
        let mut body_end = span.start;
        if piece == Piece::PrologueClose && closer != Closer::Prologue {
            (piece, body_end) = (Piece::Close(b'}'), end - 1);
        }
        let finished = match (piece, closer) {
            (Piece::PrologueClose, _) => true,
            (_, Closer::Prologue) | (Piece::Word(_), _) => false,
            (Piece::Semicolon, _) => {
                body_end = end;
                closer == Closer::Semicolon && open.is_empty()
            }
            (Piece::Open(byte), _) => {
                open.push((byte, span.clone()));
                false
            }
            (Piece::CloseInner, _) => {
                open.pop();
                false
            }
            (Piece::Close(byte), _) => match open.pop() {
                Some((expected, _)) if expected == byte => false,
                Some((expected, place)) => {
                    return Err(Fault::new(
                        place,
                        format!("this bracket has no closing `{}`", expected as char),
                    ));
                }
                None if byte == b'}' && closer == Closer::Brace => true,
                None => {
                    return Err(Fault::new(
                        span,
                        format!("this `{}` closes nothing", byte as char),
                    ));
                }
            },
            (Piece::Sigil, _) => {
                if let Some(reference) = read_reference(language, text, span.start)? {
                    end = reference.span.range().end;
                    references.push(reference);
                }
                false
            }
        };
        if finished {
            let (start, body_start) = (opener.range().start, opener.range().end);
            return Ok(Code {
                span: Span::new(start, end),
                body: Span::new(body_start, body_end),
                references,
                is_predicate: false,
            });
        }
        lexer.bump(end - span.end);
    }
    let missing = match closer {
        Closer::Brace => "}",
        Closer::Prologue => "%}",
        Closer::Semicolon => ";",
    };
    Err(Fault::new(opener.range(), format!("this code has no closing `{missing}`")))
}

/// The references in code whose brackets and quotes need not close.
pub fn loose_references(language: Language, text: &[u8], body: Span) -> Vec<Reference> {
    let text = &text[..body.range().end];
    let mut references: Vec<Reference> = Vec::new();
    for word in words(language, text, body) {
        let is_sigil = word.text == b"$" || word.text == b"@" && language != Language::Ocaml;
        if is_sigil && references.last().is_none_or(|last| last.span.end <= word.span.start) {
            references
                .extend(read_reference(language, text, word.span.range().start).ok().flatten());
        }
    }
    references
}

fn read_reference(
    language: Language,
    text: &[u8],
    start: usize,
) -> Result<Option<Reference>, Fault> {
    let kind = if text[start] == b'$' { ReferenceKind::Value } else { ReferenceKind::Location };
    let mut at = start + 1;
    let mut tag = None;
    if kind == ReferenceKind::Value && text.get(at) == Some(&b'<') {
        let end = match language {
            Language::C => c_tag_end(text, at),
            _ => Some(tag_end(language, text, at)?),
        };
        let Some(end) = end else { return Ok(None) };
        tag = Some(Span::new(at + 1, end - 1));
        at = end;
    }
    let run_end = |from: usize, belongs: fn(&u8) -> bool| {
        from + text[from..].iter().take_while(|b| belongs(b)).count()
    };
    let (referent, end) = match text[at..] {
        [b'$', ..] => (ReferenceTarget::Result, at + 1),
        [b'0'..=b'9', ..] | [b'-', b'0'..=b'9', ..] => {
            let end = run_end(at + 1, u8::is_ascii_digit);
            // A number too large for this is too large for any rule.
            let number = String::from_utf8_lossy(&text[at..end]).parse().ok();
            let number = number.filter(|number: &i32| number.unsigned_abs() < 1 << 30);
            (ReferenceTarget::Position(number.unwrap_or(i32::MAX)), end)
        }
        [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => {
            let end = run_end(at, |&byte| byte.is_ascii_alphanumeric() || byte == b'_');
            (ReferenceTarget::Name(Span::new(at, end)), end)
        }
        [b'[', b'a'..=b'z' | b'A'..=b'Z' | b'_' | b'.', ..] => {
            let end = run_end(at + 1, |byte| byte.is_ascii_alphanumeric() || b"_.-".contains(byte));
            if text.get(end) != Some(&b']') {
                return Ok(None);
            }
            (ReferenceTarget::Name(Span::new(at + 1, end)), end + 1)
        }
        _ if tag.is_some() && language != Language::C => {
            return Err(Fault::new(start..at, "expected `$`, a number or a name after this tag"));
        }
        _ => return Ok(None),
    };
    Ok(Some(Reference { span: Span::new(start, end), kind, target: referent, tag, keyword: None }))
}

/// In C, a `$<` that starts no tag is plain text. So the search stops where no tag can go on.
fn c_tag_end(text: &[u8], start: usize) -> Option<usize> {
    let is_beyond = |&at: &usize| matches!(text[at..], [b';' | b'{' | b'}', ..] | [b'$', b'<', ..]);
    let limit = (start..text.len()).find(is_beyond).unwrap_or(text.len());
    tag_end(Language::C, &text[..limit], start).ok()
}

/// The offset after the `>` that closes the tag at `start`. The `>` of an arrow closes nothing.
/// OCaml's types nest in square brackets, and the others in angle brackets.
pub fn tag_end(language: Language, text: &[u8], start: usize) -> Result<usize, Fault> {
    let mut depth = 0;
    for at in start + 1..text.len() {
        match (text[at], language) {
            (b'>', _) if text[at - 1] == b'-' => {}
            (b'>', _) if depth == 0 => return Ok(at + 1),
            (b'\n', Language::Ocaml) => break,
            (b'[', Language::Ocaml) | (b'<', Language::C | Language::Rust) => depth += 1,
            (b']', Language::Ocaml) | (b'>', Language::C | Language::Rust) => depth -= 1,
            _ => {}
        }
    }
    Err(Fault::new(start..start + 1, "this type has no closing `>`"))
}

/// The offset of the first line feed from `start` on, or the end of the text.
pub fn line_end(text: &[u8], start: usize) -> usize {
    text[start..].iter().position(|&byte| byte == b'\n').map_or(text.len(), |length| start + length)
}

/// The offset after the first `closer` from `start` on.
fn offset_after(text: &[u8], start: usize, closer: &[u8]) -> Option<usize> {
    let mut windows = text[start..].windows(closer.len());
    windows
        .position(|window| window[0] == closer[0] && window == closer)
        .map(|length| start + length + closer.len())
}

pub fn block_comment_end(text: &[u8], start: usize) -> Result<usize, Fault> {
    offset_after(text, start + 2, b"*/")
        .ok_or_else(|| Fault::new(start..start + 2, "this comment has no closing `*/`"))
}

/// The offset after the string or character whose quote is at `start`.
pub fn quoted_end(text: &[u8], start: usize, may_span_lines: bool) -> Result<usize, Fault> {
    let quote = text[start];
    let mut at = start + 1;
    loop {
        at += match text.get(at..).unwrap_or_default() {
            [b'\\', b'\r', b'\n', ..] => 3,
            [b'\\', ..] => 2,
            [byte, ..] if *byte == quote => return Ok(at + 1),
            [byte, ..] if *byte != b'\n' || may_span_lines => 1,
            _ => {
                let what = if quote == b'"' { "string" } else { "character" };
                let place = if may_span_lines { "" } else { " on its line" };
                let message = format!("this {what} has no closing {}{place}", quote as char);
                return Err(Fault::new(start..start + 1, message));
            }
        };
    }
}

/// The offset after the raw string that `opener` starts and `closer` ends.
fn raw_string_end(text: &[u8], opener: Range<usize>, closer: &[&[u8]]) -> Result<usize, Fault> {
    let closer = closer.concat();
    offset_after(text, opener.end, &closer).ok_or_else(|| {
        Fault::new(
            opener,
            format!("this string has no closing `{}`", String::from_utf8_lossy(&closer)),
        )
    })
}
