//! Random C grammars with precedence and actions, rich in the shapes that `explain` can fix.
//!
//! Every action hashes its own number with the values and locations that it reads. No grammar is
//! cyclic, and no action reads a value that was never set, so each parse has one right result.

use fastrand::Rng;

pub const OPERATORS: [&str; 3] = ["'+'", "'*'", "'<'"];
const TOKENS: [&str; 6] = ["'a'", "'b'", "'c'", "'+'", "'*'", "'<'"];
/// In a list of symbols, a mid-rule action.
const ACTION: &str = "{}";
/// The nonterminal whose action reads `$0` and perhaps `$-1`.
const INHERITS: &str = "z";

type Symbols = Vec<&'static str>;

struct Generator {
    rng: Rng,
    rules: Vec<(&'static str, Symbols)>,
    /// The nonterminals whose value is never set.
    void: Vec<&'static str>,
    has_locations: bool,
    inherited_values: usize,
    actions: usize,
}

pub fn with_frame(declarations: &str, rules: &str) -> String {
    format!(
        "%{{\n#include \"driver.h\"\n%}}\n%locations\n\
         %initial-action {{ @$.first_column = @$.last_column = 1; }}\n\
         %token {}\n{declarations}%%\n{rules}%%\nLEXER\n",
        TOKENS.join(" ")
    )
}

pub fn text(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let mut declarations = String::new();
    let mut ranked = TOKENS;
    rng.shuffle(&mut ranked);
    let count = rng.choice([0, 1, 2, 4, 6]).unwrap();
    for token in &ranked[..count] {
        let kind = rng.choice(["%left", "%left", "%right", "%nonassoc", "%precedence"]).unwrap();
        declarations += &format!("{kind} {token}\n");
    }
    let method = rng.choice(["lalr", "lalr", "ielr"]).unwrap();
    let resolution = rng.choice(["bison", "bison", "berkeley"]).unwrap();
    declarations += &format!("%define lr.type {method}\n%define lr.resolution {resolution}\n");

    let mut generator = Generator {
        void: ["s", "o", "p"].into_iter().filter(|_| rng.usize(..3) == 0).collect(),
        has_locations: rng.usize(..4) == 0,
        inherited_values: rng.usize(1..=2),
        rules: Vec::new(),
        actions: 0,
        rng,
    };
    generator.add_rules();
    with_frame(&declarations, &generator.write())
}

impl Generator {
    fn token(&mut self) -> &'static str {
        self.rng.choice(TOKENS).unwrap()
    }

    fn tail(&mut self) -> Symbols {
        let length = self.rng.usize(..3);
        let symbols = (0..length).map(|_| {
            let nonterminal = self.rng.choice(["e", "e", "o", "p", INHERITS]);
            nonterminal.filter(|_| self.rng.bool()).unwrap_or_else(|| self.token())
        });
        symbols.collect()
    }

    fn add_rules(&mut self) {
        let (one, other) = (self.token(), self.token());
        self.rules.extend([("s", vec!["e"]), ("e", vec!["'a'"])]);
        for _ in 0..self.rng.usize(..4) {
            let operator = self.rng.choice(OPERATORS).unwrap();
            let rhs = match self.rng.usize(..10) {
                0 => vec![operator, "e"],
                1 => vec!["e", self.token()],
                2 => vec![self.token(), "e", self.token()],
                3 => vec!["e", operator, "e", self.token()],
                4 => vec![self.token(), "o", "e"],
                5 if self.rng.bool() => vec!["e", "e"],
                _ => vec!["e", operator, "e"],
            };
            self.rules.push(("e", rhs));
        }
        for (lhs, token) in [("o", one), ("p", other)] {
            let first = if self.rng.usize(..3) == 0 { vec![token] } else { Vec::new() };
            let second = vec![self.token(); self.rng.usize(1..=2)];
            self.rules
                .extend([(lhs, first), (lhs, second)].into_iter().take(self.rng.usize(1..=3)));
        }
        for _ in 0..self.rng.usize(1..=2) {
            let (lead, next) = (self.token(), self.token());
            let pair = match self.rng.usize(..8) {
                0 => [vec![lead, "s"], vec![lead, "s", next, "s"]],
                1 => [vec![lead, ACTION, next], vec![lead, next]],
                2 => [vec![ACTION, lead], vec![ACTION, lead]],
                3 => [vec![lead, "o", next], vec![lead, "p", next]],
                4 => [vec![lead, "o", next], vec![lead, one, next]],
                5 => [vec![lead, "o", next], vec![lead, next]],
                6 => [vec!["o", lead], vec![lead]],
                _ => [vec![lead], vec![next]],
            };
            let lhs = if self.rng.usize(..4) == 0 && !pair[0].contains(&"s") { "e" } else { "s" };
            for head in pair {
                let tail = if head.contains(&"s") { Vec::new() } else { self.tail() };
                self.rules.push((lhs, [head, tail].concat()));
            }
        }
        if self.rng.usize(..3) == 0 {
            self.add_redundant_rule();
        }
    }

