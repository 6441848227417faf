//! Turns bare rules into a trial: picks features, adds actions, makes up input.

use fastrand::Rng;

use super::model::{Action, Associativity, Effect, Feature, Grammar, Rule, Symbol, Trial};
use super::sentences;

/// A random share of the features on offer.
pub fn pick_features(offered: &[Feature], rng: &mut Rng) -> Vec<Feature> {
    offered.iter().copied().filter(|_| rng.usize(..5) < 2).collect()
}

pub fn trial(name: String, mut grammar: Grammar, rng: &mut Rng) -> Trial {
    if !grammar.has(Feature::NoAssociativity) {
        for (associativity, _) in &mut grammar.precedence {
            if *associativity == Associativity::None {
                *associativity = Associativity::Nonassoc;
            }
        }
    }
    // Before the first token is read, a pure parser has no defined value to give `error`.
    if grammar.has(Feature::Pure) && grammar.has(Feature::ErrorAnywhere) {
        grammar.features.retain(|feature| *feature != Feature::ErrorValues);
    }
    let mut actions = Actions { grammar: &grammar, rng, count: 0 };
    grammar.rules = grammar.rules.iter().map(|rule| actions.add_to(rule.clone())).collect();
    let sentences = sentences::valid_and_damaged(&grammar, rng);
    Trial { name, grammar, sentences }
}

struct Actions<'a> {
    grammar: &'a Grammar,
    rng: &'a mut Rng,
    count: usize,
}

impl Actions<'_> {
    fn add_to(&mut self, mut rule: Rule) -> Rule {
        if self.grammar.has(Feature::MidRuleActions) && self.in_a_few_rules() {
            for _ in 0..self.rng.usize(1..=2) {
                let position = self.rng.usize(..=rule.rhs.len());
                let action = self.action(&[]);
                rule.rhs.insert(position, Symbol::MidRule(action));
            }
        }
        if !(self.may_omit_action(&rule) && self.rng.usize(..3) > 0) {
            rule.action = Some(self.action(&rule.rhs));
        }
        rule
    }

    /// A unit rule without an action must lead to a later nonterminal: a cycle of them would loop
    /// without using up the step budget.
    fn may_omit_action(&self, rule: &Rule) -> bool {
        self.grammar.has(Feature::DefaultActions)
            && match rule.rhs[..] {
                [] | [Symbol::Error | Symbol::MidRule(_), ..] | [.., Symbol::MidRule(_)] => false,
                [Symbol::Nonterminal(only)] => only > rule.lhs,
                [first, ..] => self.grammar.is_valued(first),
            }
    }

    fn action(&mut self, rhs: &[Symbol]) -> Action {
        let is_allowed = |effect| {
            effect != Effect::Error
                || matches!(rhs, [.., Symbol::Token(_)])
                || self.grammar.has(Feature::ErrorAnywhere)
        };
        let effects: Vec<_> = (self.grammar.features.iter())
            .filter_map(|feature| match *feature {
                Feature::Effect(effect) if is_allowed(effect) => Some(effect),
                _ => None,
            })
            .collect();
        let has_effect = self.in_a_few_rules() || rhs.contains(&Symbol::Error) && self.rng.bool();
        self.count += 1;
        Action {
            id: self.count,
            effect: self.rng.choice(effects).filter(|_| has_effect),
            one_in: self.rng.usize(1..=4),
        }
    }

    /// True about four times in a grammar, so that long sentences still get through a big one.
    fn in_a_few_rules(&mut self) -> bool {
        self.rng.usize(..self.grammar.rules.len().max(20)) < 4
    }
}
