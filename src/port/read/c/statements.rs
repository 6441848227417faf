//! Statements, and the actions and functions that they make up. No loop is translated.

use super::flow::{self, is_break};
use super::types::Declared;
use crate::port::code::Word;
use crate::port::controls::Control;
use crate::port::program::{Body, Expression, Form, Pattern, Type, Variable};
use crate::port::read::reader::{Host, Reader, Site};

impl Reader<'_, '_> {
    pub fn c_action(&mut self, site: Site<'_>) -> Option<Expression> {
        let result = self.declare("$$", self.result);
        let code = self.c_code().filter(|code| !code.any(&mut is_break))?;
        match self.result {
            Type::Unit => Some(code),
            of => flow::value_of_result(code, result, self.default_value(site), of),
        }
    }

    pub fn c_function(&mut self, index: usize) -> Option<Body> {
        let (types, result) = self.scope.program.signature(index)?;
        let (types, names) =
            (types.to_vec(), self.scope.program.functions[index].parameter_names.clone());
        let mut parameters = Vec::new();
        for (name, of) in names.iter().zip(types) {
            let used = self.words.iter().find(|word| word.text == name).map(|word| word.text);
            parameters.push(Pattern::Bind(match used {
                Some(name) => self.declare(name, of),
                None => self.scope.program.add_local(name, of),
            }));
        }
        self.result = result;
        let value = self.whole(|this| {
            let end =
                (result == Type::Unit).then(|| Form::Return.with([Expression::nothing()], result));
            flow::returned_value(Expression::block([this.c_code()?].into_iter().chain(end)), result)
        })?;
        Some(Body { parameters, value })
    }

    /// All the words, as statements.
    pub(super) fn c_code(&mut self) -> Option<Expression> {
        self.words = self.scope.expand(std::mem::take(&mut self.words))?;
        let mut statements = Vec::new();
        while !self.is_done() {
            statements.push(self.statement()?);
        }
        Some(Expression::block(statements))
    }

    fn inner_statement(&mut self) -> Option<Expression> {
        self.scoped(Self::statement)
    }

    fn statement(&mut self) -> Option<Expression> {
        let control = Control::NAMES.iter().find(|row| row.1 == self.peek());
        let statement = match self.next()?.text {
            ";" => return Some(Expression::nothing()),
            "{" => {
                return self.scoped(|this| {
                    let mut statements = Vec::new();
                    while !this.take("}") {
                        statements.push(this.statement()?);
                    }
                    Some(Expression::block(statements))
                });
            }
            "if" => {
                let test = self.in_parentheses().and_then(|test| self.condition(test))?;
                let yes = self.inner_statement()?;
                let no =
                    if self.take("else") { self.inner_statement()? } else { Expression::nothing() };
                return Some(Form::If.with([test, yes, no], Type::Unit));
            }
            "switch" => return self.scoped(Self::switch),
            "do" => self.inner_statement().filter(|body| {
                !body.any(&mut is_break)
                    && (self.take("while ( 0 )") || self.take("while ( false )"))
            })?,
            "break" => Form::Return.of(Type::Unit),
            "return" => self.return_statement()?,
            _ if control.is_some() && matches!(self.host, Host::Rule(_)) => {
                Form::Control(control?.0).of(Type::Unit)
            }
            _ => {
                self.at -= 1;
                if self.starts_declaration() { self.local_declaration()? } else { self.effect()? }
            }
        };
        // Old versions of yacc supplied the last semicolon.
        (self.take(";") || self.is_done()).then_some(statement)
    }

    /// An expression whose value is not used, so that `x++` need not keep the old one.
    fn effect(&mut self) -> Option<Expression> {
        let whole = self.c_sequence()?.discarded();
        let is_needed = |statement: &&Expression| match statement.form {
            Form::Let(Pattern::Bind(local)) => whole.mentions(Variable::Local(local)),
            _ => true,
        };
        Some(Expression::block(whole.clone().into_statements().iter().filter(is_needed).cloned()))
    }

