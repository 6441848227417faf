//! Recovery beyond `error` rules: checks what the grammar declares, and makes the arrays that the
//! planners in `targets/` read.

pub mod arrays;
mod closers;
mod declared;
pub mod examples;
mod routines;
pub mod tokens;
pub mod walk;

use index_vec::IndexVec;

use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{RuleId, StateId};
use crate::base::source::Source;
use crate::grammar::Grammar;
use crate::options::Options;
use crate::options::warnings::ENDLESS_RECOVERY;
use crate::tables::Rows;
pub use declared::with_fallback_rules;
use routines::Routines;
use tokens::Tokens;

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
    pub fn new(
        source: &Source,
        grammar: &Grammar,
        options: &Options,
        rows: &Rows,
        out: &mut Diagnostics,
    ) -> Self {
        let tokens = Tokens::new(grammar, options);
        let completions = walk::completions(grammar, rows);
        let walker = walk::Walker { grammar, rows, completions: &completions, end: tokens.end };
        let routines = Routines::new(source, walker, &tokens, out);
        warn_of_missing_end(grammar, options, &tokens, out);
        Self {
            tokens,
            routines,
            completions,
            budget: budget(options, out) * u32::from(options.repair),
        }
    }
}

/// In a dialect that knows the end of the input by a token's name, nothing else stops skipping.
fn warn_of_missing_end(
    grammar: &Grammar,
    options: &Options,
    tokens: &Tokens,
    out: &mut Diagnostics,
) {
    let mut directives = grammar.directives.iter();
    if let Some(name) =
        options.profile.end_token_name.filter(|_| !grammar.terminals[tokens.end].declared)
        && let Some(skipper) =
            directives.find(|it| ["recover", "delete", "replace"].contains(&it.name))
    {
        let message =
            format!("%{} can drop tokens for ever, since none is named {name}", skipper.name);
        out.warning(ENDLESS_RECOVERY, skipper.span, message)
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
