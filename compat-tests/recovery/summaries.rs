//! Checks that a message which lists or summarises the expected tokens says just what is so.

use std::collections::BTreeSet;

use super::subject::token_name;
use crate::differential::model::{Grammar, Symbol};

/// The tokens that each nonterminal can start with.
fn first_sets(grammar: &Grammar) -> Vec<BTreeSet<String>> {
    let mut sets = vec![BTreeSet::new(); grammar.nonterminals];
    let mut is_nullable = vec![false; grammar.nonterminals];
    for rule in grammar.rules.iter().cycle().take(grammar.rules.len() * 2 * grammar.nonterminals) {
        let is_empty = rule.rhs.iter().all(|&symbol| match symbol {
            Symbol::Token(token) => {
                sets[rule.lhs].insert(token_name(token));
                false
            }
            Symbol::Nonterminal(inner) => {
                let tokens = sets[inner].clone();
                sets[rule.lhs].extend(tokens);
                is_nullable[inner]
            }
            Symbol::Error | Symbol::MidRule(_) => false,
        });
        is_nullable[rule.lhs] |= is_empty;
    }
    sets
}

/// Returns whether the message is a summary. Those of repairs and routines are passed over.
pub fn check(grammar: &Grammar, message: &str, expected: &[String]) -> Result<bool, String> {
    let Some((_, list)) = message.split_once("; expected ") else { return Ok(false) };
    let list = list.replace(" or ", ", ").replace("end of input", "$end");
    let items: Vec<&str> = list.split(", ").collect();
    let (mut named, mut others) = (BTreeSet::new(), 0);
    for item in &items {
        if let Some(count) = item.strip_prefix("one of ") {
            others = count.trim_end_matches(" other tokens").parse().unwrap();
        } else if let Some(number) = item.strip_prefix('n') {
            named.extend(first_sets(grammar).swap_remove(number.parse().unwrap()));
        } else {
            named.insert((*item).to_owned());
        }
    }
    let is_true =
        named.iter().all(|name| expected.contains(name)) && named.len() + others == expected.len();
    if !is_true || named.is_empty() || items.len() > 12 {
        return Err(format!("{message:?} does not describe {expected:?}"));
    }
    Ok(items.len() < expected.len())
}
