//! LALR(1) merges the lookaheads of several contexts. Precedence can then prefer a reduction to a
//! shift even in a context where the token cannot follow the rule: a valid input is rejected, and
//! no conflict is reported (Denny and Malloy, 2010).
//!
//! We look for such a context by walking the automaton backwards from each of those decisions, with
//! the items that the reduction takes its lookahead from, until the token turns up or none is left.
//! A context counts only if some input takes the parser there, which conflicts may prevent.

use std::cell::LazyCell;
use std::collections::BTreeMap;

use index_vec::{IndexVec, index_vec};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use crate::analysis::Built;
use crate::automaton::initial_items;
use crate::base::diagnostic::Diagnostics;
use crate::base::digraph::Digraph;
use crate::base::ids::{ItemId, RuleId, SetId, StateId, Symbol, TermId};
use crate::base::token_set::{SetPool, TokenSet};
use crate::grammar::Grammar;
use crate::grammar::first_follow::FirstFollow;
use crate::grammar::shortest::Shortest;
use crate::options::warnings::LALR_PRECEDENCE;
use crate::resolve::{Action, Resolved, Verdict};
use crate::run::completion::LONGEST_SENTENCE;
use crate::run::{Parser, StuckStepBudget};

/// Items that the search may look at, for the whole grammar.
const MOST_STEPS: usize = 2_000_000;
/// How many tokens are tried in one context, and what each costs of those steps.
const MOST_REPLAYS: usize = 4;
const STEPS_PER_REPLAY: usize = 1000;

/// Tokens that one state does not shift, because precedence prefers one of these rules.
struct Suspect {
    state: StateId,
    rules: Vec<RuleId>,
    tokens: Vec<TermId>,
}

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let (grammar, resolved) = (built.grammar, &built.rows.resolved);
    if !resolved.decisions.iter().flatten().any(|it| it.has_shift && is_defeat(it.chosen)) {
        return;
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
        return;
    }
    let predecessors = predecessors(resolved);
    let mut search = Search { grammar, resolved, sets, rest, predecessors, steps: 0 };
    let (shortest, stuck_steps) =
        (LazyCell::new(|| Shortest::new(grammar)), StuckStepBudget::default());
    let mut reported: FxHashSet<RuleId> = FxHashSet::default();
    for suspect in suspects {
        let rule = suspect.rules[0];
        if reported.contains(&rule) {
            continue;
        }
        let confirm =
            |states: &[StateId], token| example(built, &shortest, &stuck_steps, states, token);
        let Some(Example { stack, input }) = search.context_without_tokens(&suspect, confirm)
        else {
            continue;
        };
        reported.insert(rule);
        let prefix = stack.iter().map(|&it| grammar.name(it)).collect::<Vec<_>>().join(" ");
        let input: Vec<&str> = input.iter().map(|&it| grammar.name(Symbol::Term(it))).collect();
        let token = input[input.len() - 1];
        let place =
            if prefix.is_empty() { "at the start".into() } else { format!("after `{prefix}`") };
        let message = format!(
            "this rule's precedence makes LALR(1) reject `{token}` {place}; LR(1) takes it"
        );
        out.warning(LALR_PRECEDENCE, grammar.rules[rule].span, message)
            .note(format!(
                "`{token}` follows the rule only elsewhere, but LALR(1) merges the two places"
            ))
            .note(format!(
                "--method ielr keeps them apart, and reads on after `{}`",
                input.join(" ")
            ));
    }
}

struct Example {
    /// The symbols before the token.
    stack: Vec<Symbol>,
    /// Tokens that leave those on the stack, and then the token.
    input: Vec<TermId>,
}

/// An input on which the parser has the stack `states` when it meets `token`, and then rejects it.
fn example(
    built: &Built<'_>,
    shortest: &Shortest,
    stuck_steps: &StuckStepBudget,
    states: &[StateId],
    token: TermId,
) -> Option<Example> {
    let Built { grammar, options, rows, .. } = *built;
    let automaton = &rows.resolved.automaton;
    // Where start symbols share state 0, a parse begins after a marker.
    let states = states.get(usize::from(options.profile.entry_markers)..)?;
    let entry = (0..grammar.entries.len())
        .find(|&it| Some(&automaton.entry_state(grammar, it)) == states.first())?;
    let entered_by = |&state: &StateId| grammar.items[automaton.states[state].kernel[0] - 1].next;
    let stack: Vec<Symbol> = states[1..].iter().filter_map(entered_by).collect();
    let mut input = shortest.sentence(grammar, &stack, LONGEST_SENTENCE)?;
    let at = input.len();
    input.push(token);
    let parse = Parser::new(grammar, rows, &options.profile, entry).probe(&input, stuck_steps)?;
    let gets_there = parse.steps.iter().filter(|step| step.at == at).any(|step| {
        parse.stacks.frames(step.stack).map(|frame| frame.state).eq(states.iter().rev().copied())
    });
    let is_rejected = parse.errors.first().is_some_and(|error| error.at == at);
    (gets_there && is_rejected && !input.contains(&TermId::ERROR))
        .then_some(Example { stack, input })
}

fn suspects(resolved: &Resolved, always_follows: impl Fn(RuleId, TermId) -> bool) -> Vec<Suspect> {
    let mut suspects = Vec::new();
    for (state, decisions) in resolved.decisions.iter_enumerated() {
        let mut by_rules: BTreeMap<Vec<RuleId>, Vec<TermId>> = BTreeMap::new();
        for decision in decisions.iter().filter(|decision| decision.has_shift) {
            let winners = decision.reductions.iter().filter_map(|&(rule, verdict)| {
                (!matches!(verdict, Verdict::Shift(_) | Verdict::ShiftConflict)).then_some(rule)
            });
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
    /// The place that it leads to, as an index.
    next: Option<usize>,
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
    /// Offers `confirm` states that lead to the suspect's, each time with one of its tokens that
    /// follows none of its rules after them, until it gives an example.
    fn context_without_tokens(
        &mut self,
        suspect: &Suspect,
        confirm: impl Fn(&[StateId], TermId) -> Option<Example>,
    ) -> Option<Example> {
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
            if place.items.is_empty() {
                let Some(states) = self.way_through(&places, index) else { continue };
                self.steps += STEPS_PER_REPLAY * MOST_REPLAYS.min(wanted.len());
                match wanted.iter().take(MOST_REPLAYS).find_map(|token| confirm(&states, token)) {
                    None => continue,
                    found => return found,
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

    /// The states from the start, through `places[index]`, to the suspect's state.
    fn way_through(&mut self, places: &[Place], index: usize) -> Option<Vec<StateId>> {
        let mut states = self.shortest_way(places[index].state)?;
        let onwards = std::iter::successors(places[index].next, |&index| places[index].next);
        states.extend(onwards.map(|index| places[index].state));
        Some(states)
    }

    /// The states from an initial one to `goal`, if the parser can get there.
    fn shortest_way(&mut self, goal: StateId) -> Option<Vec<StateId>> {
        let initial_states = initial_items(self.grammar).count();
        let mut onwards: IndexMap<StateId, Option<StateId>, FxBuildHasher> = IndexMap::default();
        onwards.insert(goal, None);
        for index in 0.. {
            let state = *onwards.get_index(index)?.0;
            if state < initial_states {
                return Some(std::iter::successors(Some(state), |state| onwards[state]).collect());
            }
            for &earlier in self.predecessors.successors(state.index()) {
                onwards.entry(StateId::from_raw(earlier)).or_insert(Some(state));
                self.steps += 1;
            }
        }
        None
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
