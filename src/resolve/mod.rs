//! Settles each token that has more than one action in a state, and keeps the reasons.

mod berkeley;
mod bison;
pub mod bison_numbers;
pub mod expect;
mod menhir;
mod prune;

use std::cmp::Ordering;

use index_vec::{IndexVec, index_vec};

use crate::automaton::{self, Automaton, Contest, State, Winner};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{RuleId, StateId, TermId};
use crate::grammar::Grammar;
use crate::options::Method;
use crate::profile::{Profile, Resolution};
use crate::syntax::ast::Associativity;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Action {
    Shift(StateId),
    Reduce(RuleId),
    Accept,
    /// An error that `%nonassoc` asks for, as opposed to the lack of an action.
    Error,
}

/// What became of one reduction that competed for a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// It met no shift and no earlier reduction.
    Unopposed,
    /// Precedence chose it over the shift.
    Reduce(Reason),
    /// Precedence chose the shift.
    Shift(Reason),
    /// `%nonassoc` removed it and the shift.
    Nonassoc,
    /// A conflict, lost by default to the shift.
    ShiftConflict,
    /// A conflict, lost by default to an earlier rule.
    ReduceConflict,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// The winner has the higher precedence.
    Level,
    /// The levels are equal, and `%left` or `%right` decides.
    Associativity,
}

/// A token with several actions in one state.
#[derive(Clone, Debug)]
pub struct Decision {
    pub token: TermId,
    /// Whether a shift, or accepting, was among them.
    pub has_shift: bool,
    /// In rule order.
    pub reductions: Vec<(RuleId, Verdict)>,
    pub chosen: Action,
    /// The conflicts that are left, as the dialect counts them.
    pub conflicts: Conflicts,
}

impl Decision {
    /// The reductions that precedence has not removed.
    pub(crate) fn standing(&self) -> impl Iterator<Item = (RuleId, Verdict)> + '_ {
        let reductions = self.reductions.iter().copied();
        reductions.filter(|(_, verdict)| !matches!(verdict, Verdict::Shift(_) | Verdict::Nonassoc))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Conflicts {
    pub shift_reduce: usize,
    pub reduce_reduce: usize,
}

impl Conflicts {
    pub fn any(self) -> bool {
        self != Self::default()
    }

    pub fn of<'a>(decisions: impl IntoIterator<Item = &'a Decision>) -> Self {
        decisions.into_iter().fold(Self::default(), |total, decision| Self {
            shift_reduce: total.shift_reduce + decision.conflicts.shift_reduce,
            reduce_reduce: total.reduce_reduce + decision.conflicts.reduce_reduce,
        })
    }
}

/// An automaton with at most one action for each state and token.
#[derive(Clone, Debug)]
pub struct Resolved {
    /// It still has the shifts and lookaheads that lost. Where the dialect drops unreachable
    /// states, those are gone, with the shifts that led to them, and the rest are renumbered.
    pub automaton: Automaton,
    /// Sorted by token.
    pub decisions: IndexVec<StateId, Vec<Decision>>,
    /// Decisions made in pruned states. Their state ids are stale: never index with them.
    pub pruned_decisions: Vec<Decision>,
    /// For each accepting state in order, how many states were found before its successors.
    pub found_before_end: Vec<usize>,
    /// The states that could have ended the parse, and read on instead.
    pub end_of_stream: Vec<StateId>,
    /// Whether the parser takes every action that precedence leaves, as a GLR parser does.
    pub keeps_conflicts: bool,
}

/// Builds the automaton by `method` and resolves it. Returns `None` after reporting that it is
/// too large.
pub fn build(
    grammar: &Grammar,
    method: Method,
    profile: &Profile,
    out: &mut Diagnostics,
) -> Option<Resolved> {
    let decide = match profile.conflicts {
        Resolution::Berkeley => berkeley::decide,
        Resolution::Bison => bison::decide,
        Resolution::Menhir => menhir::decide,
    };
    let referee = |contest: &Contest<'_>| {
        // Where the end is never read, IELR asks only whether it is a lookahead at all.
        if let (TermId::END, true, &[rule, ..]) =
            (contest.token, profile.reads_past_end, contest.rules)
        {
            return Winner::Reduce(rule);
        }
        // Where a shift leads has no bearing on who wins.
        let shift = contest.shifts.then_some(Action::Shift(StateId::new(0)));
        let shift = contest.accepts.then_some(Action::Accept).or(shift);
        match decide(grammar, contest.token, shift, contest.rules).chosen {
            Action::Shift(_) | Action::Accept => Winner::Shift,
            Action::Reduce(rule) => Winner::Reduce(rule),
            Action::Error => Winner::Error,
        }
    };
    let automaton = automaton::build(grammar, method, &referee, profile.reads_past_end, out)?;
    let decisions = automaton.states.iter().map(|state| {
        let contested = automaton.contested(grammar, state);
        contested
            .map(|(token, rules)| decide(grammar, token, shift_action(state, token), &rules))
            .collect()
    });
    let resolved = Resolved {
        decisions: decisions.collect(),
        found_before_end: automaton.found_before_end(),
        automaton,
        pruned_decisions: Vec::new(),
        end_of_stream: Vec::new(),
        keeps_conflicts: profile.keeps_conflicts,
    };
    let mut resolved = match profile.drops_unreachable_states {
        true => prune::unreachable_states(grammar, resolved),
        false => resolved,
    };
    if profile.reads_past_end {
        menhir::drop_end_of_stream(&mut resolved);
        menhir::reduce_on_errors(grammar, &mut resolved);
    }
    Some(resolved)
}

