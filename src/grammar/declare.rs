//! Directives to [`Declarations`], once the symbols and rules are known.

use rustc_hash::FxHashMap;

use super::action::{Action, Code};
use super::declarations::{
    Block, BlockKind, Count, Declarations, Expected, Hook, Parameter, SymbolHooks, Union,
};
use super::routines::{self, listed_symbol};
use super::{Grammar, NonterminalKind, TerminalKind};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::Symbol;
use crate::base::source::{Source, Span};
use crate::profile::Profile;
use crate::syntax::ast::{self, Argument, Ast, Directive, ReferenceTarget};

pub struct Declarer<'a> {
    pub source: &'a Source,
    pub ast: &'a Ast,
    pub profile: &'a Profile,
    pub grammar: &'a Grammar,
}

impl Declarer<'_> {
    pub fn declarations(&self, out: &mut Diagnostics) -> Declarations {
        let mut declared = Declarations {
            destructors: self.symbol_hooks("destructor"),
            printers: self.symbol_hooks("printer"),
            expected: expected(self.ast.directives()),
            routines: routines::read(self.source, self.ast, self.grammar, out),
            name_prefix: self.ast.directives_named("name-prefix").next().map(|it| it.span),
            trailer: self.ast.trailer,
            later_trailers: self.ast.later_trailers.clone(),
            functor_parameters: self
                .ast
                .directives_named("parameter")
                .map(|it| it.arguments[0].span())
                .collect(),
            ..Declarations::default()
        };
        self.ast.directives().for_each(|directive| add_code(directive, &mut declared));
        for (symbol, span, action) in self.made_values("recover", out) {
            let name = self.grammar.name(symbol);
            match symbol {
                Symbol::Nonterm(lhs) => declared.fallbacks.push((lhs, span, action)),
                _ => {
                    _ = out.error(span, format!("`{name}` is a token; %recover takes nonterminals"))
                }
            }
        }
        for (symbol, span, action) in self.made_values("default-value", out) {
            let Symbol::Term(token) = symbol else {
                let name = self.grammar.name(symbol);
                out.error(span, format!("`{name}` is a nonterminal; %default-value takes tokens"))
                    .note("%recover gives a nonterminal its fallback value");
                continue;
            };
            declared.default_values.insert(token, action);
        }
        declared
    }

    fn symbol_hooks(&self, name: &str) -> SymbolHooks {
        let Self { source, grammar, .. } = *self;
        let mut hooks = SymbolHooks::default();
        let mut by_tag: FxHashMap<&[u8], (usize, Span)> = FxHashMap::default();
        for directive in self.ast.directives_named(name) {
            let [Argument::Code(code), listed @ ..] = &directive.arguments[..] else { continue };
            for argument in listed {
                let choice = (hooks.all.len(), argument.span());
                let earlier = match argument {
                    Argument::Symbol(name) => (grammar.find_written(source, name))
                        .and_then(|symbol| hooks.chosen.insert(symbol, choice)),
                    _ => by_tag.insert(source.bytes(argument.span()), choice),
                };
                hooks.repeats.extend(earlier.map(|(_, earlier)| (argument.span(), earlier)));
            }
            hooks.all.push(hook(directive, code));
        }
        for symbol in grammar.symbols().filter(|_| !by_tag.is_empty()) {
            let own = grammar.type_of(symbol);
            let wildcard: &[u8] = if own.is_some() { b"*" } else { b"" };
            let mut tags = own.into_iter().chain(self.takes_wildcard(symbol).then_some(wildcard));
            if let Some(&choice) = tags.find_map(|tag| by_tag.get(tag)) {
                hooks.chosen.entry(symbol).or_insert(choice);
            }
        }
        hooks.tags = by_tag.into_values().map(|(_, tag)| tag).collect();
        hooks.tags.sort_unstable();
        hooks
    }

    /// `<*>` and `<>` cover the user's symbols, and the mid-rule actions that have a value.
    fn takes_wildcard(&self, symbol: Symbol) -> bool {
        match symbol {
            Symbol::Term(token) => self.grammar.terminals[token].kind != TerminalKind::BuiltIn,
            Symbol::Nonterm(id) => match self.grammar.nonterminals[id].kind {
                NonterminalKind::MidRule => {
                    self.profile.mid_rules_take_left_type
                        || self.grammar.name(symbol).starts_with('@')
                }
                kind => kind == NonterminalKind::Named,
            },
        }
    }

    /// The symbols of each `%recover` or `%default-value`, with the code that makes up their value.
    fn made_values(&self, name: &str, out: &mut Diagnostics) -> Vec<(Symbol, Span, Action)> {
        let mut values = Vec::new();
        let mut earlier: FxHashMap<Symbol, Span> = FxHashMap::default();
        for Directive { arguments, .. } in self.ast.directives_named(name) {
            let [Argument::Code(code), names @ ..] = &arguments[..] else { continue };
            self.refuse_references(code, out);
            for argument in names {
                let Some(symbol) = listed_symbol(self.source, self.grammar, argument, out) else {
                    continue;
                };
                if let Some(first) = earlier.insert(symbol, argument.span()) {
                    let message = format!("`{}` has a %{name} already", self.grammar.name(symbol));
                    out.error(argument.span(), message).related(first, "the earlier one");
                    continue;
                }
                let mut code = Code::outside_rule(code, Some(symbol));
                code.references.iter_mut().for_each(|it| it.type_id = self.grammar.type_id(symbol));
                let action = Action::plain(code, self.grammar.type_id(symbol), 0);
                values.push((symbol, argument.span(), action));
            }
        }
        values
    }

    fn refuse_references(&self, code: &ast::Code, out: &mut Diagnostics) {
        for reference in &code.references {
            match reference.target {
                ReferenceTarget::Result => {}
                ReferenceTarget::Name(_) if self.profile.copies_unknown_references => {}
                _ => {
                    let written = self.source.lossy(reference.span);
                    out.error(reference.span, format!("{written} refers to nothing"))
                        .note("this code makes a value from no other symbol");
                }
            }
        }
    }
}

