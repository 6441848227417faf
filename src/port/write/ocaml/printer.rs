//! Expressions. OCaml has one type of integers and one of floats, so not all arithmetic has a form.

use rustc_hash::{FxHashMap, FxHashSet};

use super::types::blank;
use crate::port::controls::Control;
use crate::port::program::library::LEXEME_LENGTH;
use crate::port::program::{COMPARISONS, Expression, Form, Pattern, Type, Variable};
use crate::port::write::layout::{self, Binding, Code, bindings, enclosed, quoted};
use crate::port::write::target::{Host, Target};
use crate::profile::Language;

const OPERATORS: [(&str, &str); 10] = [
    ("==", "="),
    ("!=", "<>"),
    ("%", "mod"),
    ("&", "land"),
    ("|", "lor"),
    ("^", "lxor"),
    ("<<", "lsl"),
    (">>", "asr"),
    ("!", "not"),
    ("~", "lnot"),
];

pub struct Printer<'a> {
    target: &'a Target<'a>,
    host: Host,
    pub names: FxHashMap<usize, String>,
    /// The locals that are assigned to, and so are references.
    pub references: FxHashSet<usize>,
    pub mentioned: FxHashSet<usize>,
}

pub fn lines(target: &Target<'_>, host: Host, tree: &Expression) -> Option<Vec<String>> {
    // OCaml has only doubles. The summary says so of symbols, but not of casts and constants.
    let is_single = |part: &Expression| target.resolved(part.of) == Type::F32;
    let is_noted = is_single(tree)
        || tree.any(&mut |part| is_single(part) && matches!(part.form, Form::Variable(_)));
    (is_noted || !tree.any(&mut { is_single }))
        .then(|| Printer::new(target, host, &[], tree).lines(tree))?
}

/// Keeps the bits of an unsigned type.
fn masked(code: Code, of: Type) -> Option<Code> {
    let (_, high) = of.range().filter(|&(low, high)| low == 0 && high < 1 << 62)?;
    Some(Code(format!("{} land {high:#x}", code.at_least(Binding::Atom)), Binding::Loose))
}

impl<'a> Printer<'a> {
    pub fn new(
        target: &'a Target<'a>,
        host: Host,
        parameters: &[Pattern],
        tree: &Expression,
    ) -> Self {
        let (mut references, mut mentioned) = (FxHashSet::default(), FxHashSet::default());
        let local = |tree: &Expression| {
            if let Some(Variable::Local(local)) = tree.root() { Some(local) } else { None }
        };
        tree.visit(&mut |part| {
            mentioned.extend(local(part));
            references
                .extend(part.parts.first().filter(|_| part.form == Form::Assign).and_then(local));
        });
        Self {
            target,
            host,
            names: target.names.locals(target.program, parameters, tree),
            references,
            mentioned,
        }
    }

    pub fn lines(&self, tree: &Expression) -> Option<Vec<String>> {
        let statements =
            if tree.form == Form::Block { &tree.parts[..] } else { std::slice::from_ref(tree) };
        let mut lines = Vec::new();
        for (at, statement) in statements.iter().enumerate() {
            let is_last = at + 1 == statements.len();
            let is_plain = statement.form == Form::Let(Pattern::Any)
                && self.target.resolved(statement.parts[0].of) == Type::Unit;
            let statement = if is_plain { &statement.parts[0] } else { statement };
            let Form::Let(pattern) = &statement.form else {
                let text = self.value(statement)?.0;
                let is_open = text.starts_with("match") || text.starts_with("let");
                lines.push(if is_last {
                    text
                } else if is_open {
                    format!("({text});")
                } else {
                    text + ";"
                });
                continue;
            };
            let value = self.value(&statement.parts[0])?;
            lines.push(match pattern {
                Pattern::Bind(local) if self.references.contains(local) => {
                    format!("let {} = ref {} in", self.names[local], value.at_least(Binding::Atom))
                }
                Pattern::Bind(local) if self.mentioned.contains(local) => {
                    format!("let {} = {} in", self.names[local], value.0)
                }

                _ => format!("ignore {};", value.at_least(Binding::Atom)),
            });
            lines.extend(is_last.then(|| "()".to_owned()));
        }
        Some(lines)
    }

    fn atom(&self, tree: &Expression) -> Option<String> {
        Some(self.value(tree)?.at_least(Binding::Atom))
    }

    /// What ends before an `else`, a `|` or a `;`.
    fn branch(&self, tree: &Expression) -> Option<String> {
        let text = self.value(tree)?.0;
        let is_open = ["if ", "match ", "let "].iter().any(|start| text.starts_with(start));
        Some(if is_open { enclosed("begin", &[text], "end", "  ") } else { text })
    }

