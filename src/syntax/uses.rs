//! Rules with parameters in a yacc grammar: `%rule name(X) <type>: ...`, `name(A)` and `A*`.

use super::ast::{Callee, ElementKind, Operand, SymbolName, Template, TemplateOrigin};
use super::parser::Parser;
use super::token::TokenKind;
use crate::base::source::Span;

/// Bounds the parser's recursion, and that of every later walk over an argument.
pub const DEEPEST_NESTING: usize = 100;

impl Parser<'_> {
    /// Reads what follows `%rule`, up to its alternatives. `None` after an error.
    pub fn template_head(&mut self) -> Option<(Span, Option<Span>, Template)> {
        let is_inline = matches!(self.peek(), TokenKind::Directive)
            && self.source.bytes(self.span()) == b"%inline";
        if is_inline {
            self.take();
        }
        let name = self.name("the name of the rule")?;
        let mut parameters: Vec<Span> = Vec::new();
        if self.accept_sign(b'(') {
            while parameters.is_empty() || !self.accept_sign(b')') {
                let wanted =
                    if parameters.is_empty() { "a parameter" } else { "a parameter or `)`" };
                let parameter = self.name(wanted)?;
                let text = |span: Span| self.source.bytes(span);
                if let Some(&first) = parameters.iter().find(|&&it| text(it) == text(parameter)) {
                    self.out
                        .error(parameter, "two parameters have this name")
                        .related(first, "the first");
                }
                parameters.push(parameter);
            }
        }
        let (label, tag) = (self.label(), self.tag());
        if !matches!(self.peek(), TokenKind::Colon) {
            self.expected("`:` and the alternatives");
            return None;
        }
        self.take();
        Some((name, label, Template { parameters, is_inline, tag, origin: TemplateOrigin::Named }))
    }

    fn name(&mut self, wanted: &str) -> Option<Span> {
        if !matches!(self.peek(), TokenKind::Name) {
            self.expected(wanted);
            return None;
        }
        self.take();
        Some(self.last)
    }

    fn accept_sign(&mut self, sign: u8) -> bool {
        let is_next = matches!(*self.peek(), TokenKind::Sign(next) if next == sign);
        if is_next {
            self.take();
        }
        is_next
    }

    /// `symbol` with the arguments and suffixes that follow it. `None` after an error.
    pub fn element(&mut self, symbol: SymbolName) -> Option<ElementKind> {
        Some(match self.operand(symbol, 0)? {
            Operand::Symbol(symbol) => ElementKind::Symbol(symbol),
            operand => ElementKind::Use(Box::new(operand)),
        })
    }

    fn operand(&mut self, symbol: SymbolName, mut depth: usize) -> Option<Operand> {
        let name = symbol.span();
        let is_call = matches!(symbol, SymbolName::Name(_)) && self.accept_sign(b'(');
        let mut operand = Operand::Symbol(symbol);
        if is_call {
            self.descend(&mut depth)?;
            let mut arguments = Vec::new();
            while arguments.is_empty() || !self.accept_sign(b')') {
                let Some(symbol) = self.symbol() else {
                    self.expected(if arguments.is_empty() {
                        "a symbol"
                    } else {
                        "a symbol or `)`"
                    });
                    return None;
                };
                arguments.push(self.operand(symbol, depth)?);
            }
            operand = Operand::Application {
                span: name.to(self.last),
                callee: Callee::Name(name),
                arguments,
            };
        }
        while [b'?', b'*', b'+'].into_iter().any(|sign| self.accept_sign(sign)) {
            self.descend(&mut depth)?;
            let callee = Callee::Suffix(self.last);
            operand =
                Operand::Application { span: name.to(self.last), callee, arguments: vec![operand] };
        }
        Some(operand)
    }

    fn descend(&mut self, depth: &mut usize) -> Option<()> {
        *depth += 1;
        if *depth > DEEPEST_NESTING {
            self.out.limit(self.last, format!("arguments nest more than {DEEPEST_NESTING} deep"));
            return None;
        }
        Some(())
    }
}
