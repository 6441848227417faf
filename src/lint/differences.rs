//! Finds sentences on which the grammar's parser differs from one with other tables for the same
//! rules. A warning that says what is accepted shows such a sentence, and so is true.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use crate::analysis::Built;
use crate::base::ids::{RuleId, StateId, Symbol, TermId};
use crate::grammar::shortest::Shortest;
use crate::resolve::{Action, Decision};
use crate::run::completion::LONGEST_SENTENCE;
use crate::run::inputs::{Inputs, Token};
use crate::run::{Event, Parser, StuckStepBudget};
use crate::tables::Rows;

/// The moves that the search may make after one disputed token, and from the start of the input.
const MOVES_PER_DISPUTE: usize = 2_000;
const MOVES_FROM_START: usize = 20_000;
/// The most disputed tokens that are searched from.
const MOST_DISPUTES: usize = 200;

/// Indices into the arrays that hold something for each of the two parsers.
pub const OWN: usize = 0;
pub const OTHER: usize = 1;

/// A sentence that only one parser accepts, and the first step at which the two part.
pub struct Difference<'a> {
    /// Its tokens, in backquotes.
    pub sentence: String,
    /// The own parser's choice at that step.
    pub decision: &'a Decision,
    pub state: StateId,
}

/// The sentences that only the parser `accepting` takes, one for each rule that `blame` names.
/// `blame` is first asked without a sentence, to choose where to search.
pub fn find<'a>(
    built: &Built<'a>,
    other: &Rows,
    accepting: usize,
    blame: impl Fn(StateId, &Decision) -> Option<RuleId>,
) -> Vec<(RuleId, Difference<'a>)> {
    let grammar = built.grammar;
    let (shortest, stuck_steps) = (Shortest::new(grammar), StuckStepBudget::default());
    let mut found: IndexMap<RuleId, Difference<'a>, FxBuildHasher> = IndexMap::default();
    let (mut searches_left, mut reached) = (MOST_DISPUTES, Pairs::default());
    for entry in 0..grammar.entries.len() {
        let parsers = [built.rows, other]
            .map(|rows| Parser::new(grammar, rows, &built.options.profile, entry));
        let disputes = disputes(&parsers, &mut reached);
        if disputes.is_empty() {
            continue;
        }
        let tokens = parsers[OWN].input_tokens().filter(|&token| !built.is_end(token));
        let tokens = tokens.map(|token| [Some(token); 2]).collect();
        let inputs =
            Inputs { parsers, shortest: [&shortest; 2], tokens, stuck_steps: &stuck_steps };
        // Returns at once if `wanted` has a sentence already.
        let mut search = |prefix: &[Token], moves: usize, wanted: RuleId| {
            if found.contains_key(&wanted) || searches_left == 0 {
                return;
            }
            searches_left -= 1;
            let sides = [OWN, OTHER].map(|side| side == accepting);
            inputs.search(prefix, moves, sides, |_, sentence| {
                let sentence: Vec<TermId> =
                    sentence.iter().filter_map(|token| token[OWN]).collect();
                if let Some(difference) = describe(built, &parsers, &sentence, &stuck_steps)
                    && let Some(rule) = blame(difference.state, difference.decision)
                {
                    found.entry(rule).or_insert(difference);
                }
                !found.contains_key(&wanted)
            });
        };
        let mut suspects = Vec::new();
        for (pair, decision) in disputes {
            let state = reached.get_index(pair).map(|(states, _)| states[OWN]);
            let Some(rule) = state.and_then(|state| blame(state, decision)) else { continue };
            let prefix = shortest.sentence(grammar, &path(&reached, pair), LONGEST_SENTENCE);
            let mut prefix = prefix.unwrap_or_default();
            prefix.extend((!built.is_end(decision.token)).then_some(decision.token));
            if !prefix.contains(&TermId::ERROR) {
                let prefix: Vec<Token> = prefix.into_iter().map(|it| [Some(it); 2]).collect();
                search(&prefix, MOVES_PER_DISPUTE, rule);
            }
            suspects.push(rule);
        }
        // Conflicts can lead the shortest prefix astray.
        suspects.sort_unstable();
        suspects.dedup();
        for &rule in &suspects {
            search(&[], MOVES_FROM_START / suspects.len(), rule);
        }
    }
    found.sort_keys();
    found.into_iter().collect()
}

/// Pairs of states, each with the index of the pair and the symbol that first led to it.
type Pairs = IndexMap<[StateId; 2], Option<(usize, Symbol)>, FxBuildHasher>;

/// Walks both automata at once, over the pairs not yet `reached`. Returns the own parser's decisions
/// on which the other acts differently, each with the index of its pair.
fn disputes<'a>(parsers: &[Parser<'a>; 2], reached: &mut Pairs) -> Vec<(usize, &'a Decision)> {
    let [own, other] = parsers.map(|parser| &parser.rows.resolved);
    let (mut disputes, first) = (Vec::new(), reached.len());
    reached.entry(parsers.map(|parser| parser.initial_state)).or_insert(None);
    for index in first.. {
        let Some((&states, _)) = reached.get_index(index) else { break };
        let actions = |token| [OWN, OTHER].map(|side| parsers[side].action(states[side], token));
        for decision in &own.decisions[states[OWN]] {
            let [one, other] = actions(decision.token);
            let both_shift = matches!([one, other], [Action::Shift(_), Action::Shift(_)]);
            disputes.extend((one != other && !both_shift).then_some((index, decision)));
        }
        for (symbol, target) in own.automaton.states[states[OWN]].transitions() {
            let is_taken = symbol.as_term().is_none_or(|token| {
                token != TermId::ERROR
                    && actions(token).iter().all(|it| matches!(it, Action::Shift(_)))
            });
            let partner = other.automaton.states[states[OTHER]].successor(symbol);
            if let Some(partner) = partner.filter(|_| is_taken) {
                reached.entry([target, partner]).or_insert(Some((index, symbol)));
            }
        }
    }
    disputes
}

fn path(reached: &Pairs, pair: usize) -> Vec<Symbol> {
    let steps = std::iter::successors(reached[pair], |&(before, _)| reached[before]);
    let mut symbols: Vec<Symbol> = steps.map(|(_, symbol)| symbol).collect();
    symbols.reverse();
    symbols
}

/// `None` unless the parsers part at a decision of the own one.
fn describe<'a>(
    built: &Built<'a>,
    parsers: &[Parser<'_>; 2],
    sentence: &[TermId],
    stuck_steps: &StuckStepBudget,
) -> Option<Difference<'a>> {
    let (grammar, resolved) = (built.grammar, &built.rows.resolved);
    let own = parsers[OWN].probe(sentence, stuck_steps)?;
    let other = parsers[OTHER].probe(sentence, stuck_steps)?;
    let (step, _) = own.steps.iter().zip(&other.steps).find(|(a, b)| match (a.event, b.event) {
        (Event::Shift(..), Event::Shift(..)) => false,
        (Event::Reduce(one, _), Event::Reduce(other, _)) => one != other,
        _ => true,
    })?;
    let (state, token) = (own.stacks.top(step.stack).state, sentence.get(step.at));
    let decision = resolved.decision(state, token.copied().unwrap_or(built.end));
    let names: Vec<&str> = sentence.iter().map(|&it| grammar.name(Symbol::Term(it))).collect();
    Some(Difference {
        sentence: if names.is_empty() {
            "the empty input".into()
        } else {
            format!("`{}`", names.join(" "))
        },
        decision: decision
            .or_else(|| resolved.decision(state, TermId::END).filter(|_| token.is_none()))?,
        state,
    })
}
