//! Replaces nonterminals with tokens that the parser really reduces to them. The shortest will not
//! always do: precedence may join it to its neighbour instead.

use super::agenda::Agenda;
use super::distance::{Cost, EMPTY};
use super::moves::Rigour;
use super::pair::Space;
use super::stacks::{StackId, Under};
use crate::base::ids::{SetId, StateId, Symbol, TermId};

/// A symbol of a sentential form.
#[derive(Clone, Copy)]
pub struct Blank {
    pub symbol: Symbol,
    /// The state in which the parser meets it.
    pub from: StateId,
    /// What the input must start with from here on.
    pub first: SetId,
}

/// The tokens for each blank.
pub type Words = Vec<Vec<TermId>>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Config {
    blank: usize,
    /// `None` before the blank is begun.
    stack: Option<StackId>,
    next: SetId,
}

struct Filler<'s, 'a> {
    space: &'s mut Space<'a>,
    blanks: &'s [Blank],
    rigour: Rigour,
    /// A move may add a token to a blank.
    agenda: Agenda<Config, Option<(usize, TermId)>>,
    /// The least cost of the blanks from each one on.
    remaining: Vec<Cost>,
}

/// The shortest tokens that take a parser through `blanks`, if `follower` comes after them.
pub fn fill(
    space: &mut Space<'_>,
    blanks: &[Blank],
    follower: TermId,
    rigour: Rigour,
    deadline: usize,
) -> Option<Words> {
    let mut remaining: Vec<Cost> = vec![0; blanks.len() + 1];
    for (index, blank) in blanks.iter().enumerate().rev() {
        let cost = space.stacks.distances.symbol(blank.symbol);
        remaining[index] = cost.saturating_add(remaining[index + 1]);
    }
    let start = Config { blank: 0, stack: None, next: space.moves.any_token };
    let mut filler = Filler { space, blanks, rigour, agenda: Agenda::new(), remaining };
    filler.agenda.add(start, start, 0, filler.remaining[0], None);
    while filler.space.stacks.steps < deadline {
        let (node, _) = filler.agenda.pop()?;
        let config = filler.agenda.nodes[node].config;
        if config.blank < blanks.len() {
            filler.expand(node, config);
        } else if filler.space.moves.has(config.next, follower) {
            let mut words = vec![Vec::new(); blanks.len()];
            let tokens = filler.agenda.moves_to(node).into_iter().flatten();
            tokens.for_each(|(blank, token)| words[blank].push(token));
            return Some(words);
        }
    }
    None
}

impl Filler<'_, '_> {
    fn expand(&mut self, node: usize, config: Config) {
        let Some(stack) = config.stack else { return self.begin(node, config) };
        if self.space.stacks[stack].is_goal {
            self.add(node, Config { blank: config.blank + 1, stack: None, ..config }, 0, None);
        }
        let (grammar, resolved) = (self.space.moves.grammar, self.space.moves.resolved);
        let state = self.space.stacks[stack].state;
        let row = self.space.moves.row(state, self.rigour);
        if let Some(shiftable) = self.space.moves.common(config.next, row.shifts) {
            // Backwards, so that of equals the token declared first is taken.
            for &(token, target) in resolved.automaton.states[state].shifts.iter().rev() {
                if self.space.moves.has(shiftable, token) {
                    let stack = Some(self.space.stacks.push(Under::Stack(stack), target));
                    self.shift(node, token, Config { stack, ..config });
                }
            }
        }
        for &(rule, tokens) in &row.reductions {
            if let Some(next) = self.space.moves.common(config.next, tokens)
                && let Some(stack) = self.space.stacks.reduce(stack, rule)
            {
                let cost = if grammar.rules[rule].rhs.is_empty() { EMPTY } else { 0 };
                self.add(node, Config { stack: Some(stack), next, ..config }, cost, None);
            }
        }
    }

    fn begin(&mut self, node: usize, config: Config) {
        let Blank { symbol, from, first } = self.blanks[config.blank];
        let Some(next) = self.space.moves.common(config.next, first) else { return };
        match symbol {
            Symbol::Nonterm(goal) => {
                let stack = Some(self.space.stacks.push(Under::Goal(goal), from));
                self.add(node, Config { stack, next, ..config }, 0, None);
            }
            Symbol::Term(token) => {
                let row = self.space.moves.row(from, self.rigour);
                if [next, row.shifts].iter().all(|&set| self.space.moves.has(set, token)) {
                    self.shift(node, token, Config { blank: config.blank + 1, ..config });
                }
            }
        }
    }

    fn shift(&mut self, node: usize, token: TermId, after: Config) {
        let cost = self.space.stacks.distances.symbol(Symbol::Term(token));
        self.add(node, Config { next: self.space.moves.any_token, ..after }, cost, Some(token));
    }

    fn add(&mut self, node: usize, config: Config, cost: Cost, token: Option<TermId>) {
        let estimate = config.stack.map_or(self.remaining[config.blank], |stack| {
            self.space.stacks[stack].estimate.saturating_add(self.remaining[config.blank + 1])
        });
        let before = &self.agenda.nodes[node];
        let step = token.map(|token| (before.config.blank, token));
        // Counting the estimate a little over makes for the goal instead of trying every equal.
        let estimate = estimate.saturating_add(estimate / 4);
        self.agenda.add(config, config, before.cost + cost, estimate, Some((node, step)));
    }
}
