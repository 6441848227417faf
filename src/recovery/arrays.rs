//! A [`Plan`] as the numbers that the planners read. `targets/rust/recovery_trial.rs` explains each.

use index_vec::{IndexVec, index_vec};
use indexmap::IndexSet;

use super::closers::Closers;
use super::phrases::Phrases;
use super::plan::Plan;
use crate::base::ids::{NontermId, RuleId, StateId, TermId};
use crate::grammar::{Grammar, Origin};
use crate::tables::Rows;

/// The planners summarise a longer list of expected tokens.
const MOST_NAMED: usize = 12;

#[derive(Default)]
pub struct Arrays {
    pub states: u32,
    pub rules: u32,
    pub end: u32,
    pub budget: u32,
    pub lengths: Vec<u32>,
    pub left_sides: Vec<u32>,
    pub immediate: Vec<u32>,
    pub completions: Vec<u32>,
    pub entry_starts: Vec<u32>,
    pub entry_tokens: Vec<u32>,
    pub entry_routines: Vec<u32>,
    pub messages: Vec<String>,
    pub insertions: Vec<u32>,
    pub deletions: Vec<u32>,
    pub fallback_starts: Vec<u32>,
    pub fallback_rules: Vec<u32>,
    pub listed: Vec<u32>,
    pub insertable: Vec<u32>,
    pub closer_starts: Vec<u32>,
    pub closers: Vec<u32>,
    pub phrase_starts: Vec<u32>,
    pub phrases: Vec<u32>,
    pub phrase_names: Vec<String>,
    pub first_counts: Vec<u32>,
    pub first_bits: Vec<u32>,
    /// The names of the tokens, and one more for a token that the grammar does not know.
    pub names: Vec<String>,
}

impl Arrays {
    /// `origins` has the state of the automaton for each state of the engine.
    pub fn new(grammar: &Grammar, rows: &Rows, plan: &Plan, origins: &[StateId]) -> Self {
        let rule_or_zero = |rule: Option<RuleId>| rule.map_or(0, RuleId::raw);
        let left_sides = grammar.rules.iter().map(|rule| match rule.origin {
            Origin::Entry => NontermId::ACCEPT.raw(),
            _ => rule.lhs.raw(),
        });
        let routines = &grammar.declarations.routines;
        let mut arrays = Self {
            states: origins.len() as u32,
            rules: grammar.rules.len() as u32,
            end: plan.tokens.end.raw(),
            budget: plan.budget,
            lengths: grammar.rules.iter().map(|rule| rule.rhs.len() as u32).collect(),
            left_sides: left_sides.collect(),
            immediate: origins
                .iter()
                .map(|&state| rule_or_zero(rows.immediate_reduction(state)))
                .collect(),
            messages: routines.iter().map(|routine| routine.message.clone()).collect(),
            insertions: routines
                .iter()
                .map(|routine| routine.insertion.map_or(0, |(token, _)| token.raw()))
                .collect(),
            deletions: routines.iter().map(|routine| routine.deletion.is_some().into()).collect(),
            listed: plan.tokens.listed.iter().map(|token| token.raw()).collect(),
            insertable: plan.tokens.to_insert().map(TermId::raw).collect(),
            names: (0..=grammar.terminals.len())
                .map(|token| plan.tokens.name(grammar, TermId::new(token)))
                .collect(),
            ..Self::default()
        };
        let summarises = arrays.listed.len() > MOST_NAMED;
        if !routines.is_empty() || plan.budget > 0 || summarises {
            arrays.completions =
                origins.iter().map(|&state| rule_or_zero(plan.completions[state])).collect();
        }
        if summarises {
            arrays.add_phrases(grammar, rows, plan, origins);
        }
        if plan.budget > 0 || summarises {
            arrays.add_closers(grammar, rows, plan, origins);
        }
        if !routines.is_empty() {
            arrays.add_entries(plan, origins);
        }
        arrays.add_fallbacks(grammar, rows, origins);
        arrays
    }

