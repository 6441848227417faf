//! Trial parses, which run no action and leave the parser's stack as it is.

extern crate alloc;

use self::alloc::vec::Vec;

/// The token `error`. From a lexer, it stands for a fault that has been reported.
pub const ERROR: u32 = 1;

/// A cyclic grammar can reduce for ever. A trial that makes this many more reductions than there
/// are rules, and gets no lower in the stack, has failed.
const MOST_IDLE_REDUCTIONS: u32 = 65536;

/// All that recovery sees of a parser.
pub trait View {
    fn tables(&self) -> &Tables<'_>;
    /// 0 is an error, `s` enters a state, `states + r` shifts and then reduces by a rule, and
    /// `states + rules + r` reduces.
    fn action(&self, state: u32, token: u32) -> u32;
    fn goto(&self, state: u32, nonterminal: u32) -> u32;
    /// How many states are on the stack.
    fn depth(&self) -> usize;
    /// Counted from the bottom.
    fn state(&self, index: usize) -> u32;
    /// The lookahead and the tokens after it, as far as they have been read.
    fn token(&self, index: usize) -> Option<u32>;
}

pub struct Tables<'a> {
    pub states: u32,
    pub rules: u32,
    /// The token that ends the input.
    pub end: u32,
    /// The steps that one search for a repair may take.
    pub budget: u32,
    /// For each rule. Reducing to nonterminal 0 accepts.
    pub lengths: &'a [u32],
    pub left_sides: &'a [u32],
    /// For each state, the rule that it reduces without a lookahead, or 0.
    pub immediate: &'a [u32],
    /// For each state, the rule by which its phrase could end, or 0.
    pub completions: &'a [u32],
    /// For each state, where its part of the next two starts.
    pub entry_starts: &'a [u32],
    /// [`ERROR`] stands for any token.
    pub entry_tokens: &'a [u32],
    pub entry_routines: &'a [u32],
    /// For each routine: its message, the token that it inserts or 0, and 1 if it deletes.
    pub messages: &'a [&'a str],
    pub insertions: &'a [u32],
    pub deletions: &'a [u32],
    /// For each state, where its part of the next starts.
    pub fallback_starts: &'a [u32],
    pub fallback_rules: &'a [u32],
    /// The tokens that a lexer can return, and those that need no value from one.
    pub listed: &'a [u32],
    pub insertable: &'a [u32],
    /// For each state, where its part of the next starts.
    pub closer_starts: &'a [u32],
    /// The tokens that lead most quickly out of a state that has no completion.
    pub closers: &'a [u32],
    pub names: &'a [&'a str],
}

/// A state's part of an array.
pub fn part(starts: &[u32], state: u32) -> core::ops::Range<usize> {
    starts[state as usize] as usize..starts[state as usize + 1] as usize
}

/// A stack, named by its top: an index into the parser's own, or past that into the frames.
pub type Stack = usize;
pub const REJECTED: Stack = Stack::MAX;
pub const ACCEPTED: Stack = Stack::MAX - 1;

#[derive(Clone, Copy)]
pub struct Frame {
    state: u32,
    below: Stack,
}

pub struct Trial<'a, V> {
    pub view: &'a V,
    pub frames: &'a mut Vec<Frame>,
    /// One for each token tried and each reduction.
    pub steps: u32,
    lowest: Stack,
    idle: u32,
}

impl<'a, V: View> Trial<'a, V> {
    pub fn new(view: &'a V, frames: &'a mut Vec<Frame>) -> Self {
        Self { view, frames, steps: 0, lowest: 0, idle: 0 }
    }

    /// The frame on top, unless that is one of the parser's own.
    fn frame(&self, stack: Stack) -> Option<Frame> {
        stack.checked_sub(self.view.depth()).map(|index| self.frames[index])
    }

    pub fn top(&self, stack: Stack) -> u32 {
        self.frame(stack).map_or_else(|| self.view.state(stack), |frame| frame.state)
    }

    pub fn below(&self, stack: Stack) -> Stack {
        self.frame(stack).map_or_else(|| stack - 1, |frame| frame.below)
    }

    /// A stack that equals part of the parser's own always has that part's name.
    fn push(&mut self, below: Stack, state: u32) -> Stack {
        if below + 1 < self.view.depth() && self.view.state(below + 1) == state {
            return below + 1;
        }
        self.frames.push(Frame { state, below });
        self.view.depth() + self.frames.len() - 1
    }

    /// Makes a move, and then every reduction that needs no lookahead.
    fn make(&mut self, mut stack: Stack, mut code: u32) -> Stack {
        let tables = self.view.tables();
        loop {
            if code < tables.states {
                stack = self.push(stack, code);
                match tables.immediate[code as usize] {
                    0 => return stack,
                    rule => code = tables.states + tables.rules + rule,
                }
            }
            let unpushed = u32::from(code < tables.states + tables.rules);
            let rule = (code - tables.states - (1 - unpushed) * tables.rules) as usize;
            if tables.left_sides[rule] == 0 {
                return ACCEPTED;
            }
            for _ in unpushed..tables.lengths[rule] {
                stack = self.below(stack);
            }
            self.steps = self.steps.saturating_add(1);
            self.idle += 1;
            if stack < self.lowest {
                (self.lowest, self.idle) = (stack, 0);
            } else if self.idle > tables.rules + MOST_IDLE_REDUCTIONS {
                return REJECTED;
            }
            code = self.view.goto(self.top(stack), tables.left_sides[rule]);
        }
    }

    /// Starts a series of calls to [`Self::reduce`].
    pub fn begin(&mut self) {
        (self.lowest, self.idle) = (REJECTED, 0);
    }

    pub fn reduce(&mut self, stack: Stack, rule: u32) -> Stack {
        let tables = self.view.tables();
        self.make(stack, tables.states + tables.rules + rule)
    }

    /// The stack that waits for the token after this one.
    pub fn advance(&mut self, mut stack: Stack, token: u32) -> Stack {
        let tables = self.view.tables();
        self.steps = self.steps.saturating_add(1);
        self.begin();
        while stack < ACCEPTED {
            let code = self.view.action(self.top(stack), token);
            if code == 0 || token == ERROR {
                return REJECTED;
            }
            stack = self.make(stack, code);
            if code < tables.states + tables.rules {
                break;
            }
        }
        stack
    }

    /// Whether the parser, as it stands, would shift the token or accept.
    pub fn takes(&mut self, token: u32) -> bool {
        self.frames.clear();
        self.advance(self.view.depth() - 1, token) != REJECTED
    }

    /// Whether the state shifts the token with no reduction.
    pub fn shifts(&self, state: u32, token: u32) -> bool {
        let tables = self.view.tables();
        token != ERROR
            && (1..tables.states + tables.rules).contains(&self.view.action(state, token))
    }
}
