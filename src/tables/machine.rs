//! The automaton as our own engines run it: shift and reduce fused, and unit rules bypassed.
//!
//! A state that only reduces a rule that is not empty gets no row. The move that would enter it is
//! a [`Move::ShiftReduce`] instead.

use std::cmp::Reverse;

use index_vec::{IndexVec, index_vec};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Rows;
use super::bypass::{Bypass, Chain};
use crate::base::ids::{NontermId, RuleId, StateId, Symbol, TermId};
use crate::grammar::Grammar;
use crate::resolve::Action;

/// What a new state costs besides its entries.
const STATE_COST: usize = 8;
/// A longer row keeps its plain shifts, or it would no longer resemble the rows it can share with.
const MOST_BYPASSED_SHIFTS: usize = 23;

/// Bounds what bypassing adds to the tables, and the time that it takes.
#[derive(Clone, Copy)]
pub struct Budget {
    /// Transitions that may be tried before each costs an entry.
    tries: usize,
    /// Roughly how many table entries may be added.
    entries: usize,
}

impl Budget {
    const SMALL: Self = Self { tries: 0, entries: 16_000 };
    /// Enough to try every transition of a grammar for SQL.
    pub const MEDIUM: Self = Self { tries: 40_000, entries: 16_000 };
    /// Enough to bypass every rule of such a grammar.
    pub const LARGE: Self = Self { tries: 40_000, entries: 100_000 };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Move {
    Error,
    /// Shift, or goto, and enter this state of the machine.
    Enter(u32),
    /// Shift, or goto, then reduce at once. With rule 0, which shifts the end token, it accepts.
    ShiftReduce(RuleId),
    Reduce(RuleId),
}

impl Move {
    pub const ACCEPT: Self = Self::ShiftReduce(RuleId::from_raw_unchecked(0));
}

pub struct Machine<'a> {
    pub rows: &'a Rows,
    bypass: Bypass<'a>,
    /// For each state of the machine, the state of the automaton that it stands for on entry.
    pub origins: Vec<StateId>,
    /// For each state, the symbol that leads to it. Initial states have none.
    pub symbols: Vec<Option<Symbol>>,
    /// For each start symbol, the state in which its parse begins. No move enters state 0.
    pub entry_states: Vec<u32>,
    chains: Vec<Chain>,
    /// The move that enters each state of the automaton, where no shortcut applies.
    entering: IndexVec<StateId, Move>,
    /// For each state of the automaton, the transitions that bypass a rule, sorted by symbol.
    shortcuts: IndexVec<StateId, Vec<(Symbol, Move)>>,
}

impl<'a> Machine<'a> {
    /// A machine that reduces every rule.
    pub fn new(grammar: &Grammar, rows: &'a Rows) -> Self {
        Self::bypassing(grammar, rows, |_| false)
    }

    /// `is_invisible` is asked of each rule with one symbol. It says that leaving the value and
    /// the location of that symbol on the stack is as good as reducing the rule.
    pub fn bypassing(
        grammar: &Grammar,
        rows: &'a Rows,
        is_invisible: impl Fn(RuleId) -> bool,
    ) -> Self {
        Self::fusing(grammar, rows, |_| true, is_invisible)
    }

    /// As [`Self::bypassing`], and a state of the automaton keeps its row unless `may_fuse` it.
    pub fn fusing(
        grammar: &Grammar,
        rows: &'a Rows,
        may_fuse: impl Fn(StateId) -> bool,
        is_invisible: impl Fn(RuleId) -> bool,
    ) -> Self {
        let mut fused = fused_moves(grammar, rows);
        rows.states()
            .filter(|&state| !may_fuse(state))
            .for_each(|state| fused[state] = Move::Error);
        let mut machine = Self::empty(grammar, rows, fused, is_invisible);
        machine.add_initial_states(grammar);
        machine.explore(Budget::SMALL);
        machine
    }

    /// The automaton as it stands, with the same numbers for its states.
    pub fn literal(grammar: &Grammar, rows: &'a Rows) -> Self {
        let entering = index_vec![Move::Error; rows.states().len()];
        let mut machine = Self::empty(grammar, rows, entering, |_| false);
        rows.states().for_each(|state| _ = machine.enter_plainly(state));
        machine.add_initial_states(grammar);
        machine
    }

