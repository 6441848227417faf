//! Identifiers for the symbols that have none, such as `list(expr)`.

use index_vec::IndexVec;
use rustc_hash::FxHashSet;

use crate::base::ids::{NontermId, Symbol};
use crate::grammar::{Grammar, NonterminalKind};

pub struct Names<'a> {
    grammar: &'a Grammar,
    nonterminals: IndexVec<NontermId, String>,
}

impl<'a> Names<'a> {
    pub fn new(grammar: &'a Grammar) -> Self {
        let mut taken: FxHashSet<String> =
            grammar.symbols().map(|it| grammar.name(it).to_owned()).collect();
        let nonterminals = grammar.nonterminals.iter().map(|symbol| {
            let is_plain = |c: char| c.is_alphanumeric() || "_.-".contains(c);
            if symbol.kind == NonterminalKind::BuiltIn || symbol.name.chars().all(is_plain) {
                return symbol.name.clone();
            }
            let stem = match symbol.kind {
                NonterminalKind::MidRule => "action".to_owned(),
                _ => identifier(&symbol.name),
            };
            let mut candidates = (1..)
                .map(|count| if count == 1 { stem.clone() } else { format!("{stem}_{count}") });
            candidates.find(|name| taken.insert(name.clone())).unwrap_or_default()
        });
        Self { grammar, nonterminals: nonterminals.collect() }
    }

    pub fn of(&self, symbol: Symbol) -> &str {
        match symbol {
            Symbol::Term(_) => self.grammar.name(symbol),
            Symbol::Nonterm(id) => &self.nonterminals[id],
        }
    }
}

/// `separated_list(',', expr*)` becomes `separated_list_expr_list`.
fn identifier(name: &str) -> String {
    let spelt_out =
        name.replace('*', " list").replace('+', " nonempty_list").replace('?', " option");
    let words = spelt_out.split(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    let joined = words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join("_");
    if joined.starts_with(|c: char| c.is_ascii_alphabetic()) {
        joined
    } else {
        format!("rule_{joined}")
    }
}
