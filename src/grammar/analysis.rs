//! What each nonterminal can derive. Every analysis takes time linear in the grammar.

use index_vec::{IndexVec, index_vec};

use super::{Grammar, Rule, Slot};
use crate::base::digraph::Digraph;
use crate::base::ids::{NontermId, RuleId, Symbol, TermId};
use crate::profile::Profile;

/// Whether the profile leaves the rule out, because a symbol follows its `error` where that is
/// written. The end of an inlined rule counts as an end.
pub fn is_ignored(rule: &Rule, profile: &Profile) -> bool {
    let steps = rule.action.iter().flat_map(|action| &action.steps);
    let mut inner = steps.flat_map(|step| step.producers.iter().rev().skip(1));
    let is_error = |slot: &Slot| matches!(*slot, Slot::Stack { position, .. } if rule.rhs[position as usize - 1] == Symbol::Term(TermId::ERROR));
    profile.error_ends_rule && inner.any(is_error)
}

/// Fills in `nullable`, `productive`, `reachable` and `active`.
pub(super) fn classify(grammar: &mut Grammar, profile: &Profile) {
    let nullable = deriving(grammar, false, profile);
    let productive = deriving(grammar, true, profile);
    let is_productive = |symbol: &Symbol| symbol.as_nonterm().is_none_or(|id| productive[id]);
    let mut useful = index_vec![false; grammar.rules.len()];
    let mut pending = vec![NontermId::ACCEPT];
    while let Some(id) = pending.pop() {
        if std::mem::replace(&mut grammar.nonterminals[id].reachable, true) {
            continue;
        }
        for &rule in &grammar.nonterminals[id].rules {
            let rhs = &grammar.rules[rule].rhs;
            if rhs.iter().all(is_productive) && !is_ignored(&grammar.rules[rule], profile) {
                useful[rule] = true;
                pending.extend(rhs.iter().filter_map(|symbol| symbol.as_nonterm()));
            }
        }
    }
    for (id, nonterminal) in grammar.nonterminals.iter_mut_enumerated() {
        (nonterminal.nullable, nonterminal.productive) = (nullable[id], productive[id]);
    }
    for (id, rule) in grammar.rules.iter_mut_enumerated() {
        rule.active = useful[id] || !profile.drops_useless_rules;
    }
}

/// The nonterminals that derive the empty sentence or, with `tokens_allowed`, any sentence.
fn deriving(
    grammar: &Grammar,
    tokens_allowed: bool,
    profile: &Profile,
) -> IndexVec<NontermId, bool> {
    let mut uses = Vec::new();
    let mut waiting_for: IndexVec<RuleId, usize> = IndexVec::new();
    for (id, rule) in grammar.rules.iter_enumerated() {
        let before = uses.len();
        uses.extend(
            rule.rhs.iter().filter_map(|symbol| Some((symbol.as_nonterm()?.raw(), id.raw()))),
        );
        let symbols = if tokens_allowed { uses.len() - before } else { rule.rhs.len() };
        waiting_for.push(symbols + usize::from(is_ignored(rule, profile)));
    }
    let uses = Digraph::new(grammar.nonterminals.len(), &uses);
    let mut derives = index_vec![false; grammar.nonterminals.len()];
    let mut ready: Vec<RuleId> =
        waiting_for.indices().filter(|&rule| waiting_for[rule] == 0).collect();
    while let Some(rule) = ready.pop() {
        let lhs = grammar.rules[rule].lhs;
        if std::mem::replace(&mut derives[lhs], true) {
            continue;
        }
        for &user in uses.successors(lhs.index()) {
            let user = RuleId::from_raw(user);
            waiting_for[user] -= 1;
            if waiting_for[user] == 0 {
                ready.push(user);
            }
        }
    }
    derives
}
