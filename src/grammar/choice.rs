//! `%dprec` and `%merge`, by which a GLR parser decides between two trees for the same tokens.

use rustc_hash::FxHashMap;

use super::Grammar;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::Symbol;
use crate::base::source::{Source, Span};
use crate::syntax::ast::{Argument, Directive};

/// What a rule declares about its rivals.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Choice {
    /// 0 without `%dprec`.
    pub dprec: u32,
    /// The function that `%merge` names, and where it does.
    pub merger: Option<(Box<str>, Span)>,
}

/// What becomes of two trees, given the rules at their tops.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preference {
    First,
    Second,
    Merge,
    /// The parser reports an ambiguity and stops.
    Neither,
}

impl Choice {
    /// `directives` are those inside one alternative.
    pub fn read(source: &Source, directives: &[Directive], out: &mut Diagnostics) -> Self {
        let mut choice = Self::default();
        let mut firsts: FxHashMap<&str, Span> = FxHashMap::default();
        for &Directive { name, span, ref arguments } in directives {
            match (name, &arguments[..]) {
                ("dprec", [Argument::Number(0, digits)]) => {
                    out.error(*digits, "%dprec takes a number from 1 up");
                }
                ("dprec", [Argument::Number(level, _)]) => choice.dprec = *level,
                ("merge", [Argument::Tag(function)]) => {
                    choice.merger = Some((source.lossy(*function).trim().into(), *function));
                }
                _ => continue,
            }
            if let Some(first) = firsts.insert(name, span) {
                out.error(span, format!("this rule has more than one %{name}"))
                    .related(first, "the first is here");
            }
        }
        choice
    }

    pub fn merger_name(&self) -> Option<&str> {
        self.merger.as_ref().map(|(name, _)| &**name)
    }

    pub fn against(&self, other: &Self) -> Preference {
        match (self.dprec, other.dprec) {
            (first, second) if first == second => match self.merger_name() {
                Some(name) if other.merger_name() == Some(name) => Preference::Merge,
                _ => Preference::Neither,
            },
            (0, _) | (_, 0) => Preference::Neither,
            (first, second) if first > second => Preference::First,
            _ => Preference::Second,
        }
    }
}

/// A function returns one type, so all the rules that name it must have that type.
pub fn check_merger_types(grammar: &Grammar, out: &mut Diagnostics) {
    let mut firsts = FxHashMap::default();
    for rule in &grammar.rules {
        let Some((name, span)) = &rule.choice.merger else { continue };
        let own = grammar.type_of(Symbol::Nonterm(rule.lhs));
        let (wanted, first) = *firsts.entry(name).or_insert((own, *span));
        if own != wanted {
            let [own, wanted] = [own, wanted].map(|it| String::from_utf8_lossy(it.unwrap_or(b"")));
            out.error(
                *span,
                format!("`{name}` would have to return <{own}> as well as <{wanted}>"),
            )
            .related(first, format!("here it returns <{wanted}>"));
        }
    }
}
