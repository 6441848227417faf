//! The machine of a C parser, and the arrays that describe its symbols, rules and states.

use index_vec::IndexVec;
use rustc_hash::FxHashSet;

use super::arrays::{array, array_of};
use super::settings::{self, Settings};
use super::symbols::Symbols;
use super::text;
use crate::base::ids::{RuleId, StateId, Symbol, TermId};
use crate::emit::writer::Writer;
use crate::emit::{Input, Job};
use crate::grammar::{Grammar, Origin, Rule};
use crate::options::Engine;
use crate::resolve::bison_numbers::Numbers;
use crate::tables::compact::Compact;
use crate::tables::machine::{Budget, Machine};
use crate::tables::passes_value_on;
use crate::tables::paths::Paths;

/// How far beyond the usual range a token's code may lie and still be looked up in an array.
const SPARE_CODES: u32 = 4096;
/// Up to this many cells, the moves are plain matrices. Only a trace reads many of their rows.
const MOST_DENSE_CELLS: usize = 64 << 10;

pub struct Tables<'a> {
    job: &'a Job<'a>,
    symbols: &'a Symbols<'a>,
    pub machine: Machine<'a>,
    pub compact: Compact,
    /// `None` if every rule is reduced.
    pub paths: Option<Paths>,
    /// Whether actions read `yystate` or `yytoken`.
    pub shows_state: bool,
    numbers: Numbers,
    /// The kind of each code, up to the last that is not far beyond the others.
    pub kinds: Vec<u32>,
}

pub fn uses_error(grammar: &Grammar) -> bool {
    grammar.items.iter().any(|item| item.next == Some(Symbol::Term(TermId::ERROR)))
}

/// Whether the skeleton can hide that unit rules are passed over.
fn may_bypass(input: &Input<'_>, settings: &Settings<'_>) -> bool {
    // After YYERROR or YYABORT, byacc goes on from the very state that it was reducing in.
    let has_destructors = !input.grammar.declarations.destructors.all.is_empty();
    let shows_top = settings.berkeley && (has_destructors || uses_error(input.grammar));
    // The GLR engine does not run `YYLLOC_DEFAULT` for the rules that it passes over.
    let skips_locations = input.options.skeleton.is_glr() && settings.locations;
    settings.bypass.unwrap_or(true) && !shows_top && !input.options.recovers && !skips_locations
}

fn is_invisible(input: &Input<'_>, rule: &Rule) -> bool {
    let grammar = input.grammar;
    let sides = [Symbol::Nonterm(rule.lhs), rule.rhs[0]];
    let types = sides.map(|side| grammar.type_id(side));
    let destructors = sides.map(|side| grammar.declarations.destructors.of(side).map(|it| it.span));
    let ignores_types = rule.action.is_none() && destructors[0].is_none();
    passes_value_on(input.source, rule)
        && destructors[0] == destructors[1]
        && (ignores_types || types[0] == types[1])
}

impl<'a> Tables<'a> {
    pub fn new(job: &'a Job<'a>, symbols: &'a Symbols<'a>) -> Self {
        let (input, grammar) = (&job.input, job.input.grammar);
        let shows_state = settings::reads_state(input);
        let may_bypass = !shows_state && may_bypass(input, symbols.settings);
        let is_bypassed = |rule: RuleId| may_bypass && is_invisible(input, &grammar.rules[rule]);
        let budget =
            if input.options.engine == Engine::Fast { Budget::LARGE } else { Budget::MEDIUM };
        let machine = Machine::retraceable(grammar, job.rows, budget, is_bypassed);
        let compact = Compact::dense_up_to(MOST_DENSE_CELLS, grammar, &machine);
        let columns = (compact.tokens + compact.nonterminals) as usize;
        let paths = Paths::new(&machine, |symbol| symbols.number(symbol), columns);

        let codes = || grammar.terminals.indices().map(|token| (symbols.code(token), token));
        let bound = SPARE_CODES + 2 * compact.tokens;
        let last = codes().map(|(code, _)| code).filter(|&code| code <= bound).max().unwrap_or(0);
        let mut kinds = vec![compact.unknown_token; last as usize + 1];
        for (code, token) in codes().rev().filter(|&(code, _)| code <= last) {
            kinds[code as usize] = token.raw();
        }
        let numbers = Numbers::new(grammar, &job.rows.resolved);
        Self { job, symbols, machine, compact, paths, shows_state, numbers, kinds }
    }

