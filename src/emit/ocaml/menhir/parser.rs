//! Fills in `menhir.ml`.

use super::actions::{Actions, passes_value_on, start_variables};
use super::interface::{close_functor, open_functor, token_type, tokens};
use super::settings::{Exception, Settings};
use super::types::is_open;
use crate::base::ids::{StateId, TermId};
use crate::emit::ocaml::interface::start_types;
use crate::emit::ocaml::strings::array;
use crate::emit::ocaml::user_code::UserCode;
use crate::emit::ocaml::{recovery, skeleton, tables};
use crate::emit::recovery::Recovery;
use crate::emit::skeleton::preprocessor::{Skeleton, fragments, names};
use crate::emit::writer::Writer;
use crate::emit::{Input, Job};
use crate::grammar::Origin;
use crate::recovery::tokens::end_token;
use crate::resolve::Action;
use crate::tables::Rows;
use crate::tables::compact::{self, Compact, Gotos};
use crate::tables::machine::Machine;

/// The query gives this name, before that of a start symbol, to a value of its type.
pub const QUERY_PREFIX: &str = "yakka_type_of_";

pub fn parser(job: &Job<'_>) -> Vec<u8> {
    let settings = &Settings::of(job.input.options);
    let (input, rows) = (&job.input, job.rows);
    let shifts_error = |state| matches!(rows.action(state, TermId::ERROR), Action::Shift(_));
    let has_checkpoints = settings.is_incremental
        || job.recovery.is_none()
            && (settings.exception == Exception::WithState || rows.states().any(shifts_error));
    let machine = if has_checkpoints {
        Machine::literal(input.grammar, rows)
    } else if job.recovery.is_some() {
        Machine::new(input.grammar, rows)
    } else {
        shortened(input, rows)
    };
    let engine = Engine {
        compact: Compact::new(input.grammar, &machine),
        recovery: Recovery::new(job, &machine),
        ends_input: machine.origins.iter().map(|&state| ends_input(rows, state)).collect(),
        entry_states: machine.entry_states,
        has_checkpoints,
    };
    skeleton::filled("Menhir", &Parser::new(input, settings, &job.names.parser, Some(engine)))
}

/// A module from whose signature OCaml tells the type of each start symbol.
pub fn query(input: &Input<'_>, name: &str) -> Vec<u8> {
    let settings = &Settings::of(input.options);
    skeleton::filled("Menhir", &Parser::new(input, settings, name, None))
}

/// Whether the state reduces because the input ends there. The shift into it reads no token.
fn ends_input(rows: &Rows, state: StateId) -> bool {
    !rows.reads_lookahead(state) && rows.resolved.action(state, TermId::END).is_some()
}

/// Fuses and bypasses, but never a state at which the input ends.
fn shortened<'a>(input: &Input<'_>, rows: &'a Rows) -> Machine<'a> {
    let grammar = input.grammar;
    let mut is_invisible: Vec<bool> =
        grammar.rules.iter().map(|rule| passes_value_on(input, rule)).collect();
    let last_states = rows.states().filter(|&state| ends_input(rows, state));
    let last_states = last_states.chain(rows.resolved.end_of_stream.iter().copied());
    for reduction in last_states.flat_map(|it| &rows.resolved.automaton.states[it].reductions) {
        is_invisible[reduction.rule.index()] = false;
    }
    let may_fuse = |state| !ends_input(rows, state);
    Machine::fusing(grammar, rows, may_fuse, |rule| is_invisible[rule.index()])
}

names! {
    enum Flag {
        Engine, Direct, Checkpoints, Incremental, MenhirLib, Recovery, CarriesState, Inlining,
        Positions, DenseActions, DenseGotos,
    }
}

names! {
    enum Slot {
        Opening, TokenType, Exception, Columns, ActionCount, Tables, Strategy, Planner, Header,
        EntryNames, Actions, MadeTokens, Entries, Trailer, Closing,
    }
}

