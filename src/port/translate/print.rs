//! Writes an expression as an action of the target.

use super::expression::{COMPARISONS, Expression, Form, POWER, REMAINDER};
use super::literals;
use super::read::OCAML_OPERATORS;
use crate::port::controls::Control;
use crate::port::types::Type;
use crate::profile::Language;

/// How tightly a piece of text holds together. The languages rank the operators on bits
/// differently, so those always get parentheses, inside and out.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Binding {
    Loose,
    Logic,
    Comparison,
    Sum,
    Product,
    Prefix,
    Atom,
}

pub struct Printer {
    pub target: Language,
    /// The grammar has `error` rules.
    pub recovers: bool,
}

/// The body of an action that gives its rule this value.
pub fn assignment(value: &str, target: Language) -> String {
    if target == Language::C { format!("$$ = {value};") } else { value.to_owned() }
}

/// Whether the text of an integer expression has its type. That of a bare number has 32 bits.
fn shows_type(expression: &Expression) -> bool {
    match &expression.form {
        Form::Integer(_) => false,
        Form::Unary(_, operand) => shows_type(operand),
        Form::If(parts) => parts[1..].iter().any(shows_type),
        _ => true,
    }
}

impl Printer {
    pub fn action(&self, expression: &Expression) -> Option<String> {
        Some(match (&expression.form, self.target) {
            (Form::Nothing, Language::C | Language::Rust) => String::new(),
            // A Rust action goes on to give a value, which only accepting would use.
            (&Form::Jump(control), Language::Rust) if expression.of != Type::Unit => {
                let call = self.control(control).filter(|_| control != Control::Accept)?;
                format!("{call} Default::default()")
            }
            (&Form::Jump(control), _) => self.control(control)?,
            (Form::Then(control, rest), _) => {
                format!("{} {}", self.control(*control)?, self.action(rest)?).trim_end().to_owned()
            }
            (Form::If(parts), target) => {
                let [condition, yes, no] = &**parts;
                let condition = self.operand(condition, Binding::Logic)?;
                let (is_nested, yes, no) =
                    (matches!(yes.form, Form::If(_)), self.action(yes)?, self.action(no)?);
                match target {
                    Language::C => format!("if ({condition}) {{ {yes} }} else {{ {no} }}"),
                    Language::Ocaml if is_nested => {
                        format!("if {condition} then ({yes}) else {no}")
                    }
                    Language::Ocaml => format!("if {condition} then {yes} else {no}"),
                    Language::Rust => format!("if {condition} {{ {yes} }} else {{ {no} }}"),
                }
            }
            _ => assignment(&self.operand(expression, Binding::Loose)?, self.target),
        })
    }

    /// As a statement, if the target has it.
    pub fn control(&self, control: Control) -> Option<String> {
        let &(_, c, rust) = Control::NAMES.iter().find(|row| row.0 == control)?;
        match self.target {
            Language::C => Some(format!("{c};")),
            Language::Rust => Some(format!("yy.{rust}();")),
            // Where nothing recovers, an error ends the parse.
            Language::Ocaml => (control == Control::Error
                || control == Control::Abort && !self.recovers)
                .then(|| "raise Parsing.Parse_error".to_owned()),
        }
    }

    /// In parentheses, unless it binds at least as tightly as `least`.
    fn operand(&self, expression: &Expression, least: Binding) -> Option<String> {
        let (text, binding) = self.value(expression)?;
        Some(if binding < least { format!("({text})") } else { text })
    }

    fn value(&self, expression: &Expression) -> Option<(String, Binding)> {
        let (target, of) = (self.target, expression.of);
        let text = match &expression.form {
            Form::Nothing => "()".to_owned(),
            Form::Value(position) => format!("${position}"),
            Form::Bool(value) => value.to_string(),
            Form::Integer(value) if i32::try_from(*value).is_ok() => value.to_string(),
            Form::Integer(value) => self.with_suffix(*value, of),
            Form::Float(value) => match (of, target) {
                (Type::F32, Language::C) => format!("{:?}f", *value as f32),
                (Type::F32, Language::Rust) => format!("{:?}f32", *value as f32),
                _ => format!("{value:?}"),
            },
            Form::Byte(byte) => {
                let prefix = if target == Language::Rust { "b" } else { "" };
                format!("{prefix}{}", literals::spell(&[*byte], '\'', target))
            }
            Form::Text(text) => match literals::spell(text.as_bytes(), '"', target) {
                quoted if target == Language::Rust => format!("String::from({quoted})"),
                quoted => quoted,
            },
            Form::Unary(operator, operand) => {
                let gap = if target == Language::Ocaml { " " } else { "" };
                let text = self.operand(operand, Binding::Atom)?;
                return Some((
                    format!("{}{gap}{text}", self.operator(operator, of)),
                    Binding::Prefix,
                ));
            }
            Form::Binary(operator, operands) => return self.binary(operator, operands),
            Form::Call(function, arguments) => return self.call(function.1, arguments),
            Form::Cast(operand) => return self.cast(operand, of),
            Form::If(parts) if target == Language::C => {
                let [condition, yes, no] =
                    parts.each_ref().map(|part| self.operand(part, Binding::Logic));
                return Some((format!("{} ? {} : {}", condition?, yes?, no?), Binding::Loose));
            }
            Form::If(_) | Form::Then(..) | Form::Jump(_) => {
                return Some((self.action(expression)?, Binding::Loose));
            }
        };
        let binding = if text.starts_with('-') { Binding::Prefix } else { Binding::Atom };
        Some((text, binding))
    }