fn add_code(directive: &Directive, declared: &mut Declarations) {
    let Directive { name, span, ref arguments } = *directive;
    let label = arguments.first().filter(|_| arguments.len() > 1).map(Argument::span);
    for argument in arguments {
        let Argument::Code(code @ ast::Code { body, .. }) = argument else {
            let ident = Block { kind: BlockKind::Ident, span, body: argument.span() };
            declared.blocks.extend((name == "ident").then_some(ident));
            continue;
        };
        let body = *body;
        match name {
            "prologue" => declared.blocks.push(Block { kind: BlockKind::Prologue, span, body }),
            "code" => declared.blocks.push(Block { kind: BlockKind::Code(label), span, body }),
            "union" => declared.unions.push(Union { span, name: label, members: body }),
            "initial-action" => declared.initial_actions.push(hook(directive, code)),
            "parse-param" | "lex-param" | "param" => declared.parameters.push(Parameter {
                directive: span,
                span: code.span,
                body,
                for_parser: name != "lex-param",
                for_lexer: name != "parse-param",
            }),
            _ => {}
        }
    }
}

fn hook(directive: &Directive, code: &ast::Code) -> Hook {
    let ignored = code.references.iter().filter(|it| it.target != ReferenceTarget::Result);
    Hook {
        span: directive.span,
        code: Code::outside_rule(code, None),
        ignored: ignored.map(|reference| reference.span).collect(),
    }
}

pub fn expected<'a>(directives: impl IntoIterator<Item = &'a Directive>) -> Expected {
    let mut expected = Expected::default();
    for Directive { name, span, arguments } in directives {
        let &[Argument::Number(count, digits)] = &arguments[..] else { continue };
        let count = Some(Count { count: count as usize, span: *span, digits });
        match *name {
            "expect" => expected.shift_reduce = count,
            "expect-rr" => expected.reduce_reduce = count,
            _ => {}
        }
    }
    expected
}
