//! Adds the rules of `%recover` to a grammar.

use std::borrow::Cow;

use crate::grammar::Grammar;
pub use crate::grammar::listed_symbol as symbol;

/// The grammar with an empty rule for each nonterminal of a `%recover`. No state holds these
/// rules: panic mode makes the parser reduce by one.
pub fn with_fallback_rules(grammar: &Grammar) -> Cow<'_, Grammar> {
    let mut extended = Cow::Borrowed(grammar);
    for (lhs, span, action) in &grammar.declarations.fallbacks {
        extended.to_mut().add_fallback_rule(*lhs, *span, Some(action.clone()));
    }
    extended
}
