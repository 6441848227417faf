//! A parser that runs on the standard library's `Parsing` engine, as ocamlyacc's do.

use super::interface::{constructors, entry_functions, token_type};
use super::standard_tables::{self, StandardTables};
use super::strings::byte_string;
use super::user_code::UserCode;
use crate::base::diagnostic::Diagnostics;
use crate::emit::skeleton::{Filling, OCAML_COMMENTS, splice};
use crate::emit::writer::Writer;
use crate::emit::{Input, Job};
use crate::grammar::{Origin, Terminal};

const SKELETON: &str = include_str!("../../../targets/ocaml/stdlib_glue.ml");

pub fn parser(job: &Job<'_>, out: &mut Diagnostics) -> Option<Vec<u8>> {
    let tables = standard_tables::build(job.input.grammar, job.rows, out)?;
    let glue =
        Glue { input: job.input, code: UserCode::new(&job.input, &job.names.parser), tables };
    let mut writer = Writer::default();
    splice(SKELETON, OCAML_COMMENTS, &glue, &mut writer);
    Some(writer.finish())
}

struct Glue<'a> {
    input: Input<'a>,
    code: UserCode<'a>,
    tables: StandardTables,
}

impl Filling for Glue<'_> {
    fn flag(&self, name: &str) -> bool {
        unreachable!("unknown flag `{name}`")
    }

    fn slot(&self, name: &str, out: &mut Writer) {
        // OCaml numbers the constructors with an argument apart from those without.
        let tokens = || {
            constructors(self.input.grammar)
                .map(|(_, token)| token)
                .filter(|token| token.tag.is_some() == name.starts_with("block"))
        };
        match name {
            "token_type" => token_type(self.input.grammar, &self.code, out),
            "header" => self.code.header(out),
            "constant_codes" | "block_codes" => {
                tokens().for_each(|token| writeln!(out, "  {} (* {} *);", token.code, token.name));
            }
            "constant_names" | "block_names" => token_names(tokens(), out),
            "arrays" => {
                for (index, (variable, values)) in self.tables.arrays.iter().enumerate() {
                    write!(out, "{}let {variable} = ", if index == 0 { "" } else { "\n" });
                    byte_string(values.iter().flat_map(|value| value.to_le_bytes()), out);
                }
            }
            "last_slot" => write!(out, "{}", self.tables.last_slot),
            "actions" => self.actions(out),
            "entries" => entry_functions(&self.input, out, |entry| {
                let marker = self.input.grammar.entries[entry].marker;
                let number = marker.map_or(0, |marker| self.input.grammar.terminals[marker].code);
                format!("Parsing.yyparse yytables {number}")
            }),
            "trailer" => self.code.trailer(out),
            _ => unreachable!("unknown slot `{name}`"),
        }
    }
}

impl Glue<'_> {
    /// The actions stay in source order and in one phrase: type inference depends on both.
    fn actions(&self, out: &mut Writer) {
        for rule in self.input.grammar.rules.iter().filter(|rule| rule.origin != Origin::Accept) {
            out.push("  (fun __caml_parser_env ->\n");
            if rule.origin == Origin::Entry {
                out.push("    raise (Parsing.YYexit (Parsing.peek_val __caml_parser_env 0))");
            } else {
                self.code.bind_values(rule, out, |depth, out| {
                    write!(out, "Parsing.peek_val __caml_parser_env {depth}")
                });
                self.code.action(rule, out);
            }
            out.push(");\n");
        }
    }
}

fn token_names<'a>(tokens: impl Iterator<Item = &'a Terminal>, out: &mut Writer) {
    out.push("\"");
    for token in tokens {
        write!(out, "\\\n  {}\\000", token.name);
    }
    out.push("\"");
}
