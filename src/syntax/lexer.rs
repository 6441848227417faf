//! Splits a grammar file into tokens. A block of code is one token.

use logos::{Lexer, Logos};

use super::ast::Ast;
use super::code::{self, Closer, Fault};
use super::file::{encoding_fault, line_mark, stray_character};
use super::literal;
use super::token::{Lexeme, Token, TokenKind};
use super::unclosed::{self, MOST_RESUMPTIONS, Openers};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::profile::{Language, Profile};

/// A file with this many stray bytes is no grammar, and a message for each would fill the memory.
const MOST_FAULTS: usize = 1000;

/// What stands ahead of the first code, where a grammar can still choose its language.
#[derive(Default)]
pub struct Preamble {
    pub comments: Vec<Span>,
    /// The string after `%language`.
    pub language: Option<String>,
}

pub fn preamble(source: &Source) -> Preamble {
    let text = source.text();
    let mut found = Preamble::default();
    let mut lexer = Lexeme::lexer(text);
    let mut after_language = false;
    while let Some(lexeme) = lexer.next() {
        let start = lexer.span().start;
        let end = match lexeme {
            Ok(Lexeme::PrologueOpen | Lexeme::BraceOpen | Lexeme::Separator) => break,
            Ok(comment @ (Lexeme::BlockComment | Lexeme::LineComment | Lexeme::OcamlComment)) => {
                let Ok(end) = comment_end(comment, text, start) else { break };
                found.comments.push(Span::new(start, end));
                end
            }
            Ok(Lexeme::Quote | Lexeme::Apostrophe) => {
                let literal = literal::read(text, start);
                if let Some(literal) = literal.as_ref().ok().filter(|_| after_language) {
                    found.language = Some(String::from_utf8_lossy(&literal.value).to_lowercase());
                }
                literal.map_or_else(|fault| fault.span, |literal| literal.span).range().end
            }
            Ok(Lexeme::Directive) => {
                after_language = lexer.slice() == b"%language";
                continue;
            }
            _ => continue,
        };
        lexer.bump(end - lexer.span().end);
    }
    found
}

fn comment_end(opener: Lexeme, text: &[u8], start: usize) -> Result<usize, Fault> {
    match opener {
        Lexeme::LineComment => Ok(code::line_end(text, start)),
        Lexeme::OcamlComment => code::ocaml::comment_end(text, start),
        _ => code::block_comment_end(text, start),
    }
}

/// Returns the tokens, the last of which is `End`, and puts comments, line marks and the trailer in
/// `ast`. What does not close ends where its layout suggests. Returns `None` after a fault that
/// leaves the rest of the file unreadable.
pub fn tokenize(
    source: &Source,
    file: Span,
    language: Language,
    profile: &Profile,
    ast: &mut Ast,
    out: &mut Diagnostics,
) -> Option<Vec<Token>> {
    let text = source.text_up_to(file);
    if let Some(message) = encoding_fault(source.bytes(file)) {
        out.error(Span::default(), message);
        return None;
    }
    let mut scanner = Scanner {
        text,
        lexer: Lexeme::lexer(text),
        language,
        profile,
        in_rules: false,
        open_parentheses: 0,
        ast,
        out,
    };
    scanner.skip_to(file.range().start);
    let (mut tokens, mut openers, mut resumptions) = (Vec::new(), Openers::default(), 0);
    while let Some(lexeme) = scanner.lexer.next() {
        let (opener, start) = (Span::from(scanner.lexer.span()), scanner.lexer.span().start);
        match lexeme {
            Ok(Lexeme::Colon) => openers = Openers { rule: start, alternative: start },
            Ok(Lexeme::Bar) => openers.alternative = start,
            _ => {}
        }
        if lexeme == Ok(Lexeme::Separator) && scanner.in_rules {
            scanner.ast.trailer = Some(Span::new(scanner.lexer.span().end, text.len()));
            tokens.push(Token { kind: TokenKind::End, span: scanner.lexer.span().into() });
            return Some(tokens);
        }
        if scanner.out.list().len() >= MOST_FAULTS {
            return None;
        }
        match scanner.finish(lexeme) {
            Ok(None) => {}
            Ok(Some(kind)) => {
                tokens.push(Token { kind, span: Span::new(start, scanner.lexer.span().end) })
            }
            Err(fault) => {
                scanner.out.error(fault.span, fault.message);
                resumptions += 1;
                let end = unclosed::end(text, start, openers);
                if resumptions > MOST_RESUMPTIONS || end == text.len() && !scanner.in_rules {
                    return None;
                }
                scanner.skip_to(end);
                let code = || Box::new(unclosed::code(language, text, opener, end));
                let kind = match lexeme {
                    Ok(Lexeme::BraceOpen) => TokenKind::Code(code()),
                    Ok(Lexeme::PrologueOpen) => TokenKind::Prologue(code()),
                    _ => continue,
                };
                tokens.push(Token { kind, span: Span::new(start, end) });
            }
        }
    }
    let end = text.trim_ascii_end().len();
    tokens.push(Token { kind: TokenKind::End, span: Span::new(end, end) });
    Some(tokens)
}

