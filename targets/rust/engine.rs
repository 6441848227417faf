// A move is 0 for an error, `s` to shift and enter state `s`, `STATES + r` to shift and then
// reduce by rule `r`, or `STATES + RULES + r` to reduce. A goto is coded as a shift is.

extern crate alloc;

pub use self::alloc::vec::Vec;
use super::yy_expected::expected;
use super::yy_interface::{CaughtError, Control, Failure, Lexed, Location};
use super::yy_interface::{ParseError, Progress, TokenKind};
use super::yy_tables as tables;
use super::yy_tables::{RULES, STATES, State};
use super::{YyError, YySpan};
/*@if recovery*/

/*@slot module recovery recovery_engine*/
#[path = "recovery_engine.rs"]
mod yy_recovery;
/*@end*/
/*@end*/

/*@slot module input*/
#[path = "input.rs"]
mod yy_input;
/*@end*/
pub use self::yy_input::*;

/*@slot module values*/
#[path = "values.rs"]
mod yy_values;
/*@end*/
pub use self::yy_values::*;

/*@slot module cursor*/
#[path = "cursor.rs"]
mod yy_cursor;
/*@end*/
pub use self::yy_cursor::*;

pub const END: usize = 0;
const ERROR: usize = 1;
/// `error` is never the lookahead, so its column can stand for none.
pub const NO_TOKEN: usize = ERROR;
/// After `error` is shifted, this many tokens must be before another syntax error is reported.
const QUIET_TOKENS: u8 = 3;

/// What an action has made of its rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    GoOn,
    Accept,
    Abort,
    /// The action has pushed a value, but asks for recovery.
    Recover,
    /// The action has no value.
    Failed,
}

/// A rule whose values have been reduced, and whose states are still to be.
#[derive(Clone, Copy)]
pub struct Reduced {
    length: u32,
    symbol: u32,
    /// Whether [`Control`] holds something to attend to.
    interrupts: bool,
}

#[inline]
pub fn reduced(length: u32, symbol: u32, interrupts: bool) -> Reduced {
    Reduced { length, symbol, interrupts }
}

/// Runs the action of a rule, given its number.
pub trait Reduce<V>: FnMut(usize, &mut V, &[YySpan], &mut Control) -> Reduced {}

impl<V, F: FnMut(usize, &mut V, &[YySpan], &mut Control) -> Reduced> Reduce<V> for F {}

/// Why the parsing loop has returned.
pub enum Stop {
    NeedsToken,
    StackFull,
    SyntaxError,
    /// A rule for this nonterminal has been reduced, and its goto has not been taken.
    Interrupted(usize),
    /*@if recovery*/
    /// The pending state reads a lookahead, and has none that it is sure to take.
    Vet,
    /*@end*/
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Parsing,
    Accepted,
    GaveUp,
}

pub struct Engine<V: Values, E> {
    values: V,
    /// Only the first `depth` are in use.
    states: Vec<State>,
    depth: usize,
    max_depth: usize,
    /// The move over the topmost symbol, whose value and span are pushed before its state is.
    pending: usize,
    /// One for each symbol and one below them all, if the grammar needs any.
    spans: Vec<YySpan>,
    /// The lookahead, unless it is the end or a lexer error. `control` has its column.
    token: Option<V::Token>,
    /// That of the last token read.
    span: YySpan,
    control: Control,
    /// `depth` and `pending` when the lookahead came, and the states that reductions have replaced
    /// since. A wrong token can cause reductions, but what was expected is what could come before.
    mark: (usize, usize),
    trail: Vec<(usize, State)>,
    /// The depth at which the parser last recovered in place, if no token has been consumed since.
    failed_at: Option<usize>,
    errors: Vec<ParseError<E>>,
    phase: Phase,
    /*@if recovery*/
    recovery: yy_recovery::Recovery<V::Token, E>,
    /*@end*/
}

