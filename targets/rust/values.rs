// The stacks of values and spans, as the code around each action uses them.

use super::{Control, Location, Vec, Verdict, YyError, YySpan};

/// The values of the symbols on the stack. Each type has a [`Stack`] of its own.
pub trait Values: Default {
    type Token;

    /// The token's column in the tables.
    fn column(token: &Self::Token) -> usize;

    /// Pushes the token's payload, if it has one.
    fn shift(&mut self, token: Self::Token);

    /// Drops the top value of the stack with this number. 0 is for symbols that have no value.
    fn discard(&mut self, stack: usize);
    /*@if recovery*/

    /// The token to insert for a column, if it has a payload.
    fn default_token(column: usize) -> Option<Self::Token>;
    /*@end*/
}

pub struct Stack<T>(Vec<T>);

impl<T> Default for Stack<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> Stack<T> {
    #[inline]
    pub fn push(&mut self, value: T) {
        self.0.push(value);
    }

    #[inline]
    pub fn pop(&mut self) -> T {
        self.0.pop().expect("the tables match the rules")
    }

    pub fn discard(&mut self) {
        self.0.pop();
    }

    pub fn latest(&mut self) -> Option<T> {
        self.0.pop()
    }

    /// Pushes an action's value. Returns whether the action failed instead.
    #[inline]
    pub fn keep(&mut self, result: Result<T, YyError>, control: &mut Control) -> bool {
        match result {
            Ok(value) => self.push(value),
            Err(error) => return failed(Err(error), control),
        }
        false
    }

    pub fn lender(&mut self) -> Lender<'_, T> {
        Lender(&mut self.0)
    }
}

/// Lends a mid-rule action values from the top of a stack downwards.
pub struct Lender<'s, T>(&'s mut [T]);

impl<'s, T> Lender<'s, T> {
    pub fn lend(&mut self, skipped: usize) -> &'s mut T {
        let index = self.0.len() - 1 - skipped;
        let (below, rest) = core::mem::take(&mut self.0).split_at_mut(index);
        self.0 = below;
        &mut rest[0]
    }
}

/// Takes the result of an action that has no value to keep.
#[inline]
pub fn failed(result: Result<(), YyError>, control: &mut Control) -> bool {
    let Err(error) = result else { return false };
    control.reports.push(error);
    let aborts = control.verdict == Verdict::Abort;
    control.verdict = if aborts { Verdict::Abort } else { Verdict::Failed };
    true
}

/// The span of the symbol this many places below the top.
#[inline]
pub fn span_at(spans: &[YySpan], depth: usize) -> &YySpan {
    &spans[spans.len() - 1 - depth]
}

/// The span of the topmost symbols together.
#[inline]
pub fn span_of(spans: &[YySpan], length: usize) -> YySpan {
    match length {
        0 => Location::after(span_at(spans, 0)),
        _ => Location::through(span_at(spans, length - 1), span_at(spans, 0)),
    }
}
