//! Splits a file into tokens. A block of code, a type or an attribute is one token.

use logos::Logos;

use super::action;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::profile::Language;
use crate::syntax::ast::{Ast, Code, Literal, MenhirFeature};
use crate::syntax::code::{self, Closer, Fault};
use crate::syntax::file::{encoding_fault, line_mark, stray_character};
use crate::syntax::unclosed::{self, MOST_RESUMPTIONS, Openers};

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(utf8 = false)]
#[logos(skip br"[ \t\r\n\x0b\x0c\x1a]+")]
pub enum Kind {
    #[token(b"/*")]
    BlockComment,
    #[token(b"//")]
    LineComment,
    #[token(b"(*")]
    OcamlComment,
    #[token(b"#")]
    Hash,
    #[token(b"%%")]
    Separator,
    #[token(b"%{")]
    Prologue,
    #[token(b"{")]
    Action,
    #[token(b"<")]
    Type,
    #[regex(br"%?\[@")]
    Attribute,
    #[regex(br"%[a-z_][-a-z_]*")]
    Directive,
    #[token(b"let")]
    Let,
    #[regex(br"[a-zA-Z_\xc0-\xff][a-zA-Z0-9_\x80-\xff]*")]
    Name,
    #[token(b"\"")]
    Alias,
    #[token(b"_", priority = 10)]
    Underscore,
    #[token(b"~")]
    Tilde,
    #[token(b"(")]
    Open,
    #[token(b")")]
    Close,
    #[token(b",")]
    Comma,
    #[regex(br"[?*+]")]
    Suffix,
    #[token(b"=")]
    Equals,
    #[token(b":=")]
    Defines,
    #[token(b"==")]
    DefinesInline,
    #[token(b":")]
    Colon,
    #[token(b"|")]
    Bar,
    #[token(b";")]
    Semicolon,
    /// The dot of an item, or the end token, in a directive for recovery.
    #[regex(br"\.|\$end")]
    Mark,
    End,
    /// Stands in place of the rest of a file that cannot be read, which has been reported.
    Unreadable,
}

pub struct Token {
    pub kind: Kind,
    pub span: Span,
    pub code: Option<Box<Code>>,
    pub alias: Option<Box<Literal>>,
}

/// The last token is `End` or `Unreadable`. Comments, line marks and the trailer go in `ast`.
pub fn tokenize(source: &Source, file: Span, ast: &mut Ast, out: &mut Diagnostics) -> Vec<Token> {
    let mut tokens = Vec::new();
    let (kind, span) = match read(source.text_up_to(file), file, ast, &mut tokens, out) {
        Ok(end) => (Kind::End, end),
        Err(fault) => {
            out.error(fault.span, fault.message);
            (Kind::Unreadable, fault.span)
        }
    };
    tokens.push(Token { kind, span, code: None, alias: None });
    tokens
}

/// Returns the place where the rules end, or the fault that leaves the rest unreadable.
fn read(
    text: &[u8],
    file: Span,
    ast: &mut Ast,
    tokens: &mut Vec<Token>,
    out: &mut Diagnostics,
) -> Result<Span, Fault> {
    if let Some(message) = encoding_fault(&text[file.range()]) {
        return Err(Fault::new(file.range().start..file.range().start, message));
    }
    let mut lexer = Kind::lexer(text);
    let has_byte_order_mark = text[file.range()].starts_with("\u{feff}".as_bytes());
    lexer.bump(file.range().start + if has_byte_order_mark { 3 } else { 0 });
    let (mut in_rules, mut openers, mut resumptions) = (false, Openers::default(), 0);
    while let Some(kind) = lexer.next() {
        let (opener, start) = (Span::from(lexer.span()), lexer.span().start);
        match kind {
            Ok(Kind::Separator) if in_rules => {
                ast.add_trailer(Span { start: opener.end, end: file.end });
                return Ok(opener);
            }
            Ok(Kind::Colon | Kind::Defines | Kind::DefinesInline) => {
                openers = Openers { rule: start, alternative: start };
            }
            Ok(Kind::Bar) => openers.alternative = start,
            _ => {}
        }
        let finished = kind.map_err(|()| stray_character(text, start));
        let token = match finished.and_then(|kind| finish(text, kind, opener, ast)) {
            Ok(token) => token,
            Err(fault) => {
                resumptions += 1;
                let is_stray = matches!(kind, Err(()) | Ok(Kind::Hash | Kind::Name));
                let end = if is_stray {
                    // The rest of the word goes too, or the sign in `‘+’` would count as a suffix.
                    start + text[start..].iter().take_while(|it| !it.is_ascii_whitespace()).count()
                } else {
                    unclosed::end(text, start, openers)
                };
                if resumptions > MOST_RESUMPTIONS || end == text.len() && !in_rules {
                    return Err(fault);
                }
                out.error(fault.span, fault.message);
                let Ok(kind @ (Kind::Action | Kind::Prologue)) = kind else {
                    lexer.bump(end.saturating_sub(lexer.span().end));
                    continue;
                };
                let code = Box::new(unclosed::code(Language::Ocaml, text, opener, end));
                Token { kind, span: code.span, code: Some(code), alias: None }
            }
        };
        let Token { kind, span, .. } = token;
        lexer.bump(span.range().end - lexer.span().end);
        in_rules |= kind == Kind::Separator;
        match kind {
            Kind::BlockComment | Kind::LineComment | Kind::OcamlComment => ast.comments.push(span),
            // Attributes are for tools that read Menhir's own files, and change no parser.
            Kind::Attribute => {
                ast.has_attributes = true;
                _ = ast.menhir_feature.get_or_insert(MenhirFeature { span, name: "an attribute" })
            }
            Kind::Hash => {}
            _ => tokens.push(token),
        }
    }
    let end = text.trim_ascii_end().len().max(file.range().start);
    Ok(Span::new(end, end))
}

