//! Whether some branch could take a token.

use super::branches::MOST_ENTRIES;
use crate::base::ids::TermId;
use crate::resolve::Action;
use crate::run::parser::Parser;
use crate::run::stack::Overlay;
use crate::tables::contests;
use crate::tables::walk::StateStack;

pub fn takes(parser: &Parser<'_>, stack: Overlay<'_>, token: TermId) -> bool {
    // Breadth first, since a branch may reduce without end.
    let mut pending = std::collections::VecDeque::from([stack]);
    for _ in 0..MOST_ENTRIES {
        let Some(stack) = pending.pop_front() else { break };
        let contest = contests::on(parser.rows, stack.top(), token);
        let mut rules = contest.map_or_else(Vec::new, |contest| contest.other_reductions);
        match parser.action(stack.top(), token) {
            Action::Shift(_) | Action::Accept => return true,
            Action::Reduce(rule) => rules.push(rule),
            Action::Error => {}
        }
        pending.extend(rules.into_iter().map(|rule| {
            let mut reduced = stack.clone();
            reduced.pop_states(parser.grammar.rules[rule].rhs.len());
            reduced.push_state(parser.goto(reduced.top(), rule));
            reduced
        }));
    }
    false
}