impl<V: Values, E> Engine<V, E> {
    pub fn new(start: usize) -> Self {
        Self {
            values: V::default(),
            states: Vec::new(),
            depth: 0,
            max_depth: tables::MAX_DEPTH,
            pending: start,
            spans: tables::KEEPS_SPANS.then(YySpan::default).into_iter().collect(),
            token: None,
            span: YySpan::default(),
            control: Control {
                lookahead: NO_TOKEN,
                quiet_tokens: 0,
                error_count: 0,
                caught: None,
                interrupts: false,
                verdict: Verdict::GoOn,
                reports: Vec::new(),
            },
            mark: (0, start),
            trail: Vec::new(),
            failed_at: None,
            errors: Vec::new(),
            phase: Phase::Parsing,
            /*@if recovery*/
            recovery: yy_recovery::Recovery::new(),
            /*@end*/
        }
    }

    pub fn limit_depth(&mut self, symbols: usize) {
        self.max_depth = symbols;
        self.states.truncate(self.depth.max(self.mark.0).max(symbols.saturating_add(1)));
        let length = self.states.len();
        self.trail.retain(|&(depth, _)| depth < length);
    }

    /// Parses until the parse is over, or needs a token that is not at hand.
    pub fn run(&mut self, mut input: impl Input<V::Token, E>, mut reduce: impl Reduce<V>) -> Progress {
        while self.phase == Phase::Parsing {
            match self.advance(&mut input, &mut reduce) {
                Stop::NeedsToken => return Progress::More,
                /*@if recovery*/
                Stop::Vet if self.vet(&mut input, &mut reduce) => {}
                Stop::Vet => return Progress::More,
                /*@end*/
                stop => self.handle(stop),
            }
        }
        Progress::Done
    }