    fn call(&self, name: &str, arguments: &[Expression], last: Option<&str>) -> Option<Code> {
        let has_no_form = |it: &Expression| {
            matches!(self.target.resolved(it.of), Type::Variadic | Type::Location)
        };
        let arguments = arguments.iter().map(|it| self.atom(it).filter(|_| !has_no_form(it)));
        let mut all: Vec<String> = arguments.collect::<Option<_>>()?;
        all.extend(last.or(all.is_empty().then_some("()")).map(str::to_owned));
        Some(Code(format!("{name} {}", all.join(" ")), Binding::Prefix))
    }

    fn value(&self, tree: &Expression) -> Option<Code> {
        let (target, of, parts) = (self.target, self.target.resolved(tree.of), &tree.parts);
        let loose = |text: String| Some(Code(text, Binding::Loose));
        Some(Code::atom(match &tree.form {
            Form::Nothing => "()".to_owned(),
            Form::Integer(number) => (number.abs() < 1 << 62).then(|| number.to_string())?,
            Form::Float(number) if of == Type::F32 => format!("{:?}", *number as f32),
            Form::Float(number) => format!("{number:?}"),
            Form::Bool(value) => value.to_string(),
            Form::Byte(byte) if of == Type::Byte => quoted(&[*byte], '\'', Language::Ocaml),
            Form::Byte(byte) => {
                return Some(Code(
                    format!("Char.code {}", quoted(&[*byte], '\'', Language::Ocaml)),
                    Binding::Prefix,
                ));
            }
            Form::Text(text) => quoted(text.as_bytes(), '"', Language::Ocaml),
            Form::Zero => blank(target, of),
            Form::Constant(index) => self
                .value(&target.program.constants[*index].value)
                .map(|_| target.names.constants[index].clone())?,
            // The rule that takes the place of a mid-rule action has no symbols.
            Form::Variable(Variable::Symbol(_))
                if matches!(self.host, Host::Action { is_mid_rule: true, .. }) =>
            {
                return None;
            }
            Form::Variable(Variable::Symbol(position)) => format!("${position}"),
            Form::Variable(Variable::Local(local)) => format!(
                "{}{}",
                if self.references.contains(local) { "!" } else { "" },
                self.names[local]
            ),
            Form::Variable(Variable::Global(global)) => {
                format!("state.{}", target.names.globals[global])
            }
            Form::Unary(operator) => {
                let code = Code(
                    format!("{} {}", self.operator(operator, of), self.atom(&parts[0])?),
                    Binding::Prefix,
                );
                return if of.is_unsigned() { masked(code, of) } else { Some(code) };
            }
            Form::Binary(operator) => return self.binary(operator, &parts[0], &parts[1]),
            Form::Cast => return self.cast(&parts[0], of),
            Form::Call(index) => return self.call(&target.names.functions[index], parts, None),
            Form::Enter(index) => {
                return self.call(&target.entry_names[*index], parts, Some("lexbuf"));
            }
            Form::Token(token) if parts.is_empty() => target.settings.tokens[*token].clone(),
            Form::Token(token) => return self.call(&target.settings.tokens[*token], parts, None),
            Form::Fail => return self.call("failwith", parts, None),
            Form::Hole(name) => {
                return self.call("todo", &[Expression::text(name), Form::Zero.of(of)], None);
            }
            Form::Library(routine) => {
                let template = routine.template(Language::Ocaml)?;
                return if template == "#0" {
                    self.value(&parts[0])
                } else {
                    layout::fill(template, |slot| self.atom(&parts[slot.index]))
                };
            }
            Form::Format(pieces) => {
                let mut format = pieces[0].replace('%', "%%");
                for (part, piece) in parts.iter().zip(&pieces[1..]) {
                    format += if target.resolved(part.of) == Type::Text { "%s" } else { "%d" };
                    format += &piece.replace('%', "%%");
                }
                return self.call(
                    "Printf.sprintf",
                    &[&[Expression::text(format)], &parts[..]].concat(),
                    None,
                );
            }
            Form::Let(Pattern::Any) if target.resolved(parts[0].of) == Type::Unit => {
                return self.value(&parts[0]);
            }
            Form::Block | Form::Let(_) => enclosed("begin", &self.lines(tree)?, "end", "  "),
            Form::Assign => {
                return loose(match parts[0].form {
                    Form::Variable(Variable::Local(local)) => {
                        format!("{} := {}", self.names[&local], self.branch(&parts[1])?)
                    }
                    Form::Variable(Variable::Global(_)) => {
                        format!("{} <- {}", self.value(&parts[0])?.0, self.branch(&parts[1])?)
                    }
                    _ => return None,
                });
            }
            Form::If => {
                let start = format!(
                    "if {} then {}",
                    self.value(&parts[0])?.at_least(Binding::Logic),
                    self.branch(&parts[1])?
                );
                let no = match parts[2].form {
                    Form::Nothing => return loose(start),
                    Form::If => self.value(&parts[2])?.0,
                    _ => self.branch(&parts[2])?,
                };
                let gap = if start.len() + no.len() > 72 && !start.ends_with("\nend") {
                    "\n"
                } else {
                    " "
                };
                return loose(format!("{start}{gap}else {no}"));
            }
            Form::Match(patterns) => {
                let mut text = format!("match {} with", self.value(&parts[0])?.0);
                for (pattern, arm) in patterns.iter().zip(parts[1..].chunks(2)) {
                    let guard = if arm[0].form == Form::Bool(true) {
                        String::new()
                    } else {
                        format!(" when {}", self.value(&arm[0])?.0)
                    };
                    text += &format!(
                        "\n| {}{guard} -> {}",
                        self.pattern(pattern, parts[0].of)?,
                        self.branch(&arm[1])?
                    );
                }
                return Some(Code::atom(enclosed("begin", &[text], "end", "  ")));
            }
            // Where nothing recovers, an error ends the parse.
            Form::Control(control)
                if *control == Control::Error
                    || *control == Control::Abort && !target.settings.recovers =>
            {
                return Some(Code("raise Parsing.Parse_error".to_owned(), Binding::Prefix));
            }
            _ => return None,
        }))
    }

