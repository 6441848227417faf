//! Trial parses, which run no action and leave the parser's stack as it is.

extern crate alloc;

use self::alloc::vec::Vec;

/// The token `error`. From a lexer, it stands for a fault that has been reported.
pub const ERROR: u32 = 1;

/// A cyclic grammar can reduce for ever. A trial that makes this many more reductions than there
/// are rules, and gets no lower in the stack, has failed.
const MOST_IDLE_REDUCTIONS: u32 = 65536;
/// One token can unwind a whole deep stack. After this many reductions in a row, further ones cost
/// no step and may be skipped by a [`Shortcut`].
const COUNTED_REDUCTIONS: u32 = 64;
/// What is remembered of the parser's stack is kept, and forgotten, in blocks of this many states.
pub const BLOCK: usize = 64;

/// All that recovery sees of a parser.
pub trait View {
    fn tables(&self) -> &Tables<'_>;
    /// 0 is an error, `s` enters a state, `states + r` shifts and then reduces by a rule, and
    /// `states + rules + r` reduces.
    fn action(&self, state: u32, token: u32) -> u32;
    fn goto(&self, state: u32, nonterminal: u32) -> u32;
    /// How many states are on the stack.
    fn depth(&self) -> usize;
    /// How many, from the bottom, have stayed there since the planner's previous step.
    fn unchanged(&self) -> usize;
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
    /// The tokens that lead most quickly out of a state that has no completion: [`Self::end`], and
    /// those that can be inserted.
    pub closers: &'a [u32],
    /// For each state, where its part of the next starts.
    pub phrase_starts: &'a [u32],
    /// The nonterminals that can start in a state, numbered as in the next three.
    pub phrases: &'a [u32],
    pub phrase_names: &'a [&'a str],
    /// How many tokens each can start with, and which: a bit for each name, 16 to a number.
    pub first_counts: &'a [u32],
    pub first_bits: &'a [u32],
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

/// What a series of reductions is for. Together with the stack, it decides each of them.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Goal {
    /// To reach a state that needs a lookahead.
    #[default]
    Wait,
    Shift(u32),
    /// To end every phrase that can end.
    Close,
    /// To end phrases until a state has a routine for this token.
    Routine(u32),
}

/// A goto that is about to be taken: the stack that a reduction has uncovered, and the nonterminal.
type Goto = (Stack, u32);

/// Reductions for `goal` lead from one goto on the parser's own stack to another, far below.
struct Shortcut {
    goal: Goal,
    from: Goto,
    to: Goto,
}

/// What trials keep between the steps of the planner.
#[derive(Default)]
pub struct Memory {
    pub frames: Vec<Frame>,
    /// By the block in which they start.
    shortcuts: Vec<Vec<Shortcut>>,
    /// The goal of the latest series, and the gotos by which it has entered each lower block.
    goal: Goal,
    passed: Vec<Goto>,
}

impl Memory {
    /// Forgets what depends on more than the lowest `blocks` of the stack.
    pub fn keep_blocks(&mut self, blocks: usize) {
        if !self.passed.is_empty() {
            self.save_shortcuts();
        }
        self.shortcuts.truncate(blocks);
    }

    #[cold]
    fn save_shortcuts(&mut self) {
        let Some(to) = self.passed.pop() else { return };
        while let Some(from) = self.passed.pop() {
            while self.shortcuts.len() <= from.0 / BLOCK {
                self.shortcuts.push(Vec::new());
            }
            self.shortcuts[from.0 / BLOCK].push(Shortcut { goal: self.goal, from, to });
        }
    }

    /// The lowest goto that this one is known to lead to.
    fn follow_shortcuts(&mut self, mut goto: Goto) -> Goto {
        while let Some(shortcut) = (self.shortcuts.get(goto.0 / BLOCK))
            .and_then(|block| block.iter().find(|it| (it.goal, it.from) == (self.goal, goto)))
        {
            goto = shortcut.to;
        }
        self.passed.push(goto);
        goto
    }
}

pub struct Trial<'a, V> {
    pub view: &'a V,
    pub memory: &'a mut Memory,
    /// One for each token tried and each reduction that counts.
    pub steps: u32,
    /// Of the current series: its reductions that counted, the lowest stack after those, and the
    /// reductions since that.
    reductions: u32,
    lowest: Stack,
    idle: u32,
}

impl<'a, V: View> Trial<'a, V> {
    pub fn new(view: &'a V, memory: &'a mut Memory) -> Self {
        Self { view, memory, steps: 0, reductions: 0, lowest: 0, idle: 0 }
    }