    /// The LR loop. It returns for whatever is rare.
    #[inline]
    fn advance(&mut self, input: &mut impl Input<V::Token, E>, reduce: &mut impl Reduce<V>) -> Stop {
        let mut token = None;
        let mut at = Cursor::new(self, &mut token);
        let mut step = at.pending;
        let stop = 'parse: loop {
            let rule = loop {
                if step >= STATES {
                    at.pass();
                    break step - STATES;
                }
                if !at.enter(step) {
                    break 'parse Stop::StackFull;
                }
                /*@if recovery*/
                if tables::reads(step) && !at.has_vetted_token() {
                    break 'parse Stop::Vet;
                }
                /*@end*/
                if !at.has_token() && tables::reads(step) && !at.read(input) {
                    break 'parse Stop::NeedsToken;
                }
                step = tables::action(step, at.column);
                if step >= STATES + RULES {
                    break step - STATES - RULES;
                }
                if step == 0 {
                    break 'parse Stop::SyntaxError;
                }
                at.shift();
            };
            let (values, spans, control) = at.parts();
            let reduced = reduce(rule, values, spans, control);
            if !at.pop(reduced) {
                break Stop::Interrupted(reduced.symbol as usize);
            }
            step = tables::goto(at.top() as usize, reduced.symbol as usize);
        };
        at.stop(stop)
    }

    /// The next token with its column, unless the parser must wait for it.
    #[inline]
    fn next_token(&mut self, input: &mut impl Input<V::Token, E>) -> Option<(usize, Option<V::Token>)> {
        match input.next() {
            Some((Ok(token), span)) => {
                self.span = span;
                Some((V::column(&token), Some(token)))
            }
            Some((Err(error), span)) => {
                self.record_lexer_error(error, span);
                Some((tables::UNKNOWN, None))
            }
            None if input.is_last() => {
                self.span = Location::after(&self.span);
                Some((END, None))
            }
            None => None,
        }
    }

    #[cold]
    fn record_lexer_error(&mut self, error: E, span: YySpan) {
        self.span = span.clone();
        self.record(ParseError::Lexer { error, span });
    }

    /// What a shift does besides keeping the payload.
    #[inline]
    fn count_shift(&mut self) {
        if tables::KEEPS_SPANS {
            self.spans.push(self.span.clone());
        }
        if tables::RECOVERS {
            self.control.quiet_tokens = self.control.quiet_tokens.saturating_sub(1);
        }
    }

    #[inline]
    fn reduce_spans(&mut self, length: usize) {
        if tables::KEEPS_SPANS && length != 1 {
            let span = span_of(&self.spans, length);
            self.spans.truncate(self.spans.len() - length);
            self.spans.push(span);
        }
    }

    #[inline]
    fn set_mark(&mut self, depth: usize, step: usize) {
        self.mark = (depth, step);
        self.trail.clear();
    }

    #[inline]
    fn extend_trail(&mut self, depth: usize) {
        if let Some(&state) = self.states.get(depth) {
            self.trail.push((depth, state));
        }
    }

    fn handle(&mut self, stop: Stop) {
        match stop {
            Stop::StackFull => self.grow(),
            Stop::SyntaxError => self.handle_syntax_error(),
            Stop::Interrupted(symbol) => self.handle_action(symbol),
            _ => {}
        }
    }

    fn grow(&mut self) {
        if self.depth > self.max_depth {
            self.record(ParseError::TooDeep { span: self.span.clone() });
            self.phase = Phase::GaveUp;
        } else {
            let length = (2 * self.depth).max(64).min(self.max_depth.saturating_add(1));
            self.states.resize(length, 0);
        }
    }

    fn record(&mut self, error: ParseError<E>) {
        self.errors.push(error);
        self.control.error_count += 1;
    }

    /// Shows actions the latest error as the one from which the parser recovers.
    fn catch_latest(&mut self) {
        let Some(error) = self.errors.last().filter(|_| tables::KEEPS_CAUGHT) else { return };
        let expected = match error {
            ParseError::Syntax { expected, .. } => expected.clone(),
            _ => Vec::new(),
        };
        let (index, message, span) = (self.errors.len() - 1, error.own_message(), error.span().clone());
        self.control.caught = Some(CaughtError { index, message, span, expected, dropped: Vec::new() });
    }

    /// Notes that recovery skips the last token read.
    fn note_dropped(&mut self, column: usize) {
        if let Some(caught) = &mut self.control.caught {
            caught.dropped.push((tables::KINDS[column], self.span.clone()));
        }
    }

    #[cold]
    fn handle_syntax_error(&mut self) {
        let lookahead = self.control.lookahead;
        let is_lexer_error = lookahead == tables::UNKNOWN && self.token.is_none();
        if self.control.quiet_tokens == 0 && !is_lexer_error {
            let (found, span) = (tables::KINDS[lookahead], self.span.clone());
            let expected = if lookahead == NO_TOKEN { Vec::new() } else { self.expected_at_mark() };
            self.record(ParseError::Syntax { found, span, expected/*@if recovery*/, message: "".into(), repair: Vec::new()/*@end*/ });
        }
        if self.control.quiet_tokens == 0 || (is_lexer_error && self.control.quiet_tokens != QUIET_TOKENS) {
            self.catch_latest();
        }
        // `%nonassoc` has left the state no move, so it has read no token that could be dropped.
        if lookahead == NO_TOKEN {
            return self.recover_in_place(self.span.clone());
        }
        if self.control.quiet_tokens == QUIET_TOKENS {
            if lookahead == END {
                self.phase = Phase::GaveUp;
                return;
            }
            self.note_dropped(lookahead);
            self.discard_lookahead();
        }
        self.shift_error(self.span.clone());
    }

    fn discard_lookahead(&mut self) {
        self.control.lookahead = NO_TOKEN;
        self.token = None;
        self.failed_at = None;
    }

    /// Undoes the reductions since the mark, on the states alone, and then does them again.
    fn expected_at_mark(&mut self) -> Vec<TokenKind> {
        for (depth, state) in self.trail.iter_mut().rev() {
            core::mem::swap(&mut self.states[*depth], state);
        }
        let kinds = expected(&self.states[..self.mark.0], self.mark.1);
        for (depth, state) in &mut self.trail {
            core::mem::swap(&mut self.states[*depth], state);
        }
        kinds
    }

    /// Pops symbols until `error` can be shifted, and shifts it. It spans them, or else starts at
    /// `first`, and ends with the last token read.
    fn shift_error(&mut self, mut first: YySpan) {
        if self.control.quiet_tokens != QUIET_TOKENS {
            self.failed_at = None;
        }
        self.control.quiet_tokens = QUIET_TOKENS;
        /*@if recovery*/
        self.recovery.vetted = false;
        /*@end*/
        loop {
            self.pending = tables::action(self.states[self.depth - 1] as usize, ERROR);
            if (1..STATES + RULES).contains(&self.pending) {
                break;
            }
            if self.depth == 1 {
                self.phase = Phase::GaveUp;
                return;
            }
            first = self.pop().unwrap_or(first);
        }
        if tables::KEEPS_SPANS {
            self.spans.push(Location::through(&first, &self.span));
        }
        self.set_mark(self.depth, self.pending);
    }

    /// Drops the topmost symbol, and returns its span if spans are kept.
    fn pop(&mut self) -> Option<YySpan> {
        self.depth -= 1;
        self.values.discard(tables::STATE_STACKS[self.states[self.depth] as usize] as usize);
        self.spans.pop()
    }

    #[cold]
    fn handle_action(&mut self, symbol: usize) {
        let verdict = core::mem::replace(&mut self.control.verdict, Verdict::GoOn);
        self.control.interrupts = false;
        let span = self.spans.last().unwrap_or(&self.span).clone();
        if self.control.reports.is_empty() && matches!(verdict, Verdict::Abort | Verdict::Recover) {
            self.record(ParseError::Rejected { span: span.clone() });
        }
        for error in core::mem::take(&mut self.control.reports) {
            self.record(ParseError::Action { error, span: span.clone() });
        }
        if matches!(verdict, Verdict::Recover | Verdict::Failed) {
            self.catch_latest();
        }
        if self.control.lookahead == NO_TOKEN && self.token.is_some() {
            self.discard_lookahead();
        }
        match verdict {
            // Nonterminal 0 is the left side of the rule that shifts the end of the input.
            _ if symbol == 0 => self.phase = Phase::Accepted,
            Verdict::Accept => self.phase = Phase::Accepted,
            Verdict::Abort => self.phase = Phase::GaveUp,
            Verdict::GoOn => {
                self.extend_trail(self.depth);
                self.pending = tables::goto(self.states[self.depth - 1] as usize, symbol);
            }
            Verdict::Recover => {
                self.values.discard(tables::SYMBOL_STACKS[symbol] as usize);
                self.spans.pop();
                self.shift_error(span);
            }
            Verdict::Failed => {
                self.spans.pop();
                self.recover_in_place(span);
            }
        }
    }

    /// Recovers without dropping a token, and gives up if that has only led back to the same place.
    fn recover_in_place(&mut self, span: YySpan) {
        self.shift_error(span);
        if self.failed_at.replace(self.depth).is_some_and(|earlier| self.depth >= earlier) {
            self.phase = Phase::GaveUp;
        }
    }

    /// What a parser that waits for a token can take.
    pub fn expected(&self) -> Vec<TokenKind> {
        match self.phase {
            Phase::Parsing => expected(&self.states[..self.depth], self.pending),
            Phase::Accepted | Phase::GaveUp => Vec::new(),
        }
    }

    pub fn errors(&self) -> &[ParseError<E>] {
        &self.errors
    }

    /// The outcome of a parse that is over. `take` finds the start symbol's value.
    pub fn result<T>(mut self, take: fn(&mut V) -> Option<T>) -> Result<T, Failure<T, E>> {
        let value = if self.phase == Phase::Accepted { take(&mut self.values) } else { None };
        match value {
            Some(value) if self.errors.is_empty() => Ok(value),
            partial => {
                if self.errors.is_empty() {
                    self.record(ParseError::Rejected { span: self.span.clone() });
                }
                Err(Failure { errors: self.errors, partial })
            }
        }
    }
}
