//! The cursor that [`super::declarations`] and [`super::rules`] read tokens through.

use super::ast::{Ast, SymbolName};
use super::directives::{self, Keyword};
use super::token::{Token, TokenKind};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::profile::Profile;

pub(super) struct Parser<'a> {
    pub source: &'a Source,
    pub profile: &'a Profile,
    /// Reversed, so the next token is last. `End` is never taken off.
    tokens: Vec<Token>,
    /// The span of the token taken last.
    pub last: Span,
    pub ast: &'a mut Ast,
    pub out: &'a mut Diagnostics,
}

impl<'a> Parser<'a> {
    pub fn new(
        source: &'a Source,
        profile: &'a Profile,
        mut tokens: Vec<Token>,
        ast: &'a mut Ast,
        out: &'a mut Diagnostics,
    ) -> Self {
        tokens.reverse();
        Self { source, profile, tokens, last: Span::default(), ast, out }
    }

    fn ahead(&self, distance: usize) -> &Token {
        &self.tokens[self.tokens.len().saturating_sub(distance + 1)]
    }

    pub fn peek(&self) -> &TokenKind {
        &self.ahead(0).kind
    }

    pub fn span(&self) -> Span {
        self.ahead(0).span
    }

    pub fn take(&mut self) -> TokenKind {
        self.last = self.span();
        let token = self.tokens.pop_if(|token| !matches!(token.kind, TokenKind::End));
        token.map_or(TokenKind::End, |token| token.kind)
    }

    /// Whether `name :` or `name[label] :` is next. It ends whatever came before.
    pub fn at_rule_start(&self) -> bool {
        matches!(
            (self.peek(), &self.ahead(1).kind, &self.ahead(2).kind),
            (TokenKind::Name, TokenKind::Colon, _)
                | (TokenKind::Name, TokenKind::Label(_), TokenKind::Colon)
        )
    }

    pub fn symbol(&mut self) -> Option<SymbolName> {
        if self.at_rule_start()
            || !matches!(self.peek(), TokenKind::Name | TokenKind::Char(_) | TokenKind::String(_))
        {
            return None;
        }
        Some(match self.take() {
            TokenKind::Char(literal) => SymbolName::Char(*literal),
            TokenKind::String(literal) => SymbolName::String(*literal),
            _ => SymbolName::Name(self.last),
        })
    }

    pub fn tag(&mut self) -> Option<Span> {
        let &TokenKind::Tag(text) = self.peek() else { return None };
        self.take();
        Some(text)
    }

    pub fn number(&mut self) -> Option<(u32, Span)> {
        let &TokenKind::Number(number) = self.peek() else { return None };
        self.take();
        Some((number, self.last))
    }

    /// What the directive that is next means, if it is one that this dialect knows.
    pub fn peek_keyword(&self) -> Option<Keyword> {
        let TokenKind::Directive = self.peek() else { return None };
        directives::find(&self.source.lossy(self.span())[1..], self.profile.extended_directives)
    }

    /// Takes a directive that cannot be used, and says why.
    pub fn refuse_directive(&mut self) {
        let keyword = self.peek_keyword();
        self.take();
        let written = self.source.lossy(self.last);
        match keyword {
            Some(Keyword::Inline) => drop(self.out.error(self.last, "%inline belongs after %rule")),
            Some(_) => {
                self.out.error(self.last, format!("{written} belongs inside a rule"));
            }
            None if directives::find(&written[1..], true).is_some() => {
                self.out
                    .error(self.last, format!("{written} is not available in an OCaml grammar"));
            }
            None if self.out.list().len() >= Diagnostics::SHOWN => {
                self.out.error(self.last, format!("unknown directive {written}"));
            }
            None => {
                let known = directives::known(self.profile.extended_directives);
                let known: Vec<String> = known.map(|(name, _)| format!("%{name}")).collect();
                self.out
                    .error(self.last, format!("unknown directive {written}"))
                    .suggest(&written, known.iter().map(String::as_str));
            }
        }
    }

    pub fn expected(&mut self, wanted: &str) {
        let found = match self.peek() {
            TokenKind::End if self.ast.trailer.is_none() => "the end of the file".to_owned(),
            TokenKind::Code(_) => "code in braces".to_owned(),
            TokenKind::Prologue(_) => "`%{`".to_owned(),
            _ => format!("`{}`", self.source.lossy(self.span())),
        };
        self.out.error(self.span(), format!("expected {wanted}, found {found}"));
    }

    /// After an error, passes over tokens up to a rule or one for which `resume` holds.
    pub fn skip_until(&mut self, resume: fn(&TokenKind) -> bool) {
        while !resume(self.peek())
            && !self.at_rule_start()
            && !matches!(self.peek(), TokenKind::End)
        {
            self.take();
        }
    }
}
