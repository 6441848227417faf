//! Values.

use super::printer::Printer;
use super::types::{Holding, holding, spell};
use crate::port::program::library::{PRINT, PRINT_ERROR, Routine};
use crate::port::program::{COMPARISONS, Expression, Form, Pattern, Shape, Type, Variable};
use crate::port::write::layout::{self, Binding, Code, bindings, braced, quoted};
use crate::port::write::target::Host;
use crate::profile::Language;

/// Whether Rust finds its type without a hint.
fn shows_type(tree: &Expression) -> bool {
    use Form::{Binary, Call, Cast, Constant, Field, Target, Variable};
    matches!(tree.form, Variable(_) | Call(_) | Field(_) | Cast | Binary(_) | Constant(_) | Target)
}

pub fn literal(form: &Form, of: Type, is_expected: bool) -> Option<Code> {
    let name = of.spelling(Language::Rust).unwrap_or_default();
    let suffix = if is_expected { "" } else { name };
    Some(Code::atom(match *form {
        Form::Integer(number) => format!("{number}{suffix}"),
        Form::Float(number) if of == Type::F32 => format!("{:?}{suffix}", number as f32),
        Form::Float(number) => format!("{number:?}{suffix}"),
        Form::Bool(value) => value.to_string(),
        Form::Byte(byte) if matches!(of, Type::Byte | Type::U8) => {
            format!("b{}", quoted(&[byte], '\'', Language::Rust))
        }
        Form::Byte(byte) => {
            return Some(Code(
                format!("{} as {name}", quoted(&[byte], '\'', Language::Rust)),
                Binding::Loose,
            ));
        }
        Form::Text(ref text) => quoted(text.as_bytes(), '"', Language::Rust),
        _ => return None,
    }))
}

