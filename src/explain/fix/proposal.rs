//! An edit that has not been checked yet, with what it is meant to do to the parser.

use crate::base::edit::Edit;
use crate::base::ids::{RuleId, Symbol};
use crate::grammar::Grammar;

pub struct Proposal {
    pub advice: String,
    pub edits: Vec<Edit>,
    pub effect: Effect,
}

pub enum Effect {
    /// It declares what the parser does anyway.
    Confirms,
    /// It settles the group's conflicts anew.
    Decides,
    /// It changes the rules, but not the sentences that they derive.
    Rewrites(Rewrite),
}

/// How the old rules correspond to the new. A rule that is not removed corresponds to the new rule
/// with the same symbols, wherever the mid-rule actions stand.
#[derive(Default)]
pub struct Rewrite {
    pub removed: Vec<RuleId>,
    /// Each way in which the old parser can use a removed rule.
    pub uses: Vec<(Vec<Move>, Counterpart)>,
}

/// One step of the parse of a phrase. The ids are those of the old grammar.
#[derive(Clone, Copy)]
pub enum Move {
    /// A token is shifted, or a whole nonterminal parsed.
    Read(Symbol),
    Reduce(RuleId),
}

/// What the new parser does in place of some moves of the old one.
pub enum Counterpart {
    /// It reduces the new rule that has the symbols which were read.
    Rule,
    /// It reads the same symbols, and reduces other rules.
    Moves(Vec<Move>),
    /// Nothing, so the old parser must never make those moves.
    Absent,
}

impl Move {
    pub fn symbol(self) -> Option<Symbol> {
        match self {
            Self::Read(symbol) => Some(symbol),
            Self::Reduce(_) => None,
        }
    }

    pub fn rule(self) -> Option<RuleId> {
        match self {
            Self::Read(_) => None,
            Self::Reduce(rule) => Some(rule),
        }
    }
}

/// The moves that parse `rule`, if it has no mid-rule action.
pub fn plain_moves(rule: RuleId, rhs: &[Symbol]) -> impl Iterator<Item = Move> {
    rhs.iter().copied().map(Move::Read).chain([Move::Reduce(rule)])
}

/// The moves that parse `host`, with the rule that `inner` gives for each of its symbols, if any.
pub fn moves_through(grammar: &Grammar, host: RuleId, inner: &[Option<RuleId>]) -> Vec<Move> {
    let mut moves = Vec::new();
    for (&symbol, &inner) in grammar.rules[host].rhs.iter().zip(inner) {
        match inner {
            Some(rule) => moves.extend(plain_moves(rule, &grammar.rules[rule].rhs)),
            None => moves.push(Move::Read(symbol)),
        }
    }
    moves.push(Move::Reduce(host));
    moves
}
