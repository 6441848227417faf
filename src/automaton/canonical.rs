//! Knuth's canonical LR(1): a copy of an LR(0) state for each distinct set of kernel lookaheads.

use index_vec::IndexVec;
use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::flow::Flows;
use super::{Automaton, State, initial_items};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{SetId, StateId};
use crate::base::token_set::SetPool;
use crate::grammar::Grammar;

/// These bounds keep a run within a few seconds and a few hundred megabytes.
const MAX_STATES: usize = 250_000;
const MAX_TRANSITIONS: usize = 25_000_000;

pub fn build(grammar: &Grammar, mut lr0: Automaton, out: &mut Diagnostics) -> Option<Automaton> {
    let flows = Flows::new(grammar, &mut lr0);
    let Automaton { states: cores, mut sets } = lr0;
    let initial = cores.indices().take(initial_items(grammar).count());
    let mut found: IndexSet<(StateId, Vec<SetId>), FxBuildHasher> =
        initial.map(|core| (core, vec![SetPool::EMPTY])).collect();
    let mut states: IndexVec<StateId, State> = IndexVec::new();
    let mut transitions = 0;
    let mut key = (StateId::new(0), Vec::new());
    while let Some((id, kernel)) = found.get_index(states.len()) {
        let core = &cores[*id];
        let lookaheads = flows.spread(*id, kernel, &mut sets);
        let mut state = core.clone();
        for reduction in &mut state.reductions {
            reduction.lookahead = lookaheads.at(core.reduction_slot(grammar, reduction.rule));
        }
        for target in state.targets_mut() {
            key.0 = *target;
            key.1.clear();
            key.1.extend(core.sources(grammar, &cores[*target]).map(|slot| lookaheads.at(slot)));
            let known = found.get_index_of(&key);
            *target = StateId::new(known.unwrap_or_else(|| found.insert_full(key.clone()).0));
            transitions += 1;
        }
        states.push(state);
        if found.len() > MAX_STATES || transitions > MAX_TRANSITIONS {
            let message = format!(
                "canonical LR(1) exceeds the limit of {MAX_STATES} states or {MAX_TRANSITIONS} \
                 transitions"
            );
            out.limit(None, message)
                .note("`--method ielr` gives a parser that accepts the same, at about LALR's size");
            return None;
        }
    }
    Some(Automaton { states, sets })
}
