//! The types of the symbols of a C grammar.

use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::grammar::{Action, NonterminalKind, Rule, Slot, TerminalKind};
use crate::options::defines::ValueForm;
use crate::port::code::{self, Word};
use crate::port::program::Type;
use crate::port::read::reader::Reader;
use crate::profile::Language;
use crate::syntax::ast::ReferenceKind;

fn sets_result(rule: &Rule) -> bool {
    let mut references = rule.action.iter().flat_map(Action::references);
    references.any(|used| used.slot == Slot::Result && used.kind == ReferenceKind::Value)
}

impl<'a> Reader<'_, 'a> {
    fn grammar_words(&self, span: Span) -> Vec<Word<'a>> {
        code::words(self.scope.old.source, span, Language::C, &[])
    }

    /// In C every symbol has a value. Here only those have one that have a tag, or whose value an
    /// action sets or reads. Returns whether values are taken for `int` since nothing says otherwise.
    pub fn type_c_symbols(&mut self) -> bool {
        let grammar = self.scope.old.grammar;
        self.declare_value_type();
        for symbol in grammar.symbols() {
            if let Some(tag) = grammar.tag(symbol) {
                let of = self.tag_type(tag);
                self.give(symbol, of);
            }
        }
        let is_defined =
            self.scope.types.contains_key("YYSTYPE") || self.scope.macros.contains_key("YYSTYPE");
        let is_int = !is_defined && !self.selects_members();
        let (mut pending, mut assumes_int) = (Vec::new(), false);
        for reference in
            grammar.rules.iter().flat_map(|rule| &rule.action).flat_map(Action::references)
        {
            let symbol = reference.symbol.filter(|_| reference.kind == ReferenceKind::Value);
            let Some(symbol) = symbol.filter(|it| !self.scope.symbols.contains_key(it)) else {
                continue;
            };
            assumes_int |= is_int && reference.tag.is_none();
            let of = match reference.tag {
                Some(tag) => self.tag_type(tag),
                None if is_int => Type::I32,
                None => self.type_named("YYSTYPE"),
            };
            self.give(symbol, of);
            pending.extend(symbol.as_nonterm());
        }
        // A rule that sets no value passes on that of its first symbol.
        while let Some(lhs) = pending.pop() {
            let rules = grammar.nonterminals[lhs].rules.iter().map(|&rule| &grammar.rules[rule]);
            for &first in
                rules.filter(|rule| !sets_result(rule)).filter_map(|rule| rule.rhs.first())
            {
                let may_hold = match first {
                    Symbol::Term(id) => grammar.terminals[id].kind == TerminalKind::Named,
                    Symbol::Nonterm(id) => grammar.nonterminals[id].kind == NonterminalKind::Named,
                };
                if may_hold && !self.scope.symbols.contains_key(&first) {
                    self.give(first, self.type_of(Symbol::Nonterm(lhs)));
                    pending.extend(first.as_nonterm());
                }
            }
        }
        assumes_int
    }

    /// A lexer gives no null string.
    fn give(&mut self, symbol: Symbol, of: Type) {
        let is_text = symbol.as_term().is_some() && of == self.scope.string;
        self.scope.symbols.insert(symbol, if is_text { Type::Text } else { of });
    }

    fn declare_value_type(&mut self) {
        let old = self.scope.old;
        let unions = &old.grammar.declarations.unions;
        if !unions.is_empty() {
            let words = unions.iter().flat_map(|union| self.grammar_words(union.members));
            self.declare_union(words.collect());
        }
        let is_it = |span: Span| old.source.bytes(span) == b"api.value.type";
        let defines = old.ast.directives_named("define").filter(|it| is_it(it.arguments[0].span()));
        if let Some(block) = defines.filter_map(|it| it.codes().next()).last() {
            let of = self.aside(self.grammar_words(block.body), Self::c_type);
            let of = of.unwrap_or_else(|| self.opaque("YYSTYPE", "value"));
            self.scope.types.insert("YYSTYPE".to_owned(), of);
        }
    }

    pub(super) fn tags_are_types(&self) -> bool {
        let define = self.scope.old.options.defines.get("api.value.type");
        define.is_some_and(|it| {
            it.form != ValueForm::Code && (it.value == "union" || it.value == "variant")
        })
    }

    pub(super) fn tag_type(&mut self, tag: Span) -> Type {
        let name = self.scope.old.source.lossy(tag);
        let name = name.trim();
        if self.tags_are_types() {
            return self
                .aside(self.grammar_words(tag), Self::c_type)
                .unwrap_or_else(|| self.opaque(name, name));
        }
        let whole = self.type_named("YYSTYPE");
        match self.scope.program.member_named(whole, name) {
            Some(member) => self.scope.program.members[member].held,
            None => self.opaque(&format!("YYSTYPE.{name}"), name),
        }
    }

    /// Whether an action has `$1.x` or `$1->x`, which no `int` allows.
    fn selects_members(&self) -> bool {
        let old = self.scope.old;
        let actions = old.grammar.rules.iter().flat_map(|rule| &rule.action);
        actions.flat_map(Action::references).any(|reference| {
            let after = &old.source.text()[reference.span.range().end..];
            reference.kind == ReferenceKind::Value
                && (after.starts_with(b"->") || after.starts_with(b"."))
        })
    }
}
