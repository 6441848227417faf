//! The standard library: what has a form of its own in the tree, and what the table of routines has.

use super::types::last_name;
use crate::port::controls::Control;
use crate::port::literals;
use crate::port::program::library::{
    self, ADD_LEXEME, LEXEME, LEXEME_BYTE, LEXEME_LENGTH, PRINT, PRINT_ERROR, TEXT_OF_BYTE,
};
use crate::port::program::{Expression, Form, Shape, Type, Variable};
use crate::port::read::reader::{Host, Reader};
use crate::port::read::scope::Meaning;
use crate::profile::Language;

const SPECIAL: &str = "not lnot ignore succ pred incr decr float float_of_int truncate int_of_float \
    raise raise_notrace failwith invalid_arg assert lexbuf Lexing.lexeme Lexing.lexeme_char \
    Lexing.new_line Printf.sprintf Printf.printf Printf.eprintf String.make";

impl Reader<'_, '_> {
    /// The full name of what `path` stands for, if that is of the standard library and we know it.
    pub(super) fn standard_name(&self, path: &str) -> Option<String> {
        let is_shadowed = self.local_named(path).is_some() || self.declared_meaning(path).is_some();
        let is_known = |name: &String| {
            SPECIAL.split(' ').any(|known| known == name)
                || library::find(name, Language::Ocaml, self.scope.target).is_some()
        };
        self.candidates(path).into_iter().find(is_known).filter(|_| !is_shadowed)
    }

    /// In a port, `lexbuf` is the lexeme and its location.
    pub(super) fn lexeme_of(&self, lexbuf: &Expression) -> Option<Expression> {
        match &lexbuf.parts[..] {
            [text, place] if text.form == Form::Library(LEXEME) && place.of == Type::Location => {
                Some(text.clone())
            }
            _ => None,
        }
    }

    pub(super) fn fail(&mut self, message: Expression) -> Option<Expression> {
        let message = self.typed(message, Type::Text)?;
        Some(Form::Fail.with([message], self.types().fresh()))
    }

    /// What follows `raise`. No `try` is translated, so nothing catches the exception.
    pub(super) fn raise(&mut self) -> Option<Expression> {
        if self.take("(") {
            return self.nested(Self::raise).filter(|_| self.take(")"));
        }
        let path = self.path().filter(|path| last_name(path).starts_with(char::is_uppercase))?;
        let name = last_name(&path);
        let is_standard = self.scope.own_meaning(self.unit, name, usize::MAX).is_none();
        if !self.starts_atom() {
            return match (name, self.host) {
                ("Parse_error", Host::Rule(_)) if is_standard => {
                    Some(Form::Control(Control::Error).of(self.types().fresh()))
                }
                _ => self.fail(Expression::text(name)),
            };
        }
        let argument = self.atom()?;
        if self.resolved(argument.of) == Type::Text {
            let pieces = vec![format!("{name}: "), String::new()];
            let is_plain = name == "Failure" || self.scope.target == Language::C;
            return self.fail(if is_plain {
                argument
            } else {
                Form::Format(pieces).with([argument], Type::Text)
            });
        }
        let Meaning::Function(index) = self.scope.infer_function(&format!("{name}_message")) else {
            return None;
        };
        let message = self.in_order(vec![argument], |this, mut only| {
            let arguments = if only[0].form == Form::Tuple { only.pop()?.parts } else { only };
            this.function_call(index, arguments)
        })?;
        self.fail(message)
    }

