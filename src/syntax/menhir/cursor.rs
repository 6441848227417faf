//! The cursor that the parsers of declarations and rules read tokens through.

use super::lexer::{Kind, Token};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::syntax::ast::{Ast, Code, MenhirFeature, SymbolName};
use crate::syntax::uses::DEEPEST_NESTING;

/// A method that returns `None` has reported an error.
pub struct Parser<'a> {
    pub source: &'a Source,
    /// Reversed, so the next token is last. The final one is never taken off.
    tokens: Vec<Token>,
    /// The span of the token taken last.
    pub last: Span,
    pub depth: usize,
    pub ast: &'a mut Ast,
    pub out: &'a mut Diagnostics,
}

impl<'a> Parser<'a> {
    pub fn new(
        source: &'a Source,
        mut tokens: Vec<Token>,
        ast: &'a mut Ast,
        out: &'a mut Diagnostics,
    ) -> Self {
        tokens.reverse();
        Self { source, tokens, last: Span::default(), depth: 0, ast, out }
    }

    /// The kinds of the tokens from the next one on.
    pub fn upcoming(&self) -> impl Iterator<Item = Kind> {
        self.tokens.iter().rev().map(|token| token.kind)
    }

    pub fn peek(&self) -> Kind {
        self.tokens[self.tokens.len() - 1].kind
    }

    pub fn span(&self) -> Span {
        self.tokens[self.tokens.len() - 1].span
    }

    pub fn at_end(&self) -> bool {
        self.tokens.len() == 1
    }

    pub fn take(&mut self) -> Span {
        self.last = self.span();
        if !self.at_end() {
            self.tokens.pop();
        }
        self.last
    }

    /// Takes the next token if it is of this kind.
    pub fn accept(&mut self, kind: Kind) -> Option<Span> {
        (self.peek() == kind).then(|| self.take())
    }

    pub fn expect(&mut self, kind: Kind, wanted: &str) -> Option<Span> {
        self.accept(kind).or_else(|| self.expected(wanted))
    }

    pub fn at_directive(&self, name: &str) -> bool {
        self.peek() == Kind::Directive && self.source.bytes(self.span()) == name.as_bytes()
    }

    pub fn accept_directive(&mut self, name: &str) -> Option<Span> {
        self.at_directive(name).then(|| self.take())
    }

    /// Takes the block of code that is next, if one is.
    pub fn accept_code(&mut self, kind: Kind) -> Option<Code> {
        let token = self.tokens.pop_if(|token| token.kind == kind)?;
        self.last = token.span;
        token.code.map(|code| *code)
    }

    /// Takes a name or an alias, if one is next.
    pub fn accept_symbol(&mut self) -> Option<SymbolName> {
        let token = self.tokens.pop_if(|token| matches!(token.kind, Kind::Name | Kind::Alias))?;
        self.last = token.span;
        Some(token.alias.map_or(SymbolName::Name(token.span), |alias| SymbolName::String(*alias)))
    }

    /// Takes a type, if one is next, and returns the text between `<` and `>`.
    pub fn accept_type(&mut self) -> Option<Span> {
        self.accept(Kind::Type).map(|span| Span { start: span.start + 1, end: span.end - 1 })
    }

    /// Reads `item, item)`, after the opening parenthesis.
    pub fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        self.descend()?;
        let mut items = Vec::new();
        while self.accept(Kind::Close).is_none() {
            if !items.is_empty() {
                self.expect(Kind::Comma, "`,` or `)`")?;
            }
            items.push(item(self)?);
        }
        self.depth -= 1;
        Some(items)
    }

    pub fn descend(&mut self) -> Option<()> {
        self.depth += 1;
        if self.depth > DEEPEST_NESTING {
            self.out.limit(self.last, format!("arguments nest more than {DEEPEST_NESTING} deep"));
            return None;
        }
        Some(())
    }

    /// Records a use of something that ocamlyacc lacks.
    pub fn feature(&mut self, span: Span, name: &'static str) {
        if self.ast.menhir_feature.is_none_or(|first| span < first.span) {
            self.ast.menhir_feature = Some(MenhirFeature { span, name });
        }
    }

    pub fn expected<T>(&mut self, wanted: &str) -> Option<T> {
        let found = match self.peek() {
            Kind::Unreadable => return None,
            Kind::End if self.span().range().is_empty() => "the end of the file".to_owned(),
            Kind::Action => "code in braces".to_owned(),
            Kind::Prologue => "`%{`".to_owned(),
            _ => format!("`{}`", self.source.lossy(self.span())),
        };
        self.out.error(self.span(), format!("expected {wanted}, found {found}"));
        None
    }

    /// After an error, passes over tokens up to one for which `resumes` holds.
    pub fn skip_until(&mut self, resumes: impl Fn(&Self) -> bool) {
        self.depth = 0;
        while !self.at_end() && !resumes(self) {
            self.take();
        }
    }
}
