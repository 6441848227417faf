//! The planner for recovery, and the `Recovering` module through which callers see its errors.

use super::skeleton;
use super::strings::{array, quoted};
use super::user_code::UserCode;
use crate::emit::Input;
use crate::emit::recovery::{Recovery, indented};
use crate::emit::skeleton::preprocessor::{Skeleton, fragments, names};
use crate::emit::writer::Writer;

const ERROR_TYPE: &str = include_str!("../../../targets/ocaml/recovery_error.ml");

names! { enum Flag { Repair } }
names! { enum Slot { Tables } }

struct Planner<'a>(&'a Recovery<'a>);

pub fn planner(recovery: &Recovery<'_>, out: &mut Writer) {
    let planner = skeleton::filled("Recovery", &Planner(recovery));
    out.push(indented(&String::from_utf8_lossy(&planner), 2));
}

impl Skeleton for Planner<'_> {
    type Flag = Flag;
    type Slot = Slot;
    const FRAGMENTS: &'static [(&'static str, &'static str)] = fragments![
        "ocaml/recovery.ml",
        "ocaml/recovery_tables.ml",
        "ocaml/recovery_trial.ml",
        "ocaml/recovery_messages.ml",
        "ocaml/recovery_error.ml",
        "ocaml/repair.ml"
    ];

    fn holds(&self, Flag::Repair: Flag) -> bool {
        self.0.repairs
    }

    fn fill(&self, Slot::Tables: Slot, out: &mut Writer) {
        let arrays = &self.0.arrays;
        writeln!(out, "  let end_token = {}\n  let budget = {}", arrays.end, arrays.budget);
        for (name, values) in arrays.numbers() {
            array(name, values.iter().copied(), out);
            writeln!(out, "  let {name}_count = {}", values.len());
        }
        arrays.texts().into_iter().for_each(|(name, texts)| strings(name, texts, out));
    }
}

fn strings(name: &str, texts: &[String], out: &mut Writer) {
    writeln!(out, "\n  let {name} : string array = [|");
    for text in texts {
        writeln!(out, "    {};", quoted(text.as_bytes()));
    }
    out.push("  |]\n");
}

/// The arms of a function from a column to the token that is inserted for it.
pub fn made_tokens(
    recovery: &Recovery<'_>,
    input: &Input<'_>,
    code: &UserCode<'_>,
    out: &mut Writer,
) {
    for (id, value) in recovery.insertable() {
        let token = &input.grammar.terminals[id];
        write!(out, "  | {id} -> ({}", token.name);
        if let Some(value) = value.filter(|_| token.tag.is_some()) {
            out.push(" (");
            code.block(value.own().body, out);
            out.push("    )");
        }
        out.push(" : Yy.token)\n");
    }
}

pub fn entry_functions(input: &Input<'_>, states: &[u32], out: &mut Writer) {
    for (entry, state) in input.grammar.entries.iter().zip(states) {
        let start = &input.grammar.nonterminals[entry.symbol];
        write!(
            out,
            "  let {} on_error lexer lexbuf =\n    (yyparse_with on_error {state} lexer lexbuf : ",
            start.name
        );
        out.push(input.source.bytes(start.tag.unwrap_or_default()));
        out.push(")\n");
    }
}

/// `types` has one for each start symbol.
pub fn signature(input: &Input<'_>, types: &[&[u8]], out: &mut Writer) {
    out.push("\n(** The same parsers, which also hand each syntax error to a function. *)\n");
    let error_type = indented(&skeleton::without_sample(ERROR_TYPE), 2);
    write!(out, "module Recovering : sig\n{error_type}\n");
    for (entry, text) in input.grammar.entries.iter().zip(types) {
        let start = &input.grammar.nonterminals[entry.symbol];
        write!(
            out,
            "  val {} :\n    (error -> unit) -> (Lexing.lexbuf -> token) -> Lexing.lexbuf -> ",
            start.name
        );
        out.push(text);
        out.push("\n");
    }
    out.push("end\n");
}
