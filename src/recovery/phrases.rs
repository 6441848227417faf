//! The nonterminals that can start in each state. A message names them in place of their first
//! tokens, where those are too many to list.

use std::cmp::Reverse;

use indexmap::IndexSet;

use crate::base::ids::{NontermId, StateId, Symbol, TermId};
use crate::base::token_set::SetPool;
use crate::grammar::first_follow::FirstFollow;
use crate::grammar::{Grammar, NonterminalKind};
use crate::tables::Rows;

/// For one state: how many nonterminals are looked at, and how many are kept.
const MOST_VISITED: usize = 200;
const MOST_KEPT: usize = 8;

pub struct Phrases<'a> {
    grammar: &'a Grammar,
    /// For each nonterminal, the tokens that a lexer can start it with.
    firsts: Vec<Vec<TermId>>,
}

impl<'a> Phrases<'a> {
    pub fn new(grammar: &'a Grammar, listed: &[TermId]) -> Self {
        let mut sets = SetPool::new(grammar.terminals.len());
        let first = FirstFollow::new(grammar, &mut sets).first;
        let lexed = |&set| listed.iter().copied().filter(|&it| sets[set].contains(it)).collect();
        Self { grammar, firsts: first.iter().map(lexed).collect() }
    }

    pub fn first_tokens(&self, phrase: NontermId) -> &[TermId] {
        &self.firsts[phrase.index()]
    }

    /// The nonterminals after the kernel's dots that have several first tokens, the broadest first.
    pub fn of(&self, rows: &Rows, state: StateId) -> Vec<NontermId> {
        let grammar = self.grammar;
        let mut found = IndexSet::new();
        for &item in &rows.resolved.automaton.states[state].kernel {
            let rest = &grammar.rules[grammar.items[item].rule].rhs[grammar.dot(item)..];
            found.extend(self.leading(rest));
        }
        let (mut phrases, mut wrapper_places) = (Vec::new(), Vec::new());
        for index in 0..MOST_VISITED {
            let Some(&nonterminal) = found.get_index(index) else { break };
            // What a library rule is made of has the place of its use, and a name that nobody wrote.
            let place = grammar.nonterminals[nonterminal].span;
            if self.is_wrapper(nonterminal) || wrapper_places.contains(&place) {
                wrapper_places.push(place);
                let rules = grammar.active_rules(nonterminal);
                found.extend(rules.flat_map(|rule| self.leading(&grammar.rules[rule].rhs)));
            } else if self.first_tokens(nonterminal).len() > 1 {
                phrases.push(nonterminal);
            }
        }
        // Of `stmt` and `closed_stmt`, which start alike, the first is the better name.
        let rules = phrases.iter().flat_map(|&phrase| grammar.active_rules(phrase));
        let units = rules.map(|rule| &grammar.rules[rule].rhs).filter(|rhs| rhs.len() == 1);
        let inner: IndexSet<NontermId> = units.filter_map(|rhs| rhs[0].as_nonterm()).collect();
        phrases.sort_by_key(|&it| (Reverse(self.first_tokens(it).len()), inner.contains(&it)));
        phrases.truncate(MOST_KEPT);
        phrases
    }

    /// The nonterminals with which the symbols can start, where those before them are empty.
    fn leading(&self, symbols: &'a [Symbol]) -> impl Iterator<Item = NontermId> + use<'a> {
        let empty = symbols.iter().take_while(|&&symbol| self.grammar.is_nullable(symbol)).count();
        symbols.iter().take(empty + 1).filter_map(|symbol| symbol.as_nonterm())
    }

    /// Whether what it starts with says more than its own name, as for an option, a list that may
    /// be empty, or a start symbol with one rule.
    fn is_wrapper(&self, id: NontermId) -> bool {
        let nonterminal = &self.grammar.nonterminals[id];
        let is_start = || self.grammar.entries.iter().any(|entry| entry.symbol == id);
        nonterminal.nullable
            || nonterminal.kind != NonterminalKind::Named
            || (nonterminal.rules.len() == 1 && is_start())
    }
}
