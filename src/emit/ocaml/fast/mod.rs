//! A parser that brings its own engine: directly coded states, or tables where those would take
//! the compiler too long.

mod actions;
mod coder;
mod engine;
mod error_rules;
mod plan;
mod positions;
mod reductions;
mod rows;
mod stack;
mod states;

use std::mem;

use index_vec::IndexVec;

use super::interface::{constructors, entry_functions, token_type};
use super::settings::{self, Form};
use super::strings::array;
use super::user_code::UserCode;
use super::{recovery, skeleton, tables};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{RuleId, TermId};
use crate::emit::recovery::Recovery;
use crate::emit::skeleton::preprocessor::{Skeleton, fragments, names};
use crate::emit::writer::Writer;
use crate::emit::{Input, Job};
use crate::recovery::tokens::end_token;
use crate::resolve::Action;
use crate::tables::compact::{Actions, Compact, Gotos};
use crate::tables::machine::Machine;
use crate::tables::{Rows, passes_value_on};
use engine::Engine;
use positions::Positions;
use rows::Sharing;

/// ocamlopt needs a second or two for this much code of states.
const MOST_CODE_BYTES: usize = 500_000;
/// More never fit in that, so no time is spent on trying.
const MOST_CODED_STATES: usize = 3_000;

pub fn parser(job: &Job<'_>, out: &mut Diagnostics) -> Vec<u8> {
    let Input { grammar, source, options } = job.input;
    let recovers = job.recovery.is_some();
    let end_token = Some(end_token(grammar, &options.profile)).filter(|&it| it != TermId::END);
    let invisible: IndexVec<RuleId, bool> = (grammar.rules.iter())
        .map(|rule| !recovers && rule.action.is_some() && passes_value_on(source, rule))
        .collect();
    let may_bypass = end_token.is_none_or(|token| !parts_from_end(job.rows, token));
    let shifts_error = |state| matches!(job.rows.action(state, TermId::ERROR), Action::Shift(_));
    let mut engine = Engine {
        input: job.input,
        code: UserCode::new(&job.input, &job.names.parser),
        rows: job.rows,
        machine: Machine::bypassing(grammar, job.rows, |rule| may_bypass && invisible[rule]),
        invisible,
        end_token,
        positions: Positions::new(job, out),
        error_rules: !recovers && job.rows.states().any(shifts_error),
    };
    let code = match settings::form(options, out) {
        _ if recovers => None,
        Form::Auto => affordable_code(&mut engine),
        Form::Code => states::functions(&engine, Sharing::Partial, usize::MAX),
        Form::Tables => None,
    };
    if code.is_none() && !recovers {
        engine.error_rules = true;
        // Only code has a place to note that a rule was bypassed.
        if engine.positions.reach_parse_error {
            engine.machine = Machine::new(grammar, job.rows);
        }
    }
    let parser = Parser {
        compact: code.is_none().then(|| Compact::new(grammar, &engine.machine)),
        recovery: Recovery::new(job, &engine.machine),
        engine,
        code,
    };
    skeleton::filled("Engine", &parser)
}

/// Bypassing copies states. Code without those copies still beats tables with them.
fn affordable_code(engine: &mut Engine<'_>) -> Option<String> {
    if engine.rows.states().len() > MOST_CODED_STATES {
        return None;
    }
    let code = |engine: &Engine<'_>| states::functions(engine, Sharing::Partial, MOST_CODE_BYTES);
    states::functions(engine, Sharing::Whole, MOST_CODE_BYTES / 2).or_else(|| code(engine)).or_else(
        || {
            let plain = Machine::new(engine.input.grammar, engine.rows);
            let bypassing = mem::replace(&mut engine.machine, plain);
            let code = code(engine);
            if code.is_none() {
                engine.machine = bypassing;
            }
            code
        },
    )
}

/// Whether some state has one action for `EOF` and another for `$end`. Unit rules are bypassed for
/// each of the two apart, which could then end in the wrong one.
fn parts_from_end(rows: &Rows, end_token: TermId) -> bool {
    rows.states().any(|state| {
        matches!(
            (rows.action(state, end_token), rows.action(state, TermId::END)),
            (Action::Reduce(own), Action::Reduce(other)) if own != other
        )
    })
}

