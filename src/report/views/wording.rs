//! The words that several views share.

use std::collections::BTreeMap;

use indexmap::IndexSet;

use crate::base::ids::{ItemId, RuleId, TermId};
use crate::base::source::Source;
use crate::base::words::counted;
use crate::grammar::{Grammar, Origin, Rule, provenance};
use crate::options::Method;
use crate::report::yacc::berkeley::conflict_sentence;
use crate::report::yacc::dotted;
use crate::resolve::{Reason, Verdict};
use crate::syntax::ast::Associativity;
use crate::tables::Rows;

const MOST_SYMBOLS_BESIDE_DOT: usize = 30;

pub fn user_rules(grammar: &Grammar) -> usize {
    let rules = grammar.rules.iter();
    rules.filter(|rule| !matches!(rule.origin, Origin::Accept | Origin::Entry)).count()
}

/// Indices into [`Grammar::entries`], in the order in which `%start` names them.
pub fn entries_as_written(grammar: &Grammar) -> Vec<usize> {
    let mut entries: Vec<usize> = (0..grammar.entries.len()).collect();
    entries.sort_by_key(|&entry| grammar.entries[entry].span);
    entries
}

/// Such as `6 rules, 12 states (lalr), no conflicts.`
pub fn summary(grammar: &Grammar, method: Method, rows: &Rows) -> String {
    let conflicts = Some(rows.resolved.conflicts()).filter(|conflicts| conflicts.any());
    format!(
        "{}, {} ({}{}), {}",
        counted(user_rules(grammar), "rule"),
        counted(rows.states().len(), "state"),
        method.name(),
        if rows.resolved.keeps_conflicts { ", GLR" } else { "" },
        conflicts.map_or("no conflicts.".to_owned(), conflict_sentence)
    )
}

/// Where a rule that expansion made comes from, such as `line 3, used at line 9`.
pub fn provenance(source: &Source, rule: &Rule) -> Option<String> {
    let mut text = (!rule.via.is_empty()).then(|| source.line_name(rule.span))?;
    text.extend(
        provenance::use_elsewhere(rule).map(|it| format!(", used at {}", source.line_name(it))),
    );
    let inlined: IndexSet<String> =
        provenance::inlined_symbols(rule).map(|span| source.line_name(span)).collect();
    if !inlined.is_empty() {
        text += &format!(", inlined from {}", Vec::from_iter(inlined).join(" and "));
    }
    Some(text)
}

pub fn item(grammar: &Grammar, item: ItemId) -> String {
    let rule = &grammar.rules[grammar.items[item].rule];
    let name = |symbol| grammar.name(symbol);
    let words = dotted::words(&rule.rhs, grammar.dot(item), MOST_SYMBOLS_BESIDE_DOT, name);
    format!("{}: {}", grammar.nonterminals[rule.lhs].name, words.join(" "))
}

pub fn directive(associativity: Associativity) -> &'static str {
    match associativity {
        Associativity::Left => "%left",
        Associativity::Right => "%right",
        Associativity::Nonassoc => "%nonassoc",
        Associativity::Unspecified => "%precedence",
    }
}

/// The precedence declarations, loosest first.
pub fn levels(grammar: &Grammar) -> impl Iterator<Item = (&'static str, Vec<TermId>)> + use<> {
    let mut levels: BTreeMap<u32, (&str, Vec<TermId>)> = BTreeMap::new();
    for (id, token) in grammar.terminals.iter_enumerated() {
        if let Some(precedence) = token.precedence {
            let empty = (directive(precedence.associativity), Vec::new());
            levels.entry(precedence.level).or_insert(empty).1.push(id);
        }
    }
    levels.into_values()
}

pub fn verdict_name(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Unopposed => "unopposed",
        Verdict::Reduce(_) => "reduce",
        Verdict::Shift(_) => "shift",
        Verdict::Nonassoc => "error",
        Verdict::ShiftConflict => "shift/reduce",
        Verdict::ReduceConflict => "reduce/reduce",
    }
}

/// Why reducing `rule` before `token` met with `verdict`.
pub fn reason(grammar: &Grammar, token: TermId, rule: RuleId, verdict: Verdict) -> String {
    let name = |token: TermId| grammar.terminals[token].name.as_str();
    let next = name(token);
    let own = grammar.rules[rule].precedence_token().map(name);
    match (verdict, own, grammar.terminals[token].precedence) {
        (Verdict::Unopposed, ..) => "no shift and no earlier rule is left".to_owned(),
        (Verdict::ReduceConflict, ..) => "an earlier rule wins".to_owned(),
        (_, None, None) => format!("neither the rule nor {next} has a precedence"),
        (_, None, Some(_)) => "the rule has no precedence".to_owned(),
        (_, Some(_), None) => format!("{next} has no precedence"),
        (Verdict::Reduce(Reason::Level), Some(own), _) => {
            format!("{own} binds tighter than {next}")
        }
        (Verdict::Shift(Reason::Level), Some(own), _) => format!("{next} binds tighter than {own}"),
        (_, Some(own), Some(precedence)) => {
            let subject =
                if own == next { format!("{own} is") } else { format!("{own} and {next} are") };
            format!("{subject} {}", directive(precedence.associativity))
        }
    }
}
