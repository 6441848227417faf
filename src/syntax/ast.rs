//! A grammar file as written. Every part keeps its span, so tools can rewrite the text in place.

pub use super::literal::Literal;
pub use super::rule_language::*;
pub use super::symbol_name::SymbolName;
use crate::base::source::{LineMark, Span};

#[derive(Debug, Default)]
pub struct Ast {
    /// In source order, those that stand among the rules included.
    pub declarations: Vec<Declaration>,
    /// The first `%%`.
    pub separator: Span,
    /// Every group of rules, including those of `%rule`, anonymous ones and the library's.
    pub rules: Vec<RuleGroup>,
    /// All that follows the second `%%`.
    pub trailer: Option<Span>,
    /// Comments outside code, with their delimiters.
    pub comments: Vec<Span>,
    pub line_marks: Vec<LineMark>,
    /// Whether any of Menhir's attributes was passed over.
    pub has_attributes: bool,
    /// Commas that count as white space.
    pub commas: Vec<Span>,
    /// Syntax that bison lacks and that leaves no other trace in the tree, each with its name.
    pub beyond_bison: Vec<(Span, &'static str)>,
    /// Menhir's `%type` and typed `%start`: the type, and a symbol that has it.
    pub typed_uses: Vec<(Span, Operand)>,
    /// The symbols of each `%on_error_reduce`.
    pub on_error_reduce: Vec<Vec<Operand>>,
    /// The trailers of further files.
    pub later_trailers: Vec<Span>,
    /// The first one, if the grammar was read in Menhir's syntax.
    pub menhir_feature: Option<MenhirFeature>,
}

impl Ast {
    pub fn add_trailer(&mut self, trailer: Span) {
        match self.trailer {
            None => self.trailer = Some(trailer),
            Some(_) => self.later_trailers.push(trailer),
        }
    }

    /// The first definition or use of a rule that has parameters or is inlined.
    pub fn first_template(&self) -> Option<Span> {
        self.rules.iter().find_map(|group| {
            let mut elements = group.alternatives.iter().flat_map(|it| &it.elements);
            let used = || {
                elements.find(|it| matches!(it.kind, ElementKind::Use(_))).map(|it| it.kind.span())
            };
            group.template.as_ref().map(|_| group.name).or_else(used)
        })
    }

    pub fn needs_expansion(&self) -> bool {
        let mut declared =
            self.typed_uses.iter().map(|(_, it)| it).chain(self.on_error_reduce.iter().flatten());
        self.first_template().is_some() || declared.any(|it| !matches!(it, Operand::Symbol(_)))
    }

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

/// A directive that declares no symbol. [`super::directives`] lists them and checks the arguments;
/// options and back ends give them meaning.
#[derive(Clone, Debug)]
pub struct Directive {
    /// Today's spelling, without `%`. A `%{ %}` block is a `prologue` with one code argument.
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
    pub template: Option<Box<Template>>,
    /// Whether other files see it, and can add alternatives to it.
    pub is_public: bool,
}

impl RuleGroup {
    pub fn parameters(&self) -> &[Span] {
        self.template.as_ref().map_or(&[], |template| &template.parameters)
    }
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
    pub form: ActionForm,
}

impl Alternative {
    /// The final action.
    pub fn action(&self) -> Option<&Code> {
        match &self.elements.last()?.kind {
            ElementKind::Action { code, .. } => Some(code),
            _ => None,
        }
    }

    /// The elements that stand on the right side: all but the final action.
    pub fn symbols(&self) -> &[Element] {
        &self.elements[..self.elements.len() - usize::from(self.action().is_some())]
    }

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
    /// The `x` of Menhir's `x = symbol`.
    pub pattern: Option<Box<Pattern>>,
}

#[derive(Debug)]
pub enum ElementKind {
    Symbol(SymbolName),
    /// A symbol with arguments or a suffix.
    Use(Box<Operand>),
    Action {
        tag: Option<Span>,
        code: Code,
    },
}

impl ElementKind {
    pub fn span(&self) -> Span {
        match self {
            Self::Symbol(name) => name.span(),
            Self::Use(operand) => operand.span(),
            Self::Action { code, .. } => code.span,
        }
    }
}

/// Code in the target language. Its text is never rewritten before a back end writes it.
#[derive(Clone, Debug)]
pub struct Code {
    /// The code with its delimiters.
    pub span: Span,
    /// The code between the delimiters.
    pub body: Span,
    pub references: Vec<Reference>,
    /// Whether it is the condition of a `%?{ }`, which `span` then covers whole.
    pub is_predicate: bool,
}

impl Code {
    pub fn without_references(span: Span, body: Span) -> Self {
        Self { span, body, references: Vec::new(), is_predicate: false }
    }
}

/// `$1`, `$<tag>$`, `@name` and their kin.
#[derive(Clone, Copy, Debug)]
pub struct Reference {
    pub span: Span,
    pub kind: ReferenceKind,
    pub target: ReferenceTarget,
    pub keyword: Option<Keyword>,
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
