//! GLR parsers against those of bison's glr.c.
//!
//! The traces of a sentence must be equal, with two exceptions. Where bison merges two derivations
//! that have one rule and one division of the tokens, we must end with the same trees.
//! And when a parse ends amid deferred
//! actions, the order of the last destructors is free. Besides, every value that we construct must
//! be used up or destroyed: exactly once, unless merged trees share it.

use std::collections::BTreeMap;

use serde_json::Value;

use super::c;
use super::glr_values::Values;
use super::model::{Action, Effect, Feature, Grammar, Input, Place, Symbol, Token, Trial};
use super::runner::Comparison;
use super::side::{Generator, Record, Side, TRACE};
use crate::support::{Scratch, assert_no_faults, first_difference, parallel_map, setting};

const FEATURES: &[Feature] = &[
    Feature::UselessRules,
    Feature::PrecedenceFirst,
    Feature::NoAssociativity,
    Feature::MidRuleActions,
    Feature::DefaultActions,
    Feature::Effect(Effect::Error),
    Feature::Effect(Effect::Errok),
    Feature::Effect(Effect::Clearin),
    Feature::Effect(Effect::Accept),
    Feature::Effect(Effect::Abort),
    Feature::ErrorAnywhere,
    Feature::Locations,
    Feature::VerboseErrors,
    Feature::DetailedErrors,
    Feature::Pure,
    Feature::Aliases,
    Feature::Literals,
    Feature::ParserVariables,
    Feature::ForeignTokens,
];

/// How a grammar settles its ambiguities.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Choices {
    None,
    Dprec,
    Predicates,
    Merge,
    /// Both, with gaps, ties and two functions.
    Mixed,
}

impl Choices {
    fn of(grammar: &Grammar) -> Self {
        use Choices::{Dprec, Merge, Mixed, None, Predicates};
        [None, Dprec, Dprec, Predicates, Merge, Merge, Mixed][grammar.rules.len() % 7]
    }

    fn merges(self) -> bool {
        matches!(self, Self::Merge | Self::Mixed)
    }

    fn directives(self, id: usize) -> String {
        let dprec = format!(" %dprec {}", 1 + id * 7 % 11);
        match self {
            Self::None => String::new(),
            Self::Dprec | Self::Predicates => dprec,
            Self::Merge => " %merge <merge>".to_owned(),
            Self::Mixed if id % 9 == 8 => " %merge <other_merge>".to_owned(),
            Self::Mixed => format!(" %dprec {} %merge <merge>", 1 + id * 7 % 11 / 6),
        }
    }
}

struct Glr(Generator);

impl Side for Glr {
    fn name(&self) -> String {
        self.0.name()
    }

    fn source(&self, trial: &Trial) -> String {
        let grammar = &trial.grammar;
        let (lexer, reporter) = c::signatures(grammar);
        let rules = grammar.rule_section(
            |token| c::name(grammar, token),
            |action, before, place| code(grammar, action, before, place),
        );
        // A GLR parser's `yyerror` gets the location without `full`.
        let directives = c::directives(grammar).replace("api.pure full", "api.pure");
        let epilogue = c::epilogue(grammar).replace("next_token(", "(++tokens_read, next_token)(");
        format!(
            "%glr-parser\n%union {{ int v; }}\n%{{\n#include \"driver.h\"\n{}{lexer};\n{reporter};\n%}}\n\
             %initial-action {{ last_value = 1000; tokens_read = 0; }}\n{directives}{}%%\n{rules}%%\n{epilogue}",
            include_str!("glr_driver.h"),
            c::declarations(grammar),
        )
    }

    fn run(&self, batch: &[Trial]) -> Result<Vec<Record>, String> {
        // Bison's parsers take long over branches that multiply, and those are not compared.
        let is_bisons = matches!(self.0, Generator::Installed(_));
        let flags = is_bisons.then_some("-DSTUCK_MICROSECONDS=20000");
        c::build_and_run(self, self.0, flags.as_slice(), batch)
    }
}

