//! Expressions, by precedence climbing.

use crate::grammar::{Reference, Slot};
use crate::port::code::{Kind, Word};
use crate::port::literals;
use crate::port::program::{self, Expression, Form, Shape, Type, Variable};
use crate::port::read::arithmetic::null;
use crate::port::read::reader::{Host, Reader};
use crate::port::read::scope::{Meaning, Unit};
use crate::profile::Language;
use crate::syntax::ast::ReferenceKind;
use crate::syntax::code::WordKind;

/// The binary operators, the loosest first.
const LEVELS: &[&str] = &["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];
const ASSIGNMENTS: &str = "= += -= *= /= %= &= |= ^= <<= >>=";

/// Keywords, and what of the standard library no function of a port could stand for.
const REFUSED: &str = "sizeof offsetof _Alignof alloca setjmp longjmp errno va_start va_arg va_end \
    __func__ __FILE__ __LINE__ for while goto continue else case default return new delete throw \
    REJECT BEGIN ECHO input unput sprintf snprintf strcpy strncpy strcat strncat memcpy memmove memset";

fn is_place(place: &Expression) -> bool {
    match place.form {
        Form::Variable(_) | Form::Target => !place.has_effect(),
        Form::Field(_) => is_place(&place.parts[0]),
        _ => false,
    }
}

impl<'a> Reader<'_, 'a> {
    /// With the comma operator.
    pub(super) fn c_sequence(&mut self) -> Option<Expression> {
        let mut parts = self.separated(",", Self::c_expression)?;
        let last = parts.pop();
        Some(Expression::block(parts.into_iter().map(Expression::discarded).chain(last)))
    }

    pub(super) fn c_expression(&mut self) -> Option<Expression> {
        let left = self.nested(|this| this.c_operators(0))?;
        if self.take("?") {
            let yes = self.nested(Self::c_sequence).filter(|_| self.take(":"))?;
            let no = self.nested(Self::c_expression)?;
            return self.choice(left, yes, no);
        }
        let Some((_, operator)) = self.operator(&[ASSIGNMENTS], 0) else { return Some(left) };
        self.next();
        let value = self.nested(Self::c_expression)?;
        self.assignment(left, &operator[..operator.len() - 1], value)
    }

    /// `operator` is empty for a plain assignment.
    fn assignment(
        &mut self,
        place: Expression,
        operator: &'static str,
        mut value: Expression,
    ) -> Option<Expression> {
        is_place(&place).then_some(())?;
        if !operator.is_empty() {
            value = self.binary(operator, place.clone(), value)?;
        }
        let value = match place.root() {
            Some(Variable::Global(index)) if !self.scope.program.globals[index].is_declared => {
                self.pass_exactly(value, place.of)?
            }
            Some(Variable::Local(_)) if place.of == Type::Text && self.unit == Unit::Lexer => {
                let value = self.non_null(value)?;
                self.convert(value, place.of)?
            }
            _ => self.convert(value, place.of)?,
        };
        let place = Expression { of: self.resolved(place.of), ..place };
        // Reading the place again gives the value, unless the assignment has changed which it is.
        let is_stable = !place.any(&mut |part| part.form == Form::Target)
            || self.shape(place.of) != Some(Shape::Pointer);
        let again = is_stable.then(|| place.clone());
        Some(Expression::block([Expression::assign(place, value)].into_iter().chain(again)))
    }

    fn c_operators(&mut self, loosest: usize) -> Option<Expression> {
        let mut left = self.c_prefixed()?;
        while let Some((level, operator)) = self.operator(LEVELS, loosest) {
            self.next();
            let right = self.c_operators(level + 1)?;
            left = match self.rest_of_lexeme(operator, &left, &right) {
                Some(rest) => rest,
                None => self.binary(operator, left, right)?,
            };
            (left.depth() < 100).then_some(())?;
        }
        Some(left)
    }

    fn c_prefixed(&mut self) -> Option<Expression> {
        if let Some(to) = self.attempt(Self::cast_type) {
            let operand = self.nested(Self::c_prefixed)?;
            return self.cast(operand, to);
        }
        let Some((_, operator)) = self.operator(&["- + ~ ! * & ++ --"], 0) else {
            return self.c_postfixed();
        };
        self.next();
        if operator == "*" && self.peek() == "yylval" {
            return self.c_postfixed();
        }
        let operand = self.nested(Self::c_prefixed)?;
        match operator {
            "*" => self.target(operand),
            "&" => Some(operand).filter(|it| it.of == Type::Location),
            "++" | "--" => self.assignment(operand, &operator[..1], Form::Integer(1).of(Type::I32)),
            _ => self.unary(operator, operand),
        }
    }

    fn cast_type(&mut self) -> Option<Type> {
        self.expect("(")?;
        let stars = (1..).take_while(|&at| self.ahead(at) == "*").count();
        let after = self.words.get(self.at + 2).map(|word| word.kind);
        let precedes_value = after.is_some_and(|kind| !matches!(kind, Kind::Plain(WordKind::Sign)));
        let is_unknown_type = self.ahead(stars + 1) == ")" && (stars > 0 || precedes_value);
        (self.is_type_word(self.peek()) || is_unknown_type).then_some(())?;
        self.c_type().filter(|_| self.take(")"))
    }

    fn cast(&mut self, operand: Expression, to: Type) -> Option<Expression> {
        if to == Type::Unit {
            return Some(operand.discarded());
        }
        if to == self.void_pointer() && operand.form == Form::Integer(0) {
            return Some(null());
        }
        let are_pointers =
            [operand.of, to].iter().all(|&of| self.shape(of) == Some(Shape::Pointer));
        if are_pointers && !self.scope.program.types.are_same(operand.of, to) {
            return self.pointer_cast(operand, to);
        }
        self.convert(operand, to)
    }

    fn target(&mut self, pointer: Expression) -> Option<Expression> {
        if let Some(byte) = self.byte_of_lexeme(&pointer, Form::Integer(0).of(Type::I32)) {
            return Some(byte);
        }
        let of = self.scope.program.types.parts(pointer.of, Shape::Pointer)?[0];
        Some(Form::Target.with([pointer], self.resolved(of)))
    }

    pub(super) fn c_postfixed(&mut self) -> Option<Expression> {
        let mut value = self.c_primary()?;
        while let Some((_, operator)) = self.operator(&[". -> [ ++ --"], 0) {
            self.next();
            value = match operator {
                "." => self.field(value)?,
                "->" => self.target(value).and_then(|target| self.field(target))?,
                "[" => {
                    let index = self.c_expression().filter(|_| self.take("]"))?;
                    self.byte_of_lexeme(&value, index)?
                }
                _ => {
                    let before = self.scope.program.add_local("before", value.of);
                    let step = self.assignment(
                        value.clone(),
                        &operator[..1],
                        Form::Integer(1).of(Type::I32),
                    )?;
                    Expression::block([
                        Expression::bind(before, value),
                        step.discarded(),
                        self.local(before),
                    ])
                }
            };
            (value.depth() < 100).then_some(())?;
        }
        Some(value)
    }

    fn field(&mut self, owner: Expression) -> Option<Expression> {
        let (name, program) = (self.name()?, &self.scope.program);
        (program.definitions[program.definition(owner.of)?].kind == program::Kind::Struct)
            .then_some(())?;
        let member = program.member_named(owner.of, name)?;
        Some(Form::Field(member).with([owner], program.members[member].held))
    }

    fn c_primary(&mut self) -> Option<Expression> {
        let word = self.next()?;
        match word.kind {
            Kind::Reference(reference) => self.c_reference(reference),
            Kind::Plain(WordKind::Number) => literals::number(word.text, Language::C, Type::Unit),
            Kind::Plain(WordKind::Quoted) => {
                let mut value = literals::quoted(word.text, Language::C)?;
                while let (Form::Text(text), true) = (&mut value.form, self.peek().starts_with('"'))
                {
                    let Form::Text(more) = literals::quoted(self.next()?.text, Language::C)?.form
                    else {
                        return None;
                    };
                    *text += &more;
                }
                Some(value)
            }
            Kind::Plain(WordKind::Name) => self.c_name(word.text),
            _ if word.text == "(" => self.c_sequence().filter(|_| self.take(")")),
            _ => None,
        }
    }

    fn c_reference(&mut self, reference: Reference) -> Option<Expression> {
        let value = match (reference.kind, reference.slot) {
            (ReferenceKind::Location, Slot::Result) => {
                return Some(Form::Location(0).of(Type::Location));
            }
            (ReferenceKind::Location, Slot::Stack { position: position @ 1.., .. }) => {
                return Some(Form::Location(position).of(Type::Location));
            }
            (ReferenceKind::Location, _) => return None,
            (ReferenceKind::Value, Slot::Result) => self.local_named("$$")?,
            (ReferenceKind::Value, _) => self.symbol_value(reference)?,
        };
        // A tag may take the value for one of another type.
        let tagged = reference.tag.map_or(value.of, |tag| self.tag_type(tag));
        let is_same = tagged == value.of || (value.of, tagged) == (Type::Text, self.scope.string);
        Some(value).filter(|value| is_same && value.of != Type::Unit)
    }

    fn c_name(&mut self, name: &'a str) -> Option<Expression> {
        if let Some(local) = self.local_named(name) {
            return Some(local).filter(|it| {
                self.shape(it.of) != Some(Shape::Borrowed) && it.of != Type::Variadic
            });
        }
        if let Some(found) = self.scope.macro_named(name).filter(|found| found.is_constant()) {
            return self.macro_constant(name, found.body.clone());
        }
        if self.unit == Unit::Lexer
            && let Some(value) = self.attempt(|this| this.flex_name(name))
        {
            return Some(value);
        }
        let is_generated = name != "yyerror" && (name.starts_with("yy") || name.starts_with("YY"));
        let meaning = match (name, self.c_meaning(name)) {
            (_, Some(Meaning::Global(_) | Meaning::Function(_))) if is_generated => return None,
            (_, Some(meaning)) => meaning,
            ("NULL" | "nullptr", _) => return Some(null()),
            ("true" | "false", _) => return Some(Form::Bool(name == "true").of(Type::Bool)),
            _ if is_generated
                || REFUSED.split(' ').any(|it| it == name)
                || self.is_type_word(name) =>
            {
                return None;
            }
            _ if matches!(self.host, Host::Declaration) => return None,
            _ if self.operator(&[ASSIGNMENTS, "++ --"], 0).is_some() => {
                self.scope
                    .inferred
                    .retain(|key, it| key != name || matches!(it, Meaning::Global(_)));
                self.scope.infer_global(name)
            }
            // A constant whose value is not known is a function to write.
            _ if self.peek() != "(" && !self.scope.inferred.contains_key(name) => self
                .scope
                .infer(&format!("{name} alone"), |it| Meaning::Function(it.add_function(name))),
            _ if self.peek() != "(" => self
                .scope
                .inferred
                .get(name)
                .copied()
                .filter(|it| matches!(it, Meaning::Global(_)))?,
            _ => self.scope.infer_function(name),
        };
        match meaning {
            Meaning::Global(index) => Some(self.global(index)),
            Meaning::Constant(index) => {
                Some(Form::Constant(index).of(self.scope.program.constants[index].value.of))
            }
            Meaning::Function(index) if self.take("(") => self.c_call(name, index),
            Meaning::Function(index) if self.c_meaning(name).is_none() => {
                self.declared_call(index, Vec::new())
            }
            _ => None,
        }
    }

    fn macro_constant(&mut self, name: &str, body: Vec<Word<'a>>) -> Option<Expression> {
        let value = self.aside(body, Self::c_expression)?;
        let (Some(number), false) =
            (self.fold(&value), matches!(value.form, Form::Byte(_) | Form::Integer(0)))
        else {
            return Some(value);
        };
        let literal = Form::Integer(number).of(value.of);
        let define =
            |program: &mut program::Program| Meaning::Constant(program.add_constant(name, literal));
        let Meaning::Constant(index) = self.scope.infer(&format!("#{name}"), define) else {
            return None;
        };
        Some(Form::Constant(index).of(value.of))
    }
}
