//! Runs two parsers on one input, which is made up as they go: symbols are appended when both can
//! shift them, and prepended when a reduction reaches under what is known of the stacks.

use rustc_hash::{FxHashMap, FxHashSet};

use super::agenda::Agenda;
use super::distance::{Cost, EMPTY, TOKEN};
use super::moves::{AllowedActions, Moves};
use super::stacks::{ITEMS_PER_STEP, StackId, Stacks, Under};
use crate::base::ids::{RuleId, SetId, StateId, Symbol, TermId};
use crate::grammar::choice::Preference;

/// A configuration is delayed by this much for each earlier one with the same [`StackEnds`].
const REPEAT_PENALTY: Cost = 4 * TOKEN;

/// What the two ends of the stacks show of a configuration.
type StackEnds = (StateId, [(StateId, Intent); 2], SetId);

/// What one parser does next.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Intent {
    Open,
    Reduce(RuleId),
    /// Waits for the other, then shifts a token or a whole nonterminal.
    Shift,
    /// The shift of the conflict itself, which no nonterminal may hide.
    ShiftToken,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Side {
    pub stack: StackId,
    pub intent: Intent,
}

/// Both stacks have the same bottom state. Equal sides move as one.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Config {
    pub sides: [Side; 2],
    /// The tokens that the moves since the last shift allow to come next.
    pub next: SetId,
}

#[derive(Clone, Copy)]
pub enum Move {
    Decide,
    /// This state lies under the stacks.
    Deepen(StateId),
    Reduce {
        rule: RuleId,
        by: [bool; 2],
    },
    Shift {
        symbol: Symbol,
        from: [StateId; 2],
        first: SetId,
    },
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Goal {
    /// Both are about to shift.
    Shift,
    /// Their stacks are the same.
    Merge,
    /// The same, by two rules between which no `%dprec` or `%merge` decides.
    UnsettledMerge,
    Accept,
}

impl Side {
    fn waits(self) -> bool {
        matches!(self.intent, Intent::Shift | Intent::ShiftToken)
    }
}

impl Config {
    /// One side, with the other left out.
    pub fn only(self, side: usize) -> Self {
        Self { sides: [self.sides[side]; 2], ..self }
    }

    pub fn is_merged(self) -> bool {
        self.sides[0] == self.sides[1]
    }
}

/// A configuration, and the moves that lead to it from the conflict.
#[derive(Clone)]
pub struct Path {
    pub moves: Vec<Move>,
    pub end: Config,
}

pub struct Space<'a> {
    pub moves: Moves<'a>,
    pub stacks: Stacks<'a>,
}

pub struct Search {
    agenda: Agenda<Config, Move>,
    before: Vec<Move>,
    /// How many configurations with the same ends have been popped, less one.
    repeats: FxHashMap<StackEnds, Cost>,
    postponed: FxHashSet<usize>,
    goal: Goal,
    allowed: [AllowedActions; 2],
}

impl Search {
    pub fn new(space: &Space<'_>, from: &Path, goal: Goal, allowed: [AllowedActions; 2]) -> Self {
        let (repeats, postponed) = Default::default();
        let before = from.moves.clone();
        let mut search = Self { agenda: Agenda::new(), before, repeats, postponed, goal, allowed };
        search.add(space, from.end, 0, None);
        search
    }

    /// Whether it is proved that there is no further path.
    pub fn is_exhausted(&self) -> bool {
        self.agenda.is_exhausted()
    }

    /// The next cheapest path to the goal, unless `deadline` passes first.
    pub fn next(&mut self, space: &mut Space<'_>, deadline: usize) -> Option<Path> {
        while space.stacks.steps.is_before(deadline) {
            let (node, _) = self.agenda.pop()?;
            if self.is_goal(space, self.agenda.nodes[node].config) {
                return Some(self.path_to(node));
            }
            if !self.postpone_repeat(space, node) {
                self.expand(space, node);
            }
        }
        None
    }

    /// Recursive rules give endless stacks that differ only in the middle, and mostly fare alike.
    /// Trying something new first gets to the contexts that matter.
    fn postpone_repeat(&mut self, space: &Space<'_>, node: usize) -> bool {
        if self.postponed.contains(&node) {
            return false;
        }
        let Config { sides, next } = self.agenda.nodes[node].config;
        let tops = sides.map(|side| (space.stacks[side.stack].state, side.intent));
        let seen = self.repeats.entry((space.stacks[sides[0].stack].bottom, tops, next));
        let seen = seen.and_modify(|seen| *seen += 1).or_insert(0);
        self.agenda.postpone(node, *seen * REPEAT_PENALTY) && self.postponed.insert(node)
    }

