//! Canonical LR(1) as textbooks build it, with a set of single items for each state.

use std::collections::{BTreeMap, BTreeSet, HashMap};

use yakka::backend::{Action, Associativity, Symbol};

use super::tables::{END, Tables};

/// A rule, a dot and a lookahead.
type Item = (usize, usize, usize);

pub struct Canonical<'a> {
    grammar: &'a Tables,
    pub states: Vec<BTreeSet<Item>>,
    pub transitions: Vec<HashMap<Symbol, usize>>,
}

/// The tokens that `symbols` can start with; `None` among them if they can be empty.
fn first_of(first: &[BTreeSet<Option<usize>>], symbols: &[Symbol]) -> BTreeSet<Option<usize>> {
    let mut found = BTreeSet::from([None]);
    for &symbol in symbols {
        match symbol {
            _ if !found.remove(&None) => break,
            Symbol::Token(token) => found.extend([Some(token)]),
            Symbol::Nonterminal(inner) => found.extend(&first[inner]),
        }
    }
    found
}

impl<'a> Canonical<'a> {
    pub fn new(grammar: &'a Tables) -> Self {
        let mut first = vec![BTreeSet::new(); grammar.nonterminals.len()];
        let mut before = Vec::new();
        while before != first {
            before = first.clone();
            grammar
                .rules
                .iter()
                .for_each(|rule| first[rule.lhs].extend(first_of(&before, &rule.rhs)));
        }
        let close = |mut pending: Vec<Item>| {
            let mut items = BTreeSet::new();
            while let Some(item @ (rule, dot, lookahead)) = pending.pop() {
                let rhs = &grammar.rules[rule].rhs;
                if let (true, Some(&Symbol::Nonterminal(next))) = (items.insert(item), rhs.get(dot))
                {
                    for token in first_of(&first, &rhs[dot + 1..]) {
                        let rules =
                            (0..grammar.rules.len()).filter(|&at| grammar.rules[at].lhs == next);
                        pending.extend(rules.map(|inner| (inner, 0, token.unwrap_or(lookahead))));
                    }
                }
            }
            items
        };

        let (mut states, mut transitions) = (vec![close(vec![(0, 0, END)])], Vec::new());
        let mut by_kernel = BTreeMap::new();
        while let Some(items) = states.get(transitions.len()) {
            let mut kernels = HashMap::<Symbol, Vec<Item>>::new();
            for &(rule, dot, lookahead) in items {
                let next = grammar.rules[rule].rhs.get(dot).filter(|&&at| at != Symbol::Token(END));
                next.inspect(|&&next| {
                    kernels.entry(next).or_default().push((rule, dot + 1, lookahead))
                });
            }
            let targets = kernels.into_iter().map(|(symbol, kernel)| {
                let target = by_kernel.entry(kernel.clone()).or_insert_with(|| {
                    states.push(close(kernel));
                    states.len() - 1
                });
                (symbol, *target)
            });
            transitions.push(targets.collect());
        }
        Self { grammar, states, transitions }
    }

    /// The same states, each with the items of all those that differ from it only in lookaheads.
    pub fn merged(&self) -> Self {
        let core = |items: &BTreeSet<Item>| -> BTreeSet<_> {
            items.iter().map(|&(rule, dot, _)| (rule, dot)).collect()
        };
        let mut unions = BTreeMap::<_, BTreeSet<Item>>::new();
        self.states.iter().for_each(|items| unions.entry(core(items)).or_default().extend(items));
        let states = self.states.iter().map(|items| unions[&core(items)].clone()).collect();
        Self { grammar: self.grammar, states, transitions: self.transitions.clone() }
    }

    /// What yacc's rules make of the actions on `token`; `None` if there are none.
    pub fn action(&self, state: usize, token: usize) -> Option<Action> {
        let (grammar, items) = (self.grammar, &self.states[state]);
        let accepts = token == END && items.contains(&(0, 1, END));
        let shift = self.transitions[state].get(&Symbol::Token(token)).copied().map(Action::Shift);
        let mut shift = shift.or(accepts.then_some(Action::Accept));
        let mut reduction = None;
        for &(rule, dot, lookahead) in items {
            if dot < grammar.rules[rule].rhs.len() || lookahead != token {
                continue;
            }
            if let (Some(_), Some(own), Some((level, associativity))) =
                (shift, grammar.rules[rule].precedence, grammar.precedence[token])
            {
                match associativity {
                    _ if own < level => continue,
                    _ if own > level => shift = None,
                    Associativity::Left => shift = None,
                    Associativity::Right => continue,
                    Associativity::Nonassoc => return Some(Action::Error),
                    _ => {}
                }
            }
            reduction = reduction.or(Some(Action::Reduce(rule)));
        }
        shift.or(reduction)
    }
}
