//! Runs two automata side by side over every sequence of symbols. If they make the same move on
//! every token in every pair of states that they reach together, they parse alike.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::glr;
use super::pairing::{NEW, OLD, Pairing, SIDES, Start};
use crate::analysis::Built;
use crate::base::ids::{RuleId, SetId, StateId, Symbol, TermId};
use crate::grammar::Origin;
use crate::resolve::Action;
use crate::run::inputs::Token;

/// The walk stops once it has found this many.
const MOST_MISMATCHES: usize = 500;

/// How the walk first came to a pair of states.
#[derive(Clone, Copy)]
enum Arrival {
    /// An index into [`Pairing::starts`].
    Start(usize),
    From(usize, [Symbol; 2]),
}

#[derive(Clone, Copy)]
pub struct Mismatch {
    pair: usize,
    pub states: [StateId; 2],
    pub token: Token,
    pub actions: [Option<Action>; 2],
}

#[derive(Default)]
pub struct Walk {
    pairs: IndexMap<[StateId; 2], Arrival, FxBuildHasher>,
    /// The nearest to the start come first.
    pub mismatches: Vec<Mismatch>,
}

impl Walk {
    /// The index of the start, and the symbols that lead from there to the mismatch.
    pub fn path(&self, mismatch: &Mismatch) -> (usize, Vec<[Symbol; 2]>) {
        let (mut pair, mut path) = (mismatch.pair, Vec::new());
        loop {
            match self.pairs[pair] {
                Arrival::From(before, symbols) => {
                    path.push(symbols);
                    pair = before;
                }
                Arrival::Start(start) => {
                    path.reverse();
                    return (start, path);
                }
            }
        }
    }
}

struct Walker<'a> {
    pairing: &'a Pairing<'a>,
    walk: Walk,
    wrappers: [FxHashSet<RuleId>; 2],
    /// Both grammars have the same useful rules.
    same_rules: bool,
    /// No rule has changed its `%dprec` or `%merge`.
    same_choices: bool,
    /// Pairs that follow `error`. They wait, so that paths are made of real tokens where they can be.
    after_error: Vec<([StateId; 2], Arrival)>,
    /// The tokens that only one of two lookahead sets has. Few sets are distinct, and many are huge.
    differences: FxHashMap<[Option<SetId>; 2], Vec<Token>>,
}

pub fn walk(pairing: &Pairing<'_>) -> Walk {
    let same_rules = SIDES.into_iter().all(|side| {
        let grammar = pairing.sides[side].grammar;
        let is_useful = |rule: RuleId| grammar.nonterminals[grammar.rules[rule].lhs].reachable;
        !pairing.unpaired_rules(side).any(is_useful)
    });
    let wrappers =
        SIDES.map(|side| pairing.starts.iter().filter_map(|start| start.wrappers[side]).collect());
    let mut walker = Walker {
        pairing,
        walk: Walk::default(),
        wrappers,
        same_rules: same_rules && pairing.starts.iter().all(|start| starts_agree(pairing, start)),
        same_choices: glr::changed_choices(pairing).next().is_none(),
        after_error: Vec::new(),
        differences: FxHashMap::default(),
    };
    for start in 0..pairing.starts.len() {
        let states = SIDES.map(|side| pairing.parser(start, side).initial_state);
        walker.reach(states, Arrival::Start(start));
    }
    let mut next = 0;
    while next < walker.walk.pairs.len() && walker.walk.mismatches.len() < MOST_MISMATCHES {
        walker.visit(next);
        next += 1;
        if next == walker.walk.pairs.len() {
            for (states, arrival) in std::mem::take(&mut walker.after_error) {
                walker.reach(states, arrival);
            }
        }
    }
    walker.walk.mismatches.truncate(MOST_MISMATCHES);
    walker.walk
}

fn starts_agree(pairing: &Pairing<'_>, start: &Start) -> bool {
    let [old, new] = SIDES.map(|side| Symbol::Nonterm(pairing.start_symbol(start, side)));
    pairing.symbols.of(OLD, old) == Some(new)
}

