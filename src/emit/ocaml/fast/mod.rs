//! A parser that brings its own engine: directly coded states, or tables where those would take
//! the compiler too long.

mod actions;
mod plan;
mod stack;
mod states;
pub mod tables;

use std::mem;

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::interface::{constructors, entry_functions, token_type};
use super::mentions::GrammarMentions;
use super::user_code::UserCode;
use super::{is_self_contained, recovery};
use crate::base::diagnostic::Diagnostics;
use crate::base::ids::{RuleId, Symbol, TermId};
use crate::emit::recovery::Recovery;
use crate::emit::skeleton::{Filling, OCAML_COMMENTS, splice};
use crate::emit::writer::Writer;
use crate::emit::{Input, Job};
use crate::grammar::{Grammar, TerminalKind};
use crate::recovery::tokens::end_token;
use crate::resolve::Action;
use crate::tables::compact::{Actions, Compact, Gotos};
use crate::tables::machine::Machine;
use crate::tables::{Rows, passes_value_on};

const SKELETON: &str = include_str!("../../../../targets/ocaml/engine.ml");

/// ocamlopt needs a second or two for this much code of states.
const MOST_CODE_BYTES: usize = 500_000;
/// More never fit in that, so no time is spent on trying.
const MOST_CODED_STATES: usize = 3_000;

/// The variable that overrides the choice between code and tables.
pub const FORM_VARIABLE: &str = "parse.states";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Auto,
    Code,
    Tables,
}

fn requested_form(input: &Input<'_>, out: &mut Diagnostics) -> Form {
    let forms = [("auto", Form::Auto), ("code", Form::Code), ("tables", Form::Tables)];
    input.options.defines.choice(FORM_VARIABLE, &forms, out).unwrap_or(Form::Auto)
}

pub fn check(input: &Input<'_>, out: &mut Diagnostics) {
    requested_form(input, out);
    if is_self_contained(input.options) {
        check_numbers(input.grammar, out);
    }
}

/// The standard engine cannot tell apart tokens that have one number. This one would.
fn check_numbers(grammar: &Grammar, out: &mut Diagnostics) {
    let mut owners = FxHashMap::default();
    for (id, token) in grammar.terminals.iter_enumerated() {
        if id != TermId::END
            && token.kind != TerminalKind::Marker
            && let Some(owner) = owners.insert(token.code, token)
        {
            let message = format!(
                "`{}` and `{}` both have the number {}",
                owner.name, token.name, token.code
            );
            out.error(token.span, message)
                .related(owner.span, "the other token")
                .note("only the standard engine treats them as one token");
        }
    }
}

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
        states: States::Coded(String::new()),
        recovery: Recovery::new(job, &machine),
        machine,
        invisible,
        end_token,
        positions,
        error_rules: !recovers && job.rows.states().any(shifts_error),
        names_stdlib: mentions.names_stdlib(),
    };
    let coded = match requested_form(&job.input, out) {
        _ if recovers => None,
        Form::Auto => affordable_code(&mut engine, job.rows),
        Form::Code => states::functions(&engine, usize::MAX),
        Form::Tables => None,
    };
    engine.error_rules |= !recovers && coded.is_none();
    let tables = || States::Tables(Box::new(Compact::new(grammar, &engine.machine)));
    engine.states = coded.map_or_else(tables, States::Coded);
    let mut writer = Writer::default();
    splice(SKELETON, OCAML_COMMENTS, &engine, &mut writer);
    writer.finish()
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

enum States {
    Coded(String),
    Tables(Box<Compact>),
}

struct Engine<'a> {
    input: Input<'a>,
    code: UserCode<'a>,
    machine: Machine<'a>,
    states: States,
    /// The unit rules that need neither their action run nor their positions shown.
    invisible: IndexVec<RuleId, bool>,
    /// The token that also stands for `$end`.
    end_token: Option<TermId>,
    positions: bool,
    recovery: Option<Recovery<'a>>,
    /// Whether the engine's own code for `error` is needed.
    error_rules: bool,
    names_stdlib: bool,
}

impl Engine<'_> {
    fn has_value(&self, symbol: Symbol) -> bool {
        symbol.as_nonterm().is_some() || self.input.grammar.tag(symbol).is_some()
    }

    /// What matches the token, whatever it carries.
    fn pattern(&self, token: TermId) -> String {
        let token = &self.input.grammar.terminals[token];
        format!("{}{}", token.name, if token.tag.is_some() { " _" } else { "" })
    }
}

impl Filling for Engine<'_> {
    fn flag(&self, name: &str) -> bool {
        let compact = if let States::Tables(it) = &self.states { Some(it) } else { None };
        match name {
            "positions" => self.positions,
            "names_stdlib" => self.names_stdlib,
            "error_rules" => self.error_rules,
            "recovery" => self.recovery.is_some(),
            "tables" => compact.is_some(),
            "dense_actions" => compact.is_some_and(|it| matches!(it.actions, Actions::Dense(_))),
            "dense_gotos" => compact.is_some_and(|it| matches!(it.gotos, Gotos::Dense(_))),
            _ => unreachable!("unknown flag `{name}`"),
        }
    }

    fn slot(&self, name: &str, out: &mut Writer) {
        let grammar = self.input.grammar;
        match (name, &self.recovery) {
            ("planner", Some(it)) => return recovery::planner(it, out),
            ("made_tokens", Some(it)) => {
                return recovery::made_tokens(it, &self.input, &self.code, out);
            }
            ("recovering_entries", _) => {
                return recovery::entry_functions(&self.input, &self.machine.entry_states, out);
            }
            _ => {}
        }
        match (name, &self.states) {
            ("token_type", _) => token_type(grammar, &self.code, out),
            ("header", _) => self.code.header(out),
            ("is_end", _) => match self.end_token.filter(|&end| grammar.terminals[end].declared) {
                Some(end) => {
                    write!(out, "match token with {} -> true | _ -> false", self.pattern(end))
                }
                None => out.push("false"),
            },
            ("tables", States::Tables(compact)) => tables::definitions(self, compact, out),
            ("payload_columns", _) => {
                for (id, _) in constructors(grammar).filter(|(_, token)| token.tag.is_some()) {
                    writeln!(out, "    | {} -> {id}", self.pattern(id));
                }
            }
            ("action_array", _) => actions::array(self, out),
            ("action_functions", _) => actions::functions(self, out),
            ("states", States::Coded(code)) => out.push(code),
            ("entries", _) => entry_functions(&self.input, out, |entry| {
                format!("yyparse {}", self.machine.entry_states[entry])
            }),
            ("trailer", _) => self.code.trailer(out),
            _ => unreachable!("unknown slot `{name}`"),
        }
    }
}
