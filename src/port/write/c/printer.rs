//! Statements and expressions.

use rustc_hash::FxHashMap;

use super::types::{declaration, member, spell};
use crate::port::program::{Expression, Form, Pattern, Type, Variable};
use crate::port::write::layout::{self, Binding, Code, bindings, braced, quoted};
use crate::port::write::target::{Host, Target};
use crate::profile::Language;

pub struct Printer<'a> {
    target: &'a Target<'a>,
    host: Host,
    pub names: FxHashMap<usize, String>,
    whole: &'a Expression,
}

/// What becomes of the value of some statements.
#[derive(Clone, Copy, PartialEq)]
pub enum Fate<'a> {
    Dropped,
    Assigned(&'a str),
    Returned,
}

pub fn lines(target: &Target<'_>, host: Host, tree: &Expression) -> Option<Vec<String>> {
    let fate = match host {
        Host::Action { result: Type::Unit, .. } => Fate::Dropped,
        Host::Action { .. } => Fate::Assigned("$$"),
        Host::Entry(index)
            if !is_start_condition(target, index) && !matches!(tree.form, Form::Hole(_)) =>
        {
            return None;
        }
        Host::Initial => {
            return Some(vec![Printer::new(target, host, &[], tree).value(tree, true)?.0]);
        }
        _ => Fate::Returned,
    };
    Printer::new(target, host, &[], tree).lines(tree, fate)
}

/// flex's scanner takes no argument, and gives a number.
fn is_start_condition(target: &Target<'_>, entry: usize) -> bool {
    let entry = &target.lexer.entries[entry];
    entry.parameters.is_empty() && matches!(target.resolved(entry.result), Type::Unit | Type::Token)
}

pub fn condition_name(target: &Target<'_>, entry: usize) -> String {
    if entry == target.lexer.main {
        "INITIAL".to_owned()
    } else {
        format!("in_{}", target.entry_names[entry])
    }
}

/// Whether the text of an integer has its type. That of a bare number has 32 bits.
fn shows_type(tree: &Expression) -> bool {
    matches!(tree.form, Form::Variable(_) | Form::Call(_) | Form::Cast | Form::Binary(_))
}

impl<'a> Printer<'a> {
    pub fn new(
        target: &'a Target<'a>,
        host: Host,
        parameters: &[Pattern],
        whole: &'a Expression,
    ) -> Self {
        Self { target, host, names: target.names.locals(target.program, parameters, whole), whole }
    }

    pub fn lines(&self, tree: &Expression, fate: Fate<'_>) -> Option<Vec<String>> {
        let (parts, is_unit) = (&tree.parts, self.target.resolved(tree.of) == Type::Unit);
        let is_entry = matches!(self.host, Host::Entry(_));
        Some(match &tree.form {
            Form::Block => {
                let fates = (1..=parts.len())
                    .map(|count| if count == parts.len() { fate } else { Fate::Dropped });
                parts
                    .iter()
                    .zip(fates)
                    .map(|(part, fate)| self.lines(part, fate))
                    .collect::<Option<Vec<_>>>()?
                    .concat()
            }
            Form::If => {
                let (yes, no) = (self.lines(&parts[1], fate)?, self.lines(&parts[2], fate)?);
                let start = format!("if ({}) {}", self.value(&parts[0], true)?.0, braced(&yes));
                vec![match &no[..] {
                    [] => start,
                    [next] if parts[2].form == Form::If => format!("{start}\nelse {next}"),
                    _ => format!("{start} else {}", braced(&no)),
                }]
            }
            Form::Control(control) => vec![format!("{};", control.names().0)],
            Form::Fail if matches!(self.host, Host::Action { .. }) => {
                vec![format!("yyerror({});", self.value(&parts[0], true)?.0), "YYABORT;".to_owned()]
            }
            Form::Fail => vec![format!("fail({});", self.value(&parts[0], true)?.0)],
            &Form::Enter(entry)
                if fate == Fate::Returned && is_start_condition(self.target, entry) =>
            {
                // A call that has returned may have left any condition.
                let (mut calls, mut last_calls) = (0, 0);
                let is_call = |part: &Expression| usize::from(matches!(part.form, Form::Enter(_)));
                self.whole.visit(&mut |part| calls += is_call(part));
                self.whole.clone().map_ends(tree.of, &mut |end| {
                    last_calls += is_call(&end);
                    end
                });
                let stays = self.host == Host::Entry(entry) && calls == last_calls;
                Vec::from_iter(
                    (!stays).then(|| format!("BEGIN({});", condition_name(self.target, entry))),
                )
            }
            &Form::Token(token) if fate == Fate::Returned && is_entry => {
                let value = parts.first().map(|it| {
                    Some(format!(
                        "yylval.{} = {};",
                        member(self.target, it.of),
                        self.value(it, true)?.0
                    ))
                });
                let name = if token == self.target.settings.end {
                    "0"
                } else {
                    &self.target.settings.tokens[token]
                };
                value.into_iter().chain([Some(format!("return {name};"))]).collect::<Option<_>>()?
            }
            Form::Hole(name) => {
                let value =
                    self.lines(&Form::Zero.of(if is_entry { Type::I32 } else { tree.of }), fate)?;
                [vec![format!("todo({});", quoted(name.as_bytes(), '"', Language::C))], value]
                    .concat()
            }
            _ if is_unit && fate == Fate::Returned => self
                .lines(tree, Fate::Dropped)?
                .into_iter()
                .chain(is_entry.then(|| "return 0;".to_owned()))
                .collect(),
            Form::Let(Pattern::Bind(local)) if self.whole.mentions(Variable::Local(*local)) => {
                let name = &self.names[local];
                let declared = declaration(self.target, parts[0].of, name);
                match self.value(&parts[0], true) {
                    _ if self.target.resolved(parts[0].of) == Type::Unit => return None,
                    Some(value) => vec![format!("{declared} = {};", value.0)],
                    None => [vec![declared + ";"], self.lines(&parts[0], Fate::Assigned(name))?]
                        .concat(),
                }
            }
            Form::Let(Pattern::Bind(_) | Pattern::Any) => self.lines(&parts[0], Fate::Dropped)?,
            Form::Assign => {
                self.lines(&parts[1], Fate::Assigned(&self.value(&parts[0], true)?.0))?
            }
            _ if fate == Fate::Dropped
                && !tree.has_effect()
                && !matches!(tree.form, Form::Let(_)) =>
            {
                Vec::new()
            }
            _ => {
                let value = self.value(tree, true)?.0;
                vec![match fate {
                    Fate::Dropped if matches!(tree.form, Form::Call(_) | Form::Enter(_)) => {
                        value + ";"
                    }
                    Fate::Dropped => format!("(void) ({value});"),
                    Fate::Assigned(name) => format!("{name} = {value};"),
                    Fate::Returned => format!("return {value};"),
                }]
            }
        })
    }

