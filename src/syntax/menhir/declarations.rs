//! The section before the first `%%`.

use super::cursor::Parser;
use super::lexer::Kind;
use crate::base::source::Span;
use crate::syntax::ast::{
    Argument, Declaration, DeclarationKind, Directive, Operand, SymbolClass, SymbolEntry,
    SymbolName,
};
use crate::syntax::directives::{self, Keyword, Shape};

const OWN_DIRECTIVES: [&str; 3] = ["%on_error_reduce", "%attribute", "%parameter"];

impl Parser<'_> {
    /// Returns `None` if no rules follow.
    pub fn declarations(&mut self) -> Option<()> {
        loop {
            let is_read = match self.peek() {
                Kind::Separator => {
                    let separator = self.take();
                    if self.ast.separator == Span::default() {
                        self.ast.separator = separator;
                    }
                    return Some(());
                }
                Kind::End | Kind::Unreadable => return self.expected("`%%` and the rules"),
                Kind::Semicolon => self.accept(Kind::Semicolon).map(drop),
                Kind::Prologue | Kind::Directive => self.declaration(),
                _ => self.expected("a declaration or `%%`"),
            };
            if is_read.is_none() {
                self.skip_until(|it| {
                    matches!(it.peek(), Kind::Directive | Kind::Prologue | Kind::Separator)
                });
            }
        }
    }

    fn declaration(&mut self) -> Option<()> {
        let mut keyword = self.span();
        let kind = if let Some(code) = self.accept_code(Kind::Prologue) {
            keyword.end = code.body.start;
            let (span, arguments) = (code.span, vec![Argument::Code(code)]);
            Some(DeclarationKind::Directive(Directive { name: "prologue", span, arguments }))
        } else {
            self.take();
            self.directive(keyword)?
        };
        let span = keyword.to(self.last);
        self.ast.declarations.extend(kind.map(|kind| Declaration { span, keyword, kind }));
        Some(())
    }

    /// What follows `keyword`. Those that can name an instance go to their own lists instead.
    fn directive(&mut self, keyword: Span) -> Option<Option<DeclarationKind>> {
        let written = self.source.lossy(keyword);
        if let Some(own) = OWN_DIRECTIVES.iter().find(|own| **own == written) {
            self.feature(keyword, own);
        }
        Some(match (&*written, directives::find(&written[1..], false)) {
            ("%on_error_reduce", _) => {
                let operands = self.operands()?;
                self.ast.on_error_reduce.push(operands);
                None
            }
            ("%attribute", _) => self.operands().map(|_| None)?,
            ("%parameter", _) => {
                let tag = self.required_type()?;
                let (span, arguments) = (keyword.to(self.last), vec![Argument::Tag(tag)]);
                Some(DeclarationKind::Directive(Directive { name: "parameter", span, arguments }))
            }
            (_, Some(Keyword::Symbols(SymbolClass::Type))) => {
                let (tag, operands) = (self.required_type()?, self.operands()?);
                self.ast.typed_uses.extend(operands.into_iter().map(|operand| (tag, operand)));
                None
            }
            (_, Some(Keyword::Symbols(class))) => {
                Some(DeclarationKind::Symbols(class, self.entries(class)))
            }
            (_, Some(Keyword::Start)) => Some(self.start_symbols()),
            (_, Some(Keyword::Other(name, shape))) => {
                Some(self.recovery_directive(keyword, name, shape)?)
            }
            _ => {
                let known = directives::known(false).map(|(name, _)| format!("%{name}"));
                let known: Vec<String> = known.collect();
                self.out
                    .error(
                        keyword,
                        format!("{written} cannot stand among the declarations of this grammar"),
                    )
                    .suggest(&written, known.iter().map(String::as_str).chain(OWN_DIRECTIVES));
                return None;
            }
        })
    }

    fn required_type(&mut self) -> Option<Span> {
        self.accept_type().or_else(|| self.expected("a type in `<` and `>`"))
    }

    fn entries(&mut self, class: SymbolClass) -> Vec<SymbolEntry> {
        let tag = if class == SymbolClass::Token { self.accept_type() } else { None };
        let entries = self.symbols().into_iter();
        entries.map(|symbol| SymbolEntry { tag, symbol, number: None, alias: None }).collect()
    }

    fn symbols(&mut self) -> Vec<SymbolName> {
        std::iter::from_fn(|| self.accept_symbol().inspect(|_| _ = self.accept(Kind::Comma)))
            .collect()
    }

    fn start_symbols(&mut self) -> DeclarationKind {
        let (tag, symbols) = (self.accept_type(), self.symbols());
        if let Some(tag) = tag {
            self.feature(tag, "a type after %start");
            self.ast
                .typed_uses
                .extend(symbols.iter().map(|name| (tag, Operand::Symbol(name.clone()))));
        }
        DeclarationKind::Start(symbols)
    }

    fn operands(&mut self) -> Option<Vec<Operand>> {
        let mut operands = Vec::new();
        while matches!(self.peek(), Kind::Name | Kind::Alias) {
            operands.push(self.operand(Self::argument)?);
            self.accept(Kind::Comma);
        }
        Some(operands)
    }

    fn recovery_directive(
        &mut self,
        keyword: Span,
        name: &'static str,
        shape: Shape,
    ) -> Option<DeclarationKind> {
        let mut arguments = Vec::new();
        loop {
            if let Some(code) = self.accept_code(Kind::Action) {
                arguments.push(Argument::Code(code));
            } else if let Some(symbol) = self.accept_symbol() {
                arguments.push(Argument::Symbol(symbol));
            } else if let Some(sign) = self.accept(Kind::Colon).or_else(|| self.accept(Kind::Mark))
            {
                arguments.push(Argument::Symbol(SymbolName::Name(sign)));
            } else {
                break;
            }
        }
        let span = keyword.to(self.last);
        if !shape.fits(&arguments) {
            self.out.error(span, format!("%{name} takes {}", shape.description()));
            return None;
        }
        Some(DeclarationKind::Directive(Directive { name, span, arguments }))
    }
}
