//! What directly coded states need to know about the machine as a whole.

use index_vec::{IndexVec, index_vec};
use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::engine::Engine;
use crate::base::ids::{NontermId, RuleId, Symbol, TermId};
use crate::grammar::TerminalKind;
use crate::tables::machine::Move;

/// Tokens or states, by the move that they lead to.
pub type Groups<T> = IndexMap<Move, Vec<T>, FxBuildHasher>;

pub struct Plan {
    /// What a cell holds for each state. Those that a goto or recovery looks for are numbered
    /// densely from 1, which makes jump tables of the matches on them.
    pub numbers: Vec<usize>,
    /// For each nonterminal, the states that have a goto on it, in order.
    pub gotos: IndexVec<NontermId, Vec<(u32, Move)>>,
    pub error_shifts: Vec<(u32, Move)>,
    /// Whether anything is ever read from a token's cell. If not, it gets none.
    has_cell: IndexVec<TermId, bool>,
    /// How many moves shift the last symbol of each rule and reduce it.
    pub copies: IndexVec<RuleId, usize>,
    /// How many moves enter each state.
    pub entrances: Vec<usize>,
}

impl Plan {
    pub fn new(engine: &Engine<'_>) -> Self {
        let (grammar, machine) = (engine.input.grammar, &engine.machine);
        let mut gotos = index_vec![Vec::new(); grammar.nonterminals.len()];
        let mut copies = index_vec![0; grammar.rules.len()];
        let mut entrances = vec![0; machine.states().len()];
        let (mut error_shifts, mut is_sought) = (Vec::new(), Vec::new());
        for state in machine.states() {
            let (own_gotos, entries) = (machine.gotos(state), machine.entries(state));
            let error_shift = entries.iter().find(|&&(token, step)| {
                token == TermId::ERROR && matches!(step, Move::Enter(_) | Move::ShiftReduce(_))
            });
            is_sought.push(!own_gotos.is_empty() || error_shift.is_some());
            error_shifts.extend(error_shift.map(|&(_, step)| (state, step)));
            for &(nonterminal, step) in &own_gotos {
                gotos[nonterminal].push((state, step));
            }
            for step in entries.iter().map(|entry| entry.1).chain(own_gotos.iter().map(|it| it.1)) {
                match step {
                    Move::ShiftReduce(rule) => copies[rule] += 1,
                    Move::Enter(target) => entrances[target as usize] += 1,
                    Move::Reduce(_) | Move::Error => {}
                }
            }
        }
        let mut fresh = 1..;
        let other = is_sought.iter().filter(|&&sought| sought).count() + 1;
        let number = |sought: bool| sought.then(|| fresh.next()).flatten().unwrap_or(other);

        let keeps_all = engine.positions.are_kept || engine.error_rules;
        let mut has_cell: IndexVec<TermId, bool> =
            grammar.terminals.iter().map(|token| keeps_all || token.tag.is_some()).collect();
        for first in grammar.rules.iter().filter_map(|rule| rule.rhs.first()?.as_term()) {
            // The bottom of the stack stands for the marker.
            has_cell[first] = grammar.terminals[first].kind != TerminalKind::Marker;
        }
        let numbers = is_sought.into_iter().map(number).collect();
        Self { numbers, gotos, error_shifts, has_cell, copies, entrances }
    }

    pub fn has_cell(&self, symbol: Symbol) -> bool {
        symbol.as_term().is_none_or(|token| self.has_cell[token])
    }

    /// The goto on a nonterminal, if it is the same from all `states`. None at all stand for any.
    pub fn goto(&self, states: &[u32], nonterminal: NontermId) -> Option<Move> {
        let gotos = &self.gotos[nonterminal];
        let from = |state: &u32| Some(gotos[gotos.binary_search_by_key(state, |it| it.0).ok()?].1);
        let mut steps: Vec<Move> = states.iter().filter_map(from).collect();
        if steps.is_empty() {
            steps.extend(gotos.iter().map(|it| it.1));
        }
        steps.first().copied().filter(|first| steps.iter().all(|step| step == first))
    }
}