fn shift_action(state: &State, token: TermId) -> Option<Action> {
    if state.accepts && token == TermId::END {
        Some(Action::Accept)
    } else {
        state.shift(token).map(Action::Shift)
    }
}

/// What precedence says about shifting `token` against reducing `rule`.
pub fn by_precedence(grammar: &Grammar, token: TermId, rule: RuleId) -> Verdict {
    let (Some(shift), Some(reduce)) =
        (grammar.terminals[token].precedence, grammar.rules[rule].precedence)
    else {
        return Verdict::ShiftConflict;
    };
    if shift.file != reduce.file {
        return Verdict::ShiftConflict;
    }
    match (shift.level.cmp(&reduce.level), shift.associativity) {
        (Ordering::Less, _) => Verdict::Reduce(Reason::Level),
        (Ordering::Greater, _) => Verdict::Shift(Reason::Level),
        (_, Associativity::Left) => Verdict::Reduce(Reason::Associativity),
        (_, Associativity::Right) => Verdict::Shift(Reason::Associativity),
        (_, Associativity::Nonassoc) => Verdict::Nonassoc,
        (_, Associativity::Unspecified) => Verdict::ShiftConflict,
    }
}

impl Resolved {
    pub fn decision(&self, state: StateId, token: TermId) -> Option<&Decision> {
        let decisions = &self.decisions[state];
        decisions
            .binary_search_by_key(&token, |decision| decision.token)
            .ok()
            .map(|index| &decisions[index])
    }

    /// The decisions that leave a GLR parser several actions. Any other parser has none.
    pub fn open_decisions(&self, state: StateId) -> impl Iterator<Item = &Decision> {
        self.decisions[state].iter().filter(|it| self.keeps_conflicts && it.conflicts.any())
    }

    /// The action on `token`, before default reductions.
    pub fn action(&self, id: StateId, token: TermId) -> Option<Action> {
        let state = &self.automaton.states[id];
        let reduction = || {
            state
                .reductions
                .iter()
                .find(|reduction| self.automaton.lookahead(reduction).contains(token))
        };
        (self.decision(id, token).map(|decision| decision.chosen))
            .or_else(|| shift_action(state, token))
            .or_else(|| reduction().map(|reduction| Action::Reduce(reduction.rule)))
    }

    /// The actions of a state sorted by token, less the reductions by `omitted`.
    pub fn actions(&self, id: StateId, omitted: Option<RuleId>) -> Vec<(TermId, Action)> {
        let state = &self.automaton.states[id];
        let mut actions = Vec::with_capacity(state.shifts.len() + 1);
        // Where a token appears twice, the sort keeps this order and the first one stays.
        actions.extend(self.decisions[id].iter().map(|decision| (decision.token, decision.chosen)));
        actions.extend(state.accepts.then_some((TermId::END, Action::Accept)));
        actions.extend(state.shifts.iter().map(|&(token, target)| (token, Action::Shift(target))));
        for reduction in state.reductions.iter().filter(|reduction| Some(reduction.rule) != omitted)
        {
            actions.extend(
                self.automaton
                    .lookahead(reduction)
                    .iter()
                    .map(|token| (token, Action::Reduce(reduction.rule))),
            );
        }
        if actions.len() > state.shifts.len() {
            actions.sort_by_key(|&(token, _)| token);
            actions.dedup_by_key(|&mut (token, _)| token);
            actions.retain(|&(_, action)| Some(action) != omitted.map(Action::Reduce));
        }
        actions
    }

    /// For each reduction of a state, the number of tokens on which it is chosen.
    pub fn tokens_won(&self, id: StateId) -> Vec<(RuleId, usize)> {
        let reductions = self.automaton.states[id].reductions.iter();
        let mut won: Vec<_> = reductions
            .map(|reduction| (reduction.rule, self.automaton.sets.size(reduction.lookahead)))
            .collect();
        for decision in &self.decisions[id] {
            for &(rule, _) in decision
                .reductions
                .iter()
                .filter(|&&(rule, _)| decision.chosen != Action::Reduce(rule))
            {
                let place = won.partition_point(|&(other, _)| other < rule);
                won[place].1 -= 1;
            }
        }
        won
    }

    /// Berkeley's tools accept outside their tables, which keep this reduction on the end.
    pub fn beside_accept(&self, state: StateId) -> Option<RuleId> {
        let decision = self.decision(state, TermId::END)?;
        (decision.chosen == Action::Accept).then(|| decision.reductions[0].0)
    }

    pub fn conflicts(&self) -> Conflicts {
        Conflicts::of(self.decisions.iter().flatten())
    }

    /// The rules that no state reduces, those of `$accept` apart.
    pub fn rules_never_reduced(&self, grammar: &Grammar) -> Vec<RuleId> {
        let mut reduced: IndexVec<RuleId, bool> = index_vec![false; grammar.rules.len()];
        for state in self.automaton.states.indices() {
            for (rule, tokens) in self.tokens_won(state) {
                reduced[rule] |= tokens > 0;
            }
            for (rule, _) in self.open_decisions(state).flat_map(Decision::standing) {
                reduced[rule] = true;
            }
        }
        let accept_rules = automaton::initial_items(grammar).count();
        reduced.indices().skip(accept_rules).filter(|&rule| !reduced[rule]).collect()
    }
}
