//! Notices a parser that goes on without consuming input, as one for a cyclic grammar can.
//!
//! Until the frame under the top is popped, what the parser does depends on the top two states
//! alone. If they come back before that, they will do so for ever. The place to compare with moves
//! at each power of two, as in Brent's cycle detection (1980).

use crate::base::ids::StateId;

/// Empty rules can also take a finite but exponential number of steps.
pub const MOST_IDLE_STEPS: usize = 1 << 20;

/// All that decides the next steps while the lookahead stays the same.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Situation {
    pub top: StateId,
    pub under: Option<StateId>,
    pub quiet_tokens: u8,
}

#[derive(Default)]
pub struct LoopWatch {
    mark: Option<(Situation, usize)>,
    steps: usize,
    lowest: Option<usize>,
    /// Steps since the stack was last lower than ever.
    idle: usize,
}

impl LoopWatch {
    /// To be called after each step that leaves the lookahead as it was.
    pub fn is_stuck(&mut self, now: Situation, depth: usize) -> bool {
        self.steps += 1;
        self.idle += 1;
        if self.lowest.is_none_or(|lowest| depth < lowest) {
            (self.lowest, self.idle) = (Some(depth), 0);
        }
        match self.mark {
            Some((marked, floor)) if depth >= floor && marked == now => return true,
            Some((_, floor)) if depth >= floor && !self.steps.is_power_of_two() => {}
            _ => self.mark = Some((now, depth)),
        }
        self.idle > MOST_IDLE_STEPS
    }
}
