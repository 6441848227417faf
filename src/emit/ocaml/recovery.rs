//! The planner for recovery, and the `Recovering` module through which callers see its errors.

use super::strings::{array, quoted};
use super::user_code::UserCode;
use crate::emit::Input;
use crate::emit::recovery::{Recovery, indented};
use crate::emit::skeleton::{Filling, OCAML_COMMENTS, splice};
use crate::emit::writer::Writer;

const PLANNER: &str = include_str!("../../../targets/ocaml/recovery.ml");
const TRIAL: &str = include_str!("../../../targets/ocaml/recovery_trial.ml");
const MESSAGES: &str = include_str!("../../../targets/ocaml/recovery_messages.ml");
const REPAIR: &str = include_str!("../../../targets/ocaml/repair.ml");

const ERROR_TYPE: &str = "  type error = {
    message : string;
    found : token;
    expected : string list;
    start : Lexing.position;
    stop : Lexing.position;
  }
";

struct Planner<'a>(&'a Recovery<'a>);

pub fn planner(recovery: &Recovery<'_>, out: &mut Writer) {
    splice(&indented(PLANNER, 2), OCAML_COMMENTS, &Planner(recovery), out);
}

impl Filling for Planner<'_> {
    fn flag(&self, name: &str) -> bool {
        assert_eq!(name, "repair", "unknown flag");
        self.0.repairs
    }

    fn slot(&self, name: &str, out: &mut Writer) {
        let arrays = &self.0.arrays;
        match name {
            "trial" => out.push(indented(TRIAL, 4)),
            "messages" => out.push(indented(MESSAGES, 4)),
            "repair" => out.push(indented(REPAIR, 4)),
            "error_type" => out.push(indented(ERROR_TYPE, 4)),
            "tables" => {
                let mut tables = Writer::default();
                writeln!(
                    tables,
                    "  let end_token = {}\n  let budget = {}",
                    arrays.end, arrays.budget
                );
                for (name, values) in arrays.numbers() {
                    array(name, values.iter().copied(), &mut tables);
                    writeln!(tables, "  let {name}_count = {}", values.len());
                }
                arrays
                    .texts()
                    .into_iter()
                    .for_each(|(name, texts)| strings(name, texts, &mut tables));
                out.push(indented(&String::from_utf8_lossy(&tables.finish()), 2));
            }
            _ => unreachable!("unknown slot `{name}`"),
        }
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
    write!(out, "module Recovering : sig\n{ERROR_TYPE}\n");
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
