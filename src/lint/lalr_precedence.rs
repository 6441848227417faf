//! LALR(1) merges the lookaheads of several contexts. Precedence can then prefer a reduction to a
//! shift even in a context where the token cannot follow the rule: a valid input is rejected, and
//! no conflict is reported (Denny and Malloy, 2010).
//!
//! We look for such a context by walking the automaton backwards from each of those decisions, with
//! the items that the reduction takes its lookahead from, until the token turns up or none is left.
//! Only if there is one do we build IELR(1) tables, and look for a sentence that they alone accept.

use std::collections::{BTreeMap, VecDeque};

use index_vec::{IndexVec, index_vec};
use rustc_hash::{FxHashMap, FxHashSet};

use super::differences::{self, OTHER};
use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::digraph::Digraph;
use crate::base::ids::{ItemId, RuleId, SetId, StateId, Symbol, TermId};
use crate::base::token_set::{SetPool, TokenSet};
use crate::grammar::Grammar;
use crate::grammar::first_follow::FirstFollow;
use crate::options::Method;
use crate::options::warnings::LALR_PRECEDENCE;
use crate::resolve::{Action, Decision, Resolved, Verdict};

/// Items that the search may look at, for the whole grammar.
const MOST_STEPS: usize = 2_000_000;

/// Tokens that one state does not shift, because precedence prefers one of these rules.
struct Suspect {
    state: StateId,
    rules: Vec<RuleId>,
    tokens: Vec<TermId>,
}

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let grammar = built.grammar;
    let exact = loses_a_shift(built).then(|| differences::rows_by(built, Method::Ielr));
    let Some(exact) = exact.flatten() else { return };
    let found = differences::find(built, &exact, OTHER, |_, decision| {
        winners(decision).next().filter(|_| decision.has_shift && is_defeat(decision.chosen))
    });
    for (rule, difference) in found.into_iter().filter(|(_, it)| it.is_rejected_there) {
        let prefix: Vec<&str> = difference.stack.iter().map(|&it| grammar.name(it)).collect();
        let (prefix, token) =
            (prefix.join(" "), &grammar.terminals[difference.decision.token].name);
        let place =
            if prefix.is_empty() { "at the start".into() } else { format!("after `{prefix}`") };
        let message = format!(
            "this rule's precedence makes LALR(1) reject `{token}` {place}; LR(1) takes it"
        );
        out.warning(LALR_PRECEDENCE, grammar.rules[rule].span, message)
            .note(format!(
                "`{token}` follows the rule only elsewhere, but LALR(1) merges the two places"
            ))
            .note(format!("--method ielr keeps them apart, and accepts {}", difference.sentence));
    }
}

/// Whether some context has lost a shift to a reduction that it does not call for.
fn loses_a_shift(built: &Built<'_>) -> bool {
    let (grammar, resolved) = (built.grammar, &built.rows.resolved);
    if !resolved.decisions.iter().flatten().any(|it| it.has_shift && is_defeat(it.chosen)) {
        return false;
    }
    let mut sets = SetPool::new(grammar.terminals.len());
    let rest = FirstFollow::new(grammar, &mut sets).rest;
    // Given `e: e '+' e`, a '+' can follow an `e` anywhere. That clears the usual operators.
    let mut operators = index_vec![SetPool::EMPTY; grammar.nonterminals.len()];
    for rule in grammar.rules.iter().filter(|rule| rule.active) {
        if rule.rhs.first() == Some(&Symbol::Nonterm(rule.lhs)) {
            operators[rule.lhs] = sets.union(operators[rule.lhs], rest[rule.first_item + 1].0);
        }
    }
    let suspects =
        suspects(resolved, |rule, token| sets[operators[grammar.rules[rule].lhs]].contains(token));
    if suspects.is_empty() {
        return false;
    }
    let predecessors = predecessors(resolved);
    let mut search = Search { grammar, resolved, sets, rest, predecessors, steps: 0 };
    suspects.iter().any(|suspect| search.has_context_without_token(suspect))
}

/// The rules that precedence has not put behind the shift.
fn winners(decision: &Decision) -> impl Iterator<Item = RuleId> + Clone {
    decision.reductions.iter().filter_map(|&(rule, verdict)| {
        (!matches!(verdict, Verdict::Shift(_) | Verdict::ShiftConflict)).then_some(rule)
    })
}

fn suspects(resolved: &Resolved, always_follows: impl Fn(RuleId, TermId) -> bool) -> Vec<Suspect> {
    let mut suspects = Vec::new();
    for (state, decisions) in resolved.decisions.iter_enumerated() {
        let mut by_rules: BTreeMap<Vec<RuleId>, Vec<TermId>> = BTreeMap::new();
        for decision in decisions.iter().filter(|decision| decision.has_shift) {
            let winners = winners(decision);
            let is_safe = |rule: RuleId| always_follows(rule, decision.token);
            if is_defeat(decision.chosen) && !winners.clone().any(is_safe) {
                by_rules.entry(winners.collect()).or_default().push(decision.token);
            }
        }
        suspects.extend(by_rules.into_iter().map(|(rules, tokens)| Suspect {
            state,
            rules,
            tokens,
        }));
    }
    suspects
}

