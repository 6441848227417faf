//! Expressions and patterns. Every conversion is explicit, and a statement is an expression.

use super::library::Routine;
use super::types::Type;
use crate::base::ids::TermId;
use crate::port::controls::Control;

pub const COMPARISONS: [&str; 6] = ["==", "!=", "<", ">", "<=", ">="];

#[derive(Clone)]
pub struct Expression {
    pub form: Form,
    pub parts: Vec<Expression>,
    pub of: Type,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Variable {
    /// `$n`
    Symbol(i32),
    Local(usize),
    Global(usize),
}

/// Operators are spelt as in C, and indices are into the tables of the program.
#[derive(Clone, PartialEq)]
pub enum Form {
    Nothing,
    Integer(i128),
    Float(f64),
    Bool(bool),
    /// A character, as a value of any integer type or of [`Type::Byte`].
    Byte(u8),
    Text(String),
    /// `NULL`, `None`, or the value of a variable that has not been set.
    Zero,
    Constant(usize),
    Variable(Variable),
    /// `@n`; or with 0 that of the rule or of the lexeme.
    Location(i32),
    Unary(&'static str),
    Binary(&'static str),
    Cast,
    Call(usize),
    Library(&'static Routine),
    /// The pieces of text, with one part between each two.
    Format(Vec<String>),
    Tuple,
    /// A list, or the arguments for `...`.
    List,
    /// A constructor, with its one argument if it has any.
    Construct(usize),
    /// The value of each of these fields, then the record that gives the others, if there is one.
    Record(Vec<usize>),
    Field(usize),
    /// What a pointer points to.
    Target,
    Borrow,
    Lambda(Vec<Pattern>),
    /// A token, with its value if it has one.
    Token(TermId),
    /// A call of one of the lexer's entry points.
    Enter(usize),
    /// Its value is that of its last part. No part is a block.
    Block,
    /// Binds for the rest of the block. The pattern cannot fail.
    Let(Pattern),
    Assign,
    If,
    /// The subject, then a guard and a body for each pattern. A missing guard is `true`.
    Match(Vec<Pattern>),
    Control(Control),
    /// Gives up with a message, as an exception that nothing catches does.
    Fail,
    /// Code that is left to write, with the name that it is reported by.
    Hole(String),
    /// It only stands in a tree that is still being read.
    Return,
}

#[derive(Clone, PartialEq)]
pub enum Pattern {
    Any,
    Bind(usize),
    /// A number, a character, a Boolean or text.
    Literal(Box<Form>),
    Tuple(Vec<Pattern>),
    Construct(usize, Box<Pattern>),
    Option(Option<Box<Pattern>>),
    /// The first items, and the rest if the list may be longer.
    List(Vec<Pattern>, Option<Box<Pattern>>),
    /// No alternative binds a name.
    Or(Vec<Pattern>),
}

impl Pattern {
    pub fn visit(&self, visitor: &mut impl FnMut(&Self)) {
        visitor(self);
        match self {
            Self::Tuple(parts) | Self::Or(parts) => parts.iter().for_each(|it| it.visit(visitor)),
            Self::Construct(_, part) | Self::Option(Some(part)) => part.visit(visitor),
            Self::List(items, rest) => {
                items.iter().chain(rest.as_deref()).for_each(|it| it.visit(visitor))
            }
            _ => {}
        }
    }

    pub fn always_matches(&self) -> bool {
        match self {
            Self::Any | Self::Bind(_) => true,
            Self::Tuple(parts) => parts.iter().all(Self::always_matches),
            _ => false,
        }
    }
}

impl Form {
    pub fn patterns(&self) -> &[Pattern] {
        match self {
            Self::Let(pattern) => std::slice::from_ref(pattern),
            Self::Lambda(patterns) | Self::Match(patterns) => patterns,
            _ => &[],
        }
    }

    pub fn of(self, of: Type) -> Expression {
        self.with([], of)
    }

    pub fn with(self, parts: impl Into<Vec<Expression>>, of: Type) -> Expression {
        Expression { form: self, parts: parts.into(), of }
    }
}

impl Expression {
    pub fn nothing() -> Self {
        Form::Nothing.of(Type::Unit)
    }

    pub fn text(text: impl Into<String>) -> Self {
        Form::Text(text.into()).of(Type::Text)
    }

    pub fn assign(place: Self, value: Self) -> Self {
        Form::Assign.with([place, value], Type::Unit)
    }

    pub fn bind(local: usize, value: Self) -> Self {
        Form::Let(Pattern::Bind(local)).with([value], Type::Unit)
    }

    /// The statements in order. Locals have numbers and not names, so inner blocks are opened up.
    pub fn block(statements: impl IntoIterator<Item = Self>) -> Self {
        let mut parts: Vec<Self> = Vec::new();
        for statement in statements.into_iter().flat_map(Self::into_statements) {
            if parts.last().is_some_and(Self::diverges) {
                break;
            }
            parts.pop_if(|last| last.form == Form::Nothing);
            parts.push(statement);
        }
        if let [.., before, last] = &parts[..]
            && (&last.form, before.of) == (&Form::Nothing, Type::Unit)
        {
            parts.pop();
        }
        match &parts[..] {
            [] => Self::nothing(),
            [only] if !matches!(only.form, Form::Let(_)) => parts.remove(0),
            [.., last] => Self { of: last.of, form: Form::Block, parts },
        }
    }

    pub fn into_statements(self) -> Vec<Self> {
        if self.form == Form::Block { self.parts } else { vec![self] }
    }

    /// The expression as a statement, for its effects alone.
    pub fn discarded(mut self) -> Self {
        match self.form {
            Form::Block => {
                let last = self.parts.pop().map(Self::discarded);
                Self::block(self.parts.into_iter().chain(last))
            }
            Form::Let(_) => self,
            _ if self.diverges() => Self { of: Type::Unit, ..self },
            _ if self.of == Type::Unit => self,
            _ if !self.has_effect() => Self::nothing(),
            _ => Form::Let(Pattern::Any).with([self], Type::Unit),
        }
    }

    /// The indices of the parts of which one gives the value of the whole.
    pub fn branches(&self) -> impl Iterator<Item = usize> + use<> {
        let count = self.parts.len();
        match self.form {
            Form::Block => (count - 1..count).step_by(1),
            Form::If => (1..3).step_by(1),
            Form::Match(_) => (2..count).step_by(2),
            _ => (0..0).step_by(1),
        }
    }

    /// Replaces each expression that gives the value of the whole.
    pub fn map_ends(mut self, of: Type, change: &mut impl FnMut(Self) -> Self) -> Self {
        if self.branches().next().is_none() {
            return change(self);
        }
        for index in self.branches() {
            let branch = std::mem::replace(&mut self.parts[index], Self::nothing());
            self.parts[index] = branch.map_ends(of, change);
        }
        self.of = of;
        if self.form == Form::Block { Self::block(self.parts) } else { self }
    }

    /// Whether what follows it is never reached.
    pub fn diverges(&self) -> bool {
        match self.form {
            Form::Control(control) => control.leaves_the_action(),
            Form::Fail | Form::Return => true,
            _ => {
                self.branches().next().is_some()
                    && self.branches().all(|index| self.parts[index].diverges())
            }
        }
    }

    pub fn has_effect(&self) -> bool {
        self.any(&mut |part| match part.form {
            Form::Library(routine) => routine.has_effect,
            Form::Call(_) | Form::Enter(_) | Form::Assign | Form::Hole(_) => true,
            Form::Control(_) | Form::Fail | Form::Return => true,
            _ => false,
        })
    }

    pub fn is_literal(&self) -> bool {
        matches!(self.form, Form::Integer(_) | Form::Float(_) | Form::Byte(_))
    }

    /// The variable that it is, or is a field of.
    pub fn root(&self) -> Option<Variable> {
        match self.form {
            Form::Variable(variable) => Some(variable),
            Form::Field(_) => self.parts[0].root(),
            _ => None,
        }
    }

    pub fn mentions(&self, variable: Variable) -> bool {
        self.any(&mut |part| part.form == Form::Variable(variable))
    }

    /// Whether `test` holds for the expression or for a part of it.
    pub fn any(&self, test: &mut impl FnMut(&Self) -> bool) -> bool {
        test(self) || self.parts.iter().any(|part| part.any(test))
    }

    pub fn visit(&self, visitor: &mut impl FnMut(&Self)) {
        visitor(self);
        self.parts.iter().for_each(|part| part.visit(visitor));
    }

    /// The locals that its patterns bind, in the order in which they are written.
    pub fn bound_locals(&self) -> Vec<usize> {
        let mut locals = Vec::new();
        let mut note = |pattern: &Pattern| {
            if let Pattern::Bind(local) = *pattern {
                locals.push(local);
            }
        };
        self.visit(&mut |part| part.form.patterns().iter().for_each(|it| it.visit(&mut note)));
        locals
    }

    pub fn depth(&self) -> usize {
        1 + self.parts.iter().map(Self::depth).max().unwrap_or(0)
    }
}
