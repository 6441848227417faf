//! Calls: of the standard library, and of functions that the port declares.

use crate::port::literals;
use crate::port::program::library::{
    self, LEXEME, LEXEME_LENGTH, PARSE_DOUBLE, PARSE_LONG, PRINT, PRINT_ERROR, Routine,
    TEXT_OF_BYTE, UNWRAP,
};
use crate::port::program::{Expression, Form, Shape, Type, Variable};
use crate::port::read::reader::Reader;
use crate::port::read::scope::{Meaning, Pass};
use crate::profile::Language;

impl Reader<'_, '_> {
    /// The opening parenthesis has been read.
    pub(super) fn c_call(&mut self, name: &str, function: usize) -> Option<Expression> {
        let is_standard = self.scope.program.functions[function].original.is_none();
        let stream = match name {
            "fprintf" if is_standard => Some(self.name().filter(|_| self.take(","))?),
            "printf" if is_standard => Some("stdout"),
            _ => None,
        };
        let mut arguments = self.c_arguments()?;
        let has_no_end =
            arguments.get(1).is_some_and(|it| matches!(it.form, Form::Zero | Form::Integer(0)));
        let is_length = |it: &Expression| {
            it.form == Form::Cast && it.parts[0].form == Form::Library(LEXEME_LENGTH)
        };
        match (name, &arguments[..]) {
            _ if !is_standard => self.declared_call(function, arguments),
            _ if stream.is_some() => self.print(stream?, arguments),
            ("strlen", [text]) if text.form == Form::Library(LEXEME) => {
                Some(Form::Cast.with([self.routine(LEXEME_LENGTH, [])?], Type::Usize))
            }
            // Values own their memory.
            ("free", [_]) => Some(arguments.pop()?.discarded()),
            ("strndup", [text, length])
                if text.form == Form::Library(LEXEME) && is_length(length) =>
            {
                Some(arguments.swap_remove(0))
            }
            ("strtol" | "strtoll" | "strtod", _) if has_no_end => {
                arguments.remove(1);
                self.library_call(
                    if name == "strtod" { PARSE_DOUBLE } else { PARSE_LONG },
                    arguments,
                )
            }
            _ => match library::find(name, Language::C, self.scope.target) {
                Some(routine) => self.library_call(routine, arguments),
                None => self.declared_call(function, arguments),
            },
        }
    }

    /// Up to the closing parenthesis. A port has no use for flex's `yyscanner`.
    pub(super) fn c_arguments(&mut self) -> Option<Vec<Expression>> {
        let mut arguments = Vec::new();
        while !self.take(")") {
            if self.take("&") {
                arguments.push(self.nested(Self::address)?);
            } else if !self.take("yyscanner") {
                arguments.push(self.c_expression()?);
            }
            (self.take(",") || self.peek() == ")").then_some(())?;
        }
        // Rust lends a variable to one argument alone.
        let is_shared =
            |lent: Variable| arguments.iter().filter(|it| it.mentions(lent)).count() > 1;
        let mut lent = arguments.iter().filter(|it| it.form == Form::Borrow);
        (!lent.any(|it| it.parts[0].root().is_none_or(is_shared))).then_some(arguments)
    }

    fn address(&mut self) -> Option<Expression> {
        let place = self.c_postfixed()?;
        if place.of == Type::Location {
            return Some(place);
        }
        let of = self.types().build(Shape::Borrowed, [place.of]);
        (!matches!(place.root()?, Variable::Global(_))).then(|| Form::Borrow.with([place], of))
    }

    /// A string that must not be null, as text.
    pub(super) fn non_null(&mut self, value: Expression) -> Option<Expression> {
        if self.shape(value.of) == Some(Shape::Option) {
            self.routine(UNWRAP, [value])
        } else {
            Some(value)
        }
    }

    fn library_call(
        &mut self,
        routine: &'static Routine,
        arguments: Vec<Expression>,
    ) -> Option<Expression> {
        let (parameters, _) = routine.signature(self.types());
        (parameters.len() == arguments.len()).then_some(())?;
        let converted = arguments.into_iter().zip(parameters).map(|(argument, parameter)| {
            let argument =
                if parameter == Type::Text { self.non_null(argument)? } else { argument };
            self.convert(argument, parameter)
        });
        let converted: Vec<Expression> = converted.collect::<Option<_>>()?;
        self.routine(routine, converted)
    }

