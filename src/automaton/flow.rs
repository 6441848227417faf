//! How lookaheads pass through a state, from its kernel to the items that it implies. These are
//! `always_follows` and `follow_kernel_items` in Denny and Malloy's paper on IELR(1).

use index_vec::IndexVec;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::lalr::{GotoNumbers, read_sets};
use super::{Automaton, Slot, State};
use crate::base::digraph::Digraph;
use crate::base::ids::{SetId, StateId};
use crate::base::token_set::SetPool;
use crate::grammar::Grammar;

/// What follows one goto.
#[derive(Clone, Copy)]
struct Flow {
    always: SetId,
    /// An index into [`Flows::heirs`].
    inherited: usize,
}

pub struct Flows {
    by_state: IndexVec<StateId, Vec<Flow>>,
    /// Sorted lists of places in a kernel.
    heirs: IndexSet<Vec<usize>, FxBuildHasher>,
}

impl Flows {
    pub fn new(grammar: &Grammar, automaton: &mut Automaton) -> Self {
        let mut read = read_sets(grammar, automaton).into_iter();
        let Automaton { states, sets } = automaton;
        let mut rest_is_nullable = index_vec::index_vec![true; grammar.items.len()];
        for (id, item) in grammar.items.iter_enumerated().rev() {
            rest_is_nullable[id] =
                item.next.is_none_or(|next| grammar.is_nullable(next) && rest_is_nullable[id + 1]);
        }

        let mut heirs = IndexSet::<Vec<usize>, FxBuildHasher>::default();
        let by_state = states.iter().map(|state| {
            let (mut flows, mut edges) = (Vec::new(), Vec::new());
            for ((goto, &(_, target)), always) in state.gotos.iter().enumerate().zip(&mut read) {
                let mut places = Vec::new();
                for &item in states[target].kernel.iter().filter(|&&item| rest_is_nullable[item]) {
                    match state.slot(grammar, item - 1) {
                        Slot::Kernel(place) => places.push(place),
                        Slot::Goto(outer) => edges.push((goto as u32, outer as u32)),
                    }
                }
                flows.push(Flow { always, inherited: heirs.insert_full(places).0 });
            }
            Digraph::new(flows.len(), &edges).close(&mut flows, |one, other| {
                let mut inherited = one.inherited;
                if other.inherited != inherited {
                    let mut places = [&heirs[inherited][..], &heirs[other.inherited]].concat();
                    places.sort();
                    places.dedup();
                    inherited = heirs.insert_full(places).0;
                }
                Flow { always: sets.union(one.always, other.always), inherited }
            });
            flows
        });
        Self { by_state: by_state.collect(), heirs }
    }

    /// The tokens that follow a goto of `state` however the state was reached, and the kernel
    /// items whose lookaheads follow it too.
    pub fn of(&self, state: StateId, goto: usize) -> (SetId, &[usize]) {
        let flow = self.by_state[state][goto];
        (flow.always, &self.heirs[flow.inherited])
    }

    /// The lookaheads of a copy of `state` whose kernel items have those of `kernel`.
    pub fn spread(&self, state: StateId, kernel: &[SetId], sets: &mut SetPool) -> Lookaheads {
        let gotos = (0..self.by_state[state].len()).map(|goto| {
            let (always, places) = self.of(state, goto);
            places.iter().fold(always, |total, &place| sets.union(total, kernel[place]))
        });
        Lookaheads { gotos: gotos.collect(), kernel: kernel.to_vec() }
    }

    /// The lookaheads of each kernel item, over all the ways to reach its state.
    pub fn merged(
        &self,
        grammar: &Grammar,
        automaton: &mut Automaton,
    ) -> IndexVec<StateId, Vec<SetId>> {
        // The nodes are the gotos, then the kernel items.
        let gotos = GotoNumbers::new(automaton);
        let Automaton { states, sets } = automaton;
        let mut values: Vec<SetId> =
            self.by_state.iter().flatten().map(|flow| flow.always).collect();
        let first_items = states.iter().map(|state| {
            values.extend(state.kernel.iter().map(|_| SetPool::EMPTY));
            values.len() - state.kernel.len()
        });
        let first_item: IndexVec<StateId, usize> = first_items.collect();

        let mut edges = Vec::new();
        for (id, state) in states.iter_enumerated() {
            let node = |slot: Slot| match slot {
                Slot::Kernel(place) => (first_item[id] + place) as u32,
                Slot::Goto(goto) => gotos.of(id, state, state.gotos[goto].0),
            };
            for goto in 0..state.gotos.len() {
                let places = self.of(id, goto).1.iter();
                edges.extend(places.map(|&at| (node(Slot::Goto(goto)), node(Slot::Kernel(at)))));
            }
            for (_, target) in state.transitions() {
                let sources = state.sources(grammar, &states[target]).map(node);
                edges.extend((first_item[target] as u32..).zip(sources));
            }
        }
        Digraph::new(values.len(), &edges).close(&mut values, |one, other| sets.union(one, other));
        let of_state =
            |(state, &first): (&State, &usize)| values[first..first + state.kernel.len()].to_vec();
        states.iter().zip(&first_item).map(of_state).collect()
    }
}

/// The lookaheads of all the items of one state.
pub struct Lookaheads {
    kernel: Vec<SetId>,
    gotos: Vec<SetId>,
}

impl Lookaheads {
    pub fn at(&self, slot: Slot) -> SetId {
        match slot {
            Slot::Kernel(place) => self.kernel[place],
            Slot::Goto(goto) => self.gotos[goto],
        }
    }
}
