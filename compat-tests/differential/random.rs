//! Seeded random grammars: arbitrary rules mixed with the idioms of real ones.

use fastrand::Rng;

use super::model::{Associativity, Feature, Grammar, Rule, Symbol, Token};

/// Rules and precedence, with no actions yet.
pub fn grammar(features: &[Feature], rng: &mut Rng) -> Grammar {
    loop {
        let grammar = Maker::new(features, rng).make();
        if grammar.is_usable() {
            return grammar;
        }
    }
}

struct Maker<'a> {
    rng: &'a mut Rng,
    grammar: Grammar,
    /// The tokens that rules draw from.
    alphabet: usize,
    /// Out of 100 symbols, how many are `error`.
    error_rate: usize,
}

impl<'a> Maker<'a> {
    fn new(features: &[Feature], rng: &'a mut Rng) -> Self {
        let size = [3, 5, 8, 14][rng.usize(..4)];
        let grammar = Grammar {
            nonterminals: rng.usize(1..=size),
            features: features.to_vec(),
            ..Grammar::default()
        };
        Self {
            alphabet: rng.usize(2..=size + 3),
            error_rate: [0, 4, 12][rng.usize(..3)],
            rng,
            grammar,
        }
    }

    fn make(mut self) -> Grammar {
        // One token more than the rules use, so that some input is wrong everywhere.
        self.grammar.tokens = (0..=self.alphabet)
            .map(|_| if self.rng.bool() { Token::Valued } else { Token::Plain })
            .collect();
        self.declare_precedence();
        for lhs in 0..self.grammar.nonterminals {
            for rhs in self.alternatives(lhs) {
                let prec = self.prec();
                self.grammar.rules.push(Rule { prec, ..Rule::new(lhs, rhs) });
            }
        }
        self.choose_starts();
        if self.rng.usize(..4) == 0 {
            self.rng.shuffle(&mut self.grammar.rules);
        }
        self.grammar
    }

    fn declare_precedence(&mut self) {
        use Associativity::{Left, Nonassoc, None, Right};
        let mut levels = vec![Vec::new(); self.rng.usize(..=4)];
        for level in &mut levels {
            if self.rng.usize(..4) == 0 {
                level.push(self.grammar.tokens.len());
                self.grammar.tokens.push(Token::PrecedenceOnly);
            }
        }
        for token in 0..self.alphabet {
            let level = self.rng.usize(..=levels.len());
            if let Some(level) = levels.get_mut(level) {
                level.push(token);
            }
        }
        for level in levels.into_iter().filter(|level| !level.is_empty()) {
            self.grammar
                .precedence
                .push(([Left, Left, Right, Nonassoc, Nonassoc, None][self.rng.usize(..6)], level));
        }
    }

    /// Mostly a token that has a precedence, but one without is legal too.
    fn prec(&mut self) -> Option<usize> {
        match self.rng.usize(..40) {
            0 => Some(self.rng.usize(..self.alphabet)),
            1..6 => self
                .rng
                .choice(&self.grammar.precedence)
                .and_then(|(_, level)| self.rng.choice(level))
                .copied(),
            _ => None,
        }
    }

    fn choose_starts(&mut self) {
        let count =
            if self.grammar.has(Feature::SeveralStarts) { self.rng.usize(2..=3) } else { 1 };
        self.grammar.starts = (0..count.min(self.grammar.nonterminals)).collect();
        if self.grammar.has(Feature::EofToken) {
            let eof = self.grammar.tokens.len();
            self.grammar.tokens.push(Token::Plain);
            self.grammar.eof = Some(eof);
            for start in self.grammar.starts.iter_mut().filter(|_| self.rng.usize(..4) > 0) {
                let rhs = vec![Symbol::Nonterminal(*start), Symbol::Token(eof)];
                *start = self.grammar.nonterminals;
                self.grammar.nonterminals += 1;
                self.grammar.rules.push(Rule::new(*start, rhs));
            }
        }
        self.rng.shuffle(&mut self.grammar.starts);
    }

    fn alternatives(&mut self, lhs: usize) -> Vec<Vec<Symbol>> {
        let own = Symbol::Nonterminal(lhs);
        let next = self.after(lhs);
        let (a, b) = (self.token(), self.token());
        let mut alternatives = match self.rng.usize(..10) {
            0 | 1 => {
                let mut forms = vec![vec![next], vec![a, own], vec![a, own, b], vec![own, b]];
                forms.truncate(self.rng.usize(1..=4));
                forms.extend((0..self.rng.usize(1..=3)).map(|_| vec![own, self.token(), own]));
                forms
            }
            2 if self.error_rate > 0 => {
                vec![vec![], vec![own, next, a], vec![own, Symbol::Error, a]]
            }
            2 => vec![vec![], vec![own, next]],
            3 => vec![vec![next], vec![next, a, own]],
            4 => vec![vec![], vec![a, next]],
            5 => vec![vec![next], vec![a, own], vec![a, own, b, own]],
            6 => vec![vec![next], vec![a, self.after(lhs), b]],
            _ => {
                let mut linked = self.arbitrary(lhs);
                linked.insert(self.rng.usize(..=linked.len()), next);
                vec![linked, self.arbitrary(lhs)]
            }
        };
        for _ in 0..self.rng.usize(..3) {
            alternatives.push(self.arbitrary(lhs));
        }
        self.rng.shuffle(&mut alternatives);
        alternatives
    }

    fn arbitrary(&mut self, lhs: usize) -> Vec<Symbol> {
        let length = [0, 1, 1, 2, 2, 2, 3, 3, 4, 6][self.rng.usize(..10)];
        let mut symbol = || match self.rng.usize(..100) {
            roll if roll < self.error_rate => Symbol::Error,
            ..65 => self.token(),
            65..80 => self.after(lhs),
            _ => Symbol::Nonterminal(self.rng.usize(..self.grammar.nonterminals)),
        };
        (0..length).map(|_| symbol()).collect()
    }

    fn token(&mut self) -> Symbol {
        Symbol::Token(self.rng.usize(..self.alphabet))
    }

    /// A nonterminal shortly after `lhs`, so that most are reachable; a token after the last.
    fn after(&mut self, lhs: usize) -> Symbol {
        let next = lhs + 1 + self.rng.usize(..5) / 4;
        if next < self.grammar.nonterminals { Symbol::Nonterminal(next) } else { self.token() }
    }
}
