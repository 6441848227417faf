//! C's conversions and operators, made explicit. Rust's are a part of them.

use super::reader::Reader;
use super::scope::Meaning;
use crate::port::program::library::{REMAINDER, SOME};
use crate::port::program::{COMPARISONS, Expression, Form, Shape, Type, Variable};

/// C's integer promotion.
fn promoted(of: Type) -> Option<Type> {
    match of {
        Type::Bool | Type::Byte | Type::I8 | Type::I16 | Type::U8 | Type::U16 => Some(Type::I32),
        _ => (of.is_float() || of.is_integer()).then_some(of),
    }
}

/// C's usual arithmetic conversions.
fn common_type(one: Type, other: Type) -> Option<Type> {
    use Type::{F32, F64, I32, I64, Isize, U32, U64, Usize};
    let types = [promoted(one)?, promoted(other)?];
    [F64, F32, U64, Usize, I64, Isize, U32, I32].into_iter().find(|of| types.contains(of))
}

/// `NULL` has no type until it is converted.
pub fn null() -> Expression {
    Form::Zero.of(Type::Unit)
}

fn is_null(value: &Expression) -> bool {
    value.form == Form::Zero && value.of == Type::Unit
}

impl Reader<'_, '_> {
    /// Whether its type comes from how it is used. The real one may differ, so that nothing may
    /// depend on its size or its sign.
    fn is_guess(&self, value: &Expression) -> bool {
        match value.form {
            Form::Call(index) => !self.scope.program.functions[index].is_declared,
            Form::Variable(Variable::Global(index)) => {
                !self.scope.program.globals[index].is_declared
            }
            Form::Binary("|" | "&" | "^") => value.parts.iter().any(|part| self.is_guess(part)),
            _ => value.branches().any(|index| self.is_guess(&value.parts[index])),
        }
    }

    /// The value of an integer constant expression.
    pub fn fold(&self, value: &Expression) -> Option<i128> {
        let part = |index: usize| self.fold(&value.parts[index]);
        let found = match value.form {
            Form::Integer(number) => number,
            Form::Byte(byte) => byte.into(),
            Form::Constant(index) => self.fold(&self.scope.program.constants[index].value)?,
            Form::Cast => part(0)?,
            Form::Unary("-") => -part(0)?,
            Form::Unary("~") => value.of.range().map(|(low, high)| low + high)? - part(0)?,
            Form::Binary(operator) => match (operator, part(0)?, part(1)?) {
                ("+", left, right) => left + right,
                ("-", left, right) => left - right,
                ("*", left, right) => left.checked_mul(right)?,
                ("/", left, right) => left.checked_div(right)?,
                ("%", left, right) => left.checked_rem(right)?,
                ("|", left, right) => left | right,
                ("&", left, right) => left & right,
                ("^", left, right) => left ^ right,
                ("<<", left, count @ 0..63) => left << count,
                (">>", left, count @ 0..64) => left >> count,
                _ => return None,
            },
            _ => return None,
        };
        value.of.holds(found).then_some(found)
    }

    pub fn constant(&mut self, name: &str, value: i128, of: Type) -> Meaning {
        Meaning::Constant(self.scope.program.add_constant(name, Form::Integer(value).of(of)))
    }

    /// As an assignment converts.
    pub fn convert(&mut self, mut value: Expression, to: Type) -> Option<Expression> {
        let (from, to) = (self.resolved(value.of), self.resolved(to));
        value.of = from;
        if value.diverges() || self.scope.program.types.are_same(from, to) && !is_null(&value) {
            return Some(Expression { of: to, ..value });
        }
        if matches!(value.form, Form::If | Form::Block) {
            for index in value.branches() {
                value.parts[index] = self.convert(value.parts[index].clone(), to)?;
            }
            return Some(Expression { of: to, ..value });
        }
        let is_zero = is_null(&value) || value.form == Form::Integer(0);
        match (self.shape(from), self.shape(to)) {
            _ if to.is_unknown() => self.give_type(value, to),
            _ if from.is_unknown() && to == Type::Bool && !self.is_final() => {
                Some(Expression { of: to, ..value })
            }
            _ if from.is_unknown() => {
                self.types().unify(from, to).map(|()| Expression { of: to, ..value })
            }
            (_, Some(Shape::Pointer | Shape::Option)) if is_zero => Some(Form::Zero.of(to)),
            _ if is_zero && to == Type::Text || (from, to) == (Type::Text, Type::Bool) => {
                // Once that is known, a string that is still plain text is never null.
                self.scope.has_null_string = true;
                (to == Type::Bool && !value.has_effect()).then(|| Form::Bool(true).of(to))
            }
            (None, Some(Shape::Option)) if from == Type::Text => self.routine(SOME, [value]),
            (Some(Shape::Pointer | Shape::Option), _) if to == Type::Bool => {
                Some(Form::Binary("!=").with([value, Form::Zero.of(from)], to))
            }
            (Some(Shape::Pointer), Some(Shape::Pointer))
                if [from, to].contains(&self.void_pointer()) =>
            {
                self.pointer_cast(value, to)
            }
            _ if from.is_scalar() && to.is_scalar() => self.convert_number(value, to),
            _ => None,
        }
    }

