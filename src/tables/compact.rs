//! The arrays that our own engines read, in every target language.
//!
//! With `S` states and `R` rules, a move is coded as 0 for an error, `s` to enter state `s`,
//! `S + r` to shift and then reduce by rule `r`, and `S + R + r` to reduce. `S` itself accepts.
//! For a GLR parser, `S + 2R + i` splits as [`Compact::contests`] says from index `i` on.
//! Every array is padded so that no look-up needs a bounds test.

use std::cmp::Reverse;

use rustc_hash::{FxHashMap, FxHashSet};

use super::contests;
use super::machine::{Machine, Move};
use super::pack::{Layout, SparseRow, pack};
use super::shared_rows::SharedRows;
use crate::grammar::Grammar;

/// Up to this many cells, a plain matrix is small enough, and quicker than a packed one.
const MOST_DENSE_CELLS: usize = 48 << 10;

/// Turns moves into codes.
#[derive(Clone, Copy, Debug)]
pub struct Coding {
    pub states: u32,
    pub rules: u32,
}

impl Coding {
    pub fn encode(self, step: Move) -> u32 {
        match step {
            Move::Error => 0,
            Move::Enter(state) => state,
            Move::ShiftReduce(rule) => self.states + rule.raw(),
            Move::Reduce(rule) => self.states + self.rules + rule.raw(),
        }
    }
}

/// Rows overlaid in one array: `value[base[row] + column]`, if `check` holds `column` there.
#[derive(Clone, Debug)]
pub struct Comb {
    pub base: Vec<u32>,
    pub check: Vec<u32>,
    pub value: Vec<u32>,
}

#[derive(Clone, Debug)]
pub enum Actions {
    /// Indexed by `state * tokens + token`, defaults filled in.
    Dense(Vec<u32>),
    /// `own` has a row for each state. A token that is not in it has the move
    /// `shared[shared_row[state] + token]` or, if that is 0, the state's default.
    Packed {
        own: Comb,
        /// The base of exactly those states that read no lookahead. Nothing is found from it.
        no_lookahead: u32,
        shared_row: Vec<u32>,
        shared: Vec<u32>,
    },
}

#[derive(Clone, Debug)]
pub enum Gotos {
    /// Indexed by `state * nonterminals + nonterminal`.
    Dense(Vec<u32>),
    /// A row for each nonterminal, with states as columns.
    Packed { exceptions: Comb, default: Vec<u32> },
}

#[derive(Clone, Debug)]
pub struct Compact {
    pub coding: Coding,
    /// The number of token columns.
    pub tokens: u32,
    /// The column for a token that the grammar does not know.
    pub unknown_token: u32,
    pub nonterminals: u32,
    /// For each state, its move on a token that has no entry.
    pub default: Vec<u32>,
    pub reads_lookahead: Vec<bool>,
    pub actions: Actions,
    pub gotos: Gotos,
    /// After a first 0, a list for each way to split: the rules that new branches reduce, then 0,
    /// then the move of the old branch.
    pub contests: Vec<u32>,
}

impl Compact {
    pub fn new(grammar: &Grammar, machine: &Machine<'_>) -> Self {
        Self::dense_up_to(MOST_DENSE_CELLS, grammar, machine)
    }

    pub fn dense_up_to(most_cells: usize, grammar: &Grammar, machine: &Machine<'_>) -> Self {
        let cells = machine.states().len() * (grammar.terminals.len() + grammar.nonterminals.len());
        let coding = Coding { states: machine.states().end, rules: grammar.rules.len() as u32 };
        let unknown_token = grammar.undefined.unwrap_or(grammar.terminals.next_idx()).raw();
        let tokens = grammar.terminals.len().max(unknown_token as usize + 1);
        let nonterminals = grammar.nonterminals.len();
        let default: Vec<u32> =
            machine.states().map(|state| coding.encode(machine.default_move(state))).collect();
        let mut splits = Splits { lists: vec![0], starts: FxHashMap::default() };
        let row =
            |state| splits.put_into(action_row(machine, coding, state), machine, coding, state);
        let (actions, gotos) = if cells <= most_cells {
            (dense_actions(row, tokens, &default), dense_gotos(machine, coding, nonterminals))
        } else {
            (
                packed_actions(machine, row, tokens, &default),
                packed_gotos(machine, coding, nonterminals),
            )
        };
        Self {
            coding,
            tokens: tokens as u32,
            unknown_token,
            nonterminals: nonterminals as u32,
            default,
            reads_lookahead: machine.states().map(|state| machine.reads_lookahead(state)).collect(),
            actions,
            gotos,
            contests: splits.lists,
        }
    }

    /// The look-up that engines spell out.
    #[cfg(test)]
    pub fn action(&self, state: u32, token: u32) -> u32 {
        match &self.actions {
            Actions::Dense(codes) => codes[(state * self.tokens + token) as usize],
            Actions::Packed { own, shared_row, shared, .. } => own
                .find(state, token)
                .unwrap_or_else(|| match shared[(shared_row[state as usize] + token) as usize] {
                    0 => self.default[state as usize],
                    code => code,
                }),
        }
    }

    /// Meaningful only where the state has a goto on the nonterminal.
    pub fn goto(&self, state: u32, nonterminal: u32) -> u32 {
        match &self.gotos {
            Gotos::Dense(codes) => codes[(state * self.nonterminals + nonterminal) as usize],
            Gotos::Packed { exceptions, default } => {
                exceptions.find(nonterminal, state).unwrap_or(default[nonterminal as usize])
            }
        }
    }
}

