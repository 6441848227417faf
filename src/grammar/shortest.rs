//! The shortest sentence of each nonterminal, by Knuth's generalisation of Dijkstra's algorithm (1977).

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use index_vec::{IndexVec, index_vec};

use super::Grammar;
use crate::base::ids::{NontermId, RuleId, Symbol, TermId};

/// `error` counts as this many tokens, so that it is used only where nothing else will do.
pub const ERROR_LENGTH: u64 = 1 << 20;

pub struct Shortest {
    /// The length, and the rule to expand by; `None` if there is no sentence. Lengths can be
    /// exponential in the size of the grammar, and saturate.
    pub best: IndexVec<NontermId, Option<(u64, RuleId)>>,
}

impl Shortest {
    pub fn new(grammar: &Grammar) -> Self {
        let mut shortest = Self { best: index_vec![None; grammar.nonterminals.len()] };
        let mut users: IndexVec<NontermId, Vec<RuleId>> =
            index_vec![Vec::new(); grammar.nonterminals.len()];
        let mut waiting_for: IndexVec<RuleId, usize> = index_vec![0; grammar.rules.len()];
        let mut ready = BinaryHeap::new();
        for (id, rule) in grammar.rules.iter_enumerated() {
            for nonterminal in rule.rhs.iter().filter_map(|symbol| symbol.as_nonterm()) {
                users[nonterminal].push(id);
                waiting_for[id] += 1;
            }
            ready.extend(shortest.length(&rule.rhs).map(|length| Reverse((length, id))));
        }
        while let Some(Reverse((length, rule))) = ready.pop() {
            let lhs = grammar.rules[rule].lhs;
            if shortest.best[lhs].is_some() {
                continue;
            }
            shortest.best[lhs] = Some((length, rule));
            for &user in &users[lhs] {
                waiting_for[user] -= 1;
                if waiting_for[user] == 0 {
                    ready.extend(
                        shortest
                            .length(&grammar.rules[user].rhs)
                            .map(|length| Reverse((length, user))),
                    );
                }
            }
        }
        shortest
    }

    pub fn length(&self, symbols: &[Symbol]) -> Option<u64> {
        symbols.iter().try_fold(0u64, |total, &symbol| {
            Some(total.saturating_add(match symbol {
                Symbol::Term(TermId::ERROR) => ERROR_LENGTH,
                Symbol::Term(_) => 1,
                Symbol::Nonterm(nonterminal) => self.best[nonterminal]?.0,
            }))
        })
    }

    /// The shortest sentence that `symbols` derive, if there is one of at most `most_tokens`.
    pub fn sentence(
        &self,
        grammar: &Grammar,
        symbols: &[Symbol],
        most_tokens: usize,
    ) -> Option<Vec<TermId>> {
        let mut tokens = Vec::new();
        let mut pending: Vec<Symbol> = symbols.iter().rev().copied().collect();
        while let Some(symbol) = pending.pop() {
            match symbol {
                Symbol::Term(_) if tokens.len() == most_tokens => return None,
                Symbol::Term(token) => tokens.push(token),
                Symbol::Nonterm(nonterminal) => match self.best[nonterminal]? {
                    (0, _) => {}
                    (_, rule) => pending.extend(grammar.rules[rule].rhs.iter().rev()),
                },
            }
        }
        Some(tokens)
    }
}
