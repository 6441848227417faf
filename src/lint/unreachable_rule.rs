//! Rules that the parser cannot finish, because precedence or a conflict bars the way to their end.
//!
//! A fixed point finds the states that can be entered, and for each nonterminal the tokens before
//! which it can be reduced. It does not tell one use of a nonterminal from another, so it can miss a
//! rule, but never reports one that is reduced.

use index_vec::{IndexVec, index_vec};
use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::useless::is_useful;
use crate::analysis::Built;
use crate::automaton::{Reduction, initial_items};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{NontermId, RuleId, SetId, StateId, Symbol, TermId};
use crate::base::token_set::SetPool;
use crate::grammar::Origin;
use crate::options::warnings::NEVER_REDUCED;
use crate::resolve::Action;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let (grammar, resolved) = (built.grammar, &built.rows.resolved);
    if resolved.decisions.iter().all(Vec::is_empty) {
        return;
    }
    let Flow { is_entered, mut is_reduced, reduced_before, targets, .. } = Flow::solved(built);
    // Those have a warning in bison's category.
    resolved.rules_never_reduced(grammar).into_iter().for_each(|rule| is_reduced[rule] = true);
    let mut symbols_passed: IndexVec<RuleId, usize> = index_vec![0; grammar.rules.len()];
    let entered = resolved.automaton.states.iter().zip(is_entered).filter(|it| it.1);
    for &item in entered.flat_map(|(state, _)| &state.kernel) {
        let passed = &mut symbols_passed[grammar.items[item].rule];
        *passed = grammar.dot(item).max(*passed);
    }
    for (id, rule) in grammar.rules.iter_enumerated() {
        if is_reduced[id]
            || !matches!(rule.origin, Origin::Written { .. })
            || !is_useful(grammar, rule)
        {
            continue;
        }
        // A nonterminal that is begun and never finished has warnings on its own rules.
        let awaited = rule.rhs.get(symbols_passed[id]).and_then(|symbol| symbol.as_nonterm());
        if awaited.is_some_and(|it| reduced_before[it] == SetPool::EMPTY && !targets[it].is_empty())
        {
            continue;
        }
        let place = grammar.rule_text(id, Some(symbols_passed[id]));
        out.warning(
            NEVER_REDUCED,
            rule.span,
            format!("`{}` is never reduced", grammar.rule_text(id, None)),
        )
        .note(format!("precedence or a conflict keeps the parser from getting past `{place}`"));
    }
}

struct Flow<'a> {
    built: Built<'a>,
    sets: SetPool,
    all_tokens: SetId,
    intersections: FxHashMap<[SetId; 2], SetId>,
    /// `error` among them stands for any wrong token, on which a default reduction is still made.
    reduced_before: IndexVec<NontermId, SetId>,
    /// The states to which a goto on the nonterminal leads from a state that is entered.
    targets: IndexVec<NontermId, Vec<StateId>>,
    is_target: IndexVec<StateId, bool>,
    is_entered: IndexVec<StateId, bool>,
    is_reduced: IndexVec<RuleId, bool>,
    pending: IndexSet<StateId, FxBuildHasher>,
}

impl<'a> Flow<'a> {
    fn solved(built: &Built<'a>) -> Self {
        let (grammar, states) = (built.grammar, built.rows.states().len());
        let mut sets = SetPool::new(grammar.terminals.len());
        let mut flow = Self {
            built: *built,
            all_tokens: sets.set_of(grammar.terminals.indices()),
            sets,
            intersections: FxHashMap::default(),
            reduced_before: index_vec![SetPool::EMPTY; grammar.nonterminals.len()],
            targets: index_vec![Vec::new(); grammar.nonterminals.len()],
            is_target: index_vec![false; states],
            is_entered: index_vec![false; states],
            is_reduced: index_vec![false; grammar.rules.len()],
            pending: (0..initial_items(grammar).count()).map(StateId::new).collect(),
        };
        while !flow.pending.is_empty() {
            std::mem::take(&mut flow.pending).into_iter().for_each(|state| flow.visit(state));
        }
        flow
    }

    fn visit(&mut self, id: StateId) {
        let Built { grammar, rows, .. } = self.built;
        let state = &rows.resolved.automaton.states[id];
        let entered_by =
            (grammar.dot(state.kernel[0]) > 0).then(|| grammar.items[state.kernel[0] - 1].next);
        let next = match entered_by.flatten() {
            Some(Symbol::Nonterm(nonterminal)) => self.reduced_before[nonterminal],
            _ => self.all_tokens,
        };
        if next == SetPool::EMPTY {
            return;
        }
        self.is_entered[id] = true;
        for &(token, target) in state.shifts.iter() {
            if !self.is_target[target]
                && (token == TermId::ERROR || self.sets[next].contains(token))
                && matches!(rows.action(id, token), Action::Shift(_))
            {
                self.is_target[target] = true;
                self.pending.insert(target);
            }
        }
        for &(nonterminal, target) in &state.gotos {
            if !std::mem::replace(&mut self.is_target[target], true) {
                self.targets[nonterminal].push(target);
                self.pending.insert(target);
            }
        }
        for reduction in &state.reductions {
            let (tokens, lhs) =
                (self.tokens_reduced(id, reduction, next), grammar.rules[reduction.rule].lhs);
            self.is_reduced[reduction.rule] |= tokens != SetPool::EMPTY;
            let grown = self.sets.union(self.reduced_before[lhs], tokens);
            if std::mem::replace(&mut self.reduced_before[lhs], grown) != grown {
                self.pending.extend(&self.targets[lhs]);
            }
        }
    }

    /// The tokens of `next` on which the state makes the reduction.
    fn tokens_reduced(&mut self, state: StateId, reduction: &Reduction, next: SetId) -> SetId {
        let Built { rows, end, .. } = self.built;
        let decisions = &rows.resolved.decisions[state];
        let is_default = rows.default_reduction(state) == Some(reduction.rule);
        // Most states only reduce, and few of those differ.
        let is_plain = is_default && decisions.is_empty();
        if let Some(&known) =
            self.intersections.get(&[next, reduction.lookahead]).filter(|_| is_plain)
        {
            return known;
        }
        let mut tokens = rows.resolved.automaton.lookahead(reduction).clone();
        tokens.intersect_with(&self.sets[next]);
        let lost = decisions
            .iter()
            .filter(|it| rows.action(state, it.token) != Action::Reduce(reduction.rule));
        lost.for_each(|decision| tokens.remove(decision.token));
        let ends = [TermId::END, end];
        let implied = ends.into_iter().filter(|_| ends.iter().any(|&it| tokens.contains(it)));
        for token in implied.chain(is_default.then_some(TermId::ERROR)).collect::<Vec<_>>() {
            tokens.insert(token);
        }
        let tokens = self.sets.intern(tokens);
        self.intersections.extend(is_plain.then_some(([next, reduction.lookahead], tokens)));
        tokens
    }
}