    /// A copy of a rule, with one nonterminal spelt out if it has any.
    fn add_redundant_rule(&mut self) {
        let (lhs, mut rhs) = self.rng.choice(&self.rules).unwrap().clone();
        let inner: Vec<_> = self.rules.iter().filter(|rule| rhs.contains(&rule.0)).collect();
        if let Some((inner, symbols)) = self.rng.choice(inner) {
            let at = rhs.iter().position(|symbol| symbol == inner).unwrap();
            rhs.splice(at..=at, symbols.clone());
        }
        self.rules.push((lhs, rhs));
    }

    fn write(&mut self) -> String {
        let mut text = String::new();
        for lhs in ["s", "e", "o", "p"] {
            let mut own = self.rules.clone();
            own.retain(|rule| rule.0 == lhs);
            self.rng.shuffle(&mut own);
            let written: Vec<_> = own.iter().map(|(_, rhs)| self.alternative(lhs, rhs)).collect();
            text += &format!("{lhs}: {} ;\n", written.join("\n | "));
        }
        let inherited = ["$0", "$0 * 7 + $-1"][self.inherited_values - 1];
        text + &format!("{INHERITS}: 'c' {{ $$ = E(0, {inherited}); }} ;\n")
    }

    fn alternative(&mut self, lhs: &str, rhs: &[&'static str]) -> String {
        let (mut words, mut has_value) = (Vec::<String>::new(), Vec::<bool>::new());
        for &symbol in rhs {
            let set_values = has_value.iter().rev().take_while(|&&is_set| is_set).count();
            let (word, is_set) = match symbol {
                ACTION if self.rng.usize(..3) == 0 => ("{ E(0, 0); }".to_owned(), false),
                ACTION => {
                    let sets_result = self.rng.bool();
                    (self.action(&has_value, sets_result), sets_result)
                }
                INHERITS if set_values < self.inherited_values => ("'c'".to_owned(), true),
                _ => (symbol.to_owned(), !self.void.contains(&symbol)),
            };
            words.push(word);
            has_value.push(is_set);
        }
        if self.rng.usize(..10) == 0 {
            words.push(format!("%prec {}", self.token()));
        }
        let is_void = self.void.contains(&lhs);
        let can_default = is_void || has_value.first() == Some(&true);
        match self.rng.usize(..6) {
            0 | 1 if can_default => {}
            2 if can_default => words.push(self.action(&has_value, false)),
            3 if has_value.last() == Some(&true) => {
                words.push(format!("{{ $$ = ${}; }}", rhs.len()))
            }
            _ => words.push(self.action(&has_value, !is_void)),
        }
        words.join(" ")
    }

    fn action(&mut self, has_value: &[bool], sets_result: bool) -> String {
        self.actions += 1;
        let mut terms = vec!["0".to_owned()];
        for (position, &is_set) in (1..).zip(has_value) {
            if is_set && self.rng.usize(..3) > 0 {
                terms.push(format!("${position} * {}u", 2 * position + 1));
            }
            if self.has_locations && self.rng.usize(..3) == 0 {
                terms.push(format!("L(@{position}) * {position}"));
            }
        }
        if self.has_locations && self.rng.usize(..3) == 0 {
            terms.push("L(@$)".to_owned());
        }
        let result = if sets_result { "$$ = " } else { "" };
        format!("{{ {result}E({}, {}); }}", self.actions, terms.join(" + "))
    }
}
