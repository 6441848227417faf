//! Proves that an edited parser follows the old one through every sentence that the old accepts.
//!
//! Each tree of the old grammar corresponds to a tree of the new, phrase by phrase. A parser builds
//! a tree of its grammar unless one of the tree's moves has lost to another action. So the proof
//! visits each pair of states in which the two parsers can begin a phrase together, walks the phrase
//! in both, and fails where the old parser makes its move and the new one does not. It ignores which
//! tokens can really follow a phrase, so it may refuse a sound edit, but passes no unsound one.

use std::collections::VecDeque;

use index_vec::{IndexVec, index_vec};
use rustc_hash::{FxHashMap, FxHashSet};

use super::proposal::{Counterpart, Move, Rewrite};
use super::written::is_mid_rule;
use crate::analysis::Built;
use crate::automaton::initial_items;
use crate::base::ids::{NontermId, RuleId, StateId, Symbol, TermId};
use crate::explain::budget::StepCounter;
use crate::grammar::{Grammar, Origin};
use crate::resolve::Action;

/// The proof gives up after this many steps for each state of the old parser.
const STEPS_PER_STATE: usize = 2000;

const OLD: usize = 0;
const NEW: usize = 1;

/// States of the old parser, each with a token on which it has a conflict.
pub type Cells = FxHashSet<(StateId, TermId)>;

pub struct Claim<'a> {
    pub rewrite: &'a Rewrite,
    /// The conflicts that the edit removes.
    pub cells: &'a Cells,
    /// Whether the claim leaves out the sentences on which those conflicts now go another way.
    pub may_regroup: bool,
}

/// The reductions that each parser makes in a row, and the symbol that both then read.
struct Stage {
    reductions: [Vec<RuleId>; 2],
    /// `None` at the end of the phrase.
    next: Option<Symbol>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum PhraseKind {
    Kept,
    /// The new parser builds another tree for it, so it must meet one of the conflicts.
    Regrouped,
    /// The new parser cannot parse it, so the old one must never do so.
    Absent,
}

struct Phrase {
    kind: PhraseKind,
    stages: Vec<Stage>,
}

/// For each symbol of one grammar, that of the same name in the other. Mid-rule actions have none.
pub fn same_symbols(from: &Grammar, to: &Grammar) -> FxHashMap<Symbol, Symbol> {
    let named = to.symbols().filter(|&symbol| !is_mid_rule(to, symbol));
    let by_name: FxHashMap<&str, Symbol> = named.map(|symbol| (to.name(symbol), symbol)).collect();
    from.symbols().filter_map(|symbol| Some((symbol, *by_name.get(from.name(symbol))?))).collect()
}

/// The moves that parse `rule`. A symbol that `translate` does not know stands for an action, and is
/// reduced in place.
fn moves_of(
    grammar: &Grammar,
    rule: RuleId,
    translate: impl Fn(Symbol) -> Option<Symbol>,
) -> Option<Vec<Move>> {
    let moves = grammar.rules[rule].rhs.iter().map(|&symbol| {
        translate(symbol).map(Move::Read).or_else(|| {
            let &[only] = &grammar.nonterminals[symbol.as_nonterm()?].rules[..] else {
                return None;
            };
            grammar.rules[only].rhs.is_empty().then_some(Move::Reduce(only))
        })
    });
    moves.chain([Some(Move::Reduce(rule))]).collect()
}

fn symbols_read(moves: &[Move]) -> Vec<Symbol> {
    moves.iter().filter_map(|step| step.symbol()).collect()
}

/// The rules that are phrases of their own: those of mid-rule actions are part of their hosts.
fn phrase_rules(grammar: &Grammar) -> impl Iterator<Item = RuleId> + '_ {
    let rules = grammar.rules.iter_enumerated().filter(|(_, rule)| {
        rule.active && !matches!(rule.origin, Origin::MidRule { .. } | Origin::Fallback)
    });
    rules.map(|(id, _)| id)
}