    /// As [`Self::bypassing`], for an engine that can take the bypassed steps again. Each state of
    /// the automaton has a move of its own, and the merged states come after all plain ones.
    pub fn retraceable(
        grammar: &Grammar,
        rows: &'a Rows,
        budget: Budget,
        is_invisible: impl Fn(RuleId) -> bool,
    ) -> Self {
        let mut fused = fused_moves(grammar, rows);
        let mut states_of_rule = index_vec![0; grammar.rules.len()];
        for entering in &mut fused {
            if let Move::ShiftReduce(rule) = *entering {
                states_of_rule[rule] += 1;
                if states_of_rule[rule] > 1 {
                    *entering = Move::Error;
                }
            }
        }
        let is_invisible = |rule: RuleId| states_of_rule[rule] <= 1 && is_invisible(rule);
        let mut machine = Self::empty(grammar, rows, fused, is_invisible);
        machine.add_initial_states(grammar);
        // With like states side by side, the gotos on one nonterminal pack tightly.
        let mut order: Vec<StateId> = rows.states().collect();
        order.sort_by_key(|&state| {
            let gotos = &rows.resolved.automaton.states[state].gotos;
            (Reverse(gotos.len()), gotos.first().map(|&(nonterminal, _)| nonterminal))
        });
        order.into_iter().for_each(|state| _ = machine.enter_plainly(state));
        machine.explore(budget);
        machine
    }

    fn empty(
        grammar: &Grammar,
        rows: &'a Rows,
        entering: IndexVec<StateId, Move>,
        is_invisible: impl Fn(RuleId) -> bool,
    ) -> Self {
        Self {
            rows,
            bypass: Bypass::new(grammar, rows, is_invisible),
            origins: Vec::new(),
            symbols: Vec::new(),
            entry_states: Vec::new(),
            chains: Vec::new(),
            entering,
            shortcuts: index_vec![Vec::new(); rows.states().len()],
        }
    }

    fn add_initial_states(&mut self, grammar: &Grammar) {
        let automaton = &self.rows.resolved.automaton;
        self.enter_plainly(StateId::new(0));
        for entry in 0..grammar.starts().count() {
            if let Move::Enter(state) = self.enter_plainly(automaton.entry_state(grammar, entry)) {
                self.entry_states.push(state);
            }
        }
    }

    /// Adds the states that can be reached, breadth first, bypassing while the budget lasts.
    fn explore(&mut self, mut budget: Budget) {
        let states = &self.rows.resolved.automaton.states;
        let applies: IndexVec<StateId, bool> =
            states.indices().map(|state| self.bypass.applies_to(state)).collect();
        let mut explored = index_vec![false; states.len()];
        let (mut merged, mut wide_lists) = (FxHashMap::default(), FxHashSet::default());
        let mut done = 0;
        while let Some(chain) = self.chains.get(done).cloned() {
            done += 1;
            for below in chain {
                if std::mem::replace(&mut explored[below], true) {
                    continue;
                }
                let is_narrow = states[below].shifts.len() <= MOST_BYPASSED_SHIFTS;
                let is_new = is_narrow || wide_lists.insert(states[below].shifts_id());
                let entered = if is_new { 0 } else { states[below].shifts.len() };
                for (symbol, top) in states[below].transitions().skip(entered) {
                    let allowed = symbol.as_term().is_none_or(|t| is_narrow && t != TermId::ERROR);
                    if allowed
                        && applies[top]
                        && let Some(step) = self.shortcut(below, top, &mut merged, &mut budget)
                    {
                        self.shortcuts[below].push((symbol, step));
                    } else {
                        self.enter_plainly(top);
                    }
                }
            }
        }
    }

    fn shortcut(
        &mut self,
        below: StateId,
        top: StateId,
        merged: &mut FxHashMap<Chain, Move>,
        budget: &mut Budget,
    ) -> Option<Move> {
        let count = if budget.tries > 0 { &mut budget.tries } else { &mut budget.entries };
        *count = count.checked_sub(1)?;
        let chain = self.bypass.chain(below, self.bypass.skip(below, top).last()?);
        if let Some(&known) = merged.get(&chain) {
            return Some(known);
        }
        let entries = |&member: &StateId| self.rows.size(member);
        let cost = || STATE_COST + chain.iter().map(entries).sum::<usize>();
        let Some(left) =
            (chain.len() > 1).then(cost).and_then(|cost| budget.entries.checked_sub(cost))
        else {
            return Some(self.enter_plainly(chain[0]));
        };
        budget.entries = left;
        let step = self.add(chain.clone());
        merged.insert(chain, step);
        Some(step)
    }

