//! The ways of recovering that a user can ask `trace` for.

use crate::grammar::{Grammar, NonterminalKind, Origin};
use crate::options::Options;
use crate::recovery::Plan;
use crate::recovery::arrays::Arrays;
use crate::tables::Rows;

/// How far a parser goes to recover. Each falls back on those before it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Method {
    None,
    Error,
    Panic,
    Repair,
}

impl Method {
    pub const NAMES: [(&str, Self); 4] = [
        ("none", Self::None),
        ("error", Self::Error),
        ("panic", Self::Panic),
        ("repair", Self::Repair),
    ];

    /// The method of the generated parser. `grammar` has its fallback rules.
    pub fn declared(grammar: &Grammar, options: &Options) -> Self {
        match (options.repair, has_fallbacks(grammar)) {
            (true, _) => Self::Repair,
            (false, true) => Self::Panic,
            (false, false) => Self::Error,
        }
    }

    /// For panic mode in a grammar with no `%recover`, every nonterminal gets a fallback rule.
    pub fn arrays(self, grammar: &mut Grammar, rows: &Rows, plan: &Plan) -> Arrays {
        if self == Self::Panic && !has_fallbacks(grammar) {
            for lhs in grammar.nonterminals.indices() {
                let nonterminal = &grammar.nonterminals[lhs];
                if nonterminal.kind == NonterminalKind::Named {
                    grammar.add_fallback_rule(lhs, nonterminal.span.unwrap_or_default(), None);
                }
            }
        }
        let mut arrays = Arrays::new(grammar, rows, plan, &rows.states().collect::<Vec<_>>());
        if self < Self::Repair {
            arrays.budget = 0;
        }
        if self < Self::Panic {
            arrays.fallback_rules.clear();
        }
        arrays
    }
}

fn has_fallbacks(grammar: &Grammar) -> bool {
    grammar.rules.last().is_some_and(|rule| rule.origin == Origin::Fallback)
}
