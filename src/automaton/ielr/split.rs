//! Builds the states again, merging two copies of one only if every annotation has the same winner.

use std::collections::BTreeSet;

use index_vec::{IndexVec, index_vec};
use rustc_hash::FxHashMap;

use super::annotate::Annotations;
use crate::automaton::flow::Flows;
use crate::automaton::{Automaton, Referee, State, Winner, initial_items};
use crate::base::ids::{SetId, StateId};
use crate::base::token_set::SetPool;
use crate::grammar::Grammar;

pub const MAX_STATES: usize = 250_000;

/// One copy of an LALR state.
struct Isocore {
    core: StateId,
    /// Of the kernel items, but only the tokens that an annotation asks about.
    lookaheads: Vec<SetId>,
    /// For each annotation of the core. `None` agrees with any winner.
    winners: Vec<Option<Winner>>,
    /// In the order of the core's transitions, once they have been followed.
    targets: Vec<StateId>,
}

struct Splitter<'a> {
    annotations: &'a Annotations,
    referee: Referee<'a>,
    sets: SetPool,
    /// The first copy of each core has the core's number.
    isocores: IndexVec<StateId, Isocore>,
    /// The copies of each core that are in use.
    copies: IndexVec<StateId, Vec<StateId>>,
    /// The states whose lookaheads have not been passed on since they last grew.
    pending: BTreeSet<StateId>,
}

/// The lookaheads of the result are stale. Returns `None` if there are too many states.
pub fn split(
    grammar: &Grammar,
    automaton: Automaton,
    flows: &Flows,
    annotations: &Annotations,
    referee: Referee<'_>,
) -> Option<Automaton> {
    let Automaton { states: cores, mut sets } = automaton;
    let filters = filters(&cores, annotations, &mut sets);
    let unused = |core| Isocore { core, lookaheads: vec![], winners: vec![], targets: vec![] };
    let mut splitter = Splitter {
        annotations,
        referee,
        sets,
        isocores: cores.indices().map(unused).collect(),
        copies: index_vec![Vec::new(); cores.len()],
        pending: BTreeSet::new(),
    };
    let initial_count = initial_items(grammar).count();
    for core in cores.indices().take(initial_count) {
        splitter.place(core, vec![SetPool::EMPTY], None);
    }

    let mut filtered: FxHashMap<(SetId, SetId), SetId> = FxHashMap::default();
    while let Some(id) = splitter.pending.pop_first() {
        let Isocore { core, ref lookaheads, .. } = splitter.isocores[id];
        let lookaheads = flows.spread(core, lookaheads, &mut splitter.sets);
        let earlier = std::mem::take(&mut splitter.isocores[id].targets);
        let targets = cores[core].transitions().enumerate().map(|(index, (_, target))| {
            if annotations[target].is_empty() && !splitter.copies[target].is_empty() {
                return target;
            }
            let sources = cores[core].sources(grammar, &cores[target]).zip(&filters[target]);
            let kernel = sources.map(|(slot, &filter)| {
                *filtered.entry((lookaheads.at(slot), filter)).or_insert_with(|| {
                    let mut set = splitter.sets[filter].clone();
                    set.intersect_with(&splitter.sets[lookaheads.at(slot)]);
                    splitter.sets.intern(set)
                })
            });
            let kernel = kernel.collect();
            splitter.place(target, kernel, earlier.get(index).copied())
        });
        splitter.isocores[id].targets = targets.collect();
        if splitter.isocores.len() > MAX_STATES.max(cores.len()) {
            return None;
        }
    }
    Some(Automaton {
        states: renumber(&cores, &splitter.isocores, initial_count),
        sets: splitter.sets,
    })
}

/// For each kernel item, the tokens that annotations ask about.
fn filters(
    cores: &IndexVec<StateId, State>,
    annotations: &Annotations,
    sets: &mut SetPool,
) -> IndexVec<StateId, Vec<SetId>> {
    let filters = cores.iter().zip(annotations).map(|(core, annotations)| {
        let mut tokens = vec![Vec::new(); core.kernel.len()];
        for annotation in annotations {
            annotation.places().for_each(|place| tokens[place].push(annotation.token));
        }
        tokens.into_iter().map(|tokens| sets.set_of(tokens)).collect()
    });
    filters.collect()
}

impl Splitter<'_> {
    /// Merges `lookaheads` into a copy of `core` that agrees with them, if possible `preferred`,
    /// or else makes a new copy.
    fn place(
        &mut self,
        core: StateId,
        lookaheads: Vec<SetId>,
        preferred: Option<StateId>,
    ) -> StateId {
        let winners = self.annotations[core].iter().map(|annotation| {
            let has_token = |place: usize| self.sets[lookaheads[place]].contains(annotation.token);
            annotation.winner(self.referee, has_token)
        });
        let winners: Vec<Option<Winner>> = winners.collect();
        let agrees = |&id: &StateId| {
            let mut pairs = self.isocores[id].winners.iter().zip(&winners);
            pairs.all(|(old, new)| old.is_none() || new.is_none() || old == new)
        };
        let mut candidates = preferred.into_iter().chain(self.copies[core].iter().copied());
        let Some(id) = candidates.find(agrees) else {
            let isocore = Isocore { core, lookaheads, winners, targets: Vec::new() };
            let id = if self.copies[core].is_empty() {
                self.isocores[core] = isocore;
                core
            } else {
                self.isocores.push(isocore)
            };
            self.copies[core].push(id);
            self.pending.insert(id);
            return id;
        };
        let isocore = &mut self.isocores[id];
        for (old, new) in isocore.winners.iter_mut().zip(winners) {
            *old = old.or(new);
        }
        for (old, new) in isocore.lookaheads.iter_mut().zip(lookaheads) {
            let union = self.sets.union(*old, new);
            if std::mem::replace(old, union) != union {
                self.pending.insert(id);
            }
        }
        id
    }
}

/// Numbers the copies breadth first, and drops those that no transition leads to any more.
fn renumber(
    cores: &IndexVec<StateId, State>,
    isocores: &IndexVec<StateId, Isocore>,
    initial_count: usize,
) -> IndexVec<StateId, State> {
    let mut order: IndexVec<StateId, StateId> = cores.indices().take(initial_count).collect();
    // No transition leads to an initial state, so those need no entry.
    let mut numbers: IndexVec<StateId, Option<StateId>> = index_vec![None; isocores.len()];
    let mut states: IndexVec<StateId, State> = IndexVec::new();
    while let Some(&id) = order.get(states.next_idx()) {
        let mut state = cores[isocores[id].core].clone();
        for (target, &copy) in state.targets_mut().zip(&isocores[id].targets) {
            *target = *numbers[copy].get_or_insert_with(|| order.push(copy));
        }
        states.push(state);
    }
    states
}
