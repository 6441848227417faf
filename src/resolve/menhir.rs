//! How Menhir settles a token: precedence counts only if it says the same of every reduction.
//! Otherwise the shift wins, or else the earliest rule.

use rustc_hash::FxHashMap;

use super::{Action, Conflicts, Decision, Resolved, Verdict, by_precedence};
use crate::automaton::Automaton;
use crate::base::ids::{NontermId, RuleId, TermId};
use crate::grammar::Grammar;

pub fn decide(
    grammar: &Grammar,
    token: TermId,
    shift: Option<Action>,
    rules: &[RuleId],
) -> Decision {
    let verdicts = rules.iter().enumerate().map(|(place, &rule)| match shift {
        Some(_) => (rule, by_precedence(grammar, token, rule)),
        None if place == 0 => (rule, Verdict::Unopposed),
        None => (rule, Verdict::ReduceConflict),
    });
    let mut reductions: Vec<(RuleId, Verdict)> = verdicts.collect();
    let all = |holds: fn(Verdict) -> bool| reductions.iter().all(|&(_, verdict)| holds(verdict));
    let rivals = rules.len().saturating_sub(1);
    let (chosen, conflicts) = match (shift, &reductions[..]) {
        (None, _) => {
            (Action::Reduce(rules[0]), Conflicts { shift_reduce: 0, reduce_reduce: rivals })
        }
        (Some(shift), _) if all(|it| matches!(it, Verdict::Shift(_))) => {
            (shift, Conflicts::default())
        }
        (Some(_), _) if all(|it| it == Verdict::Nonassoc) => (Action::Error, Conflicts::default()),
        (Some(_), &[(rule, Verdict::Reduce(_))]) => (Action::Reduce(rule), Conflicts::default()),
        (Some(shift), _) => {
            reductions.iter_mut().for_each(|(_, verdict)| *verdict = Verdict::ShiftConflict);
            (shift, Conflicts { shift_reduce: 1, reduce_reduce: rivals })
        }
    };
    Decision { token, has_shift: shift.is_some(), reductions, chosen, conflicts }
}

/// Menhir's parsers never see the end of the input. So a state that could reduce at the end, but
/// also act on a token, reads on.
pub fn drop_end_of_stream(resolved: &mut Resolved) {
    for id in resolved.automaton.states.indices() {
        let ends = matches!(resolved.action(id, TermId::END), Some(Action::Reduce(_)));
        let acts =
            |&(token, action): &(TermId, Action)| token != TermId::END && action != Action::Error;
        if !ends || !resolved.actions(id, None).iter().any(acts) {
            continue;
        }
        let Automaton { states, sets } = &mut resolved.automaton;
        for reduction in &mut states[id].reductions {
            let tokens: Vec<TermId> = sets[reduction.lookahead].iter().collect();
            reduction.lookahead = sets.set_of(tokens.into_iter().filter(|&it| it != TermId::END));
        }
        let on_end =
            resolved.decisions[id].extract_if(.., |decision| decision.token == TermId::END);
        resolved.pruned_decisions.extend(on_end);
        resolved.end_of_stream.push(id);
    }
}

/// `%on_error_reduce`: each token that has no action in a state gets the reduction of the listed
/// nonterminal. Of several rules, one must be listed later than all others.
pub fn reduce_on_errors(grammar: &Grammar, resolved: &mut Resolved) {
    let lines = grammar.declarations.on_error_reduce.iter().enumerate();
    let ranks: FxHashMap<NontermId, usize> =
        lines.flat_map(|(rank, line)| line.iter().map(move |&symbol| (symbol, rank))).collect();
    if ranks.is_empty() {
        return;
    }
    for id in resolved.automaton.states.indices() {
        let reduced = resolved.tokens_won(id).into_iter().enumerate().filter(|(_, it)| it.1 > 0);
        let mut listed: Vec<(usize, usize)> = reduced
            .filter_map(|(place, (rule, _))| Some((*ranks.get(&grammar.rules[rule].lhs)?, place)))
            .collect();
        listed.sort_unstable();
        let Some((rank, place)) = listed.pop() else { continue };
        let forbids = resolved.decisions[id].iter().any(|it| it.chosen == Action::Error);
        if forbids || listed.last().is_some_and(|other| other.0 == rank) {
            continue;
        }
        let wrong = grammar.terminals.iter_enumerated().filter(|&(token, terminal)| {
            terminal.declared && token != TermId::ERROR && resolved.action(id, token).is_none()
        });
        let wrong: Vec<TermId> = wrong.map(|(token, _)| token).collect();
        let Automaton { states, sets } = &mut resolved.automaton;
        let (lookahead, wrong) = (&mut states[id].reductions[place].lookahead, sets.set_of(wrong));
        *lookahead = sets.union(*lookahead, wrong);
    }
}
