//! The right side of `let name := x = A; B; <Some> | ...`.

use super::cursor::Parser;
use super::lexer::Kind;
use super::rules::{action, element, is_bare, operand_of};
use crate::base::source::Span;
use crate::syntax::ast::{ActionForm, Alternative, Code, Operand, Pattern, SymbolName};

impl Parser<'_> {
    pub fn choice(&mut self, alternatives: &mut Vec<Alternative>) -> Option<()> {
        self.accept(Kind::Bar);
        alternatives.push(self.sequence()?);
        while self.accept(Kind::Bar).is_some() {
            alternatives.push(self.sequence()?);
        }
        Some(())
    }

    fn sequence(&mut self) -> Option<Alternative> {
        let (opener, first) = (self.last, self.span());
        let mut alternative = Alternative { opener, ..Alternative::default() };
        let code = loop {
            if matches!(self.peek(), Kind::Action | Kind::Type) || self.at_directive("%prec") {
                break self.final_action(&mut alternative)?;
            }
            let is_named = self.peek() != Kind::Alias
                && (self.peek() != Kind::Name || self.upcoming().nth(1) == Some(Kind::Equals));
            let mut pattern = None;
            if is_named {
                pattern = Some(self.pattern()?);
                self.expect(Kind::Equals, "`=`")?;
            }
            let operand = self.operand(Self::expression)?;
            // `~ = x` is short for `x = x`.
            if let (Some(Pattern::Unnamed), &Operand::Symbol(SymbolName::Name(name))) =
                (&pattern, &operand)
                && self.source.bytes(name)[0].is_ascii_lowercase()
            {
                pattern = Some(Pattern::Name(name));
            }
            let span = operand.span();
            alternative.elements.push(element(operand, pattern));
            if is_named {
                self.expect(Kind::Semicolon, "`;`")?;
            } else if self.accept(Kind::Semicolon).is_none() {
                alternative.form = ActionForm::LastSymbol;
                break Code::without_references(span, Span { start: span.end, ..span });
            }
        };
        alternative.elements.push(action(code));
        alternative.span = first.to(self.last);
        Some(alternative)
    }

    fn final_action(&mut self, alternative: &mut Alternative) -> Option<Code> {
        alternative.precedence = self.precedence()?;
        let code = match self.accept_type() {
            Some(function) => {
                alternative.form = ActionForm::Applied;
                Code::without_references(self.last, function)
            }
            None => self.accept_code(Kind::Action).or_else(|| self.expected("an action"))?,
        };
        let later = self.precedence()?;
        self.set_precedence(alternative, later)?;
        Some(code)
    }

    fn pattern(&mut self) -> Option<Pattern> {
        let kind = self.peek();
        if !matches!(kind, Kind::Name | Kind::Underscore | Kind::Tilde | Kind::Open) {
            return self.expected("a symbol, a pattern or an action");
        }
        let span = self.take();
        Some(match kind {
            Kind::Name => Pattern::Name(span),
            Kind::Underscore => Pattern::Wildcard,
            Kind::Tilde => Pattern::Unnamed,
            _ => Pattern::Tuple(self.list(Self::pattern)?),
        })
    }

    /// An argument: a symbol, or an anonymous rule.
    fn expression(&mut self) -> Option<Operand> {
        let start = self.span();
        let mut alternatives = Vec::new();
        self.choice(&mut alternatives)?;
        if let [only] = &mut alternatives[..]
            && only.form == ActionForm::LastSymbol
            && is_bare(only, 2)
        {
            return operand_of(only.elements.swap_remove(0));
        }
        Some(self.anonymous(start.to(self.last), alternatives))
    }
}
