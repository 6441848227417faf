//! The section between the two `%%`.

use super::ast::{Alternative, Argument, Code, Directive, Element, ElementKind, RuleGroup};
use super::directives::{Keyword, Shape};
use super::parser::Parser;
use super::token::TokenKind;
use crate::base::source::Span;

impl Parser<'_> {
    pub fn rules(&mut self) {
        loop {
            match self.peek() {
                TokenKind::End => break,
                _ if self.at_rule_start() => self.rule_group(),
                TokenKind::Semicolon => {
                    self.take();
                    self.ast.beyond_bison.push((self.last, "a `;` that ends nothing"));
                }
                TokenKind::Directive | TokenKind::Prologue(_) => self.declaration_among_rules(),
                TokenKind::Name => {
                    self.take();
                    if matches!(self.peek(), TokenKind::Sign(b'(')) {
                        self.out.error(self.last, "a rule with parameters starts with %rule");
                    } else {
                        self.expected(&format!("`:` after `{}`", self.source.lossy(self.last)));
                    }
                    self.skip_until(|_| false);
                }
                _ => {
                    self.expected("a rule");
                    self.skip_until(|_| false);
                }
            }
        }
    }

    fn declaration_among_rules(&mut self) {
        let keyword = self.span();
        let is_template = self.peek_keyword() == Some(Keyword::Rule);
        self.declaration();
        if matches!(self.peek(), TokenKind::Semicolon) {
            self.take();
        } else if !is_template {
            let what = "a declaration among the rules that does not end in `;`";
            self.ast.beyond_bison.push((keyword, what));
        }
    }

    fn rule_group(&mut self) {
        self.take();
        let name = self.last;
        let label = self.label();
        self.take();
        let (alternatives, span) = (self.alternatives(), name.to(self.last));
        self.ast.rules.push(RuleGroup {
            span,
            name,
            label,
            alternatives,
            template: None,
            is_public: false,
        });
    }

    /// Reads the `%rule` that is next. `None` after an error.
    pub fn template(&mut self) -> Option<()> {
        self.take();
        let keyword = self.last;
        let (name, label, template) = self.template_head()?;
        let (alternatives, span) = (self.alternatives(), keyword.to(self.last));
        let last = alternatives.last().and_then(|alternative| alternative.directives.last());
        if let Some(directive) = last.filter(|directive| directive.span.end == span.end) {
            self.out.error(
                directive.span,
                "this could belong to the %rule before it: end that with `;`",
            );
        }
        let template = Some(Box::new(template));
        self.ast.rules.push(RuleGroup {
            span,
            name,
            label,
            alternatives,
            template,
            is_public: false,
        });
        Some(())
    }

    fn alternatives(&mut self) -> Vec<Alternative> {
        let mut alternatives = Vec::with_capacity(1);
        loop {
            if self.profile.loose_punctuation && matches!(self.peek(), TokenKind::Bar) {
                self.take();
            }
            alternatives.push(self.alternative());
            while matches!(self.peek(), TokenKind::Semicolon) {
                self.take();
            }
            if !matches!(self.peek(), TokenKind::Bar) {
                break;
            }
            self.take();
        }
        alternatives.shrink_to_fit();
        alternatives
    }

    pub fn label(&mut self) -> Option<Span> {
        let &TokenKind::Label(name) = self.peek() else { return None };
        self.take();
        if !self.profile.extended_directives {
            self.out.error(self.last, "named references are not available in an OCaml grammar");
        }
        Some(name)
    }

    fn alternative(&mut self) -> Alternative {
        let (opener, first) = (self.last, self.span());
        let mut alternative = Alternative { opener, ..Alternative::default() };
        while self.alternative_part(&mut alternative) {}
        alternative.elements.shrink_to_fit();
        alternative.span = if self.last == opener { opener } else { first.to(self.last) };
        alternative
    }

    /// Reads one symbol, action or directive into `alternative`. Returns false at its end.
    fn alternative_part(&mut self, alternative: &mut Alternative) -> bool {
        if let Some(symbol) = self.symbol() {
            match self.element(symbol) {
                Some(kind) => {
                    alternative.elements.push(Element { kind, label: self.label(), pattern: None })
                }
                None => {
                    self.skip_until(|token| matches!(token, TokenKind::Bar | TokenKind::Semicolon))
                }
            }
            return true;
        }
        match self.peek() {
            TokenKind::Name
            | TokenKind::Bar
            | TokenKind::Semicolon
            | TokenKind::End
            | TokenKind::Separator
            | TokenKind::Prologue(_) => {
                return false;
            }
            TokenKind::Directive => return self.rule_directive(alternative),
            TokenKind::Tag(_) | TokenKind::Code(_) => {
                let tag = self.tag();
                if !matches!(self.peek(), TokenKind::Code(_)) {
                    self.expected("an action after the type");
                } else if let TokenKind::Code(code) = self.take() {
                    let kind = ElementKind::Action { tag, code: *code };
                    alternative.elements.push(Element { kind, label: self.label(), pattern: None });
                }
            }
            _ => {
                self.expected("a symbol, an action or `|`");
                self.skip_until(|token| matches!(token, TokenKind::Bar | TokenKind::Semicolon));
            }
        }
        true
    }

    /// Returns false at a directive that starts a declaration instead.
    fn rule_directive(&mut self, alternative: &mut Alternative) -> bool {
        let keyword = self.span();
        match self.peek_keyword() {
            Some(Keyword::Prec) => {
                self.take();
                let Some(symbol) = self.symbol() else {
                    self.expected("a token after %prec");
                    return true;
                };
                if let Some((earlier, _)) = alternative.precedence.replace((keyword, symbol)) {
                    let message = "this rule has more than one %prec";
                    if self.profile.redeclaration_replaces {
                        self.out
                            .warning("other", keyword, message)
                            .related(earlier, "this one is ignored");
                    } else {
                        self.out.error(keyword, message).related(earlier, "the first is here");
                    }
                }
            }
            Some(Keyword::Empty) => {
                self.take();
                if alternative.empty.replace(keyword).is_some() {
                    self.ast.beyond_bison.push((keyword, "a second %empty"));
                }
            }
            Some(Keyword::Other(name, Shape::Number)) => self.numbered(name, alternative),
            Some(Keyword::Dprec) => self.numbered("dprec", alternative),
            Some(Keyword::Merge) => {
                self.take();
                match self.tag() {
                    Some(function) => alternative.directives.push(Directive {
                        name: "merge",
                        span: keyword.to(self.last),
                        arguments: vec![Argument::Tag(function)],
                    }),
                    None => self.expected("the name of a function between `<` and `>`"),
                }
            }
            Some(Keyword::Predicate) => {
                self.take();
                if !matches!(self.peek(), TokenKind::Code(_)) {
                    self.expected("a condition in braces");
                } else if let TokenKind::Code(code) = self.take() {
                    let code = Code { span: keyword.to(code.span), is_predicate: true, ..*code };
                    let kind = ElementKind::Action { tag: None, code };
                    alternative.elements.push(Element { kind, label: None, pattern: None });
                }
            }
            Some(Keyword::Symbols(_) | Keyword::Start | Keyword::Rule | Keyword::Other(..)) => {
                return false;
            }
            Some(Keyword::Inline) | None => {
                self.refuse_directive();
                self.number();
                self.tag();
            }
        }
        true
    }

    fn numbered(&mut self, name: &'static str, alternative: &mut Alternative) {
        let keyword = self.span();
        self.take();
        match self.number() {
            Some((number, span)) => alternative.directives.push(Directive {
                name,
                span: keyword.to(span),
                arguments: vec![Argument::Number(number, span)],
            }),
            None => self.expected("a number"),
        }
    }
}