/// Reads the rest of the token that starts at `opener`.
fn finish(text: &[u8], kind: Kind, opener: Span, ast: &mut Ast) -> Result<Token, Fault> {
    let (mut code, mut alias, start) = (None, None, opener.range().start);
    let end = match kind {
        Kind::BlockComment => code::block_comment_end(text, start)?,
        Kind::LineComment => code::line_end(text, start),
        Kind::OcamlComment => code::ocaml::comment_end(text, start)?,
        Kind::Hash => line_mark(text, start, &mut ast.line_marks)?,
        Kind::Prologue | Kind::Action => {
            let closer = if kind == Kind::Action { Closer::Brace } else { Closer::Prologue };
            code.insert(Box::new(action::read(text, opener, closer)?)).span.range().end
        }
        Kind::Alias => alias.insert(Box::new(read_alias(text, start)?)).span.range().end,
        // Names may have Latin-1 letters, and so would take in UTF-8's curly quotes.
        Kind::Name if text[start..].starts_with(b"\xe2\x80") => {
            return Err(stray_character(text, start));
        }
        Kind::Type => type_end(text, start)?,
        Kind::Attribute => attribute_end(text, opener)?,
        _ => opener.range().end,
    };
    Ok(Token { kind, span: Span::new(start, end), code, alias })
}

/// The offset after the `>` that closes the type at `start`. Those of `->` and `[>` close nothing.
fn type_end(text: &[u8], start: usize) -> Result<usize, Fault> {
    let mut at = start + 1;
    loop {
        at = match text[at..] {
            [b'-' | b'[', b'>', ..] => at + 2,
            [b'(', b'*', ..] => code::ocaml::comment_end(text, at)?,
            [b'>', ..] => return Ok(at + 1),
            [_, ..] => at + 1,
            [] => return Err(Fault::new(start..start + 1, "this type has no closing `>`")),
        };
    }
}

/// The offset after the `]` that closes an attribute.
fn attribute_end(text: &[u8], opener: Span) -> Result<usize, Fault> {
    let (mut at, mut depth) = (opener.range().end, 1);
    while depth > 0 {
        (at, depth) = match text[at..] {
            [b'[', ..] => (at + 1, depth + 1),
            [b']', ..] => (at + 1, depth - 1),
            [b'\'', _, b'\'', ..] => (at + 3, depth),
            [b'"', ..] => (code::quoted_end(text, at, true)?, depth),
            [b'(', b'*', ..] => (code::ocaml::comment_end(text, at)?, depth),
            [_, ..] => (at + 1, depth),
            [] => return Err(Fault::new(opener.range(), "this attribute has no closing `]`")),
        };
    }
    Ok(at)
}

/// A backslash escapes only a quote or another backslash, so `"\/"` is those two characters.
fn read_alias(text: &[u8], start: usize) -> Result<Literal, Fault> {
    let end = code::quoted_end(text, start, false)?;
    let (mut value, mut rest) = (Vec::new(), &text[start + 1..end - 1]);
    while let [b'\\', byte @ (b'\\' | b'"'), more @ ..] | [byte, more @ ..] = rest {
        value.push(*byte);
        rest = more;
    }
    Ok(Literal { span: Span::new(start, end), value })
}
