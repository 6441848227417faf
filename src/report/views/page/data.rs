//! The grammar and its automaton, in the form that `page/data.js` describes.

use std::io::{self, Write};

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use serde_json::{Value, json};

use crate::analysis::Built;
use crate::automaton::Slot;
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{NontermId, RuleId, SetId, StateId, Symbol, TermId};
use crate::base::source::{Source, Span};
use crate::grammar::shortest::Shortest;
use crate::grammar::{Grammar, NonterminalKind, Origin, provenance};
use crate::lint;
use crate::profile::Lineage;
use crate::report::views::facts::Facts;
use crate::report::views::json_object::JsonObject;
use crate::report::views::wording;
use crate::resolve::Decision;
use crate::run::Parser;
use crate::run::sentences::Sampler;
use crate::run::spelling::Vocabulary;
use crate::tables::contests::{self, Contest};

const EXAMPLES: usize = 12;
const USUAL_EXAMPLE_LENGTH: usize = 12;
const LONGEST_EXAMPLE: u64 = 200;
/// Finding examples takes a pass over the grammar for each start symbol.
const MOST_STARTS_WITH_EXAMPLES: usize = 30;

struct Encoder<'a> {
    facts: &'a Facts<'a>,
    shortest: Shortest,
    /// Runs of consecutive numbers. States repeat each other, and tokens come in blocks.
    lists: IndexSet<Vec<u32>, FxBuildHasher>,
    lists_of_sets: FxHashMap<SetId, usize>,
    reasons: IndexSet<String, FxBuildHasher>,
}

pub fn symbol_number(grammar: &Grammar, symbol: Symbol) -> usize {
    match symbol {
        Symbol::Term(token) => token.index(),
        Symbol::Nonterm(nonterminal) => grammar.terminals.len() + nonterminal.index(),
    }
}

pub fn token_numbers(tokens: impl IntoIterator<Item = TermId>) -> Value {
    tokens.into_iter().map(TermId::raw).collect()
}

pub fn write(out: &mut dyn Write, built: &Built<'_>, groups: Vec<Value>) -> io::Result<()> {
    let Built { source, grammar, options, rows, .. } = *built;
    let profile = &options.profile;
    let parser = |entry: usize| Parser::new(grammar, rows, profile, entry);
    let facts = Facts::new(*built);
    let mut encoder = Encoder {
        facts: &facts,
        shortest: Shortest::new(grammar),
        lists: IndexSet::default(),
        lists_of_sets: FxHashMap::default(),
        reasons: IndexSet::default(),
    };
    let tokens = grammar.terminals.iter().map(|token| token.name.as_str());
    let symbols = tokens.chain(grammar.nonterminals.iter().map(|it| it.name.as_str()));
    let aliases = grammar
        .terminals
        .iter()
        .map(|token| token.alias.as_ref().map(|alias| source.lossy(alias.span).into_owned()));
    let spellings = Vocabulary::new(&parser(0)).spellings.into_iter();
    let levels = wording::levels(grammar).map(
        |(directive, tokens)| json!({ "directive": directive, "tokens": token_numbers(tokens) }),
    );
    let starts = wording::entries_as_written(grammar).into_iter().enumerate();
    let conflicts = rows.resolved.conflicts();
    let counts = json!({
        "rules": wording::user_rules(grammar),
        "shiftReduce": conflicts.shift_reduce,
        "reduceReduce": conflicts.reduce_reduce,
    });

    let mut object = JsonObject::open(out)?;
    object.field("name", source.name())?;
    object.field("method", facts.method.name())?;
    object.field("counts", counts)?;
    object.field("symbols", symbols.collect::<Value>())?;
    object.field("aliases", aliases.collect::<Value>())?;
    object.field("tokenCount", grammar.terminals.len())?;
    object.field("inputTokens", encoder.list(parser(0).input_tokens().map(TermId::raw)))?;
    object.field("end", parser(0).end.raw())?;
    object.field("staysAfterDiscard", profile.runtime == Lineage::Berkeley)?;
    object.field("recovery", recovery(built))?;
    object.field("glr", profile.keeps_conflicts)?;
    object.field("spellings", spellings.map(|it| json!([it.0, it.1.raw()])).collect::<Value>())?;
    object.list("levels", levels)?;
    object
        .list("nonterminals", grammar.nonterminals.indices().map(|id| encoder.nonterminal(id)))?;
    object.list("rules", grammar.rules.indices().map(|id| encoder.rule(id)))?;
    object.list("starts", starts.map(|(place, entry)| encoder.start(parser(entry), place)))?;
    object.list("states", rows.states().map(|id| encoder.state(id)))?;
    object.list("warnings", warnings(built).into_iter())?;
    object.list("groups", groups.into_iter())?;
    object.list("reasons", encoder.reasons.into_iter().map(Value::from))?;
    object.list("lists", encoder.lists.into_iter().map(Value::from))?;
    object.close()
}

