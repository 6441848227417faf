//! LALR(1) lookaheads, after DeRemer and Pennello, "Efficient Computation of LALR(1) Look-Ahead
//! Sets" (1982). The relations have the paper's names.

use index_vec::{IndexVec, index_vec};
use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::{Automaton, State};
use crate::base::digraph::Digraph;
use crate::base::ids::{NontermId, RuleId, SetId, StateId, Symbol, TermId};
use crate::base::token_set::SetPool;
use crate::grammar::Grammar;

/// Sets the lookahead of every reduction. It works as well on an automaton with split states.
pub fn add_lookaheads(grammar: &Grammar, automaton: &mut Automaton) {
    let gotos = GotoNumbers::new(automaton);
    let mut follow = read_sets(grammar, automaton);
    let Automaton { states, sets } = automaton;
    includes(grammar, states, &gotos).close(&mut follow, |one, other| sets.union(one, other));
    look_back(grammar, states, sets, follow);
}

/// Lookback is followed forwards, from each goto to its reductions, so it is never stored.
fn look_back(
    grammar: &Grammar,
    states: &mut IndexVec<StateId, State>,
    sets: &mut SetPool,
    follow: Vec<SetId>,
) {
    let split = grammar.nonterminals.indices().map(|symbol| Alternatives::of(grammar, symbol));
    let alternatives: IndexVec<NontermId, Alternatives> = split.collect();
    let mut lookaheads: IndexVec<StateId, Vec<SetId>> =
        states.iter().map(|state| vec![SetPool::EMPTY; state.reductions.len()]).collect();
    let mut deliver = |sets: &mut SetPool, start: StateId, rule: RuleId, passed, follow| {
        let rest: &[Symbol] = &grammar.rules[rule].rhs[passed..];
        let end = rest.iter().fold(start, |at, &symbol| step(&states[at], symbol));
        let place = states[end].reductions.partition_point(|reduction| reduction.rule < rule);
        let lookahead = &mut lookaheads[end][place];
        *lookahead = sets.union(*lookahead, follow);
    };

    // A list of keywords has hundreds of rules and of gotos, but the first tokens lead to the same
    // states from most of those. Such gotos are joined, and their rules followed once: first those
    // whose states share their shifts, and then those that agree on the tokens that matter.
    let mut by_shifts: IndexMap<(usize, NontermId), (StateId, SetId), FxBuildHasher> =
        IndexMap::default();
    let mut follow = follow.into_iter();
    for (origin, state) in states.iter_enumerated() {
        for (&(nonterminal, _), follow) in state.gotos.iter().zip(&mut follow) {
            for &rule in &alternatives[nonterminal].others {
                deliver(sets, origin, rule, 0, follow);
            }
            if !alternatives[nonterminal].led.is_empty() {
                let key = (state.shifts_id(), nonterminal);
                let (_, known) = by_shifts.entry(key).or_insert((origin, follow));
                *known = sets.union(*known, follow);
            }
        }
    }
    let mut joined: IndexVec<NontermId, FxHashMap<Vec<StateId>, SetId>> =
        index_vec![FxHashMap::default(); alternatives.len()];
    let mut shifts: IndexVec<TermId, StateId> =
        index_vec![StateId::new(0); grammar.terminals.len()];
    let (mut owner_of_shifts, mut targets) = (None, Vec::new());
    for ((_, nonterminal), (origin, follow)) in by_shifts {
        if owner_of_shifts.replace(origin) != Some(origin) {
            states[origin].shifts.iter().for_each(|&(token, target)| shifts[token] = target);
        }
        targets.clear();
        targets.extend(alternatives[nonterminal].led.iter().map(|&(token, _)| shifts[token]));
        match joined[nonterminal].get_mut(&targets) {
            Some(known) => *known = sets.union(*known, follow),
            None => drop(joined[nonterminal].insert(targets.clone(), follow)),
        }
    }
    for (alternatives, joined) in alternatives.iter().zip(joined) {
        for (targets, follow) in joined {
            for (&(_, rule), target) in alternatives.led.iter().zip(targets) {
                deliver(sets, target, rule, 1, follow);
            }
        }
    }

    for (state, lookaheads) in states.iter_mut().zip(lookaheads) {
        for (reduction, lookahead) in state.reductions.iter_mut().zip(lookaheads) {
            reduction.lookahead = lookahead;
        }
    }
}

