//! Proves that one parser, the wider, accepts every sentence of the other, the narrower.
//!
//! A claim says so of a pair of nonterminals. It holds if every word of the narrower's finite
//! automaton (see [`super::guarded`]) is a word of the wider's, and the claims about the nonterminals
//! among the letters hold too. Claims may rest on each other in circles, since a letter stands for a
//! smaller part of a derivation. Where the automata differ, more nonterminals are inlined.
//!
//! That covers extracting and inlining nonterminals, moving actions, and turning a list's recursion.
//! A failure proves nothing.

use std::collections::{BTreeMap, VecDeque};

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::guarded::{Guarded, Position, Reading, Transition};
use super::pairing::Pairing;
use crate::base::ids::{NontermId, SetId, StateId, Symbol};
use crate::base::token_set::SetPool;
use crate::run::StuckStepBudget;
use crate::run::inputs::Recogniser;

/// The steps that each parser's automata may take: these, and more for each LR transition.
const LEAST_STEPS: usize = 20_000;
const STEPS_PER_TRANSITION: usize = 10;
/// How often one claim is tried, each time with more nonterminals inlined.
const ATTEMPTS: usize = 8;

/// Indices into the arrays of this file.
const NARROW: usize = 0;
const WIDE: usize = 1;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Claim {
    nonterminals: [NontermId; 2],
    states: [StateId; 2],
}

/// The nonterminals of each grammar that a claim inlines although they have partners.
type Inlined = [FxHashSet<NontermId>; 2];

enum Attempt {
    /// It holds if these do.
    Holds(Vec<Claim>),
    /// It may hold if these are inlined too.
    Retry(Inlined),
    Fails,
}

struct Prover<'a> {
    pairing: &'a Pairing<'a>,
    /// The pairing's index of each parser.
    sides: [usize; 2],
    grammars: [Guarded<'a>; 2],
    guards: SetPool,
    most_steps: usize,
    /// The narrower's nonterminals for which a claim has failed. They are no longer letters.
    failed: FxHashSet<NontermId>,
}

/// Whether it can prove that the other parser accepts every sentence of `side`.
pub fn proves(pairing: &Pairing<'_>, side: usize) -> bool {
    let sides = [side, 1 - side];
    let (mut roots, stuck_steps) = (Vec::new(), StuckStepBudget::default());
    for (index, start) in pairing.starts.iter().enumerate() {
        let parsers = sides.map(|side| pairing.parser(index, side));
        let nonterminals = sides.map(|side| pairing.start_symbol(start, side));
        let states = parsers.map(|parser| parser.initial_state);
        let after = parsers[WIDE].rows.goto(states[WIDE], nonterminals[WIDE]);
        let accepts =
            |after| Recogniser::new(parsers[WIDE], &stuck_steps).accepts(vec![states[WIDE], after]);
        if !after.is_some_and(accepts) {
            return false;
        }
        roots.push(Claim { nonterminals, states });
    }
    !roots.is_empty() && Prover::new(pairing, sides).proves(&roots)
}

impl<'a> Prover<'a> {
    fn new(pairing: &'a Pairing<'a>, sides: [usize; 2]) -> Self {
        let both = sides.map(|side| pairing.sides[side]);
        let mut guards = SetPool::new(both[NARROW].grammar.terminals.len());
        let grammars = [NARROW, WIDE].map(|each| {
            let tokens = both[each].grammar.terminals.indices();
            let shared = tokens.map(|token| pairing.token(sides[each], token)[sides[NARROW]]);
            Guarded::new(pairing.parser(0, sides[each]), shared.collect(), &mut guards)
        });
        let states = both.iter().flat_map(|side| &side.rows.resolved.automaton.states);
        let transitions: usize = states.map(|state| state.shifts.len() + state.gotos.len()).sum();
        let most_steps = LEAST_STEPS + STEPS_PER_TRANSITION * transitions;
        Self { pairing, sides, grammars, guards, most_steps, failed: FxHashSet::default() }
    }

    fn proves(&mut self, roots: &[Claim]) -> bool {
        let mut pending: VecDeque<Claim> = roots.iter().copied().collect();
        let mut known = FxHashSet::default();
        // The claims that have taken each nonterminal for a letter.
        let mut users: FxHashMap<NontermId, IndexSet<Claim, FxBuildHasher>> = FxHashMap::default();
        let mut inlined: FxHashMap<NontermId, Inlined> = FxHashMap::default();
        while let Some(claim) = pending.pop_front() {
            let (lhs, is_root) = (claim.nonterminals[NARROW], roots.contains(&claim));
            if self.failed.contains(&lhs) && !is_root {
                continue;
            }
            let Some(premises) = self.premises(claim, inlined.entry(lhs).or_default()) else {
                if is_root || self.grammars.iter().any(|it| it.steps > self.most_steps) {
                    return false;
                }
                self.failed.insert(lhs);
                pending.extend(users.remove(&lhs).into_iter().flatten());
                continue;
            };
            for premise in premises {
                users.entry(premise.nonterminals[NARROW]).or_default().insert(claim);
                let states = [NARROW, WIDE].map(|each| {
                    let matters = self.grammars[each].is_restricted[premise.nonterminals[each]];
                    matters.then_some(premise.states[each])
                });
                pending.extend(known.insert((premise.nonterminals, states)).then_some(premise));
            }
        }
        true
    }

