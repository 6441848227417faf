//! Recognises the usual shapes, and gathers the conflicts that have one cause.

use std::cmp::Reverse;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use super::model::{Cause, Choice, Conflict, Group, Shape};
use crate::analysis::Built;
use crate::base::ids::{ItemId, NontermId, RuleId, Symbol, TermId};
use crate::base::token_set::SetPool;
use crate::grammar::first_follow::FirstFollow;
use crate::grammar::{Grammar, Origin};

/// What the conflicts of a group have in common, besides cause and shape.
#[derive(PartialEq, Eq, Hash)]
enum SharedCause {
    /// The operators that take this operand.
    Operators(Option<Symbol>),
    /// Several phrases could take the token that this item expects.
    ShiftingItem(ItemId),
    Actions([Choice; 2]),
}

/// In the order of the source.
pub fn by_cause(built: &Built<'_>, conflicts: &[Conflict]) -> Vec<Group> {
    if conflicts.is_empty() {
        return Vec::new();
    }
    let grammar = built.grammar;
    let mut sets = SetPool::new(grammar.terminals.len());
    let rest = FirstFollow::new(grammar, &mut sets).rest;
    let expects = |item: ItemId, token: TermId| sets[rest[item].0].contains(token);

    let mut alike = IndexMap::<_, Vec<usize>, FxBuildHasher>::default();
    for (index, conflict) in conflicts.iter().enumerate() {
        let kernel = built.rows.resolved.automaton.states[conflict.state].kernel.iter();
        let continuing: Vec<ItemId> =
            kernel.copied().filter(|&at| expects(at, conflict.token)).collect();
        let choices = conflict.readings.each_ref().map(|reading| reading.choice);
        let cause = (conflict.cause.name(), conflict.fate().map(|fate| fate as u8));
        let key = (cause, shape(grammar, conflict, &continuing), choices);
        alike.entry(key).or_default().push(index);
    }
    let mut groups = IndexMap::<_, Group, FxBuildHasher>::default();
    for ((cause, shape, choices), members) in alike {
        let mut shifting_items =
            members.iter().map(|&member| shifting_item(grammar, &conflicts[member]));
        let shifting_item = shifting_items
            .next()
            .flatten()
            .filter(|&first| shifting_items.all(|each| each == Some(first)));
        let shared = match (shape, choices[1], shifting_item) {
            (Some(Shape::MissingPrecedence), Choice::Reduce(rule), _) => {
                SharedCause::Operators(grammar.rules[rule].rhs.last().copied())
            }
            (_, _, Some(item)) => SharedCause::ShiftingItem(item),
            _ => SharedCause::Actions(choices),
        };
        let empty = || Group { members: Vec::new(), shape, fix: None, obstacle: None };
        groups.entry((cause, shape, shared)).or_insert_with(empty).members.extend(members);
    }
    let mut groups: Vec<Group> = groups.into_values().collect();
    for group in &mut groups {
        group.members.sort_by_cached_key(|&member| example_rank(&conflicts[member]));
    }
    groups.sort_by_key(|group| {
        let rules = conflicts[group.members[0]].rules();
        rules.map(|rule| grammar.rules[rule].span).min()
    });
    groups
}

/// The rank is lowest for the conflict whose example is best to learn from.
fn example_rank(conflict: &Conflict) -> impl Ord + use<> {
    // What a group is said to need must do for all of it.
    let tokens_needed = match conflict.cause {
        Cause::Lookahead(tokens) => tokens.unwrap_or(usize::MAX),
        _ => 0,
    };
    let examples = || conflict.readings.iter().filter_map(|reading| reading.example.as_ref());
    (
        2 - examples().count(),
        Reverse(tokens_needed),
        !examples().any(|example| example.reached),
        examples().any(|example| example.sentence.contains(&TermId::ERROR)),
        examples().map(|example| example.tree.nodes.len() + example.sentence.len()).sum::<usize>(),
    )
}

