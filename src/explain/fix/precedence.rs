//! Edits that declare precedence.

use std::collections::{BTreeMap, BTreeSet};

use super::text::fresh_name;
use super::{Effect, Proposal};
use crate::analysis::Built;
use crate::base::edit::Edit;
use crate::base::ids::{RuleId, Symbol, TermId};
use crate::explain::model::Conflict;
use crate::grammar::{Grammar, Origin, TerminalKind};
use crate::syntax::ast::{Declaration, DeclarationKind, SymbolClass};

/// How tightly an operator binds in most languages, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// A rule such as `let x = e in e`, which takes all that it can.
    Greedy,
    JustAboveGreedy,
    Sequence,
    Assignment,
    Choice,
    Or,
    And,
    Comparison,
    Unknown,
    Sum,
    Product,
    Prefix,
    Power,
    Postfix,
}

/// Usual spellings, without regard to case or to a prefix such as `T_`.
const OPERATORS: [(Rank, &str); 10] = [
    (Rank::Sequence, "; , semi semicolon comma"),
    (Rank::Assignment, "= := += -= <- assign"),
    (Rank::Choice, "? : -> => question colon arrow implies"),
    (Rank::Or, "| || or oror bar barbar"),
    (Rank::And, "& && and andand amper"),
    (
        Rank::Comparison,
        "< > <= >= == != <> lt gt le ge eq ne neq leq geq eqeq less greater equal \
         lessequal greaterequal equalequal notequal",
    ),
    (Rank::Sum, "+ - plus minus add sub"),
    (Rank::Product, "* / % times star mul mult div divide slash mod percent"),
    (Rank::Prefix, "! ~ not bang tilde"),
    (Rank::Power, "^ ** pow power caret"),
];

impl Rank {
    fn of(grammar: &Grammar, token: TermId) -> Option<Self> {
        let terminal = &grammar.terminals[token];
        let name = terminal.name.trim_matches(['\'', '"']).rsplit('_').next()?.to_lowercase();
        let alias = terminal.alias.as_ref().map(|alias| &alias.value[..]);
        let fits = |known: &str| known == name || alias == Some(known.as_bytes());
        OPERATORS.iter().find(|(_, known)| known.split(' ').any(fits)).map(|&(rank, _)| rank)
    }

    fn directive(self) -> &'static str {
        match self {
            Self::Greedy | Self::Prefix => "%nonassoc",
            Self::JustAboveGreedy | Self::Assignment | Self::Choice | Self::Power => "%right",
            _ => "%left",
        }
    }
}

/// Precedence that is to be declared.
struct Plan<'a> {
    built: &'a Built<'a>,
    grammar: &'a Grammar,
    levels: BTreeMap<Rank, Vec<String>>,
    declared: BTreeSet<String>,
    edits: Vec<Edit>,
}

/// The tokens and the rules of some shift/reduce conflicts that have no precedence.
fn lacking(grammar: &Grammar, members: &[&Conflict]) -> (BTreeSet<TermId>, BTreeSet<RuleId>) {
    let tokens = members.iter().map(|conflict| conflict.token);
    let rules = members.iter().flat_map(|conflict| conflict.rules());
    (
        tokens.filter(|&token| grammar.terminals[token].precedence.is_none()).collect(),
        rules.filter(|&rule| grammar.rules[rule].precedence.is_none()).collect(),
    )
}

pub fn rank_operators(built: &Built<'_>, members: &[&Conflict]) -> Proposal {
    let mut plan = Plan::new(built);
    let grammar = plan.grammar;
    let (tokens, rules) = lacking(grammar, members);
    let operand = members[0].rules().next().and_then(|rule| grammar.rules[rule].rhs.last());
    let infix = grammar.rules.iter().filter_map(|rule| match &rule.rhs[..] {
        [left, Symbol::Term(token), .., Symbol::Nonterm(_)] if Some(left) == operand => {
            Some(*token)
        }
        _ => None,
    });
    let infix: BTreeSet<TermId> = infix.collect();
    let infix_rank = |token| Rank::of(grammar, token).unwrap_or(Rank::Unknown);
    for &token in &tokens {
        let rank = if infix.contains(&token) { infix_rank(token) } else { Rank::Postfix };
        plan.declare(rank, &grammar.terminals[token].name);
    }
    for rule in rules {
        let rhs = &grammar.rules[rule].rhs;
        let mut operators = rhs.iter().filter_map(|symbol| symbol.as_term());
        let (first, last) = (operators.clone().next(), operators.next_back());
        match (&rhs[..], first.zip(last)) {
            (&[Symbol::Term(token), _], _) if Rank::of(grammar, token) >= Some(Rank::Sum) => {
                plan.mark(rule, Rank::Prefix, "UNARY");
            }
            ([Symbol::Term(_), ..], _) => plan.mark(rule, Rank::Greedy, "LOOSEST"),
            (_, Some((first, last))) => {
                let deciding = grammar.rules[rule].prec_token.unwrap_or(last);
                plan.declare(infix_rank(first), &grammar.terminals[deciding].name);
            }
            (_, None) => plan.mark(rule, Rank::Postfix, "ADJACENT"),
        }
    }
    let advice = "Declare how tightly each operator binds, loosest first. This order is a guess \
                  from the operators' names: compare it with your language.";
    plan.finish(advice.to_owned(), Effect::Decides)
}

