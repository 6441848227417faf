//! LALR(1) merges the lookaheads of several contexts. Precedence can then prefer a reduction to a
//! shift even in a context where the token cannot follow the rule: a valid input is rejected, and
//! no conflict is reported (Denny and Malloy, 2010).
//!
//! We look for such a context by walking the automaton backwards from each of those decisions, with
//! the items that the reduction takes its lookahead from, until the token turns up or none is left.

use std::cell::OnceCell;
use std::collections::{BTreeMap, VecDeque};

use index_vec::{IndexVec, index_vec};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Subject;
use crate::automaton::initial_items;
use crate::base::diagnostic::Diagnostics;
use crate::base::digraph::Digraph;
use crate::base::ids::{ItemId, NontermId, RuleId, SetId, StateId, Symbol, TermId};
use crate::base::token_set::{SetPool, TokenSet};
use crate::grammar::Grammar;
use crate::grammar::first_follow::FirstFollow;
use crate::resolve::{Action, Resolved, Verdict};

pub const CATEGORY: &str = "lalr-precedence";

/// Items that the search may look at, for the whole grammar.
const MOST_STEPS: usize = 2_000_000;

/// Tokens that one state does not shift, because precedence prefers one of these rules.
struct Suspect {
    state: StateId,
    rules: Vec<RuleId>,
    tokens: Vec<TermId>,
}

pub fn check(subject: &Subject<'_>, out: &mut Diagnostics) {
    let (grammar, resolved) = (subject.grammar, &subject.rows.resolved);
    let suspects = suspects(grammar, resolved);
    if suspects.is_empty() {
        return;
    }
    let mut search = Search::new(grammar, resolved);
    let mut reported: FxHashSet<RuleId> = FxHashSet::default();
    for suspect in suspects {
        let rule = suspect.rules[0];
        if reported.contains(&rule) {
            continue;
        }
        let Some((prefix, token)) = search.context_without_tokens(&suspect) else { continue };
        reported.insert(rule);
        let prefix: Vec<&str> = prefix.into_iter().map(|symbol| grammar.name(symbol)).collect();
        let (prefix, token) = (prefix.join(" "), &grammar.terminals[token].name);
        let place =
            if prefix.is_empty() { "at the start".into() } else { format!("after `{prefix}`") };
        let message = format!(
            "this rule's precedence makes LALR(1) reject `{token}` {place}; LR(1) takes it"
        );
        out.warning(CATEGORY, grammar.rules[rule].span, message)
            .note(format!(
                "`{token}` follows the rule only elsewhere, but LALR(1) merges the two places"
            ))
            .note("--method ielr keeps them apart");
    }
}

