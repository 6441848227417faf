//! Reads Rust: values passed on, arithmetic, `if`, and the methods of `yy` that steer the parser.

use super::reader::{Host, Reader};
use crate::port::code::{Kind, Word};
use crate::port::controls::Control;
use crate::port::literals;
use crate::port::program::{Expression, Form, Shape, Type, library};
use crate::profile::Language;
use crate::syntax::ast::ReferenceKind;
use crate::syntax::code::WordKind;

/// The binary operators, the loosest first.
const LEVELS: &[&str] = &["||", "&&", "== != < > <= >=", "|", "^", "&", "<< >>", "+ -", "* / %"];

impl<'a> Reader<'_, 'a> {
    pub fn rust_type(&mut self) -> Option<Type> {
        if self.take("( )") {
            return Some(Type::Unit);
        }
        if self.take("&") {
            if self.take("'") {
                self.next();
            }
            return self.take("str").then_some(Type::Text);
        }
        let name = self.next()?.text;
        let shape = match name {
            "(" => Shape::Tuple,
            "Vec" if self.take("<") => Shape::List,
            "Option" if self.take("<") => Shape::Option,
            _ => return Type::read(name, Language::Rust),
        };
        let parts = self.nested(|this| this.separated(",", Self::rust_type))?;
        if self.peek() == ">>" {
            self.words[self.at].text = ">";
        } else {
            self.expect(if shape == Shape::Tuple { ")" } else { ">" })?;
        }
        ((shape == Shape::Tuple) == (parts.len() > 1)).then(|| self.types().build(shape, parts))
    }

    pub fn rust_action(&mut self) -> Option<Expression> {
        let value = self.rust_block()?;
        self.convert(value, self.result)
    }

    /// What stands between braces.
    fn rust_block(&mut self) -> Option<Expression> {
        if self.peek() == "}" || self.is_done() {
            return Some(Expression::nothing());
        }
        let mut rows = Control::NAMES.iter();
        let Some(&(control, ..)) = rows.find(|row| self.take(&format!("yy . {} ( )", row.2)))
        else {
            return self.rust_operators(0);
        };
        self.take(";");
        let is_unused = control.leaves_the_action() && self.take("Default :: default ( )");
        let rest = if is_unused { Expression::nothing() } else { self.nested(Self::rust_block)? };
        // The methods do not jump, so what follows them still runs.
        match control {
            Control::Errok | Control::Clearin => {
                Some(Expression::block([Form::Control(control).of(Type::Unit), rest]))
            }
            Control::Accept if rest.of != Type::Unit => None,
            _ => (!rest.has_effect()).then(|| Form::Control(control).of(rest.of)),
        }
    }

    fn rust_operators(&mut self, loosest: usize) -> Option<Expression> {
        let mut left = self.nested(Self::rust_prefixed)?;
        while self.take("as") {
            let to = Type::read(self.name()?, Language::Rust)?;
            // Rust's conversion saturates, where C's is undefined.
            let is_same =
                !left.of.is_float() || matches!(to, Type::I32 | Type::I64 | Type::F32 | Type::F64);
            left = self.convert(left, to).filter(|_| is_same)?;
        }
        while let Some((level, operator)) = self.operator(LEVELS, loosest) {
            self.next();
            let mut right = self.rust_operators(level + 1)?;
            let is_shift = matches!(operator, "<<" | ">>");
            if !is_shift && right.is_literal() {
                right = self.convert(right, left.of)?;
            } else if !is_shift && left.is_literal() {
                left = self.convert(left, right.of)?;
            }
            let types = [left.of, if is_shift { left.of } else { right.of }];
            let is_pure = !left.has_effect() && !right.has_effect();
            left = self
                .binary(operator, left, right)
                .filter(|it| is_pure && is_unpromoted(types, it))?;
        }
        Some(left)
    }

    fn rust_prefixed(&mut self) -> Option<Expression> {
        let Some(operator) = ["-", "!"].into_iter().find(|operator| self.take(operator)) else {
            return self.rust_methods();
        };
        let operand = self.nested(Self::rust_prefixed)?;
        let of = operand.of;
        let operator = if operator == "!" && of != Type::Bool { "~" } else { operator };
        self.unary(operator, operand).filter(|result| is_unpromoted([of; 2], result))
    }

    fn rust_methods(&mut self) -> Option<Expression> {
        let mut receiver = self.rust_primary()?;
        while self.take(".") {
            let name = self.name()?;
            if receiver.of == Type::Text && ["into", "to_owned", "to_string"].contains(&name) {
                self.expect("( )")?;
            } else {
                receiver = self.rust_float_call(name, vec![receiver])?;
            }
        }
        Some(receiver)
    }

    fn rust_float_call(
        &mut self,
        name: &str,
        mut arguments: Vec<Expression>,
    ) -> Option<Expression> {
        let names = [("powf", "pow"), ("sqrt", "sqrt"), ("abs", "fabs")];
        let (_, in_c) = names.into_iter().find(|row| row.0 == name)?;
        self.expect("(")?;
        while !self.take(")") {
            arguments.push(self.rust_operators(0)?);
            self.take(",");
        }
        self.routine(library::find(in_c, Language::C, Language::C)?, arguments)
    }

    /// Rust infers the type of a number. It is that of the result, unless doubles may come between.
    fn rust_literal_type(&self) -> Type {
        let may_be_double = |word: &Word<'_>| match word.kind {
            Kind::Reference(used) => used.symbol.is_some_and(|it| self.type_of(it) == Type::F64),
            _ => word.text == "as" || word.text.ends_with("f64"),
        };
        match self.result {
            Type::F32 if self.words.iter().any(may_be_double) => Type::F64,
            Type::F32 | Type::I64 => self.result,
            _ => Type::Unit,
        }
    }

    fn rust_primary(&mut self) -> Option<Expression> {
        let word = self.next()?;
        match (word.kind, word.text) {
            (Kind::Reference(reference), _) => {
                // In a mid-rule action it is a reference to the value.
                let is_value = matches!(self.host, Host::Rule(site) if !site.is_mid_rule);
                self.symbol_value(reference)
                    .filter(|_| is_value && reference.kind == ReferenceKind::Value)
            }
            (Kind::Plain(WordKind::Number), text) => {
                // The lexer leaves the dot of `1.` apart, since a method may follow.
                let next = self.words.get(self.at + 1);
                let has_method =
                    next.is_some_and(|it| it.is_name() && it.span.start == word.span.end + 1);
                let dot = if !has_method && self.take(".") { "." } else { "" };
                literals::number(&format!("{text}{dot}"), Language::Rust, self.rust_literal_type())
            }
            (Kind::Plain(WordKind::Quoted), text) => literals::quoted(text, Language::Rust),
            (_, text @ ("true" | "false")) => Some(Form::Bool(text == "true").of(Type::Bool)),
            (_, "(") if self.take(")") => Some(Expression::nothing()),
            (_, "(") => self.rust_operators(0).filter(|_| self.take(")")),
            (_, "{") => self.nested(Self::rust_block).filter(|_| self.take("}")),
            (_, "if") => {
                let test = self.rust_operators(0)?;
                let yes = self.nested(Self::rust_primary).filter(|_| self.take("else"))?;
                let no = self.nested(Self::rust_primary)?;
                self.choice(test, yes, no)
            }
            (_, "String") if self.take(":: new ( )") => Some(Expression::text("")),
            (_, name) if self.take(":: from") => {
                let operand = self.nested(Self::rust_primary)?;
                self.convert(operand, Type::read(name, Language::Rust)?)
            }
            (_, "f64") if self.take("::") => {
                let name = self.name()?;
                self.rust_float_call(name, Vec::new())
            }
            _ => None,
        }
    }
}

/// C promotes operands, and Rust never does, so there the result could differ.
fn is_unpromoted([one, other]: [Type; 2], result: &Expression) -> bool {
    one == other && [one, Type::Bool].contains(&result.of)
}