fn code(grammar: &Grammar, action: Action, before: &[Symbol], place: Place) -> String {
    let choices = Choices::of(grammar);
    let is_predicate =
        |action: Action| choices == Choices::Predicates && !action.id.is_multiple_of(3);
    if place == Place::Middle && is_predicate(action) {
        return format!("%?{{ (tokens_read + {}) % 4 }}", action.id);
    }
    let is_used = |&n: &usize| {
        place == Place::End && !matches!(before[n - 1], Symbol::MidRule(it) if is_predicate(it))
    };
    let used: Vec<_> =
        grammar.valued_positions(before).filter(is_used).map(|n| format!(", ${n}")).collect();
    let mut text =
        format!("{{ $$ = construct({}, IS_DEFERRED, {}{});", action.id, used.len(), used.concat());
    text += &c::observations(grammar, before.len());
    // Repeated merges would shift the numbers that decide an effect.
    if let Some(effect) = action.effect.filter(|_| !choices.merges()) {
        // The manual leaves the first two undefined in a deferred action.
        let (guard, statement) = match effect {
            Effect::Error => ("!IS_DEFERRED", "log_destructor($$); YYERROR;"),
            Effect::Clearin => ("!IS_DEFERRED", "yyclearin;"),
            Effect::Errok => ("1", "yyerrok;"),
            Effect::Accept => ("1", "log_destructor($$); YYACCEPT;"),
            Effect::Abort => ("1", "log_destructor($$); YYABORT;"),
        };
        text += &format!(" if ({guard} && $$ % {} == 0) {{ {statement} }}", action.one_in);
    }
    match place {
        Place::Middle => format!("<v>{text} }}"),
        Place::End => format!("{text} }}{}", choices.directives(action.id)),
    }
}

/// Whether a nonterminal derives itself. Bison's parsers crash on that.
fn is_cyclic(grammar: &Grammar) -> bool {
    let mut nullable = vec![false; grammar.nonterminals];
    let mut derives = vec![vec![false; grammar.nonterminals]; grammar.nonterminals];
    for rule in grammar.rules.iter().cycle().take(2 * grammar.nonterminals * grammar.rules.len()) {
        let solid = rule.rhs.iter().filter(|symbol| match **symbol {
            Symbol::Nonterminal(other) => !nullable[other],
            other => !matches!(other, Symbol::MidRule(_)),
        });
        let solid: Vec<Symbol> = solid.copied().collect();
        nullable[rule.lhs] |= solid.is_empty();
        for symbol in rule.rhs.iter().filter(|&&it| solid.is_empty() || solid == [it]) {
            let &Symbol::Nonterminal(only) = symbol else { continue };
            for (other, is_derived) in derives[only].clone().into_iter().enumerate() {
                derives[rule.lhs][other] |= other == only || is_derived;
            }
        }
    }
    (0..grammar.nonterminals).any(|own| derives[own][own])
}

fn trials(first_seed: u64, count: usize) -> Vec<Trial> {
    let maker = Comparison { ours: &[], reference: &BISON, features: FEATURES };
    let all = (first_seed..).flat_map(|seed| maker.random_trials(seed, 1));
    let prepare = |mut trial: Trial| {
        let grammar = &mut trial.grammar;
        grammar.features.push(Feature::Destructors);
        // While split, bison leaves the location of a predicate unset.
        if Choices::of(grammar) == Choices::Predicates {
            grammar.features.retain(|it| *it != Feature::Locations);
        }
        for token in grammar.tokens.iter_mut().filter(|token| **token == Token::Plain) {
            *token = Token::Valued;
        }
        trial
    };
    // Bison fails an assertion on a few tables, and cuts its parser short if only useless rules
    // have some `%merge` function.
    let breaks_bison = |trial: &Trial| {
        let scratch = Scratch::with("g.y", BISON.source(trial));
        let messages = scratch.tool("bison", ["-fsyntax-only", "g.y"]).output().stderr;
        messages.contains("conflict_row: Assertion")
            || Choices::of(&trial.grammar).merges() && messages.contains("useless in grammar")
    };
    let all = all.filter(|trial| !is_cyclic(&trial.grammar)).map(prepare);
    all.filter(|trial| !breaks_bison(trial)).take(count).collect()
}

