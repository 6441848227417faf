//! A grammar and its input, in no particular language.

use std::ops::Range;

/// What a grammar may use beyond plain rules and precedence. A comparison lists those that both
/// of its sides have, and each grammar gets a random share of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Feature {
    SeveralStarts,
    /// A token that ends the input and may stand in rules, as ocamlyacc's `EOF` does.
    EofToken,
    /// Nonterminals that derive no sentence.
    UselessRules,
    /// Precedence is declared ahead of the tokens, which changes their numbers.
    PrecedenceFirst,
    /// `%precedence`.
    NoAssociativity,
    MidRuleActions,
    /// Rules without an action.
    DefaultActions,
    Effect(Effect),
    /// `Effect::Error` is not kept to rules that end in a token, so it may meet an empty rule or
    /// come straight after `error`.
    ErrorAnywhere,
    Locations,
    Destructors,
    VerboseErrors,
    DetailedErrors,
    LookaheadCorrection,
    Pure,
    Push,
    /// Tokens have string aliases.
    Aliases,
    /// Some tokens are character literals.
    Literals,
    /// Actions read the value of `error`.
    ErrorValues,
    /// Actions log `yychar`, `yynerrs` and `YYRECOVERING ()`.
    ParserVariables,
    /// The input may hold `Input::Undefined` and `Input::ErrorCode`.
    ForeignTokens,
    /// `parse.error custom`.
    CustomErrors,
    /// In C++, values are a `%union` and not variants.
    Union,
    /// In C++, the lexer gives a token's code, value and location apart.
    SplitSymbols,
    Automove,
    /// `parse.assert`.
    Assertions,
    /// Actions and the lexer throw `syntax_error`.
    ThrownErrors,
    /// The parser's own trace is compared too.
    Tracing,
    /// Actions and the lexer switch the trace on and off.
    SwitchedTracing,
    /// Actions call `YYBACKUP`.
    Backup,
    /// Actions assign to `yychar`.
    EditedLookahead,
    /// A `YYLLOC_DEFAULT` that logs its calls.
    OwnLocationDefault,
    /// A `YYMAXDEPTH` that sentences reach.
    ShallowStack,
    /// Actions log `yystate` and `yyn`.
    StateNumbers,
    /// `yypstate_expected_tokens` is logged before each push.
    ExpectedTokens,
}

/// What an action does besides computing its value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Effect {
    /// `YYERROR`, or `raise Parse_error`.
    Error,
    Errok,
    Clearin,
    Accept,
    Abort,
}

/// Tokens and nonterminals are numbers. Every nonterminal has a rule and an integer value.
#[derive(Clone, Debug, Default)]
pub struct Grammar {
    pub tokens: Vec<Token>,
    pub eof: Option<usize>,
    pub nonterminals: usize,
    pub starts: Vec<usize>,
    /// Loosest first.
    pub precedence: Vec<(Associativity, Vec<usize>)>,
    pub rules: Vec<Rule>,
    pub features: Vec<Feature>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Plain,
    Valued,
    /// Named only by a precedence declaration and by `%prec`.
    PrecedenceOnly,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    Nonassoc,
    None,
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub lhs: usize,
    pub rhs: Vec<Symbol>,
    pub prec: Option<usize>,
    pub action: Option<Action>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symbol {
    Token(usize),
    Nonterminal(usize),
    Error,
    MidRule(Action),
}

/// Its value starts as `id` and takes in each valued symbol to its left, in order, as
/// `(value * 31 + symbol) % 1000003`. It logs that, then has its effect if `value % one_in == 0`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Action {
    pub id: usize,
    pub effect: Option<Effect>,
    pub one_in: usize,
}

/// The `i`-th input, counted from 0, has the value `i + 1` and lies at `span(i)`. The end of the
/// input has the value 0 and is empty, at 10 times the length.
#[derive(Clone, Debug)]
pub struct Sentence {
    /// An index into `Grammar::starts`.
    pub start: usize,
    pub input: Vec<Input>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    Token(usize),
    /// A number that no token has.
    Undefined,
    /// The number of `error`.
    ErrorCode,
}

/// A grammar, and the sentences to run through it.
#[derive(Clone, Debug)]
pub struct Trial {
    pub name: String,
    pub grammar: Grammar,
    pub sentences: Vec<Sentence>,
}

/// Tokens have gaps between them, and every fifth is empty. The parse starts at 0.
pub fn span(index: usize) -> Range<usize> {
    let start = 10 * index + 2;
    start..start + if index % 5 == 4 { 0 } else { 5 }
}

impl Sentence {
    /// How many lexer calls, actions and error reports a parse may make before it is cut. Cyclic
    /// grammars, and recovery that never sees the end of the input, loop under every generator.
    pub fn budget(&self) -> usize {
        100 + 30 * self.input.len()
    }
}

