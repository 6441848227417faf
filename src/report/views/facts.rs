//! What every view of the automaton shows, worked out once.

use index_vec::IndexVec;

use crate::analysis::Built;
use crate::automaton::flow::{Flows, Lookaheads};
use crate::automaton::lr0::Closure;
use crate::automaton::{Reduction, State};
use crate::base::ids::{ItemId, RuleId, SetId, StateId, TermId};
use crate::base::source::Source;
use crate::base::token_set::SetPool;
use crate::grammar::first_follow::FirstFollow;
use crate::grammar::{Grammar, Origin};
use crate::options::Method;
use crate::options::Options;
use crate::resolve::{Action, Resolved};
use crate::tables::Rows;

pub struct Facts<'a> {
    pub source: &'a Source,
    pub grammar: &'a Grammar,
    pub method: Method,
    pub rows: &'a Rows,
    pub resolved: &'a Resolved,
    /// The automaton's sets, and those that the fields below add.
    pub sets: SetPool,
    pub first_follow: FirstFollow,
    /// LR(0) and SLR(1) give their items none.
    pub lookaheads: Option<IndexVec<StateId, Lookaheads>>,
    /// Each reduction with the tokens on which it is chosen, if there are any.
    pub reductions: IndexVec<StateId, Vec<Reduction>>,
}

/// How much of the automaton to show.
pub struct Extent {
    pub states: Vec<StateId>,
    /// Whether to add the items that each kernel implies.
    pub closures: bool,
}

pub struct ShownItem {
    pub item: ItemId,
    pub is_kernel: bool,
    pub lookahead: Option<SetId>,
}

impl Extent {
    /// Closures grow with the square of the grammar, so only a small one shows them unasked.
    const MOST_STATES_WITH_CLOSURES: usize = 100;

    pub fn of(states: Vec<StateId>) -> Self {
        Self { closures: states.len() <= Self::MOST_STATES_WITH_CLOSURES, states }
    }
}

impl<'a> Facts<'a> {
    pub fn new(built: Built<'a>) -> Self {
        let Built { source, grammar, rows, options: &Options { method, .. }, .. } = built;
        let resolved = &rows.resolved;
        let mut automaton = resolved.automaton.clone();
        let lookaheads = (!matches!(method, Method::Lr0 | Method::Slr)).then(|| {
            let flows = Flows::new(grammar, &mut automaton);
            let kernels = flows.merged(grammar, &mut automaton);
            let spread = |(state, kernel): (StateId, &Vec<SetId>)| {
                flows.spread(state, kernel, &mut automaton.sets)
            };
            kernels.iter_enumerated().map(spread).collect()
        });
        let mut sets = automaton.sets;
        let first_follow = FirstFollow::new(grammar, &mut sets);
        let reductions = rows.states().map(|state| chosen(resolved, state, &mut sets)).collect();
        Self { source, grammar, method, rows, resolved, sets, first_follow, lookaheads, reductions }
    }

    pub fn state(&self, state: StateId) -> &'a State {
        &self.resolved.automaton.states[state]
    }

    pub fn token(&self, token: TermId) -> &'a str {
        &self.grammar.terminals[token].name
    }

    pub fn tokens(&self, set: SetId) -> impl Iterator<Item = &'a str> + '_ {
        self.sets[set].iter().map(|token| self.token(token))
    }

    /// The line of a rule that the user wrote.
    pub fn line(&self, rule: RuleId) -> Option<usize> {
        let rule = &self.grammar.rules[rule];
        let is_written = !matches!(rule.origin, Origin::Accept | Origin::Entry);
        is_written.then(|| self.source.position(rule.span.start).line)
    }

    /// The kernel, and with a `closure` the items that it implies.
    pub fn items(&self, id: StateId, closure: Option<&mut Closure>) -> Vec<ShownItem> {
        let kernel = &self.state(id).kernel;
        let mut items = kernel.clone();
        if let Some(closure) = closure {
            items.extend(closure.of(self.grammar, kernel)[kernel.len()..].iter().map(|it| it.0));
            items[kernel.len()..].sort_unstable();
        }
        let shown = items.into_iter().enumerate().map(|(place, item)| ShownItem {
            item,
            is_kernel: place < kernel.len(),
            lookahead: self.lookahead(id, item),
        });
        shown.collect()
    }

    fn lookahead(&self, id: StateId, item: ItemId) -> Option<SetId> {
        let (state, lookaheads) = (self.state(id), &self.lookaheads.as_ref()?[id]);
        let rule = self.grammar.items[item].rule;
        if self.grammar.items[item].next.is_some() {
            return Some(lookaheads.at(state.slot(self.grammar, item)));
        }
        // The tables use this set, to which states that have been dropped may have added.
        let place = state.reductions.partition_point(|reduction| reduction.rule < rule);
        Some(state.reductions[place].lookahead)
    }

    /// The shifts that did not lose to a reduction or to `%nonassoc`.
    pub fn shifts(&self, id: StateId) -> impl Iterator<Item = (TermId, StateId)> + '_ {
        self.state(id).shifts.iter().copied().filter(move |&(token, target)| {
            let decision = self.resolved.decision(id, token);
            decision.is_none_or(|decision| decision.chosen == Action::Shift(target))
        })
    }

    pub fn accepts(&self, id: StateId) -> bool {
        self.resolved.action(id, TermId::END) == Some(Action::Accept)
    }

    /// The tokens that `%nonassoc` makes errors.
    pub fn forbidden(&self, id: StateId) -> impl Iterator<Item = TermId> + '_ {
        let decisions = self.resolved.decisions[id].iter();
        decisions.filter(|decision| decision.chosen == Action::Error).map(|decision| decision.token)
    }
}

fn chosen(resolved: &Resolved, id: StateId, sets: &mut SetPool) -> Vec<Reduction> {
    let mut reductions = resolved.automaton.states[id].reductions.clone();
    if !resolved.decisions[id].is_empty() {
        let mut won: Vec<_> = reductions.iter().map(|it| sets[it.lookahead].clone()).collect();
        for decision in &resolved.decisions[id] {
            let rules = decision.reductions.iter().map(|&(rule, _)| rule);
            for loser in rules.filter(|&rule| decision.chosen != Action::Reduce(rule)) {
                won[reductions.partition_point(|it| it.rule < loser)].remove(decision.token);
            }
        }
        reductions.iter_mut().zip(won).for_each(|(it, tokens)| it.lookahead = sets.intern(tokens));
    }
    reductions.retain(|reduction| reduction.lookahead != SetPool::EMPTY);
    reductions
}