/// Checks the ledger of values, and returns a fault.
fn unbalanced(grammar: &Grammar, values: &Values) -> Option<String> {
    // These drop values without a destructor.
    let leaks = grammar.has(Feature::Effect(Effect::Clearin))
        || grammar.rules.iter().any(|rule| rule.action.is_none());
    let shares = Choices::of(grammar).merges();
    let mut ends = values.ends.iter();
    let wrong = ends.find(|&(_, &ends)| ends == 0 && !leaks || ends > 1 && !shares);
    wrong.map(|(value, ends)| format!("the value {value} came to an end {ends} times"))
}

/// Returns how the two traces of one sentence agree, or how they differ.
fn compare(grammar: &Grammar, ours: &str, wanted: &str) -> Result<&'static str, String> {
    let [mut own, mut theirs] = [ours, wanted].map(|it| it.lines().collect::<Vec<_>>());
    let values = Values::new(&own);
    if values.merges_a_tree_twice {
        return Err("a tree was merged twice".to_owned());
    }
    if !matches!(own.last(), Some(&("cut" | "stuck"))) {
        unbalanced(grammar, &values).map_or(Ok(()), Err)?;
    }
    let Some(difference) = first_difference(ours, wanted) else { return Ok("equal") };
    if matches!(theirs.last(), Some(&("cut" | "stuck" | "exhausted"))) {
        return Ok("too much for bison");
    }

    let ends_amid_replay = |trace: &[&str]| {
        let last = trace.iter().rev().skip(1).find(|line| !line.starts_with("destroy"));
        last.is_some_and(|line| line.contains(" late ") || line.contains("ambiguous"))
    };
    if ends_amid_replay(&theirs) {
        for trace in [&mut own, &mut theirs] {
            let count = trace.iter().rev().skip(1).take_while(|it| it.starts_with("destroy"));
            let (count, end) = (count.count(), trace.len() - 1);
            trace[end - count..end].sort_unstable();
        }
        if own == theirs {
            return Ok("equal but for the order of the last destructors");
        }
    }

    let their_values = Values::new(&theirs);
    for trace in [&mut own, &mut theirs] {
        trace.retain(|line| !["action", "merge", "destroy"].iter().any(|it| line.starts_with(it)));
    }
    let trees = values.destroyed_trees().zip(their_values.destroyed_trees());
    if their_values.merges > values.merges
        && own == theirs
        && trees.as_ref().is_none_or(|(a, b)| a == b)
    {
        return Ok("equal but for bison's repeated merges");
    }
    let outcome = match &trees {
        _ if values.merges + their_values.merges == 0 || own != theirs => None,
        _ if own.iter().any(|line| line.contains("ambiguous")) => {
            Some("ambiguous amid other merges")
        }
        Some((a, b)) if a == b => Some("the same trees, merged at other symbols"),
        // Trees that bison merges too high up escape the `%dprec` of the symbol where they differ.
        Some((a, b)) if Choices::of(grammar) == Choices::Mixed && a.len() == b.len() => {
            let is_part = a.iter().all(|own| b.iter().any(|theirs| own.is_subset(theirs)));
            is_part.then_some("bison keeps trees that %dprec drops")
        }
        None => Some("too many trees to compare"),
        Some(_) => None,
    };
    outcome.ok_or_else(|| {
        let sizes = trees.map(|both| {
            <[_; 2]>::from(both).map(|it| it.iter().map(|it| it.len()).collect::<Vec<_>>())
        });
        let ends = [own, theirs].map(|trace| trace[trace.len().saturating_sub(2)..].join(", "));
        format!("{difference}\nends: {ends:?}, trees: {sizes:?}")
    })
}

