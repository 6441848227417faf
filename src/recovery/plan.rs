//! All that a grammar declares about recovery, checked against its tables.

use std::borrow::Cow;

use index_vec::IndexVec;

use super::routines::Routines;
use super::tokens::Tokens;
use super::walk;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{RuleId, StateId};
use crate::grammar::Grammar;
use crate::grammar::declarations::Declarations;
use crate::options::Options;
use crate::options::warnings::ENDLESS_RECOVERY;
use crate::tables::Rows;

/// The steps that a search for a repair may take, unless `parse.repair.budget` is set.
const USUAL_BUDGET: u32 = 500_000;
const LARGEST_BUDGET: u32 = 1_000_000_000;

pub struct Plan {
    pub tokens: Tokens,
    pub routines: Routines,
    /// For each state, the rule by which its phrase could end.
    pub completions: IndexVec<StateId, Option<RuleId>>,
    /// 0 if the parser makes no repairs.
    pub budget: u32,
}

impl Plan {
    /// Reports declarations that do not fit the grammar.
    pub fn new(grammar: &Grammar, options: &Options, rows: &Rows, out: &mut Diagnostics) -> Self {
        let tokens = Tokens::new(grammar, options);
        let completions = walk::completions(grammar, rows);
        let walker = walk::Walker { grammar, rows, completions: &completions, end: tokens.end };
        let routines = Routines::new(walker, &tokens, out);
        warn_of_missing_end(grammar, options, &tokens, out);
        Self {
            tokens,
            routines,
            completions,
            budget: budget(options, out) * u32::from(options.repair),
        }
    }
}

/// The grammar as back ends see it, with an empty rule for each nonterminal of a `%recover`. No
/// state holds these rules, and no other stage may count them: panic mode reduces by one.
pub fn with_fallback_rules(grammar: &Grammar) -> Cow<'_, Grammar> {
    let mut extended = Cow::Borrowed(grammar);
    for (lhs, span, action) in &grammar.declarations.fallbacks {
        extended.to_mut().add_fallback_rule(*lhs, *span, Some(action.clone()));
    }
    extended
}

/// In a dialect that knows the end of the input by a token's name, nothing else stops skipping.
fn warn_of_missing_end(
    grammar: &Grammar,
    options: &Options,
    tokens: &Tokens,
    out: &mut Diagnostics,
) {
    let Declarations { fallbacks, routines, .. } = &grammar.declarations;
    let deletions = routines.iter().filter_map(|it| Some((it.deletion?, it.edit_name())));
    let skippers = fallbacks.iter().map(|&(_, span, _)| (span, "recover")).chain(deletions);
    if let Some(name) =
        options.profile.end_token_name.filter(|_| !grammar.terminals[tokens.end].declared)
        && let Some((span, directive)) = skippers.min()
    {
        let message = format!("%{directive} can drop tokens for ever, since none is named {name}");
        out.warning(ENDLESS_RECOVERY, span, message)
            .note("give that name to the token that ends the input");
    }
}

fn budget(options: &Options, out: &mut Diagnostics) -> u32 {
    let Some(define) = options.defines.get("parse.repair.budget") else { return USUAL_BUDGET };
    let steps = define.value.parse().ok().filter(|steps| (1..=LARGEST_BUDGET).contains(steps));
    steps.unwrap_or_else(|| {
        out.error(
            define.span,
            format!("parse.repair.budget takes a number from 1 to {LARGEST_BUDGET}"),
        );
        USUAL_BUDGET
    })
}