struct Engine<'a> {
    compact: Compact,
    recovery: Option<Recovery<'a>>,
    ends_input: Vec<bool>,
    entry_states: Vec<u32>,
    has_checkpoints: bool,
}

struct Parser<'a> {
    input: &'a Input<'a>,
    settings: &'a Settings<'a>,
    code: UserCode<'a>,
    actions: Actions<'a>,
    /// `None` in a query.
    engine: Option<Engine<'a>>,
}

impl<'a> Parser<'a> {
    fn new(
        input: &'a Input<'a>,
        settings: &'a Settings<'a>,
        name: &str,
        engine: Option<Engine<'a>>,
    ) -> Self {
        let (code, actions) = (UserCode::new(input, name), Actions::new(input));
        Self { input, settings, code, actions, engine }
    }

    fn start_names(&self) -> impl Iterator<Item = &str> {
        let grammar = self.input.grammar;
        grammar.entries.iter().map(|entry| &*grammar.nonterminals[entry.symbol].name)
    }

    fn columns(&self, engine: &Engine<'_>, out: &mut Writer) {
        let path = self.settings.token_module.map_or(String::new(), |module| format!("{module}."));
        for (id, token) in tokens(self.input.grammar) {
            let argument = if token.tag.is_some() { " _" } else { "" };
            writeln!(out, "    | {path}{}{argument} -> {id}", token.name);
        }
        writeln!(out, "    | _ -> {}", engine.compact.unknown_token);
    }

    fn tables(&self, engine: &Engine<'_>, out: &mut Writer) {
        let Input { grammar, options, .. } = *self.input;
        tables::definitions(grammar, &engine.compact, end_token(grammar, &options.profile), out);
        let entry_rule = grammar.rules.iter().find(|rule| rule.origin == Origin::Entry);
        writeln!(out, "\n  let entry_lhs = {}", entry_rule.map_or(0, |rule| rule.lhs.raw()));
        array("ends_input", engine.ends_input.iter().map(|&ends| ends.into()), out);
        array("rule_step", self.actions.rule_steps.iter().copied(), out);
        if !self.actions.steps.is_empty() {
            array("steps", self.actions.steps.iter().copied(), out);
        }
    }

    /// A query needs the actions only if the type of a start symbol leaves something to inference,
    /// or if the header may switch on warnings of what is unused.
    fn phrase(&self, out: &mut Writer) {
        let Input { source, grammar, .. } = *self.input;
        let may_warn = |header| source.lossy(header).contains("[@@@");
        let has_actions = self.engine.is_some()
            || start_types(grammar).into_iter().any(is_open)
            || grammar.declarations.prologues().any(may_warn);
        self.actions.types.declare(&self.code, !has_actions, out);
        if has_actions {
            self.actions.write(&self.code, out);
        }
        let variables = start_variables(self.input, &self.actions.types);
        let entries = variables.iter().enumerate().map(|(index, variable)| match &self.engine {
            Some(engine) => {
                format!("(Yy.entry {} : {variable} Yy.entry)", engine.entry_states[index])
            }
            None => format!("(assert false : {variable})"),
        });
        writeln!(out, "  {}", entries.collect::<Vec<_>>().join(",\n  "));
    }

    /// One phrase for all start symbols, so that none of their names hides what another calls.
    fn functions(&self, indent: &str, rest: impl Fn(&str) -> String, out: &mut Writer) {
        for (index, name) in self.start_names().enumerate() {
            let keyword = if index == 0 { "let" } else { "and" };
            writeln!(out, "{indent}{keyword} {name} {}", rest(&format!("yyentry_{name}")));
        }
    }