    /// Every array of numbers, by the name that it has in the planners.
    pub fn numbers(&self) -> [(&'static str, &[u32]); 19] {
        [
            ("lengths", &self.lengths),
            ("left_sides", &self.left_sides),
            ("immediate", &self.immediate),
            ("completions", &self.completions),
            ("entry_starts", &self.entry_starts),
            ("entry_tokens", &self.entry_tokens),
            ("entry_routines", &self.entry_routines),
            ("insertions", &self.insertions),
            ("deletions", &self.deletions),
            ("fallback_starts", &self.fallback_starts),
            ("fallback_rules", &self.fallback_rules),
            ("listed", &self.listed),
            ("insertable", &self.insertable),
            ("closer_starts", &self.closer_starts),
            ("closers", &self.closers),
            ("phrase_starts", &self.phrase_starts),
            ("phrases", &self.phrases),
            ("first_counts", &self.first_counts),
            ("first_bits", &self.first_bits),
        ]
    }

    /// Every array of texts, with its name.
    pub fn texts(&self) -> [(&'static str, &[String]); 3] {
        [("messages", &self.messages), ("names", &self.names), ("phrase_names", &self.phrase_names)]
    }

    fn add_phrases(&mut self, grammar: &Grammar, rows: &Rows, plan: &Plan, origins: &[StateId]) {
        let phrases = Phrases::new(grammar, &plan.tokens.listed);
        let mut numbered = IndexSet::new();
        self.phrase_starts.push(0);
        for &state in origins {
            let own = phrases.of(rows, state).into_iter().filter(|_| rows.reads_lookahead(state));
            self.phrases.extend(own.map(|phrase| numbered.insert_full(phrase).0 as u32));
            self.phrase_starts.push(self.phrases.len() as u32);
        }
        for phrase in numbered {
            let mut bits = vec![0; self.names.len().div_ceil(16)];
            for token in phrases.first_tokens(phrase) {
                bits[token.index() / 16] |= 1 << (token.index() % 16);
            }
            self.first_bits.extend(bits);
            self.first_counts.push(phrases.first_tokens(phrase).len() as u32);
            self.phrase_names.push(grammar.nonterminals[phrase].name.clone());
        }
    }

    fn add_entries(&mut self, plan: &Plan, origins: &[StateId]) {
        self.entry_starts.push(0);
        for &state in origins {
            // Backwards, so that the entry for any token comes last.
            for (&(_, token), &routine) in
                plan.routines.entries.range((state, None)..(state + 1, None)).rev()
            {
                self.entry_tokens.push(token.unwrap_or(TermId::ERROR).raw());
                self.entry_routines.push(routine as u32);
            }
            self.entry_starts.push(self.entry_tokens.len() as u32);
        }
    }

    fn add_closers(&mut self, grammar: &Grammar, rows: &Rows, plan: &Plan, origins: &[StateId]) {
        let mut closers = Closers::new(grammar);
        self.closer_starts.push(0);
        for &state in origins {
            if plan.completions[state].is_none() {
                let end = plan.tokens.end;
                let tokens = closers.of(rows, state).into_iter();
                let tokens = tokens.map(|token| if token == TermId::END { end } else { token });
                let tokens = tokens.filter(|&token| plan.tokens.insertable[token] || token == end);
                self.closers.extend(tokens.map(TermId::raw));
            }
            self.closer_starts.push(self.closers.len() as u32);
        }
    }

    fn add_fallbacks(&mut self, grammar: &Grammar, rows: &Rows, origins: &[StateId]) {
        let mut fallbacks: IndexVec<NontermId, Option<u32>> =
            index_vec![None; grammar.nonterminals.len()];
        for (id, rule) in
            grammar.rules.iter_enumerated().filter(|(_, rule)| rule.origin == Origin::Fallback)
        {
            fallbacks[rule.lhs] = Some(id.raw());
        }
        self.fallback_starts.push(0);
        for &state in origins {
            let start = self.fallback_rules.len();
            let gotos = &rows.resolved.automaton.states[state].gotos;
            self.fallback_rules
                .extend(gotos.iter().filter_map(|&(nonterminal, _)| fallbacks[nonterminal]));
            self.fallback_rules[start..].sort_unstable();
            self.fallback_starts.push(self.fallback_rules.len() as u32);
        }
        if self.fallback_rules.is_empty() {
            self.fallback_starts.clear();
        }
    }
}