    fn print(&mut self, stream: &str, mut arguments: Vec<Expression>) -> Option<Expression> {
        let routine =
            [("stdout", PRINT), ("stderr", PRINT_ERROR)].into_iter().find(|it| it.0 == stream)?.1;
        let Form::Text(format) = (!arguments.is_empty()).then(|| arguments.remove(0))?.form else {
            return None;
        };
        let (pieces, conversions) =
            literals::format(&format).filter(|it| it.1.len() == arguments.len())?;
        let mut parts = Vec::new();
        for (conversion, argument) in conversions.into_iter().zip(arguments) {
            let of = match conversion {
                "d" | "i" => Type::I32,
                "ld" | "lld" => Type::I64,
                "u" => Type::U32,
                "lu" | "llu" | "zu" => Type::U64,
                "c" => Type::Byte,
                "s" => Type::Text,
                _ => return None,
            };
            let argument = self.non_null(argument)?;
            let part = self.convert(argument, of)?;
            parts.push(if of == Type::Byte { self.routine(TEXT_OF_BYTE, [part])? } else { part });
        }
        self.routine(routine, [Form::Format(pieces).with(parts, Type::Text)])
    }

    pub(super) fn declared_call(
        &mut self,
        index: usize,
        mut arguments: Vec<Expression>,
    ) -> Option<Expression> {
        let is_declared = self.scope.program.functions[index].is_declared;
        if self.scope.pass == Pass::Separate {
            self.fit_signature(index, &arguments)?;
        }
        let known = self.scope.program.signature(index).map(|it| it.0).unwrap_or_default();
        if let [fixed @ .., Type::Variadic] =
            &known.iter().map(|&it| self.resolved(it)).collect::<Vec<_>>()[..]
        {
            let rest = arguments.split_off(fixed.len().min(arguments.len()));
            let is_value = |it: &Expression| it.of != Type::Unit && it.form != Form::Borrow;
            rest.iter().all(is_value).then_some(())?;
            arguments.push(Form::List.with(rest, Type::Variadic));
        }
        let signature = match self.scope.pass {
            Pass::Separate if !is_declared => self.types().fresh(),
            _ => self.scope.program.functions[index].signature,
        };
        let (parameters, result) = self.signature(signature, arguments.len())?;
        let passed = arguments.into_iter().zip(parameters).map(|(argument, parameter)| {
            let passed = match is_declared {
                true => self.convert(argument, parameter)?,
                false => self.pass_exactly(argument, parameter)?,
            };
            Some(passed).filter(|it| {
                (self.shape(parameter) == Some(Shape::Borrowed)) == (it.form == Form::Borrow)
            })
        });
        let passed: Vec<Expression> = passed.collect::<Option<_>>()?;
        (self.shape(result) != Some(Shape::Borrowed))
            .then(|| Form::Call(index).with(passed, self.resolved(result)))
    }

    /// A call shows what a prototype cannot: that a pointer is for a result, or that an undeclared
    /// function takes a format and any further arguments.
    fn fit_signature(&mut self, index: usize, arguments: &[Expression]) -> Option<()> {
        let signature = self.scope.program.functions[index].signature;
        let is_format =
            |it: &Expression| matches!(&it.form, Form::Text(text) if text.contains('%'));
        match self.scope.program.types.parts(signature, Shape::Function).map(<[_]>::to_vec) {
            Some(mut parts) if self.scope.program.functions[index].is_declared => {
                let count = parts.len() - 1;
                for (part, argument) in parts[..count].iter_mut().zip(arguments) {
                    if let (Form::Borrow, Some(&[target])) =
                        (&argument.form, self.scope.program.types.parts(*part, Shape::Pointer))
                    {
                        *part = self.types().build(Shape::Borrowed, [target]);
                    }
                }
                self.scope.program.functions[index].signature =
                    self.types().build(Shape::Function, parts);
            }
            Some(_) => {}
            None => {
                if let Some(format) =
                    arguments.iter().position(is_format).filter(|at| at + 1 < arguments.len())
                {
                    let (parameters, _) = self.signature(signature, format + 2)?;
                    self.types().unify(parameters[format + 1], Type::Variadic)?;
                }
            }
        }
        Some(())
    }

    /// Only the user can say how a pointer to one type is to become a pointer to another.
    pub fn pointer_cast(&mut self, value: Expression, to: Type) -> Option<Expression> {
        let program = &self.scope.program;
        let [new, old] = [to, value.of].map(|of| program.type_name(of));
        let name =
            format!("{}_from_{}", new.strip_suffix("_pointer")?, old.strip_suffix("_pointer")?);
        let Meaning::Function(index) = self.scope.infer_function(&name) else { return None };
        let signature = self.types().build(Shape::Function, [value.of, to]);
        self.scope.program.types.unify(self.scope.program.functions[index].signature, signature)?;
        self.scope.program.functions[index].is_declared = true;
        Some(Form::Call(index).with([value], to))
    }
}
