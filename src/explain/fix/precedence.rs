//! Edits that declare precedence.

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashSet;

use super::proposal::{Effect, Proposal};
use super::text::fresh_name;
use super::written::{editable, is_in_main_file, is_menhirs};
use crate::analysis::Built;
use crate::base::edit::Edit;
use crate::base::ids::{RuleId, Symbol, TermId};
use crate::explain::model::Conflict;
use crate::grammar::{Grammar, TerminalKind, last_token};
use crate::syntax::ast::{ActionForm, Associativity, Declaration, DeclarationKind, SymbolClass};

/// How tightly an operator binds in most languages, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    /// A rule such as `let x = e in e`, which takes all that it can.
    TakesAll,
    AboveTakesAll,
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
            Self::TakesAll | Self::Prefix => "%nonassoc",
            Self::AboveTakesAll | Self::Assignment | Self::Choice | Self::Power => "%right",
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

pub fn rank_operators(built: &Built<'_>, members: &[&Conflict]) -> Option<Proposal> {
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
            (&[Symbol::Term(token), _], _) => {
                let is_tight = Rank::of(grammar, token) >= Some(Rank::Sum);
                let (rank, marker) =
                    if is_tight { (Rank::Prefix, "UNARY") } else { (Rank::TakesAll, "LOOSEST") };
                if is_only_prefix(grammar, token) && grammar.rules[rule].prec_token.is_none() {
                    plan.declare(rank, &grammar.terminals[token].name);
                } else {
                    plan.mark(rule, rank, marker)?;
                }
            }
            ([Symbol::Term(_), ..], _) => plan.mark(rule, Rank::TakesAll, "LOOSEST")?,
            (_, Some((first, last))) => {
                let deciding = grammar.rules[rule].prec_token.unwrap_or(last);
                plan.declare(infix_rank(first), &grammar.terminals[deciding].name);
            }
            (_, None) => plan.mark(rule, Rank::Postfix, "ADJACENT")?,
        }
    }
    let advice = "Declare how tightly each operator binds, loosest first. This order is a guess \
                  from the operators' names: compare it with your language.";
    Some(plan.finish(advice.to_owned(), Effect::Decides))
}

/// Whether `token` has no precedence yet, and stands only at the start of rules.
fn is_only_prefix(grammar: &Grammar, token: TermId) -> bool {
    let mut later_symbols = grammar.rules.iter().flat_map(|rule| rule.rhs.iter().skip(1));
    grammar.terminals[token].precedence.is_none()
        && later_symbols.all(|&symbol| symbol != Symbol::Term(token))
}

/// Whether `rule` should have the level of its operator, declared or not. A `%prec` would override
/// that level. `operator_rules` are those that have a conflict for lack of precedence.
fn belongs_to_operator(grammar: &Grammar, id: RuleId, operator_rules: &FxHashSet<RuleId>) -> bool {
    let rule = &grammar.rules[id];
    match rule.rhs[..] {
        [Symbol::Term(token), Symbol::Nonterm(_)] => {
            operator_rules.contains(&id) || Rank::of(grammar, token) >= Some(Rank::Sum)
        }
        [Symbol::Nonterm(left), .., Symbol::Term(token), Symbol::Nonterm(right)] => {
            let is_recursive = [left, right].contains(&rule.lhs);
            operator_rules.contains(&id) || is_recursive && Rank::of(grammar, token).is_some()
        }
        [Symbol::Nonterm(_), ..] => operator_rules.contains(&id) && last_token(&rule.rhs).is_some(),
        _ => false,
    }
}

/// With the tokens just above the rules, and with them above everything.
pub fn confirm_shift(
    built: &Built<'_>,
    members: &[&Conflict],
    operator_rules: &FxHashSet<RuleId>,
) -> Vec<Proposal> {
    let grammar = built.grammar;
    let (tokens, rules) = lacking(grammar, members);
    if rules.iter().any(|&rule| belongs_to_operator(grammar, rule, operator_rules)) {
        return Vec::new();
    }
    let token = &grammar.terminals[members[0].token];
    let is_alone = members.iter().all(|conflict| conflict.token == members[0].token);
    let marker = if is_alone && token.kind == TerminalKind::Named {
        format!("BELOW_{}", token.name)
    } else {
        "PREFER_SHIFT".to_owned()
    };
    let ranks = [Rank::AboveTakesAll, Rank::Postfix].into_iter();
    let proposals = ranks.take(if tokens.is_empty() { 1 } else { 2 }).filter_map(|rank| {
        let mut plan = Plan::new(built);
        rules.iter().try_for_each(|&rule| plan.mark(rule, Rank::TakesAll, &marker))?;
        tokens.iter().for_each(|&token| plan.declare(rank, &grammar.terminals[token].name));
        let advice = "If shifting is what you want, say so with precedence.";
        Some(plan.finish(advice.to_owned(), Effect::Confirms))
    });
    proposals.collect()
}

/// `None` if the rule cannot be edited, or has no place for a `%prec`.
fn add_prec(built: &Built<'_>, id: RuleId, marker: &str) -> Option<Edit> {
    let written = editable(built, id).filter(|it| it.alternative.form != ActionForm::LastSymbol)?;
    let alternative = written.alternative;
    // A `[label]`, and in Menhir's syntax a `;` or an attribute, must stay with its symbol.
    let last = alternative.symbols().last().filter(|it| it.label.is_none() && !is_menhirs(built));
    let action = alternative.action().filter(|_| written.has_own_action());
    Some(match (last, action) {
        (Some(last), _) => Edit::insert(last.kind.span().end, format!(" %prec {marker}")),
        (None, Some(action)) => Edit::insert(action.span.start, format!("%prec {marker} ")),
        (None, None) if built.ast.has_attributes => return None,
        (None, None) => Edit::insert(alternative.span.end, format!(" %prec {marker}")),
    })
}

fn is_nonassoc(level: &Declaration) -> bool {
    let class = SymbolClass::Precedence(Associativity::Nonassoc);
    matches!(level.kind, DeclarationKind::Symbols(known, _) if known == class)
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

    /// Gives a rule a precedence of its own; `None` if the rule cannot be edited.
    fn mark(&mut self, id: RuleId, rank: Rank, marker: &str) -> Option<()> {
        let (grammar, rule) = (self.grammar, &self.grammar.rules[id]);
        if let Some(token) = rule.prec_token {
            self.declare(rank, &grammar.terminals[token].name);
        } else {
            let marker = fresh_name(self.built, marker);
            self.edits.push(add_prec(self.built, id, &marker)?);
            self.declare(rank, &marker);
        }
        Some(())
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
        let own = ast.declarations.iter().filter(|each| is_in_main_file(source, each.span));
        let existing: Vec<(&Declaration, Option<Rank>)> =
            own.filter_map(|each| Some((each, ranks(each)?))).collect();
        let after_all = existing.last().and_then(|(last, _)| {
            ast.declarations.iter().find(|other| other.span > last.span).map(|other| other.span)
        });
        let after_all = after_all.unwrap_or(ast.separator).min(ast.separator).start;

        let mut tighter = &existing[..];
        for (&rank, names) in &self.levels {
            let looser = tighter.iter().take_while(|&&(_, known)| {
                rank > Rank::AboveTakesAll && known.is_none_or(|known| known < rank)
            });
            tighter = &tighter[looser.count()..];
            let names = names.join(" ");
            self.edits.push(match tighter.first() {
                // Joining `%nonassoc` would reject sentences that are accepted now.
                Some(&(level, known)) if known == Some(rank) && !is_nonassoc(level) => {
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
