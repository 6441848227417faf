//! The moves that a parser may make, if it may choose where there is a conflict.

use std::rc::Rc;

use index_vec::{IndexVec, index_vec};
use rustc_hash::FxHashMap;

use crate::base::digraph::Digraph;
use crate::base::ids::{NontermId, RuleId, SetId, StateId, Symbol, TermId};
use crate::base::token_set::SetPool;
use crate::explain::conflicts::{allowed_by_precedence, choice_of};
use crate::explain::model::Choice;
use crate::grammar::Grammar;
use crate::grammar::first_follow::FirstFollow;
use crate::resolve::{Decision, Resolved};

/// Which of the actions on a token count. Strictest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum AllowedActions {
    /// The one that the generated parser takes.
    Chosen,
    /// The actions that precedence leaves.
    LeftByPrecedence,
    /// Every action of the grammar.
    All,
}

impl AllowedActions {
    fn allows(self, decision: &Decision, choice: Choice) -> bool {
        match self {
            Self::Chosen => choice_of(decision.chosen) == Some(choice),
            Self::LeftByPrecedence => allowed_by_precedence(decision, choice),
            Self::All => true,
        }
    }
}

/// The tokens on which a state may take each action.
pub struct Row {
    pub shifts: SetId,
    pub reductions: Vec<(RuleId, SetId)>,
}

pub struct Moves<'a> {
    pub grammar: &'a Grammar,
    /// No state of it has been dropped.
    pub resolved: &'a Resolved,
    pub predecessors: IndexVec<StateId, Vec<StateId>>,
    pub sets: SetPool,
    pub any_token: SetId,
    pub first: IndexVec<NontermId, SetId>,
    /// The strictest setting under which the state, or one that it leads to, offers a choice.
    pub choice_ahead: IndexVec<StateId, Option<AllowedActions>>,
    rows: IndexVec<StateId, [Option<Rc<Row>>; 3]>,
    intersections: FxHashMap<(SetId, SetId), SetId>,
}

impl<'a> Moves<'a> {
    pub fn new(grammar: &'a Grammar, resolved: &'a Resolved) -> Self {
        let mut sets = resolved.automaton.sets.clone();
        Self {
            grammar,
            resolved,
            predecessors: resolved.automaton.predecessors(),
            any_token: sets.set_of(grammar.terminals.indices()),
            first: FirstFollow::new(grammar, &mut sets).first,
            sets,
            choice_ahead: choices_ahead(resolved),
            rows: index_vec![[None, None, None]; resolved.decisions.len()],
            intersections: FxHashMap::default(),
        }
    }

    pub fn row(&mut self, id: StateId, allowed: AllowedActions) -> Rc<Row> {
        let Self { resolved, sets, rows, .. } = self;
        let row = rows[id][allowed as usize].get_or_insert_with(|| {
            let state = &resolved.automaton.states[id];
            let shiftable = sets.set_of(state.shiftable());
            let mut narrow = |tokens: SetId, choice: Choice| {
                let mut tokens = sets[tokens].clone();
                let lost =
                    resolved.decisions[id].iter().filter(|made| !allowed.allows(made, choice));
                lost.for_each(|decision| tokens.remove(decision.token));
                sets.intern(tokens)
            };
            let shifts = narrow(shiftable, Choice::Shift);
            let reductions = state.reductions.iter().map(|reduction| {
                (reduction.rule, narrow(reduction.lookahead, Choice::Reduce(reduction.rule)))
            });
            Rc::new(Row { shifts, reductions: reductions.collect() })
        });
        Rc::clone(row)
    }

    /// `None` if they have no token in common.
    pub fn common(&mut self, one: SetId, other: SetId) -> Option<SetId> {
        let both =
            *self.intersections.entry((one.min(other), one.max(other))).or_insert_with(|| {
                let mut both = self.sets[one].clone();
                both.intersect_with(&self.sets[other]);
                self.sets.intern(both)
            });
        (both != SetPool::EMPTY).then_some(both)
    }

    pub fn has(&self, set: SetId, token: TermId) -> bool {
        self.sets[set].contains(token)
    }

    /// The symbol that leads to `state`; `None` for an initial state.
    pub fn symbol_before(&self, state: StateId) -> Option<Symbol> {
        let item = self.resolved.automaton.states[state].kernel[0];
        (self.grammar.dot(item) > 0).then(|| self.grammar.items[item - 1].next)?
    }
}

fn choices_ahead(resolved: &Resolved) -> IndexVec<StateId, Option<AllowedActions>> {
    let allowed = |decision: &Decision| {
        if decision.conflicts.any() {
            AllowedActions::LeftByPrecedence
        } else {
            AllowedActions::All
        }
    };
    let mut found: IndexVec<StateId, Option<AllowedActions>> =
        resolved.decisions.iter().map(|decisions| decisions.iter().map(allowed).min()).collect();
    let states = resolved.automaton.states.iter_enumerated();
    let edges = states
        .flat_map(|(id, state)| state.transitions().map(move |(_, next)| (id.raw(), next.raw())));
    Digraph::new(found.len(), &edges.collect::<Vec<_>>())
        .close(&mut found.raw, |one, other| one.into_iter().chain(other).min());
    found
}
