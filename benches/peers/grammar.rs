//! A grammar without actions, and the actions that make every parser compute one checksum.
//!
//! A unit rule passes its value on. Any other starts from its own number and folds in the value of
//! each symbol, as `sum * 3 + value`. The value of a token that has one is its index in the input.

use std::fmt::Write;
use std::fs;
use std::path::PathBuf;

const VALUED_TOKENS: [&str; 3] = ["ID", "NUMBER", "STRING"];

pub struct Grammar {
    pub name: &'static str,
    pub file: PathBuf,
    pub tokens: Vec<String>,
    /// Each directive with its tokens, loosest first.
    pub precedence: Vec<(String, Vec<String>)>,
    pub start: String,
    /// Each nonterminal with its rules.
    pub nonterminals: Vec<(String, Vec<Rule>)>,
}

pub struct Rule {
    pub number: usize,
    pub rhs: Vec<String>,
    pub prec: Option<String>,
}

impl Grammar {
    /// Takes only the plain form that the benchmark's grammars have.
    pub fn read(name: &'static str, file: PathBuf) -> Self {
        let text = fs::read_to_string(&file).expect("a readable grammar");
        let text = text.split_once("*/").map_or(&*text, |(_comment, rest)| rest);
        let (declarations, rules) = text.split_once("%%").expect("a grammar has rules");
        let (mut tokens, mut precedence, mut start) = (Vec::new(), Vec::new(), String::new());
        for declaration in declarations.split('%').skip(1) {
            match words(declaration).split_first().expect("a directive has a name") {
                (directive, names) if directive == "token" => tokens.extend_from_slice(names),
                (directive, names) if directive == "start" => start = names.concat(),
                (directive, names) => precedence.push((directive.clone(), names.to_vec())),
            }
        }
        let mut numbers = 1..;
        let groups = rules.split(';').filter_map(|group| group.split_once(':'));
        // Menhir wants all the rules of a nonterminal in one place.
        let mut nonterminals: Vec<(String, Vec<Rule>)> = Vec::new();
        for (lhs, alternatives) in groups {
            let rules = alternatives.split('|').zip(&mut numbers).map(|(text, number)| {
                let (rhs, prec) = text.split_once("%prec").unwrap_or((text, ""));
                Rule { number, rhs: words(rhs), prec: words(prec).pop() }
            });
            match nonterminals.iter_mut().find(|(name, _)| name == lhs.trim()) {
                Some((_, earlier)) => earlier.extend(rules),
                None => nonterminals.push((lhs.trim().to_owned(), rules.collect())),
            }
        }
        Self { name, file, tokens, precedence, start, nonterminals }
    }

    pub fn has_value(symbol: &str) -> bool {
        VALUED_TOKENS.contains(&symbol)
            || symbol.starts_with(char::is_lowercase) && symbol != "error"
    }

    /// The grammar in yacc's syntax. `tag` is the type of values, in its angle brackets.
    pub fn yacc(&self, tag: &str, action: impl Fn(&Rule) -> String) -> String {
        let mut text = String::new();
        for token in &self.tokens {
            _ = writeln!(text, "%token {} {token}", if Self::has_value(token) { tag } else { "" });
        }
        for (directive, tokens) in &self.precedence {
            // Not every peer has `%precedence`.
            let directive = directive.replace("precedence", "nonassoc");
            _ = writeln!(text, "%{directive} {}", tokens.join(" "));
        }
        for (nonterminal, _) in &self.nonterminals {
            _ = writeln!(text, "%type {tag} {nonterminal}");
        }
        _ = writeln!(text, "%start {}\n%%", self.start);
        for (nonterminal, rules) in &self.nonterminals {
            let alternatives = rules.iter().map(|rule| {
                let prec = rule.prec.as_ref().map(|token| format!("%prec {token}"));
                format!("{} {} {}", rule.rhs.join(" "), prec.unwrap_or_default(), action(rule))
            });
            let alternatives: Vec<String> = alternatives.collect();
            _ = writeln!(text, "{nonterminal}\n  : {}\n  ;", alternatives.join("\n  | "));
        }
        text
    }
}

impl Rule {
    pub fn passes_value_on(&self) -> bool {
        matches!(&self.rhs[..], [only] if Grammar::has_value(only))
    }

    /// The rule's value, with that of its first symbol spelt `{sigil}1`.
    pub fn value(&self, sigil: &str) -> String {
        if self.passes_value_on() {
            return format!("{sigil}1");
        }
        let valued = (1..).zip(&self.rhs).filter(|(_, symbol)| Grammar::has_value(symbol));
        valued.fold(self.number.to_string(), |sum, (at, _)| format!("({sum}) * 3 + {sigil}{at}"))
    }
}

fn words(text: &str) -> Vec<String> {
    text.split_whitespace().map(str::to_owned).collect()
}