impl Phrase {
    /// Both lists read the same symbols, unless `new` is empty.
    fn new(kind: PhraseKind, old: &[Move], new: &[Move]) -> Self {
        let runs = |moves: &[Move]| -> Vec<Vec<RuleId>> {
            let runs = moves.split(|step| step.symbol().is_some());
            runs.map(|run| run.iter().filter_map(|step| step.rule()).collect()).collect()
        };
        let (mut symbols, mut new) = (symbols_read(old).into_iter(), runs(new).into_iter());
        let stages = runs(old).into_iter().map(|old| Stage {
            reductions: [old, new.next().unwrap_or_default()],
            next: symbols.next(),
        });
        Self { kind, stages: stages.collect() }
    }
}

/// Every phrase of the old grammar with its counterpart, by nonterminal.
fn phrases(
    [old, new]: [&Grammar; 2],
    to_old: &FxHashMap<Symbol, Symbol>,
    rewrite: &Rewrite,
) -> Option<IndexVec<NontermId, Vec<Phrase>>> {
    // Rules that are written twice are matched in order.
    let mut unmatched = FxHashMap::<_, VecDeque<Vec<Move>>>::default();
    for rule in phrase_rules(new) {
        let Some(&lhs) = to_old.get(&Symbol::Nonterm(new.rules[rule].lhs)) else { continue };
        let moves = moves_of(new, rule, |symbol| to_old.get(&symbol).copied())?;
        unmatched.entry((lhs, symbols_read(&moves))).or_default().push_back(moves);
    }
    let mut phrases: IndexVec<NontermId, Vec<Phrase>> =
        old.nonterminals.iter().map(|_| Vec::new()).collect();
    let mut new_ids: IndexVec<RuleId, Option<RuleId>> = index_vec![None; old.rules.len()];
    let mut add = |moves: &[Move], counterpart: &Counterpart| {
        let rule = moves.last()?.rule()?;
        let lhs = old.rules[rule].lhs;
        let (kind, new_moves) = match counterpart {
            Counterpart::Absent => (PhraseKind::Absent, Vec::new()),
            Counterpart::Rule => {
                let alike = unmatched.get_mut(&(Symbol::Nonterm(lhs), symbols_read(moves)));
                let found = alike.and_then(VecDeque::pop_front).unwrap_or_default();
                new_ids[rule] = new_ids[rule].or(found.last().and_then(|last| last.rule()));
                (if found.is_empty() { PhraseKind::Absent } else { PhraseKind::Kept }, found)
            }
            Counterpart::Moves(others) => {
                let renumbered = others.iter().map(|&step| match step {
                    Move::Reduce(rule) => new_ids[rule].map(Move::Reduce),
                    Move::Read(_) => Some(step),
                });
                (PhraseKind::Regrouped, renumbered.collect::<Option<_>>()?)
            }
        };
        phrases[lhs].push(Phrase::new(kind, moves, &new_moves));
        Some(())
    };
    for rule in phrase_rules(old).filter(|rule| !rewrite.removed.contains(rule)) {
        let named = |symbol: Symbol| (!is_mid_rule(old, symbol)).then_some(symbol);
        add(&moves_of(old, rule, named)?, &Counterpart::Rule)?;
    }
    rewrite.uses.iter().try_for_each(|(moves, counterpart)| add(moves, counterpart))?;
    Some(phrases)
}

/// One of the two parsers, inside a phrase.
struct Side<'a> {
    built: &'a Built<'a>,
    /// From the state in which the phrase began.
    stack: Vec<StateId>,
    /// The reductions of the current stage, each with the state that makes it.
    reduced: Vec<(StateId, RuleId)>,
}

