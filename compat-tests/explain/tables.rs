//! A grammar's rules and tables, read through the back-end interface, and a parser that runs them.

use std::cell::OnceCell;

use yakka::backend::{self, Action, Artifact, Associativity, Backend, Diagnostics, Job, Symbol};

pub const END: usize = 0;

pub struct Rule {
    pub lhs: usize,
    pub rhs: Vec<Symbol>,
    pub precedence: Option<u32>,
}

pub struct Tables {
    pub tokens: Vec<String>,
    pub precedence: Vec<Option<(u32, Associativity)>>,
    pub nonterminals: Vec<String>,
    pub rules: Vec<Rule>,
    /// Each start symbol with its state.
    pub starts: Vec<(usize, usize)>,
    pub actions: Vec<Vec<Action>>,
    pub gotos: Vec<Vec<Option<usize>>>,
}

struct Reader(OnceCell<Tables>);

impl Backend for Reader {
    fn emit(&self, job: &Job<'_>, _: &mut Diagnostics) -> Vec<Artifact> {
        let input = job.input();
        let (tokens, nonterminals) = (input.tokens(), input.nonterminals());
        let rules = input.rules().into_iter().map(|rule| {
            let last = rule.rhs.iter().rev().find_map(|symbol| match *symbol {
                Symbol::Token(token) => Some(token),
                Symbol::Nonterminal(_) => None,
            });
            let precedence = rule.prec.or(last).and_then(|token| tokens[token].precedence);
            Rule { lhs: rule.lhs, rhs: rule.rhs, precedence: precedence.map(|(level, _)| level) }
        });
        let states = || 0..job.state_count();
        self.0.get_or_init(|| Tables {
            tokens: tokens.iter().map(|token| token.name.to_owned()).collect(),
            precedence: tokens.iter().map(|token| token.precedence).collect(),
            nonterminals: nonterminals.iter().map(|symbol| symbol.name.to_owned()).collect(),
            rules: rules.collect(),
            starts: input.starts().into_iter().zip((0..).map(|at| job.start_state(at))).collect(),
            actions: states()
                .map(|at| (0..tokens.len()).map(|on| job.action(at, on)).collect())
                .collect(),
            gotos: states()
                .map(|at| (0..nonterminals.len()).map(|on| job.goto(at, on)).collect())
                .collect(),
        });
        Vec::new()
    }
}

impl Tables {
    pub fn new(name: &str, text: impl AsRef<[u8]>) -> Self {
        let reader = Reader(OnceCell::new());
        backend::generate(name, text.as_ref(), &reader).unwrap();
        reader.0.into_inner().unwrap()
    }

    pub fn symbol(&self, name: &str) -> Symbol {
        let find = |names: &[String]| names.iter().position(|known| known == name);
        let token = find(&self.tokens).map(Symbol::Token);
        token.or(find(&self.nonterminals).map(Symbol::Nonterminal)).unwrap()
    }

    /// Whether the parser accepts, and each state that it is in, with the number of tokens shifted.
    pub fn run(&self, start: Symbol, input: &[Symbol]) -> (bool, Vec<(usize, usize)>) {
        let entry = self.starts.iter().find(|&&(symbol, _)| Symbol::Nonterminal(symbol) == start);
        let (mut stack, mut visits, mut at) = (vec![entry.unwrap().1], Vec::new(), 0);
        // In ocamlyacc's dialect `EOF` is also the end of the input, and a lexer repeats it.
        let end = self.tokens.iter().position(|name| name == "EOF").unwrap_or(END);
        // The parser of a cyclic grammar may never stop.
        while visits.len() < 5000 {
            let state = stack[stack.len() - 1];
            visits.push((state, at));
            let token = if let Some(&Symbol::Token(token)) = input.get(at) { token } else { end };
            let means_end = self.actions[state][token] == Action::Error && token == end;
            match self.actions[state][if means_end { END } else { token }] {
                Action::Shift(target) => {
                    stack.push(target);
                    at = input.len().min(at + 1);
                }
                Action::Reduce(rule) if self.nonterminals[self.rules[rule].lhs] != "%entry%" => {
                    stack.truncate(stack.len() - self.rules[rule].rhs.len());
                    stack.push(self.gotos[stack[stack.len() - 1]][self.rules[rule].lhs].unwrap());
                }
                Action::Reduce(_) | Action::Accept => {
                    return (input[at..].iter().all(|&rest| rest == Symbol::Token(end)), visits);
                }
                Action::Error => break,
            }
        }
        (false, visits)
    }
}
