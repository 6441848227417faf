//! The user's code, with each `$n` and `@n` resolved.

use std::ops::Range;

use super::types::TypeId;
use crate::base::ids::Symbol;
use crate::base::source::Span;
use crate::syntax::ast::{self, Keyword, ReferenceKind, ReferenceTarget};

/// What a reduction runs.
#[derive(Clone, Debug)]
pub struct Action {
    /// In the order in which they run: the actions of inlined rules, then the rule's own.
    pub steps: Vec<Step>,
}

/// One piece of an action. It has its own scope, and stays on its own line.
#[derive(Clone, Debug)]
pub struct Step {
    pub code: Code,
    /// The type of the value that it makes.
    pub result: Option<TypeId>,
    /// The part of the rule's right side that it stands for, which gives it its location.
    pub symbols: Range<u32>,
    /// No code is written, so its value is that of its first symbol.
    pub is_default: bool,
    /// Where the value of each symbol is, as they are written. Mid-rule actions have none.
    pub producers: Vec<Slot>,
    /// Menhir's named values.
    pub bindings: Vec<Binding>,
    /// Text that follows the code, as `(a, b)` does the `Some` of Menhir's `<Some>`.
    pub arguments: Option<String>,
    /// The name of the instance that it was inlined from, unless it is the rule's own.
    pub inlined: Option<String>,
}

#[derive(Clone, Debug)]
pub struct Binding {
    /// An OCaml pattern, most often a name.
    pub pattern: String,
    pub slot: Slot,
}

#[derive(Clone, Debug)]
pub struct Code {
    /// The code with its braces.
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
    /// The `n` that `$n` has, or would have, in the alternative as it is written. 0 for `$$` too.
    pub number: i32,
    /// The symbol referred to; unknown for `$0` and below. An inlined rule is no symbol.
    pub symbol: Option<Symbol>,
    /// The tag of `$<tag>n`.
    pub tag: Option<Span>,
    /// The declared type of the symbol, or of the step.
    pub type_id: Option<TypeId>,
    pub keyword: Option<Keyword>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Slot {
    /// The result of the step that holds the reference.
    Result,
    /// The result of an earlier step.
    Step(u32),
    /// `$position`, which lies `depth` places below the top of the stack when the action runs.
    Stack { position: i32, depth: u32 },
}

impl Reference {
    /// One that is not written, and that a back end needs to prepare `step`.
    pub fn implied(
        step: &Step,
        kind: ReferenceKind,
        slot: Slot,
        symbol: Option<Symbol>,
        type_id: Option<TypeId>,
    ) -> Self {
        let number = i32::from(slot != Slot::Result);
        Self { span: step.code.span, kind, slot, number, symbol, tag: None, type_id, keyword: None }
    }
}

impl Slot {
    /// `$position` in code that runs after `height` symbols.
    pub fn on_stack(position: i32, height: usize) -> Self {
        Self::Stack { position, depth: (height as i32).abs_diff(position) }
    }
}

impl Action {
    /// The action of a rule into which nothing was inlined.
    pub fn plain(code: Code, result: Option<TypeId>, length: usize) -> Self {
        let (producers, bindings, arguments, inlined) = Default::default();
        let symbols = 0..length as u32;
        Self {
            steps: vec![Step {
                code,
                result,
                symbols,
                is_default: false,
                producers,
                bindings,
                arguments,
                inlined,
            }],
        }
    }

    /// The code that is written in the rule itself.
    pub fn own(&self) -> &Code {
        &self.steps[self.steps.len() - 1].code
    }

    /// The references of all steps.
    pub fn references(&self) -> impl Iterator<Item = &Reference> {
        self.steps.iter().flat_map(|step| &step.code.references)
    }
}

impl Code {
    /// Stands for the action that the alternative at `span` lacks.
    pub fn empty(span: Span) -> Self {
        Self {
            span,
            body: Span { start: span.end, ..span },
            references: Vec::new(),
            is_predicate: false,
        }
    }

    /// Code outside a rule, where only `$$` and `@$` mean something: the value of `symbol`.
    pub fn outside_rule(written: &ast::Code, symbol: Option<Symbol>) -> Self {
        let results = written.references.iter().filter(|it| it.target == ReferenceTarget::Result);
        let references =
            results.map(|&ast::Reference { span, kind, tag, keyword, .. }| Reference {
                span,
                kind,
                slot: Slot::Result,
                number: 0,
                symbol,
                tag,
                type_id: None,
                keyword,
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
