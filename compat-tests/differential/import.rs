//! Reads the bare rules and precedence of a grammar file, through yakka's back-end interface.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;

use yakka::backend::{self, Artifact, Backend, Diagnostics, Input, Job};

use super::model::{Associativity, Grammar, Rule, Symbol, Token};
use crate::support::{Scratch, file_name};

const ERROR_TOKEN: usize = 1;
/// Keeps the tokens that have a payload within what an OCaml variant can hold.
const LAST_VALUED_TOKEN: usize = 300;

/// `Err` if the reference tool refuses the file too. If only yakka does, the test fails.
pub fn grammar(path: &Path) -> Result<Grammar, String> {
    let (name, text) = (file_name(path), fs::read(path).unwrap());
    let reader = Reader(OnceCell::new());
    if let Err(error) = backend::generate(&name, &text, &reader) {
        let peer = if name.ends_with(".mly") { "ocamlyacc" } else { "bison" };
        let is_valid = Scratch::with(&name, text).tool(peer, [&name]).output().success();
        assert!(!is_valid, "{peer} accepts a grammar that yakka refuses:\n{error}");
        return Err(error.to_string());
    }
    Ok(reader.0.into_inner().unwrap())
}

struct Reader(OnceCell<Grammar>);

impl Backend for Reader {
    fn emit(&self, job: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
        self.0.get_or_init(|| convert(job.input()));
        Vec::new()
    }
}

fn convert(input: &Input<'_>) -> Grammar {
    let mut grammar = Grammar::default();
    let mut levels = BTreeMap::new();
    for (index, token) in input.tokens().iter().enumerate() {
        if token.name == "EOF" {
            grammar.eof = Some(index);
        }
        let is_valued = index % 3 > 0 && index <= LAST_VALUED_TOKEN && token.name != "EOF";
        grammar.tokens.push(if is_valued { Token::Valued } else { Token::Plain });
        if let Some((level, associativity)) = token.precedence {
            levels
                .entry(level)
                .or_insert((convert_associativity(associativity), Vec::new()))
                .1
                .push(index);
        }
    }
    grammar.precedence = levels.into_values().collect();

    let mut numbers = Vec::new();
    for nonterminal in input.nonterminals() {
        let is_written = !["$accept", "%entry%"].contains(&nonterminal.name);
        numbers.push(is_written.then_some(grammar.nonterminals));
        grammar.nonterminals += usize::from(is_written);
    }
    grammar.starts = input.starts().iter().map(|&start| numbers[start].unwrap()).collect();

    let convert_symbol = |symbol: &backend::Symbol| match *symbol {
        backend::Symbol::Token(ERROR_TOKEN) => Symbol::Error,
        backend::Symbol::Token(token) => Symbol::Token(token),
        backend::Symbol::Nonterminal(nonterminal) => {
            Symbol::Nonterminal(numbers[nonterminal].unwrap())
        }
    };
    for rule in input.rules() {
        if let Some(lhs) = numbers[rule.lhs] {
            let rhs = rule.rhs.iter().map(convert_symbol).collect();
            grammar.rules.push(Rule { prec: rule.prec, ..Rule::new(lhs, rhs) });
        }
    }
    grammar
}

fn convert_associativity(associativity: backend::Associativity) -> Associativity {
    match associativity {
        backend::Associativity::Left => Associativity::Left,
        backend::Associativity::Right => Associativity::Right,
        backend::Associativity::Nonassoc => Associativity::Nonassoc,
        _ => Associativity::None,
    }
}
