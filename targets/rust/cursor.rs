// The steps that the parsing loop is made of.

use super::{Control, Engine, Input, NO_TOKEN, Reduced, State, Stop, Values, YySpan};

/// What changes at every step. It has no destructor and is lent only to inlined code, so that it
/// can stay in registers.
pub struct Cursor<'c, V: Values, E> {
    engine: &'c mut Engine<V, E>,
    token: &'c mut Option<V::Token>,
    pub column: usize,
    depth: usize,
    /// The move with which to go on after a stop.
    pub pending: usize,
}

impl<'c, V: Values, E> Cursor<'c, V, E> {
    #[inline(always)]
    pub fn new(engine: &'c mut Engine<V, E>, token: &'c mut Option<V::Token>) -> Self {
        *token = engine.token.take();
        let (column, depth, pending) = (engine.control.lookahead, engine.depth, engine.pending);
        Self { engine, token, column, depth, pending }
    }

    /// Pushes a state. Returns false if there is no room.
    #[inline(always)]
    pub fn enter(&mut self, state: usize) -> bool {
        self.pending = state;
        let Some(slot) = self.engine.states.get_mut(self.depth) else { return false };
        *slot = state as State;
        /*@if recovery*/
        self.engine.recovery.unchanged = self.engine.recovery.unchanged.min(self.depth);
        /*@end*/
        self.depth += 1;
        true
    }

    #[inline(always)]
    pub fn has_token(&self) -> bool {
        self.column != NO_TOKEN
    }

    /*@if recovery*/
    /// Whether the state just entered is sure to take the lookahead. If not, it is left pending.
    #[inline(always)]
    pub fn has_vetted_token(&mut self) -> bool {
        self.mark();
        let is_vetted = self.has_token() && self.engine.recovery.vetted;
        self.depth -= usize::from(!is_vetted);
        is_vetted
    }

    /*@end*/
    /// Returns false if the parser must wait for the token.
    #[inline(always)]
    pub fn read(&mut self, input: &mut impl Input<V::Token, E>) -> bool {
        let Some((column, token)) = self.engine.next_token(input) else {
            self.depth -= 1;
            return false;
        };
        (self.column, *self.token) = (column, token);
        self.mark();
        true
    }

    #[inline(always)]
    fn mark(&mut self) {
        self.engine.set_mark(self.depth - 1, self.pending);
    }

    #[inline(always)]
    pub fn shift(&mut self) {
        if let Some(token) = self.token.take() {
            self.engine.values.shift(token);
        }
        self.column = NO_TOKEN;
        self.engine.count_shift();
    }

    /// Counts a symbol that is reduced at once, and so needs no state.
    #[inline(always)]
    pub fn pass(&mut self) {
        self.depth += 1;
    }

    /// What an action works on.
    #[inline(always)]
    pub fn parts(&mut self) -> (&mut V, &[YySpan], &mut Control) {
        self.engine.control.lookahead = self.column;
        (&mut self.engine.values, &self.engine.spans, &mut self.engine.control)
    }

    /// Pops a rule's states. Returns false if its action interrupts the parse.
    #[inline(always)]
    pub fn pop(&mut self, reduced: Reduced) -> bool {
        self.depth -= reduced.length as usize;
        self.engine.reduce_spans(reduced.length as usize);
        if reduced.interrupts {
            self.column = self.engine.control.lookahead;
        } else if self.has_token() {
            self.engine.extend_trail(self.depth);
        }
        !reduced.interrupts
    }

    #[inline(always)]
    pub fn top(&self) -> State {
        self.engine.states[self.depth - 1]
    }

    #[inline(always)]
    pub fn stop(self, stop: Stop) -> Stop {
        self.engine.token = self.token.take();
        self.engine.control.lookahead = self.column;
        (self.engine.depth, self.engine.pending) = (self.depth, self.pending);
        stop
    }
}