    fn pattern(&self, pattern: &Pattern, of: Type) -> Option<String> {
        match pattern {
            Pattern::Any => Some("_".to_owned()),
            Pattern::Literal(form) => match **form {
                Form::Constant(index) => {
                    Some(self.value(&self.target.program.constants[index].value)?.0)
                }
                _ => Some(self.value(&(**form).clone().of(of))?.0),
            },
            Pattern::Or(parts) => Some(
                parts
                    .iter()
                    .map(|part| self.pattern(part, of))
                    .collect::<Option<Vec<_>>>()?
                    .join(" | "),
            ),
            _ => None,
        }
    }

    fn operator(&self, operator: &str, operands: Type) -> String {
        match OPERATORS.iter().find(|row| row.0 == operator) {
            Some((_, name)) => (*name).to_owned(),
            None if operands.is_float() && !COMPARISONS.contains(&operator) => {
                format!("{operator}.")
            }
            None => operator.to_owned(),
        }
    }

    fn binary(&self, operator: &str, left: &Expression, right: &Expression) -> Option<Code> {
        let (of, (binding, least)) = (self.target.resolved(left.of), bindings(operator));
        // `=` looks into an option, where C compares addresses.
        (of.is_scalar() || left.form == Form::Zero || right.form == Form::Zero).then_some(())?;
        (!matches!((operator, &right.form), ("<<" | ">>", Form::Integer(62..)))).then_some(())?;
        let [first, second] =
            [self.value(left)?.at_least(least[0]), self.value(right)?.at_least(least[1])];
        let code = Code(format!("{first} {} {second}", self.operator(operator, of)), binding);
        if of.is_unsigned() && matches!(operator, "+" | "-" | "*" | "<<") {
            masked(code, of)
        } else {
            Some(code)
        }
    }

    fn cast(&self, operand: &Expression, to: Type) -> Option<Code> {
        let from = self.target.resolved(operand.of);
        let applied = |name: &str, code: Code| {
            Code(format!("{name} {}", code.at_least(Binding::Atom)), Binding::Prefix)
        };
        let (mut code, mut range) = (self.value(operand)?, from.range());
        if from == Type::Byte {
            (code, range) = (applied("signed_code", code), Type::I8.range());
        }
        match (range, to) {
            (None, Type::F32 | Type::F64) => Some(code),
            (None, Type::I32 | Type::I64) => Some(applied("int_of_float", code)),
            (None, _) => None,
            (_, Type::F32 | Type::F64) => Some(applied("float_of_int", code)),
            (_, Type::Byte) => Some(applied("Char.chr", masked(code, Type::U8)?)),
            (Some((low, high)), _)
                if to.holds(low) && to.holds(high)
                    || operand.form == Form::Library(LEXEME_LENGTH) =>
            {
                Some(code)
            }
            _ => masked(code, to),
        }
    }
}
