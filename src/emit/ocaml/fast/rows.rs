//! What each coded state does with each token, and which states can share code for that.
//!
//! In a large grammar, many states start an expression or take an operator in the same way. Such
//! moves pop nothing, so one function that is given the state's number can make them for all.

use std::cmp::Reverse;
use std::mem;

use super::engine::Engine;
use crate::base::ids::{Symbol, TermId};
use crate::resolve::Action;
use crate::tables::machine::Move;

/// Fewer arms than this are not worth a second jump.
const FEWEST_SHARED: usize = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Arm {
    pub token: TermId,
    pub step: Move,
    /// The move is a shift that bypasses a unit rule first, and the parser must note that.
    pub notes_bypass: bool,
}

pub struct SharedRow {
    /// Sorted by token.
    pub arms: Vec<Arm>,
    pub states: Vec<u32>,
}

impl SharedRow {
    pub fn has(&self, arm: &Arm) -> bool {
        self.arms
            .binary_search_by_key(&arm.token, |it| it.token)
            .is_ok_and(|at| self.arms[at] == *arm)
    }
}

/// Which states may use one shared row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sharing {
    /// The states that have no other moves. Sharing then costs no time.
    Whole,
    /// Also the states that must first test for some tokens themselves.
    Partial,
}

/// The moves of a state that differ from its default.
#[derive(Clone, Default)]
pub struct Row {
    pub own: Vec<Arm>,
    /// The arms that the state leaves to a shared row, and that row's index.
    pub delegated: Vec<Arm>,
    pub shared: Option<usize>,
    /// The index of the shared row, if it can also reject tokens for the state.
    pub fallback: Option<usize>,
    /// Whether one of its moves, the default included, takes a symbol off the stack.
    pub pops: bool,
}

pub struct Rows {
    pub of_state: Vec<Row>,
    pub shared: Vec<SharedRow>,
}

impl Rows {
    pub fn new(engine: &Engine<'_>, sharing: Sharing) -> Self {
        let plain = |state| {
            let own = arms(engine, state);
            let mut steps =
                own.iter().map(|arm| arm.step).chain([engine.machine.default_move(state)]);
            Row { pops: steps.any(|step| pops(engine, step)), own, ..Row::default() }
        };
        let mut of_state: Vec<Row> = engine.machine.states().map(plain).collect();
        let shared = shared_rows(engine, &of_state, sharing);
        for (index, shared) in shared.iter().enumerate() {
            for &state in &shared.states {
                let row = &mut of_state[state as usize];
                let all = mem::take(&mut row.own);
                (row.delegated, row.own) = all.iter().partition(|arm| shared.has(arm));
                row.shared = Some(index);
                if rejects_plainly(engine, state) {
                    row.fallback = Some(index);
                    let lacks = |arm: &&Arm| all.iter().all(|it| it.token != arm.token);
                    let excess = shared.arms.iter().filter(lacks);
                    row.own.extend(excess.map(|arm| Arm { step: Move::Error, ..*arm }));
                }
            }
        }
        Self { of_state, shared }
    }
}

/// Longest first, each state joins the row that has the most of its arms, or starts a new one.
fn shared_rows(engine: &Engine<'_>, rows: &[Row], sharing: Sharing) -> Vec<SharedRow> {
    let is_whole = sharing == Sharing::Whole;
    let pushing = |(state, row): (u32, &Row)| {
        let arms: Vec<Arm> = row.own.iter().copied().filter(|it| !pops(engine, it.step)).collect();
        let has_others = arms.len() < row.own.len() || !rejects_plainly(engine, state);
        (arms.len() >= FEWEST_SHARED && !(is_whole && has_others)).then_some((state, arms))
    };
    let mut candidates: Vec<_> = (0..).zip(rows).filter_map(pushing).collect();
    candidates.sort_by_key(|(_, arms)| Reverse(arms.len()));
    let mut shared: Vec<SharedRow> = Vec::new();
    for (state, arms) in candidates {
        let most_missing = if is_whole { 0 } else { arms.len() / 8 };
        let missing =
            |row: &SharedRow| arms.iter().filter(|it| !row.has(it)).take(most_missing + 1).count();
        let rows = shared.iter_mut().filter(|row| !is_whole || row.arms.len() == arms.len());
        match rows
            .map(|row| (missing(row), row))
            .min_by_key(|(count, row)| (*count, row.arms.len()))
        {
            Some((count, row)) if count <= most_missing => row.states.push(state),
            _ => shared.push(SharedRow { arms, states: vec![state] }),
        }
    }
    shared.retain(|row| row.states.len() > 1);
    shared
}

/// Whether the state may have to drop a token, which ends when one is shifted after `error`.
pub fn may_drop(engine: &Engine<'_>, state: u32) -> bool {
    let token = engine.machine.symbols[state as usize].and_then(Symbol::as_term);
    engine.error_rules
        && engine.machine.default_move(state) == Move::Error
        && token.is_none_or(|token| token == TermId::ERROR)
}

fn rejects_plainly(engine: &Engine<'_>, state: u32) -> bool {
    engine.machine.default_move(state) == Move::Error && !may_drop(engine, state)
}

/// Whether the move takes a symbol off the stack that was there before it.
fn pops(engine: &Engine<'_>, step: Move) -> bool {
    let rules = &engine.input.grammar.rules;
    match step {
        Move::Reduce(rule) => !rules[rule].rhs.is_empty(),
        Move::ShiftReduce(rule) => rules[rule].rhs.len() > 1,
        Move::Enter(_) | Move::Error => false,
    }
}

fn arms(engine: &Engine<'_>, state: u32) -> Vec<Arm> {
    let machine = &engine.machine;
    let (mut entries, default) = (machine.entries(state), machine.default_move(state));
    let find = |entries: &[(TermId, Move)], wanted| {
        entries.iter().find(|&&(token, _)| token == wanted).map_or(default, |&(_, step)| step)
    };
    if let Some(end) = engine.end_token.filter(|&end| find(&entries, end) == Move::Error) {
        entries.retain(|&(token, _)| token != end);
        entries.push((end, find(&entries, TermId::END)));
        entries.sort_by_key(|&(token, _)| token);
    }
    entries
        .retain(|&(token, step)| engine.input.grammar.terminals[token].declared && step != default);
    let origin = machine.origins[state as usize];
    let arm = |(token, step)| {
        let notes_bypass = engine.positions.reach_parse_error
            && matches!(step, Move::Enter(_))
            && matches!(engine.rows.action(origin, token), Action::Reduce(_));
        Arm { token, step, notes_bypass }
    };
    entries.into_iter().map(arm).collect()
}