fn is_defeat(chosen: Action) -> bool {
    matches!(chosen, Action::Reduce(_) | Action::Error)
}

/// A state on the way back. `tokens` follow the rules only if they are lookaheads of `items`.
struct Place {
    state: StateId,
    items: Vec<ItemId>,
    tokens: TokenSet,
}

struct Search<'a> {
    grammar: &'a Grammar,
    resolved: &'a Resolved,
    sets: SetPool,
    rest: IndexVec<ItemId, (SetId, bool)>,
    predecessors: Digraph,
    steps: usize,
}

impl Search<'_> {
    /// Whether, on some way to the suspect's state, one of its tokens follows none of its rules.
    fn has_context_without_token(&mut self, suspect: &Suspect) -> bool {
        let grammar = self.grammar;
        let last_item =
            |&rule: &RuleId| grammar.rules[rule].first_item + grammar.rules[rule].rhs.len();
        let mut tokens = TokenSet::of(grammar.terminals.len(), suspect.tokens.iter().copied());
        let items =
            self.sources(suspect.state, suspect.rules.iter().map(last_item).collect(), &mut tokens);
        let mut places = VecDeque::from([Place { state: suspect.state, items, tokens }]);
        let mut tried: FxHashMap<(StateId, Vec<ItemId>), TokenSet> = FxHashMap::default();
        while let Some(place) = places.pop_front().filter(|_| self.steps < MOST_STEPS) {
            if place.items.is_empty() && !place.tokens.is_empty() {
                return true;
            }
            let earlier: Vec<ItemId> = place.items.iter().map(|&item| item - 1).collect();
            for state in self.predecessors.successors(place.state.index()).to_vec() {
                let (state, mut tokens) = (StateId::from_raw(state), place.tokens.clone());
                let items = self.sources(state, earlier.clone(), &mut tokens);
                if tokens.is_empty() {
                    continue;
                }
                let none = || TokenSet::new(grammar.terminals.len());
                let known = tried.entry((state, items.clone())).or_insert_with(none);
                if !tokens.is_subset(known) {
                    known.union_with(&tokens);
                    places.push_back(Place { state, items, tokens });
                }
            }
        }
        false
    }

    /// The kernel items of `state` that hand their lookaheads to `items`. Removes from `tokens`
    /// those that the state itself gives them.
    fn sources(
        &mut self,
        state: StateId,
        mut items: Vec<ItemId>,
        tokens: &mut TokenSet,
    ) -> Vec<ItemId> {
        let (grammar, states) = (self.grammar, &self.resolved.automaton.states);
        let (mut kernel, mut seen) = (Vec::new(), FxHashSet::default());
        while let Some(item) = items.pop().filter(|_| !tokens.is_empty()) {
            // A step stands for the work on one set of tokens, however large.
            self.steps += 1 + grammar.terminals.len() / 256;
            let lhs = grammar.rules[grammar.items[item].rule].lhs;
            if grammar.dot(item) > 0 {
                kernel.push(item);
            } else if let Some(target) = states[state].goto(lhs).filter(|_| seen.insert(lhs)) {
                self.steps += states[target].kernel.len();
                for &after in &states[target].kernel {
                    let (first, is_nullable) = self.rest[after];
                    tokens.subtract(&self.sets[first]);
                    items.extend(is_nullable.then(|| after - 1));
                }
            }
        }
        kernel.sort_unstable();
        kernel.dedup();
        kernel
    }
}

/// The transitions that the search can meet, reversed. A shift that lost leads nowhere.
fn predecessors(resolved: &Resolved) -> Digraph {
    let states = &resolved.automaton.states;
    // Most transitions lead to a state that only reduces.
    let matters: IndexVec<StateId, bool> = (states.iter().zip(&resolved.decisions))
        .map(|(state, own)| state.transitions().next().is_some() || !own.is_empty())
        .collect();
    let mut edges = Vec::new();
    for (from, state) in states.iter_enumerated() {
        for &(token, to) in state.shifts.iter().filter(|&&(_, to)| matters[to]) {
            if !resolved.decision(from, token).is_some_and(|decision| is_defeat(decision.chosen)) {
                edges.push((to.raw(), from.raw()));
            }
        }
        let gotos = state.gotos.iter().filter(|&&(_, to)| matters[to]);
        edges.extend(gotos.map(|&(_, to)| (to.raw(), from.raw())));
    }
    Digraph::new(states.len(), &edges)
}
