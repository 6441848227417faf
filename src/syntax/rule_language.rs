//! The parts of the syntax tree that yacc lacks: parameters, arguments, patterns and keywords.

use super::symbol_name::SymbolName;
use crate::base::source::Span;

/// What makes a rule group a definition to instantiate, and not a symbol as it stands.
#[derive(Debug)]
pub struct Template {
    pub parameters: Vec<Span>,
    pub is_inline: bool,
    /// Its type, which may name its parameters.
    pub tag: Option<Span>,
    pub origin: TemplateOrigin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TemplateOrigin {
    Named,
    /// Written in place as an argument. It sees the parameters of the rule around it.
    Anonymous,
    Library,
}

/// A symbol that may have arguments.
#[derive(Debug)]
pub enum Operand {
    Symbol(SymbolName),
    Application {
        span: Span,
        callee: Callee,
        arguments: Vec<Operand>,
    },
    /// `group` is an index into the rule groups.
    Anonymous {
        span: Span,
        group: u32,
    },
}

#[derive(Clone, Copy, Debug)]
pub enum Callee {
    Name(Span),
    /// `?`, `*` or `+`
    Suffix(Span),
}

impl Operand {
    pub fn span(&self) -> Span {
        match self {
            Self::Symbol(symbol) => symbol.span(),
            Self::Application { span, .. } | Self::Anonymous { span, .. } => *span,
        }
    }
}

/// What stands before the `=` of a named value.
#[derive(Debug)]
pub enum Pattern {
    Name(Span),
    /// `_`
    Wildcard,
    /// `~`, which passes the value to an action such as `<Some>`.
    Unnamed,
    Tuple(Vec<Pattern>),
}

impl Pattern {
    pub fn name(&self) -> Option<Span> {
        if let Self::Name(name) = self { Some(*name) } else { None }
    }
}

/// How the final action of an alternative makes its value.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ActionForm {
    #[default]
    Code,
    /// `<f>` applies `f` to the named values.
    Applied,
    /// No action is written, and the value is that of the last symbol.
    LastSymbol,
}

/// Menhir's names for places in the input, and for its `YYERROR`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keyword {
    StartPos,
    EndPos,
    StartOfs,
    EndOfs,
    Loc,
    SymbolStartPos,
    SymbolStartOfs,
    SymbolLoc,
    SyntaxError,
}

impl Keyword {
    pub fn named(word: &[u8]) -> Option<Self> {
        Some(match word {
            b"$startpos" => Self::StartPos,
            b"$endpos" => Self::EndPos,
            b"$startofs" => Self::StartOfs,
            b"$endofs" => Self::EndOfs,
            b"$loc" => Self::Loc,
            b"$symbolstartpos" => Self::SymbolStartPos,
            b"$symbolstartofs" => Self::SymbolStartOfs,
            b"$sloc" => Self::SymbolLoc,
            b"$syntaxerror" => Self::SyntaxError,
            _ => return None,
        })
    }

    pub fn takes_a_symbol(self) -> bool {
        matches!(self, Self::StartPos | Self::EndPos | Self::StartOfs | Self::EndOfs | Self::Loc)
    }
}

/// Syntax that Menhir has and ocamlyacc refuses.
#[derive(Clone, Copy, Debug)]
pub struct MenhirFeature {
    pub span: Span,
    pub name: &'static str,
}
