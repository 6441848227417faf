//! What expansion hands to lowering.

use std::rc::Rc;

use index_vec::IndexVec;

use crate::base::source::Span;
use crate::syntax::ast::SymbolName;

index_vec::define_index_type! {
    pub struct InstanceId = u32;
}

#[derive(Default)]
pub struct Expansion<'a> {
    /// Each comes after those that are its arguments.
    pub instances: IndexVec<InstanceId, Instance<'a>>,
    /// In the order that settles reduce/reduce conflicts.
    pub productions: Vec<Production<'a>>,
    /// Menhir's `%type`: a symbol, and where its type is written.
    pub types: Vec<(Name<'a>, Span)>,
    /// The symbols of each `%on_error_reduce`.
    pub on_error_reduce: Vec<Vec<Name<'a>>>,
}

/// A symbol, before it has a number.
#[derive(Clone, Copy, Debug)]
pub enum Name<'a> {
    Identifier(Span),
    Literal(&'a SymbolName),
    Instance(InstanceId),
}

/// A rule with its parameters filled in.
pub struct Instance<'a> {
    /// The spelling of its first use, such as `list(expr)` or `expr*`. No two are the same.
    pub name: String,
    /// Indices into the syntax tree's rule groups.
    pub groups: Vec<u32>,
    /// Each parameter with what stands for it.
    pub arguments: Vec<(&'a [u8], Name<'a>)>,
    pub is_inline: bool,
    /// The first use in the user's own text that led to it.
    pub used_at: Span,
    /// How deeply its arguments nest.
    pub(super) depth: u32,
}

pub struct Production<'a> {
    pub lhs: Name<'a>,
    pub tree: Tree<'a>,
}

/// A written alternative, with one alternative chosen for each inlined rule that it uses.
#[derive(Clone)]
pub struct Tree<'a> {
    pub group: u32,
    pub alternative: u32,
    /// The instance that it belongs to, if its rule is not a plain one.
    pub instance: Option<InstanceId>,
    /// One for each element but the final action.
    pub parts: Vec<Part<'a>>,
    /// The token of its `%prec`, or of that of an inlined rule, with its place.
    pub precedence: Option<(Name<'a>, Span)>,
    /// How many symbols are left once all is inlined.
    pub length: usize,
    /// How many parts it has, with those of the inlined rules, which count twice themselves.
    pub(super) size: usize,
}

/// The spans are the places of the elements.
#[derive(Clone)]
pub enum Part<'a> {
    Symbol(Name<'a>, Span),
    MidRule,
    Inlined(Rc<Tree<'a>>, Span),
}

impl Tree<'_> {
    pub fn has_inlined_parts(&self) -> bool {
        self.size > self.parts.len()
    }
}

impl Part<'_> {
    pub fn length(&self) -> usize {
        match self {
            Self::Inlined(tree, _) => tree.length,
            Self::Symbol(..) | Self::MidRule => 1,
        }
    }
}
