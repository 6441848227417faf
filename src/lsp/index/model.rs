//! The names and the actions of one file.

use crate::base::source::Span;
use crate::syntax::ast::Reference;

/// What a name stands for.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Entity {
    /// A token or a nonterminal. An alias has the name of its token.
    Symbol(String),
    /// A rule with parameters.
    Template(String),
    /// A parameter, by its place in the head of its rule.
    Parameter(Span),
    /// The name of a value, with a place that stands for its scope.
    Label(Span, String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    /// The left side of a rule, or the introduction of a parameter or a label.
    Definition,
    Token,
    Precedence,
    /// In `%type` or `%nterm`.
    Typed,
    Use,
    /// The name in `$name` or `@name`, which needs brackets if it has a dot or a dash.
    Reference,
    /// In `$[name]`, or an OCaml variable.
    InCode,
    /// An OCaml variable that also names a field or an argument, as in `{ x }` and `~x`.
    Punned,
}

#[derive(Clone, Debug)]
pub struct Occurrence {
    pub span: Span,
    pub entity: Entity,
    pub role: Role,
    /// With the arguments, if it has any.
    pub whole: Span,
}

/// A symbol or a mid-rule action of an alternative, or its left side.
#[derive(Clone, Debug)]
pub struct Value {
    pub span: Span,
    /// What an action calls it.
    pub name: Option<(Span, Entity)>,
}

pub struct Action {
    pub body: Span,
    /// `$$`, then `$1` and the others that come before the action.
    pub values: Vec<Value>,
    pub references: Vec<Reference>,
}

#[derive(Default)]
pub struct Index {
    /// In source order.
    pub occurrences: Vec<Occurrence>,
    pub actions: Vec<Action>,
    /// All text in the language of the actions, with its delimiters.
    pub code: Vec<Span>,
    /// The text between `<` and `>`.
    pub tags: Vec<Span>,
}

/// A cursor at either end of `span` counts as in it.
pub fn touches(span: Span, offset: u32) -> bool {
    (span.start..=span.end).contains(&offset)
}

impl Index {
    pub fn at(&self, offset: u32) -> Option<&Occurrence> {
        let before = self.occurrences.partition_point(|it| it.span.start <= offset);
        self.occurrences[..before].last().filter(|it| touches(it.span, offset))
    }

    pub fn of<'a>(&'a self, entity: &'a Entity) -> impl Iterator<Item = &'a Occurrence> + Clone {
        self.occurrences.iter().filter(move |it| it.entity == *entity)
    }

    /// Its rules, or else the declarations that say most about it.
    pub fn definitions<'a>(&'a self, entity: &'a Entity) -> impl Iterator<Item = &'a Occurrence> {
        let best = self.of(entity).map(|it| it.role).min().filter(|&role| role < Role::Use);
        self.of(entity).filter(move |it| Some(it.role) == best)
    }

    pub fn action_at(&self, offset: u32) -> Option<&Action> {
        self.actions.iter().find(|action| touches(action.body, offset))
    }
}