impl Side<'_> {
    fn top(&self) -> StateId {
        self.stack[self.stack.len() - 1]
    }

    /// A default reduction only delays an error, unless it has replaced one that `%nonassoc` asks for.
    fn action(&self, state: StateId, token: TermId) -> Action {
        match self.built.rows.resolved.action(state, token) {
            Some(Action::Error) => self.built.rows.action(state, token),
            action => action.unwrap_or(Action::Error),
        }
    }

    /// Makes the reductions whatever the token. `None` if a goto is missing.
    fn reduce_all(&mut self, rules: &[RuleId]) -> Option<()> {
        self.reduced.clear();
        for &id in rules {
            let rule = &self.built.grammar.rules[id];
            self.reduced.push((self.top(), id));
            self.stack.truncate(self.stack.len() - rule.rhs.len());
            self.stack.push(self.built.rows.goto(self.top(), rule.lhs)?);
        }
        Some(())
    }

    /// What the parser does on `token` after the stage's reductions; an error if it makes others.
    fn action_after(&self, token: TermId) -> Action {
        let mut reduced = self.reduced.iter();
        let follows =
            reduced.all(|&(state, rule)| self.action(state, token) == Action::Reduce(rule));
        if follows { self.action(self.top(), token) } else { Action::Error }
    }

    fn meets(&self, cells: &Cells, token: TermId) -> bool {
        let mut states = self.reduced.iter().map(|&(state, _)| state).chain([self.top()]);
        states.any(|state| cells.contains(&(state, token)))
    }
}

struct Prover<'a> {
    sides: [Side<'a>; 2],
    claim: &'a Claim<'a>,
    /// From each grammar's symbols to the other's.
    symbols: [FxHashMap<Symbol, Symbol>; 2],
    seen: FxHashSet<([StateId; 2], NontermId)>,
    pending: Vec<([StateId; 2], NontermId)>,
}

/// Whether `new` accepts each sentence that `old` accepts, with the corresponding tree.
pub fn holds(
    old: &Built<'_>,
    new: &Built<'_>,
    claim: &Claim<'_>,
    steps: &mut StepCounter<'_>,
) -> bool {
    let symbols = [same_symbols(old.grammar, new.grammar), same_symbols(new.grammar, old.grammar)];
    let Some(phrases) = phrases([old.grammar, new.grammar], &symbols[NEW], claim.rewrite) else {
        return false;
    };
    let sides = [old, new].map(|built| Side { built, stack: Vec::new(), reduced: Vec::new() });
    let (seen, pending) = Default::default();
    let mut prover = Prover { sides, claim, symbols, seen, pending };
    // The initial states are in the order of the rules of `$accept`.
    let mut starts = phrases[NontermId::ACCEPT].iter().zip(old.rows.states());
    if initial_items(old.grammar).count() != initial_items(new.grammar).count()
        || !starts.all(|(phrase, state)| prover.walk(phrase, [state; 2]))
    {
        return false;
    }
    let deadline = steps.deadline_in(STEPS_PER_STATE * old.rows.states().len());
    while let Some((states, symbol)) = prover.pending.pop() {
        steps.spend(phrases[symbol].len().div_ceil(2));
        if !steps.is_before(deadline) || !phrases[symbol].iter().all(|it| prover.walk(it, states)) {
            return false;
        }
    }
    true
}

