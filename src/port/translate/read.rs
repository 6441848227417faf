//! Reads an expression of C, OCaml or Rust, by precedence climbing.

use super::expression::{Expression, FUNCTIONS, Form, Function, POWER};
use super::literals;
use crate::analysis::Built;
use crate::base::ids::Symbol;
use crate::grammar::{Action, Code, Origin, Reference, Rule, Slot};
use crate::port::code::{Kind, Word};
use crate::port::controls::Control;
use crate::port::types::{Type, Types};
use crate::profile::Language;
use crate::syntax::ast::ReferenceKind;
use crate::syntax::code::WordKind;

/// The binary operators of each language, the loosest first.
const C_LEVELS: &[&str] =
    &["||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %"];
const RUST_LEVELS: &[&str] =
    &["||", "&&", "== != < > <= >=", "|", "^", "&", "<< >>", "+ -", "* / %"];
const OCAML_LEVELS: &[&str] =
    &["||", "&&", "= <> < > <= >=", "+ - +. -.", "* / *. /. mod land lor lxor", "** lsl asr"];

/// OCaml's operators that C spells otherwise. Those for floats add a dot.
pub const OCAML_OPERATORS: [(&str, &str); 10] = [
    ("=", "=="),
    ("<>", "!="),
    ("mod", "%"),
    ("land", "&"),
    ("lor", "|"),
    ("lxor", "^"),
    ("lsl", "<<"),
    ("asr", ">>"),
    ("not", "!"),
    ("lnot", "~"),
];

/// A place where a symbol gets its value.
#[derive(Clone, Copy)]
pub struct Site<'a> {
    pub result: Symbol,
    pub action: Option<&'a Code>,
    /// The symbol whose value is passed on if no action gives one.
    pub first: Option<Symbol>,
    pub is_mid_rule: bool,
}

impl<'a> From<&'a Rule> for Site<'a> {
    fn from(rule: &'a Rule) -> Self {
        Self {
            result: Symbol::Nonterm(rule.lhs),
            action: rule.action.as_ref().map(Action::own),
            first: rule.rhs.first().copied(),
            is_mid_rule: matches!(rule.origin, Origin::MidRule { .. }),
        }
    }
}

pub struct Reader<'a> {
    pub old: &'a Built<'a>,
    pub types: &'a Types,
    pub site: Site<'a>,
    pub language: Language,
    /// The type that a number without a suffix takes in Rust, if it can.
    pub literal_type: Type,
    /// Those that are left.
    pub words: &'a [Word<'a>],
}

impl<'a> Reader<'a> {
    pub fn result_type(&self) -> Type {
        self.types.of(self.site.result)
    }

