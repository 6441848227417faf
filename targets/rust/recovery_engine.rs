//! Carries out what the planner says, and holds the tokens that it reads ahead.

extern crate alloc;

use self::alloc::collections::VecDeque;

use super::super::yy_interface::TokenEdit;
use super::super::yy_planner::{Planner, Step};
use super::super::yy_trial::{Edit, Tables, View};
use super::{END, ERROR, NO_TOKEN, QUIET_TOKENS, RULES, STATES, State, YySpan, tables};
use super::{Engine, Input, Location, ParseError, Phase, Reduce, Values, Vec};

/*@slot recovery_tables*/
static TABLES: Tables<'static> = Tables {
    states: STATES as u32,
    rules: RULES as u32,
    end: 0,
    budget: 0,
    lengths: &[2, 0],
    left_sides: &[0, 1],
    immediate: &[1, 0],
    completions: &[],
    entry_starts: &[],
    entry_tokens: &[],
    entry_routines: &[],
    insertions: &[],
    deletions: &[],
    fallback_starts: &[],
    fallback_rules: &[],
    listed: &[0],
    insertable: &[],
    closer_starts: &[],
    closers: &[],
    phrase_starts: &[],
    phrases: &[],
    first_counts: &[],
    first_bits: &[],
    messages: &[],
    phrase_names: &[],
    names: &["end of input", "invalid token", "invalid token"],
};
/*@end*/

struct Upcoming<T, E> {
    /// [`ERROR`] for an error of the lexer's.
    column: usize,
    token: Option<T>,
    /// It is recorded when its turn comes.
    fault: Option<E>,
    span: YySpan,
}

pub struct Recovery<T, E> {
    planner: Planner,
    queue: VecDeque<Upcoming<T, E>>,
    /// Whether the parser, as it stands, is sure to shift its lookahead.
    pub vetted: bool,
    /// How many states have stayed on the stack since the planner's previous step.
    pub unchanged: usize,
    /// Whether the planner's previous step dropped a token.
    is_dropping: bool,
    /// The span of the token that was parsed last.
    previous: YySpan,
}

impl<T, E> Recovery<T, E> {
    pub fn new() -> Self {
        let (planner, queue) = (Planner::default(), VecDeque::new());
        Self { planner, queue, vetted: false, unchanged: 0, is_dropping: false, previous: YySpan::default() }
    }

    /// The edits that the planner is about to make, with their places.
    fn repair(&self) -> Vec<TokenEdit> {
        let (mut edits, mut upcoming, mut previous) = (Vec::new(), self.queue.iter(), &self.previous);
        for &edit in self.planner.edits.iter().rev() {
            if let Edit::Insert(column) = edit {
                edits.push(TokenEdit::Insert(tables::KINDS[column as usize], Location::after(previous)));
                continue;
            }
            let Some(Upcoming { column, span, .. }) = upcoming.next() else { break };
            match edit {
                Edit::Delete => edits.push(TokenEdit::Delete(tables::KINDS[*column], span.clone())),
                _ => previous = span,
            }
        }
        edits
    }
}

struct ParserView<'a, T, E> {
    states: &'a [State],
    unchanged: usize,
    queue: &'a VecDeque<Upcoming<T, E>>,
}

impl<T, E> View for ParserView<'_, T, E> {
    fn tables(&self) -> &Tables<'_> {
        &TABLES
    }

    fn action(&self, state: u32, token: u32) -> u32 {
        tables::action(state as usize, token as usize) as u32
    }

    fn goto(&self, state: u32, nonterminal: u32) -> u32 {
        tables::goto(state as usize, nonterminal as usize) as u32
    }

    fn depth(&self) -> usize {
        self.states.len()
    }

    fn unchanged(&self) -> usize {
        self.unchanged
    }

    fn state(&self, index: usize) -> u32 {
        self.states[index] as u32
    }

    fn token(&self, index: usize) -> Option<u32> {
        let end = || self.queue.back().filter(|last| last.column == END);
        self.queue.get(index).or_else(end).map(|next| next.column as u32)
    }
}