    fn with_suffix(&self, value: i128, of: Type) -> String {
        let suffix = match self.target {
            Language::C => "LL",
            Language::Ocaml => "",
            Language::Rust => of.spelling(Language::Rust),
        };
        format!("{value}{suffix}")
    }

    fn operator(&self, operator: &str, operands: Type) -> String {
        let renamed = OCAML_OPERATORS.iter().find(|row| row.1 == operator);
        match (self.target, renamed) {
            (Language::Ocaml, Some((name, _))) => (*name).to_owned(),
            (Language::Ocaml, _) if operands.is_float() && !COMPARISONS.contains(&operator) => {
                format!("{operator}.")
            }
            (Language::Rust, _) if operator == "~" => "!".to_owned(),
            _ => operator.to_owned(),
        }
    }

    fn binary(&self, operator: &str, [left, right]: &[Expression; 2]) -> Option<(String, Binding)> {
        let (binding, least) = match operator {
            "*" | "/" | "%" => (Binding::Product, [Binding::Product, Binding::Prefix]),
            "+" | "-" => (Binding::Sum, [Binding::Sum, Binding::Product]),
            "&&" | "||" => (Binding::Logic, [Binding::Comparison; 2]),
            _ if COMPARISONS.contains(&operator) => (Binding::Comparison, [Binding::Sum; 2]),
            _ => (Binding::Loose, [Binding::Prefix; 2]),
        };
        let is_shift = matches!(operator, "<<" | ">>");
        // Nothing else might say that the operation has 64 bits.
        let sets_the_type =
            left.of == Type::I64 && !shows_type(left) && (is_shift || !shows_type(right));
        let first = match left.form {
            _ if !sets_the_type => self.operand(left, least[0])?,
            Form::Integer(value) => self.with_suffix(value, left.of),
            _ => self.operand(&Form::Cast(Box::new(left.clone())).of(left.of), least[0])?,
        };
        let (operator, second) = (self.operator(operator, left.of), self.operand(right, least[1])?);
        Some((format!("{first} {operator} {second}"), binding))
    }

    fn call(&self, names: [&str; 3], arguments: &[Expression]) -> Option<(String, Binding)> {
        let listed = |least: Binding, gap: &str| {
            let texts: Option<Vec<String>> =
                arguments.iter().map(|each| self.operand(each, least)).collect();
            Some(texts?.join(gap))
        };
        let name = names[self.target as usize];
        Some(match self.target {
            Language::Ocaml if names == POWER.1 => (listed(Binding::Atom, " ** ")?, Binding::Loose),
            Language::Ocaml => (format!("{name} {}", listed(Binding::Atom, " ")?), Binding::Prefix),
            Language::Rust if names == REMAINDER.1 => {
                (listed(Binding::Prefix, " % ")?, Binding::Product)
            }
            Language::Rust => {
                (format!("f64::{name}({})", listed(Binding::Loose, ", ")?), Binding::Atom)
            }
            Language::C => (format!("{name}({})", listed(Binding::Loose, ", ")?), Binding::Atom),
        })
    }

    fn cast(&self, operand: &Expression, to: Type) -> Option<(String, Binding)> {
        let (name, atom) = (to.spelling(self.target), self.operand(operand, Binding::Atom)?);
        Some(match (self.target, operand.of.is_float(), to.is_float()) {
            (Language::C, ..) => (format!("({name}) {atom}"), Binding::Prefix),
            (Language::Rust, ..) => (format!("{atom} as {name}"), Binding::Loose),
            (Language::Ocaml, false, true) => (format!("float_of_int {atom}"), Binding::Prefix),
            (Language::Ocaml, true, false) => (format!("int_of_float {atom}"), Binding::Prefix),
            (Language::Ocaml, ..) => return self.value(operand),
        })
    }
}
