//! A random grammar with random declarations for recovery, and damaged input for it.

use fastrand::Rng;
use serde_json::Value;

use super::oracle::Oracle;
use crate::differential::model::{Action, Associativity, Grammar, Input, Rule, Symbol, Token};
use crate::differential::{random, sentences};
use crate::support::Scratch;

/// The values that recovery makes up.
pub const DEFAULT_VALUE: u64 = 500;
pub const FALLBACK_VALUE: u64 = 700;

pub struct Subject {
    pub seed: u64,
    pub grammar: Grammar,
    /// With no conflict, no precedence and no `error`. The oracle is then canonical LR(1).
    pub is_clean: bool,
    pub oracle: Oracle,
    pub repairs: bool,
    /// The steps of a search: mostly enough, sometimes not.
    pub budget: u32,
    pub resumed: Vec<usize>,
    pub defaulted: Vec<usize>,
    pub routines: String,
    pub inputs: Vec<Vec<usize>>,
}

/// How one language writes a grammar.
pub struct Spelling<'a> {
    pub tag: &'a str,
    /// An action that logs its number, and folds these `$n` into it.
    pub action: &'a dyn Fn(usize, Vec<usize>) -> String,
    pub default_value: String,
    pub fallback: String,
}

pub fn token_name(token: usize) -> String {
    format!("T{token}")
}

impl Subject {
    pub fn new(seed: u64) -> Self {
        let mut rng = Rng::with_seed(seed);
        let is_clean = seed.is_multiple_of(2);
        let (mut grammar, oracle) =
            std::iter::repeat_with(|| draw(is_clean, &mut rng)).flatten().next().unwrap();
        for (rule, id) in grammar.rules.iter_mut().zip(1..) {
            rule.action = Some(Action { id, effect: None, one_in: 1 });
        }
        let inputs = sentences::valid_and_damaged(&grammar, &mut rng)
            .into_iter()
            .skip(1)
            .step_by(2)
            .map(|sentence| {
                let tokens = sentence.input.into_iter().take(60);
                tokens
                    .filter_map(|it| if let Input::Token(token) = it { Some(token) } else { None })
                    .collect()
            });
        let share = [0, 2, 4][rng.usize(..3)];
        let mut subject = Self {
            seed,
            is_clean,
            oracle,
            inputs: inputs.collect(),
            repairs: rng.usize(..3) > 0,
            budget: [60, 600, 20_000, 20_000][rng.usize(..4)],
            resumed: (0..grammar.nonterminals).filter(|_| rng.usize(..6) < share).collect(),
            defaulted: grammar
                .real_tokens()
                .filter(|&it| grammar.tokens[it] == Token::Valued && rng.usize(..4) > 0)
                .collect(),
            routines: String::new(),
            grammar,
        };
        if rng.usize(..5) < 2 {
            subject.add_routines(&mut rng);
        }
        subject
    }

    /// Gives the states that `yakka errors` lists an edit each, where it takes that edit.
    fn add_routines(&mut self, rng: &mut Rng) {
        let scratch = Scratch::with("g.y", self.plain());
        let listing = scratch.yakka(["errors", "g.y", "--format", "json"]).succeeds().stdout;
        let listing: Value = serde_json::from_str(&listing).unwrap();
        let tokens: Vec<usize> = self.grammar.real_tokens().collect();
        for (index, state) in listing["states"].as_array().unwrap().iter().enumerate().take(8) {
            let token = token_name(tokens[rng.usize(..tokens.len())]);
            let edit =
                [format!("%insert {token}"), format!("%replace {token}"), "%delete".to_owned()];
            let head =
                format!("%on-error \"routine {index}\" {}", state["place"].as_str().unwrap());
            let line = format!("{head} {}\n", edit[rng.usize(..3)]);
            scratch.write("g.y", line.clone() + &self.plain());
            let fits = scratch.yakka(["errors", "g.y"]).output().success();
            self.routines += &if fits { line } else { head + "\n" };
        }
    }