impl Comb {
    /// The result includes a second base from which nothing is found; empty rows have the first.
    pub fn new(rows: Vec<SparseRow>, columns: usize) -> (Self, u32) {
        let packed = pack(rows, Layout { signed_bases: false });
        let taken: FxHashSet<i64> = packed.bases.iter().flatten().copied().collect();
        let unused_from =
            |start: i64| (start..).find(|base| !taken.contains(base)).unwrap_or_default();
        let empty = unused_from(0);
        let spare = unused_from(empty + 1);
        let base: Vec<u32> = packed.bases.iter().map(|base| base.unwrap_or(empty) as u32).collect();
        let highest = base.iter().fold(spare as u32, |highest, &base| highest.max(base));
        let mut slots = packed.slots;
        slots.resize(highest as usize + columns, None);
        let (check, value) =
            slots.into_iter().map(|slot| slot.unwrap_or((columns as u32, 0))).unzip();
        (Self { base, check, value }, spare as u32)
    }

    fn find(&self, row: u32, column: u32) -> Option<u32> {
        let slot = (self.base[row as usize] + column) as usize;
        (self.check[slot] == column).then(|| self.value[slot])
    }
}

fn action_row(machine: &Machine<'_>, coding: Coding, state: u32) -> SparseRow {
    machine
        .entries(state)
        .into_iter()
        .map(|(token, step)| (token.raw(), coding.encode(step)))
        .collect()
}

/// Gathers the lists of [`Compact::contests`].
struct Splits {
    lists: Vec<u32>,
    starts: FxHashMap<Vec<u32>, u32>,
}

impl Splits {
    /// Gives each contested token of a state's row the code of its list.
    fn put_into(
        &mut self,
        mut row: SparseRow,
        machine: &Machine<'_>,
        coding: Coding,
        state: u32,
    ) -> SparseRow {
        for contest in contests::of(machine.rows, machine.origins[state as usize]) {
            let token = contest.token.raw();
            let place =
                row.binary_search_by_key(&token, |&(token, _)| token).unwrap_or_else(|place| {
                    row.insert(place, (token, coding.encode(machine.default_move(state))));
                    place
                });
            let rules = contest.other_reductions.iter().map(|rule| rule.raw());
            let list = rules.chain([0, row[place].1]).collect();
            let start = self.starts.entry(list).or_insert_with_key(|list| {
                self.lists.extend(list);
                (self.lists.len() - list.len()) as u32
            });
            row[place].1 = coding.states + 2 * coding.rules + *start;
        }
        row
    }
}

fn dense_actions(
    mut row_of: impl FnMut(u32) -> SparseRow,
    tokens: usize,
    default: &[u32],
) -> Actions {
    let mut codes = vec![0; default.len() * tokens];
    for (state, row) in (0..).zip(codes.chunks_mut(tokens)) {
        row.fill(default[state as usize]);
        for (token, code) in row_of(state) {
            row[token as usize] = code;
        }
    }
    Actions::Dense(codes)
}

fn dense_gotos(machine: &Machine<'_>, coding: Coding, nonterminals: usize) -> Gotos {
    let mut codes = vec![0; machine.states().len() * nonterminals];
    for (state, row) in machine.states().zip(codes.chunks_mut(nonterminals)) {
        for (nonterminal, step) in machine.gotos(state) {
            row[nonterminal.index()] = coding.encode(step);
        }
    }
    Gotos::Dense(codes)
}

fn packed_actions(
    machine: &Machine<'_>,
    mut row_of: impl FnMut(u32) -> SparseRow,
    tokens: usize,
    default: &[u32],
) -> Actions {
    let mut shared = SharedRows::new(tokens);
    let mut known = FxHashMap::default();
    let split = |state: u32| {
        let default = default[state as usize];
        let mut split = || shared.split(row_of(state), default);
        match machine.entries_key(state) {
            Some(key) => known.entry((key, default)).or_insert_with(split).clone(),
            None => split(),
        }
    };
    let (shared_row, rows): (Vec<u32>, Vec<SparseRow>) = machine.states().map(split).unzip();
    let (mut own, no_lookahead) = Comb::new(rows, tokens);
    for state in machine.states().filter(|&state| !machine.reads_lookahead(state)) {
        own.base[state as usize] = no_lookahead;
    }
    Actions::Packed { own, no_lookahead, shared_row, shared: shared.values() }
}

fn packed_gotos(machine: &Machine<'_>, coding: Coding, nonterminals: usize) -> Gotos {
    let mut columns: Vec<SparseRow> = vec![Vec::new(); nonterminals];
    for state in machine.states() {
        for (nonterminal, step) in machine.gotos(state) {
            columns[nonterminal.index()].push((state, coding.encode(step)));
        }
    }
    let default = columns.iter_mut().map(take_commonest).collect();
    Gotos::Packed { exceptions: Comb::new(columns, machine.states().len()).0, default }
}

/// Removes the entries that have the row's commonest value, and returns that value.
pub fn take_commonest(row: &mut SparseRow) -> u32 {
    let mut counts: FxHashMap<u32, usize> = FxHashMap::default();
    for &(_, value) in row.iter() {
        *counts.entry(value).or_default() += 1;
    }
    let commonest = counts
        .into_iter()
        .max_by_key(|&(value, count)| (count, Reverse(value)))
        .map_or(0, |(value, _)| value);
    row.retain(|&(_, value)| value != commonest);
    commonest
}
