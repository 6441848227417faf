//! What flex adds to C: the lexeme, start conditions, `yylval`, and returning a token.

use super::flow::{self, is_break};
use crate::base::ids::{Symbol, TermId};
use crate::port::program::library::{
    ECHO, LEXEME, LEXEME_BYTE, LEXEME_LENGTH, LEXEME_PART, POP, PUSH,
};
use crate::port::program::{Body, Expression, Form, Pattern, Shape, Type, Variable};
use crate::port::read::reader::{Host, Reader};
use crate::port::read::scope::Meaning;

/// The globals that hold the start condition, and those that `yy_push_state` has set aside.
pub const CONDITION: &str = "start_condition";
pub const CONDITION_STACK: &str = "outer_conditions";

impl<'a> Reader<'_, 'a> {
    /// Its value is the token that it returns. If it returns none, the lexer reads on.
    pub fn flex_action(&mut self) -> Option<Expression> {
        let read_on = Form::Return.with([Form::Enter(0).of(Type::Token)], Type::Unit);
        let mut statements = self.c_code()?.into_statements();
        statements.pop_if(|last| is_break(last));
        let mut code = Expression::block(statements.into_iter().chain([read_on]));
        for (_, local) in self.token_values.clone() {
            flow::is_set_after(&code, Variable::Local(local), false)?;
            let (place, mut statements) = (self.local(local), code.into_statements());
            let first = statements.iter().position(|it| it.mentions(Variable::Local(local)))?;
            match &mut statements[first] {
                set if set.form == Form::Assign && set.parts[0].form == place.form => {
                    *set = Expression::bind(local, set.parts.remove(1));
                }
                _ => statements.insert(0, Expression::bind(local, Form::Zero.of(place.of))),
            }
            code = Expression::block(statements);
        }
        flow::returned_value(code, Type::Token)
    }

    fn lexer_global(&self, name: &str) -> Option<Expression> {
        let Meaning::Global(index) = *self.scope.shared.get(&format!("%{name}"))? else {
            return None;
        };
        Some(self.global(index))
    }

    fn begin(&mut self, condition: Expression) -> Option<Expression> {
        Some(Expression::assign(self.lexer_global(CONDITION)?, self.convert(condition, Type::I32)?))
    }

    /// The name has been read.
    pub(super) fn flex_name(&mut self, name: &'a str) -> Option<Expression> {
        match name {
            "YY_START" | "YYSTATE" => self.lexer_global(CONDITION),
            "BEGIN" => self.nested(Self::c_postfixed).and_then(|condition| self.begin(condition)),
            "yy_push_state" | "yy_pop_state" if self.take("(") => {
                let (stack, current) =
                    (self.lexer_global(CONDITION_STACK)?, self.lexer_global(CONDITION)?);
                match (name, self.c_arguments()?.pop()) {
                    ("yy_push_state", Some(new)) if !new.has_effect() => Some(Expression::block([
                        self.routine(PUSH, [stack, current])?,
                        self.begin(new)?,
                    ])),
                    ("yy_pop_state", None) => {
                        self.routine(POP, [stack]).and_then(|outer| self.begin(outer))
                    }
                    _ => None,
                }
            }
            "yyextra" => {
                let Meaning::Global(index) = self.scope.infer_global("extra") else { return None };
                Some(self.global(index))
            }
            _ if !matches!(self.host, Host::Lexer) => None,
            "yytext" => self.routine(LEXEME, []),
            "yyleng" => Some(Form::Cast.with([self.routine(LEXEME_LENGTH, [])?], Type::I32)),
            "ECHO" => self.routine(ECHO, []),
            "yyterminate" if self.take("( )") => Some(
                Form::Return.with([Form::Token(self.scope.old.end).of(Type::Token)], Type::Unit),
            ),
            "yylval" => self.token_value(),
            _ => None,
        }
    }

    /// The member of `yylval` that holds a token's value. It is empty if values have no members.
    fn member_of(&self, token: TermId) -> String {
        let (old, terminal) = (self.scope.old, &self.scope.old.grammar.terminals[token]);
        match terminal.tag {
            Some(_) if self.tags_are_types() => terminal.name.clone(),
            Some(tag) => old.source.lossy(tag).trim().to_owned(),
            None => String::new(),
        }
    }

    fn token_value(&mut self) -> Option<Expression> {
        let tokens = &self.scope.old.grammar.terminals;
        let has_members = tokens.iter().any(|token| token.tag.is_some());
        let member = match has_members {
            true => (self.take(".") || self.take("->")).then(|| self.name())??,
            false => "",
        };
        if !self.token_values.iter().any(|known| known.0 == member) {
            let holders = tokens.indices().filter(|&token| self.member_of(token) == member);
            let mut types = holders.map(|token| self.type_of(Symbol::Term(token)));
            let of = types.find(|&of| of != Type::Unit).or((!has_members).then_some(Type::I32))?;
            self.token_values.push((member, self.scope.program.add_local("value", of)));
        }
        self.token_values.iter().find(|known| known.0 == member).map(|known| self.local(known.1))
    }

    /// `yytext + n`
    pub(super) fn rest_of_lexeme(
        &mut self,
        operator: &str,
        text: &Expression,
        start: &Expression,
    ) -> Option<Expression> {
        (operator == "+" && text.form == Form::Library(LEXEME)).then_some(())?;
        let bounds = [self.convert(start.clone(), Type::I64)?, self.routine(LEXEME_LENGTH, [])?];
        self.routine(LEXEME_PART, bounds)
    }

    /// `yytext[n]`
    pub(super) fn byte_of_lexeme(
        &mut self,
        text: &Expression,
        index: Expression,
    ) -> Option<Expression> {
        (text.form == Form::Library(LEXEME)).then_some(())?;
        let index = self.convert(index, Type::I64)?;
        self.routine(LEXEME_BYTE, [index])
    }

    /// The token that a lexer returns as this number.
    pub(super) fn token_of(&mut self, mut code: Expression) -> Option<Expression> {
        if code.form == Form::If {
            for index in code.branches() {
                code.parts[index] = self.token_of(code.parts[index].clone())?;
            }
            return Some(Expression { of: Type::Token, ..code });
        }
        let number = self.fold(&code);
        if let Some(token) = number.and_then(|number| self.scope.token_numbered(number)) {
            let member = self.member_of(token);
            let local = self.token_values.iter().find(|known| known.0 == member);
            return self.token(token, local.map(|known| self.local(known.1)));
        }
        self.token_values.is_empty().then_some(())?;
        Some(Form::Call(self.token_table()?).with([self.convert(code, Type::I32)?], Type::Token))
    }

    /// A value that the lexer does not set may be anything, if no rule uses it.
    fn token(&self, token: TermId, value: Option<Expression>) -> Option<Expression> {
        let value = match self.type_of(Symbol::Term(token)) {
            Type::Unit => None,
            of if value.is_none() && !self.scope.read_tokens.contains(&token) => {
                Some(Form::Zero.of(of))
            }
            of => Some(value.filter(|value| value.of == of)?),
        };
        Some(Form::Token(token).with(Vec::from_iter(value), Type::Token))
    }

    /// The function that gives the token for a number that is only known when the lexer runs.
    fn token_table(&mut self) -> Option<usize> {
        if let Some(&Meaning::Function(index)) = self.scope.shared.get("%token") {
            return Some(index);
        }
        let fail = |message: &str| Form::Fail.with([Expression::text(message)], Type::Token);
        let always = || Form::Bool(true).of(Type::Bool);
        let code = self.scope.program.add_local("code", Type::I32);
        let (mut patterns, mut parts) = (Vec::new(), vec![self.local(code)]);
        for (id, token) in self.scope.old.grammar.terminals.iter_enumerated() {
            if token.code > 0 && self.scope.token_numbered(token.code.into()) == Some(id) {
                let unset =
                    || fail(&format!("TODO(port): the lexer gives {} no value", token.name));
                patterns.push(Pattern::Literal(Box::new(Form::Integer(token.code.into()))));
                parts.extend([always(), self.token(id, None).unwrap_or_else(unset)]);
            }
        }
        let is_end =
            Form::Binary("<=").with([self.local(code), Form::Integer(0).of(Type::I32)], Type::Bool);
        patterns.extend([Pattern::Any, Pattern::Any]);
        parts.extend([
            is_end,
            Form::Token(self.scope.old.end).of(Type::Token),
            always(),
            fail("unexpected character"),
        ]);
        let index = self.scope.program.add_function("token_of_code");
        let signature = self.types().build(Shape::Function, [Type::I32, Type::Token]);
        let function = &mut self.scope.program.functions[index];
        (function.signature, function.is_declared, function.can_fail) = (signature, true, true);
        function.body = Some(Body {
            parameters: vec![Pattern::Bind(code)],
            value: Form::Match(patterns).with(parts, Type::Token),
        });
        self.scope.shared.insert("%token".to_owned(), Meaning::Function(index));
        Some(index)
    }
}
