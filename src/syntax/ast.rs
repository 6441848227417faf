//! A grammar file as written. Every part keeps its span, so tools can rewrite the text in place.

use crate::base::source::{LineMark, Span};

#[derive(Debug, Default)]
pub struct Ast {
    /// In source order, those that stand among the rules included.
    pub declarations: Vec<Declaration>,
    /// The first `%%`.
    pub separator: Span,
    pub rules: Vec<RuleGroup>,
    /// All that follows the second `%%`.
    pub trailer: Option<Span>,
    /// Comments outside code, with their delimiters.
    pub comments: Vec<Span>,
    pub line_marks: Vec<LineMark>,
    /// Commas that count as white space.
    pub commas: Vec<Span>,
    /// Syntax that bison lacks and that leaves no other trace in the tree, each with its name.
    pub beyond_bison: Vec<(Span, &'static str)>,
}

impl Ast {
    /// `%{ %}` blocks and the directives that declare no symbol, in source order.
    pub fn directives(&self) -> impl DoubleEndedIterator<Item = &Directive> {
        self.declarations.iter().filter_map(|declaration| match &declaration.kind {
            DeclarationKind::Directive(directive) => Some(directive),
            _ => None,
        })
    }

    pub fn directives_named(&self, name: &str) -> impl Iterator<Item = &Directive> {
        self.directives().filter(move |directive| directive.name == name)
    }

    /// The code of every action in the rules.
    pub fn actions(&self) -> impl Iterator<Item = &Code> {
        self.rules.iter().flat_map(|group| &group.alternatives).flat_map(Alternative::actions)
    }

    /// Makes each string in a `%token` the alias of the token before it. The parser cannot, since
    /// a later directive may decide whether the dialect has aliases.
    pub fn attach_aliases(&mut self) {
        for declaration in &mut self.declarations {
            let DeclarationKind::Symbols(SymbolClass::Token, entries) = &mut declaration.kind
            else {
                continue;
            };
            entries.dedup_by(|next, token| {
                let SymbolName::String(alias) = &next.symbol else { return false };
                let is_free =
                    token.alias.is_none() && !matches!(token.symbol, SymbolName::String(_));
                let attaches = is_free && next.tag == token.tag && next.number.is_none();
                if attaches {
                    token.alias = Some(alias.clone());
                }
                attaches
            });
        }
    }
}

#[derive(Debug)]
pub struct Declaration {
    pub span: Span,
    /// The directive as it is spelt, such as `%term`.
    pub keyword: Span,
    pub kind: DeclarationKind,
}

#[derive(Debug)]
pub enum DeclarationKind {
    Symbols(SymbolClass, Vec<SymbolEntry>),
    Start(Vec<SymbolName>),
    Directive(Directive),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SymbolClass {
    Token,
    Nonterminal,
    Type,
    Precedence(Associativity),
}

/// What happens when a token meets a rule of its own precedence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Associativity {
    /// `%left`: reduce.
    Left,
    /// `%right`: shift.
    Right,
    /// `%nonassoc`: a syntax error.
    Nonassoc,
    /// `%precedence`: the conflict stays.
    Unspecified,
}

#[derive(Debug)]
pub struct SymbolEntry {
    /// The text between `<` and `>` of the nearest tag before the symbol.
    pub tag: Option<Span>,
    pub symbol: SymbolName,
    pub number: Option<(u32, Span)>,
    pub alias: Option<Literal>,
}

/// A quoted string or character.
#[derive(Clone, Debug)]
pub struct Literal {
    /// With the quotes.
    pub span: Span,
    /// With escapes decoded.
    pub value: Vec<u8>,
}

#[derive(Clone, Debug)]
pub enum SymbolName {
    Name(Span),
    Char(Literal),
    String(Literal),
}

impl SymbolName {
    pub fn span(&self) -> Span {
        match self {
            Self::Name(span) => *span,
            Self::Char(literal) | Self::String(literal) => literal.span,
        }
    }
}

/// A directive that declares no symbol. [`super::directives`] lists them and checks the arguments;
/// options and back ends give them meaning.
#[derive(Clone, Debug)]
pub struct Directive {
    /// Without `%`, in today's spelling. A `%{ %}` block is a `prologue` with one code argument.
    pub name: &'static str,
    pub span: Span,
    pub arguments: Vec<Argument>,
}

impl Directive {
    /// Whether its code is one that `$$` and `@$` mean something in.
    pub fn is_hook(&self) -> bool {
        matches!(self.name, "destructor" | "printer" | "initial-action")
    }

    pub fn codes(&self) -> impl Iterator<Item = &Code> {
        self.arguments.iter().filter_map(|argument| match argument {
            Argument::Code(code) => Some(code),
            _ => None,
        })
    }
}

#[derive(Clone, Debug)]
pub enum Argument {
    Symbol(SymbolName),
    Number(u32, Span),
    /// The text between `<` and `>`.
    Tag(Span),
    Code(Code),
}

impl Argument {
    pub fn span(&self) -> Span {
        match self {
            Self::Symbol(symbol) => symbol.span(),
            Self::Number(_, span) | Self::Tag(span) => *span,
            Self::Code(code) => code.span,
        }
    }
}

/// `name : alternative | alternative ;`
#[derive(Debug)]
pub struct RuleGroup {
    pub span: Span,
    pub name: Span,
    /// The `label` of `name[label]`.
    pub label: Option<Span>,
    pub alternatives: Vec<Alternative>,
}

#[derive(Debug, Default)]
pub struct Alternative {
    /// The `:` or `|` before it.
    pub opener: Span,
    /// From its first part to its last; the opener if it has none.
    pub span: Span,
    /// Symbols and actions in order. An action that is not last is a mid-rule action.
    pub elements: Vec<Element>,
    /// The `%prec` keyword and its symbol.
    pub precedence: Option<(Span, SymbolName)>,
    /// `%empty`.
    pub empty: Option<Span>,
    /// `%expect`, `%expect-rr`, `%dprec` and `%merge`, written inside the rule.
    pub directives: Vec<Directive>,
}

impl Alternative {
    pub fn actions(&self) -> impl Iterator<Item = &Code> {
        self.elements.iter().filter_map(|element| match &element.kind {
            ElementKind::Action { code, .. } => Some(code),
            _ => None,
        })
    }
}

#[derive(Debug)]
pub struct Element {
    pub kind: ElementKind,
    /// The `label` of a following `[label]`.
    pub label: Option<Span>,
}

#[derive(Debug)]
pub enum ElementKind {
    Symbol(SymbolName),
    Action { tag: Option<Span>, code: Code },
}

/// Code in the target language. Its text is never rewritten before a back end writes it.
#[derive(Clone, Debug)]
pub struct Code {
    /// With the delimiters.
    pub span: Span,
    /// Without them.
    pub body: Span,
    pub references: Vec<Reference>,
    /// Whether it is the condition of a `%?{ }`, which `span` then covers whole.
    pub is_predicate: bool,
}

/// `$1`, `$<tag>$`, `@name` and their kin.
#[derive(Clone, Copy, Debug)]
pub struct Reference {
    pub span: Span,
    pub kind: ReferenceKind,
    pub target: ReferenceTarget,
    pub tag: Option<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReferenceKind {
    Value,
    Location,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ReferenceTarget {
    /// `$$`
    Result,
    Position(i32),
    Name(Span),
}
