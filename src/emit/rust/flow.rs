//! The machine as a graph of pieces of code, for grammars where that is quicker than tables.
//!
//! Parsing time goes mostly to branches that the processor guesses wrongly. Coded directly, a goto
//! is such a branch, while from a table it is only data. So direct code wins only if each rule has
//! few places to go to, as in data formats, and loses on expressions.

use std::collections::{BTreeMap, BTreeSet};

use indexmap::IndexMap;

use crate::base::ids::{RuleId, TermId};
use crate::grammar::Grammar;
use crate::tables::machine::{Machine, Move};

/// Each piece is one more level of nested blocks, and the compiler's time grows faster than that.
const MOST_PIECES: usize = 150;
const MOST_GOTO_TARGETS: usize = 5;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Piece {
    State(u32),
    Rule(RuleId),
}

impl Piece {
    pub fn of(step: Move) -> Option<Self> {
        match step {
            Move::Error => None,
            Move::Enter(state) => Some(Self::State(state)),
            Move::ShiftReduce(rule) | Move::Reduce(rule) => Some(Self::Rule(rule)),
        }
    }
}

/// How a piece goes on: by the lookahead in a state, and by the uncovered state after a rule.
pub struct Branch {
    pub cases: IndexMap<Move, Vec<u32>>,
    pub otherwise: Move,
}

impl Branch {
    pub fn moves(&self) -> impl Iterator<Item = Move> + '_ {
        self.cases.keys().copied().chain([self.otherwise])
    }

    fn targets(&self) -> impl Iterator<Item = Piece> + '_ {
        self.moves().filter_map(Piece::of)
    }
}

pub struct Flow {
    /// In reverse postorder, so that most jumps go forwards.
    pub pieces: IndexMap<Piece, Branch>,
    /// Those that can be reached with a lookahead already read.
    pub may_have_token: BTreeSet<Piece>,
}

impl Flow {
    /// `None` if tables are better.
    pub fn new(grammar: &Grammar, machine: &Machine<'_>) -> Option<Self> {
        if machine.states().len() > MOST_PIECES {
            return None;
        }
        let mut branches: BTreeMap<Piece, Branch> = BTreeMap::new();
        // For each move, the states that make it.
        let mut sources: IndexMap<Move, BTreeSet<u32>> = IndexMap::new();
        let mut with_token = Vec::new();
        for state in machine.states() {
            let mut branch =
                Branch { cases: IndexMap::new(), otherwise: machine.default_move(state) };
            let gotos = machine.gotos(state).into_iter().map(|(_, step)| step);
            for (token, step) in machine.entries(state) {
                if token == TermId::ERROR {
                    // Recovery shifts it with the wrong token still there.
                    with_token.extend(Piece::of(step));
                    sources.entry(step).or_default().insert(state);
                } else {
                    branch.cases.entry(step).or_default().push(token.raw());
                }
            }
            for step in branch.moves().chain(gotos) {
                sources.entry(step).or_default().insert(state);
                if matches!(step, Move::Reduce(_)) && machine.reads_lookahead(state) {
                    with_token.extend(Piece::of(step));
                }
            }
            branches.insert(Piece::State(state), branch);
        }
        let rules: BTreeSet<RuleId> = (sources.keys())
            .filter_map(|&step| match Piece::of(step)? {
                Piece::Rule(rule) => Some(rule),
                Piece::State(_) => None,
            })
            .collect();
        if branches.len() + rules.len() > MOST_PIECES {
            return None;
        }
        for rule in rules {
            branches.insert(Piece::Rule(rule), gotos(grammar, machine, &sources, rule)?);
        }

        let mut may_have_token = BTreeSet::new();
        while let Some(piece) = with_token.pop() {
            let uses_it_up = matches!(piece, Piece::State(state) if machine.reads_lookahead(state));
            if may_have_token.insert(piece) && !uses_it_up {
                with_token.extend(branches[&piece].targets());
            }
        }
        Some(Self { pieces: in_reverse_postorder(branches), may_have_token })
    }
}

/// `None` if there are too many.
fn gotos(
    grammar: &Grammar,
    machine: &Machine<'_>,
    sources: &IndexMap<Move, BTreeSet<u32>>,
    rule: RuleId,
) -> Option<Branch> {
    let making = |step: Move| sources.get(&step).into_iter().flatten().copied();
    let mut uncovered: BTreeSet<u32> = making(Move::Reduce(rule)).collect();
    for popped in 0..grammar.rules[rule].rhs.len() {
        uncovered = uncovered.into_iter().flat_map(|state| making(Move::Enter(state))).collect();
        if popped == 0 {
            uncovered.extend(making(Move::ShiftReduce(rule)));
        }
    }
    let mut cases: IndexMap<Move, Vec<u32>> = IndexMap::new();
    for state in uncovered {
        let goto = machine.gotos(state).into_iter().find(|goto| goto.0 == grammar.rules[rule].lhs);
        if let Some((_, step)) = goto {
            cases.entry(step).or_default().push(state);
        }
    }
    cases.sort_by_cached_key(|_, states| states.len());
    let otherwise = cases.pop().map_or(Move::Error, |(step, _)| step);
    (cases.len() < MOST_GOTO_TARGETS).then_some(Branch { cases, otherwise })
}

fn in_reverse_postorder(mut unseen: BTreeMap<Piece, Branch>) -> IndexMap<Piece, Branch> {
    let mut order = IndexMap::new();
    while let Some(root) = unseen.pop_first() {
        let mut path = vec![root];
        while let Some((piece, branch)) = path.pop() {
            let next = branch.targets().find_map(|target| unseen.remove_entry(&target));
            match next {
                Some(next) => path.extend([(piece, branch), next]),
                None => drop(order.insert(piece, branch)),
            }
        }
    }
    order.reverse();
    order
}
