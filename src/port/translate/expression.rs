//! Typed expressions that mean the same in all three languages. Every conversion is explicit, and
//! a constructor gives `None` where the languages would disagree.

use crate::port::controls::Control;
use crate::port::types::Type;

/// A function of doubles: how many it takes, and its names in C, OCaml and Rust.
pub struct Function(pub usize, pub [&'static str; 3]);

pub const POWER: &Function = &Function(2, ["pow", "Float.pow", "powf"]);
pub const REMAINDER: &Function = &Function(2, ["fmod", "mod_float", "rem"]);
pub const FUNCTIONS: [&Function; 4] = [
    POWER,
    REMAINDER,
    &Function(1, ["sqrt", "sqrt", "sqrt"]),
    &Function(1, ["fabs", "abs_float", "abs"]),
];

#[derive(Clone)]
pub struct Expression {
    pub form: Form,
    pub of: Type,
}

/// Operators are spelt as in C.
#[derive(Clone)]
pub enum Form {
    Nothing,
    /// `$n`
    Value(i32),
    Integer(i128),
    Float(f64),
    Bool(bool),
    /// ASCII, like `Byte`.
    Text(String),
    Byte(u8),
    Unary(&'static str, Box<Expression>),
    Binary(&'static str, Box<[Expression; 2]>),
    Call(&'static Function, Vec<Expression>),
    Cast(Box<Expression>),
    If(Box<[Expression; 3]>),
    Then(Control, Box<Expression>),
    Jump(Control),
}

pub const COMPARISONS: [&str; 6] = ["==", "!=", "<", ">", "<=", ">="];

impl Form {
    pub fn of(self, of: Type) -> Expression {
        Expression { form: self, of }
    }
}

impl Expression {
    pub fn is_literal(&self) -> bool {
        matches!(self.form, Form::Integer(_) | Form::Float(_))
    }

    pub fn is_pure(&self) -> bool {
        match &self.form {
            Form::Then(..) | Form::Jump(_) => false,
            Form::If(parts) => parts.iter().all(Self::is_pure),
            _ => true,
        }
    }

    /// Whether `test` holds for the expression or for a part of it.
    pub fn any(&self, test: fn(&Self) -> bool) -> bool {
        let parts: &[Self] = match &self.form {
            Form::Unary(_, part) | Form::Cast(part) | Form::Then(_, part) => {
                std::slice::from_ref(&**part)
            }
            Form::Binary(_, parts) => &parts[..],
            Form::If(parts) => &parts[..],
            Form::Call(_, parts) => parts,
            _ => &[],
        };
        test(self) || parts.iter().any(|part| part.any(test))
    }

    pub fn convert(self, to: Type) -> Option<Self> {
        let (from, is_number) = (self.of, |of: Type| of.is_float() || of.range().is_some());
        let holds =
            |value: i128| to.range().is_some_and(|(low, high)| (low..=high).contains(&value));
        let form = match self.form {
            form if from == to => form,
            Form::Jump(control) => Form::Jump(control),
            Form::Then(control, rest) => Form::Then(control, Box::new(rest.convert(to)?)),
            Form::If(parts) => {
                let [condition, yes, no] = *parts;
                Form::If(Box::new([condition, yes.convert(to)?, no.convert(to)?]))
            }
            Form::Integer(value) if holds(value) => Form::Integer(value),
            Form::Integer(value) if to.is_float() => Form::Float(value as f64),
            Form::Integer(value) if to == Type::Bool => Form::Bool(value != 0),
            Form::Integer(value @ 0..128) if to == Type::Byte => Form::Byte(value as u8),
            Form::Byte(byte) => return Form::Integer(byte.into()).of(Type::I32).convert(to),
            Form::Float(value) if to == Type::F32 && (value as f32).is_finite() => {
                Form::Float(value)
            }
            form if to == Type::Bool && is_number(from) => {
                let zero = Form::Integer(0).of(Type::I32).convert(from)?;
                Form::Binary("!=", Box::new([form.of(from), zero]))
            }
            form if from == Type::Bool && is_number(to) => {
                let [yes, no] = [1, 0].map(|value| Form::Integer(value).of(Type::I32).convert(to));
                Form::If(Box::new([form.of(from), yes?, no?]))
            }
            form => {
                let widens = from.range().is_some_and(|(low, high)| holds(low) && holds(high))
                    && ![from, to].iter().any(|of| matches!(of, Type::Isize | Type::Usize));
                let truncates = from.is_float() && matches!(to, Type::I32 | Type::I64);
                let is_safe = widens || truncates || is_number(from) && to.is_float();
                is_safe.then(|| Form::Cast(Box::new(form.of(from))))?
            }
        };
        Some(form.of(to))
    }

    fn operand(self, of: Type) -> Option<Self> {
        self.is_pure().then(|| self.convert(of))?
    }

    /// C's integer promotion.
    fn promoted(&self) -> Option<Type> {
        match self.of {
            Type::Bool | Type::Byte | Type::I8 | Type::I16 | Type::U8 | Type::U16 => {
                Some(Type::I32)
            }
            of => (of.is_float() || of.range().is_some()).then_some(of),
        }
    }

    /// C's usual arithmetic conversions, short of those that mix signed with unsigned.
    fn common_type(&self, other: &Self) -> Option<Type> {
        let types = [self.promoted()?, other.promoted()?];
        let widest = [Type::F64, Type::F32].into_iter().find(|float| types.contains(float));
        widest.or(match types {
            [one, other] if one == other => Some(one),
            [Type::I32, Type::I64] | [Type::I64, Type::I32] => Some(Type::I64),
            [Type::I32, of] if self.is_literal() => Some(of),
            [of, Type::I32] if other.is_literal() => Some(of),
            _ => None,
        })
    }

    pub fn unary(operator: &'static str, operand: Self) -> Option<Self> {
        let of = if operator == "!" { Type::Bool } else { operand.promoted()? };
        let operand = operand.operand(of)?;
        let form = match (operator, &operand.form, of) {
            ("-", Form::Integer(value), Type::I32 | Type::I64) => Form::Integer(-value),
            ("-", Form::Float(value), _) => Form::Float(-value),
            ("+", ..) => return Some(operand),
            (_, _, Type::Bool | Type::I32 | Type::I64) | ("-", _, Type::F32 | Type::F64) => {
                Form::Unary(operator, Box::new(operand))
            }
            _ => return None,
        };
        Some(form.of(of))
    }

    /// Unsigned arithmetic wraps round in C, panics in Rust and does not exist in OCaml.
    pub fn binary(operator: &'static str, left: Self, right: Self) -> Option<Self> {
        let operands = match operator {
            "&&" | "||" => Type::Bool,
            "<<" | ">>" => left.promoted().filter(|_| right.of.range().is_some())?,
            _ => left.common_type(&right)?,
        };
        let is_comparison = COMPARISONS.contains(&operator);
        let is_certain = match (operator, operands, &right.form) {
            ("/" | "%", Type::I32 | Type::I64, Form::Integer(0)) => false,
            ("<<" | ">>", Type::I32, Form::Integer(count)) => (0..31).contains(count),
            ("<<" | ">>", Type::I64, Form::Integer(count)) => (0..62).contains(count),
            ("+" | "-" | "*" | "/", Type::F32 | Type::F64, _) => true,
            ("%", Type::F64, _) => return Self::call(REMAINDER, vec![left, right]),
            (_, Type::Bool | Type::I32 | Type::I64, _) => true,
            _ => is_comparison,
        };
        let pair = Box::new([left.operand(operands)?, right.operand(operands)?]);
        let of = if is_comparison { Type::Bool } else { operands };
        is_certain.then(|| Form::Binary(operator, pair).of(of))
    }

    pub fn call(function: &'static Function, arguments: Vec<Self>) -> Option<Self> {
        let arguments: Option<Vec<Self>> =
            arguments.into_iter().map(|argument| argument.operand(Type::F64)).collect();
        let arguments = arguments.filter(|arguments| arguments.len() == function.0)?;
        Some(Form::Call(function, arguments).of(Type::F64))
    }

    pub fn choice(condition: Self, yes: Self, no: Self) -> Option<Self> {
        let of = match (&yes.form, &no.form) {
            (Form::Jump(_), _) => no.of,
            (_, Form::Jump(_)) => yes.of,
            _ if yes.of == no.of => yes.of,
            _ => yes.common_type(&no)?,
        };
        let parts = [condition.operand(Type::Bool)?, yes.convert(of)?, no.convert(of)?];
        Some(Form::If(Box::new(parts)).of(of))
    }
}
