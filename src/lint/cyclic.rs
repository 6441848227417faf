//! Nonterminals that derive themselves and nothing else. Their sentences have endlessly many trees.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::useless::is_useful;
use crate::analysis::Built;
use crate::base::diagnostic::Diagnostics;
use crate::base::digraph::Digraph;
use crate::base::ids::{NontermId, RuleId};
use crate::grammar::{Grammar, Rule};
use crate::options::warnings::CYCLIC;

pub fn check(built: &Built<'_>, out: &mut Diagnostics) {
    let grammar = built.grammar;
    let mut edges = Vec::new();
    for rule in &grammar.rules {
        edges.extend(sole_symbols(grammar, rule).map(|other| (rule.lhs.raw(), other.raw())));
    }
    let graph = Digraph::new(grammar.nonterminals.len(), &edges);
    // The least member of each nonterminal's component.
    let mut leaders = vec![u32::MAX; grammar.nonterminals.len()];
    graph.for_each_component(|members| {
        let Some(&leader) = members.iter().min() else { return };
        if members.len() > 1 || graph.successors(leader as usize).contains(&leader) {
            members.iter().for_each(|&member| leaders[member as usize] = leader);
            let is_member = |other: NontermId| leaders[other.index()] == leader;
            report(grammar, NontermId::from_raw(leader), is_member, out);
        }
    });
}

/// The nonterminals of a useful rule whose neighbours can all be empty.
fn sole_symbols<'a>(grammar: &'a Grammar, rule: &'a Rule) -> impl Iterator<Item = NontermId> + 'a {
    let solid = rule.rhs.iter().filter(|&&symbol| !grammar.is_nullable(symbol)).count();
    let candidates = if solid <= 1 && is_useful(grammar, rule) { &rule.rhs[..] } else { &[] };
    let sole = candidates.iter().filter(move |&&symbol| solid == 0 || !grammar.is_nullable(symbol));
    sole.filter_map(|symbol| symbol.as_nonterm())
}

/// Follows rules inside the component until a nonterminal comes back.
fn report(
    grammar: &Grammar,
    mut current: NontermId,
    is_member: impl Fn(NontermId) -> bool,
    out: &mut Diagnostics,
) {
    let mut path: IndexMap<NontermId, RuleId, FxBuildHasher> = IndexMap::default();
    while !path.contains_key(&current) {
        let step = grammar.nonterminals[current].rules.iter().find_map(|&rule| {
            Some((rule, sole_symbols(grammar, &grammar.rules[rule]).find(|&to| is_member(to))?))
        });
        let Some((rule, next)) = step else { return };
        path.insert(current, rule);
        current = next;
    }
    let cycle = path.keys().skip_while(|&&other| other != current).chain([&current]);
    let names: Vec<&str> = cycle.map(|&id| grammar.nonterminals[id].name.as_str()).collect();
    let message = format!("`{}` derives itself: {}", names[0], names.join(" -> "));
    out.warning(CYCLIC, grammar.rules[path[&current]].span, message)
        .note("that makes the grammar ambiguous, and the parser may loop without reading a token");
}