impl<V: Values, E> Engine<V, E> {
    /// Finds the pending state a lookahead that it can take, or else changes the stack. Returns
    /// false if the parser must wait for a token.
    pub(super) fn vet(&mut self, input: &mut impl Input<V::Token, E>, reduce: &mut impl Reduce<V>) -> bool {
        if self.control.lookahead != NO_TOKEN {
            let is_fault = self.control.lookahead == tables::UNKNOWN && self.token.is_none();
            let column = if is_fault { ERROR } else { self.control.lookahead };
            let (token, span) = (self.token.take(), self.span.clone());
            self.recovery.queue.push_front(Upcoming { column, token, fault: None, span });
            self.control.lookahead = NO_TOKEN;
        }
        loop {
            let Recovery { planner, queue, unchanged, is_dropping, previous, .. } = &mut self.recovery;
            if let Some(Upcoming { fault, span, .. }) = queue.front_mut() {
                self.span = span.clone();
                if let Some(error) = fault.take() {
                    self.record(ParseError::Lexer { error, span: self.span.clone() });
                    if self.control.quiet_tokens != QUIET_TOKENS && !self.recovery.is_dropping {
                        self.catch_latest();
                    }
                    continue;
                }
            }
            let unchanged = core::mem::replace(unchanged, self.depth);
            let view = ParserView { states: &self.states[..=self.depth], unchanged, queue };
            let step = planner.step(&view, self.control.quiet_tokens);
            if step != Step::Read {
                *is_dropping = step == Step::Discard;
            }
            match step {
                Step::Read => {
                    if self.read_ahead(input) {
                        continue;
                    }
                    return false;
                }
                Step::Report => {
                    let found = tables::KINDS[queue[0].column];
                    let expected = planner.expected.iter().map(|&column| tables::KINDS[column as usize]).collect();
                    let message = core::mem::take(&mut planner.message);
                    let (span, repair) = (self.span.clone(), self.recovery.repair());
                    self.record(ParseError::Syntax { found, span, expected, message, repair });
                    self.catch_latest();
                    continue;
                }
                Step::Discard => {
                    if let Some(Upcoming { column, .. }) = queue.pop_front() {
                        self.note_dropped(column);
                    }
                    self.failed_at = None;
                    continue;
                }
                Step::Insert(column) => {
                    let column = column as usize;
                    // It takes no room, just after the symbol before it.
                    let span = Location::after(self.spans.last().unwrap_or(previous));
                    queue.push_front(Upcoming { column, token: V::default_token(column), fault: None, span });
                    continue;
                }
                Step::Take => {
                    previous.clone_from(&self.span);
                    self.take_upcoming();
                    self.recovery.vetted = true;
                }
                Step::Fallback(depth, rule) => {
                    self.depth += 1;
                    while self.depth > depth {
                        self.pop();
                    }
                    self.control.quiet_tokens = QUIET_TOKENS;
                    let reduced = reduce(rule as usize, &mut self.values, &self.spans, &mut self.control);
                    self.reduce_spans(0);
                    self.handle_action(reduced.symbol as usize);
                }
                Step::ErrorRules => {
                    self.take_upcoming();
                    self.depth += 1;
                    self.shift_error(self.span.clone());
                }
                Step::Abort => self.phase = Phase::GaveUp,
            }
            return true;
        }
    }

    fn read_ahead(&mut self, input: &mut impl Input<V::Token, E>) -> bool {
        let (column, token, fault, span) = match input.next() {
            Some((Ok(token), span)) => (V::column(&token), Some(token), None, span),
            Some((Err(fault), span)) => (ERROR, None, Some(fault), span),
            None if input.is_last() => {
                let last = self.recovery.queue.back().map_or(&self.span, |last| &last.span);
                (END, None, None, Location::after(last))
            }
            None => return false,
        };
        self.recovery.queue.push_back(Upcoming { column, token, fault, span });
        true
    }

    fn take_upcoming(&mut self) {
        if let Some(Upcoming { column, token, .. }) = self.recovery.queue.pop_front() {
            self.control.lookahead = if column == ERROR { tables::UNKNOWN } else { column };
            self.token = token;
        }
    }
}