    /// Makes `unknown` the type of `value`. A literal fits many types, so it waits for the last pass.
    fn give_type(&mut self, value: Expression, unknown: Type) -> Option<Expression> {
        if (value.is_literal() || is_null(&value)) && !self.is_final() {
            return Some(Expression { of: unknown, ..value });
        }
        match value.of {
            _ if is_null(&value) => drop(self.inside(unknown, Shape::Pointer)?),
            Type::Unit => return None,
            Type::Text => self.scope.program.types.unify(unknown, self.scope.string)?,
            of => self.types().unify(unknown, of)?,
        }
        self.convert(value, unknown)
    }

    fn convert_number(&mut self, value: Expression, to: Type) -> Option<Expression> {
        let from = value.of;
        let form = match value.form {
            Form::Integer(number) if to.holds(number) => Form::Integer(number),
            Form::Integer(number) if to == Type::F32 => Form::Float(f64::from(number as f32)),
            Form::Integer(number) if to == Type::F64 => Form::Float(number as f64),
            Form::Integer(number) if to == Type::Bool => Form::Bool(number != 0),
            Form::Integer(number) if to == Type::Byte => Form::Byte(number as u8),
            Form::Integer(number) if to.is_integer() => {
                let (low, high) = to.range()?;
                Form::Integer((number - low).rem_euclid(high - low + 1) + low)
            }
            Form::Byte(byte @ 0..128) if to.is_integer() || to == Type::Byte => Form::Byte(byte),
            Form::Float(number) if to == Type::F32 && (number as f32).is_finite() => {
                Form::Float(f64::from(number as f32))
            }
            _ if [from, to].contains(&Type::Char) => return None,
            _ if to == Type::Bool => {
                let zero = self.convert(Form::Integer(0).of(Type::I32), from)?;
                return Some(Form::Binary("!=").with([value, zero], to));
            }
            _ if self.is_guess(&value) => return None,
            _ if from == Type::Bool => {
                let [yes, no] = [1, 0].map(|it| self.convert(Form::Integer(it).of(Type::I32), to));
                return Some(Form::If.with([value, yes?, no?], to));
            }
            _ if from.is_float() && to == Type::Byte => return None,
            _ => return Some(Form::Cast.with([value], to)),
        };
        Some(form.of(to))
    }

    /// As an argument is passed for a parameter whose type is only inferred: nothing may be lost.
    pub fn pass_exactly(&mut self, value: Expression, to: Type) -> Option<Expression> {
        let (from, to) = (self.resolved(value.of), self.resolved(to));
        let keeps_value = match self.fold(&value) {
            Some(number) => {
                to.holds(number)
                    || to.is_float()
                    || !to.is_scalar()
                    || to == Type::Bool && number & !1 == 0
            }
            None => from == to || !from.is_scalar() || !to.is_scalar() && to != Type::Bool,
        };
        let is_test = to == Type::Bool && !from.is_scalar() && !from.is_unknown();
        (keeps_value && !is_test).then(|| self.convert(value, to))?
    }

    pub fn condition(&mut self, value: Expression) -> Option<Expression> {
        self.convert(value, Type::Bool)
    }

    pub fn unary(&mut self, operator: &'static str, operand: Expression) -> Option<Expression> {
        if operator == "!" {
            let mut test = self.condition(operand)?;
            if test.form == Form::Binary("!=") {
                test.form = Form::Binary("==");
                return Some(test);
            }
            return Some(Form::Unary(operator).with([test], Type::Bool));
        }
        let of = promoted(self.resolved(operand.of)).filter(|_| !self.is_guess(&operand))?;
        let operand = self.convert(operand, of)?;
        match (operator, &operand.form) {
            ("+", _) => Some(operand),
            ("-", &Form::Integer(number)) if of.holds(-number) => {
                Some(Form::Integer(-number).of(of))
            }
            ("-", &Form::Float(number)) => Some(Form::Float(-number).of(of)),
            ("~", _) if of.is_float() => None,
            _ => Some(Form::Unary(operator).with([operand], of)),
        }
    }