/// The rules of one nonterminal.
#[derive(Default)]
struct Alternatives {
    /// The rules that start with a token, each with that token.
    led: Vec<(TermId, RuleId)>,
    others: Vec<RuleId>,
}

impl Alternatives {
    fn of(grammar: &Grammar, nonterminal: NontermId) -> Self {
        let mut alternatives = Self::default();
        for rule in grammar.active_rules(nonterminal) {
            match grammar.rules[rule].rhs.first() {
                Some(&Symbol::Term(token)) => alternatives.led.push((token, rule)),
                _ => alternatives.others.push(rule),
            }
        }
        alternatives
    }
}

fn step(state: &State, symbol: Symbol) -> StateId {
    state.successor(symbol).expect("a state with a goto has a path for each rule of its symbol")
}

/// Numbers the nonterminal transitions, state by state.
pub struct GotoNumbers {
    first: IndexVec<StateId, u32>,
    pub count: usize,
}

impl GotoNumbers {
    pub fn new(automaton: &Automaton) -> Self {
        let mut count = 0;
        let first = automaton.states.iter().map(|state| {
            count += state.gotos.len();
            (count - state.gotos.len()) as u32
        });
        Self { first: first.collect(), count }
    }

    pub fn of(&self, id: StateId, state: &State, nonterminal: NontermId) -> u32 {
        self.first[id] + state.gotos.partition_point(|&(symbol, _)| symbol < nonterminal) as u32
    }
}

/// Read(p, A) for each goto. It depends on the target state alone, so `reads` is taken over states.
pub fn read_sets(grammar: &Grammar, automaton: &mut Automaton) -> Vec<SetId> {
    let Automaton { states, sets } = automaton;
    let mut read = vec![SetPool::EMPTY; states.len()];
    let mut seen = index_vec![false; states.len()];
    let mut reads = Vec::new();
    for (id, state) in states.iter_enumerated() {
        for &(nonterminal, target) in &state.gotos {
            if !std::mem::replace(&mut seen[target], true) {
                read[target.index()] = sets.set_of(states[target].shiftable());
            }
            if grammar.nonterminals[nonterminal].nullable {
                reads.push((id.raw(), target.raw()));
            }
        }
    }
    Digraph::new(states.len(), &reads).close(&mut read, |one, other| sets.union(one, other));
    states.iter().flat_map(|state| &state.gotos).map(|&(_, target)| read[target.index()]).collect()
}

/// (p, A) includes (p', B) if B has a rule that leads from p' to p, then A, then nullable symbols.
pub fn includes(
    grammar: &Grammar,
    states: &IndexVec<StateId, State>,
    gotos: &GotoNumbers,
) -> Digraph {
    // For each nonterminal, the rules that end in a nonterminal, and where that ending starts.
    let endings = grammar.nonterminals.indices().map(|nonterminal| {
        let rules = grammar.active_rules(nonterminal).map(|rule| &grammar.rules[rule].rhs[..]);
        rules
            .filter(|rhs| matches!(rhs.last(), Some(Symbol::Nonterm(_))))
            .map(|rhs| {
                (rhs, rhs.iter().rposition(|&symbol| !grammar.is_nullable(symbol)).unwrap_or(0))
            })
            .collect()
    });
    let endings: IndexVec<NontermId, Vec<(&[Symbol], usize)>> = endings.collect();

    let mut edges = Vec::new();
    let all_gotos = states
        .iter_enumerated()
        .flat_map(|(id, state)| state.gotos.iter().map(move |goto| (id, goto.0)));
    for (outer, (origin, nonterminal)) in all_gotos.enumerate() {
        for &(rhs, ending) in &endings[nonterminal] {
            let mut at = origin;
            for (position, &symbol) in rhs.iter().enumerate() {
                if let Symbol::Nonterm(inner) = symbol
                    && position >= ending
                {
                    edges.push((gotos.of(at, &states[at], inner), outer as u32));
                }
                if position + 1 < rhs.len() {
                    at = step(&states[at], symbol);
                }
            }
        }
    }
    Digraph::new(gotos.count, &edges)
}