    /// `is_expected` says that a number need not state its type.
    fn value(&self, tree: &Expression, is_expected: bool) -> Option<Code> {
        let (target, of, parts) = (self.target, self.target.resolved(tree.of), &tree.parts);
        Some(Code::atom(match &tree.form {
            Form::Integer(number) => {
                let suffixes = [
                    (Type::I64, "LL"),
                    (Type::Isize, "LL"),
                    (Type::U32, "U"),
                    (Type::U64, "ULL"),
                    (Type::Usize, "ULL"),
                ];
                let suffix = suffixes
                    .into_iter()
                    .find(|it| it.0 == of && !(is_expected && Type::I32.holds(*number)));
                format!("{number}{}", suffix.map_or("", |it| it.1))
            }
            Form::Float(number) if of == Type::F32 => format!("{:?}f", *number as f32),
            Form::Float(number) => format!("{number:?}"),
            Form::Bool(value) => value.to_string(),
            Form::Byte(byte) => quoted(&[*byte], '\'', Language::C),
            Form::Text(text) => quoted(text.as_bytes(), '"', Language::C),
            Form::Zero if of == Type::Text => "\"\"".to_owned(),
            Form::Zero if of.is_scalar() || of == Type::Token => "0".to_owned(),
            Form::Zero => "NULL".to_owned(),
            Form::Variable(Variable::Symbol(position)) => format!("${position}"),
            Form::Variable(Variable::Local(local)) => self.names.get(local)?.clone(),
            Form::Variable(Variable::Global(global)) => {
                format!("{}_state.{}", target.settings.stem, target.names.globals[global])
            }
            Form::Unary(operator) => {
                return Some(Code(
                    format!("{operator}{}", self.value(&parts[0], false)?.at_least(Binding::Atom)),
                    Binding::Prefix,
                ));
            }
            Form::Binary(operator) => {
                let ((binding, least), operands) =
                    (bindings(operator), target.resolved(parts[0].of));
                // C's `char` may be signed, and its `==` on strings compares addresses.
                (operands.is_scalar()
                    && (operands != Type::Byte || matches!(*operator, "==" | "!=")))
                .then_some(())?;
                let is_shown = shows_type(&parts[1]) && !matches!(*operator, "<<" | ">>");
                let (first, second) =
                    (self.value(&parts[0], is_shown)?, self.value(&parts[1], true)?);
                return Some(Code(
                    format!(
                        "{} {operator} {}",
                        first.at_least(least[0]),
                        second.at_least(least[1])
                    ),
                    binding,
                ));
            }
            Form::Cast => {
                let operand = self.value(&parts[0], true)?.at_least(Binding::Atom);
                return Some(Code(format!("({}) {operand}", spell(target, of)), Binding::Prefix));
            }
            Form::Call(index) => {
                let (kept, dropped): (Vec<_>, Vec<_>) =
                    parts.iter().partition(|it| target.resolved(it.of) != Type::Unit);
                let arguments: Vec<String> = kept
                    .into_iter()
                    .map(|it| Some(self.value(it, true)?.0))
                    .collect::<Option<_>>()?;
                (!dropped.iter().any(|it| it.has_effect())).then(|| {
                    format!("{}({})", target.names.functions[index], arguments.join(", "))
                })?
            }
            &Form::Enter(entry) if is_start_condition(target, entry) => {
                format!("enter({})", condition_name(target, entry))
            }
            Form::Library(routine) => {
                return layout::fill(routine.template(Language::C)?, |slot| {
                    Some(self.value(&parts[slot.index], true)?.0)
                });
            }
            Form::If => {
                let [test, yes, no] = [0, 1, 2]
                    .map(|at| Some(self.value(&parts[at], is_expected)?.at_least(Binding::Logic)));
                return Some(Code(format!("{} ? {} : {}", test?, yes?, no?), Binding::Loose));
            }
            _ => return None,
        }))
    }
}
