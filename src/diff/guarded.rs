//! The grammar that a parser really has, once its conflicts are settled.
//!
//! A nonterminal is taken together with the state in which it starts. Its rules are those whose
//! tokens the parser shifts from there, and each ends in a guard: the next tokens on which the parser
//! does not reduce it. The parser accepts just the sentences that have a derivation which passes all
//! guards.
//!
//! Here one such nonterminal is read as a finite automaton, whose letters are tokens and other
//! nonterminals. Some nonterminals are inlined instead, and their left and right recursion becomes
//! a loop (Arden's rule).

use index_vec::{IndexVec, index_vec};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::base::ids::{ItemId, NontermId, RuleId, SetId, StateId, Symbol, TermId};
use crate::base::token_set::SetPool;
use crate::grammar::Rule;
use crate::resolve::Action;
use crate::run::Parser;

/// A rule that is being read.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Frame {
    item: ItemId,
    /// The parser's state at the dot.
    state: StateId,
    /// The parser's state at the start of the rule.
    origin: StateId,
}

/// A state of the finite automaton: the rules that are open, the innermost last.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Position(Vec<Frame>);

pub struct Transition {
    /// `None` at the end of the nonterminal.
    pub letter: Option<Symbol>,
    /// The tokens that cannot come next. It is empty before a token, which has passed it.
    pub guard: SetId,
    /// The parser's state before the letter.
    pub state: Option<StateId>,
    pub target: Position,
}

/// How the automaton reads a nonterminal. It may do so in both ways.
#[derive(Clone, Copy)]
pub struct Reading {
    pub as_letter: bool,
    pub inlined: bool,
    /// It may be a letter where it stands inside itself, and so cannot be inlined.
    pub as_nested_letter: bool,
}

pub struct Guarded<'a> {
    parser: Parser<'a>,
    /// The number that each token has in guards, which both parsers share.
    shared: IndexVec<TermId, Option<TermId>>,
    /// The guards that are not empty.
    guards: FxHashMap<(StateId, RuleId), SetId>,
    /// The rules that can be part of a sentence.
    rules: IndexVec<NontermId, Vec<RuleId>>,
    left_recursive: IndexVec<NontermId, Vec<RuleId>>,
    /// Whether a settled conflict touches the nonterminal. If not, its state does not matter.
    pub is_restricted: IndexVec<NontermId, bool>,
    /// Counts the positions visited.
    pub steps: usize,
}

impl<'a> Guarded<'a> {
    pub fn new(
        parser: Parser<'a>,
        shared: IndexVec<TermId, Option<TermId>>,
        sets: &mut SetPool,
    ) -> Self {
        let (grammar, resolved) = (parser.grammar, &parser.rows.resolved);
        let mut guards = FxHashMap::default();
        for (id, state) in resolved.automaton.states.iter_enumerated() {
            for reduction in &state.reductions {
                let contested = resolved.decisions[id].iter().map(|decision| decision.token);
                let lookahead = resolved.automaton.lookahead(reduction);
                let refused = (contested.chain([TermId::END]))
                    .filter(|&token| lookahead.contains(token))
                    .map(|token| if token == TermId::END { parser.end } else { token })
                    .filter(|&token| parser.action(id, token) != Action::Reduce(reduction.rule));
                let guard = sets.set_of(refused.filter_map(|token| shared[token]));
                guards.extend((guard != SetPool::EMPTY).then_some(((id, reduction.rule), guard)));
            }
        }
        let is_in_sentences = |symbol: &Symbol| match *symbol {
            Symbol::Term(token) => token != TermId::ERROR,
            Symbol::Nonterm(id) => grammar.nonterminals[id].productive,
        };
        let rules_where = |test: &dyn Fn(&Rule) -> bool| {
            let is_kept = |rule: &Rule| rule.rhs.iter().all(is_in_sentences) && test(rule);
            let kept = |lhs| grammar.active_rules(lhs).filter(|&id| is_kept(&grammar.rules[id]));
            grammar.nonterminals.indices().map(|lhs| kept(lhs).collect()).collect()
        };
        Self {
            is_restricted: restricted(&parser, guards.keys().map(|&(_, rule)| rule)),
            rules: rules_where(&|_| true),
            left_recursive: rules_where(&is_left_recursive),
            parser,
            shared,
            guards,
            steps: 0,
        }
    }

    /// The positions at the start of a nonterminal.
    pub fn start(&self, lhs: NontermId, state: StateId, reading: Reading) -> Vec<Position> {
        self.enter(&[], lhs, state, reading).collect()
    }

    fn enter(
        &self,
        outer: &[Frame],
        lhs: NontermId,
        state: StateId,
        reading: Reading,
    ) -> impl Iterator<Item = Position> {
        let rules = self.rules[lhs].iter().map(|&rule| &self.parser.grammar.rules[rule]);
        let rules = rules.filter(move |rule| reading.as_letter || !is_left_recursive(rule));
        rules.map(move |rule| {
            Position([outer, &[Frame { item: rule.first_item, state, origin: state }]].concat())
        })
    }