    fn enter_plainly(&mut self, state: StateId) -> Move {
        if self.entering[state] == Move::Error {
            self.entering[state] = self.add(vec![state]);
        }
        self.entering[state]
    }

    fn add(&mut self, chain: Chain) -> Move {
        self.origins.push(chain[0]);
        self.symbols.push(self.bypass.symbols[chain[0]]);
        self.chains.push(chain);
        Move::Enter(self.states().end - 1)
    }

    pub fn states(&self) -> std::ops::Range<u32> {
        0..self.origins.len() as u32
    }

    /// If not, the state takes its default without calling the lexer.
    pub fn reads_lookahead(&self, state: u32) -> bool {
        self.rows.reads_lookahead(self.origins[state as usize])
    }

    /// Whether precedence has left the state no move. Bison reports that without calling the lexer.
    pub fn is_dead_end(&self, state: u32) -> bool {
        !self.rows.resolved.decisions[self.origins[state as usize]].is_empty()
            && self.default_move(state) == Move::Error
            && self.entries(state).is_empty()
    }

    /// The move on a token that has no entry: a reduction or an error.
    pub fn default_move(&self, state: u32) -> Move {
        match self.bypass.follow(&self.chains[state as usize], |at| self.default_action(at)) {
            (_, Action::Reduce(rule)) => Move::Reduce(rule),
            _ => Move::Error,
        }
    }

    /// The moves that differ from the default, sorted by token.
    pub fn entries(&self, state: u32) -> Vec<(TermId, Move)> {
        let chain = &self.chains[state as usize];
        if let [only] = chain[..] {
            let entries = self.rows.entries(only).into_iter();
            return entries
                .map(|(token, action)| (token, self.move_for(only, token, action)))
                .collect();
        }
        let default = self.default_move(state);
        let entries = self.tokens_of(chain).into_iter().map(|token| {
            let (member, action) = self.bypass.follow(chain, |at| self.rows.action(at, token));
            (token, self.move_for(member, token, action))
        });
        entries.filter(|&(_, step)| step != default).collect()
    }

    /// States that have the same key have the same entries. Most have no key.
    pub fn entries_key(&self, state: u32) -> Option<usize> {
        let &[only] = &self.chains[state as usize][..] else { return None };
        let own = &self.rows.resolved.automaton.states[only];
        let is_wide = own.shifts.len() > MOST_BYPASSED_SHIFTS;
        (is_wide && self.rows.only_shifts(only)).then(|| own.shifts_id())
    }

    fn default_action(&self, state: StateId) -> Action {
        self.rows.default_reduction(state).map_or(Action::Error, Action::Reduce)
    }

    /// The tokens for which some member has an entry, in order.
    fn tokens_of(&self, chain: &[StateId]) -> Vec<TermId> {
        let own = chain.iter().flat_map(|&member| self.rows.entries(member));
        let mut tokens: Vec<TermId> = own.map(|(token, _)| token).collect();
        tokens.sort_unstable();
        tokens.dedup();
        tokens
    }

    /// Whether the state stands for several of the automaton.
    pub fn is_merged(&self, state: u32) -> bool {
        self.chains[state as usize].len() > 1
    }

    /// The move that enters the state's origin, and nothing else.
    pub fn plain_move(&self, state: u32) -> Move {
        self.entering[self.origins[state as usize]]
    }

    /// The rules that a state passes over before it makes its default move.
    pub fn default_path(&self, state: u32) -> Vec<RuleId> {
        let mut rules = Vec::new();
        self.bypass.path(&self.chains[state as usize], |at| self.default_action(at), &mut rules);
        rules
    }