/// With the tokens just above the rules, and with them above everything.
pub fn confirm_shift(built: &Built<'_>, members: &[&Conflict]) -> Vec<Proposal> {
    let grammar = built.grammar;
    let (tokens, rules) = lacking(grammar, members);
    let token = &grammar.terminals[members[0].token];
    let is_alone = members.iter().all(|conflict| conflict.token == members[0].token);
    let marker = if is_alone && token.kind == TerminalKind::Named {
        format!("BELOW_{}", token.name)
    } else {
        "PREFER_SHIFT".to_owned()
    };
    let ranks = [Rank::JustAboveGreedy, Rank::Postfix].into_iter();
    let proposals = ranks.take(if tokens.is_empty() { 1 } else { 2 }).map(|rank| {
        let mut plan = Plan::new(built);
        rules.iter().for_each(|&rule| plan.mark(rule, Rank::Greedy, &marker));
        tokens.iter().for_each(|&token| plan.declare(rank, &grammar.terminals[token].name));
        let advice =
            "If shifting is what you want, say so with precedence. The parser stays the same.";
        plan.finish(advice.to_owned(), Effect::Confirms)
    });
    proposals.collect()
}

impl<'a> Plan<'a> {
    fn new(built: &'a Built<'a>) -> Self {
        let (levels, declared, edits) = Default::default();
        Self { built, grammar: built.grammar, levels, declared, edits }
    }

    fn declare(&mut self, rank: Rank, name: &str) {
        if self.declared.insert(name.to_owned()) {
            self.levels.entry(rank).or_default().push(name.to_owned());
        }
    }

    /// Gives `rule` a precedence of its own.
    fn mark(&mut self, rule: RuleId, rank: Rank, marker: &str) {
        let (grammar, rule) = (self.grammar, &self.grammar.rules[rule]);
        if let Some(token) = rule.prec_token {
            self.declare(rank, &grammar.terminals[token].name);
        } else if matches!(rule.origin, Origin::Written { .. }) {
            let marker = fresh_name(grammar, marker);
            let text = self.built.source.text();
            // A `[label]` must stay with its symbol.
            let symbols_end = rule.rhs_spans.last().map(|last| last.end);
            let symbols_end = symbols_end.filter(|&end| text.get(end as usize) != Some(&b'['));
            self.edits.push(match (symbols_end, &rule.action) {
                (None, Some(action)) => Edit::insert(action.span.start, format!("%prec {marker} ")),
                _ => Edit::insert(symbols_end.unwrap_or(rule.span.end), format!(" %prec {marker}")),
            });
            self.declare(rank, &marker);
        }
    }

    /// Fits the new levels among those that are declared, by the operators that it knows there.
    fn finish(mut self, advice: String, effect: Effect) -> Proposal {
        let (source, ast) = (self.built.source, self.built.ast);
        let ranks = |declaration: &Declaration| {
            let DeclarationKind::Symbols(SymbolClass::Precedence(_), entries) = &declaration.kind
            else {
                return None;
            };
            let symbols =
                entries.iter().map(|entry| self.grammar.find_written(source, &entry.symbol));
            Some(symbols.filter_map(|symbol| Rank::of(self.grammar, symbol?.as_term()?)).max())
        };
        let existing: Vec<(&Declaration, Option<Rank>)> =
            ast.declarations.iter().filter_map(|each| Some((each, ranks(each)?))).collect();
        let after_all = existing.last().and_then(|(last, _)| {
            ast.declarations.iter().find(|other| other.span > last.span).map(|other| other.span)
        });
        let after_all = after_all.unwrap_or(ast.separator).min(ast.separator).start;

        let mut tighter = &existing[..];
        for (&rank, names) in &self.levels {
            let looser = tighter.iter().take_while(|&&(_, known)| {
                rank > Rank::JustAboveGreedy && known.is_none_or(|known| known < rank)
            });
            tighter = &tighter[looser.count()..];
            let names = names.join(" ");
            self.edits.push(match tighter.first() {
                Some(&(level, known)) if known == Some(rank) => {
                    Edit::insert(level.span.end, format!(" {names}"))
                }
                next => {
                    let offset = next.map_or(after_all, |(level, _)| level.span.start);
                    Edit::insert(offset, format!("{} {names}\n", rank.directive()))
                }
            });
        }
        Proposal { advice, edits: self.edits, effect }
    }
}