fn write_tables(engine: &Engine<'_>, compact: &Compact, out: &mut Writer) {
    let grammar = engine.input.grammar;
    tables::definitions(grammar, compact, engine.end_token.unwrap_or(TermId::END), out);
    let constants = constructors(grammar).filter(|(_, token)| token.tag.is_none());
    array("constant_column", constants.map(|(id, _)| id.raw()), out);
    if engine.positions.are_published {
        array("can_call", engine.positions.can_call.iter().map(|&calls| calls.into()), out);
    }
}

names! {
    enum Flag {
        Positions, LatestReduction, OwnPositions, NamesStdlib, Publishing, ErrorRules, Recovery,
        LexerInRegisters, Tables, DenseActions, DenseGotos,
    }
}

names! {
    enum Slot {
        TokenType, LongestRule, Header, IsEnd, Tables, PayloadColumns, Planner, ActionArray,
        ActionFunctions, States, MadeTokens, RecoveringEntries, Entries, Trailer,
    }
}

/// Has `compact` if the states are tables, and else their `code`.
struct Parser<'a> {
    engine: Engine<'a>,
    code: Option<String>,
    compact: Option<Compact>,
    recovery: Option<Recovery<'a>>,
}

impl Skeleton for Parser<'_> {
    type Flag = Flag;
    type Slot = Slot;
    const FRAGMENTS: &'static [(&'static str, &'static str)] = fragments![
        "ocaml/engine.ml",
        "ocaml/cells.ml",
        "ocaml/domains.ml",
        "ocaml/latest_reduction.ml",
        "ocaml/publishing.ml",
        "ocaml/lookup.ml"
    ];

    fn holds(&self, flag: Flag) -> bool {
        let (compact, positions) = (self.compact.as_ref(), &self.engine.positions);
        match flag {
            Flag::Positions => positions.are_kept,
            Flag::LatestReduction => positions.are_own || positions.reach_parse_error,
            Flag::OwnPositions => positions.are_own,
            Flag::NamesStdlib => positions.names_stdlib,
            Flag::Publishing => positions.are_published,
            Flag::LexerInRegisters => self.engine.has_lexer_in_registers(),
            Flag::ErrorRules => self.engine.error_rules,
            Flag::Recovery => self.recovery.is_some(),
            Flag::Tables => compact.is_some(),
            Flag::DenseActions => compact.is_some_and(|it| matches!(it.actions, Actions::Dense(_))),
            Flag::DenseGotos => compact.is_some_and(|it| matches!(it.gotos, Gotos::Dense(_))),
        }
    }

    fn fill(&self, slot: Slot, out: &mut Writer) {
        let engine = &self.engine;
        let Engine { input, code, machine, .. } = engine;
        let grammar = input.grammar;
        let recovery = || self.recovery.as_ref().expect("the slot is under the flag `recovery`");
        match slot {
            Slot::TokenType => token_type(grammar, code, out),
            Slot::LongestRule => {
                out.number(grammar.rules.iter().map(|rule| rule.rhs.len() as u32).fold(1, u32::max))
            }
            Slot::Header => code.header(out),
            Slot::IsEnd => match engine.end_token.filter(|&end| grammar.terminals[end].declared) {
                Some(end) => {
                    write!(out, "match token with {} -> true | _ -> false", engine.pattern(end))
                }
                None => out.push("false"),
            },
            Slot::Tables => self.compact.iter().for_each(|it| write_tables(engine, it, out)),
            Slot::PayloadColumns => {
                for (id, _) in constructors(grammar).filter(|(_, token)| token.tag.is_some()) {
                    writeln!(out, "    | {} -> {id}", engine.pattern(id));
                }
            }
            Slot::Planner => recovery::planner(recovery(), out),
            Slot::ActionArray => actions::array(engine, out),
            Slot::ActionFunctions => actions::functions(engine, out),
            Slot::States => out.push(self.code.as_deref().unwrap_or_default()),
            Slot::MadeTokens => recovery::made_tokens(recovery(), input, code, out),
            Slot::RecoveringEntries => recovery::entry_functions(input, &machine.entry_states, out),
            Slot::Entries => {
                entry_functions(input, out, |at| format!("yyparse {}", machine.entry_states[at]))
            }
            Slot::Trailer => code.trailer(out),
        }
    }
}
