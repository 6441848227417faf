//! Tries whether a few more tokens of lookahead settle a conflict. Under the conflict's state any
//! stack is assumed, as in LALR(k), so the answer errs only towards "no".

use std::collections::BTreeSet;

use super::moves::Moves;
use crate::base::ids::{RuleId, StateId, TermId};
use crate::base::token_set::TokenSet;
use crate::explain::budget::StepCounter;
use crate::explain::model::Choice;

const MOST_TOKENS: usize = 5;

/// The known tops of the stacks that one reading may have.
type Stacks = BTreeSet<Vec<StateId>>;

struct Explorer<'s, 'a> {
    moves: &'s Moves<'a>,
    steps: &'s mut StepCounter<'a>,
    deadline: usize,
}

/// How many tokens are enough to choose, counting `token`.
pub fn tokens_needed<'a>(
    moves: &Moves<'a>,
    state: StateId,
    token: TermId,
    choices: [Choice; 2],
    budget: usize,
    steps: &mut StepCounter<'a>,
) -> Option<usize> {
    let mut explorer = Explorer { moves, deadline: steps.deadline_in(budget), steps };
    let [one, other] = choices.map(|choice| match choice {
        Choice::Shift => Some(explorer.shift(&[state], token).into_iter().collect()),
        Choice::Reduce(rule) => {
            let stacks = explorer.reduce(&[state], rule)?;
            explorer.read(stacks, token)
        }
    });
    explorer.tokens_needed([one?, other?], token, 1)
}

impl Explorer<'_, '_> {
    fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps.spend(steps);
        self.steps.is_before(self.deadline).then_some(())
    }

    /// `sides` have read `count` tokens, ending in `last`.
    fn tokens_needed(&mut self, sides: [Stacks; 2], last: TermId, count: usize) -> Option<usize> {
        if sides.iter().any(Stacks::is_empty) {
            return Some(count);
        } else if count == MOST_TOKENS || last == TermId::END {
            return None;
        }
        let [mut tokens, others] = sides.each_ref().map(|stacks| self.acceptable(stacks));
        tokens.intersect_with(&others);
        tokens.iter().try_fold(count + 1, |most, token| {
            let [one, other] = sides.clone().map(|stacks| self.read(stacks, token));
            Some(most.max(self.tokens_needed([one?, other?], token, count + 1)?))
        })
    }

    fn acceptable(&self, stacks: &Stacks) -> TokenSet {
        let automaton = &self.moves.resolved.automaton;
        let mut tokens = TokenSet::new(self.moves.grammar.terminals.len());
        for state in stacks.iter().map(|stack| &automaton.states[stack[stack.len() - 1]]) {
            state.shiftable().for_each(|token| _ = tokens.insert(token));
            state.reductions.iter().for_each(|each| tokens.union_with(automaton.lookahead(each)));
        }
        tokens
    }

    /// `None` if the steps run out.
    fn read(&mut self, mut seen: Stacks, token: TermId) -> Option<Stacks> {
        let automaton = &self.moves.resolved.automaton;
        let mut pending: Vec<Vec<StateId>> = seen.iter().cloned().collect();
        let mut shifted = Stacks::new();
        while let Some(stack) = pending.pop() {
            self.spend(stack.len())?;
            shifted.extend(self.shift(&stack, token));
            for reduction in &automaton.states[stack[stack.len() - 1]].reductions {
                if automaton.lookahead(reduction).contains(token) {
                    let reduced = self.reduce(&stack, reduction.rule)?;
                    pending.extend(reduced.into_iter().filter(|new| seen.insert(new.clone())));
                }
            }
        }
        Some(shifted)
    }

    fn shift(&self, stack: &[StateId], token: TermId) -> Option<Vec<StateId>> {
        let state = &self.moves.resolved.automaton.states[stack[stack.len() - 1]];
        if state.accepts && token == TermId::END {
            return Some(stack.to_vec());
        }
        Some([stack, &[state.shift(token)?]].concat())
    }

    fn reduce(&mut self, stack: &[StateId], rule: RuleId) -> Option<Stacks> {
        let (rule, moves) = (&self.moves.grammar.rules[rule], self.moves);
        let goto = |kept: &[StateId]| {
            let target = moves.resolved.automaton.states[kept[kept.len() - 1]].goto(rule.lhs)?;
            Some([kept, &[target]].concat())
        };
        if rule.rhs.len() < stack.len() {
            return Some(goto(&stack[..stack.len() - rule.rhs.len()]).into_iter().collect());
        }
        let mut bottoms = BTreeSet::from([stack[0]]);
        for _ in stack.len()..=rule.rhs.len() {
            bottoms = bottoms.iter().flat_map(|&at| &moves.predecessors[at]).copied().collect();
            self.spend(bottoms.len())?;
        }
        Some(bottoms.into_iter().filter_map(|bottom| goto(&[bottom])).collect())
    }
}