    /// The frame on top, unless that is one of the parser's own.
    fn frame(&self, stack: Stack) -> Option<Frame> {
        stack.checked_sub(self.view.depth()).map(|index| self.memory.frames[index])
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
        self.memory.frames.push(Frame { state, below });
        self.view.depth() + self.memory.frames.len() - 1
    }

    /// Makes a move, and then every reduction that needs no lookahead or that `lookahead` asks for.
    #[inline]
    fn make(&mut self, mut stack: Stack, mut code: u32, lookahead: Option<u32>) -> Stack {
        let tables = self.view.tables();
        let reduce = tables.states + tables.rules;
        loop {
            if code < tables.states {
                let next = match tables.immediate[code as usize] {
                    0 => lookahead.map_or(0, |token| self.view.action(code, token)),
                    rule => reduce + rule,
                };
                // A state that the next reduction pops needs no frame.
                if next >= reduce && tables.lengths[(next - reduce) as usize] > 0 {
                    code = next - tables.rules;
                } else {
                    (stack, code) = (self.push(stack, code), next);
                    if code < reduce {
                        return stack;
                    }
                }
            }
            let unpushed = u32::from(code < reduce);
            let rule = (code - tables.states - (1 - unpushed) * tables.rules) as usize;
            let mut symbol = tables.left_sides[rule];
            if symbol == 0 {
                return ACCEPTED;
            }
            for _ in unpushed..tables.lengths[rule] {
                stack = self.below(stack);
            }
            if self.reductions < COUNTED_REDUCTIONS {
                self.reductions += 1;
                self.steps = self.steps.saturating_add(1);
            } else {
                let Some(goto) = self.skip_from((stack, symbol)) else { return REJECTED };
                (stack, symbol) = goto;
            }
            code = self.view.goto(self.top(stack), symbol);
        }
    }

    /// The goto with which a long series goes on, unless it would never end.
    #[cold]
    fn skip_from(&mut self, mut goto: Goto) -> Option<Goto> {
        self.idle = if goto.0 < self.lowest { 0 } else { self.idle + 1 };
        if self.idle > COUNTED_REDUCTIONS {
            // These count again. No shortcut skips them, so shortcuts never change a result.
            self.memory.passed.clear();
            self.steps = self.steps.saturating_add(1);
        } else if goto.0 < self.view.depth() && goto.0 / BLOCK < self.lowest / BLOCK {
            goto = self.memory.follow_shortcuts(goto);
        }
        self.lowest = self.lowest.min(goto.0);
        (self.idle <= self.view.tables().rules + MOST_IDLE_REDUCTIONS).then_some(goto)
    }

    /// Starts a series of calls to [`Self::reduce`].
    pub fn begin(&mut self, goal: Goal) {
        if !self.memory.passed.is_empty() {
            self.memory.save_shortcuts();
        }
        self.memory.goal = goal;
        (self.reductions, self.lowest, self.idle) = (0, REJECTED, 0);
    }

    pub fn reduce(&mut self, stack: Stack, rule: u32) -> Stack {
        let tables = self.view.tables();
        self.make(stack, tables.states + tables.rules + rule, None)
    }

    /// The stack that waits for the token after this one.
    pub fn advance(&mut self, mut stack: Stack, token: u32) -> Stack {
        let tables = self.view.tables();
        self.steps = self.steps.saturating_add(1);
        self.begin(Goal::Shift(token));
        while stack < ACCEPTED {
            let code = self.view.action(self.top(stack), token);
            if code == 0 || token == ERROR {
                return REJECTED;
            }
            if code < tables.states + tables.rules {
                self.begin(Goal::Wait);
                return self.make(stack, code, None);
            }
            stack = self.make(stack, code, Some(token));
        }
        stack
    }

    /// Whether the parser, as it stands, would shift the token or accept.
    pub fn takes(&mut self, token: u32) -> bool {
        self.memory.frames.clear();
        self.advance(self.view.depth() - 1, token) != REJECTED
    }

    /// Whether the state shifts the token with no reduction.
    pub fn shifts(&self, state: u32, token: u32) -> bool {
        let tables = self.view.tables();
        token != ERROR
            && (1..tables.states + tables.rules).contains(&self.view.action(state, token))
    }

    /// Ends each phrase that can end here, and gives the tokens that go on with the next.
    pub fn closers(&mut self, mut stack: Stack) -> &'a [u32] {
        let tables = self.view.tables();
        self.begin(Goal::Close);
        while stack < ACCEPTED {
            let state = self.top(stack);
            match tables.completions[state as usize] {
                0 => return &tables.closers[part(tables.closer_starts, state)],
                rule => stack = self.reduce(stack, rule),
            }
        }
        &[]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edit {
    Keep,
    Delete,
    Insert(u32),
}
