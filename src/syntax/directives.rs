//! The directives that exist, their old spellings, and the arguments that each takes.

use super::ast::{Argument, Associativity, SymbolClass, SymbolName};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keyword {
    Symbols(SymbolClass),
    Start,
    Prec,
    Empty,
    Rule,
    Inline,
    Dprec,
    Merge,
    /// `%?`
    Predicate,
    /// Becomes an [`ast::Directive`](super::ast::Directive) of this name.
    Other(&'static str, Shape),
}

/// The arguments of a directive.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Shape {
    Nothing,
    Number,
    String,
    OptionalString,
    Code,
    Codes,
    /// An optional name, then code.
    NamedCode,
    /// Code, then symbols and tags.
    CodeForSymbols,
    /// A variable, then an optional value.
    Define,
    Symbol,
    Symbols,
    /// Symbols, perhaps after a name and a colon. The colon stays among the arguments.
    Phrase,
}

impl Shape {
    pub fn fits(self, arguments: &[Argument]) -> bool {
        use Argument::{Code, Number, Symbol, Tag};
        use SymbolName::{Name, String};
        match (self, arguments) {
            (Self::Nothing | Self::OptionalString, [])
            | (Self::Number, [Number(..)])
            | (Self::String | Self::OptionalString, [Symbol(String(_))])
            | (Self::Code | Self::NamedCode, [Code(_)])
            | (Self::NamedCode, [Symbol(Name(_)), Code(_)])
            | (Self::Define, [Symbol(Name(_) | String(_))])
            | (
                Self::Define,
                [Symbol(Name(_) | String(_)), Symbol(Name(_) | String(_)) | Code(_) | Number(..)],
            ) => true,
            (Self::Symbol, [_]) | (Self::Symbols, [_, ..]) | (Self::Phrase, _) => {
                arguments.iter().all(|argument| matches!(argument, Symbol(_)))
            }
            (Self::Codes, [_, ..]) => arguments.iter().all(|argument| matches!(argument, Code(_))),
            (Self::CodeForSymbols, [Code(_), rest @ ..]) => {
                !rest.is_empty()
                    && rest.iter().all(|argument| matches!(argument, Symbol(_) | Tag(_)))
            }
            _ => false,
        }
    }

    pub fn description(self) -> &'static str {
        match self {
            Self::Nothing => "no argument",
            Self::Number => "a number",
            Self::String => "a string",
            Self::OptionalString => "a string or nothing",
            Self::Code => "code in braces",
            Self::Codes => "one or more blocks of code in braces",
            Self::NamedCode => "an optional name, then code in braces",
            Self::CodeForSymbols => "code in braces, then symbols or tags",
            Self::Define => "a variable and an optional value",
            Self::Symbol => "one symbol",
            Self::Symbols | Self::Phrase => "symbols",
        }
    }
}

const fn precedence(associativity: Associativity) -> Keyword {
    Keyword::Symbols(SymbolClass::Precedence(associativity))
}

/// What every yacc has.
const CORE: &[(&str, Keyword)] = &[
    ("token", Keyword::Symbols(SymbolClass::Token)),
    ("term", Keyword::Symbols(SymbolClass::Token)),
    ("0", Keyword::Symbols(SymbolClass::Token)),
    ("type", Keyword::Symbols(SymbolClass::Type)),
    ("left", precedence(Associativity::Left)),
    ("<", precedence(Associativity::Left)),
    ("right", precedence(Associativity::Right)),
    (">", precedence(Associativity::Right)),
    ("nonassoc", precedence(Associativity::Nonassoc)),
    ("binary", precedence(Associativity::Nonassoc)),
    ("2", precedence(Associativity::Nonassoc)),
    ("start", Keyword::Start),
    ("prec", Keyword::Prec),
    ("=", Keyword::Prec),
];

const fn other(name: &'static str, shape: Shape) -> (&'static str, Keyword) {
    (name, Keyword::Other(name, shape))
}

const EXTENDED: &[(&str, Keyword)] = &[
    ("nterm", Keyword::Symbols(SymbolClass::Nonterminal)),
    ("precedence", precedence(Associativity::Unspecified)),
    ("empty", Keyword::Empty),
    ("rule", Keyword::Rule),
    ("inline", Keyword::Inline),
    other("code", Shape::NamedCode),
    other("debug", Shape::Nothing),
    other("default-prec", Shape::Nothing),
    other("define", Shape::Define),
    ("defines", Keyword::Other("header", Shape::OptionalString)),
    other("destructor", Shape::CodeForSymbols),
    other("error-verbose", Shape::Nothing),
    other("expect", Shape::Number),
    other("expect-rr", Shape::Number),
    other("file-prefix", Shape::String),
    other("fixed-output-files", Shape::Nothing),
    other("header", Shape::OptionalString),
    other("ident", Shape::String),
    other("initial-action", Shape::Code),
    other("language", Shape::String),
    other("lex-param", Shape::Codes),
    other("locations", Shape::Nothing),
    other("name-prefix", Shape::String),
    other("no-default-prec", Shape::Nothing),
    other("no-lines", Shape::Nothing),
    other("output", Shape::String),
    other("param", Shape::Codes),
    other("parse-param", Shape::Codes),
    other("printer", Shape::CodeForSymbols),
    other("pure-parser", Shape::Nothing),
    other("require", Shape::String),
    other("skeleton", Shape::String),
    other("token-table", Shape::Nothing),
    other("union", Shape::NamedCode),
    other("verbose", Shape::Nothing),
    other("yacc", Shape::Nothing),
    other("glr-parser", Shape::Nothing),
    other("nondeterministic-parser", Shape::Nothing),
    ("dprec", Keyword::Dprec),
    ("merge", Keyword::Merge),
    ("?", Keyword::Predicate),
];

/// Our own, for recovery. Every dialect has them.
pub const RECOVERY: &[(&str, Keyword)] = &[
    other("exact-errors", Shape::Nothing),
    other("recover", Shape::CodeForSymbols),
    other("default-value", Shape::CodeForSymbols),
    other("on-error", Shape::String),
    other("after", Shape::Phrase),
    other("item", Shape::Phrase),
    other("on", Shape::Symbols),
    other("insert", Shape::Symbol),
    other("delete", Shape::Nothing),
    other("replace", Shape::Symbol),
];

/// The directives of a dialect, by their names without `%`.
pub fn known(extended: bool) -> impl Iterator<Item = (&'static str, Keyword)> {
    CORE.iter().chain(if extended { EXTENDED } else { &[] }).chain(RECOVERY).copied()
}

/// Letter case does not matter, and `_` is the old spelling of `-`.
pub fn find(name: &str, extended: bool) -> Option<Keyword> {
    let name = name.to_ascii_lowercase().replace('_', "-");
    known(extended).find(|(known, _)| *known == name).map(|(_, keyword)| keyword)
}