    /// The type to which both operands of a comparison, or both branches of a choice, are converted.
    fn meeting_type(&mut self, one: &Expression, other: &Expression) -> Option<Type> {
        let types = [self.resolved(one.of), self.resolved(other.of)];
        let is_flexible =
            |value: &Expression| value.is_literal() || is_null(value) || value.diverges();
        Some(match types {
            [first, _] if is_flexible(other) && (!first.is_scalar() || self.is_guess(one)) => first,
            [_, second] if is_flexible(one) && (!second.is_scalar() || self.is_guess(other)) => {
                second
            }
            [first, _] if other.diverges() => first,
            [_, second] if one.diverges() => second,
            [Type::Text, of]
            | [of, Type::Text]
            | [Type::Unknown(_), of]
            | [of, Type::Unknown(_)] => of,
            [first, second] if self.scope.program.types.are_same(first, second) => first,
            [first, second] => common_type(first, second)?,
        })
    }

    pub fn binary(
        &mut self,
        operator: &'static str,
        left: Expression,
        right: Expression,
    ) -> Option<Expression> {
        let types = [self.resolved(left.of), self.resolved(right.of)];
        let has_guess = self.is_guess(&left) || self.is_guess(&right);
        let is_comparison = COMPARISONS.contains(&operator);
        let is_equality = matches!(operator, "==" | "!=");
        if is_equality && types.contains(&Type::Text) && (is_null(&left) || is_null(&right)) {
            let test = self.condition(if is_null(&left) { right } else { left })?;
            return if operator == "!=" { Some(test) } else { self.unary("!", test) };
        }
        let is_character = |value: &Expression| matches!(value.form, Form::Byte(_));
        let operands = match operator {
            "&&" | "||" => Type::Bool,
            _ if is_equality
                && types.contains(&Type::Byte)
                && (is_character(&left) || is_character(&right)) =>
            {
                Type::Byte
            }
            _ if is_equality => self.meeting_type(&left, &right)?,
            _ if has_guess && (is_comparison || matches!(operator, "|" | "&" | "^")) => {
                self.meeting_type(&left, &right)?
            }
            _ if has_guess => return None,
            "<<" | ">>" => {
                promoted(types[0]).filter(|_| promoted(types[1]).is_some_and(Type::is_integer))?
            }
            _ => common_type(types[0], types[1])?,
        };
        let count = self.fold(&right);
        let is_shift = matches!(operator, "<<" | ">>");
        let right_type = if is_shift { promoted(types[1])? } else { operands };
        let pair = match has_guess && operands != Type::Bool {
            true => [self.pass_exactly(left, operands)?, self.pass_exactly(right, operands)?],
            false => [self.convert(left, operands)?, self.convert(right, right_type)?],
        };
        if self.is_final() && self.resolved(operands).is_unknown() {
            self.types().unify(operands, Type::I32);
        }
        let operands = self.resolved(operands);
        let is_certain = match operator {
            _ if operands.is_unknown() => true,
            "&&" | "||" => true,
            "==" | "!=" if self.shape(operands) == Some(Shape::Pointer) => true,
            "==" | "!=" => operands.is_scalar() || pair.iter().any(|it| it.form == Form::Zero),
            "%" if operands == Type::F64 => return self.routine(REMAINDER, pair),
            _ if operands.is_float() => is_comparison || "+-*/".contains(operator),
            _ if !operands.is_integer() => false,
            "/" | "%" => count != Some(0),
            "<<" | ">>" => {
                let bits = if matches!(operands, Type::I32 | Type::U32) { 32 } else { 64 };
                count.is_none_or(|count| (0..bits).contains(&count))
            }
            _ => true,
        };
        let of = if is_comparison { Type::Bool } else { operands };
        let whole = Form::Binary(operator).with(pair, of);
        // C leaves the overflow of constants undefined, and Rust does not compile it.
        let overflows = matches!(operator, "+" | "-" | "*")
            && of.is_integer()
            && !of.is_unsigned()
            && whole.parts.iter().all(|part| self.fold(part).is_some())
            && self.fold(&whole).is_none();
        (is_certain && !overflows).then_some(whole)
    }

    pub fn choice(
        &mut self,
        test: Expression,
        yes: Expression,
        no: Expression,
    ) -> Option<Expression> {
        let mut of = self.meeting_type(&yes, &no)?;
        if of == Type::Text && (is_null(&yes) || is_null(&no)) {
            of = self.scope.string;
        }
        let branches = match (&yes.form, &no.form) {
            (Form::Nothing, _) | (_, Form::Nothing) => [yes, no],
            _ => [self.convert(yes, of)?, self.convert(no, of)?],
        };
        let [yes, no] = branches;
        Some(Form::If.with([self.condition(test)?, yes, no], self.resolved(of)))
    }
}
