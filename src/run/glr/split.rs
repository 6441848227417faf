//! Takes a parse through a conflict of a GLR parser.

use super::branches::Branches;
use super::choose::Chooser;
use crate::resolve::Action;
use crate::run::parse::Event;
use crate::run::splits::{Fate, Split};
use crate::run::stepper::Run;
use crate::run::tree::{Node, NodeId};

pub(in crate::run) enum SplitResult {
    Accepts,
    OneBranch,
    AllDied,
    Exhausted,
}

/// Runs the branches until one is left, then takes the steps of its tree.
pub(in crate::run) fn split(run: &mut Run<'_>) -> SplitResult {
    let first_step = run.parse.steps.len();
    let mut branches = Branches::new(run.parser, run.input, &mut run.parse, run.stack);
    let (ending, steps) = (branches.run(), branches.steps);
    let Some(ending) = ending else {
        run.parse.splits.all.push(Split { steps, replay: first_step..first_step });
        run.record(Event::Exhausted);
        return SplitResult::Exhausted;
    };

    let is_new = |node: &NodeId| ending.ends.contains_key(node);
    let frames = run.parse.stacks.frames(ending.stack);
    let symbols: Vec<_> = frames.map_while(|it| it.over.map(|it| it.0).filter(is_new)).collect();
    let (forest, splits) = (&run.parse.forest, &mut run.parse.splits);
    let earlier = splits.ambiguities.len();
    let mut chooser = Chooser::new(run.parser.grammar, forest, splits, &ending.ends);
    chooser.run(&symbols);
    // The derivation by which a node was first made is never part of a cycle.
    let takes_oldest = !chooser.cyclic.is_empty();
    for &symbol in symbols.iter().rev() {
        replay(run, symbol, is_new, takes_oldest);
    }
    run.parse.splits.all.push(Split { steps, replay: first_step..run.parse.steps.len() });
    if run.parse.splits.ambiguities[earlier..].iter().any(|it| it.fate == Fate::Unsettled) {
        run.record(Event::Ambiguous);
    }
    if ending.has_died {
        run.dead_branches = ending.rivals;
        SplitResult::AllDied
    } else if ending.accepts {
        SplitResult::Accepts
    } else {
        SplitResult::OneBranch
    }
}

fn replay(run: &mut Run<'_>, symbol: NodeId, is_new: impl Fn(&NodeId) -> bool, takes_oldest: bool) {
    let mut pending = vec![(symbol, None)];
    while let Some((node, reduction)) = pending.pop() {
        let (forest, splits) = (&run.parse.forest, &run.parse.splits);
        match (reduction, forest.node(node)) {
            (Some(rule), _) => run.reduce(rule),
            (None, &Node::Token { token, at }) => {
                if let Action::Shift(target) = run.parser.action(run.state(), token) {
                    run.shift(token, at, target);
                    run.advance();
                }
            }
            (None, &Node::Rule { rule, .. }) => {
                let kept = splits.derivations.get(&node).filter(|_| !takes_oldest).map(|it| &it[0]);
                let (rule, children) =
                    kept.map_or((rule, forest.children(node)), |it| (it.rule, &it.children));
                pending.push((node, Some(rule)));
                pending.extend(children.iter().rev().filter(|it| is_new(it)).map(|&it| (it, None)));
            }
        }
    }
    // The copy on the stack stands for all the trees of the symbol.
    let (copy, splits) = (run.parse.stacks.top(run.stack).over, &mut run.parse.splits);
    if let (Some((copy, _)), Some(derivations)) = (copy, splits.derivations.get(&symbol)) {
        splits.derivations.insert(copy, derivations.clone());
    }
}