/// Whether `yakka trace` foretells how the parser ends, and how many trees it merges.
fn check_trace(trial: &Trial, scratch: &Scratch, index: usize, ours: &str) -> Result<(), String> {
    let grammar = &trial.grammar;
    let name = |input: &Input| match *input {
        Input::Token(token) => Some(c::name(grammar, token)),
        Input::Undefined | Input::ErrorCode => None,
    };
    let words: Option<Vec<_>> = trial.sentences[index].input.iter().map(name).collect();
    let lines: Vec<_> = ours.lines().collect();
    let (Some(words), Some(&("accept" | "reject"))) = (words, lines.last()) else { return Ok(()) };
    let output = scratch.yakka(["trace", "--format=json", "g.y"]).stdin(words.join(" ")).output();
    let trace: Value = serde_json::from_str(&output.stdout).map_err(|_| output.to_string())?;
    let list = |field: &str| trace[field].as_array().unwrap().iter();
    let mut foretold = vec![
        usize::from(trace["accepted"] == true),
        list("steps").filter(|step| step["action"] == "ambiguity").count(),
        list("errors").count(),
    ];
    let mut seen: Vec<_> =
        ["accept", "ambiguous", "syntax error"].map(|event| ours.matches(event).count()).into();
    let has_actions = grammar.rules.iter().all(|rule| rule.action.is_some());
    if has_actions && seen == [1, 0, 0] && trace["has_all_parses"] == true {
        let values = Values::new(&lines);
        foretold.push(list("parses").filter(|parse| parse["fate"] != "dropped").count());
        seen.extend(values.destroyed_trees().iter().flatten().map(|trees| trees.len()));
    }
    (foretold == seen).then_some(()).ok_or(format!("trace has {foretold:?}, the parser {seen:?}"))
}

const OURS: Glr = Glr(Generator::Yakka(&["bison"]));
const BISON: Glr = Glr(Generator::Installed("bison"));

fn sentences(record: &Record) -> Vec<&str> {
    let parses = record[TRACE].split("parse ").skip(1);
    parses.map(|parse| parse.split_once('\n').map_or("", |(_number, events)| events)).collect()
}

#[test]
fn glr_random() {
    let trials = trials(setting("YAKKA_SEED", 0), setting("YAKKA_COUNT", 12));
    let batches: Vec<_> = trials.chunks(6).collect();
    let records = parallel_map(&batches, |batch| {
        let [ours, wanted] =
            [OURS, BISON].map(|side| side.run(batch).unwrap_or_else(|why| panic!("{why}")));
        ours.into_iter().zip(wanted)
    });

    let (mut counts, mut faults) = (BTreeMap::<&str, usize>::new(), Vec::new());
    for (trial, (ours, wanted)) in trials.iter().zip(records.into_iter().flatten()) {
        for topic in ["conflicts", "token numbers"] {
            assert_eq!(ours[topic], wanted[topic], "{}", trial.name);
        }
        assert_eq!(sentences(&ours).len(), trial.sentences.len(), "{}", trial.name);
        assert_eq!(sentences(&wanted).len(), trial.sentences.len(), "{}", trial.name);
        let scratch = Scratch::with("g.y", OURS.source(trial));
        // `trace` runs no actions or predicates.
        let has_effects = trial.grammar.features.iter().any(|it| matches!(it, Feature::Effect(_)));
        let choices = Choices::of(&trial.grammar);
        let is_traced = choices.merges() || !has_effects && choices != Choices::Predicates;
        for (index, (own, theirs)) in
            sentences(&ours).into_iter().zip(sentences(&wanted)).enumerate()
        {
            let traced = if is_traced { check_trace(trial, &scratch, index, own) } else { Ok(()) };
            match traced.and_then(|()| compare(&trial.grammar, own, theirs)) {
                Ok(how) => *counts.entry(how).or_default() += 1,
                Err(why) => {
                    faults.push(format!("{}, sentence {index}: {why}", trial.name));
                    break;
                }
            }
        }
        for event in [" now ", " late ", "merge", "destroy", "ambiguous", "accept", "reject"] {
            *counts.entry(event.trim()).or_default() += ours[TRACE].matches(event).count();
        }
    }
    println!("{} grammars: {counts:#?}", trials.len());
    assert_no_faults(faults);
    assert!(trials.len() < 12 || counts.values().all(|&count| count > 0));
}
