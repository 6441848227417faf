//! Runs the generated parser's tables on an example.

use super::model::Example;
use crate::analysis::Built;
use crate::base::ids::StateId;
use crate::run::{Outcome, Parser, Recovery};

/// Records in `example` what the parser makes of it, given the state of the conflict. Returns the
/// number of the parser's steps.
pub fn replay(built: &Built<'_>, state: StateId, example: &mut Example) -> usize {
    let grammar = built.grammar;
    let entry = grammar.entries.iter().position(|entry| entry.symbol == example.start);
    let entry = entry.expect("an example derives from a start symbol");
    let parser = Parser::new(grammar, built.rows, &built.options.profile, entry);
    let parse = parser.parse(&example.sentence, Recovery::None);
    let on_branches = parse.splits.all.iter().flat_map(|split| &split.steps);
    let steps = (parse.steps.iter().map(|step| (step.stack, step.at)))
        .chain(on_branches.map(|step| (step.stack, step.at)));
    example.reached = steps
        .clone()
        .any(|(stack, at)| at == example.position && parse.stacks.top(stack).state == state);
    example.accepted = matches!(parse.outcome, Outcome::Accepted(_))
        && parser.unread(&example.sentence, &parse) == 0;
    example.exhausts_memory = parse.outcome == Outcome::Exhausted;
    let root = &example.tree.nodes[0];
    let at_root = parse.splits.ambiguities.iter().filter(|ambiguity| {
        ambiguity.end == root.tokens.end
            && parse.forest.symbol(grammar, ambiguity.node) == root.symbol
    });
    example.fate = at_root.map(|ambiguity| ambiguity.fate).max().filter(|_| example.reached);
    steps.count()
}
