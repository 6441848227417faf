//! The tokens that start the shortest ways to finish what each state is in the middle of. A search
//! for a repair that has run out of steps goes on with only these, and messages name them first.

use index_vec::{IndexVec, index_vec};

use crate::base::ids::{ItemId, StateId, Symbol, TermId};
use crate::grammar::Grammar;
use crate::grammar::shortest::Shortest;
use crate::tables::Rows;

pub struct Closers<'a> {
    grammar: &'a Grammar,
    shortest: Shortest,
    /// For each item that has been asked about, the first token of the shortest way to its end.
    firsts: IndexVec<ItemId, Option<Option<TermId>>>,
}

impl<'a> Closers<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        Self {
            grammar,
            shortest: Shortest::new(grammar),
            firsts: index_vec![None; grammar.items.len()],
        }
    }

    pub fn of(&mut self, rows: &Rows, state: StateId) -> Vec<TermId> {
        let grammar = self.grammar;
        // Finishing one of these leads back to the same state.
        let extends_list = |item: ItemId| {
            let rule = &grammar.rules[grammar.items[item].rule];
            grammar.dot(item) == 1 && rule.rhs[0] == Symbol::Nonterm(rule.lhs)
        };
        let kernel = rows.resolved.automaton.states[state].kernel.iter().copied();
        let tokens = kernel.filter(|&item| !extends_list(item)).filter_map(|item| self.first(item));
        tokens.collect::<indexmap::IndexSet<TermId>>().into_iter().collect()
    }

    fn first(&mut self, mut item: ItemId) -> Option<TermId> {
        let mut passed = Vec::new();
        let token = loop {
            if let Some(known) = self.firsts[item] {
                break known;
            }
            passed.push(item);
            item = match self.grammar.items[item].next {
                None => break None,
                Some(Symbol::Term(token)) => break Some(token),
                Some(Symbol::Nonterm(nonterminal)) => match self.shortest.best[nonterminal] {
                    None => break None,
                    Some((0, _)) => item + 1,
                    Some((_, rule)) => self.grammar.rules[rule].first_item,
                },
            };
        };
        passed.into_iter().for_each(|item| self.firsts[item] = Some(token));
        token
    }
}
