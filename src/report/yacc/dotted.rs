//! The right side of an item.

use crate::base::ids::Symbol;

/// The names around a `.`, with `...` for those further than `reach` from it. A rule has as many
/// items as symbols, so writing a long one out each time would be quadratic.
pub fn words<'a>(
    rhs: &[Symbol],
    dot: usize,
    reach: usize,
    name: impl Fn(Symbol) -> &'a str,
) -> Vec<&'a str> {
    let (first, end) = (dot.saturating_sub(reach), rhs.len().min(dot + reach));
    let mut words = Vec::from_iter((first > 0).then_some("..."));
    words.extend(rhs[first..dot].iter().map(|&symbol| name(symbol)));
    words.push(".");
    words.extend(rhs[dot..end].iter().map(|&symbol| name(symbol)));
    words.extend((end < rhs.len()).then_some("..."));
    words
}
