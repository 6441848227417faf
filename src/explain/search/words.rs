//! Replaces nonterminals with tokens that the parser really reduces to them. The shortest will not
//! always do: precedence may join it to its neighbour instead.

use super::agenda::Agenda;
use super::distance::{Cost, EMPTY};
use super::moves::AllowedActions;
use super::pair::Space;
use super::stacks::{StackId, Under};
use crate::base::ids::{SetId, StateId, Symbol, TermId};

/// A symbol of a sentential form.
#[derive(Clone, Copy)]
pub struct FormSymbol {
    pub symbol: Symbol,
    /// The state in which the parser meets it.
    pub from: StateId,
    /// What the input must start with from here on.
    pub first: SetId,
}

/// The tokens for each symbol of a sentential form.
pub type Phrases = Vec<Vec<TermId>>;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Config {
    place: usize,
    /// `None` before the place is begun.
    stack: Option<StackId>,
    next: SetId,
}

struct TokenChooser<'s, 'a> {
    space: &'s mut Space<'a>,
    form: &'s [FormSymbol],
    allowed: AllowedActions,
    /// A move may add a token to a place.
    agenda: Agenda<Config, Option<(usize, TermId)>>,
    /// The least cost of the form from each place on.
    remaining: Vec<Cost>,
}

/// The shortest tokens that take a parser through `form`, if `follower` comes after them.
pub fn fill(
    space: &mut Space<'_>,
    form: &[FormSymbol],
    follower: TermId,
    allowed: AllowedActions,
    deadline: usize,
) -> Option<Phrases> {
    let mut remaining: Vec<Cost> = vec![0; form.len() + 1];
    for (index, place) in form.iter().enumerate().rev() {
        let cost = space.stacks.distances.symbol(place.symbol);
        remaining[index] = cost.saturating_add(remaining[index + 1]);
    }
    let start = Config { place: 0, stack: None, next: space.moves.any_token };
    let mut chooser = TokenChooser { space, form, allowed, agenda: Agenda::new(), remaining };
    chooser.agenda.add(start, start, 0, chooser.remaining[0], None);
    while chooser.space.stacks.steps.is_before(deadline) {
        let (node, _) = chooser.agenda.pop()?;
        let config = chooser.agenda.nodes[node].config;
        if config.place < form.len() {
            chooser.expand(node, config);
        } else if chooser.space.moves.has(config.next, follower) {
            let mut words = vec![Vec::new(); form.len()];
            let tokens = chooser.agenda.moves_to(node).into_iter().flatten();
            tokens.for_each(|(place, token)| words[place].push(token));
            return Some(words);
        }
    }
    None
}

impl TokenChooser<'_, '_> {
    fn expand(&mut self, node: usize, config: Config) {
        let Some(stack) = config.stack else { return self.begin(node, config) };
        if self.space.stacks[stack].is_goal {
            self.add(node, Config { place: config.place + 1, stack: None, ..config }, 0, None);
        }
        let (grammar, resolved) = (self.space.moves.grammar, self.space.moves.resolved);
        let state = self.space.stacks[stack].state;
        let row = self.space.moves.row(state, self.allowed);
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
        let FormSymbol { symbol, from, first } = self.form[config.place];
        let Some(next) = self.space.moves.common(config.next, first) else { return };
        match symbol {
            Symbol::Nonterm(goal) => {
                let stack = Some(self.space.stacks.push(Under::Goal(goal), from));
                self.add(node, Config { stack, next, ..config }, 0, None);
            }
            Symbol::Term(token) => {
                let row = self.space.moves.row(from, self.allowed);
                if [next, row.shifts].iter().all(|&set| self.space.moves.has(set, token)) {
                    self.shift(node, token, Config { place: config.place + 1, ..config });
                }
            }
        }
    }

    fn shift(&mut self, node: usize, token: TermId, after: Config) {
        let cost = self.space.stacks.distances.symbol(Symbol::Term(token));
        self.add(node, Config { next: self.space.moves.any_token, ..after }, cost, Some(token));
    }

    fn add(&mut self, node: usize, config: Config, cost: Cost, token: Option<TermId>) {
        let estimate = config.stack.map_or(self.remaining[config.place], |stack| {
            self.space.stacks[stack].estimate.saturating_add(self.remaining[config.place + 1])
        });
        let before = &self.agenda.nodes[node];
        let step = token.map(|token| (before.config.place, token));
        // Counting the estimate a little over makes for the goal instead of trying every equal.
        let estimate = estimate.saturating_add(estimate / 4);
        self.agenda.add(config, config, before.cost + cost, estimate, Some((node, step)));
    }
}
