//! The new code: the actions that could be printed, the files beside the grammar, and what is left.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::goal::{Actions, Goal};
use super::names::Names;
use super::new_lexer::{self, LexerSummary};
use super::program::{Expression, Form, LexerCode, Program, Type, Variable};
use super::read::{Reading, SiteKey};
use super::write::{Function, Host, Settings, Target, Text, Uses};
use crate::analysis::Built;
use crate::base::ids::Symbol;
use crate::emit::rust;
use crate::grammar::NonterminalKind;
use crate::profile::Language;

/// A function that is left to write.
#[derive(Clone)]
pub struct Unwritten {
    pub name: String,
    pub signature: String,
    /// How many actions of the grammar and of the lexer call it, themselves or through others.
    pub actions: usize,
}

pub struct Translation<'a> {
    pub target: Target<'a>,
    pub reading: &'a Reading,
    symbols: FxHashMap<Symbol, Type>,
    pub actions: IndexMap<SiteKey, Vec<String>>,
    /// What the printed code needs.
    pub uses: Uses,
    pub support: Vec<Text>,
    /// The grammar itself uses the support file.
    pub grammar_needs_support: bool,
    pub lexer: Option<(Text, LexerSummary)>,
    /// Those that most actions wait on come first.
    pub unwritten: Vec<Unwritten>,
    /// How many of the grammar's translated actions call one of them.
    pub waiting: usize,
}

/// Tokens have the same values in every mode, so that one lexer serves all.
fn symbol_types(old: &Built<'_>, goal: Goal<'_>, reading: &Reading) -> FxHashMap<Symbol, Type> {
    let mut types = reading.symbols.clone();
    types.retain(|symbol, _| goal.actions == Actions::Translate || symbol.as_term().is_some());
    let nonterminals =
        old.grammar.nonterminals.iter_enumerated().filter(|_| goal.actions == Actions::Tree);
    let named = nonterminals.filter(|(_, symbol)| symbol.kind == NonterminalKind::Named);
    types.extend(named.map(|(id, _)| (Symbol::Nonterm(id), Type::Tree)));
    types
}

fn settings<'a>(old: &Built<'_>, goal: Goal<'_>, names: &'a Names) -> Settings<'a> {
    let starts = old.grammar.entries.iter().map(|entry| &names.nonterminals[entry.symbol]);
    Settings {
        from: old.options.language,
        language: goal.language,
        stem: goal.stem(),
        stops_at_holes: goal.stops_at_holes,
        recovers: old.has_error_rules() || old.options.recovers,
        taken: starts.flat_map(|it| [rust::names::function(it), rust::names::parser(it)]).collect(),
        tokens: &names.tokens,
        end: old.end,
    }
}

/// What a lexer needs besides its actions: the types of its entry points, and the start conditions.
fn lexer_needs(program: &Program, code: &LexerCode) -> (Vec<Type>, Vec<Expression>) {
    let parameters =
        code.entries.iter().flat_map(|it| &it.parameters).map(|&it| program.locals[it].1);
    let conditions = code.conditions.iter().map(|&it| Form::Constant(it).of(Type::I32));
    let current = Form::Variable(Variable::Global(code.condition)).of(Type::I32);
    let types = parameters.chain(code.entries.iter().map(|it| it.result));
    (types.collect(), conditions.chain([current]).filter(|_| code.conditions.len() > 1).collect())
}

/// The functions that are left to write, and for each tree whether it waits on one.
fn unwritten(
    target: &Target<'_>,
    functions: &FxHashMap<usize, Function>,
    trees: &[&Expression],
) -> (Vec<Unwritten>, Vec<bool>) {
    let is_written = |index: usize| functions.get(&index).is_some_and(|it| it.is_translated);
    let mut counts: IndexMap<usize, usize> = IndexMap::new();
    let waits = trees.iter().map(|&tree| {
        let mut missing = Uses::of(target.program, [tree], [], is_written).functions;
        missing.retain(|&it| !is_written(it));
        missing.iter().for_each(|&function| *counts.entry(function).or_default() += 1);
        !missing.is_empty()
    });
    let waits = waits.collect();
    counts.sort_by(|_, one, _, other| other.cmp(one));
    let listed = counts.into_iter().filter_map(|(index, actions)| {
        let (name, signature) =
            (target.names.functions[&index].clone(), functions.get(&index)?.head.clone());
        Some(Unwritten { name, signature, actions })
    });
    (listed.collect(), waits)
}

fn spaced<'t>(pieces: impl Iterator<Item = &'t String>) -> String {
    pieces.flat_map(|piece| [piece, " "]).collect()
}

