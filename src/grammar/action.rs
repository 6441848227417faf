//! The user's code, with each `$n` and `@n` resolved.

use std::ops::Range;

use super::types::TypeId;
use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::syntax::ast::{self, ReferenceKind, ReferenceTarget};

/// What a reduction runs.
#[derive(Clone, Debug)]
pub struct Action {
    /// In the order in which they run: the actions of inlined rules, then the rule's own.
    pub steps: Vec<Step>,
}

/// One piece of an action. It has its own scope, and stays on its own line.
#[derive(Clone, Debug)]
#[allow(dead_code)]
pub struct Step {
    pub code: Code,
    /// The type of the value that it makes.
    pub result: Option<TypeId>,
    /// The part of the rule's right side that it stands for, which gives it its location.
    pub symbols: Range<u32>,
}

#[derive(Clone, Debug)]
pub struct Code {
    /// With the braces.
    pub span: Span,
    pub body: Span,
    /// In source order.
    pub references: Vec<Reference>,
    /// Whether it is the condition of a `%?{ }`, whose failure is like `YYERROR`.
    pub is_predicate: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Reference {
    pub span: Span,
    pub kind: ReferenceKind,
    pub slot: Slot,
    /// The symbol referred to; unknown for `$0` and below.
    pub symbol: Option<Symbol>,
    /// The tag of `$<tag>n`. The symbol's own type is in [`super::Grammar::type_of`].
    pub tag: Option<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    Result,
    /// `$position`, which lies `depth` places below the top of the stack when the action runs.
    Stack {
        position: i32,
        depth: u32,
    },
}

impl Action {
    /// The action of a rule into which nothing was inlined.
    pub fn plain(code: Code, result: Option<TypeId>, length: usize) -> Self {
        Self { steps: vec![Step { code, result, symbols: 0..length as u32 }] }
    }

    /// The code that is written in the rule itself.
    pub fn own(&self) -> &Code {
        &self.steps[self.steps.len() - 1].code
    }

    /// Those of all steps.
    pub fn references(&self) -> impl Iterator<Item = &Reference> {
        self.steps.iter().flat_map(|step| &step.code.references)
    }
}

impl std::ops::Deref for Action {
    type Target = Code;

    fn deref(&self) -> &Code {
        self.own()
    }
}

impl Code {
    /// Code outside a rule, where only `$$` and `@$` mean something: the value of `symbol`.
    pub fn outside_rule(written: &ast::Code, symbol: Option<Symbol>) -> Self {
        let results = written.references.iter().filter(|it| it.target == ReferenceTarget::Result);
        let references = results.map(|&ast::Reference { span, kind, tag, .. }| Reference {
            span,
            kind,
            slot: Slot::Result,
            symbol,
            tag,
        });
        let ast::Code { span, body, is_predicate, .. } = *written;
        Self { span, body, references: references.collect(), is_predicate }
    }

    /// The body in order: each stretch of plain text, and the reference after it unless it is last.
    pub fn pieces(&self) -> impl Iterator<Item = (Span, Option<&Reference>)> {
        let mut start = self.body.start;
        self.references.iter().map(Some).chain([None]).map(move |reference| {
            let text = Span { start, end: reference.map_or(self.body.end, |it| it.span.start) };
            start = reference.map_or(start, |it| it.span.end);
            (text, reference)
        })
    }
}