    pub fn can_insert(&self, token: usize) -> bool {
        self.grammar.tokens[token] == Token::Plain || self.defaulted.contains(&token)
    }

    /// For `trace`.
    pub fn plain(&self) -> String {
        let empty = || "{}".to_owned();
        let spelling = Spelling {
            tag: "<n>",
            action: &|_, _| empty(),
            default_value: empty(),
            fallback: empty(),
        };
        self.text(&spelling, "%start n0\n")
    }

    pub fn text(&self, spelling: &Spelling<'_>, declarations: &str) -> String {
        let repair = if self.repairs { "--repair" } else { "" };
        let mut text = format!(
            "/* yakka: {repair} -D parse.repair.budget={} -D lr.resolution=bison */\n{}%exact-errors\n{}",
            self.budget,
            symbols(&self.grammar, spelling.tag),
            self.routines
        );
        for &token in &self.defaulted {
            text += &format!("%default-value {} T{token}\n", spelling.default_value);
        }
        for nonterminal in &self.resumed {
            text += &format!("%recover {} n{nonterminal}\n", spelling.fallback);
        }
        let rules = self.grammar.rule_section(token_name, |action, before, _| {
            (spelling.action)(action.id, self.grammar.valued_positions(before).collect())
        });
        format!("{text}{declarations}%%\n{rules}")
    }
}

fn draw(is_clean: bool, rng: &mut Rng) -> Option<(Grammar, Oracle)> {
    let mut grammar = random::grammar(&[], rng);
    // OCaml has no `%precedence`.
    for (kind, _) in grammar.precedence.iter_mut().filter(|level| level.0 == Associativity::None) {
        *kind = Associativity::Right;
    }
    if rng.usize(..3) == 0 {
        widen(&mut grammar, rng);
    }
    if is_clean {
        grammar.precedence.clear();
        grammar.rules.iter_mut().for_each(|rule| rule.prec = None);
        if grammar.rules.len() < 6
            || grammar.rules.iter().any(|rule| rule.rhs.contains(&Symbol::Error))
        {
            return None;
        }
    }
    let oracle = oracle(&grammar, is_clean)?;
    Some((grammar, oracle))
}

/// Copies some rules with many other tokens in one place, so that more are expected than a message lists.
fn widen(grammar: &mut Grammar, rng: &mut Rng) {
    // Messages look into a start symbol that has one rule, and in OCaml `n0` is no start symbol.
    if grammar.rules.iter().filter(|rule| rule.lhs == 0).count() == 1 {
        return;
    }
    for _ in 0..3 {
        let rule: Rule = grammar.rules[rng.usize(..grammar.rules.len())].clone();
        let Some(at) = rule.rhs.iter().position(|it| matches!(it, Symbol::Token(_))) else {
            continue;
        };
        for _ in 0..rng.usize(4..15) {
            let mut copy = rule.clone();
            copy.rhs[at] = Symbol::Token(grammar.tokens.len());
            grammar.tokens.push(Token::Plain);
            grammar.rules.push(copy);
        }
    }
}

/// `None` if the grammar is refused, or should be clean and is not.
pub fn oracle(grammar: &Grammar, is_clean: bool) -> Option<Oracle> {
    let rules = grammar.rule_section(token_name, |_, _, _| String::new());
    let text = format!("{}%start n0\n%%\n{rules}", symbols(grammar, ""));
    if !is_clean {
        return Oracle::new(&text);
    }
    Oracle::new(&format!("%expect 0\n%expect-rr 0\n{text}"))?;
    Oracle::new(&format!("%define lr.type canonical-lr\n{text}"))
}

fn symbols(grammar: &Grammar, tag: &str) -> String {
    let tag_of = |token| if grammar.tokens[token] == Token::Valued { tag } else { "" };
    let tokens: String =
        grammar.real_tokens().map(|token| format!("%token {} T{token}\n", tag_of(token))).collect();
    let types: String =
        (0..grammar.nonterminals).map(|number| format!("%type {tag} n{number}\n")).collect();
    grammar.token_declarations(&tokens, token_name) + &types
}
