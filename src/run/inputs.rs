//! Looks for inputs that only one of two parsers accepts, shortest first. Inputs that leave both
//! parsers with the same stacks have the same future, so only the first of them is extended.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use super::completion::complete;
use super::parser::Parser;
use super::probe::StuckStepBudget;
use crate::base::ids::{StateId, TermId};
use crate::grammar::Origin;
use crate::grammar::shortest::Shortest;
use crate::resolve::Action;
use crate::tables::loops::MOST_IDLE_STEPS;
use crate::tables::walk;

/// A token as each of two grammars knows it, if it does.
pub type Token = [Option<TermId>; 2];

/// The states of a parser, from the bottom up. It is empty once the parser has rejected its input.
type Stack = Vec<StateId>;

/// A parser that builds no tree and counts its moves.
pub struct Recogniser<'a> {
    parser: Parser<'a>,
    stuck_steps: &'a StuckStepBudget,
    moves: usize,
}

impl<'a> Recogniser<'a> {
    /// Once `stuck_steps` is spent it rejects everything, so its answers no longer count.
    pub fn new(parser: Parser<'a>, stuck_steps: &'a StuckStepBudget) -> Self {
        Self { parser, stuck_steps, moves: 0 }
    }

    /// The stack after `input`, which need not be a whole sentence.
    pub fn read(&mut self, input: impl IntoIterator<Item = Option<TermId>>) -> Stack {
        let start = vec![self.parser.initial_state];
        input.into_iter().fold(start, |stack, token| self.shift(stack, token))
    }

    /// Whether the parser accepts if the input ends here.
    pub fn accepts(&mut self, mut stack: Stack) -> bool {
        // Rules may hold the end of the input, so the parser can shift it many times.
        for _ in 0..stack.len() + self.parser.grammar.items.len() {
            match self.reduce_on(&mut stack, self.parser.end) {
                Action::Shift(target) => stack.push(target),
                last => return last == Action::Accept,
            }
        }
        false
    }

    /// Also makes the reductions that need no lookahead, so that more stacks come out equal.
    fn shift(&mut self, mut stack: Stack, token: Option<TermId>) -> Stack {
        let Some(Action::Shift(target)) = token.map(|token| self.reduce_on(&mut stack, token))
        else {
            return Vec::new();
        };
        stack.push(target);
        let Parser { grammar, rows, .. } = self.parser;
        self.reduce_while(&mut stack, |state| match rows.immediate_reduction(state) {
            Some(rule) if grammar.rules[rule].origin != Origin::Entry => Action::Reduce(rule),
            _ => Action::Error,
        });
        stack
    }

    fn reduce_on(&mut self, stack: &mut Stack, token: TermId) -> Action {
        let parser = self.parser;
        self.reduce_while(stack, |state| parser.action(state, token))
    }

    /// Returns the first action that is no reduction. A parser that loops has rejected its input.
    fn reduce_while(&mut self, stack: &mut Stack, action: impl Fn(StateId) -> Action) -> Action {
        let (before, mut last) = (self.moves, Action::Error);
        if stack.is_empty() || self.stuck_steps.is_spent() {
            return last;
        }
        let top = walk::reduce_while(self.parser.grammar, self.parser.rows, stack, |state| {
            (self.moves, last) = (self.moves + 1, action(state));
            if let Action::Reduce(rule) = last { Some(rule) } else { None }
        });
        if top.is_none() {
            // A run that was cut off for its length may be no loop, so it spends the whole budget.
            let steps = self.moves - before;
            self.stuck_steps.spend(if steps < MOST_IDLE_STEPS { steps } else { 3 * steps });
            stack.clear();
        }
        top.map_or(Action::Error, |_| last)
    }
}

pub struct Inputs<'a> {
    pub parsers: [Parser<'a>; 2],
    pub shortest: [&'a Shortest; 2],
    /// The tokens that a lexer can return, but for the end of the input.
    pub tokens: Vec<Token>,
    pub stuck_steps: &'a StuckStepBudget,
}

impl Inputs<'_> {
    /// Tries the inputs that start with `prefix`, until the parsers have made `most_moves`.
    ///
    /// It looks for those that only `parsers[side]` accepts while `wanted[side]` holds. `found` is
    /// given each, and says whether more are wanted.
    ///
    /// Returns the length of the shortest input that it did not get to, if there is one.
    pub fn search(
        &self,
        prefix: &[Token],
        most_moves: usize,
        mut wanted: [bool; 2],
        mut found: impl FnMut(usize, Vec<Token>) -> bool,
    ) -> Option<usize> {
        let mut both = self.parsers.map(|parser| Recogniser::new(parser, self.stuck_steps));
        // Each pair of stacks, with the index of the pair and the token that led to it.
        let mut reached: IndexMap<[Stack; 2], Option<(usize, Token)>, FxBuildHasher> =
            IndexMap::default();
        reached.insert([0, 1].map(|side| both[side].read(prefix.iter().map(|it| it[side]))), None);
        let mut completed = FxHashSet::default();
        for index in 0.. {
            let stacks = reached.get_index(index)?.0.clone();
            let input = || {
                let steps = std::iter::successors(reached[index], |&(before, _)| reached[before]);
                let backwards: Vec<Token> = steps.map(|(_, token)| token).collect();
                prefix.iter().chain(backwards.iter().rev()).copied().collect::<Vec<_>>()
            };
            if both[0].moves + both[1].moves > most_moves || wanted == [false; 2] {
                return Some(input().len());
            }
            let length = input().len();
            let accepts = [0, 1].map(|side| both[side].accepts(stacks[side].clone()));
            for side in [0, 1] {
                let is_alone = stacks[1 - side].is_empty();
                if wanted[side] && accepts[side] && !accepts[1 - side] {
                    wanted[side] = found(side, input());
                } else if wanted[side]
                    && is_alone
                    && completed.insert((side, stacks[side].last().copied()))
                    && let Some(rest) = self.rest_of_sentence(&mut both[side], side, &stacks[side])
                {
                    wanted[side] = found(side, [input(), rest].concat());
                }
            }
            for &token in &self.tokens {
                let next = [0, 1].map(|side| both[side].shift(stacks[side].clone(), token[side]));
                // Copying deep stacks is work too.
                both[0].moves += (stacks[0].len() + stacks[1].len()) / 32;
                if (0..2).any(|side| wanted[side] && !next[side].is_empty()) {
                    reached.entry(next).or_insert(Some((index, token)));
                }
            }
            if self.stuck_steps.is_spent() {
                return Some(length);
            }
        }
        None
    }

    /// A short way to acceptance, which may lie far beyond the reach of the search.
    fn rest_of_sentence(
        &self,
        recogniser: &mut Recogniser<'_>,
        side: usize,
        stack: &[StateId],
    ) -> Option<Vec<Token>> {
        let rest = complete(&self.parsers[side], self.shortest[side], stack)?;
        let last = rest.iter().fold(stack.to_vec(), |stack, &it| recogniser.shift(stack, Some(it)));
        let shared = |own| self.tokens.iter().copied().find(|token| token[side] == Some(own));
        recogniser.accepts(last).then(|| rest.into_iter().map(shared).collect())?
    }
}