impl Prover<'_> {
    fn translate(&self, from: usize, token: TermId) -> Option<TermId> {
        self.symbols[from].get(&Symbol::Term(token))?.as_term()
    }

    /// The tokens on which the old parser gets past the reductions of the current stage.
    fn live_tokens(&self) -> impl Iterator<Item = TermId> {
        let old = &self.sides[OLD];
        old.built.grammar.terminals.indices().filter(|&it| old.action_after(it) != Action::Error)
    }

    /// Whether the new parser follows the old one through `phrase`, as far as that gets.
    fn walk(&mut self, phrase: &Phrase, states: [StateId; 2]) -> bool {
        for (side, state) in self.sides.iter_mut().zip(states) {
            side.stack.clear();
            side.stack.push(state);
        }
        let (cells, mut has_met_conflict) = (self.claim.cells, false);
        for (index, stage) in phrase.stages.iter().enumerate() {
            if self.sides[OLD].reduce_all(&stage.reductions[OLD]).is_none() {
                return true;
            }
            let old = &self.sides[OLD];
            let token = stage.next.and_then(Symbol::as_term);
            let target = match stage.next {
                Some(Symbol::Term(token)) => match old.action_after(token) {
                    Action::Shift(target) => Some(target),
                    Action::Accept => None,
                    Action::Reduce(_) | Action::Error => return true,
                },
                Some(Symbol::Nonterm(symbol)) => match old.built.rows.goto(old.top(), symbol) {
                    None => return true,
                    target => target,
                },
                None => None,
            };
            // A kept phrase that ends needs no scan of all tokens: its losing ones are checked below.
            let is_scanned = token.is_none()
                && (phrase.kind != PhraseKind::Kept || target.is_some() && !old.reduced.is_empty());
            if is_scanned && self.live_tokens().next().is_none() {
                return true;
            }
            if phrase.kind == PhraseKind::Regrouped {
                has_met_conflict |= match token {
                    Some(token) => old.meets(cells, token),
                    None => self.live_tokens().all(|token| old.meets(cells, token)),
                };
            }
            if phrase.kind != PhraseKind::Absent && !self.follow(stage, target) {
                // Only an operator after its left operand may lose its shift. Later in a rule, the
                // rest of that rule would be lost with it.
                let is_regrouped = token.is_some_and(|token| self.sides[OLD].meets(cells, token));
                return self.claim.may_regroup && is_regrouped && index <= 1;
            }
            let Some(target) = target else { break };
            self.sides[OLD].stack.push(target);
        }
        phrase.kind == PhraseKind::Kept || has_met_conflict
    }

    /// Takes the new parser through a stage after which the old one goes to `target`, or is done.
    fn follow(&mut self, stage: &Stage, target: Option<StateId>) -> bool {
        if self.sides[NEW].reduce_all(&stage.reductions[NEW]).is_none() {
            return false;
        }
        let [old, new] = &self.sides;
        let next = stage.next.map(|symbol| (symbol, self.symbols[OLD].get(&symbol).copied()));
        let new_target = match next {
            Some((_, Some(Symbol::Term(token)))) => match (new.action_after(token), target) {
                (Action::Shift(new_target), Some(_)) => new_target,
                (action, _) => return action == Action::Accept && target.is_none(),
            },
            Some((Symbol::Nonterm(symbol), Some(Symbol::Nonterm(same)))) => {
                let goto = new.built.rows.goto(new.top(), same);
                let Some(goto) = goto.filter(|_| self.wins_every_reduction()) else { return false };
                let begun = ([old.top(), new.top()], symbol);
                self.pending.extend(self.seen.insert(begun).then_some(begun));
                goto
            }
            Some(_) => return false,
            None => return self.wins_every_reduction(),
        };
        self.sides[NEW].stack.push(new_target);
        true
    }

    /// Whether the new parser's reductions lose on no token on which the old one gets past its own.
    fn wins_every_reduction(&self) -> bool {
        let [old, new] = &self.sides;
        new.reduced.iter().all(|&(state, rule)| {
            let contested = new.built.rows.resolved.decisions[state].iter().filter(|decision| {
                decision.chosen != Action::Reduce(rule)
                    && decision.reductions.iter().any(|&(other, _)| other == rule)
                    && new.action(state, decision.token) != Action::Reduce(rule)
            });
            // In Menhir's dialect a reduction can lose the end of the input without a decision.
            let end = new.built.rows.resolved.end_of_stream.contains(&state).then_some(TermId::END);
            let lost = contested.map(|decision| decision.token).chain(end);
            lost.filter_map(|token| self.translate(NEW, token)).all(|token| {
                old.action_after(token) == Action::Error
                    || self.claim.may_regroup && old.meets(self.claim.cells, token)
            })
        })
    }
}