    fn grammar(&self) -> &'a Grammar {
        self.job.input.grammar
    }

    fn is_berkeley(&self) -> bool {
        self.symbols.settings.berkeley
    }

    /// The codes that are too high for `yytranslate`, in order, each with its token.
    pub fn far_codes(&self) -> Vec<(u32, TermId)> {
        let codes =
            self.grammar().terminals.indices().map(|token| (self.symbols.code(token), token));
        let mut far: Vec<_> =
            codes.filter(|&(code, _)| code as usize >= self.kinds.len()).collect();
        far.sort_unstable();
        far.dedup_by_key(|&mut (code, _)| code);
        far
    }

    /// Each token's code, unless an earlier token has the same.
    pub fn own_codes(&self) -> IndexVec<TermId, Option<u32>> {
        let mut taken = FxHashSet::default();
        let codes = self.grammar().terminals.indices().map(|token| self.symbols.code(token));
        codes.map(|code| taken.insert(code).then_some(code)).collect()
    }

    /// Whether the state reports an error without calling the lexer.
    pub fn is_dead_end(&self, state: u32) -> bool {
        !self.is_berkeley() && self.job.recovery.is_none() && self.machine.is_dead_end(state)
    }

    pub fn dead_ends(&self) -> impl Iterator<Item = u32> {
        self.machine.states().filter(|&state| self.is_dead_end(state))
    }

    fn accepting_state(&self) -> Option<StateId> {
        self.job.rows.resolved.automaton.states.position(|state| state.accepts)
    }

    /// The rule that loses to accepting at the end of the input.
    pub fn rule_beside_accept(&self) -> Option<RuleId> {
        let rule = self.job.rows.resolved.beside_accept(self.accepting_state()?);
        rule.filter(|_| self.grammar().starts().count() == 1)
    }

    /// `YYFINAL`.
    pub fn final_state(&self) -> usize {
        let automaton = &self.job.rows.resolved.automaton;
        self.accepting_state().map_or(0, |state| match self.is_berkeley() {
            true => state.index(),
            false => self.numbers.after_end(automaton, state),
        })
    }

    /// `YYNSTATES`.
    pub fn listed_states(&self) -> usize {
        self.job.rows.states().len() + self.numbers.finals().len()
    }

    /// `YYNRULES`.
    pub fn listed_rules(&self) -> usize {
        self.grammar().rules.iter().filter(|it| it.active && it.origin != Origin::Fallback).count()
    }

    /// Whether the `.output` file numbers rules and nonterminals otherwise than the moves do.
    pub fn renumbers(&self) -> bool {
        self.grammar().rules.iter().any(|rule| !rule.active)
    }

    /// In bison's parsers, `yyn` is one more than the rule's number.
    fn first_yyn(&self) -> usize {
        usize::from(!self.is_berkeley())
    }

    /// Writes an array that `yyn` indexes.
    fn by_yyn(&self, name: &str, value: impl Fn(&Rule) -> u32, out: &mut Writer) {
        let active = self.grammar().rules.iter().filter(|rule| rule.active);
        array_of(name, std::iter::repeat_n(0, self.first_yyn()).chain(active.map(value)), out);
    }

    pub fn write_rules(&self, out: &mut Writer) {
        let rules = &self.grammar().rules;
        self.by_yyn("yyr1", |rule| self.symbols.left_kinds[rule.lhs], out);
        self.by_yyn("yyr2", |rule| rule.rhs.len() as u32, out);
        if self.renumbers() {
            let places = rules.indices().map(|id| self.numbers.rule(id) + self.first_yyn());
            array_of("yyk_rule_places", places.map(|place| place as u32), out);
            array_of("yyk_rule_lefts", rules.iter().map(|rule| rule.lhs.raw()), out);
            array("yyk_left_kinds", &self.symbols.left_kinds.raw, out);
        }
    }

    pub fn write_rule_lines(&self, out: &mut Writer) {
        let line = |rule: &Rule| match rule.origin {
            Origin::Accept => 0,
            _ => self.job.input.source.position(rule.span.start).line as u32,
        };
        self.by_yyn("yyrline", line, out);
    }

    /// The symbol and the state of each move that pushes.
    pub fn write_pushed(&self, out: &mut Writer) {
        let (grammar, machine) = (self.grammar(), &self.machine);
        let fused = grammar.rules.iter().map(|rule| rule.rhs.last().copied());
        let pushed = machine.symbols.iter().copied().chain(fused);
        array_of("yyk_symbols", pushed.map(|it| it.map_or(0, |it| self.symbols.number(it))), out);

        let number = |state: StateId| match self.is_berkeley() {
            true => state.index(),
            false => self.numbers.state(state),
        };
        let last = self.final_state();
        let fused = machine.fused_origins(grammar).into_iter().map(|it| it.map_or(last, number));
        let states = machine.origins.iter().copied().map(number).chain(fused);
        array_of("yyk_state_numbers", states.map(|it| it as u32), out);
    }

    /// Byacc's `yyname`, but for its last entry.
    pub fn write_names_by_code(&self, out: &mut Writer) {
        for &kind in &self.kinds {
            match self.grammar().terminals.get(TermId::from_raw(kind)) {
                Some(token) => writeln!(out, "  {},", text::string(&token.name)),
                None => out.push("  YYK_NULL,\n"),
            }
        }
        for nonterminal in &self.grammar().nonterminals {
            writeln!(out, "  {},", text::string(&nonterminal.name));
        }
    }

    /// Byacc's `yyrule`.
    pub fn write_rule_texts(&self, out: &mut Writer) {
        for rule in self.grammar().rules.iter().filter(|rule| rule.active) {
            let names = rule.rhs.iter().map(|&symbol| self.grammar().name(symbol));
            let words = [&self.grammar().nonterminals[rule.lhs].name, ":"].into_iter();
            let words: Vec<&str> = words.chain(names).collect();
            writeln!(out, "  {},", text::string(words.join(" ")));
        }
    }
}
