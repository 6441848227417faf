// Finds the tokens that can come next, by trying each on the states alone.

extern crate alloc;

use self::alloc::vec::Vec;
use super::yy_interface::TokenKind;
use super::yy_tables as tables;
use super::yy_tables::{RULES, STATES, State};

/// `pending` is the move that is still to be made on top of `states`. The end comes last.
pub fn expected(states: &[State], pending: usize) -> Vec<TokenKind> {
    let mut pushed = Vec::new();
    let columns = (1..tables::KINDS.len()).chain(0..1);
    columns
        .filter(|&column| tables::KINDS[column] as usize != tables::UNKNOWN)
        .filter(|&column| is_shifted(column, states, pending, &mut pushed))
        .map(|column| tables::KINDS[column])
        .collect()
}

/// The stack is `kept` with `pushed` on top.
fn is_shifted(column: usize, mut kept: &[State], mut step: usize, pushed: &mut Vec<State>) -> bool {
    pushed.clear();
    // A cyclic grammar can reduce for ever. Brent's method (1980) notices a goto that comes back
    // while the state under it has stayed.
    let (mut seen, mut floor, mut gotos) = ((0, 0), usize::MAX, 0_usize);
    loop {
        let (rule, unpushed) = if step < STATES {
            pushed.push(step as State);
            match tables::action(step, column) {
                0 => return false,
                shift if shift < STATES + RULES => return true,
                reduce => (reduce - STATES - RULES, 0),
            }
        } else {
            (step - STATES, 1)
        };
        let depth = kept.len() + pushed.len() + unpushed - tables::RULE_LENGTHS[rule] as usize;
        kept = &kept[..depth.min(kept.len())];
        pushed.truncate(depth - kept.len());
        let Some(&under) = pushed.last().or(kept.last()) else { return false };
        step = tables::goto(under as usize, tables::RULE_SYMBOLS[rule] as usize);

        gotos += 1;
        if depth >= floor && seen == (under, step) {
            return false;
        }
        if depth < floor || gotos.is_power_of_two() {
            (seen, floor) = ((under, step), depth);
        }
    }
}
