//! FIRST and FOLLOW, over the active rules.

use index_vec::{IndexVec, index_vec};

use super::Grammar;
use crate::base::digraph::Digraph;
use crate::base::ids::{ItemId, NontermId, SetId, Symbol};
use crate::base::token_set::SetPool;

pub struct FirstFollow {
    pub first: IndexVec<NontermId, SetId>,
    /// Only rules that a start symbol reaches contribute.
    pub follow: IndexVec<NontermId, SetId>,
    /// FIRST of what stands after each item's dot, and whether all of that is nullable.
    pub rest: IndexVec<ItemId, (SetId, bool)>,
}

impl FirstFollow {
    pub fn new(grammar: &Grammar, sets: &mut SetPool) -> Self {
        let count = grammar.nonterminals.len();
        let rules = || grammar.rules.iter().filter(|rule| rule.active);
        let mut leading = index_vec![Vec::new(); count];
        let mut starts_with = Vec::new();
        for rule in rules() {
            for &symbol in &rule.rhs {
                match symbol {
                    Symbol::Term(token) => leading[rule.lhs].push(token),
                    Symbol::Nonterm(other) => starts_with.push((rule.lhs.raw(), other.raw())),
                }
                if !grammar.is_nullable(symbol) {
                    break;
                }
            }
        }
        let mut first: IndexVec<NontermId, SetId> =
            leading.into_iter().map(|tokens| sets.set_of(tokens)).collect();
        Digraph::new(count, &starts_with)
            .close(&mut first.raw, |one, other| sets.union(one, other));

        let mut singletons = index_vec![None; grammar.terminals.len()];
        let mut rest = index_vec![(SetPool::EMPTY, true); grammar.items.len()];
        for (id, item) in grammar.items.iter_enumerated().rev() {
            rest[id] = match item.next {
                None => continue,
                Some(Symbol::Term(token)) => {
                    (*singletons[token].get_or_insert_with(|| sets.set_of([token])), false)
                }
                Some(Symbol::Nonterm(next)) if !grammar.nonterminals[next].nullable => {
                    (first[next], false)
                }
                Some(Symbol::Nonterm(next)) => {
                    (sets.union(first[next], rest[id + 1].0), rest[id + 1].1)
                }
            };
        }

        let mut follow = index_vec![SetPool::EMPTY; count];
        let mut ends = Vec::new();
        for rule in rules().filter(|rule| grammar.nonterminals[rule.lhs].reachable) {
            for (position, symbol) in rule.rhs.iter().enumerate() {
                let Symbol::Nonterm(symbol) = *symbol else { continue };
                let (after, nullable) = rest[rule.first_item + position + 1];
                follow[symbol] = sets.union(follow[symbol], after);
                if nullable {
                    ends.push((symbol.raw(), rule.lhs.raw()));
                }
            }
        }
        Digraph::new(count, &ends).close(&mut follow.raw, |one, other| sets.union(one, other));
        Self { first, follow, rest }
    }
}