impl Rule {
    pub fn new(lhs: usize, rhs: Vec<Symbol>) -> Self {
        Self { lhs, rhs, prec: None, action: None }
    }
}

impl Associativity {
    pub fn directive(self) -> &'static str {
        match self {
            Self::Left => "%left",
            Self::Right => "%right",
            Self::Nonassoc => "%nonassoc",
            Self::None => "%precedence",
        }
    }
}

impl Grammar {
    pub fn has(&self, feature: Feature) -> bool {
        self.features.contains(&feature)
    }

    /// The tokens that a lexer can return.
    pub fn real_tokens(&self) -> impl Iterator<Item = usize> {
        (0..self.tokens.len()).filter(|&token| self.tokens[token] != Token::PrecedenceOnly)
    }

    pub fn is_valued(&self, symbol: Symbol) -> bool {
        match symbol {
            Symbol::Token(token) => self.tokens[token] == Token::Valued,
            Symbol::Error => self.has(Feature::ErrorValues),
            Symbol::Nonterminal(_) | Symbol::MidRule(_) => true,
        }
    }

    /// The `n` of each `$n` that an action after `symbols` reads.
    pub fn valued_positions(&self, symbols: &[Symbol]) -> impl Iterator<Item = usize> {
        (1..=symbols.len()).filter(move |&position| self.is_valued(symbols[position - 1]))
    }

    /// `token_lines` and the precedence declarations, in the order that the grammar asks for.
    pub fn token_declarations(&self, token_lines: &str, name: impl Fn(usize) -> String) -> String {
        let mut levels = String::new();
        for (associativity, tokens) in &self.precedence {
            let names: Vec<_> = tokens.iter().map(|&token| name(token)).collect();
            levels += &format!("{} {}\n", associativity.directive(), names.join(" "));
        }
        if self.has(Feature::PrecedenceFirst) {
            levels + token_lines
        } else {
            format!("{token_lines}{levels}")
        }
    }

    /// The rules in yacc's syntax, with nonterminals named `n0`, `n1` and so on. `code` spells an
    /// action, braces included, given the symbols before it.
    pub fn rule_section(
        &self,
        name: impl Fn(usize) -> String,
        code: impl Fn(Action, &[Symbol], Place) -> String,
    ) -> String {
        let mut text = String::new();
        for rules in self.rules.chunk_by(|a, b| a.lhs == b.lhs) {
            text += &format!("n{}\n", rules[0].lhs);
            for (index, rule) in rules.iter().enumerate() {
                let spell = |(position, symbol): (usize, &Symbol)| match *symbol {
                    Symbol::Token(token) => name(token),
                    Symbol::Nonterminal(nonterminal) => format!("n{nonterminal}"),
                    Symbol::Error => "error".to_owned(),
                    Symbol::MidRule(action) => code(action, &rule.rhs[..position], Place::Middle),
                };
                let mut words: Vec<_> = rule.rhs.iter().enumerate().map(spell).collect();
                words.extend(rule.prec.map(|token| format!("%prec {}", name(token))));
                words.extend(rule.action.map(|action| code(action, &rule.rhs, Place::End)));
                text += &format!("  {} {}\n", if index == 0 { ':' } else { '|' }, words.join(" "));
            }
            text += "  ;\n";
        }
        text
    }

    /// For each rule, the height of its lowest derivation tree, if it has one.
    pub fn rule_heights(&self) -> Vec<Option<usize>> {
        let mut of_nonterminal = vec![None; self.nonterminals];
        let mut of_rule = vec![None; self.rules.len()];
        for height in 0.. {
            let is_ready = |symbol: &Symbol| match *symbol {
                Symbol::Nonterminal(nonterminal) => of_nonterminal[nonterminal].is_some(),
                _ => true,
            };
            let ready: Vec<_> = (0..self.rules.len())
                .filter(|&rule| {
                    of_rule[rule].is_none() && self.rules[rule].rhs.iter().all(is_ready)
                })
                .collect();
            if ready.is_empty() {
                break;
            }
            for rule in ready {
                of_rule[rule] = Some(height);
                of_nonterminal[self.rules[rule].lhs].get_or_insert(height);
            }
        }
        of_rule
    }

    /// For each nonterminal, whether it derives a sentence.
    pub fn productive(&self) -> Vec<bool> {
        let mut productive = vec![false; self.nonterminals];
        for (rule, height) in self.rules.iter().zip(self.rule_heights()) {
            productive[rule.lhs] |= height.is_some();
        }
        productive
    }

    /// Whether every generator should accept it.
    pub fn is_usable(&self) -> bool {
        let productive = self.productive();
        self.starts.iter().all(|&start| productive[start])
            && (self.has(Feature::UselessRules) || !productive.contains(&false))
    }
}

/// Where in its rule an action stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Place {
    Middle,
    End,
}
