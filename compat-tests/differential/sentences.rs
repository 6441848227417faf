//! Random sentences of a grammar, half of them damaged.

use fastrand::Rng;

use super::model::{Feature, Grammar, Input, Sentence, Symbol};

pub fn valid_and_damaged(grammar: &Grammar, rng: &mut Rng) -> Vec<Sentence> {
    let mut deriver = Deriver::new(grammar, rng);
    let sentence = |index: usize| {
        let start = deriver.rng.usize(..grammar.starts.len());
        let mut input = deriver.derive(grammar.starts[start]);
        if index % 2 == 1 {
            for _ in 0..deriver.rng.usize(1..=3) {
                deriver.damage(&mut input);
            }
        }
        Sentence { start, input }
    };
    (0..20 + grammar.rules.len() / 2).map(sentence).collect()
}

struct Deriver<'a> {
    grammar: &'a Grammar,
    rng: &'a mut Rng,
    alphabet: Vec<Input>,
    /// For each nonterminal, the height and number of its productive rules.
    choices: Vec<Vec<(usize, usize)>>,
    uses: Vec<usize>,
}

impl<'a> Deriver<'a> {
    fn new(grammar: &'a Grammar, rng: &'a mut Rng) -> Self {
        let mut choices = vec![Vec::new(); grammar.nonterminals];
        for (rule, height) in grammar.rule_heights().into_iter().enumerate() {
            choices[grammar.rules[rule].lhs].extend(height.map(|height| (height, rule)));
        }
        let mut alphabet: Vec<_> = grammar.real_tokens().map(Input::Token).collect();
        if grammar.has(Feature::ForeignTokens) {
            alphabet.extend([Input::Undefined, Input::ErrorCode]);
        }
        Self { grammar, rng, alphabet, choices, uses: vec![0; grammar.rules.len()] }
    }

    /// Expands freely for a while, leaning to the rules used least, then takes the shortest way out.
    fn derive(&mut self, start: usize) -> Vec<Input> {
        let mut free_steps = self.rng.usize(1..20 + self.grammar.nonterminals.min(100));
        let mut input = Vec::new();
        let mut pending = vec![Symbol::Nonterminal(start)];
        while let Some(symbol) = pending.pop() {
            match symbol {
                Symbol::Token(token) => input.push(Input::Token(token)),
                Symbol::Error => input.extend((0..self.rng.usize(..3)).map(|_| self.any_token())),
                Symbol::MidRule(_) => {}
                Symbol::Nonterminal(nonterminal) => {
                    let choices = &self.choices[nonterminal];
                    let rule = if free_steps == 0 {
                        choices.iter().min().unwrap().1
                    } else {
                        let drawn = [(); 2].map(|()| choices[self.rng.usize(..choices.len())].1);
                        drawn.into_iter().min_by_key(|&rule| self.uses[rule]).unwrap()
                    };
                    free_steps = free_steps.saturating_sub(1);
                    self.uses[rule] += 1;
                    pending.extend(self.grammar.rules[rule].rhs.iter().rev());
                }
            }
        }
        input
    }

    fn damage(&mut self, input: &mut Vec<Input>) {
        let at = self.rng.usize(..=input.len());
        let token = self.any_token();
        match self.rng.usize(..7) {
            0 => input.truncate(at),
            1 | 2 if at < input.len() => input[at] = token,
            3 | 4 if at < input.len() => drop(input.remove(at)),
            _ => input.insert(at, token),
        }
    }

    fn any_token(&mut self) -> Input {
        self.alphabet[self.rng.usize(..self.alphabet.len())]
    }
}