impl Walker<'_> {
    fn reach(&mut self, states: [StateId; 2], arrival: Arrival) {
        self.walk.pairs.entry(states).or_insert(arrival);
    }

    fn visit(&mut self, pair: usize) {
        let pairing = self.pairing;
        let Some((&states, _)) = self.walk.pairs.get_index(pair) else { return };
        for token in self.telling_tokens(states) {
            let actions = SIDES.map(|side| self.action(side, states[side], token[side]?));
            let mismatch = Mismatch { pair, states, token, actions };
            let others = glr::other_reductions(pairing, states, token);
            let split_alike = glr::split_alike(pairing, others, self.same_choices);
            self.walk.mismatches.extend((!split_alike).then_some(mismatch));
            match (actions, token) {
                (
                    [Some(Action::Shift(old)), Some(Action::Shift(new))],
                    [Some(one), Some(other)],
                ) => {
                    let arrival = Arrival::From(pair, [one, other].map(Symbol::Term));
                    if one == TermId::ERROR {
                        self.after_error.push(([old, new], arrival));
                    } else {
                        self.reach([old, new], arrival);
                    }
                }
                _ if self.agree(actions) || !split_alike => {}
                _ => self.walk.mismatches.push(mismatch),
            }
        }
        for &(nonterminal, old) in
            &pairing.sides[OLD].rows.resolved.automaton.states[states[OLD]].gotos
        {
            let symbol = Symbol::Nonterm(nonterminal);
            let Some(partner) = pairing.symbols.of(OLD, symbol) else { continue };
            let state = &pairing.sides[NEW].rows.resolved.automaton.states[states[NEW]];
            if let Some(new) = state.successor(partner) {
                self.reach([old, new], Arrival::From(pair, [symbol, partner]));
            }
        }
    }

    fn agree(&self, actions: [Option<Action>; 2]) -> bool {
        match actions {
            [None | Some(Action::Error), None | Some(Action::Error)] => true,
            [Some(Action::Accept), Some(Action::Accept)] => true,
            [Some(Action::Reduce(old)), Some(Action::Reduce(new))] => {
                self.pairing.rules.of(OLD, old) == Some(new)
            }
            // Where one automaton has no action at all, no sentence of these rules goes on with the
            // token. The other only finds the error later, as LALR does after IELR.
            [None, Some(Action::Reduce(_))] | [Some(Action::Reduce(_)), None] => self.same_rules,
            _ => false,
        }
    }

    /// Every token but those on which both states plainly reduce the same rule, or do nothing.
    fn telling_tokens(&mut self, states: [StateId; 2]) -> Vec<Token> {
        let pairing = self.pairing;
        let mut tokens = vec![pairing.token(OLD, TermId::END)];
        for side in SIDES {
            let resolved = &pairing.sides[side].rows.resolved;
            let state = &resolved.automaton.states[states[side]];
            let contested = resolved.decisions[states[side]].iter().map(|decision| decision.token);
            tokens
                .extend(state.shiftable().chain(contested).map(|token| pairing.token(side, token)));
            let others = &pairing.sides[1 - side].rows.resolved.automaton.states[states[1 - side]];
            for reduction in &state.reductions {
                let partner = pairing.rules.of(side, reduction.rule).and_then(|rule| {
                    let found = others.reductions.binary_search_by_key(&rule, |other| other.rule);
                    Some(others.reductions[found.ok()?].lookahead)
                });
                let sets = SIDES
                    .map(|each| if each == side { Some(reduction.lookahead) } else { partner });
                let known = self.differences.entry(sets);
                tokens.extend(&*known.or_insert_with(|| difference(pairing, sets)));
            }
        }
        tokens.sort_unstable();
        tokens.dedup();
        tokens
    }

    fn action(&self, side: usize, state: StateId, token: TermId) -> Option<Action> {
        let built = &self.pairing.sides[side];
        Some(match settled_action(built, state, token)? {
            Action::Reduce(rule) if built.grammar.rules[rule].origin == Origin::Entry => {
                Action::Accept
            }
            Action::Shift(target) if token == built.end => {
                match settled_action(built, target, token) {
                    Some(Action::Reduce(rule)) if self.wrappers[side].contains(&rule) => {
                        Action::Accept
                    }
                    _ => Action::Shift(target),
                }
            }
            action => action,
        })
    }
}

/// A default reduction only delays an error, unless it has replaced one that `%nonassoc` asks for.
fn settled_action(built: &Built<'_>, state: StateId, token: TermId) -> Option<Action> {
    let on = |token| {
        let action = built.rows.resolved.action(state, token)?;
        Some(if action == Action::Error { built.rows.action(state, token) } else { action })
    };
    match on(token) {
        own @ (None | Some(Action::Error)) if token == built.end => on(TermId::END).or(own),
        own => own,
    }
}

fn difference(pairing: &Pairing<'_>, sets: [Option<SetId>; 2]) -> Vec<Token> {
    let sets =
        SIDES.map(|side| Some(&pairing.sides[side].rows.resolved.automaton.sets[sets[side]?]));
    let members = SIDES.into_iter().flat_map(|side| {
        sets[side]
            .into_iter()
            .flat_map(|set| set.iter())
            .map(move |token| pairing.token(side, token))
    });
    let is_in = |token: &Token, side: usize| {
        sets[side].zip(token[side]).is_some_and(|(set, token)| set.contains(token))
    };
    members.filter(|token| !(is_in(token, OLD) && is_in(token, NEW))).collect()
}
