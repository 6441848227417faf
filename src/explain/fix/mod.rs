//! Proposes edits, and keeps the first that passes the check.

mod actions;
mod check;
mod declare_inline;
mod inline;
mod mid_rule;
mod precedence;
mod proof;
mod proposal;
mod redundant;
mod text;
mod trial;
mod written;

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use super::budget::{Progress, Settings, StepCounter};
use super::model::{Cause, Choice, Conflict, Group, Obstacle, Shape};
use crate::analysis::Built;
use crate::base::ids::{RuleId, Symbol};
use actions::Actions;
use check::Checker;
use proposal::Proposal;

/// All fixes together may take this many budgets, or else [`LEAST_STEPS`].
const BUDGETS_IN_ALL: usize = 20;
const LEAST_STEPS: usize = 50_000;

/// Gives the groups their fixes, the largest group first. Returns for how many the steps ran out.
pub fn propose(
    built: &Built<'_>,
    settings: &Settings<'_>,
    conflicts: &[Conflict],
    groups: &mut [Group],
) -> usize {
    // The proof follows one action on each token, so it says nothing of a GLR parser.
    if groups.is_empty() || built.options.profile.keeps_conflicts {
        return 0;
    }
    let checker = Checker::new(built, conflicts, settings.budget);
    let of_operators = groups.iter().filter(|group| group.shape == Some(Shape::MissingPrecedence));
    let of_operators = of_operators.flat_map(|group| &group.members);
    let proposer = Proposer {
        built,
        actions: Actions::new(built),
        operator_rules: of_operators.flat_map(|&member| conflicts[member].rules()).collect(),
        never_reduced: &checker.never_reduced,
    };
    let mut steps = StepCounter::new(settings.cancel);
    let deadline = settings.budget.saturating_mul(BUDGETS_IN_ALL).max(LEAST_STEPS);

    let mut largest_first: Vec<&mut Group> = groups.iter_mut().collect();
    largest_first.sort_by_key(|group| Reverse(group.members.len()));
    let count = largest_first.len();
    for (done, group) in largest_first.into_iter().enumerate() {
        (settings.progress)(Progress::Fixes(done, count));
        if !steps.is_before(deadline) {
            return count - done;
        }
        let members: Vec<&Conflict> = group.members.iter().map(|&at| &conflicts[at]).collect();
        for proposal in proposer.proposals(&members, group.shape, &mut steps) {
            group.fix = checker.check(&group.members, proposal, &mut steps);
            if group.fix.is_some() {
                break;
            } else if !steps.is_before(deadline) {
                return count - done;
            }
        }
        group.obstacle = obstacle(built, members[0]).filter(|_| group.fix.is_none());
    }
    0
}

/// Why a rule of the conflict, or one that uses a rule that it could reduce, cannot be edited.
fn obstacle(built: &Built<'_>, conflict: &Conflict) -> Option<Obstacle> {
    if matches!(conflict.cause, Cause::Method(_)) {
        return None;
    }
    let grammar = built.grammar;
    let own = conflict.readings.iter().rev().map(|reading| grammar.items[reading.item].rule);
    let reduced: Vec<Symbol> =
        conflict.rules().map(|rule| Symbol::Nonterm(grammar.rules[rule].lhs)).collect();
    let is_host = |&id: &RuleId| grammar.rules[id].rhs.iter().any(|it| reduced.contains(it));
    let hosts: Vec<RuleId> = grammar.rules.indices().filter(is_host).collect();
    own.chain(hosts.clone()).find_map(|rule| written::obstacle(built, rule)).or_else(|| {
        // In Menhir's syntax a fix inlines, and copies nothing.
        let mut copied = conflict.rules().chain(hosts).filter(|_| !written::is_menhirs(built));
        copied.find(|&rule| written::has_use(built, rule)).map(Obstacle::MentionsUse)
    })
}

struct Proposer<'a> {
    built: &'a Built<'a>,
    actions: Actions<'a>,
    /// The rules that have a conflict for lack of precedence.
    operator_rules: FxHashSet<RuleId>,
    never_reduced: &'a [RuleId],
}

impl Proposer<'_> {
    /// Best first.
    fn proposals(
        &self,
        members: &[&Conflict],
        shape: Option<Shape>,
        steps: &mut StepCounter<'_>,
    ) -> Vec<Proposal> {
        let Self { built, actions, .. } = self;
        let first = members[0];
        let rules: Vec<RuleId> = first.rules().collect();
        let mut proposals = Vec::new();
        if matches!(first.cause, Cause::Method(_)) {
            return proposals;
        }
        if shape == Some(Shape::MissingPrecedence) {
            proposals.extend(precedence::rank_operators(built, members));
        }
        let deletions = redundant::deletions(built, actions, first, self.never_reduced, steps);
        proposals.extend(deletions.keeping_actions);
        // Without an ambiguity, precedence would only hide that some sentences are rejected.
        if first.cause == Cause::Ambiguity && first.readings[0].choice == Choice::Shift {
            proposals.extend(precedence::confirm_shift(built, members, &self.operator_rules));
        }
        proposals.extend(mid_rule::share(built, actions, &rules));
        proposals.extend(mid_rule::postponements(built, actions, &rules));
        for inlined in rules.chunks(1).chain((rules.len() > 1).then_some(&rules[..])) {
            proposals.extend(inline::proposals(built, actions, inlined));
            proposals.extend(declare_inline::proposal(built, actions, inlined));
        }
        proposals.extend(deletions.losing_an_action);
        proposals
    }
}
