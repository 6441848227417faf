//! What GLR parsers add to a comparison: the actions that lose a conflict, `%dprec` and `%merge`.

use super::pairing::{NEW, OLD, Pairing, SIDES};
use crate::base::ids::{RuleId, StateId};
use crate::run::inputs::Token;
use crate::tables::contests;

/// Whether either parser can split. The proofs about sentences hold only for those that cannot.
pub fn either_splits(pairing: &Pairing<'_>) -> bool {
    let is_glr = |side: &usize| pairing.sides[*side].rows.resolved.keeps_conflicts;
    SIDES.into_iter().filter(is_glr).any(|side| pairing.sides[side].rows.resolved.conflicts().any())
}

/// The old grammar's rules that declare something else about their rivals in the new one.
pub fn changed_choices<'a>(pairing: &'a Pairing<'_>) -> impl Iterator<Item = RuleId> + 'a {
    let grammars = pairing.sides.map(|side| side.grammar);
    grammars[OLD].rules.indices().filter(move |&old| {
        pairing.rules.of(OLD, old).is_some_and(|new| {
            let [old, new] = [&grammars[OLD].rules[old], &grammars[NEW].rules[new]]
                .map(|it| (it.choice.dprec, it.choice.merger_name(), it.predicate().is_some()));
            old != new
        })
    })
}

/// The reductions that each parser splits off on a token.
pub fn other_reductions(
    pairing: &Pairing<'_>,
    states: [StateId; 2],
    token: Token,
) -> [Vec<RuleId>; 2] {
    SIDES.map(|side| {
        let contest = |token| contests::on(pairing.sides[side].rows, states[side], token);
        token[side].and_then(contest).map_or_else(Vec::new, |it| it.other_reductions)
    })
}

/// Whether both split in the same way or not at all. Any split can lead to a choice that has changed.
pub fn split_alike(pairing: &Pairing<'_>, others: [Vec<RuleId>; 2], same_choices: bool) -> bool {
    let [old, new] = others;
    let partners = old.iter().map(|&rule| pairing.rules.of(OLD, rule));
    partners.eq(new.into_iter().map(Some)) && (same_choices || old.is_empty())
}