impl<'a> Translation<'a> {
    pub fn new(old: &Built<'_>, goal: Goal<'a>, reading: &'a Reading, names: &'a Names) -> Self {
        let (program, code, translates) =
            (&reading.program, &reading.lexer, goal.actions == Actions::Translate);
        let (lexer, old_lexer) =
            (goal.lexer.map(|it| it.0).or(reading.starter.as_ref()), goal.lexer.map(|it| it.1));
        let symbols = symbol_types(old, goal, reading);
        let symbol_types: Vec<Type> =
            old.grammar.symbols().filter_map(|it| symbols.get(&it).copied()).collect();
        let (lexer_types, conditions) = lexer_needs(program, code);
        let types = [&symbol_types[..], &lexer_types].concat();

        // All that was read gets a name, and is then printed if it can be.
        let trees = reading.actions.iter().filter(|_| translates);
        let all =
            trees.clone().map(|it| it.1).chain(code.actions.iter().flatten()).chain(&conditions);
        let entries: Vec<&str> =
            lexer.iter().flat_map(|it| &it.entries).map(|it| it.name.as_str()).collect();
        let uses = Uses::of(program, all, types.clone(), |_| true);
        let target = Target::new(settings(old, goal, names), program, code, &entries, uses);
        let functions: FxHashMap<usize, Function> = target
            .uses
            .functions
            .iter()
            .filter_map(|&it| Some((it, target.function(it)?)))
            .collect();
        let is_written = |index: usize| functions.get(&index).is_some_and(|it| it.is_translated);
        let printed = trees.filter_map(|(&key, tree)| {
            let kind = key.0.as_nonterm().map(|it| old.grammar.nonterminals[it].kind);
            let result = symbols.get(&key.0).copied().unwrap_or(Type::Unit);
            let host = Host::Action { result, is_mid_rule: kind == Some(NonterminalKind::MidRule) };
            Some(((key, target.lines(host, tree)?), tree))
        });
        let (actions, grammar_trees): (IndexMap<_, _>, Vec<&Expression>) = printed.unzip();
        let rules = lexer.map(|it| new_lexer::rules(&target, it, old_lexer)).unwrap_or_default();
        let lexer_trees =
            code.actions.iter().zip(&rules).filter(|it| it.1.remark.is_empty()).flat_map(|it| it.0);
        let done: Vec<&Expression> = grammar_trees.iter().copied().chain(lexer_trees).collect();

        // The files get only what the printed code uses.
        let uses = Uses::of(program, done.iter().copied().chain(&conditions), types, is_written);
        let used = uses.functions.iter().filter_map(|index| functions.get(index));
        let (for_lexer, shared): (Vec<&Function>, Vec<&Function>) =
            used.partition(|it| target.is_for_lexer(it.index));
        let mut others: Vec<String> = symbol_types.iter().map(|&it| target.spell(it)).collect();
        others.extend((translates && !goal.stops_at_holes).then(|| "todo".to_owned()));
        let grammar_code = spaced(actions.values().flatten().chain(&others));
        let grammar_needs_support = translates && target.has_state()
            || target.is_in_support(&Uses::of(program, grammar_trees, symbol_types, is_written))
            || !target.helpers(&grammar_code).is_empty();
        let has_support =
            grammar_needs_support || !shared.is_empty() || !target.definitions(&uses).is_empty();
        let lexer_code =
            rules.iter().flat_map(|it| &it.lines).chain(for_lexer.iter().map(|it| &it.whole));
        let support = has_support
            .then(|| target.support(&uses, &shared, &(grammar_code + &spaced(lexer_code))));
        let lexer = lexer
            .map(|it| new_lexer::file(&target, it, old_lexer, &rules, &for_lexer, has_support));

        let (unwritten, waits) = unwritten(&target, &functions, &done);
        let waiting = waits[..actions.len()].iter().filter(|&&waits| waits).count();
        let support = support.unwrap_or_default();
        Self {
            target,
            reading,
            symbols,
            actions,
            uses,
            support,
            grammar_needs_support,
            lexer,
            unwritten,
            waiting,
        }
    }

    pub fn type_of(&self, symbol: Symbol) -> Type {
        self.symbols.get(&symbol).copied().unwrap_or(Type::Unit)
    }

    /// How many values the lexer's main entry point takes.
    pub fn lexer_arguments(&self) -> usize {
        let Target { program, lexer, .. } = self.target;
        let parameters = lexer.entries.get(lexer.main).into_iter().flat_map(|it| &it.parameters);
        parameters.filter(|&&it| self.target.resolved(program.locals[it].1) != Type::Unit).count()
    }

    /// Whether the parser takes the state as a parameter. Only Rust's does.
    pub fn passes_state(&self, goal: Goal<'_>) -> bool {
        self.target.has_state()
            && goal.actions == Actions::Translate
            && goal.language == Language::Rust
    }
}
