//! Runs the generated parser's tables on an example.

use crate::analysis::Built;
use crate::base::ids::{NontermId, StateId, TermId};
use crate::run::{Outcome, Parser, Recovery};

pub struct Replay {
    pub accepted: bool,
    /// Each state that the parser was in, with the number of tokens that it had shifted.
    pub visits: Vec<(StateId, usize)>,
}

pub fn replay(built: &Built<'_>, start: NontermId, tokens: &[TermId]) -> Replay {
    let entry = built.grammar.entries.iter().position(|entry| entry.symbol == start);
    let entry = entry.expect("an example derives from a start symbol");
    let parser = Parser::new(built.grammar, built.rows, &built.options.profile, entry);
    let parse = parser.parse(tokens, Recovery::None);
    let visits = parse.steps.iter().map(|step| (parse.stacks.top(step.stack).state, step.at));
    Replay {
        accepted: matches!(parse.outcome, Outcome::Accepted(_))
            && parser.unread(tokens, &parse) == 0,
        visits: visits.collect(),
    }
}
