//! Expressions, by precedence climbing.

use super::types::last_name;
use crate::emit::ocaml::names::is_keyword;
use crate::port::code::Kind;
use crate::port::literals;
use crate::port::program::library::{self, POWER};
use crate::port::program::{COMPARISONS, Expression, Form, Shape, Type, Variable};
use crate::port::read::reader::Reader;
use crate::profile::Language;
use crate::syntax::code::WordKind;

/// The binary operators, the loosest first.
const LEVELS: &[&str] = &[
    "|| or",
    "&& &",
    "= <> < > <= >= == != |>",
    "@ ^",
    "::",
    "+ - +. -.",
    "* / *. /. mod land lor lxor",
    "** lsl lsr asr",
];
pub const CONCATENATION: usize = 3;
const GROUP_RIGHT: [usize; 5] = [0, 1, 3, 4, 7];

/// The operators that C spells otherwise. Those for floats add a dot.
const RENAMED: [(&str, &str); 10] = [
    ("=", "=="),
    ("<>", "!="),
    ("or", "||"),
    ("&", "&&"),
    ("mod", "%"),
    ("land", "&"),
    ("lor", "|"),
    ("lxor", "^"),
    ("lsl", "<<"),
    ("asr", ">>"),
];

impl<'a> Reader<'_, 'a> {
    pub fn ocaml_action(&mut self) -> Option<Expression> {
        let value = if self.is_done() { Expression::nothing() } else { self.sequence()? };
        self.typed(value, self.result)
    }

    pub(super) fn typed(&mut self, value: Expression, of: Type) -> Option<Expression> {
        self.types().unify(value.of, of)?;
        Some(Expression { of: self.resolved(of), ..value })
    }

    /// OCaml evaluates operands from the right, and the other languages may start at the left. So
    /// where the order can matter, all but the first are computed beforehand.
    pub(super) fn in_order(
        &mut self,
        mut parts: Vec<Expression>,
        build: impl FnOnce(&mut Self, Vec<Expression>) -> Option<Expression>,
    ) -> Option<Expression> {
        let is_inert = |part: &Expression| matches!(part.form, Form::Lambda(_));
        let writes = |part: &Expression| {
            !is_inert(part)
                && part.has_effect()
                && !(matches!(part.form, Form::Call(_)) && part.parts.is_empty())
        };
        let reads = |part: &Expression| {
            !is_inert(part)
                && part.any(&mut |it| match it.form {
                    Form::Library(routine) => routine.reads_lexer(),
                    Form::Variable(Variable::Global(_)) | Form::Target | Form::Location(_) => true,
                    _ => false,
                })
        };
        let mut before = Vec::new();
        if let [only] = &mut parts[..]
            && only.form == Form::Block
        {
            before = std::mem::take(&mut only.parts);
            *only = before.pop()?;
        }
        let involved: Vec<usize> =
            (0..parts.len()).filter(|&at| writes(&parts[at]) || reads(&parts[at])).collect();
        if parts.iter().any(writes) {
            for &at in involved.iter().skip(1).rev() {
                let local = self.scope.program.add_local("value", parts[at].of);
                before.push(Expression::bind(
                    local,
                    std::mem::replace(&mut parts[at], self.local(local)),
                ));
            }
        }
        before.push(build(self, parts)?);
        Some(Expression::block(before))
    }

    /// With semicolons.
    pub(super) fn sequence(&mut self) -> Option<Expression> {
        let mut statements = vec![self.nested(Self::statement_level)?];
        while self.take(";")
            && !self.is_done()
            && !matches!(self.peek(), ")" | "end" | "in" | "|" | "with")
        {
            let done = statements.pop()?;
            self.types().unify(done.of, Type::Unit);
            statements.push(Expression { of: self.resolved(done.of), ..done }.discarded());
            statements.push(self.nested(Self::statement_level)?);
        }
        let of = statements.last()?.of;
        Some(Expression { of, ..Expression::block(statements) })
    }

    fn statement_level(&mut self) -> Option<Expression> {
        let start = self.at;
        let is_assignment = self.head().is_some() && self.peek() == ":=";
        self.at = start;
        if is_assignment {
            let place = self.reference().filter(|_| self.take(":="))?;
            let value = self.nested(Self::statement_level)?;
            return Some(Expression::assign(place.clone(), self.typed(value, place.of)?));
        }
        let mut parts = self.separated(",", |this| this.operators(0))?;
        if parts.len() == 1 {
            return parts.pop();
        }
        let of = self.types().build(Shape::Tuple, parts.iter().map(|it| it.of).collect::<Vec<_>>());
        self.in_order(parts, |_, parts| Some(Form::Tuple.with(parts, of)))
    }

    pub(super) fn operators(&mut self, loosest: usize) -> Option<Expression> {
        let mut left = self.nested(Self::operand)?;
        while let Some((level, operator)) = self.operator(LEVELS, loosest) {
            self.next();
            self.scope.own_meaning(self.unit, operator, self.horizon).is_none().then_some(())?;
            left = if operator == "|>" {
                self.application(vec![left])?
            } else {
                let right = self.nested(|this| {
                    this.operators(level + usize::from(!GROUP_RIGHT.contains(&level)))
                })?;
                self.combine(operator, left, right)?
            };
            (left.depth() < 100).then_some(())?;
        }
        Some(left)
    }

    fn combine(
        &mut self,
        written: &'static str,
        left: Expression,
        right: Expression,
    ) -> Option<Expression> {
        let renamed = RENAMED.iter().find(|row| row.0 == written);
        let operator = renamed.map_or(written.trim_end_matches('.'), |row| row.1);
        let operands = match written {
            "@" | "^" | "::" | "lsr" | "**" => {
                let routine = library::find(written, Language::Ocaml, self.scope.target);
                let routine = if written == "**" { POWER } else { routine? };
                return self
                    .in_order(vec![left, right], |this, parts| this.routine(routine, parts));
            }
            "||" | "or" | "&&" | "&" => {
                let pair = [self.typed(left, Type::Bool)?, self.typed(right, Type::Bool)?];
                return Some(Form::Binary(operator).with(pair, Type::Bool));
            }
            _ if COMPARISONS.contains(&operator) => left.of,
            _ if written.ends_with('.') => Type::F64,
            _ => Type::I64,
        };
        let pair = vec![self.typed(left, operands)?, self.typed(right, operands)?];
        let operands = self.resolved(operands);
        let is_constant = |it: &Expression| {
            it.parts.is_empty() && matches!(it.form, Form::List | Form::Zero | Form::Construct(_))
        };
        let is_certain = match (written, self.fold(&pair[1])) {
            ("/" | "mod", count) => count != Some(0),
            ("lsl" | "asr", count) => count.is_none_or(|count| (0..63).contains(&count)),
            _ if !self.is_final() => true,
            // These two ask whether values are at the same address.
            ("==" | "!=", _) => {
                operands.is_scalar() && !operands.is_float() || pair.iter().any(is_constant)
            }
            ("=" | "<>", _) if pair.iter().any(is_constant) => true,
            _ => operands.is_scalar() || operands == Type::Text,
        };
        let of = if COMPARISONS.contains(&operator) { Type::Bool } else { operands };
        self.in_order(pair, |_, pair| is_certain.then(|| Form::Binary(operator).with(pair, of)))
    }

    fn operand(&mut self) -> Option<Expression> {
        match self.next()?.text {
            "let" => self.binding(),
            "try" => self.lookup(),
            "match" => self
                .sequence()
                .filter(|_| self.take("with"))
                .and_then(|subject| self.cases(subject)),
            "if" => {
                let test = self.sequence().filter(|_| self.take("then"))?;
                let yes = self.statement_level()?;
                let no =
                    if self.take("else") { self.statement_level()? } else { Expression::nothing() };
                let no = self.typed(no, yes.of)?;
                let of = no.of;
                Some(Form::If.with([self.typed(test, Type::Bool)?, self.typed(yes, of)?, no], of))
            }
            sign @ ("-" | "-.") => {
                let operand = self.nested(Self::operand)?;
                let is_float = sign == "-." || matches!(operand.form, Form::Float(_));
                let operand = self.typed(operand, if is_float { Type::F64 } else { Type::I64 })?;
                let of = operand.of;
                Some(match operand.form {
                    Form::Integer(number) => Form::Integer(-number).of(of),
                    Form::Float(number) => Form::Float(-number).of(of),
                    _ => Form::Unary("-").with([operand], of),
                })
            }
            _ => {
                self.at -= 1;
                self.application(Vec::new())
            }
        }
    }

    pub(super) fn starts_atom(&self) -> bool {
        self.words.get(self.at).is_some_and(|word| match word.kind {
            _ if matches!(word.text, "(" | "[" | "{" | "!" | "`" | "begin" | "true" | "false") => {
                true
            }
            Kind::Plain(WordKind::Name) => !is_keyword(word.text.as_bytes()),
            Kind::Plain(WordKind::Sign) => false,
            _ => true,
        })
    }

    /// What can be an argument.
    pub(super) fn atom(&mut self) -> Option<Expression> {
        let mut value = self.nested(Self::bare_atom)?;
        while self.take(".") {
            let (member, owner, held) = self.path().and_then(|path| self.member(&path, true))?;
            value = Form::Field(member).with([self.typed(value, owner)?], self.resolved(held));
            (value.depth() < 100).then_some(())?;
        }
        Some(value)
    }

    fn bare_atom(&mut self) -> Option<Expression> {
        let word = self.next()?;
        match (word.kind, word.text) {
            (Kind::Reference(reference), _) => self.symbol_value(reference),
            (Kind::Plain(WordKind::Number), text) => {
                literals::number(text, Language::Ocaml, Type::Unit)
            }
            (Kind::Plain(WordKind::Quoted), text) => literals::quoted(text, Language::Ocaml),
            (_, text @ ("true" | "false")) => Some(Form::Bool(text == "true").of(Type::Bool)),
            (_, "(") if self.take(")") => Some(Expression::nothing()),
            (_, "begin") if self.take("end") => Some(Expression::nothing()),
            (_, "(") => {
                self.sequence().filter(|it| self.annotation(it.of).is_some() && self.take(")"))
            }
            (_, "begin") => self.sequence().filter(|_| self.take("end")),
            (_, "!") => self.reference(),
            (_, "[") => {
                let (item, mut items) = (self.types().fresh(), Vec::new());
                while !self.take("]") {
                    let value =
                        self.statement_level().filter(|_| self.take(";") || self.peek() == "]")?;
                    items.push(self.typed(value, item)?);
                }
                let of = self.types().build(Shape::List, [item]);
                self.in_order(items, |_, items| Some(Form::List.with(items, of)))
            }
            (_, "{") => self.record(),
            _ => {
                self.at -= 1;
                let path = self.head()?;
                self.apply(&path, Vec::new())
            }
        }
    }

    fn record(&mut self) -> Option<Expression> {
        let base = self.attempt(|this| {
            let is_simple = this.ahead(1) == "with" || this.peek() == "(";
            is_simple.then(|| this.atom())?.filter(|base| this.take("with") && !base.has_effect())
        });
        let (of, mut fields) =
            (base.as_ref().map_or_else(|| self.types().fresh(), |base| base.of), Vec::new());
        let mut module = String::new();
        while !self.take("}") {
            // One field's module stands for all.
            let path = self.path()?;
            let name = last_name(&path);
            module = if name == path { module } else { path[..path.len() - name.len()].to_owned() };
            let (member, owner, held) = self.member(&format!("{module}{name}"), true)?;
            let value = if self.take("=") {
                self.statement_level()?
            } else {
                self.apply(name, Vec::new())?
            };
            self.types().unify(owner, of).filter(|()| self.take(";") || self.peek() == "}")?;
            fields.push((member, self.typed(value, held)?));
        }
        // The order of evaluation follows the definition.
        fields.sort_by_key(|field| field.0);
        let (members, values): (Vec<usize>, Vec<Expression>) = fields.into_iter().unzip();
        let of = self.resolved(of);
        self.in_order(values, |_, values| {
            Some(Form::Record(members).with([values, Vec::from_iter(base)].concat(), of))
        })
    }
}
