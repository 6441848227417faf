//! Edits for a mid-rule action that makes the parser commit to its rule too soon.

use super::actions::{self, Actions};
use super::proposal::{Effect, Proposal, Rewrite};
use super::text::{self, fresh_name, spell};
use super::written::{editable, is_mid_rule};
use crate::analysis::Built;
use crate::base::edit::Edit;
use crate::base::ids::{RuleId, Symbol};
use crate::grammar::{Code, Origin, Rule, Slot};
use crate::syntax::ast::{Alternative, ReferenceKind};

const FURTHEST_MOVE: usize = 4;

struct MidRule<'a> {
    code: &'a Code,
    host: &'a Rule,
    host_id: RuleId,
    written: &'a Alternative,
    /// How many symbols stand before it.
    position: usize,
}

/// The members of `rules` that are mid-rule actions without a type, in a rule that can be edited.
fn mid_rules<'a>(built: &Built<'a>, rules: &[RuleId]) -> Vec<MidRule<'a>> {
    let grammar = built.grammar;
    let found = rules.iter().map(|&rule| &grammar.rules[rule]).filter_map(|rule| {
        let Origin::MidRule { host: host_id, position } = rule.origin else { return None };
        let is_untyped = grammar.type_id(Symbol::Nonterm(rule.lhs)).is_none();
        Some(MidRule {
            code: rule.action.as_ref().filter(|_| is_untyped)?.own(),
            host: &grammar.rules[host_id],
            host_id,
            written: editable(built, host_id)?.alternative,
            position: position as usize,
        })
    });
    found.collect()
}

/// Two copies of one action become one empty rule.
pub fn share(built: &Built<'_>, actions: &Actions<'_>, rules: &[RuleId]) -> Option<Proposal> {
    let [one, other] = &mid_rules(built, rules)[..] else { return None };
    let body = |each: &MidRule<'_>| built.source.bytes(each.code.body).trim_ascii();
    if body(one) != body(other) || !one.code.references.is_empty() || !actions.can_copy(one.code) {
        return None;
    }
    let name = fresh_name(built, "shared_action");
    let rule = text::add_empty_rule(built, &name, built.source.bytes(one.code.span))?;
    Some(Proposal {
        advice: "Write the action once, in an empty rule that both use.".to_owned(),
        edits: vec![
            Edit::replace(one.code.span, name.clone()),
            Edit::replace(other.code.span, name),
            rule,
        ],
        effect: Effect::Rewrites(Rewrite::default()),
    })
}

/// The actions moved past one symbol, then past two, and so on.
pub fn postponements(built: &Built<'_>, actions: &Actions<'_>, rules: &[RuleId]) -> Vec<Proposal> {
    let moved = mid_rules(built, rules);
    let proposals = (1..=FURTHEST_MOVE).filter_map(|distance| {
        let moves = moved.iter().map(|each| postpone(built, actions, each, distance));
        let edits = moves.collect::<Option<Vec<_>>>()?.concat();
        let advice = match &moved[..] {
            [only] => {
                let passed = spell(built.grammar, &only.host.rhs[only.position + 1..][..distance]);
                format!("Move the action past {passed}, if it can wait that long.")
            }
            [one, other] if one.host_id != other.host_id => {
                "Move both actions to where their rules differ, if they can wait.".to_owned()
            }
            _ => return None,
        };
        Some(Proposal { advice, edits, effect: Effect::Rewrites(Rewrite::default()) })
    });
    proposals.collect()
}

/// Whether every value and location keeps its meaning, once the references are renumbered.
fn can_move(actions: &Actions<'_>, moved: &MidRule<'_>, distance: usize) -> bool {
    let &MidRule { code, host, written, position, .. } = moved;
    let mut order: Vec<Option<usize>> = (0..host.rhs.len()).map(Some).collect();
    order[position..=position + distance].rotate_left(1);
    let becomes_final = host.action.is_none() && position + distance + 1 == host.rhs.len();
    let results = || code.references.iter().filter(|reference| reference.slot == Slot::Result);
    let changes_result =
        becomes_final && (results().count() > 0 || actions.needs_first_value(host));
    let changes_first =
        position == 0 && (actions.uses_locations || actions.needs_first_value(host));
    !changes_result
        && !changes_first
        && results().all(actions::is_result_value)
        && [position, position + distance].iter().all(|&at| written.elements[at].label.is_none())
        && actions.keeps_contexts(&host.rhs, &order)
}

fn postpone(
    built: &Built<'_>,
    actions: &Actions<'_>,
    moved: &MidRule<'_>,
    distance: usize,
) -> Option<Vec<Edit>> {
    let (source, grammar) = (built.source, built.grammar);
    let &MidRule { code, host, host_id, position, .. } = moved;
    let mut passed = host.rhs.get(position + 1..=position + distance)?.iter();
    if passed.any(|&symbol| is_mid_rule(grammar, symbol)) || !can_move(actions, moved, distance) {
        return None;
    }
    let place = host.rhs_spans[position + distance].end;
    let mut edits = vec![
        text::delete(source, code.span),
        Edit::insert(place, [b" ", source.bytes(code.span)].concat()),
    ];

    // The rules of mid-rule actions come just before their host.
    let with_actions = grammar.rules.raw[..=host_id.index()].iter().rev();
    let later = with_actions.take_while(|rule| rule.span.end > code.span.end);
    for reference in later.flat_map(|rule| &rule.action).flat_map(|action| action.references()) {
        let Some(old) = actions::position(reference) else { continue };
        let new = match old - position as i32 - 1 {
            // The action's own location moves with it.
            0 if reference.kind == ReferenceKind::Location => return None,
            0 => old + distance as i32,
            offset if (1..=distance as i32).contains(&offset) => old - 1,
            _ => continue,
        };
        // A reference by name stays right.
        let written = source.lossy(reference.span);
        let before_digits = written.trim_end_matches(|it: char| it.is_ascii_digit());
        if before_digits.ends_with(['$', '@', '>']) {
            edits.push(Edit::replace(reference.span, format!("{before_digits}{new}")));
        }
    }
    Some(edits)
}