fn suspects(grammar: &Grammar, resolved: &Resolved) -> Vec<Suspect> {
    // Given `e: e '+' ...`, a '+' can follow an `e` anywhere. That clears the usual operators.
    let operators: FxHashSet<(NontermId, TermId)> = (grammar.rules.iter())
        .filter_map(|rule| match rule.rhs[..] {
            [Symbol::Nonterm(first), Symbol::Term(token), ..]
                if first == rule.lhs && rule.active =>
            {
                Some((first, token))
            }
            _ => None,
        })
        .collect();
    let mut suspects = Vec::new();
    for (state, decisions) in resolved.decisions.iter_enumerated() {
        let mut by_rules: BTreeMap<Vec<RuleId>, Vec<TermId>> = BTreeMap::new();
        for decision in decisions.iter().filter(|decision| decision.has_shift) {
            let winners = decision.reductions.iter().filter_map(|&(rule, verdict)| {
                (!matches!(verdict, Verdict::Shift(_) | Verdict::ShiftConflict)).then_some(rule)
            });
            let is_operator =
                |rule: RuleId| operators.contains(&(grammar.rules[rule].lhs, decision.token));
            if is_defeat(decision.chosen) && !winners.clone().any(is_operator) {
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
    /// The place that it leads to, as an index.
    next: Option<usize>,
}

struct Search<'a> {
    grammar: &'a Grammar,
    resolved: &'a Resolved,
    sets: SetPool,
    rest: IndexVec<ItemId, (SetId, bool)>,
    predecessors: Digraph,
    /// The state before each on a shortest way from the start; an initial state is its own.
    parents: OnceCell<IndexVec<StateId, Option<StateId>>>,
    steps: usize,
}

impl<'a> Search<'a> {
    fn new(grammar: &'a Grammar, resolved: &'a Resolved) -> Self {
        let states = &resolved.automaton.states;
        // Most transitions lead to a state that only reduces, and the search meets none of those.
        let matters: IndexVec<StateId, bool> = (states.iter().zip(&resolved.decisions))
            .map(|(state, own)| state.transitions().next().is_some() || !own.is_empty())
            .collect();
        let mut edges = Vec::new();
        for from in states.indices() {
            for_each_successor(
                resolved,
                from,
                |to| matters[to],
                |to| edges.push((to.raw(), from.raw())),
            );
        }
        let mut sets = SetPool::new(grammar.terminals.len());
        let rest = FirstFollow::new(grammar, &mut sets).rest;
        let predecessors = Digraph::new(states.len(), &edges);
        Self { grammar, resolved, sets, rest, predecessors, parents: OnceCell::new(), steps: 0 }
    }

    /// Symbols that lead to the suspect's state, and one of its tokens that follows none of its
    /// rules after them.
    fn context_without_tokens(&mut self, suspect: &Suspect) -> Option<(Vec<Symbol>, TermId)> {
        let grammar = self.grammar;
        let last_item =
            |&rule: &RuleId| grammar.rules[rule].first_item + grammar.rules[rule].rhs.len();
        let mut tokens = TokenSet::of(grammar.terminals.len(), suspect.tokens.iter().copied());
        let items =
            self.sources(suspect.state, suspect.rules.iter().map(last_item).collect(), &mut tokens);
        let mut places = vec![Place { state: suspect.state, items, tokens, next: None }];
        let mut tried: FxHashMap<(StateId, Vec<ItemId>), TokenSet> = FxHashMap::default();
        for index in 0.. {
            let place = places.get(index).filter(|_| self.steps < MOST_STEPS)?;
            let (state, wanted) = (place.state, place.tokens.clone());
            let token = wanted.iter().next()?;
            if place.items.is_empty() {
                match self.prefix(&places, index) {
                    Some(prefix) => return Some((prefix, token)),
                    None => continue,
                }
            }
            let earlier: Vec<ItemId> = place.items.iter().map(|&item| item - 1).collect();
            for state in self.predecessors.successors(state.index()).to_vec() {
                let (state, mut tokens) = (StateId::from_raw(state), wanted.clone());
                let items = self.sources(state, earlier.clone(), &mut tokens);
                if tokens.is_empty() {
                    continue;
                }
                let none = || TokenSet::new(grammar.terminals.len());
                let known = tried.entry((state, items.clone())).or_insert_with(none);
                if !tokens.is_subset(known) {
                    known.union_with(&tokens);
                    places.push(Place { state, items, tokens, next: Some(index) });
                }
            }
        }
        None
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

    /// The symbols from the start, through `places[index]`, to the suspect's state.
    fn prefix(&self, places: &[Place], index: usize) -> Option<Vec<Symbol>> {
        let parents = self.parents.get_or_init(|| self.shortest_ways());
        let first = places[index].state;
        parents[first]?;
        let up = |&state: &StateId| parents[state].filter(|&parent| parent != state);
        let mut states: Vec<StateId> = std::iter::successors(Some(first), up).collect();
        states.reverse();
        let onwards = std::iter::successors(places[index].next, |&index| places[index].next);
        states.extend(onwards.map(|index| places[index].state));
        let entered_by = |&state: &StateId| {
            self.grammar.items[self.resolved.automaton.states[state].kernel[0] - 1].next
        };
        let markers: Vec<_> =
            self.grammar.entries.iter().filter_map(|entry| entry.marker).collect();
        let is_marker =
            |symbol: &Symbol| symbol.as_term().is_some_and(|token| markers.contains(&token));
        Some(states[1..].iter().filter_map(entered_by).skip_while(is_marker).collect())
    }

    fn shortest_ways(&self) -> IndexVec<StateId, Option<StateId>> {
        let mut parents = index_vec![None; self.resolved.automaton.states.len()];
        let initial = (0..initial_items(self.grammar).count()).map(StateId::new);
        let mut queue: VecDeque<_> = initial.map(|state| (state, state)).collect();
        while let Some((state, parent)) = queue.pop_front() {
            if parents[state].is_none() {
                parents[state] = Some(parent);
                let is_new = |to: StateId| parents[to].is_none();
                for_each_successor(self.resolved, state, is_new, |to| queue.push_back((to, state)));
            }
        }
        parents
    }
}

/// Visits the `wanted` states that the parser can move to. A shift that lost leads nowhere.
fn for_each_successor(
    resolved: &Resolved,
    from: StateId,
    wanted: impl Fn(StateId) -> bool,
    mut visit: impl FnMut(StateId),
) {
    for (symbol, to) in resolved.automaton.states[from].transitions().filter(|&(_, to)| wanted(to))
    {
        let decision = symbol.as_term().and_then(|token| resolved.decision(from, token));
        if !decision.is_some_and(|decision| is_defeat(decision.chosen)) {
            visit(to);
        }
    }
}
