//! The actions of a lexer.

use super::c::{CONDITION, CONDITION_STACK};
use super::reader::{Host, Reader};
use super::scope::{Meaning, Scope, Unit};
use crate::base::ids::{Symbol, TermId};
use crate::base::source::{Source, Span};
use crate::port::code::{self, Word};
use crate::port::lexer::{Action, Capture, Lexer, Offset, Rule, Step};
use crate::port::program::library::{
    ECHO, LEXEME, LEXEME_BYTE, LEXEME_LENGTH, LEXEME_PART, LEXEME_SKIP,
};
use crate::port::program::{EntrySignature, Expression, Form, LexerCode, Shape, Type, Variable};
use crate::profile::Language;

fn text(source: &Source, span: Span) -> &str {
    std::str::from_utf8(source.bytes(span)).unwrap_or_default()
}

fn number(value: usize) -> Expression {
    Form::Integer(value as i128).of(Type::I64)
}

impl<'a> Scope<'a> {
    /// Declares the entry points and the start conditions. The result has no actions yet.
    pub fn declare_lexer(&mut self, lexer: &'a Lexer, source: &'a Source) -> LexerCode {
        let mut code = LexerCode::default();
        for (index, name) in lexer.conditions.iter().enumerate() {
            let constant =
                self.program.add_constant(name, Form::Integer(index as i128).of(Type::I32));
            self.own.push((Unit::Lexer, name, Meaning::Constant(constant)));
            code.conditions.push(constant);
        }
        if let Some(&initial) = code.conditions.first() {
            let stack = self.program.types.build(Shape::List, [Type::I32]);
            for (name, value) in [
                (CONDITION_STACK, Form::Zero.of(stack)),
                (CONDITION, Form::Constant(initial).of(Type::I32)),
            ] {
                code.condition = self.program.add_global(name, Some(value.of));
                self.program.globals[code.condition].initial = Some(value);
                self.shared.insert(format!("%{name}"), Meaning::Global(code.condition));
            }
        }
        for entry in &lexer.entries {
            let mut types: Vec<Type> =
                entry.parameters.iter().map(|_| self.program.types.fresh()).collect();
            let named = entry.parameters.iter().zip(&types);
            let parameters =
                named.map(|(&name, &of)| self.program.add_local(text(source, name), of)).collect();
            let result = self.program.types.fresh();
            types.push(result);
            self.entries.push((&entry.name, self.program.types.build(Shape::Function, types)));
            code.entries.push(EntrySignature { parameters, result });
        }
        // The parser calls the one named `token`, or else the one that mentions most tokens.
        let rank = |&entry: &usize| {
            let rules = lexer.rules.iter().filter(|rule| rule.entry == entry);
            let count: usize =
                rules.map(|rule| self.tokens_in(&self.action_words(rule, source)).len()).sum();
            let is_plain = lexer.entries[entry].parameters.is_empty();
            (is_plain && lexer.entries[entry].name == "token", is_plain && count > 0, count)
        };
        code.main = (0..lexer.entries.len()).rev().max_by_key(rank).unwrap_or(0);
        self.program.types.unify(code.entries[code.main].result, Type::Token);
        code
    }

