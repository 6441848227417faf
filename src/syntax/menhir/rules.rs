//! Rules in the form `name(X): x = A B { ... } | ...`, and the uses of rules with parameters.

use super::cursor::Parser;
use super::lexer::Kind;
use crate::base::source::Span;
use crate::syntax::ast::{
    Alternative, Callee, Code, Element, ElementKind, Operand, Pattern, RuleGroup, SymbolName,
    Template, TemplateOrigin,
};

impl Parser<'_> {
    pub fn rules(&mut self) {
        while !self.at_end() {
            let start = self.span();
            if self.accept(Kind::Semicolon).is_none() && self.rule().is_none() {
                if self.span() == start {
                    self.take();
                }
                self.skip_until(Self::at_rule_start);
            }
        }
    }

    fn at_rule_start(&self) -> bool {
        let mut rest = self.upcoming().skip(1);
        let is_defined = match rest.next() {
            Some(Kind::Open) => {
                let mut rest = rest.skip_while(|kind| matches!(kind, Kind::Name | Kind::Comma));
                (rest.next(), rest.next()) == (Some(Kind::Close), Some(Kind::Colon))
            }
            next => next == Some(Kind::Colon),
        };
        self.peek() == Kind::Name && is_defined
            || self.peek() == Kind::Let
            || self.at_directive("%public")
            || self.at_directive("%inline")
    }

    fn rule(&mut self) -> Option<()> {
        let first = self.span();
        let (mut is_public, mut is_inline) = (false, false);
        while self.at_directive("%public") || self.at_directive("%inline") {
            let inlines = self.at_directive("%inline");
            (is_public, is_inline) = (is_public || !inlines, is_inline || inlines);
            let keyword = self.take();
            self.feature(keyword, if inlines { "%inline" } else { "%public" });
        }
        let keyword = self.accept(Kind::Let);
        keyword.inspect(|&keyword| self.feature(keyword, "a `let` rule"));
        let name = self.expect(Kind::Name, "a rule")?;
        let mut parameters = Vec::new();
        if let Some(open) = self.accept(Kind::Open) {
            self.feature(open, "a rule with parameters");
            parameters = self.list(|it| it.expect(Kind::Name, "the name of a parameter"))?;
        }
        if keyword.is_some() {
            is_inline = self.accept(Kind::DefinesInline).is_some();
            if !is_inline {
                self.expect(Kind::Defines, "`:=` or `==`")?;
            }
        } else {
            self.expect(Kind::Colon, &format!("`:` after `{}`", self.source.lossy(name)))?;
        }
        // After an error the rule keeps its name and the alternatives that were read.
        let mut alternatives = Vec::new();
        let outcome = if keyword.is_some() {
            self.choice(&mut alternatives)
        } else {
            self.accept(Kind::Bar);
            self.production().and_then(|first| self.alternatives(first, &mut alternatives))
        };
        let template = (is_inline || !parameters.is_empty()).then(|| {
            Box::new(Template { parameters, is_inline, tag: None, origin: TemplateOrigin::Named })
        });
        let span = first.to(self.last);
        self.ast.rules.push(RuleGroup {
            span,
            name,
            label: None,
            alternatives,
            template,
            is_public,
        });
        outcome
    }

    /// Adds the alternatives from `next` on. Those that have no action share the one that follows.
    fn alternatives(
        &mut self,
        mut next: Alternative,
        alternatives: &mut Vec<Alternative>,
    ) -> Option<()> {
        let mut without_action = 0;
        loop {
            alternatives.push(next);
            if let Some(code) = self.accept_code(Kind::Action) {
                let precedence = self.precedence()?;
                for alternative in &mut alternatives[without_action..] {
                    self.set_precedence(alternative, precedence.clone())?;
                    alternative.elements.push(action(code.clone()));
                }
                without_action = alternatives.len();
                let last = &mut alternatives[without_action - 1];
                last.span =
                    if last.span == last.opener { code.span } else { last.span }.to(self.last);
            }
            // Grammars for ocamlyacc often end each alternative with a semicolon.
            if self.upcoming().find(|&kind| kind != Kind::Semicolon) != Some(Kind::Bar) {
                let is_whole = without_action == alternatives.len();
                return if is_whole {
                    Some(())
                } else {
                    self.expected("a symbol, an action or `|`")
                };
            }
            while self.accept(Kind::Semicolon).is_some() {}
            self.take();
            next = self.production()?;
        }
    }

    /// The symbols of an alternative, up to its action.
    fn production(&mut self) -> Option<Alternative> {
        let (opener, first) = (self.last, self.span());
        let mut alternative = Alternative { opener, ..Alternative::default() };
        while matches!(self.peek(), Kind::Name | Kind::Alias | Kind::Underscore)
            && !self.at_rule_start()
        {
            let mut pattern = None;
            if self.upcoming().nth(1) == Some(Kind::Equals) {
                let name = self.take();
                let sign = self.take();
                self.feature(name.to(sign), "a named value");
                pattern = Some(if self.source.bytes(name) == b"_" {
                    Pattern::Wildcard
                } else {
                    Pattern::Name(name)
                });
            }
            alternative.elements.push(element(self.operand(Self::argument)?, pattern));
            while self.accept(Kind::Semicolon).is_some() {}
        }
        alternative.precedence = self.precedence()?;
        alternative.span = if self.last == opener { opener } else { first.to(self.last) };
        Some(alternative)
    }

    /// The outer `None` is an error, and the inner one no `%prec`.
    pub fn precedence(&mut self) -> Option<Option<(Span, SymbolName)>> {
        let Some(keyword) = self.accept_directive("%prec") else { return Some(None) };
        let token = self.accept_symbol().or_else(|| self.expected("a token after %prec"))?;
        Some(Some((keyword, token)))
    }

    pub fn set_precedence(
        &mut self,
        alternative: &mut Alternative,
        later: Option<(Span, SymbolName)>,
    ) -> Option<()> {
        if let (Some((first, _)), Some((second, _))) = (&alternative.precedence, &later) {
            self.out
                .error(*second, "this rule has more than one %prec")
                .related(*first, "the first is here");
            return None;
        }
        alternative.precedence = alternative.precedence.take().or(later);
        Some(())
    }

    /// A symbol with its arguments, each read by `argument`, and its suffixes.
    pub fn operand(&mut self, argument: fn(&mut Self) -> Option<Operand>) -> Option<Operand> {
        let symbol = self.accept_symbol().or_else(|| self.expected("a symbol"))?;
        let (name, depth) = (symbol.span(), self.depth);
        let mut operand = Operand::Symbol(symbol);
        if self.accept(Kind::Open).is_some() {
            self.feature(name, "a rule with parameters");
            let arguments = self.list(argument)?;
            if !arguments.is_empty() {
                operand = Operand::Application {
                    span: name.to(self.last),
                    callee: Callee::Name(name),
                    arguments,
                };
            }
        }
        while let Some(sign) = self.accept(Kind::Suffix) {
            self.descend()?;
            self.feature(sign, "a suffix `?`, `*` or `+`");
            operand = Operand::Application {
                span: name.to(sign),
                callee: Callee::Suffix(sign),
                arguments: vec![operand],
            };
        }
        self.depth = depth;
        Some(operand)
    }

    /// A symbol, or an anonymous rule.
    pub fn argument(&mut self) -> Option<Operand> {
        let start = self.span();
        let has_bar = self.accept(Kind::Bar).is_some();
        let mut first = self.production()?;
        if !has_bar && matches!(self.peek(), Kind::Comma | Kind::Close) && is_bare(&first, 1) {
            return first.elements.pop().and_then(operand_of);
        }
        let mut alternatives = Vec::new();
        self.alternatives(first, &mut alternatives)?;
        Some(self.anonymous(start.to(self.last), alternatives))
    }

    pub fn anonymous(&mut self, span: Span, alternatives: Vec<Alternative>) -> Operand {
        let template = Template {
            parameters: Vec::new(),
            is_inline: true,
            tag: None,
            origin: TemplateOrigin::Anonymous,
        };
        let (template, group) = (Some(Box::new(template)), self.ast.rules.len() as u32);
        self.ast.rules.push(RuleGroup {
            span,
            name: span,
            label: None,
            alternatives,
            template,
            is_public: false,
        });
        Operand::Anonymous { span, group }
    }
}

/// Whether it has `count` elements, the first without a name, and no `%prec`.
pub fn is_bare(alternative: &Alternative, count: usize) -> bool {
    let elements = &alternative.elements;
    elements.len() == count && elements[0].pattern.is_none() && alternative.precedence.is_none()
}

pub fn element(operand: Operand, pattern: Option<Pattern>) -> Element {
    let kind = match operand {
        Operand::Symbol(name) => ElementKind::Symbol(name),
        _ => ElementKind::Use(Box::new(operand)),
    };
    Element { kind, label: None, pattern: pattern.map(Box::new) }
}

pub fn operand_of(element: Element) -> Option<Operand> {
    match element.kind {
        ElementKind::Symbol(name) => Some(Operand::Symbol(name)),
        ElementKind::Use(operand) => Some(*operand),
        ElementKind::Action { .. } => None,
    }
}

pub fn action(code: Code) -> Element {
    Element { kind: ElementKind::Action { tag: None, code }, label: None, pattern: None }
}
