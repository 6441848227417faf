//! The section before the first `%%`.

use super::ast::{
    Argument, Declaration, DeclarationKind, Directive, SymbolClass, SymbolEntry, SymbolName,
};
use super::directives::{Keyword, Shape};
use super::parser::Parser;
use super::token::TokenKind;

fn starts_declaration(token: &TokenKind) -> bool {
    matches!(token, TokenKind::Directive | TokenKind::Prologue(_) | TokenKind::Separator)
}

impl Parser<'_> {
    /// Returns whether rules follow.
    pub fn declarations(&mut self) -> bool {
        loop {
            match self.peek() {
                TokenKind::Separator => {
                    self.take();
                    self.ast.separator = self.last;
                    return true;
                }
                TokenKind::End => {
                    self.expected("`%%` and the rules");
                    return false;
                }
                TokenKind::Semicolon => drop(self.take()),
                TokenKind::Directive | TokenKind::Prologue(_) => self.declaration(),
                _ if self.at_rule_start() => {
                    self.out.error(self.span(), "expected `%%` before the first rule");
                    return false;
                }
                _ => {
                    self.expected("a declaration or `%%`");
                    self.skip_until(starts_declaration);
                }
            }
        }
    }

    /// Reads the directive or `%{ %}` block that is next.
    pub fn declaration(&mut self) {
        let mut keyword = self.span();
        let kind = match (self.peek(), self.peek_keyword()) {
            (TokenKind::Prologue(code), _) => {
                keyword.end = code.body.start;
                let arguments = vec![Argument::Code((**code).clone())];
                self.take();
                DeclarationKind::Directive(Directive {
                    name: "prologue",
                    span: self.last,
                    arguments,
                })
            }
            (_, Some(Keyword::Symbols(class))) => {
                DeclarationKind::Symbols(class, self.symbol_entries(class))
            }
            (_, Some(Keyword::Rule)) => {
                if self.template().is_none() {
                    self.skip_until(starts_declaration);
                }
                return;
            }
            (_, Some(Keyword::Start)) => DeclarationKind::Start(self.start_symbols()),
            (_, Some(Keyword::Other(name, shape))) => match self.directive(name, shape) {
                Some(directive) => DeclarationKind::Directive(directive),
                None => return,
            },
            _ => {
                self.refuse_directive();
                return self.skip_until(starts_declaration);
            }
        };
        self.ast.declarations.push(Declaration { span: keyword.to(self.last), keyword, kind });
    }

    fn symbol_entries(&mut self, class: SymbolClass) -> Vec<SymbolEntry> {
        self.take();
        let mut entries = Vec::new();
        let mut tag = self.tag();
        if class == SymbolClass::Type && tag.is_none() && !self.profile.extended_directives {
            self.expected("a type in `<` and `>`");
        }
        while let Some(symbol) = self.symbol() {
            let takes_number = matches!(class, SymbolClass::Token | SymbolClass::Precedence(_));
            let number = if takes_number { self.number() } else { None };
            entries.push(SymbolEntry { tag, symbol, number, alias: None });
            tag = self.tag().or(tag);
        }
        entries
    }

    fn start_symbols(&mut self) -> Vec<SymbolName> {
        self.take();
        if self.tag().is_some() {
            self.out
                .error(self.last, "%start takes no type")
                .note("give the type in a %type declaration");
        }
        let symbols: Vec<_> = std::iter::from_fn(|| self.symbol()).collect();
        if symbols.is_empty() && self.profile.extended_directives {
            self.expected("the name of a nonterminal");
        }
        symbols
    }

    fn directive(&mut self, name: &'static str, shape: Shape) -> Option<Directive> {
        self.take();
        let keyword = self.last;
        if matches!(self.peek(), TokenKind::Equals) {
            self.take();
            if !matches!(name, "output" | "file-prefix" | "name-prefix") {
                self.ast.beyond_bison.push((self.last, "`=` after this directive"));
            }
        }
        let mut arguments = Vec::new();
        if shape == Shape::Phrase && self.at_rule_start() {
            arguments.extend([(); 2].map(|()| {
                self.take();
                Argument::Symbol(SymbolName::Name(self.last))
            }));
        }
        arguments.extend(std::iter::from_fn(|| self.argument()));
        let span = keyword.to(self.last);
        if !shape.fits(&arguments) {
            self.out.error(
                span,
                format!("{} takes {}", self.source.lossy(keyword), shape.description()),
            );
            return None;
        }
        Some(Directive { name, span, arguments })
    }

    fn argument(&mut self) -> Option<Argument> {
        if let TokenKind::Code(code) = self.peek() {
            let code = (**code).clone();
            self.take();
            return Some(Argument::Code(code));
        }
        self.symbol()
            .map(Argument::Symbol)
            .or_else(|| self.tag().map(Argument::Tag))
            .or_else(|| self.number().map(|(number, span)| Argument::Number(number, span)))
    }
}