    /// The path on which the two share the most symbols, without making the sentence much longer.
    pub fn furthest(mut self, space: &mut Space<'_>, deadline: usize) -> Path {
        const SLACK: Cost = 3 * TOKEN;
        let shifts = |moves: Vec<Move>| {
            moves.iter().filter(|step| matches!(step, Move::Shift { .. })).count()
        };
        let (mut best, mut most_shifts, mut limit) = (0, 0, None);
        while let Some((node, total)) = self.agenda.pop()
            && total <= *limit.get_or_insert(total + SLACK)
            && space.stacks.steps.is_before(deadline)
            && !self.agenda.nodes[node].config.is_merged()
        {
            let count = shifts(self.agenda.moves_to(node));
            if count > most_shifts {
                (best, most_shifts) = (node, count);
            }
            self.expand(space, node);
        }
        self.path_to(best)
    }

    fn path_to(&self, node: usize) -> Path {
        let moves = [&self.before[..], &self.agenda.moves_to(node)].concat();
        Path { moves, end: self.agenda.nodes[node].config }
    }

    fn is_goal(&self, space: &Space<'_>, config: Config) -> bool {
        let waiting = config.sides.iter().all(|side| side.waits());
        match self.goal {
            Goal::Shift => waiting,
            Goal::Merge | Goal::UnsettledMerge => config.is_merged(),
            Goal::Accept => {
                let bottom = space.stacks[config.sides[0].stack].bottom;
                waiting && space.accepts(config) && space.moves.predecessors[bottom].is_empty()
            }
        }
    }

    fn add(
        &mut self,
        space: &Space<'_>,
        mut config: Config,
        cost: Cost,
        from: Option<(usize, Move)>,
    ) {
        let [one, other] = config.sides;
        let reduces = |side: Side| matches!(side.intent, Intent::Reduce(_));
        if one.stack == other.stack && !reduces(one) && !reduces(other) {
            config = config.only(usize::from(!one.waits()));
        }
        let estimates = config.sides.map(|Side { stack, intent }| match intent {
            Intent::Open => space.stacks[stack].estimate,
            Intent::Reduce(rule) => space.stacks.estimate_by_reduction(stack, rule),
            Intent::Shift | Intent::ShiftToken => space.stacks[stack].estimate_by_shift,
        });
        // Once a side is ready, its stack has no bearing on whether the other will be.
        let ready = config.sides.iter().position(|side| side.waits());
        let key = match ready {
            Some(side) if self.goal == Goal::Shift => config.only(1 - side),
            _ => config,
        };
        let cost = cost.saturating_add(from.map_or(0, |(node, _)| self.agenda.nodes[node].cost));
        self.agenda.add(config, key, cost, estimates[0].max(estimates[1]), from);
    }

    fn expand(&mut self, space: &mut Space<'_>, node: usize) {
        let config = self.agenda.nodes[node].config;
        let reducing = (0..2).find_map(|side| match config.sides[side].intent {
            Intent::Reduce(rule) => Some((side, rule)),
            _ => None,
        });
        // The higher stack moves first, so that neither runs away from the other.
        let open = (0..2).rev().filter(|&side| config.sides[side].intent == Intent::Open);
        let open = open.max_by_key(|&side| space.stacks[config.sides[side].stack].height);
        match (reducing, open) {
            (Some((side, rule)), _) => self.reduce(space, node, side, rule),
            (None, Some(side)) => self.decide(space, node, side),
            (None, None) if space.accepts(config) => self.deepen(space, node),
            (None, None) => self.shift(space, node),
        }
    }

    /// The node's configuration with one side replaced, or both if they move as one.
    fn with_side(&self, node: usize, side: usize, new: Side) -> Config {
        let mut config = self.agenda.nodes[node].config;
        let is_merged = config.is_merged();
        config.sides[side] = new;
        if is_merged { config.only(side) } else { config }
    }

    fn decide(&mut self, space: &mut Space<'_>, node: usize, side: usize) {
        let config = self.agenda.nodes[node].config;
        let stack = config.sides[side].stack;
        let row = space.moves.row(space.stacks[stack].state, self.allowed[side]);
        let reductions =
            row.reductions.iter().map(|&(rule, tokens)| (Intent::Reduce(rule), tokens));
        for (intent, tokens) in reductions.chain([(Intent::Shift, row.shifts)]) {
            if let Some(next) = space.moves.common(config.next, tokens) {
                let config = Config { next, ..self.with_side(node, side, Side { stack, intent }) };
                self.add(space, config, 0, Some((node, Move::Decide)));
            }
        }
    }