    fn in_parentheses(&mut self) -> Option<Expression> {
        self.expect("(")?;
        self.c_sequence().filter(|_| self.take(")"))
    }

    fn return_statement(&mut self) -> Option<Expression> {
        let value = if self.peek() == ";" { Expression::nothing() } else { self.c_sequence()? };
        let value = match self.host {
            Host::Function => self.convert(value, self.result)?,
            Host::Lexer => self.token_of(value)?,
            _ => return None,
        };
        Some(Form::Return.with([value], Type::Unit))
    }

    fn starts_declaration(&self) -> bool {
        let is_name =
            |distance: usize| self.words.get(self.at + distance).is_some_and(Word::is_name);
        let stars = (1..).take_while(|&at| self.ahead(at) == "*").count();
        let has_shape =
            is_name(0) && is_name(stars + 1) && matches!(self.ahead(stars + 2), "=" | ";" | ",");
        self.is_type_word(self.peek()) || has_shape && !matches!(self.peek(), "BEGIN" | "goto")
    }

    fn local_declaration(&mut self) -> Option<Expression> {
        (0..3).all(|at| !matches!(self.ahead(at), "static" | "extern" | "{")).then_some(())?;
        let base = self.specifiers()?;
        let declared = self.separated(",", |this| {
            let (name, Declared::Value(of)) = this.declarator(base)? else { return None };
            let value = if this.take("=") { this.c_expression()? } else { Form::Zero.of(of) };
            let value = this.convert(value, of)?;
            Some(Expression::bind(this.declare(name, of), value))
        })?;
        Some(Expression::block(declared))
    }

    /// No case may fall into the next, or leave the switch from inside a branch.
    fn switch(&mut self) -> Option<Expression> {
        let subject = self.in_parentheses().filter(|_| self.take("{"))?;
        let subject = match subject.of {
            Type::Byte => subject,
            _ => self.unary("+", subject).filter(|it| it.of.is_integer())?,
        };
        let (mut cases, mut default) = (Vec::new(), Expression::nothing());
        while !self.take("}") {
            let (mut labels, mut is_default, mut statements) = (Vec::new(), false, Vec::new());
            while matches!(self.peek(), "case" | "default") {
                match self.next()?.text {
                    "case" => labels.push(self.label(subject.of)?),
                    _ => is_default = true,
                }
                self.expect(":")?;
            }
            let count = self.locals.len();
            while !matches!(self.peek(), "case" | "default" | "}") {
                statements.push(self.statement()?);
            }
            let body = Expression::block(statements);
            (self.locals.len() == count && (body.diverges() || self.peek() == "}")).then_some(())?;
            let mut statements = body.into_statements();
            statements.pop_if(|last| is_break(last));
            let body =
                Some(Expression::block(statements)).filter(|body| !body.any(&mut is_break))?;
            match labels.len() {
                _ if is_default => default = body,
                0 => return None,
                1 => cases.push((labels.pop()?, body)),
                _ => cases.push((Pattern::Or(labels), body)),
            }
        }
        cases.push((Pattern::Any, default));
        let (patterns, bodies): (Vec<_>, Vec<_>) = cases.into_iter().unzip();
        let arms = bodies.into_iter().flat_map(|body| [Form::Bool(true).of(Type::Bool), body]);
        Some(
            Form::Match(patterns)
                .with([subject].into_iter().chain(arms).collect::<Vec<_>>(), Type::Unit),
        )
    }

    fn label(&mut self, of: Type) -> Option<Pattern> {
        let value = self.c_expression()?;
        let form = match self.fold(&value)? {
            number @ 0..128 if of == Type::Byte => Form::Byte(number as u8),
            _ if matches!(value.form, Form::Constant(_)) && value.of == of => value.form,
            number if of.holds(number) => Form::Integer(number),
            _ => return None,
        };
        Some(Pattern::Literal(Box::new(form)))
    }
}