    /// The claims from which `claim` follows.
    fn premises(&mut self, claim: Claim, inlined: &mut Inlined) -> Option<Vec<Claim>> {
        for _ in 0..ATTEMPTS {
            match self.attempt(claim, inlined) {
                Attempt::Holds(premises) => return Some(premises),
                Attempt::Retry(more) => {
                    inlined.iter_mut().zip(more).for_each(|(all, more)| all.extend(more));
                }
                Attempt::Fails => break,
            }
        }
        None
    }

    /// Runs the two automata side by side, by the subset construction.
    fn attempt(&mut self, claim: Claim, inlined: &Inlined) -> Attempt {
        let Self { pairing, sides, grammars, guards, most_steps, failed } = self;
        let partner = |each: usize, symbol| pairing.partner(sides[each], symbol);
        let reading = |each: usize, id: NontermId| {
            let other = partner(each, Symbol::Nonterm(id)).and_then(Symbol::as_nonterm);
            let is_letter = other.is_some_and(|other| !failed.contains(&[id, other][each]));
            let inlined = !is_letter || inlined[each].contains(&id);
            // The wider may have any words that it can derive, so it reads them in both ways.
            let as_letter = is_letter && (each == WIDE || !inlined);
            Reading { as_letter, inlined, as_nested_letter: is_letter }
        };
        let start = [NARROW, WIDE].map(|each| {
            let lhs = claim.nonterminals[each];
            grammars[each].start(lhs, claim.states[each], reading(each, lhs))
        });
        // Each pair of subsets, with the last pair of nonterminals on the way to it.
        let mut reached: IndexMap<[Vec<Position>; 2], [Option<NontermId>; 2], FxBuildHasher> =
            IndexMap::from_iter([(start, [None; 2])]);
        // Letters that only the wider has had are the first to be inlined.
        let (mut premises, mut unmatched) = (Vec::new(), FxHashSet::default());
        for index in 0.. {
            let Some((positions, &last)) = reached.get_index(index) else { break };
            let [(narrow, is_complete), (wide, _)] = [NARROW, WIDE].map(|each| {
                let reading = |id| reading(each, id);
                grammars[each].transitions(&positions[each], reading, guards, *most_steps)
            });
            if !is_complete {
                return Attempt::Fails;
            }
            let narrow = grouped(narrow, |it| (it.letter, it.guard));
            let wide = grouped(wide, |it| it.letter);
            let unused = wide.keys().filter_map(|&letter| {
                let own = partner(WIDE, letter?);
                let mut same = narrow.range((own, SetPool::EMPTY)..);
                letter?.as_nonterm().filter(|_| same.next().is_none_or(|(key, _)| key.0 != own))
            });
            unmatched.extend(unused.filter(|id| !inlined[WIDE].contains(id)));
            for (&(letter, guard), own) in &narrow {
                let other = letter.map_or(Some(None), |letter| partner(NARROW, letter).map(Some));
                let offered = other.and_then(|other| wide.get(&other)).into_iter().flatten();
                let is_laxer =
                    |other: SetId| other == guard || guards[other].is_subset(&guards[guard]);
                let matches: Vec<&Transition> = offered.filter(|it| is_laxer(it.guard)).collect();
                let nonterminals = [letter, other.flatten()].map(|it| it?.as_nonterm());
                match (&matches[..], nonterminals) {
                    ([], _) if !unmatched.is_empty() => {
                        return Attempt::Retry([FxHashSet::default(), unmatched]);
                    }
                    ([], _) => {
                        let is_new = |pair: &[Option<NontermId>; 2]| {
                            pair[NARROW].is_some_and(|id| !inlined[NARROW].contains(&id))
                        };
                        let suspects = [nonterminals, last].into_iter().find(is_new);
                        let mut more = suspects.unwrap_or_default().map(FxHashSet::from_iter);
                        let here = wide.keys().filter_map(|&letter| letter?.as_nonterm());
                        more[WIDE].extend(here.filter(|id| !inlined[WIDE].contains(id)));
                        let is_stuck = more.iter().all(FxHashSet::is_empty);
                        return if is_stuck { Attempt::Fails } else { Attempt::Retry(more) };
                    }
                    (_, [Some(one), Some(other)]) => {
                        let wide_states = distinct(matches.iter().filter_map(|it| it.state));
                        for state in distinct(own.iter().filter_map(|it| it.state)) {
                            let claim =
                                |&wide| Claim { nonterminals: [one, other], states: [state, wide] };
                            premises.extend(wide_states.iter().map(claim));
                        }
                    }
                    _ => {}
                }
                let target = |it: &Transition| it.target.clone();
                let targets =
                    [distinct(own.iter().map(target)), distinct(matches.into_iter().map(target))];
                if letter.is_some() {
                    let is_token = nonterminals[NARROW].is_none();
                    reached.entry(targets).or_insert(if is_token { last } else { nonterminals });
                }
            }
        }
        Attempt::Holds(premises)
    }
}

fn grouped<K: Ord>(
    all: Vec<Transition>,
    key: fn(&Transition) -> K,
) -> BTreeMap<K, Vec<Transition>> {
    let mut groups: BTreeMap<K, Vec<Transition>> = BTreeMap::new();
    all.into_iter()
        .for_each(|transition| groups.entry(key(&transition)).or_default().push(transition));
    groups
}

fn distinct<T: Ord>(all: impl Iterator<Item = T>) -> Vec<T> {
    let mut all: Vec<T> = all.collect();
    all.sort_unstable();
    all.dedup();
    all
}