    fn action_words(&self, rule: &Rule, source: &'a Source) -> Vec<Word<'a>> {
        let Action::Code(span) = rule.action else { return Vec::new() };
        code::words(source, span, self.old.options.language, &[])
    }

    fn tokens_in(&self, words: &[Word<'_>]) -> Vec<TermId> {
        let is_c = self.old.options.language == Language::C;
        let is_returned =
            |at: usize| words[..at].iter().rev().take(2).any(|word| word.text == "return");
        let named = words.iter().enumerate().filter(|&(at, _)| !is_c || is_returned(at));
        let tokens = named.filter_map(|(_, word)| self.old.grammar.find(word.text)?.as_term());
        tokens.filter(|token| self.inputs.contains(token)).collect()
    }

    /// A token with no particular value.
    fn bare_token(&self, token: TermId) -> Expression {
        let of = self
            .symbols
            .get(&Symbol::Term(token))
            .filter(|&&of| self.program.types.resolve(of) != Type::Unit);
        Form::Token(token).with(Vec::from_iter(of.map(|&of| Form::Zero.of(of))), Type::Token)
    }

    /// The value of an action that has no code.
    pub fn implied_action(&self, action: Action, result: Type) -> Option<Expression> {
        let read_on = Form::Enter(0).of(result);
        Some(match action {
            Action::Code(_) => return None,
            Action::Token(token) => self.bare_token(token),
            Action::EndOfInput => self.bare_token(self.old.end),
            Action::Skip => read_on,
            Action::Echo => Expression::block([Form::Library(ECHO).of(Type::Unit), read_on]),
            Action::Fail(message) => Form::Fail.with([Expression::text(message)], result),
        })
    }

    pub fn lexer_action(
        &mut self,
        lexer: &Lexer,
        rule: &Rule,
        source: &'a Source,
        entry: &EntrySignature,
    ) -> Option<Expression> {
        if let Some(implied) = self.implied_action(rule.action, entry.result) {
            return Some(implied);
        }
        let words = self.action_words(rule, source);
        let mut reader = Reader::new(self, words, Unit::Lexer);
        (reader.host, reader.result) = (Host::Lexer, entry.result);
        let names = lexer.entries[rule.entry].parameters.iter().map(|&name| text(source, name));
        reader.locals = names.zip(entry.parameters.iter().copied()).collect();
        reader.whole(|this| match this.language() {
            _ if rule.obstacle.is_some() => None,
            Language::C => this.flex_action(),
            _ => {
                let mut statements = Vec::new();
                for capture in &rule.captures {
                    let name = text(source, capture.name);
                    if this.words.iter().any(|word| word.text == name) {
                        let value = this.captured(capture)?;
                        statements.push(Expression::bind(this.declare(name, value.of), value));
                    }
                }
                statements.push(this.ocaml_action()?);
                Some(Expression::block(statements))
            }
        })
    }

    /// What a hole goes on with if it does not stop: the last token that the old action names, or
    /// else more input.
    pub fn stand_in(
        &self,
        lexer: &Lexer,
        rule: &Rule,
        source: &'a Source,
        entry: &EntrySignature,
    ) -> Expression {
        let words = self.action_words(rule, source);
        let gives_token = self.program.types.resolve(entry.result) == Type::Token;
        let reads_on =
            gives_token || words.iter().any(|word| word.text == lexer.entries[rule.entry].name);
        let index = lexer.rules.iter().position(|other| std::ptr::eq(other, rule));
        let mut scanners = lexer.entries[rule.entry].scanners.iter();
        let takes_nothing =
            scanners.any(|it| index == Some(it.at_end) || index == Some(it.otherwise));
        match self.tokens_in(&words).pop() {
            Some(token) if gives_token => self.bare_token(token),
            _ if reads_on && !takes_nothing => {
                let local = |&index: &usize| {
                    Form::Variable(Variable::Local(index)).of(self.program.locals[index].1)
                };
                Form::Enter(rule.entry)
                    .with(entry.parameters.iter().map(local).collect::<Vec<_>>(), entry.result)
            }
            _ if gives_token => self.bare_token(self.old.end),
            _ => Form::Zero.of(entry.result),
        }
    }
}

impl Reader<'_, '_> {
    fn captured(&mut self, capture: &Capture) -> Option<Expression> {
        let [start, end] = capture.bounds.as_ref()?;
        let from = self.offset(start)?;
        match (&from.form, end) {
            _ if capture.is_byte => self.routine(LEXEME_BYTE, [from]),
            (Form::Integer(0), Offset::FromEnd(0)) => self.routine(LEXEME, []),
            _ => {
                let to = self.offset(end)?;
                self.routine(LEXEME_PART, [from, to])
            }
        }
    }

    fn offset(&mut self, offset: &Offset) -> Option<Expression> {
        let steps = match *offset {
            Offset::FromStart(ref steps) => steps,
            Offset::FromEnd(0) => return self.routine(LEXEME_LENGTH, []),
            Offset::FromEnd(count) => {
                return Some(
                    Form::Binary("-")
                        .with([self.routine(LEXEME_LENGTH, [])?, number(count)], Type::I64),
                );
            }
        };
        steps.iter().try_fold(number(0), |at, step| match (step, &at.form) {
            (&Step::Count(count), &Form::Integer(before)) => Some(number(before as usize + count)),
            (&Step::Count(count), _) => {
                Some(Form::Binary("+").with([at, number(count)], Type::I64))
            }
            (Step::Run(set), _) => {
                let is_listed = !set.contains(0);
                let bytes = if is_listed { set.members() } else { set.complement().members() };
                let text = String::from_utf8(bytes).ok().filter(|text| text.is_ascii())?;
                self.routine(
                    LEXEME_SKIP,
                    [at, Expression::text(text), Form::Bool(is_listed).of(Type::Bool)],
                )
            }
        })
    }
}