struct Scanner<'a> {
    text: &'a [u8],
    lexer: Lexer<'a, Lexeme>,
    language: Language,
    profile: &'a Profile,
    in_rules: bool,
    /// Between parentheses, a comma separates arguments.
    open_parentheses: usize,
    ast: &'a mut Ast,
    out: &'a mut Diagnostics,
}

impl Scanner<'_> {
    /// Reads the rest of the token that `lexeme` starts. Comments and stray bytes give `None`.
    fn finish(&mut self, lexeme: Result<Lexeme, ()>) -> Result<Option<TokenKind>, Fault> {
        let opener = Span::from(self.lexer.span());
        let start = opener.range().start;
        let Ok(lexeme) = lexeme else {
            return Ok(self.stray(start));
        };
        Ok(Some(match lexeme {
            Lexeme::OcamlComment if self.language != Language::Ocaml => {
                return Ok(self.stray(start));
            }
            Lexeme::BlockComment | Lexeme::LineComment | Lexeme::OcamlComment => {
                let end = comment_end(lexeme, self.text, start)?;
                self.ast.comments.push(Span::new(start, end));
                self.skip_to(end);
                return Ok(None);
            }
            Lexeme::Hash => return Ok(self.line_mark(start)),
            Lexeme::Separator => {
                self.in_rules = true;
                TokenKind::Separator
            }
            Lexeme::PrologueOpen => TokenKind::Prologue(self.code(opener, Closer::Prologue)?),
            Lexeme::BraceOpen => TokenKind::Code(self.code(opener, Closer::Brace)?),
            Lexeme::Equals if self.in_rules => return self.equals_action(opener).map(Some),
            Lexeme::Equals => TokenKind::Equals,
            Lexeme::Directive => TokenKind::Directive,
            Lexeme::Name => TokenKind::Name,
            Lexeme::LabelOpen => return self.label(start),
            Lexeme::LabelClose => return Ok(self.stray(start)),
            Lexeme::Comma => {
                self.ast.commas.extend((self.open_parentheses == 0).then_some(opener));
                return Ok(None);
            }
            Lexeme::Number => TokenKind::Number(self.number(opener)),
            Lexeme::Apostrophe | Lexeme::Quote | Lexeme::TranslatableQuote => {
                return Ok(self.literal(lexeme));
            }
            Lexeme::TagOpen => {
                let end = code::tag_end(self.language, self.text, start)?;
                self.skip_to(end);
                TokenKind::Tag(Span::new(start + 1, end - 1))
            }
            Lexeme::Sign if !self.profile.extended_directives => return Ok(self.stray(start)),
            Lexeme::Sign => {
                let sign = self.text[start];
                self.open_parentheses += usize::from(sign == b'(');
                self.open_parentheses -= usize::from(sign == b')' && self.open_parentheses > 0);
                TokenKind::Sign(sign)
            }
            Lexeme::Colon => TokenKind::Colon,
            Lexeme::Bar => TokenKind::Bar,
            Lexeme::Semicolon if self.profile.loose_punctuation => return Ok(None),
            Lexeme::Semicolon => TokenKind::Semicolon,
        }))
    }

    fn skip_to(&mut self, offset: usize) {
        self.lexer.bump(offset.saturating_sub(self.lexer.span().end));
    }

    fn code(&mut self, opener: Span, closer: Closer) -> Result<Box<super::ast::Code>, Fault> {
        let code = match self.profile.action_language {
            Some(described) => code::read_described(described, self.text, opener, closer)?,
            None => code::read(self.language, self.text, opener, closer)?,
        };
        self.skip_to(code.span.range().end);
        Ok(Box::new(code))
    }

    /// Reads the rest of `[name]`. Comments may stand on either side of the name.
    fn label(&mut self, start: usize) -> Result<Option<TokenKind>, Fault> {
        let mut ahead = self.lexer.clone();
        let (mut name, mut commas) = (None, Vec::new());
        loop {
            match (ahead.next(), name) {
                (Some(Ok(Lexeme::Name)), None) => name = Some(Span::from(ahead.span())),
                (Some(Ok(Lexeme::Comma)), _) => commas.push(Span::from(ahead.span())),
                (Some(Ok(comment @ (Lexeme::BlockComment | Lexeme::LineComment))), _) => {
                    let end = comment_end(comment, self.text, ahead.span().start)?;
                    ahead.bump(end - ahead.span().end);
                }
                (Some(Ok(Lexeme::LabelClose)), Some(name)) => {
                    self.skip_to(ahead.span().end);
                    self.ast.commas.extend(commas);
                    return Ok(Some(TokenKind::Label(name)));
                }
                _ => return Ok(self.stray(start)),
            }
        }
    }

    /// The oldest way to start an action. In C it is `= { ... }` or `= statement;`; in OCaml the
    /// sign stands for the opening brace.
    fn equals_action(&mut self, sign: Span) -> Result<TokenKind, Fault> {
        self.ast.beyond_bison.push((sign, "`=` before an action"));
        let rest = self.lexer.remainder().trim_ascii_start();
        let next = self.text.len() - rest.len();
        Ok(match self.language {
            Language::Ocaml => TokenKind::Code(self.code(sign, Closer::Brace)?),
            _ if rest.starts_with(b"{") => {
                TokenKind::Code(self.code(Span::new(next, next + 1), Closer::Brace)?)
            }
            Language::C => TokenKind::Code(self.code(sign, Closer::Semicolon)?),
            Language::Rust => TokenKind::Equals,
        })
    }

    fn number(&mut self, span: Span) -> u32 {
        let digits = String::from_utf8_lossy(self.lexer.slice()).to_ascii_lowercase();
        let parsed = match digits.strip_prefix("0x") {
            Some(hexadecimal) => i32::from_str_radix(hexadecimal, 16),
            None => digits.parse(),
        };
        if parsed.is_err() {
            self.out.error(span, format!("this number is larger than {}", i32::MAX));
        }
        if self.profile.separates_numbers
            && self.lexer.remainder().first().is_some_and(u8::is_ascii_alphabetic)
        {
            self.out.error(span, "a name cannot start with a digit");
        }
        parsed.map_or(0, i32::unsigned_abs)
    }

    fn literal(&mut self, opener: Lexeme) -> Option<TokenKind> {
        let quote = self.lexer.span().end - 1;
        let literal = match literal::read(self.text, quote) {
            Ok(literal) => Box::new(literal),
            Err(fault) => {
                self.out.error(fault.span, fault.message);
                let rest = &self.text[fault.span.range().end..];
                let closer = rest.iter().position(|byte| [self.text[quote], b'\n'].contains(byte));
                self.skip_to(self.text.len() - rest.len() + closer.map_or(rest.len(), |at| at + 1));
                return None;
            }
        };
        self.skip_to(literal.span.range().end);
        if opener == Lexeme::TranslatableQuote {
            if self.lexer.remainder().starts_with(b")") {
                self.lexer.bump(1);
            } else {
                self.out.error(literal.span, "expected `)` after this string");
            }
        }
        Some(if opener == Lexeme::Apostrophe {
            TokenKind::Char(literal)
        } else {
            TokenKind::String(literal)
        })
    }

    /// Reads `# 12 "file"` or `#line 12 "file"`.
    fn line_mark(&mut self, start: usize) -> Option<TokenKind> {
        let end = code::line_end(self.text, start);
        if line_mark(self.text, start, &mut self.ast.line_marks).is_err() {
            self.out
                .error(Span::new(start, start + 1), "unexpected `#`")
                .note("outside code, it can only start a line such as `# 12 \"file\"`");
        } else if !is_bisons_line_mark(self.text[start..end].trim_ascii_end()) {
            let what = "a line mark in any form but `#line 12 \"file\"`";
            self.ast.beyond_bison.push((Span::new(start, start + 1), what));
        }
        self.skip_to(end);
        None
    }

    /// Reports the character at `start`, which begins no token.
    fn stray(&mut self, start: usize) -> Option<TokenKind> {
        let Fault { span, message } = stray_character(self.text, start);
        self.out.error(span, message);
        self.skip_to(span.range().end);
        None
    }
}

fn is_bisons_line_mark(line: &[u8]) -> bool {
    let ends_well =
        |rest: &[u8]| rest.ends_with(b"\"") || rest.trim_ascii().iter().all(u8::is_ascii_digit);
    line.strip_prefix(b"#line ").is_some_and(ends_well)
}
