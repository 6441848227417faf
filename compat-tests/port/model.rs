//! Small random grammars that can be edited, and what their parsers do with every short input.
//! The parsers are run by the tests' own loop, on tables read through the back-end interface.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use yakka::backend::{Action, Symbol};

use crate::explain::tables::{END, Tables};

const TOKENS: [&str; 3] = ["A", "B", "C"];
const NONTERMINALS: [&str; 3] = ["s", "t", "u"];
/// The longest input that the oracle tries.
pub const LENGTH: usize = 6;

#[derive(Clone)]
pub struct Rule {
    lhs: &'static str,
    rhs: Vec<&'static str>,
    precedence: Option<&'static str>,
}

#[derive(Clone)]
pub struct Model {
    /// For ocamlyacc, or else for bison.
    pub is_ocaml: bool,
    /// Those of the `yakka:` comment.
    pub flags: String,
    pub levels: Vec<(&'static str, &'static str)>,
    pub rules: Vec<Rule>,
}

fn pick<T: Copy>(rng: &mut Rng, choices: &[T]) -> T {
    choices[rng.usize(..choices.len())]
}

fn symbol(rng: &mut Rng) -> &'static str {
    match rng.usize(..40) {
        0 => "error",
        1..23 => pick(rng, &TOKENS),
        _ => pick(rng, &NONTERMINALS),
    }
}

fn level(rng: &mut Rng, token: &'static str) -> (&'static str, &'static str) {
    (pick(rng, &["%left", "%right", "%nonassoc"]), token)
}

fn rule(rng: &mut Rng, lhs: &'static str) -> Rule {
    let rhs = match rng.usize(..8) {
        0 => vec![lhs, pick(rng, &TOKENS), lhs],
        1 => vec![lhs, symbol(rng)],
        _ => (0..rng.usize(..4)).map(|_| symbol(rng)).collect(),
    };
    Rule { lhs, rhs, precedence: (rng.usize(..5) == 0).then(|| pick(rng, &TOKENS)) }
}

impl Model {
    pub fn random(rng: &mut Rng) -> Self {
        let mut tokens = TOKENS;
        rng.shuffle(&mut tokens);
        let levels = tokens[..rng.usize(1..=3)].iter().map(|token| level(rng, token)).collect();
        let mut rules = Vec::new();
        for lhs in NONTERMINALS {
            rules.push(Rule { lhs, rhs: vec![pick(rng, &TOKENS)], precedence: None });
            rules.extend((0..rng.usize(usize::from(lhs == "s")..=2)).map(|_| rule(rng, lhs)));
        }
        rules.push(Rule { lhs: "s", rhs: vec![symbol(rng), "t", symbol(rng)], precedence: None });
        rng.shuffle(&mut rules);
        Self { is_ocaml: rng.bool(), flags: String::new(), levels, rules }
    }

    /// Uses `u` in two places, of which only one has a conflict. LALR(1) may merge them.
    pub fn add_two_contexts(&mut self, rng: &mut Rng) {
        let (next, [first, second, own]) = (self.levels[0].1, [(); 3].map(|()| pick(rng, &TOKENS)));
        self.rules.retain(|rule| rule.rhs.len() == 1 || rng.usize(..3) == 0);
        self.rules.extend([
            Rule { lhs: "s", rhs: vec![first, "u", next], precedence: None },
            Rule { lhs: "s", rhs: vec![second, second, "u"], precedence: None },
            Rule { lhs: "u", rhs: vec![own, own, next], precedence: None },
            Rule { lhs: "u", rhs: vec![own, own], precedence: Some(next) },
        ]);
    }

    /// An edit that may well change the language.
    pub fn mutate(&mut self, rng: &mut Rng) {
        let (at, level_at) = (rng.usize(..self.rules.len()), rng.usize(..self.levels.len()));
        // Its rules of one token keep each nonterminal productive.
        let is_needed = matches!(self.rules[at].rhs[..], [only] if TOKENS.contains(&only));
        match rng.usize(..9) {
            0 => rng.shuffle(&mut self.levels),
            1 => self.levels[level_at] = level(rng, self.levels[level_at].1),
            2 => rng.shuffle(&mut self.rules),
            3 => self.rules[at].precedence = Some(pick(rng, &TOKENS)),
            4 => self.is_ocaml ^= true,
            5 => self.flags = format!("--method {}", pick(rng, &["lr0", "slr", "ielr", "lr1"])),
            6 if !is_needed && self.rules[at].lhs != "x" => drop(self.rules.remove(at)),
            7 if !is_needed => self.rules[at].rhs.push(symbol(rng)),
            _ => self.rules.push(rule(rng, self.rules[at].lhs)),
        }
    }

