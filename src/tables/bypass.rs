//! Takes, while generating, the reductions by unit rules that nobody can see.
//!
//! Such a reduction only swaps the top state for another successor of the state below it. So for
//! one predecessor, all the states that the top can become are merged into one [`Chain`], which
//! does at once what the last of them would do. A token that ends in a syntax error still takes
//! every step, so errors are found, reported and recovered from in the same state as before.

use index_vec::IndexVec;

use super::{Rows, contests};
use crate::base::ids::{NontermId, RuleId, StateId, Symbol, TermId};
use crate::base::source::Source;
use crate::grammar::{Grammar, Rule, Slot};
use crate::resolve::Action;
use crate::syntax::ast::ReferenceKind;

/// Bounds the work for one transition, and cuts cycles of unit rules.
const LONGEST_CHAIN: usize = 32;

/// Whether the rule has one symbol, and no action or one that reads `$$ = $1;` or `$1`. The back
/// end must still know that types, destructors and locations do not tell the two sides apart.
pub fn passes_value_on(source: &Source, rule: &Rule) -> bool {
    let Some(action) = &rule.action else { return rule.rhs.len() == 1 };
    let [step] = &action.steps[..] else { return false };
    let code = &step.code;
    let mut shape = Vec::new();
    for (text, reference) in code.pieces() {
        shape.extend_from_slice(source.bytes(text));
        let Some(reference) = reference else { break };
        shape.extend_from_slice(match (reference.kind, reference.slot, reference.tag) {
            (ReferenceKind::Value, Slot::Result, None) => b"$$",
            (ReferenceKind::Value, Slot::Stack { position: 1, .. }, None) => b"$1",
            _ => return false,
        });
    }
    shape.retain(|byte| !byte.is_ascii_whitespace());
    rule.rhs.len() == 1
        && !code.is_predicate
        && !code.references.is_empty()
        && matches!(&*shape, b"$$=$1;" | b"$1")
}

/// A state, then those that invisible reductions lead to from it.
pub type Chain = Vec<StateId>;

pub struct Bypass<'a> {
    rows: &'a Rows,
    /// The left side of each invisible rule.
    invisible: IndexVec<RuleId, Option<NontermId>>,
    /// The symbol that leads to each state. Initial states have none.
    pub symbols: IndexVec<StateId, Option<Symbol>>,
}

impl<'a> Bypass<'a> {
    pub fn new(grammar: &Grammar, rows: &'a Rows, is_invisible: impl Fn(RuleId) -> bool) -> Self {
        let invisible = grammar
            .rules
            .iter_enumerated()
            .map(|(id, rule)| (rule.rhs.len() == 1 && is_invisible(id)).then_some(rule.lhs));
        let symbols = rows.resolved.automaton.states.iter().map(|state| {
            let item = state.kernel[0];
            if grammar.dot(item) == 0 { None } else { grammar.items[item - 1].next }
        });
        Self { rows, invisible: invisible.collect(), symbols: symbols.collect() }
    }

    /// Whether an invisible rule can be reduced in this state.
    pub fn applies_to(&self, state: StateId) -> bool {
        self.invisible_in(state).next().is_some()
    }

    fn invisible_in(&self, state: StateId) -> impl Iterator<Item = NontermId> + '_ {
        let reductions = &self.rows.resolved.automaton.states[state].reductions;
        reductions.iter().filter_map(|reduction| self.invisible[reduction.rule])
    }

    /// `top`, then the states that replace it above `below` by reductions that need no lookahead.
    pub fn skip(&self, below: StateId, top: StateId) -> impl Iterator<Item = StateId> {
        let next = move |&state: &StateId| {
            self.rows.goto(below, self.invisible[self.rows.immediate_reduction(state)?]?)
        };
        std::iter::successors(Some(top), next).take(LONGEST_CHAIN)
    }

    pub fn chain(&self, below: StateId, top: StateId) -> Chain {
        let mut chain = vec![top];
        // Its message would list the tokens of the whole chain as expected.
        let forbids = self.rows.default_reduction(top).is_some()
            && self.rows.resolved.decisions[top].iter().any(|made| made.chosen == Action::Error);
        if forbids || self.stands_alone(top) || !self.rows.reads_lookahead(top) {
            return chain;
        }
        let mut done = 0;
        while let Some(&member) = chain.get(done) {
            done += 1;
            for next in self.invisible_in(member).filter_map(|lhs| self.rows.goto(below, lhs)) {
                if chain.len() < LONGEST_CHAIN
                    && !self.stands_alone(next)
                    && chain.iter().all(|&other| other != next && !self.share_a_goto(other, next))
                {
                    chain.push(next);
                }
            }
        }
        chain
    }

    /// Deeper in the stack, nothing says which member a chain stands for. So no member may be one
    /// that recovery looks for, and each goto must belong to one member. Nor may a GLR parser
    /// split in one.
    fn stands_alone(&self, state: StateId) -> bool {
        self.rows.resolved.automaton.states[state].shift(TermId::ERROR).is_some()
            || self.rows.resolved.keeps_conflicts && contests::of(self.rows, state).next().is_some()
    }

    fn share_a_goto(&self, one: StateId, other: StateId) -> bool {
        let states = &self.rows.resolved.automaton.states;
        states[one].gotos.iter().any(|&(symbol, _)| states[other].goto(symbol).is_some())
    }

    /// Follows what each member does through the chain. Returns the member that acts, and how.
    pub fn follow(
        &self,
        chain: &[StateId],
        action_in: impl Fn(StateId) -> Action,
    ) -> (StateId, Action) {
        self.walk(chain, &action_in, |_| ()).unwrap_or_else(|| (chain[0], action_in(chain[0])))
    }

    /// Visits each rule on the way to the member that acts. `None` if the way ends in an error, or
    /// never ends: the first member then acts itself.
    fn walk(
        &self,
        chain: &[StateId],
        action_in: impl Fn(StateId) -> Action,
        mut visit: impl FnMut(RuleId),
    ) -> Option<(StateId, Action)> {
        let mut member = chain[0];
        for _ in chain {
            match action_in(member) {
                Action::Error => return None,
                action @ Action::Reduce(rule) => {
                    let Some(next) = self.member_after(chain, rule) else {
                        return Some((member, action));
                    };
                    visit(rule);
                    member = next;
                }
                action => return Some((member, action)),
            }
        }
        None
    }

    /// The member that reducing the rule leads to, if the rule is invisible.
    pub fn member_after(&self, chain: &[StateId], rule: RuleId) -> Option<StateId> {
        let lhs = Symbol::Nonterm(self.invisible[rule]?);
        chain.iter().copied().find(|&next| self.symbols[next] == Some(lhs))
    }

    /// Puts into `rules` those that [`Self::follow`] passes over.
    pub fn path(
        &self,
        chain: &[StateId],
        action_in: impl Fn(StateId) -> Action,
        rules: &mut Vec<RuleId>,
    ) {
        rules.clear();
        if self.walk(chain, action_in, |rule| rules.push(rule)).is_none() {
            rules.clear();
        }
    }
}
