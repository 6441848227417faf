//! The grammar as a back end from outside sees it.

use std::ops::Range;

use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::syntax::ast::Associativity;

/// A token or a nonterminal, by its number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    /// An index into [`Input::tokens`](crate::backend::Input::tokens).
    Token(usize),
    /// An index into [`Input::nonterminals`](crate::backend::Input::nonterminals).
    Nonterminal(usize),
}

/// A terminal symbol.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Token<'a> {
    /// An identifier, a literal with its quotes, or a built-in name that starts with `$`.
    pub name: &'a str,
    /// The number by which a lexer names it.
    pub code: u32,
    /// Whether `%token` declares it.
    pub declared: bool,
    /// The type between `<` and `>`.
    pub tag: Option<&'a [u8]>,
    /// A higher level binds tighter.
    pub precedence: Option<(u32, Associativity)>,
}

/// A nonterminal symbol.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Nonterminal<'a> {
    /// The names of those that yakka adds start with `$` or `%`.
    pub name: &'a str,
    /// The type between `<` and `>`.
    pub tag: Option<&'a [u8]>,
}

/// One alternative of a nonterminal. A mid-rule action is an empty rule of its own.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Rule<'a> {
    /// The nonterminal on the left.
    pub lhs: usize,
    /// The symbols on the right.
    pub rhs: Vec<Symbol>,
    /// The token named by `%prec`.
    pub prec: Option<usize>,
    /// The code between the braces. `steps` has the same in more detail.
    pub action: Option<Vec<Fragment<'a>>>,
    /// What a reduction runs, in order: the actions of inlined rules, then the rule's own. Empty
    /// if there is no action.
    pub steps: Vec<Step<'a>>,
    /// Where the alternative starts.
    pub position: Position<'a>,
}

/// A piece of an action.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fragment<'a> {
    /// Code to copy.
    Text(&'a [u8]),
    /// The value this many places below the top of the stack, or `$$` if `None`.
    Value(Option<usize>),
    /// The location this many places below the top of the stack, or `@$` if `None`.
    Location(Option<usize>),
}

/// One action, with a scope and a result of its own.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Step<'a> {
    /// The code between the braces. Empty for an inlined rule that has none.
    pub pieces: Vec<Piece<'a>>,
    /// Where that code starts.
    pub position: Position<'a>,
    /// Its `$1`, which is its result unless the code sets another.
    pub first: Option<Place>,
    /// The part of the rule's right side that it stands for, which gives it its location.
    pub symbols: Range<usize>,
}

/// A piece of a [`Step`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Piece<'a> {
    /// Code to copy.
    Text(&'a [u8]),
    /// A value, with the type in its `$<type>1`, or else that of its symbol.
    Value(Place, Option<&'a [u8]>),
    /// A location.
    Location(Place),
}

/// Where a value or a location is while a [`Step`] runs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// The result of this step.
    Result,
    /// This many places below the top of the stack.
    Stack(usize),
    /// The result of the earlier step with this index.
    Step(usize),
}

/// A `%{ %}` or `%code` block.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Block<'a> {
    /// The word after `%code`, if there is one.
    pub qualifier: Option<&'a [u8]>,
    /// What stands between the delimiters.
    pub code: &'a [u8],
    /// Where that starts.
    pub position: Position<'a>,
}

/// A variable of `%define` or `-D`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Variable<'a> {
    /// The value, without its quotes or braces.
    pub value: &'a str,
    /// `None` if it was not set in the grammar.
    pub position: Option<Position<'a>>,
}

/// A place in the grammar, with its `#line` marks applied.
#[derive(Clone, Copy, Debug)]
pub struct Position<'a> {
    /// The grammar's name, as the caller gave it.
    pub file: &'a str,
    /// Counted from 1.
    pub line: usize,
    /// Bytes from the start of the line.
    pub column: usize,
    span: Span,
}

impl<'a> Position<'a> {
    pub(super) fn new(source: &'a Source, span: Span) -> Self {
        let found = source.position(span.start);
        Self { file: found.file, line: found.line, column: found.column, span }
    }

    /// Refuses the grammar, with a message that shows this place.
    pub fn refuse(&self, message: &str, out: &mut Diagnostics) {
        out.error(self.span, message);
    }

    /// Adds a warning that shows this place. Its category is `other`.
    pub fn warn(&self, message: &str, out: &mut Diagnostics) {
        out.warning("other", self.span, message);
    }
}
