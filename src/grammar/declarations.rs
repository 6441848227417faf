//! What the directives say, other than symbols and settings.

use rustc_hash::FxHashMap;

use super::action::{Action, Code};
use crate::base::ids::{ItemId, NontermId, Symbol, TermId};
use crate::base::source::Span;

/// Each list is in source order.
#[derive(Clone, Debug, Default)]
pub struct Declarations {
    pub blocks: Vec<Block>,
    pub unions: Vec<Union>,
    pub parameters: Vec<Parameter>,
    pub initial_actions: Vec<Hook>,
    pub destructors: SymbolHooks,
    pub printers: SymbolHooks,
    pub expected: Expected,
    /// `%recover`
    pub fallbacks: Vec<(NontermId, Span, Action)>,
    /// `%default-value`
    pub default_values: FxHashMap<TermId, Action>,
    /// `%on-error`
    pub routines: Vec<Routine>,
    /// Where the first `%name-prefix` stands.
    pub name_prefix: Option<Span>,
    /// All that follows the second `%%`.
    pub trailer: Option<Span>,
    /// The trailers of further files.
    pub later_trailers: Vec<Span>,
    /// The text between `<` and `>` of each `%parameter`.
    pub functor_parameters: Vec<Span>,
    /// The symbols of each `%on_error_reduce`. A later one has the higher priority.
    pub on_error_reduce: Vec<Vec<NontermId>>,
}

/// Text that is copied as it stands.
#[derive(Clone, Copy, Debug)]
pub struct Block {
    pub kind: BlockKind,
    /// The whole directive.
    pub span: Span,
    pub body: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlockKind {
    /// `%{ %}`
    Prologue,
    /// `%code`, with its qualifier.
    Code(Option<Span>),
    /// `%ident`; the body is the string with its quotes.
    Ident,
}

#[derive(Clone, Copy, Debug)]
pub struct Union {
    pub span: Span,
    pub name: Option<Span>,
    pub members: Span,
}

/// One pair of braces after `%parse-param`, `%lex-param` or `%param`.
#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    /// The whole directive.
    pub directive: Span,
    /// The declaration with its braces.
    pub span: Span,
    pub body: Span,
    pub for_parser: bool,
    pub for_lexer: bool,
}

/// An `%initial-action`, a `%destructor` or a `%printer`.
#[derive(Clone, Debug)]
pub struct Hook {
    /// The whole directive.
    pub span: Span,
    /// Its references are `$$` and `@$`, and name no symbol.
    pub code: Code,
    /// The other references, such as `$1`, which are copied as text.
    pub ignored: Vec<Span>,
}

/// All destructors, or all printers.
#[derive(Clone, Debug, Default)]
pub struct SymbolHooks {
    pub all: Vec<Hook>,
    /// For each symbol that has one, its index and the symbol or type in its list that chose it.
    pub chosen: FxHashMap<Symbol, (usize, Span)>,
    /// The types that are listed, `<*>` and `<>` among them.
    pub tags: Vec<Span>,
    /// What is listed again, each with where it was listed before.
    pub repeats: Vec<(Span, Span)>,
}

impl SymbolHooks {
    /// The symbol's own hook, or else that of its type, or else that of `<*>` or `<>`.
    pub fn of(&self, symbol: Symbol) -> Option<&Hook> {
        self.chosen.get(&symbol).map(|&(index, _)| &self.all[index])
    }
}

/// An `%on-error` with its clauses. `$end` is [`TermId::END`] here, in every dialect.
#[derive(Clone, Debug)]
pub struct Routine {
    pub span: Span,
    pub message: String,
    /// Each with its clause.
    pub places: Vec<(ErrorPlace, Span)>,
    /// The wrong tokens that it is for. If there are none, it is for all.
    pub on: Vec<(TermId, Span)>,
    pub insertion: Option<(TermId, Span)>,
    /// The `%delete` or `%replace`.
    pub deletion: Option<Span>,
}

#[derive(Clone, Debug)]
pub enum ErrorPlace {
    /// `%after`, with the start symbol if it names one.
    After(Option<NontermId>, Vec<(Symbol, Span)>),
    /// `%item`. There are several where a mid-rule action stands at the dot.
    Items(Vec<ItemId>),
}

impl Routine {
    /// The name of the clause that deletes.
    pub fn edit_name(&self) -> &'static str {
        if self.insertion.is_some() { "replace" } else { "delete" }
    }
}

/// The last `%expect` and the last `%expect-rr`, of the grammar or of one rule.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Expected {
    pub shift_reduce: Option<Count>,
    pub reduce_reduce: Option<Count>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Count {
    pub count: usize,
    /// The whole directive.
    pub span: Span,
    pub digits: Span,
}

impl Declarations {
    /// The code of each `%{ %}` block.
    pub fn prologues(&self) -> impl Iterator<Item = Span> {
        self.blocks.iter().filter(|block| block.kind == BlockKind::Prologue).map(|block| block.body)
    }

    pub fn hooks(&self) -> impl Iterator<Item = &Hook> {
        self.initial_actions.iter().chain(&self.destructors.all).chain(&self.printers.all)
    }
}