/// `continuing` are the kernel items that can go on with the conflict's token.
fn shape(grammar: &Grammar, conflict: &Conflict, continuing: &[ItemId]) -> Option<Shape> {
    let is_mid_rule = |rule: RuleId| matches!(grammar.rules[rule].origin, Origin::MidRule { .. });
    let is_empty = |rule: RuleId| grammar.rules[rule].rhs.is_empty();
    match (conflict.cause, conflict.readings.each_ref().map(|reading| reading.choice)) {
        (Cause::Method(_), _) => None,
        (Cause::Lookahead(_) | Cause::Undecided, _) if conflict.rules().any(is_mid_rule) => {
            Some(Shape::MidRuleAction)
        }
        (_, [Choice::Reduce(one), Choice::Reduce(other)]) if is_empty(one) && is_empty(other) => {
            Some(Shape::TwoEmptyRules)
        }
        (Cause::Ambiguity, [Choice::Shift, Choice::Reduce(rule)]) => {
            let dangles = |item: &ItemId| has_optional_tail(grammar, rule, *item, continuing);
            (is_operator(grammar, rule, continuing).then_some(Shape::MissingPrecedence)).or_else(
                || shifting_item(grammar, conflict).filter(dangles).map(|_| Shape::DanglingElse),
            )
        }
        _ => None,
    }
}

/// Whether `rule` ends in an operand that another rule starts with, and either could be the
/// other's operand.
fn is_operator(grammar: &Grammar, rule: RuleId, continuing: &[ItemId]) -> bool {
    let rule = &grammar.rules[rule];
    let [_, .., Symbol::Nonterm(operand)] = rule.rhs[..] else { return false };
    let kinds = unit_closure(grammar, operand);
    continuing.iter().filter(|&&item| grammar.dot(item) == 1).any(|&item| {
        let outer = grammar.rules[grammar.items[item].rule].lhs;
        outer == rule.lhs || kinds.contains(&outer) && kinds.contains(&rule.lhs)
    })
}

/// `symbol`, and the nonterminals that it derives by unit rules.
fn unit_closure(grammar: &Grammar, symbol: NontermId) -> IndexSet<NontermId, FxBuildHasher> {
    let mut found: IndexSet<NontermId, FxBuildHasher> = [symbol].into_iter().collect();
    let mut done = 0;
    while let Some(&outer) = found.get_index(done) {
        done += 1;
        found.extend(grammar.active_rules(outer).filter_map(
            |rule| match grammar.rules[rule].rhs[..] {
                [Symbol::Nonterm(inner)] => Some(inner),
                _ => None,
            },
        ));
    }
    found
}

/// Whether another rule is `rule` with more at its end.
fn has_optional_tail(
    grammar: &Grammar,
    rule: RuleId,
    shifting: ItemId,
    continuing: &[ItemId],
) -> bool {
    let rule = &grammar.rules[rule];
    let goes_on = |&item: &ItemId| {
        let longer = &grammar.rules[grammar.items[item].rule];
        longer.lhs == rule.lhs
            && grammar.dot(item) == rule.rhs.len()
            && matches!(longer.rhs.last(), Some(Symbol::Nonterm(_)))
    };
    !matches!(rule.rhs.last(), Some(Symbol::Term(_)))
        && continuing.iter().chain([&shifting]).any(goes_on)
}

/// The item that shifts the token in both trees of an ambiguity, for an inner use of its rule and
/// for an outer one.
fn shifting_item(grammar: &Grammar, conflict: &Conflict) -> Option<ItemId> {
    let [shift, reduce] = &conflict.readings;
    let example = reduce.example.as_ref().filter(|_| conflict.cause == Cause::Ambiguity)?;
    let token = example.tree.nodes.iter().position(|node| {
        node.symbol == Symbol::Term(conflict.token) && node.tokens.start == example.position
    })?;
    example.tree.item_before(grammar, token).filter(|&item| item == shift.item)
}
