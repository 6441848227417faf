//! Traces each contested token back through the states whose lookaheads decide who wins it.

use index_vec::{IndexVec, index_vec};
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::automaton::flow::Flows;
use crate::automaton::{Automaton, Contest, Referee, Slot, Winner};
use crate::base::ids::{RuleId, SetId, StateId, TermId};
use crate::grammar::Grammar;

/// In the worst case their number is exponential in the size of a kernel.
pub const MAX_ANNOTATIONS: usize = 4_000_000;

pub type Annotations = IndexVec<StateId, IndexSet<Annotation, FxBuildHasher>>;

/// What the kernel lookaheads of one state contribute to a contest, there or further on.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Annotation {
    pub token: TermId,
    shifts: bool,
    accepts: bool,
    /// In rule order.
    reductions: Vec<(RuleId, Condition)>,
}

/// When a reduction takes part.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Condition {
    Always,
    /// If the token is a lookahead of the kernel item at one of these places.
    Inherited(Vec<usize>),
}

impl Condition {
    fn places(&self) -> &[usize] {
        match self {
            Self::Always => &[],
            Self::Inherited(places) => places,
        }
    }
}

impl Annotation {
    /// The places in the kernel where the token matters.
    pub fn places(&self) -> impl Iterator<Item = usize> + '_ {
        self.reductions.iter().flat_map(|(_, condition)| condition.places()).copied()
    }

    /// Who wins if the token is a lookahead at just the places for which `has_token` holds.
    pub fn winner(
        &self,
        referee: Referee<'_>,
        has_token: impl Fn(usize) -> bool,
    ) -> Option<Winner> {
        self.winner_among(referee, |_, places| places.iter().any(|&place| has_token(place)))
    }

    fn winner_among(
        &self,
        referee: Referee<'_>,
        takes_part: impl Fn(RuleId, &[usize]) -> bool,
    ) -> Option<Winner> {
        let present = self.reductions.iter().filter(|(rule, condition)| {
            *condition == Condition::Always || takes_part(*rule, condition.places())
        });
        let rules: Vec<RuleId> = present.map(|&(rule, _)| rule).collect();
        let Self { token, shifts, accepts, .. } = *self;
        (shifts || accepts || !rules.is_empty())
            .then(|| referee(&Contest { token, shifts, accepts, rules: &rules }))
    }

    /// Whether no split can change the winner. An action that wins two contests also wins their
    /// union, so it is enough to try each reduction alone.
    fn is_settled(&self, referee: Referee<'_>) -> bool {
        let certain = self.winner_among(referee, |_, _| false);
        let mut uncertain = self.reductions.iter().filter(|(_, when)| *when != Condition::Always);
        uncertain.all(|&(tried, _)| self.winner_among(referee, |rule, _| rule == tried) == certain)
    }
}

struct Annotator<'a> {
    automaton: &'a Automaton,
    flows: &'a Flows,
    /// The LALR lookaheads of kernel items. A token that is not among them never arrives.
    possible: IndexVec<StateId, Vec<SetId>>,
    referee: Referee<'a>,
    annotations: Annotations,
    /// Every annotation, as its state and its index there, in the order found.
    found: Vec<(StateId, usize)>,
}

/// Returns `None` if there are too many.
pub fn annotate(
    grammar: &Grammar,
    automaton: &mut Automaton,
    flows: &Flows,
    referee: Referee<'_>,
    separates_end: bool,
) -> Option<Annotations> {
    let possible = flows.merged(grammar, automaton);
    let states = &automaton.states;
    let annotations = index_vec![IndexSet::default(); states.len()];
    let mut annotator =
        Annotator { automaton, flows, possible, referee, annotations, found: Vec::new() };
    for (id, state) in states.iter_enumerated() {
        // A shift that does not exist stands for the absence of the end, which then counts as a winner.
        let ends = state
            .reductions
            .iter()
            .filter(|it| separates_end && automaton.lookahead(it).contains(TermId::END));
        let ends = ends.map(|reduction| (TermId::END, vec![reduction.rule]));
        for (token, rules) in automaton.contested(grammar, state).chain(ends) {
            let reductions = rules.into_iter().filter_map(|rule| {
                let slots = [state.reduction_slot(grammar, rule)];
                Some((rule, annotator.condition(id, token, slots)?))
            });
            let (shifts, accepts) = (
                state.shift(token).is_some() || separates_end && token == TermId::END,
                state.accepts && token == TermId::END,
            );
            annotator
                .add(id, Annotation { token, shifts, accepts, reductions: reductions.collect() });
        }
    }

    let predecessors = automaton.predecessors();
    let mut done = 0;
    while let Some(&(id, index)) = annotator.found.get(done) {
        done += 1;
        let annotation = annotator.annotations[id][index].clone();
        for &before in &predecessors[id] {
            let source =
                |&place: &usize| states[before].slot(grammar, states[id].kernel[place] - 1);
            let reductions = annotation.reductions.iter().filter_map(|(rule, condition)| {
                let earlier = match condition {
                    Condition::Always => Condition::Always,
                    Condition::Inherited(places) => {
                        annotator.condition(before, annotation.token, places.iter().map(source))?
                    }
                };
                Some((*rule, earlier))
            });
            annotator.add(before, Annotation { reductions: reductions.collect(), ..annotation });
        }
        if annotator.found.len() > MAX_ANNOTATIONS {
            return None;
        }
    }
    Some(annotator.annotations)
}

impl Annotator<'_> {
    /// When `token` is a lookahead at one of `slots`; `None` if never.
    fn condition(
        &self,
        state: StateId,
        token: TermId,
        slots: impl IntoIterator<Item = Slot>,
    ) -> Option<Condition> {
        let sets = &self.automaton.sets;
        let mut places = Vec::new();
        for slot in slots {
            match slot {
                Slot::Kernel(place) => places.push(place),
                Slot::Goto(goto) => {
                    let (always, inherited) = self.flows.of(state, goto);
                    if sets[always].contains(token) {
                        return Some(Condition::Always);
                    }
                    places.extend(inherited);
                }
            }
        }
        places.retain(|&place| sets[self.possible[state][place]].contains(token));
        places.sort_unstable();
        places.dedup();
        (!places.is_empty()).then_some(Condition::Inherited(places))
    }

    fn add(&mut self, state: StateId, annotation: Annotation) {
        if !annotation.is_settled(self.referee)
            && let (index, true) = self.annotations[state].insert_full(annotation)
        {
            self.found.push((state, index));
        }
    }
}
