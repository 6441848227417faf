//! The rules that a [retraceable](Machine::retraceable) machine passes over, as arrays.
//!
//! A path is a place in [`Paths::rules`], where a count stands before that many rules.

use rustc_hash::FxHashMap;

use super::compact::Comb;
use super::machine::{Machine, Move};
use super::pack::SparseRow;
use crate::base::ids::{RuleId, Symbol};

pub struct Paths {
    pub first_merged: u32,
    /// For each merged state, the plain state of its origin.
    pub plain_states: Vec<u32>,
    /// For each merged state, the path before its default move.
    pub defaults: Vec<u32>,
    /// A row for each state, with the path after each symbol; then a row for each merged state,
    /// with the path before each symbol.
    pub by_symbol: Comb,
    /// Path 0 is empty.
    pub rules: Vec<u32>,
}

impl Paths {
    /// `None` if no rule is passed over. `column` numbers the symbols, from 0 up to `columns`.
    pub fn new(
        machine: &Machine<'_>,
        column: impl Fn(Symbol) -> u32,
        columns: usize,
    ) -> Option<Self> {
        let states = machine.states();
        let first_merged = states.clone().find(|&it| machine.is_merged(it)).unwrap_or(states.end);
        let merged = first_merged..states.end;
        let (mut rules, mut known) = (vec![0], FxHashMap::from_iter([(Vec::new(), 0)]));
        let mut place = |path: &[RuleId]| {
            known.get(path).copied().unwrap_or_else(|| {
                let place = rules.len() as u32;
                rules.push(path.len() as u32);
                rules.extend(path.iter().map(|rule| rule.raw()));
                known.insert(path.to_vec(), place);
                place
            })
        };
        let defaults = merged.clone().map(|state| place(&machine.default_path(state))).collect();
        let mut rows: Vec<SparseRow> = vec![Vec::new(); states.len() + merged.len()];
        let (after, before) = rows.split_at_mut(states.len());
        for (state, row) in states.zip(after) {
            machine.paths_after(state, |symbol, path| row.push((column(symbol), place(path))));
        }
        for (state, row) in merged.clone().zip(before) {
            machine.paths_before(state, |symbol, path| row.push((column(symbol), place(path))));
        }
        for row in &mut rows {
            row.sort_unstable();
            row.dedup_by_key(|&mut (column, _)| column);
        }
        let plain_states = merged.clone().filter_map(|state| match machine.plain_move(state) {
            Move::Enter(plain) => Some(plain),
            _ => None,
        });
        (rules.len() > 1 || !merged.is_empty()).then(|| Self {
            first_merged,
            plain_states: plain_states.collect(),
            defaults,
            by_symbol: Comb::new(rows, columns).0,
            rules,
        })
    }
}