    /// The transitions that leave `positions`. The flag is false if some are missing, because a
    /// nonterminal could be read in neither way or the steps ran out.
    pub fn transitions(
        &mut self,
        positions: &[Position],
        reading: impl Fn(NontermId) -> Reading,
        sets: &mut SetPool,
        most_steps: usize,
    ) -> (Vec<Transition>, bool) {
        let (grammar, rows) = (self.parser.grammar, self.parser.rows);
        let rule_of = |frame: &Frame| grammar.items[frame.item].rule;
        let lhs_of = |frame: &Frame| grammar.rules[rule_of(frame)].lhs;
        let mut pending: Vec<_> = positions.iter().map(|it| (it.clone(), SetPool::EMPTY)).collect();
        let (mut transitions, mut is_complete) = (Vec::new(), true);
        let mut seen = FxHashSet::default();
        while let Some((Position(mut frames), guard)) = pending.pop() {
            self.steps += 1;
            if self.steps > most_steps {
                return (transitions, false);
            }
            let mut add = |letter, guard, state, frames| {
                transitions.push(Transition { letter, guard, state, target: Position(frames) });
            };
            let Some(frame) = frames.pop() else {
                add(None, guard, None, frames);
                continue;
            };
            let past = |state| Frame { item: frame.item + 1, state, ..frame };
            let mut next = Vec::new();
            match grammar.items[frame.item].next {
                Some(Symbol::Term(token)) => {
                    if let Action::Shift(target) = self.parser.action(frame.state, token)
                        && !self.shared[token].is_some_and(|token| sets[guard].contains(token))
                    {
                        frames.push(past(target));
                        add(Some(Symbol::Term(token)), SetPool::EMPTY, None, frames);
                    }
                }
                Some(Symbol::Nonterm(inner)) => {
                    let Some(after) = rows.goto(frame.state, inner).map(past) else { continue };
                    // Nothing is left to do in a rule that ends here, so right recursion adds no frame.
                    let is_last = grammar.items[after.item].next.is_none()
                        && !self.guards.contains_key(&(after.state, rule_of(&after)))
                        && self.loops(lhs_of(&after), &reading).is_empty();
                    frames.extend((!is_last).then_some(after));
                    let how = reading(inner);
                    let is_nested = frames.iter().any(|open| lhs_of(open) == inner);
                    if how.inlined && !is_nested {
                        let starts = self.enter(&frames, inner, frame.state, how);
                        next.extend(starts.map(|start| (start, guard)));
                    }
                    if how.as_letter || is_nested && how.as_nested_letter {
                        add(Some(Symbol::Nonterm(inner)), guard, Some(frame.state), frames);
                    } else {
                        is_complete &= !is_nested;
                    }
                }
                None => {
                    let own = self.guards.get(&(frame.state, rule_of(&frame)));
                    let guard = own.map_or(guard, |&own| sets.union(guard, own));
                    for &rule in self.loops(lhs_of(&frame), &reading) {
                        let item = grammar.rules[rule].first_item + 1;
                        let again =
                            Frame { item, state: self.parser.goto(frame.origin, rule), ..frame };
                        next.push((Position([&frames[..], &[again]].concat()), guard));
                    }
                    next.push((Position(frames), guard));
                }
            }
            pending.extend(next.into_iter().filter(|next| seen.insert(next.clone())));
        }
        (transitions, is_complete)
    }

    /// The rules that can go on from a finished `lhs`.
    fn loops(&self, lhs: NontermId, reading: impl Fn(NontermId) -> Reading) -> &[RuleId] {
        let rules = &self.left_recursive[lhs];
        if rules.is_empty() || reading(lhs).inlined { rules } else { &[] }
    }
}

fn is_left_recursive(rule: &Rule) -> bool {
    rule.rhs.first() == Some(&Symbol::Nonterm(rule.lhs))
}

/// The nonterminals whose derivations can meet a guard or a shift that lost.
fn restricted(
    parser: &Parser<'_>,
    guarded: impl Iterator<Item = RuleId>,
) -> IndexVec<NontermId, bool> {
    let (grammar, resolved) = (parser.grammar, &parser.rows.resolved);
    let mut pending: Vec<RuleId> = guarded.collect();
    for (id, state) in resolved.automaton.states.iter_enumerated() {
        if resolved.decisions[id].is_empty() && !state.accepts {
            continue;
        }
        let predicted = state.gotos.iter().flat_map(|&(lhs, _)| grammar.active_rules(lhs));
        let predicted = predicted.map(|rule| grammar.rules[rule].first_item);
        for item in state.kernel.iter().copied().chain(predicted).map(|item| grammar.items[item]) {
            let token = item.next.and_then(Symbol::as_term);
            if token.is_some_and(|token| !matches!(parser.action(id, token), Action::Shift(_))) {
                pending.push(item.rule);
            }
        }
    }
    let mut users: IndexVec<NontermId, Vec<RuleId>> =
        index_vec![Vec::new(); grammar.nonterminals.len()];
    for item in &grammar.items {
        item.next.and_then(Symbol::as_nonterm).inspect(|&used| users[used].push(item.rule));
    }
    let mut is_restricted = index_vec![false; grammar.nonterminals.len()];
    while let Some(rule) = pending.pop() {
        let lhs = grammar.rules[rule].lhs;
        is_restricted[lhs] = true;
        pending.append(&mut users[lhs]);
    }
    is_restricted
}
