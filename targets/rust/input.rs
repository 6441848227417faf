// Where tokens come from: an iterator, or calls of `push`.

use super::{Lexed, YySpan};

/// The tokens that are at hand.
pub trait Input<T, E> {
    fn next(&mut self) -> Option<(Result<T, E>, YySpan)>;

    /// Whether the input ends after them. If not, the parser waits for more.
    fn is_last(&self) -> bool;
}

/// `push` and `finish` share this type, and so one copy of the parsing loop.
pub struct Pushed<T, E>(Option<(Result<T, E>, YySpan)>, bool);

pub fn one<T, E>(token: Result<T, E>, span: YySpan) -> Pushed<T, E> {
    Pushed(Some((token, span)), false)
}

pub fn end<T, E>() -> Pushed<T, E> {
    Pushed(None, true)
}

impl<T, E> Input<T, E> for Pushed<T, E> {
    #[inline]
    fn next(&mut self) -> Option<(Result<T, E>, YySpan)> {
        self.0.take()
    }

    fn is_last(&self) -> bool {
        self.1
    }
}

pub struct Pulled<I>(I);

pub fn all<I: IntoIterator>(tokens: I) -> Pulled<I::IntoIter> {
    Pulled(tokens.into_iter())
}

impl<T, E, L: Lexed<T, E>, I: Iterator<Item = (L, YySpan)>> Input<T, E> for Pulled<I> {
    #[inline]
    fn next(&mut self) -> Option<(Result<T, E>, YySpan)> {
        self.0.next().map(|(token, span)| (token.into_token(), span))
    }

    fn is_last(&self) -> bool {
        true
    }
}
