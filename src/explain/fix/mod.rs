//! Proposes edits, and keeps the first that passes the check.

mod check;
mod inline;
mod mid_rule;
mod precedence;
mod text;

use super::model::{Cause, Choice, Conflict, Group, Shape};
use super::{Progress, Settings};
use crate::analysis::Built;
use crate::base::edit::Edit;
use crate::base::ids::RuleId;

/// Bounds the checks: each one costs as many of these as the automaton has states.
const STATES_TO_BUILD: usize = 1_000_000;

struct Proposal {
    advice: String,
    edits: Vec<Edit>,
    effect: Effect,
}

/// What an edit is meant to do to the parser.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Effect {
    /// Nothing: it declares what the parser does anyway.
    Confirms,
    /// It settles the group's conflicts anew.
    Decides,
    /// It changes the rules, but not the sentences that they derive.
    Rewrites,
}

pub fn propose(
    built: &Built<'_>,
    settings: &Settings<'_>,
    conflicts: &[Conflict],
    groups: &mut [Group],
) {
    if groups.is_empty() {
        return;
    }
    let checker = check::Checker::new(built, conflicts);
    let mut checks_left = (STATES_TO_BUILD / built.rows.states().len()).max(4);
    let count = groups.len();
    for (done, group) in groups.iter_mut().enumerate() {
        (settings.progress)(Progress::Fixes(done, count));
        let members: Vec<&Conflict> = group.members.iter().map(|&at| &conflicts[at]).collect();
        if checks_left > 0 {
            let proposals = proposals(built, &members, group.shape).into_iter().take(checks_left);
            group.fix = (proposals.inspect(|_| checks_left -= 1))
                .find_map(|proposal| checker.check(&group.members, proposal));
        }
    }
}

/// Best first.
fn proposals(built: &Built<'_>, members: &[&Conflict], shape: Option<Shape>) -> Vec<Proposal> {
    let first = members[0];
    let rules: Vec<RuleId> = first.rules().collect();
    let mut proposals = Vec::new();
    if matches!(first.cause, Cause::Method(_)) {
        return proposals;
    }
    if shape == Some(Shape::MissingPrecedence) {
        proposals.push(precedence::rank_operators(built, members));
    }
    // Without an ambiguity, precedence would only hide that some sentences are rejected.
    if first.cause == Cause::Ambiguity && first.readings[0].choice == Choice::Shift {
        proposals.extend(precedence::confirm_shift(built, members));
    }
    proposals.extend(mid_rule::share(built, &rules));
    proposals.extend(mid_rule::postponements(built, &rules));
    proposals.extend(inline::drop_duplicate(built, &rules));
    proposals.extend(rules.iter().filter_map(|&rule| inline::inline(built, &[rule])));
    proposals.extend((rules.len() > 1).then(|| inline::inline(built, &rules)).flatten());
    proposals
}
