//! A parser that brings its own engine: directly coded states, or tables where those would take
//! the compiler too long.

mod actions;
mod engine;
mod plan;
mod stack;
mod states;
mod tables;

use std::mem;

use index_vec::IndexVec;

use super::interface::{constructors, entry_functions, token_type};
use super::mentions::GrammarMentions;
use super::settings::{self, Form};
use super::user_code::UserCode;
use super::{recovery, skeleton};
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

/// ocamlopt needs a second or two for this much code of states.
const MOST_CODE_BYTES: usize = 500_000;
/// More never fit in that, so no time is spent on trying.
const MOST_CODED_STATES: usize = 3_000;

pub fn parser(job: &Job<'_>, out: &mut Diagnostics) -> Vec<u8> {
    let Input { grammar, source, .. } = job.input;
    let mentions = GrammarMentions::new(&job.input);
    mentions.warn_of_signs(out);
    let recovers = job.recovery.is_some();
    let positions = recovers || mentions.uses_positions();
    let end_token =
        Some(end_token(grammar, &job.input.options.profile)).filter(|&it| it != TermId::END);
    // `parse_error` sees the positions of the latest reduction, whatever its action.
    let may_hide_rules = !(recovers || positions && mentions.defines_parse_error());
    let invisible: IndexVec<RuleId, bool> = (grammar.rules.iter())
        .map(|rule| may_hide_rules && rule.action.is_some() && passes_value_on(source, rule))
        .collect();
    let may_bypass = end_token.is_none_or(|token| !parts_from_end(job.rows, token));
    let machine = Machine::bypassing(grammar, job.rows, |rule| may_bypass && invisible[rule]);
    let shifts_error = |state| matches!(job.rows.action(state, TermId::ERROR), Action::Shift(_));
    let mut engine = Engine {
        input: job.input,
        code: UserCode::new(&job.input, &job.names.parser),
        machine,
        invisible,
        end_token,
        positions,
        error_rules: !recovers && job.rows.states().any(shifts_error),
    };
    let code = match settings::form(job.input.options, out) {
        _ if recovers => None,
        Form::Auto => affordable_code(&mut engine, job.rows),
        Form::Code => states::functions(&engine, usize::MAX),
        Form::Tables => None,
    };
    engine.error_rules |= !recovers && code.is_none();
    let parser = Parser {
        compact: code.is_none().then(|| Compact::new(grammar, &engine.machine)),
        recovery: Recovery::new(job, &engine.machine),
        names_stdlib: mentions.names_stdlib(),
        engine,
        code,
    };
    skeleton::filled("Engine", &parser)
}

/// Bypassing copies states. Code without those copies still beats tables with them.
fn affordable_code<'a>(engine: &mut Engine<'a>, rows: &'a Rows) -> Option<String> {
    if rows.states().len() > MOST_CODED_STATES {
        return None;
    }
    states::functions(engine, MOST_CODE_BYTES).or_else(|| {
        let bypassing = mem::replace(&mut engine.machine, Machine::new(engine.input.grammar, rows));
        let code = states::functions(engine, MOST_CODE_BYTES);
        if code.is_none() {
            engine.machine = bypassing;
        }
        code
    })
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

names! {
    enum Flag { Positions, NamesStdlib, ErrorRules, Recovery, Tables, DenseActions, DenseGotos }
}

names! {
    enum Slot {
        TokenType, Header, IsEnd, Tables, PayloadColumns, Planner, ActionArray, ActionFunctions,
        States, MadeTokens, RecoveringEntries, Entries, Trailer,
    }
}

/// Has `compact` if the states are tables, and else their `code`.
struct Parser<'a> {
    engine: Engine<'a>,
    code: Option<String>,
    compact: Option<Compact>,
    recovery: Option<Recovery<'a>>,
    names_stdlib: bool,
}

impl Skeleton for Parser<'_> {
    type Flag = Flag;
    type Slot = Slot;
    const FRAGMENTS: &'static [(&'static str, &'static str)] =
        fragments!["ocaml/engine.ml", "ocaml/cells.ml", "ocaml/lookup.ml"];

    fn holds(&self, flag: Flag) -> bool {
        let compact = self.compact.as_ref();
        match flag {
            Flag::Positions => self.engine.positions,
            Flag::NamesStdlib => self.names_stdlib,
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
            Slot::Header => code.header(out),
            Slot::IsEnd => match engine.end_token.filter(|&end| grammar.terminals[end].declared) {
                Some(end) => {
                    write!(out, "match token with {} -> true | _ -> false", engine.pattern(end))
                }
                None => out.push("false"),
            },
            Slot::Tables => self.compact.iter().for_each(|it| tables::definitions(engine, it, out)),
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
