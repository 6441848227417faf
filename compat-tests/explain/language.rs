//! What a grammar derives, worked out without any LR table.

use std::collections::{BTreeMap, HashSet};

use yakka::backend::Symbol;

use super::tables::Tables;

/// Whether `start` derives `form`, which may hold nonterminals. Earley's algorithm.
pub fn derives(grammar: &Tables, start: Symbol, form: &[Symbol]) -> bool {
    let mut rules_of = vec![Vec::new(); grammar.nonterminals.len()];
    grammar.rules.iter().for_each(|rule| rules_of[rule.lhs].push(&rule.rhs[..]));
    // An item is a left side, the symbols after its dot and its origin.
    let goal = [start];
    let mut pending: Vec<(Option<usize>, &[Symbol], usize)> = vec![(None, &goal, 0)];
    let mut chart: Vec<HashSet<_>> = Vec::new();
    for at in 0..=form.len() {
        chart.push(HashSet::new());
        let (mut scanned, mut predicted, mut empty) = (Vec::new(), HashSet::new(), HashSet::new());
        while let Some(item @ (lhs, rest, origin)) = pending.pop() {
            match (rest, lhs) {
                _ if !chart[at].insert(item) => {}
                ([], None) => {}
                ([], Some(done)) => {
                    empty.extend((origin == at).then_some(done));
                    let waiting = chart[origin]
                        .iter()
                        .filter(|(_, rest, _)| rest.first() == Some(&Symbol::Nonterminal(done)));
                    pending.extend(waiting.map(|&(lhs, rest, origin)| (lhs, &rest[1..], origin)));
                }
                ([next, after @ ..], _) => {
                    scanned.extend((form.get(at) == Some(next)).then_some((lhs, after, origin)));
                    let Symbol::Nonterminal(next) = *next else { continue };
                    pending.extend(empty.contains(&next).then_some((lhs, after, origin)));
                    if predicted.insert(next) {
                        pending.extend(rules_of[next].iter().map(|&rhs| (Some(next), rhs, at)));
                    }
                }
            }
        }
        pending = scanned;
    }
    chart[form.len()].contains(&(None, &[], 0))
}

/// The sentences of at most `length` tokens, each with its number of trees, counted up to 2.
pub fn sentences(grammar: &Tables, length: usize) -> BTreeMap<Vec<&str>, u8> {
    let empty = vec![BTreeMap::<Vec<&str>, u8>::new(); grammar.nonterminals.len()];
    let mut known = empty.clone();
    loop {
        let mut next = empty.clone();
        for rule in &grammar.rules[1..] {
            let mut phrases = vec![(Vec::new(), 1)];
            for &symbol in &rule.rhs {
                let tails = match symbol {
                    Symbol::Token(token) => &BTreeMap::from([(vec![&*grammar.tokens[token]], 1)]),
                    Symbol::Nonterminal(inner) => &known[inner],
                };
                let joined = phrases.iter().flat_map(|(head, ways): &(Vec<&str>, u8)| {
                    let fitting =
                        tails.iter().filter(|(tail, _)| head.len() + tail.len() <= length);
                    fitting
                        .map(move |(tail, more)| ([&head[..], tail].concat(), 2.min(ways * more)))
                });
                phrases = joined.collect();
            }
            for (phrase, ways) in phrases {
                let total = next[rule.lhs].entry(phrase).or_default();
                *total = 2.min(*total + ways);
            }
        }
        if next == known {
            return known.swap_remove(grammar.starts[0].0);
        }
        known = next;
    }
}