    pub(super) fn standard(
        &mut self,
        name: &str,
        mut arguments: Vec<Expression>,
    ) -> Option<Expression> {
        let one = || Form::Integer(1).of(Type::I64);
        // A lexeme may be a part of a character, which Rust's text cannot be, so these take its bytes.
        match (name, arguments.last().map(|last| &last.form)) {
            ("String.length", Some(&Form::Library(last))) if last == LEXEME => {
                return self.routine(LEXEME_LENGTH, []);
            }
            ("Buffer.add_string", Some(&Form::Library(last))) if last == LEXEME => {
                arguments.pop();
                return self.routine(ADD_LEXEME, arguments);
            }
            ("Buffer.add_string", Some(&Form::Library(last))) if last == TEXT_OF_BYTE => {
                let byte = arguments.pop()?.parts;
                return self.standard("Buffer.add_char", [arguments, byte].concat());
            }
            _ => {}
        }
        if let Some(routine) = library::find(name, Language::Ocaml, self.scope.target) {
            return self.in_order(arguments, |this, arguments| this.routine(routine, arguments));
        }
        if name == "lexbuf" && arguments.is_empty() && matches!(self.host, Host::Lexer) {
            let parts = [self.routine(LEXEME, [])?, Form::Location(0).of(Type::Location)];
            return Some(
                Form::Tuple
                    .with(parts, self.types().build(Shape::Tuple, [Type::Text, Type::Location])),
            );
        }
        let first = (!arguments.is_empty()).then(|| arguments.remove(0))?;
        match (name, arguments.len()) {
            ("not", 0) => Some(Form::Unary("!").with([self.typed(first, Type::Bool)?], Type::Bool)),
            ("lnot", 0) => Some(Form::Unary("~").with([self.typed(first, Type::I64)?], Type::I64)),
            ("ignore", 0) => Some(first.discarded()),
            ("succ" | "pred" | "incr" | "decr", 0) => {
                let operator = if matches!(name, "succ" | "incr") { "+" } else { "-" };
                let first = self.typed(first, Type::I64)?;
                let next = Form::Binary(operator).with([first.clone(), one()], Type::I64);
                match first.form {
                    _ if !name.ends_with("cr") => Some(next),
                    Form::Target | Form::Variable(Variable::Global(_)) => {
                        Some(Expression::assign(first, next))
                    }
                    _ => None,
                }
            }
            ("float" | "float_of_int", 0) => {
                Some(Form::Cast.with([self.typed(first, Type::I64)?], Type::F64))
            }
            ("truncate" | "int_of_float", 0) => {
                Some(Form::Cast.with([self.typed(first, Type::F64)?], Type::I64))
            }
            ("failwith" | "invalid_arg", 0) => self.fail(first),
            ("assert", 0) => {
                let failure = self.fail(Expression::text("assertion failed"))?;
                if first.form == Form::Bool(false) {
                    return Some(failure);
                }
                let test = Form::Unary("!").with([self.typed(first, Type::Bool)?], Type::Bool);
                Some(Form::If.with(
                    [test, self.typed(failure, Type::Unit)?, Expression::nothing()],
                    Type::Unit,
                ))
            }
            ("Lexing.lexeme", 0) => self.lexeme_of(&first).or_else(|| {
                let lexbuf = self.types().build(Shape::Tuple, [Type::Text, Type::Location]);
                let first = self.typed(first, lexbuf)?;
                self.routine(library::find("fst", Language::Ocaml, self.scope.target)?, [first])
            }),
            ("Lexing.lexeme_char", 1) => {
                self.lexeme_of(&first).and_then(|_| self.routine(LEXEME_BYTE, arguments))
            }
            // A port counts bytes, and not lines.
            ("Lexing.new_line", 0) => Some(first.discarded()),
            ("String.make", 1) if first.form == one().form => self.routine(TEXT_OF_BYTE, arguments),
            ("Printf.sprintf", _) => self.formatted(&first, arguments),
            ("Printf.printf" | "Printf.eprintf", _) => {
                let text = self.formatted(&first, arguments)?;
                self.routine(if name == "Printf.printf" { PRINT } else { PRINT_ERROR }, [text])
            }
            _ => None,
        }
    }

    fn formatted(&mut self, format: &Expression, arguments: Vec<Expression>) -> Option<Expression> {
        let Form::Text(format) = &format.form else { return None };
        let (pieces, conversions) =
            literals::format(format).filter(|it| it.1.len() == arguments.len())?;
        let parts =
            conversions.into_iter().zip(arguments).map(|(conversion, argument)| match conversion {
                "d" | "i" => self.typed(argument, Type::I64),
                "s" => self.typed(argument, Type::Text),
                "c" => self.routine(TEXT_OF_BYTE, [argument]),
                _ => None,
            });
        let parts = parts.collect::<Option<_>>()?;
        self.in_order(parts, |_, parts| Some(Form::Format(pieces).with(parts, Type::Text)))
    }
}