    /// Visits the rules that a merged state passes over before it acts on a token, where they are
    /// not the default's. For a goto of a later member, the one rule that leads to that member.
    pub fn paths_before(&self, state: u32, mut visit: impl FnMut(Symbol, &[RuleId])) {
        let (chain, default) = (&self.chains[state as usize], self.default_path(state));
        let mut rules = Vec::new();
        for token in self.tokens_of(chain) {
            self.bypass.path(chain, |at| self.rows.action(at, token), &mut rules);
            if rules != default {
                visit(Symbol::Term(token), &rules);
            }
        }
        let states = &self.rows.resolved.automaton.states;
        for reduction in chain.iter().flat_map(|&member| &states[member].reductions) {
            let later = self.bypass.member_after(&chain[1..], reduction.rule);
            for &(left, _) in later.into_iter().flat_map(|member| &states[member].gotos) {
                visit(Symbol::Nonterm(left), &[reduction.rule]);
            }
        }
    }

    /// Visits the rules that a state passes over once it has pushed a symbol, where there are any.
    pub fn paths_after(&self, state: u32, mut visit: impl FnMut(Symbol, &[RuleId])) {
        let (chain, mut rules) = (&self.chains[state as usize], Vec::new());
        for &member in chain {
            let own = &self.rows.resolved.automaton.states[member];
            for &(symbol, _) in &self.shortcuts[member] {
                let top = match symbol {
                    Symbol::Nonterm(left) => own.goto(left),
                    Symbol::Term(token) => {
                        match self.bypass.follow(chain, |at| self.rows.action(at, token)) {
                            (acting, Action::Shift(top)) if acting == member => Some(top),
                            _ => None,
                        }
                    }
                };
                let mut left =
                    top.into_iter().flat_map(|it| self.bypass.skip(member, it)).peekable();
                rules.clear();
                while let Some(state) = left.next().filter(|_| left.peek().is_some()) {
                    rules.extend(self.rows.immediate_reduction(state));
                }
                if !rules.is_empty() {
                    visit(symbol, &rules);
                }
            }
        }
    }

    /// Sorted by nonterminal.
    pub fn gotos(&self, state: u32) -> Vec<(NontermId, Move)> {
        let mut gotos = Vec::new();
        for &member in &self.chains[state as usize] {
            let own = self.rows.resolved.automaton.states[member].gotos.iter();
            gotos.extend(own.map(|&(nonterminal, target)| {
                (nonterminal, self.transition(member, Symbol::Nonterm(nonterminal), target))
            }));
        }
        gotos.sort_by_key(|&(nonterminal, _)| nonterminal);
        gotos
    }

    /// For each rule, a state of the automaton that its [`Move::ShiftReduce`] passes over.
    pub fn fused_origins(&self, grammar: &Grammar) -> IndexVec<RuleId, Option<StateId>> {
        let mut origins = index_vec![None; grammar.rules.len()];
        for (state, &entering) in self.entering.iter_enumerated() {
            if let Move::ShiftReduce(rule) = entering {
                origins[rule] = Some(state);
            }
        }
        origins
    }

    fn move_for(&self, state: StateId, token: TermId, action: Action) -> Move {
        match action {
            Action::Shift(target) => self.transition(state, Symbol::Term(token), target),
            Action::Reduce(rule) => Move::Reduce(rule),
            Action::Accept => Move::ACCEPT,
            Action::Error => Move::Error,
        }
    }

    fn transition(&self, from: StateId, symbol: Symbol, target: StateId) -> Move {
        let shortcuts = &self.shortcuts[from];
        // Most shifts are in long rows, whose only shortcuts are gotos.
        if shortcuts.first().is_none_or(|&(first, _)| symbol < first) {
            return self.entering[target];
        }
        let found = shortcuts.binary_search_by_key(&symbol, |&(symbol, _)| symbol);
        found.map_or(self.entering[target], |index| shortcuts[index].1)
    }
}

/// For each state of the automaton, the fused move that enters it, or else [`Move::Error`].
fn fused_moves(grammar: &Grammar, rows: &Rows) -> IndexVec<StateId, Move> {
    let fused = rows.states().map(|state| match rows.immediate_reduction(state) {
        Some(rule) if !grammar.rules[rule].rhs.is_empty() => Move::ShiftReduce(rule),
        _ => Move::Error,
    });
    fused.collect()
}