    /// An edit that keeps the grammar's language, though conflicts may change the parser's.
    pub fn refactor(&mut self, rng: &mut Rng) {
        let at = rng.usize(..self.rules.len());
        let Rule { lhs, rhs, precedence } = self.rules[at].clone();
        let inner = rhs.iter().position(|symbol| NONTERMINALS.contains(symbol));
        let is_recursive = |rule: &Rule| rule.lhs == lhs && rule.rhs.first() == Some(&lhs);
        match (rng.usize(..3), inner) {
            (0, Some(place)) => {
                let bodies = self.rules.iter().filter(|rule| rule.lhs == rhs[place]);
                let inlined = bodies.map(|body| {
                    let rhs = [&rhs[..place], &body.rhs, &rhs[place + 1..]].concat();
                    Rule { lhs, rhs, precedence }
                });
                self.rules.splice(at..=at, inlined.collect::<Vec<_>>());
            }
            // Left recursion becomes right recursion in a new nonterminal.
            (1, _) if self.rules.iter().any(is_recursive) => {
                for rule in self.rules.iter_mut().filter(|rule| rule.lhs == lhs) {
                    if is_recursive(rule) {
                        rule.rhs.remove(0);
                        rule.lhs = "x";
                    }
                    rule.rhs.push("x");
                }
                self.rules.push(Rule { lhs: "x", rhs: Vec::new(), precedence: None });
            }
            _ => {
                let start = rng.usize(..=rhs.len());
                let part = self.rules[at].rhs.splice(start..rng.usize(start..=rhs.len()), ["x"]);
                let rhs = part.collect();
                self.rules.push(Rule { lhs: "x", rhs, precedence: None });
            }
        }
    }

    /// How many rules read `lhs: a b`.
    pub fn copies(&self, rule: &str) -> usize {
        let rule = rule.trim_end_matches("%empty");
        self.rules.iter().filter(|it| format!("{}: {}", it.lhs, it.rhs.join(" ")) == rule).count()
    }

    pub fn file(&self, stem: &str) -> String {
        format!("{stem}.{}", if self.is_ocaml { "mly" } else { "y" })
    }

    /// Each rule has a line of its own.
    pub fn text(&self) -> String {
        let mut text = format!("/* yakka: {} */\n%token A B C\n", self.flags);
        text.extend(self.levels.iter().map(|(keyword, token)| format!("{keyword} {token}\n")));
        text += match self.is_ocaml {
            true => "%token EOF\n%start top\n%type <unit> top\n%%\ntop: s EOF {};\n",
            false => "%start s\n%%\n",
        };
        for Rule { lhs, rhs, precedence } in &self.rules {
            let precedence = precedence.map_or(String::new(), |token| format!(" %prec {token}"));
            text += &format!("{lhs}: {}{precedence} {{}};\n", rhs.join(" "));
        }
        text
    }

    pub fn oracle(&self) -> Oracle {
        let tables = Tables::new(&self.file("g"), self.text());
        let mut oracle = Oracle { tables, sentences: BTreeMap::new(), reduced: BTreeSet::new() };
        let mut pending = vec![Vec::new()];
        while let Some(input) = pending.pop() {
            let run = oracle.run(&input);
            oracle.reduced.extend(run.reductions.iter().map(|(_, rule)| rule.clone()));
            if run.shifted == input.len() && input.len() < LENGTH {
                pending.extend(TOKENS.map(|token| [&input[..], &[token]].concat()));
            }
            oracle.sentences.extend(run.accepts.then_some((input, run.reductions)));
        }
        oracle
    }
}

/// Each rule that is reduced, after the number of tokens shifted by then.
pub type Reductions = Vec<(usize, String)>;

pub struct Run {
    pub accepts: bool,
    pub shifted: usize,
    pub reductions: Reductions,
}

pub struct Oracle {
    tables: Tables,
    /// All that are no longer than [`LENGTH`].
    pub sentences: BTreeMap<Vec<&'static str>, Reductions>,
    /// The rules that some short input reduces, sentence or not.
    pub reduced: BTreeSet<String>,
}

impl Oracle {
    pub fn run(&self, words: &[&str]) -> Run {
        let tables = &self.tables;
        let input: Vec<Symbol> = words.iter().map(|word| tables.symbol(word)).collect();
        let (accepts, mut visits) = tables.run(Symbol::Nonterminal(tables.starts[0].0), &input);
        let shifted = visits.last().unwrap().1;
        // The rest of a loop adds nothing.
        visits.truncate(if accepts { usize::MAX } else { 100 });
        let end = tables.tokens.iter().position(|name| name == "EOF").unwrap_or(END);
        let name = |symbol: &Symbol| match *symbol {
            Symbol::Token(token) => &tables.tokens[token][..],
            Symbol::Nonterminal(nonterminal) => &tables.nonterminals[nonterminal][..],
        };
        let reductions = visits.into_iter().filter_map(|(state, at)| {
            let token = if let Some(&Symbol::Token(token)) = input.get(at) { token } else { end };
            let Action::Reduce(rule) = tables.actions[state][token] else { return None };
            let rule = &tables.rules[rule];
            let lhs = &tables.nonterminals[rule.lhs][..];
            let rhs = rule.rhs.iter().map(name).collect::<Vec<_>>().join(" ");
            let rhs = if rhs.is_empty() { "%empty" } else { &rhs };
            (lhs.len() == 1).then(|| (at, format!("{lhs}: {rhs}")))
        });
        Run { accepts, shifted, reductions: reductions.collect() }
    }
}
