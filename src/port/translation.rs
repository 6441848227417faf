//! The new code: the actions that could be printed, the files beside the grammar, and what is left.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxHashMap, FxHashSet};

use super::goal::{Actions, Goal};
use super::lexer::{Action, Lexer};
use super::names::Names;
use super::notes::excerpt;
use super::program::{Expression, Form, Type, Variable};
use super::read::{Reading, SiteKey};
use super::write::{Function, Host, LexerRule, Settings, TODO, Target, Text, Uses, camel, comment};
use crate::analysis::Built;
use crate::base::ids::Symbol;
use crate::base::source::Source;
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

/// What is left to do in the lexer.
#[derive(Clone)]
pub struct LexerTask {
    /// In the old lexer and in the new.
    pub lines: Option<[usize; 2]>,
    pub message: String,
}

#[derive(Clone, Default)]
pub struct LexerSummary {
    pub file: String,
    /// Both are 0 for a starting lexer.
    pub translated: usize,
    pub holes: usize,
    pub tasks: Vec<LexerTask>,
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

impl<'a> Translation<'a> {
    pub fn new(old: &Built<'_>, goal: Goal<'a>, reading: &'a Reading, names: &'a Names) -> Self {
        let (program, code, symbols) =
            (&reading.program, &reading.lexer, symbol_types(old, goal, reading));
        let lexer = goal.lexer.map(|it| it.0).or(reading.starter.as_ref());
        let trees: Vec<(&SiteKey, &Expression)> =
            reading.actions.iter().filter(|_| goal.actions == Actions::Translate).collect();
        let symbol_types: Vec<Type> =
            old.grammar.symbols().filter_map(|it| symbols.get(&it).copied()).collect();
        let parameters =
            code.entries.iter().flat_map(|it| &it.parameters).map(|&it| program.locals[it].1);
        let types: Vec<Type> = symbol_types
            .iter()
            .copied()
            .chain(parameters)
            .chain(code.entries.iter().map(|it| it.result))
            .collect();
        // Choosing a scanner reads the start condition.
        let conditions = code.conditions.iter().map(|&it| Form::Constant(it).of(Type::I32));
        let condition = Form::Variable(Variable::Global(code.condition)).of(Type::I32);
        let choosing: Vec<Expression> =
            conditions.chain([condition]).filter(|_| code.conditions.len() > 1).collect();

        let all = trees.iter().map(|it| it.1).chain(code.actions.iter().flatten()).chain(&choosing);
        let settings = Settings {
            from: old.options.language,
            language: goal.language,
            stem: goal.stem(),
            stops_at_holes: goal.stops_at_holes,
            recovers: old.has_error_rules() || old.options.recovers,
            tokens: &names.tokens,
            end: old.end,
        };
        let entries: Vec<&str> =
            lexer.iter().flat_map(|it| &it.entries).map(|it| it.name.as_str()).collect();
        let target = Target::new(
            settings,
            program,
            code,
            &entries,
            Uses::of(program, all, types.clone(), |_| true),
        );
        let functions: FxHashMap<usize, Function> = target
            .uses
            .functions
            .iter()
            .filter_map(|&it| Some((it, target.function(it)?)))
            .collect();
        let is_written = |index: usize| functions.get(&index).is_some_and(|it| it.is_translated);

        let printed = trees.into_iter().filter_map(|(&key, tree)| {
            let is_mid_rule = key
                .0
                .as_nonterm()
                .is_some_and(|it| old.grammar.nonterminals[it].kind == NonterminalKind::MidRule);
            let result = symbols.get(&key.0).copied().unwrap_or(Type::Unit);
            Some(((key, target.lines(Host::Action { result, is_mid_rule }, tree)?), tree))
        });
        let (actions, grammar_trees): (IndexMap<_, _>, Vec<&Expression>) = printed.unzip();
        let rules = lexer
            .map(|lexer| lexer_rules(&target, lexer, goal.lexer.map(|it| it.1)))
            .unwrap_or_default();
        let lexer_trees =
            code.actions.iter().zip(&rules).filter(|it| it.1.remark.is_empty()).flat_map(|it| it.0);
        let done: Vec<&Expression> = grammar_trees.iter().copied().chain(lexer_trees).collect();
        let uses = Uses::of(program, done.iter().copied().chain(&choosing), types, is_written);

        let used = uses.functions.iter().filter_map(|index| functions.get(index));
        let (for_lexer, shared): (Vec<&Function>, Vec<&Function>) =
            used.partition(|it| target.is_for_lexer(it.index));
        let mut grammar_code = actions
            .values()
            .flatten()
            .chain(&symbol_types.iter().map(|&it| target.spell(it)).collect::<Vec<_>>())
            .map(|it| format!("{it} "))
            .collect::<String>();
        if !goal.stops_at_holes && goal.actions == Actions::Translate {
            grammar_code += "todo";
        }
        let own = Uses::of(program, grammar_trees.iter().copied(), symbol_types, is_written);
        let has_state = target.has_state() && goal.actions == Actions::Translate;
        let grammar_needs_support =
            has_state || target.is_in_support(&own) || !target.helpers(&grammar_code).is_empty();
        let has_support =
            grammar_needs_support || !shared.is_empty() || !target.definitions(&uses).is_empty();
        let lexer_code =
            rules.iter().flat_map(|it| &it.lines).chain(for_lexer.iter().map(|it| &it.whole));
        let all_code: String =
            lexer_code.chain([&grammar_code]).map(|it| format!("{it} ")).collect();
        let support =
            if has_support { target.support(&uses, &shared, &all_code) } else { Vec::new() };
        let lexer = lexer.map(|lexer| {
            lexer_file(&target, lexer, goal.lexer.map(|it| it.1), &rules, &for_lexer, has_support)
        });

        let mut counts: IndexMap<usize, usize> = IndexMap::new();
        let mut waiting = 0;
        for (at, tree) in done.iter().enumerate() {
            let called = Uses::of(program, [*tree], [], is_written).functions;
            let missing: IndexSet<usize> =
                called.into_iter().filter(|&it| !is_written(it)).collect();
            waiting += usize::from(at < grammar_trees.len() && !missing.is_empty());
            missing.into_iter().for_each(|function| *counts.entry(function).or_default() += 1);
        }
        counts.sort_by(|_, one, _, other| other.cmp(one));
        let unwritten = counts.into_iter().filter_map(|(index, actions)| {
            Some(Unwritten {
                name: target.names.functions[&index].clone(),
                signature: functions.get(&index)?.head.clone(),
                actions,
            })
        });
        let unwritten = unwritten.collect();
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

/// `source` is the old lexer, if there is one.
fn lexer_rules(target: &Target<'_>, lexer: &Lexer, source: Option<&Source>) -> Vec<LexerRule> {
    let mut taken = FxHashSet::default();
    let rules = lexer.rules.iter().enumerate().map(|(index, rule)| {
        let (host, result) = (Host::Entry(rule.entry), target.lexer.entries[rule.entry].result);
        let line = source.zip(rule.span).map(|(source, span)| source.line_index(span.start) + 1);
        let wanted = match (line, rule.action) {
            (Some(line), _) => format!("Line{line}"),
            (_, Action::Token(token)) => format!("Token{}", camel(&target.settings.tokens[token])),
            (_, Action::Skip) => "Blank".to_owned(),
            _ => "Other".to_owned(),
        };
        let mut candidates =
            [wanted.clone()].into_iter().chain((2..).map(|number| format!("{wanted}No{number}")));
        let name = candidates.find(|it| taken.insert((rule.entry, it.clone()))).unwrap_or_default();
        if let Some(lines) =
            target.lexer.actions[index].as_ref().and_then(|tree| target.lines(host, tree))
        {
            return LexerRule { name, remark: String::new(), lines };
        }
        let place = format!("{}:{}", source.map_or("", file_name), line.unwrap_or(0));
        let stand_in = target.lexer.stand_ins.get(index).map(|rest| {
            Expression::block([Form::Hole(place.clone()).of(Type::Unit), rest.clone()])
        });
        let lines = stand_in
            .and_then(|tree| target.lines(host, &tree))
            .or_else(|| target.lines(host, &Form::Hole(place.clone()).of(result)));
        let original = match (source, rule.span, rule.action) {
            (Some(source), Some(pattern), Action::Code(code)) => {
                format!("{} {}", source.lossy(pattern), source.lossy(code).trim())
            }
            _ => String::new(),
        };
        let cause = rule.obstacle.map(|it| format!(" has {it}")).unwrap_or_default();
        let remark =
            comment(&format!("{TODO}: {place}{cause}:\n{original}"), target.language()) + "\n";
        LexerRule { name, remark, lines: lines.unwrap_or_default() }
    });
    rules.collect()
}

fn lexer_file(
    target: &Target<'_>,
    lexer: &Lexer,
    source: Option<&Source>,
    rules: &[LexerRule],
    functions: &[&Function],
    has_support: bool,
) -> (Text, LexerSummary) {
    let (mut remarks, mut summary) = (Vec::new(), LexerSummary::default());
    // Each with its line in the old lexer, and a piece of text that marks it in the new.
    let mut tasks: Vec<(usize, String, String)> = Vec::new();
    if let Some(source) = source {
        let line_of = |start: u32| source.line_index(start) + 1;
        for (span, message) in &lexer.remarks {
            let mark = format!("{TODO}: {}:{}: {message}.", file_name(source), line_of(span.start));
            remarks.push(comment(&mark, target.language()));
            tasks.push((line_of(span.start), mark, message.clone()));
        }
        // The choices of one pattern may have become several rules.
        let mut holes = IndexMap::new();
        for (old, new) in lexer.rules.iter().zip(rules) {
            if let (Some(span), Action::Code(code)) = (old.span, old.action) {
                holes.entry(span).or_insert((old.obstacle, code, false)).2 |=
                    !new.remark.is_empty();
            }
        }
        summary.translated = holes.values().filter(|it| !it.2).count();
        summary.holes = holes.len() - summary.translated;
        for (span, (obstacle, code, _)) in holes.into_iter().filter(|it| it.1.2) {
            let cause = obstacle.map(|it| format!(" has {it}"));
            let mark = format!(
                "{TODO}: {}:{}{}:",
                file_name(source),
                line_of(span.start),
                cause.as_deref().unwrap_or_default()
            );
            let message = format!(
                "`{}`{}",
                excerpt(source, if cause.is_some() { span } else { code }),
                cause.unwrap_or_default()
            );
            tasks.push((line_of(span.start), mark, message));
        }
    }
    if !lexer.unspelt.is_empty() {
        let names: Vec<&str> =
            lexer.unspelt.iter().map(|&it| target.settings.tokens[it].as_str()).collect();
        let lines: Vec<String> = names.chunks(6).map(|it| it.join(" ")).collect();
        remarks.push(comment(
            &format!("{TODO}: these tokens need a pattern:\n{}", lines.join("\n")),
            target.language(),
        ));
        let shown = format!("{}{}", lines[0], if lines.len() > 1 { " ..." } else { "" });
        summary
            .tasks
            .push(LexerTask { lines: None, message: format!("no pattern is known for {shown}") });
    }
    let (name, text) = target.lexer_file(lexer, rules, functions, remarks, has_support);
    summary.tasks.extend(tasks.into_iter().map(|(old, mark, message)| {
        let new = text.lines().position(|line| line.contains(&mark)).map_or(1, |index| index + 1);
        LexerTask { lines: Some([old, new]), message }
    }));
    summary.file.clone_from(&name);
    ((name, text), summary)
}

/// Without its folder, so that a port is the same from wherever it is made.
pub fn file_name(source: &Source) -> &str {
    source.name().rsplit(['/', '\\']).next().unwrap_or_default()
}