    fn reduce(&mut self, space: &mut Space<'_>, node: usize, side: usize, rule: RuleId) {
        let config = self.agenda.nodes[node].config;
        let Some(stack) = space.stacks.reduce(config.sides[side].stack, rule) else {
            return self.deepen(space, node);
        };
        let by = [0, 1].map(|which| which == side || config.is_merged());
        let cost = if space.moves.grammar.rules[rule].rhs.is_empty() { EMPTY } else { 0 };
        let other = config.sides[1 - side];
        let merges = other.stack == stack && !matches!(other.intent, Intent::Reduce(_));
        if self.goal == Goal::UnsettledMerge && merges && self.is_settled(space, node, side, rule) {
            return;
        }
        let config = self.with_side(node, side, Side { stack, intent: Intent::Open });
        self.add(space, config, cost, Some((node, Move::Reduce { rule, by })));
    }

    /// Whether a GLR parser can decide between `rule` and the one that the other side has just reduced.
    fn is_settled(&self, space: &Space<'_>, node: usize, side: usize, rule: RuleId) -> bool {
        let moves = self.agenda.moves_to(node).into_iter().rev();
        let rival = moves.take_while(|step| !matches!(step, Move::Shift { .. })).find_map(|step| {
            if let Move::Reduce { rule, by } = step { by[1 - side].then_some(rule) } else { None }
        });
        let choice = |rule: RuleId| &space.moves.grammar.rules[rule].choice;
        rival.is_some_and(|rival| choice(rule).against(choice(rival)) != Preference::Neither)
    }

    fn deepen(&mut self, space: &mut Space<'_>, node: usize) {
        let config = self.agenda.nodes[node].config;
        let bottom = space.stacks[config.sides[0].stack].bottom;
        let Some(symbol) = space.moves.symbol_before(bottom) else { return };
        for index in (0..space.moves.predecessors[bottom].len()).rev() {
            let state = space.moves.predecessors[bottom][index];
            let cost = space.stacks.distances.transition(state, symbol);
            let deeper = space.deepen(config, state);
            self.add(space, deeper, cost, Some((node, Move::Deepen(state))));
        }
    }

    fn shift(&mut self, space: &mut Space<'_>, node: usize) {
        let config = self.agenda.nodes[node].config;
        let (grammar, states) = (space.moves.grammar, &space.moves.resolved.automaton.states);
        let from = config.sides.map(|side| space.stacks[side.stack].state);
        let tokens_only = config.sides.iter().any(|side| side.intent == Intent::ShiftToken);
        let only_starts_rules =
            |state: StateId| states[state].kernel.iter().all(|&item| grammar.dot(item) == 1);
        let width = states[from[0]].shifts.len() + states[from[0]].gotos.len();
        space.stacks.steps.spend(width / ITEMS_PER_STEP);
        for (symbol, target) in states[from[0]].transitions() {
            let first = match symbol {
                Symbol::Term(token) => space.moves.has(config.next, token).then_some(config.next),
                Symbol::Nonterm(_) if tokens_only => None,
                Symbol::Nonterm(symbol) => {
                    space.moves.common(config.next, space.moves.first[symbol])
                }
            };
            let Some(first) = first else { continue };
            let Some(other) = states[from[1]].successor(symbol) else { continue };
            let mut cost = space.stacks.distances.symbol(symbol).max(TOKEN);
            if !tokens_only && only_starts_rules(target) && only_starts_rules(other) {
                cost = cost.saturating_add(TOKEN);
                // In one state both would build the same nonterminal, and that can be shifted
                // whole. Only another conflict inside it could part them.
                if target == other {
                    let loosest = self.allowed[0].max(self.allowed[1]);
                    let ahead = space.moves.choice_ahead[target];
                    if config.is_merged() || ahead.is_none_or(|needed| needed > loosest) {
                        continue;
                    } else if loosest < AllowedActions::All {
                        self.agenda.has_gaps = true;
                        continue;
                    }
                    cost = cost.saturating_add(2 * TOKEN);
                }
            }
            let sides = [(0, target), (1, other)].map(|(side, state)| Side {
                stack: space.stacks.push(Under::Stack(config.sides[side].stack), state),
                intent: Intent::Open,
            });
            let step = Move::Shift { symbol, from, first };
            self.add(
                space,
                Config { sides, next: space.moves.any_token },
                cost,
                Some((node, step)),
            );
        }
    }
}

impl Space<'_> {
    pub fn deepen(&mut self, config: Config, bottom: StateId) -> Config {
        let deepen = |side: Side| Side { stack: self.stacks.deepen(side.stack, bottom), ..side };
        Config { sides: config.sides.map(deepen), ..config }
    }

    fn accepts(&self, config: Config) -> bool {
        let state = self.stacks[config.sides[0].stack].state;
        config.is_merged()
            && self.moves.resolved.automaton.states[state].accepts
            && self.moves.has(config.next, TermId::END)
    }
}