    pub fn next(&mut self) -> Option<Word<'a>> {
        let (first, rest) = self.words.split_first()?;
        self.words = rest;
        Some(*first)
    }

    fn peek(&self) -> &'a str {
        self.words.first().map_or("", |word| word.text)
    }

    /// Takes the words of `phrase` if they come next.
    pub fn take(&mut self, phrase: &str) -> bool {
        let mut words = self.words.iter();
        let found =
            phrase.split(' ').all(|text| words.next().is_some_and(|word| word.text == text));
        if found {
            self.words = words.as_slice();
        }
        found
    }

    pub fn expect(&mut self, phrase: &str) -> Option<()> {
        self.take(phrase).then_some(())
    }

    /// The value of a rule that sets none.
    pub fn default_value(&self) -> Option<Expression> {
        match (self.result_type(), self.site.first) {
            (Type::Unit, _) => Some(Form::Nothing.of(Type::Unit)),
            (result, first) => (self.types.of(first?) == result).then(|| Form::Value(1).of(result)),
        }
    }

    /// The type of what `reference` stands for, unless its tag takes that for another.
    pub fn type_of(&self, reference: Reference) -> Option<Type> {
        let held = self.types.known(reference.symbol?)?;
        let fits = reference.tag.is_none_or(|tag| self.types.of_tag(self.old, tag) == held);
        (fits && reference.kind == ReferenceKind::Value).then_some(held)
    }

    /// An OCaml action, or what stands between braces in Rust.
    pub fn block(&mut self) -> Option<Expression> {
        if matches!(self.peek(), "}") || self.words.is_empty() {
            return Some(Form::Nothing.of(Type::Unit));
        }
        if self.language == Language::Ocaml {
            return self.expression();
        }
        let is_call = |name: &str, reader: &mut Self| reader.take(&format!("yy . {name} ( )"));
        let Some(&(control, ..)) = Control::NAMES.iter().find(|row| is_call(row.2, self)) else {
            return self.expression();
        };
        self.take(";");
        let is_unused = control.leaves_the_action() && self.take("Default :: default ( )");
        let rest = if is_unused { Form::Nothing.of(Type::Unit) } else { self.block()? };
        let of = rest.of;
        match control {
            Control::Errok | Control::Clearin => Some(Form::Then(control, Box::new(rest)).of(of)),
            Control::Accept if of != Type::Unit => None,
            _ => rest.is_pure().then(|| Form::Jump(control).of(of)),
        }
    }

    pub fn expression(&mut self) -> Option<Expression> {
        let condition = self.operators(0)?;
        if self.language != Language::C || !self.take("?") {
            return Some(condition);
        }
        let yes = self.expression()?;
        self.expect(":")?;
        Expression::choice(condition, yes, self.expression()?)
    }

    fn operators(&mut self, loosest: usize) -> Option<Expression> {
        let levels = match self.language {
            Language::C => C_LEVELS,
            Language::Ocaml => OCAML_LEVELS,
            Language::Rust => RUST_LEVELS,
        };
        let mut left = self.prefixed()?;
        while self.language == Language::Rust && self.take("as") {
            left = left.convert(Type::read(self.next()?.text, Language::Rust)?)?;
        }
        while let Some((level, operator)) = (loosest..levels.len()).find_map(|level| {
            Some((level, levels[level].split(' ').find(|&operator| operator == self.peek())?))
        }) {
            self.next();
            let groups_right = matches!(operator, "**" | "lsl" | "asr");
            let right = self.operators(level + usize::from(!groups_right))?;
            left = self.combine(operator, left, right)?;
        }
        Some(left)
    }

    fn combine(
        &self,
        operator: &'static str,
        mut left: Expression,
        mut right: Expression,
    ) -> Option<Expression> {
        let mut operator = operator;
        match self.language {
            Language::Ocaml if operator == "**" => {
                return Expression::call(POWER, vec![left, right]);
            }
            Language::Ocaml => {
                let renamed = OCAML_OPERATORS.iter().find(|row| row.0 == operator);
                operator = renamed.map_or(operator.trim_end_matches('.'), |row| row.1);
            }
            Language::Rust if matches!(operator, "<<" | ">>") => {}
            Language::Rust if right.is_literal() => right = right.convert(left.of)?,
            Language::Rust if left.is_literal() => left = left.convert(right.of)?,
            Language::C | Language::Rust => {}
        }
        let types = [left.of, if matches!(operator, "<<" | ">>") { left.of } else { right.of }];
        Expression::binary(operator, left, right).filter(|result| self.allows(types, result))
    }

    /// [`Expression`] promotes operands as C does. Rust never does, so there the result could differ.
    fn allows(&self, [one, other]: [Type; 2], result: &Expression) -> bool {
        self.language != Language::Rust || one == other && [one, Type::Bool].contains(&result.of)
    }

    fn prefixed(&mut self) -> Option<Expression> {
        let operator = match (self.language, self.peek()) {
            (_, "-") | (Language::Ocaml, "-.") => "-",
            (Language::C, "+") => "+",
            (Language::C, "~") | (Language::Ocaml, "lnot") => "~",
            (Language::C | Language::Rust, "!") | (Language::Ocaml, "not") => "!",
            _ => return self.converted(),
        };
        self.next();
        let operand = self.prefixed()?;
        let flips_bits =
            self.language == Language::Rust && operator == "!" && operand.of != Type::Bool;
        let of = operand.of;
        Expression::unary(if flips_bits { "~" } else { operator }, operand)
            .filter(|result| self.allows([of; 2], result))
    }

    fn converted(&mut self) -> Option<Expression> {
        let texts: Vec<&str> = self.words.iter().take(4).map(|word| word.text).collect();
        let named = |name: &str| Type::read(name, self.language);
        let (length, to) = match (self.language, &texts[..]) {
            (Language::C, ["(", name, ")", ..]) if named(name).is_some() => (3, named(name)?),
            (Language::Ocaml, ["float" | "float_of_int", ..]) => (1, Type::F64),
            (Language::Ocaml, ["truncate" | "int_of_float", ..]) => (1, Type::I64),
            (Language::Rust, [name, "::", "from", "("]) => (3, named(name)?),
            _ => return self.with_methods(),
        };
        self.words = &self.words[length..];
        let operand = if self.language == Language::C { self.prefixed() } else { self.primary() };
        operand?.convert(to)
    }

    fn with_methods(&mut self) -> Option<Expression> {
        let mut receiver = self.primary()?;
        while self.language == Language::Rust && self.take(".") {
            let name = self.next()?.text;
            if receiver.of == Type::Text && ["into", "to_owned", "to_string"].contains(&name) {
                self.expect("( )")?;
            } else {
                let function = self.function(name).filter(|_| receiver.of == Type::F64)?;
                receiver = self.call(function, vec![receiver])?;
            }
        }
        Some(receiver)
    }

    fn function(&self, name: &str) -> Option<&'static Function> {
        FUNCTIONS.into_iter().find(|function| function.1[self.language as usize] == name)
    }

    fn call(
        &mut self,
        function: &'static Function,
        mut arguments: Vec<Expression>,
    ) -> Option<Expression> {
        if self.language == Language::Ocaml {
            for _ in 0..function.0 {
                arguments.push(self.primary()?);
            }
        } else {
            self.expect("(")?;
            while !self.take(")") {
                arguments.push(self.expression()?);
                self.take(",");
            }
        }
        Expression::call(function, arguments)
    }

    fn primary(&mut self) -> Option<Expression> {
        let word = self.next()?;
        match (word.kind, word.text, self.language) {
            // The targets disagree on what a mid-rule action may do with the values before it.
            (Kind::Reference(_), ..) if self.site.is_mid_rule => None,
            (Kind::Reference(reference), ..) => {
                let Slot::Stack { position, .. } = reference.slot else { return None };
                let of = self.type_of(reference)?;
                Some(if of == Type::Unit { Form::Nothing } else { Form::Value(position) }.of(of))
            }
            // The lexer leaves the dot of `1.` apart, since a method may follow.
            (Kind::Plain(WordKind::Number), text, Language::Rust)
                if !self
                    .words
                    .get(1)
                    .is_some_and(|next| next.is_name() && next.span.start == word.span.end + 1)
                    && self.take(".") =>
            {
                literals::number(&format!("{text}."), Language::Rust, self.literal_type)
            }
            (Kind::Plain(WordKind::Number), text, language) => {
                literals::number(text, language, self.literal_type)
            }
            (Kind::Plain(WordKind::Quoted), text, language) => literals::quoted(text, language),
            (_, text @ ("true" | "false"), _) => Some(Form::Bool(text == "true").of(Type::Bool)),
            (_, "(", _) if self.take(")") => Some(Form::Nothing.of(Type::Unit)),
            (_, "(", _) => self.expression().filter(|_| self.take(")")),
            (_, "{", Language::Rust) => self.block().filter(|_| self.take("}")),
            (_, "if", Language::Ocaml) => {
                let condition = self.expression().filter(|_| self.take("then"))?;
                let yes = self.expression().filter(|_| self.take("else"))?;
                Expression::choice(condition, yes, self.expression()?)
            }
            (_, "if", Language::Rust) => {
                let condition = self.expression()?;
                let yes = self.primary().filter(|_| self.take("else"))?;
                Expression::choice(condition, yes, self.primary()?)
            }
            (_, "raise", Language::Ocaml) => {
                self.take("Parsing .");
                self.take("Parse_error").then(|| Form::Jump(Control::Error).of(Type::Unit))
            }
            (_, "Float", Language::Ocaml) if self.take(". pow") => self.call(POWER, Vec::new()),
            (_, "String", Language::Rust) if self.take(":: new ( )") => {
                Some(Form::Text(String::new()).of(Type::Text))
            }
            (_, "f64", Language::Rust) if self.take("::") => {
                let name = self.next()?.text;
                self.call(self.function(name)?, Vec::new())
            }
            (_, name, Language::C | Language::Ocaml) => self.call(self.function(name)?, Vec::new()),
            _ => None,
        }
    }
}
