//! Edits that delete a rule whose right side the other rules derive anyway.

use rustc_hash::FxHashMap;

use super::actions::{Actions, Behaviour};
use super::proposal::{Counterpart, Effect, Move, Proposal, Rewrite, plain_moves};
use super::text::remove_rule;
use super::written::is_plain;
use crate::analysis::Built;
use crate::base::ids::{RuleId, Symbol};
use crate::explain::budget::StepCounter;
use crate::explain::model::{Cause, Conflict};
use crate::grammar::{Grammar, Origin};

/// A longer derivation would not convince a reader.
const MOST_MOVES: usize = 40;
/// How many passes over the rules the search for a derivation may take.
const MOST_PASSES: usize = 12;
const MOST_NAMED: usize = 3;

#[derive(Default)]
pub struct Deletions {
    pub keeping_actions: Vec<Proposal>,
    /// The parser runs the action of these rules today.
    pub losing_an_action: Vec<Proposal>,
}

pub fn deletions(
    built: &Built<'_>,
    actions: &Actions<'_>,
    conflict: &Conflict,
    never_reduced: &[RuleId],
    steps: &mut StepCounter<'_>,
) -> Deletions {
    let grammar = built.grammar;
    let mut deletions = Deletions::default();
    let mut rules: Vec<RuleId> =
        conflict.readings.iter().rev().map(|reading| grammar.items[reading.item].rule).collect();
    rules.dedup();
    rules.retain(|&rule| conflict.cause == Cause::Ambiguity && is_plain(built, rule));
    rules.sort_by_key(|rule| !never_reduced.contains(rule));
    for id in rules {
        let rule = &grammar.rules[id];
        let Some((moves, edit)) = derivation(grammar, id, steps).zip(remove_rule(built, id)) else {
            continue;
        };
        let is_used = !never_reduced.contains(&id);
        // The rules that take over would put other entries on the stack.
        let reads_stack = rule.rhs.iter().any(|&symbol| actions.depth(symbol) > 0)
            || moves.iter().filter_map(|step| step.rule()).any(|it| actions.reads_context(it));
        if is_used && reads_stack {
            continue;
        }
        let has_action =
            rule.action.is_some() && matches!(actions.behaviour(rule), Behaviour::Other);
        let advice = advice(grammar, id, &moves, is_used, rule.action.is_some());
        let counterpart = if is_used { Counterpart::Moves(moves) } else { Counterpart::Absent };
        let uses = vec![(plain_moves(id, &rule.rhs).collect(), counterpart)];
        let effect = Effect::Rewrites(Rewrite { removed: vec![id], uses });
        let proposal = Proposal { advice, edits: vec![edit], effect };
        if is_used && has_action {
            deletions.losing_an_action.push(proposal);
        } else {
            deletions.keeping_actions.push(proposal);
        }
    }
    deletions
}

fn advice(
    grammar: &Grammar,
    id: RuleId,
    moves: &[Move],
    is_used: bool,
    has_action: bool,
) -> String {
    let text = |rule| format!("`{}`", grammar.rule_text(rule, None));
    let mut others: Vec<String> = Vec::new();
    for other in moves.iter().rev().filter_map(|step| step.rule()).map(text) {
        others.extend((!others.contains(&other)).then_some(other));
    }
    let reason = match &others[..] {
        [twin] if *twin == text(id) && !is_used => {
            return "The rule is written twice. Delete the copy that is never used.".to_owned();
        }
        [] => "it derives nothing new".to_owned(),
        [only] => format!("{only} derives the same"),
        [first @ .., last] if others.len() <= MOST_NAMED => {
            format!("{} and {last} derive the same", first.join(", "))
        }
        [first, ..] => format!("{first} and other rules derive the same"),
    };
    let consequence = match (is_used, has_action) {
        (false, _) => "The parser never uses it.",
        (true, true) => "Its action goes with it, so see that the remaining actions do its work.",
        (true, false) => "The parser will use the remaining rules, and run their actions.",
    };
    format!("Delete {}: {reason}. {consequence}", text(id))
}

/// The moves that parse the right side of `goal` to its left side without that rule. A chart is
/// filled bottom up, as in the algorithm of Cocke, Younger and Kasami.
fn derivation(grammar: &Grammar, goal: RuleId, steps: &mut StepCounter<'_>) -> Option<Vec<Move>> {
    let (lhs, form) = (Symbol::Nonterm(grammar.rules[goal].lhs), &grammar.rules[goal].rhs);
    if form.len() >= MOST_MOVES {
        return None;
    }
    // For a symbol and where it starts in `form`, each end with the moves that lead there.
    let mut chart = FxHashMap::<(Symbol, usize), Vec<(usize, Vec<Move>)>>::default();
    for (start, &symbol) in form.iter().enumerate() {
        chart.insert((symbol, start), vec![(start + 1, vec![Move::Read(symbol)])]);
    }
    let others = grammar.rules.iter_enumerated().filter(|&(id, rule)| {
        id != goal && rule.active && matches!(rule.origin, Origin::Written { .. })
    });
    for _ in 0..MOST_PASSES {
        let mut has_grown = false;
        steps.spend(grammar.rules.len() * (form.len() + 1) / 16);
        for ((id, rule), start) in
            others.clone().flat_map(|it| (0..=form.len()).map(move |at| (it, at)))
        {
            if rule.rhs.first().is_some_and(|&first| !chart.contains_key(&(first, start))) {
                continue;
            }
            let mut ways = vec![(start, Vec::new())];
            for &symbol in &rule.rhs {
                let longer = ways.iter().flat_map(|(middle, before)| {
                    let parts = chart.get(&(symbol, *middle)).into_iter().flatten();
                    parts.map(move |(end, moves)| (*end, [&before[..], moves].concat()))
                });
                ways = longer.filter(|(_, moves)| moves.len() < MOST_MOVES).collect();
                ways.sort_by_key(|(end, moves)| (*end, moves.len()));
                ways.dedup_by_key(|(end, _)| *end);
                steps.spend(ways.len());
            }
            for (end, mut moves) in ways {
                let known = chart.entry((Symbol::Nonterm(rule.lhs), start)).or_default();
                if known.iter().all(|&(other, _)| other != end) {
                    moves.push(Move::Reduce(id));
                    known.push((end, moves));
                    has_grown = true;
                }
            }
        }
        let whole = chart.get(&(lhs, 0)).into_iter().flatten().find(|(end, _)| *end == form.len());
        if whole.is_some() || !has_grown {
            return whole.map(|(_, moves)| moves.clone());
        }
    }
    None
}