/// The page has no planner, so it says how a parser that has one goes on after an error.
fn recovery(built: &Built<'_>) -> Option<&'static str> {
    let how = if built.options.repair { "by repair" } else { "as its directives for recovery say" };
    built.options.recovers.then_some(how)
}

/// The distinct lines of `spans`, each as [`Source::line_name`] has it.
pub fn line_names(source: &Source, spans: impl IntoIterator<Item = Span>) -> Value {
    let names: IndexSet<String> = spans.into_iter().map(|span| source.line_name(span)).collect();
    names.into_iter().collect()
}

fn warnings(built: &Built<'_>) -> Vec<Value> {
    let Built { source, options, .. } = *built;
    let mut out = Diagnostics::default();
    lint::check(built, &mut out);
    options.warnings.apply(&mut out);
    let mut found: Vec<_> = out.list().iter().collect();
    found.sort_by_key(|warning| warning.span);
    let described = found.into_iter().map(|warning| {
        let line = warning.span.map(|span| source.position(span.start).line);
        json!({ "line": line, "message": warning.message, "notes": warning.notes })
    });
    described.collect()
}

impl Encoder<'_> {
    fn list(&mut self, numbers: impl Iterator<Item = u32>) -> usize {
        let mut runs: Vec<u32> = Vec::new();
        for number in numbers {
            match &mut runs[..] {
                [.., start, length] if *start + *length == number => *length += 1,
                _ => runs.extend([number, 1]),
            }
        }
        self.lists.insert_full(runs).0
    }

    fn set(&mut self, set: SetId) -> usize {
        if let Some(&known) = self.lists_of_sets.get(&set) {
            return known;
        }
        let list = self.list(self.facts.sets[set].iter().map(TermId::raw));
        self.lists_of_sets.insert(set, list);
        list
    }

    fn nonterminal(&mut self, id: NontermId) -> Value {
        let (nonterminal, sets) = (&self.facts.grammar.nonterminals[id], &self.facts.first_follow);
        json!({
            "kind": match nonterminal.kind {
                NonterminalKind::Named => "named",
                NonterminalKind::MidRule => "action",
                NonterminalKind::BuiltIn => "hidden",
            },
            "nullable": nonterminal.nullable,
            "first": self.set(sets.first[id]),
            "follow": self.set(sets.follow[id]),
            "shortest": self.shortest.best[id].map(|(_, rule)| rule.raw()),
        })
    }

    fn rule(&self, id: RuleId) -> Value {
        let (grammar, rule) = (self.facts.grammar, &self.facts.grammar.rules[id]);
        let source = self.facts.source;
        let mut value = json!({
            "lhs": symbol_number(grammar, Symbol::Nonterm(rule.lhs)),
            "rhs": rule.rhs.iter().map(|&symbol| symbol_number(grammar, symbol)).collect::<Value>(),
            "place": self.facts.line(id).map(|_| source.line_name(rule.span)),
            "uses": line_names(source, provenance::use_elsewhere(rule)),
            "inlined": line_names(source, provenance::inlined_symbols(rule)),
            "precedence": rule.precedence_token().map(TermId::raw),
            "active": rule.active,
            "accepts": rule.origin == Origin::Entry,
        });
        if let Value::Object(fields) = &mut value {
            fields.retain(|name, it| name == "rhs" || *it != json!([]));
        }
        value
    }

    fn start(&self, parser: Parser<'_>, place: usize) -> Value {
        let least = self.shortest.best[parser.start].map_or(u64::MAX, |(length, _)| length);
        let mut examples: Vec<Vec<TermId>> = Vec::new();
        if place < MOST_STARTS_WITH_EXAMPLES && least <= LONGEST_EXAMPLE {
            let sampler = Sampler::new(parser, 0, least as usize + USUAL_EXAMPLE_LENGTH);
            let distinct: IndexSet<_> = sampler.take(EXAMPLES).collect();
            examples.extend(distinct);
            // The first is the one on show: long enough to be interesting, short enough to follow.
            examples.sort_by_key(|tokens| tokens.len().abs_diff(USUAL_EXAMPLE_LENGTH / 2));
        }
        json!({
            "symbol": symbol_number(parser.grammar, Symbol::Nonterm(parser.start)),
            "state": parser.initial_state.raw(),
            "examples": examples.into_iter().map(token_numbers).collect::<Value>(),
        })
    }

    fn state(&mut self, id: StateId) -> Value {
        let facts = self.facts;
        let (grammar, state) = (facts.grammar, facts.state(id));
        let kernel = facts.items(id, None).into_iter().map(|shown| {
            let lookahead = shown.lookahead.map(|set| self.set(set));
            json!([grammar.items[shown.item].rule.raw(), grammar.dot(shown.item), lookahead])
        });
        let kernel: Value = kernel.collect();
        let follows = facts.lookaheads.iter().flat_map(|lookaheads| {
            (0..state.gotos.len()).map(|goto| lookaheads[id].at(Slot::Goto(goto)))
        });
        let reductions = facts.reductions[id].iter();
        let splits = contests::of(facts.rows, id).map(|Contest { token, other_reductions }| {
            json!([token.raw(), other_reductions.into_iter().map(RuleId::raw).collect::<Value>()])
        });
        let decisions = facts.resolved.decisions[id].iter();
        let mut value = json!({
            "kernel": kernel,
            "targets": self.list(state.transitions().map(|(_, target)| target.raw())),
            "follows": follows.map(|set| self.set(set)).collect::<Value>(),
            "reductions": reductions.map(|it| json!([it.rule.raw(), self.set(it.lookahead)])).collect::<Value>(),
            "errors": token_numbers(facts.forbidden(id)),
            "fallback": facts.rows.default_reduction(id).map(RuleId::raw),
            "lax": facts.rows.loses_nonassoc(id),
            "accepts": facts.accepts(id),
            "splits": splits.collect::<Value>(),
            "decisions": decisions.map(|decision| self.decision(decision)).collect::<Value>(),
        });
        if let Value::Object(fields) = &mut value {
            fields.retain(|_, it| !(it.is_null() || *it == false || *it == json!([])));
        }
        value
    }

    fn decision(&mut self, decision: &Decision) -> Value {
        let rules = decision.reductions.iter().map(|&(rule, verdict)| {
            let reason = wording::reason(self.facts.grammar, decision.token, rule, verdict);
            json!([rule.raw(), wording::verdict_name(verdict), self.reasons.insert_full(reason).0])
        });
        let rules: Value = rules.collect();
        json!({ "token": decision.token.raw(), "conflict": decision.conflicts.any(), "rules": rules })
    }
}