    fn entries(&self, engine: &Engine<'_>, out: &mut Writer) {
        if self.settings.is_incremental {
            out.push("module MenhirInterpreter = Yy.Interpreter\n\nmodule Incremental = struct\n");
            self.functions(
                "  ",
                |it| format!("position = Yy.Checkpoints.start {it} position"),
                out,
            );
            out.push("end\n\n");
        }
        if engine.recovery.is_some() {
            out.push("module Recovering = struct\n");
            let rest = |it: &str| {
                format!("on_error lexer lexbuf = yyparse_with on_error {it} lexer lexbuf")
            };
            self.functions("  ", rest, out);
            out.push("\n  include Yy.Recovery.Report\nend\n\n");
        }
        let parse =
            if engine.recovery.is_some() { "yyparse_with (fun _ -> ())" } else { "Yy.parse" };
        self.functions("", |it| format!("lexer lexbuf = {parse} {it} lexer lexbuf"), out);
    }
}

impl Skeleton for Parser<'_> {
    type Flag = Flag;
    type Slot = Slot;
    const FRAGMENTS: &'static [(&'static str, &'static str)] = fragments![
        "ocaml/menhir.ml",
        "ocaml/cells.ml",
        "ocaml/lookup.ml",
        "ocaml/menhir_tokens.ml",
        "ocaml/menhir_actions.ml",
        "ocaml/menhir_reduce.ml",
        "ocaml/menhir_direct.ml",
        "ocaml/menhir_checkpoints.ml",
        "ocaml/menhir_interpreter.ml",
        "ocaml/menhir_input.ml",
        "ocaml/menhir_recovering.ml"
    ];

    fn holds(&self, flag: Flag) -> bool {
        let engine = |holds: fn(&Engine<'_>) -> bool| self.engine.as_ref().is_some_and(holds);
        match flag {
            Flag::Engine => self.engine.is_some(),
            Flag::Direct => engine(|it| !it.has_checkpoints && it.recovery.is_none()),
            Flag::Checkpoints => engine(|it| it.has_checkpoints),
            Flag::Incremental => self.settings.is_incremental,
            Flag::MenhirLib => self.settings.names_menhir_lib,
            Flag::Recovery => engine(|it| it.recovery.is_some()),
            Flag::CarriesState => self.settings.exception == Exception::WithState,
            Flag::Inlining => !self.actions.steps.is_empty(),
            Flag::Positions => true,
            Flag::DenseActions => {
                engine(|it| matches!(it.compact.actions, compact::Actions::Dense(_)))
            }
            Flag::DenseGotos => engine(|it| matches!(it.compact.gotos, Gotos::Dense(_))),
        }
    }

    fn fill(&self, slot: Slot, out: &mut Writer) {
        let Self { input, settings, code, .. } = self;
        let engine = || self.engine.as_ref().expect("the slot is under the flag `engine`");
        let recovery =
            || engine().recovery.as_ref().expect("the slot is under the flag `recovery`");
        match slot {
            Slot::Opening => open_functor(input.grammar, code, "= struct", out),
            Slot::TokenType => token_type(input.grammar, settings, code, out),
            Slot::Exception => out.push(match settings.exception {
                Exception::Own => "exception Error",
                Exception::Fixed => "exception Error = Parsing.Parse_error",
                Exception::WithState => "exception Error of int",
            }),
            Slot::Columns => self.columns(engine(), out),
            Slot::ActionCount => out.number(self.actions.count() as u32),
            Slot::Tables => self.tables(engine(), out),
            Slot::Strategy if input.options.profile.error_ends_rule => out.push("`Simplified"),
            Slot::Strategy => out.push("`Legacy"),
            Slot::Planner => recovery::planner(recovery(), out),
            Slot::Header => code.header(out),
            Slot::EntryNames => {
                let prefix = if self.engine.is_some() { "yyentry_" } else { QUERY_PREFIX };
                let names = self.start_names().map(|name| format!("{prefix}{name}"));
                out.push(names.collect::<Vec<_>>().join(", "));
            }
            Slot::Actions => self.phrase(out),
            Slot::MadeTokens => recovery::made_tokens(recovery(), input, code, out),
            Slot::Entries => self.engine.iter().for_each(|engine| self.entries(engine, out)),
            Slot::Trailer => self.engine.iter().for_each(|_| code.trailers(out)),
            Slot::Closing => close_functor(input.grammar, out),
        }
    }
}