impl Printer<'_> {
    /// An operand whose type nothing around it gives.
    pub fn receiver(&mut self, tree: &Expression) -> Option<String> {
        Some(self.expecting(false, |this| this.value(tree))?.at_least(Binding::Atom))
    }

    pub fn listed<'e>(
        &mut self,
        trees: impl DoubleEndedIterator<Item = &'e Expression>,
    ) -> Option<String> {
        let mut texts =
            trees.rev().map(|tree| Some(self.value(tree)?.0)).collect::<Option<Vec<_>>>()?;
        texts.reverse();
        Some(texts.join(", "))
    }

    /// A value that is only looked at.
    pub fn borrowed(&mut self, tree: &Expression) -> Option<String> {
        Some(match tree.form {
            Form::Variable(variable) => {
                self.live.insert(variable);
                match variable {
                    Variable::Symbol(position) => format!("${position}"),
                    Variable::Local(local) => self.names.get(&local)?.clone(),
                    Variable::Global(global) => {
                        format!("state.{}", self.target.names.globals[&global])
                    }
                }
            }
            Form::Field(member) if self.field_holding(member) == Holding::Plain => {
                self.field(member, &tree.parts[0])?
            }
            _ => self.receiver(tree)?,
        })
    }

    fn field_holding(&self, member: usize) -> Holding {
        holding(self.target, member, self.target.program.members[member].held)
    }

    fn field(&mut self, member: usize, owner: &Expression) -> Option<String> {
        Some(format!("{}.{}", self.borrowed(owner)?, self.target.names.members.get(&member)?))
    }

    /// As a `&str`.
    pub fn text_view(&mut self, tree: &Expression) -> Option<String> {
        match tree.form {
            Form::Text(_) => Some(literal(&tree.form, Type::Text, true)?.0),
            _ => Some(format!("&{}", self.borrowed(tree)?)),
        }
    }

    /// A variable or a field, moved if nothing needs it later.
    fn read(&mut self, tree: &Expression) -> Option<Code> {
        let is_lent = match tree.root() {
            Some(Variable::Symbol(_)) if self.is_mid_rule() => true,
            Some(variable) => {
                matches!(variable, Variable::Global(_)) || self.live.contains(&variable)
            }
            None => false,
        };
        let is_copied = self.type_of(tree).is_scalar();
        let (mut text, held) = match tree.form {
            Form::Field(member) => {
                (self.field(member, &tree.parts[0])?, self.field_holding(member))
            }
            Form::Variable(Variable::Symbol(_)) if is_copied && self.is_mid_rule() => {
                (self.borrowed(tree)?, Holding::Boxed)
            }
            _ => (self.borrowed(tree)?, Holding::Plain),
        };
        if is_lent && !is_copied {
            text += ".clone()";
        }
        Some(match held {
            Holding::Plain => Code::atom(text),
            Holding::Boxed => Code(format!("*{text}"), Binding::Prefix),
            Holding::InOption => Code::atom(text + ".map(|inner| *inner)"),
        })
    }

    pub fn value(&mut self, tree: &Expression) -> Option<Code> {
        let (of, parts, target) = (self.type_of(tree), &tree.parts, self.target);
        let inner = target
            .program
            .types
            .view(of)
            .and_then(|view| view.1.first())
            .map(|&it| spell(target, it));
        let shape = target.program.types.shape(of);
        let text = match &tree.form {
            Form::Nothing => "()".to_owned(),
            Form::Text(text) if text.is_empty() => "String::new()".to_owned(),
            Form::Text(_) => format!("String::from({})", self.text_view(tree)?),
            Form::Integer(_) | Form::Float(_) | Form::Bool(_) | Form::Byte(_) => {
                return literal(&tree.form, of, self.is_expected);
            }
            Form::Zero | Form::List if parts.is_empty() => match (shape, self.is_expected) {
                _ if of.is_integer() => return literal(&Form::Integer(0), of, self.is_expected),
                (Some(Shape::Option), true) => "None".to_owned(),
                (Some(Shape::Option), false) => format!("None::<{}>", inner?),
                (Some(Shape::Pointer), true) => "Pointer::NULL".to_owned(),
                (_, true) if tree.form == Form::List => "Vec::new()".to_owned(),
                (_, true) => "Default::default()".to_owned(),
                (_, false) => format!("<{}>::default()", spell(target, of)),
            },
            Form::Constant(index) => target.names.constants[index].clone(),
            Form::Variable(_) | Form::Field(_) => return self.read(tree),
            Form::Location(_) if matches!(self.host, Host::Entry(_)) => "self.span()".to_owned(),
            Form::Location(0) => "@$".to_owned(),
            Form::Location(position) => format!("@{position}"),
            Form::Unary("-") if of.is_unsigned() => {
                format!("{}.wrapping_neg()", self.receiver(&parts[0])?)
            }
            Form::Unary(operator) => {
                let operand = self.value(&parts[0])?.at_least(Binding::Atom);
                return Some(Code(
                    format!("{}{operand}", if *operator == "-" { "-" } else { "!" }),
                    Binding::Prefix,
                ));
            }
            Form::Binary(operator) => return self.binary(operator, &parts[0], &parts[1]),
            Form::Cast => {
                // C's `char` is signed.
                let step = if self.type_of(&parts[0]) == Type::Byte { " as i8" } else { "" };
                return Some(Code(
                    format!("{}{step} as {}", self.receiver(&parts[0])?, spell(target, of)),
                    Binding::Loose,
                ));
            }
            &Form::Call(index) => self.call(
                &target.names.functions[&index],
                parts,
                target.program.functions[index].can_fail,
            )?,
            &Form::Enter(index) => {
                let is_nested =
                    parts.iter().any(|part| part.any(&mut |it| matches!(it.form, Form::Enter(_))));
                self.call(&format!("self.{}", target.entry_names[index]), parts, true)
                    .filter(|_| !is_nested)?
            }
            Form::Library(routine) => return self.routine(routine, parts),
            Form::Format(pieces) => format!("format!({})", self.format(pieces, parts)?),
            Form::Tuple => format!("({})", self.listed(parts.iter())?),
            Form::List if of == Type::Variadic => {
                let boxed = parts.iter().rev().map(|part| {
                    Some(format!("Box::new({})", self.expecting(false, |this| this.value(part))?.0))
                });
                let boxed: Vec<String> = boxed.collect::<Option<_>>()?;
                format!("vec![{}]", boxed.into_iter().rev().collect::<Vec<_>>().join(", "))
            }
            Form::List => format!("vec![{}]", self.listed(parts.iter())?),
            &Form::Construct(member) => return self.construct(member, tree),
            Form::Record(members) => return self.record(members, tree),
            Form::Target => format!("{}.get()", self.borrowed(&parts[0])?),
            Form::Borrow => {
                return Some(Code(
                    format!("&mut {}", self.changed_place(&parts[0])?),
                    Binding::Prefix,
                ));
            }
            Form::Lambda(patterns) => {
                return self.enclosing(tree, |this| this.closure(patterns, tree));
            }
            Form::Token(token) if *token == target.settings.end => "None".to_owned(),
            Form::Token(token) if parts.is_empty() => {
                format!("Some(Token::{})", target.settings.tokens[*token])
            }
            Form::Token(token) => {
                format!(
                    "Some(Token::{}({}))",
                    target.settings.tokens[*token],
                    self.expecting(true, |this| this.value(&parts[0]))?.0
                )
            }
            Form::Hole(name) => format!(
                "todo::<{}>({})",
                spell(target, of),
                quoted(name.as_bytes(), '"', Language::Rust)
            ),
            Form::Zero | Form::Return => return None,
            Form::Block
            | Form::Let(_)
            | Form::Assign
            | Form::If
            | Form::Match(_)
            | Form::Control(_)
            | Form::Fail => {
                let lines = self.lines(tree, false)?;
                let is_whole = matches!((&tree.form, &lines[..]), (Form::If | Form::Match(_), [only]) if !only.ends_with(';'));
                return Some(Code(
                    if is_whole { lines.concat() } else { braced(&lines) },
                    Binding::Loose,
                ));
            }
        };
        Some(Code::atom(text))
    }

    /// The state comes last, so that the other arguments can use it too.
    fn call(&mut self, name: &str, arguments: &[Expression], can_fail: bool) -> Option<String> {
        let (kept, dropped): (Vec<&Expression>, Vec<_>) =
            arguments.iter().partition(|it| self.type_of(it) != Type::Unit);
        (!dropped.iter().any(|it| it.has_effect()) && (!can_fail || self.can_fail()))
            .then_some(())?;
        let mut list = self.expecting(true, |this| this.listed(kept.into_iter()))?;
        if self.target.has_state() {
            list += if list.is_empty() { "state" } else { ", state" };
        }
        Some(format!("{name}({list}){}", if can_fail { "?" } else { "" }))
    }

    fn format(&mut self, pieces: &[String], parts: &[Expression]) -> Option<String> {
        let escaped: Vec<String> =
            pieces.iter().map(|it| it.replace('{', "{{").replace('}', "}}")).collect();
        // The macro borrows its arguments, so none may be a global that a later one changes.
        let is_simple = !parts.iter().skip(1).any(Expression::has_effect);
        let arguments = parts.iter().rev().map(|part| match part.root() {
            Some(Variable::Global(_)) if !is_simple => None,
            _ => Some(self.expecting(false, |this| this.value(part))?.0),
        });
        let mut all: Vec<String> = arguments.collect::<Option<_>>()?;
        all.push(quoted(escaped.join("{}").as_bytes(), '"', Language::Rust));
        Some(all.into_iter().rev().collect::<Vec<_>>().join(", "))
    }

    fn routine(&mut self, routine: &Routine, parts: &[Expression]) -> Option<Code> {
        let template =
            routine.template(Language::Rust).filter(|_| !routine.can_fail() || self.can_fail())?;
        if let (true, [Expression { form: Form::Format(pieces), parts, .. }]) =
            ([PRINT, PRINT_ERROR].contains(&routine), parts)
        {
            return Some(Code::atom(format!(
                "{}({})",
                template.split_once('(')?.0,
                self.format(pieces, parts)?
            )));
        }
        if template == "#0" {
            return self.value(&parts[0]);
        }
        // What is borrowed lasts until the other arguments have been computed.
        for slot in layout::slots(template).iter().filter(|slot| slot.mode != b'#') {
            let root = parts[slot.index].root();
            let is_disturbed = parts[slot.index + 1..].iter().any(Expression::has_effect);
            (!is_disturbed || !matches!(root, Some(Variable::Global(_)))).then_some(())?;
            self.live.extend(root);
        }
        let is_expected = self.is_expected;
        layout::fill(template, |slot| {
            let part = &parts[slot.index];
            match slot.mode {
                b'&' => self.text_view(part),
                b'~' => self.borrowed(part),
                b'^' => self.changed_place(part),
                _ if slot.is_tight => self.receiver(part),
                _ => {
                    let is_known = is_expected && !template.contains('.') || !routine.is_generic();
                    Some(self.expecting(is_known, |this| this.value(part))?.0)
                }
            }
        })
    }

    fn closure(&mut self, patterns: &[Pattern], tree: &Expression) -> Option<Code> {
        let types = self.target.program.types.parts(tree.of, Shape::Function)?;
        let body = self.expecting(false, |this| this.value(&tree.parts[0]))?.0;
        let parameters = patterns.iter().zip(types).map(|(pattern, &of)| {
            Some(format!("{}: {}", self.parameter(pattern)?, spell(self.target, of)))
        });
        Some(Code(
            format!("|{}| {body}", parameters.collect::<Option<Vec<_>>>()?.join(", ")),
            Binding::Loose,
        ))
    }

    fn binary(&mut self, operator: &str, left: &Expression, right: &Expression) -> Option<Code> {
        let (of, (binding, least)) = (self.type_of(left), bindings(operator));
        if !of.is_scalar() {
            return self.comparison(operator, left, right);
        }
        if let (true, "+" | "-" | "*") = (of.is_unsigned(), operator) {
            let name = [("+", "add"), ("-", "sub"), ("*", "mul")]
                .into_iter()
                .find(|it| it.0 == operator)?
                .1;
            let second = self.expecting(true, |this| this.value(right))?.0;
            return Some(Code::atom(format!("{}.wrapping_{name}({second})", self.receiver(left)?)));
        }
        let (is_shift, after) = (matches!(operator, "<<" | ">>"), self.live.clone());
        let second = self
            .expecting(!is_shift || right.is_literal(), |this| this.value(right))?
            .at_least(least[1]);
        // The right side of `&&` may not run, so it ends the life of no variable.
        self.live.extend(after);
        let first = self
            .expecting(!is_shift && shows_type(right), |this| this.value(left))?
            .at_least(least[0]);
        Some(Code(format!("{first} {operator} {second}"), binding))
    }

    fn comparison(
        &mut self,
        operator: &str,
        left: &Expression,
        right: &Expression,
    ) -> Option<Code> {
        let is_empty =
            |it: &Expression| matches!(it.form, Form::Zero | Form::List) && it.parts.is_empty();
        if let Some(other) =
            [(left, right), (right, left)].into_iter().find(|it| is_empty(it.1)).map(|it| it.0)
        {
            let method = match self.target.program.types.shape(other.of)? {
                Shape::Pointer => "is_null",
                Shape::Option => "is_none",
                _ => "is_empty",
            };
            let test = format!("{}.{method}()", self.borrowed(other)?);
            return Some(if operator == "==" {
                Code::atom(test)
            } else {
                Code(format!("!{test}"), Binding::Prefix)
            });
        }
        let is_plain = !left.has_effect() && !right.has_effect() && !self.is_mid_rule();
        self.live.extend(left.root());
        let [second, first] = [right, left].map(|side| match side.form {
            Form::Text(_) if matches!(operator, "==" | "!=") => self.text_view(side),
            _ if is_plain => self.borrowed(side),
            _ => self.receiver(side),
        });
        COMPARISONS
            .contains(&operator)
            .then_some(Code(format!("{} {operator} {}", first?, second?), Binding::Comparison))
    }
}
