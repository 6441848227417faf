//! Builds an edited grammar, and compares its parser with the original.

use rustc_hash::FxHashSet;

use super::proof::{self, Cells, Claim};
use super::proposal::{Counterpart, Effect, Proposal, Rewrite};
use super::written::{is_in_main_file, main_file};
use super::{text, trial};
use crate::analysis::{Analysis, Built, analyse};
use crate::base::edit::{self, Edit};
use crate::base::ids::{RuleId, TermId};
use crate::base::source::Source;
use crate::explain::budget::StepCounter;
use crate::explain::conflicts;
use crate::explain::model::{Choice, Conflict, Evidence, Fix};
use crate::grammar::Grammar;
use crate::grammar::declarations::Count;
use crate::resolve::Conflicts;

/// What building a grammar is taken to cost.
const STEPS_PER_STATE: usize = 30;
/// A search for a lost sentence gets this part of a budget, or else [`LEAST_TRIAL_STEPS`].
const TRIALS_PER_BUDGET: usize = 4;
const LEAST_TRIAL_STEPS: usize = 20_000;

pub struct Checker<'a> {
    built: &'a Built<'a>,
    conflicts: &'a [Conflict],
    /// The [`signature`] of each conflict.
    signatures: Vec<String>,
    pub never_reduced: Vec<RuleId>,
    trial_steps: usize,
}

/// Names a conflict in a way that survives an edit, as the numbers of states and rules do not.
fn signature(grammar: &Grammar, token: TermId, choices: [Choice; 2]) -> String {
    let [one, other] = choices.map(|choice| match choice {
        Choice::Shift => String::new(),
        Choice::Reduce(rule) => grammar.rule_text(rule, None),
    });
    format!("{}\n{one}\n{other}", grammar.terminals[token].name)
}

fn signatures(built: &Built<'_>) -> Vec<String> {
    let all = conflicts::all(&built.rows.resolved);
    all.map(|(_, decision, choices)| signature(built.grammar, decision.token, choices)).collect()
}

impl<'a> Checker<'a> {
    pub fn new(built: &'a Built<'a>, conflicts: &'a [Conflict], budget: usize) -> Self {
        Self {
            built,
            conflicts,
            signatures: signatures(built),
            never_reduced: built.rows.resolved.rules_never_reduced(built.grammar),
            trial_steps: (budget / TRIALS_PER_BUDGET).max(LEAST_TRIAL_STEPS),
        }
    }

    /// `members` are the conflicts that the proposal must remove.
    pub fn check(
        &self,
        members: &[usize],
        proposal: Proposal,
        steps: &mut StepCounter<'_>,
    ) -> Option<Fix> {
        let Proposal { advice, mut edits, effect } = proposal;
        edits.sort_by_key(|edit| edit.span);
        text::match_line_ends(self.built.source, &mut edits);
        let analysis = self.analyse(&edits)?;
        steps.spend(STEPS_PER_STATE * self.built.rows.states().len());
        let edited = analysis.built()?;

        let mut tolerated: FxHashSet<&String> = self.signatures.iter().collect();
        members.iter().for_each(|&member| _ = tolerated.remove(&self.signatures[member]));
        let (left, resolved) = (signatures(&edited), &edited.rows.resolved);
        if left.len() >= self.conflicts.len()
            || left.iter().any(|conflict| !tolerated.contains(conflict))
            || resolved.rules_never_reduced(edited.grammar).len() > self.never_reduced.len()
        {
            return None;
        }
        let evidence = self.compare(&edited, members, &effect, steps)?;
        edits.extend(self.recount(resolved.conflicts()));
        edits.sort_by_key(|edit| edit.span);
        Some(Fix { advice, edits, conflicts_left: left.len(), evidence })
    }

    /// `None` if the edits overlap, leave the main file, or hold bytes that JSON and editors cannot carry.
    fn analyse(&self, edits: &[Edit]) -> Option<Analysis> {
        let original = self.built.source;
        if edits.windows(2).any(|pair| pair[0].span.end > pair[1].span.start)
            || edits.iter().any(|edit| !is_in_main_file(original, edit.span))
            || edits.iter().any(|edit| str::from_utf8(&edit.replacement).is_err())
        {
            return None;
        }
        let text = edit::apply(original, main_file(original), edits);
        let mut source = Source::new(original.name(), text);
        for (name, span) in original.files().skip(1) {
            source.add_file(name, original.bytes(span));
        }
        Some(analyse(source, self.built.request.clone()))
    }

    /// `None` unless the edited parser differs from the old one only as `effect` says.
    fn compare(
        &self,
        edited: &Built<'_>,
        members: &[usize],
        effect: &Effect,
        steps: &mut StepCounter<'_>,
    ) -> Option<Evidence> {
        let members = members.iter().map(|&member| &self.conflicts[member]);
        let cells: &Cells = &members.clone().map(|it| (it.state, it.token)).collect();
        let rewrite =
            if let Effect::Rewrites(rewrite) = effect { rewrite } else { &Rewrite::default() };
        let claim = Claim { rewrite, cells, may_regroup: matches!(effect, Effect::Decides) };
        if !proof::holds(self.built, edited, &claim, steps) {
            return None;
        }
        let is_regrouped = |(_, new): &(_, Counterpart)| matches!(new, Counterpart::Moves(_));
        match effect {
            Effect::Confirms => {
                proof::holds(edited, self.built, &claim, steps).then_some(Evidence::SameParser)
            }
            Effect::Rewrites(_) if rewrite.uses.iter().any(is_regrouped) => {
                Some(Evidence::KeepsSentences)
            }
            Effect::Rewrites(_) => Some(Evidence::KeepsTrees),
            Effect::Decides => {
                let readings = members.flat_map(|conflict| &conflict.readings);
                let examples: Vec<_> = readings.filter_map(|it| it.example.as_ref()).collect();
                trial::sentences_kept(self.built, edited, &examples, self.trial_steps, steps)
                    .map(|sentences_tried| Evidence::KeepsOtherTrees { sentences_tried })
            }
        }
    }

    /// Keeps `%expect` and `%expect-rr` true, if they were.
    fn recount(&self, new: Conflicts) -> impl Iterator<Item = Edit> {
        let old = self.built.rows.resolved.conflicts();
        let expected = self.built.grammar.declarations.expected;
        let kinds = [
            (expected.shift_reduce, old.shift_reduce, new.shift_reduce),
            (expected.reduce_reduce, old.reduce_reduce, new.reduce_reduce),
        ];
        kinds.into_iter().filter_map(|(expected, old, new)| {
            let Count { count, digits: span, .. } = expected?;
            (count == old && new != old).then(|| Edit::replace(span, new.to_string()))
        })
    }
}
