//! A parser that runs on the standard library's `Parsing` engine, as ocamlyacc's do.

use super::interface::{constructors, entry_functions, token_type};
use super::skeleton;
use super::standard_tables::{self, StandardTables};
use super::strings::byte_string;
use super::user_code::UserCode;
use crate::base::diagnostic::Diagnostics;
use crate::emit::skeleton::preprocessor::{Skeleton, fragments, names};
use crate::emit::writer::Writer;
use crate::emit::{Input, Job};
use crate::grammar::{Origin, Terminal};

names! { enum Flag {} }

names! {
    enum Slot {
        TokenType, Header, ConstantCodes, BlockCodes, ConstantNames, BlockNames, Arrays, TableSize,
        Actions, Entries, Trailer,
    }
}

pub fn parser(job: &Job<'_>, out: &mut Diagnostics) -> Option<Vec<u8>> {
    let tables = standard_tables::build(job.input.grammar, job.rows, out)?;
    let glue =
        Glue { input: job.input, code: UserCode::new(&job.input, &job.names.parser), tables };
    Some(skeleton::filled("Stdlib_glue", &glue))
}

struct Glue<'a> {
    input: Input<'a>,
    code: UserCode<'a>,
    tables: StandardTables,
}

impl Skeleton for Glue<'_> {
    type Flag = Flag;
    type Slot = Slot;
    const FRAGMENTS: &'static [(&'static str, &'static str)] = fragments!["ocaml/stdlib_glue.ml"];

    fn holds(&self, flag: Flag) -> bool {
        match flag {}
    }

    fn fill(&self, slot: Slot, out: &mut Writer) {
        // OCaml numbers the constructors with an argument apart from those without.
        let has_argument = matches!(slot, Slot::BlockCodes | Slot::BlockNames);
        let tokens = || {
            constructors(self.input.grammar)
                .map(|(_, token)| token)
                .filter(|token| token.tag.is_some() == has_argument)
        };
        match slot {
            Slot::TokenType => token_type(self.input.grammar, &self.code, out),
            Slot::Header => self.code.header(out),
            Slot::ConstantCodes | Slot::BlockCodes => {
                tokens().for_each(|token| writeln!(out, "  {} (* {} *);", token.code, token.name));
            }
            Slot::ConstantNames | Slot::BlockNames => token_names(tokens(), out),
            Slot::Arrays => {
                for (index, (variable, values)) in self.tables.arrays.iter().enumerate() {
                    write!(out, "{}let {variable} = ", if index == 0 { "" } else { "\n" });
                    byte_string(values.iter().flat_map(|value| value.to_le_bytes()), out);
                }
            }
            Slot::TableSize => write!(out, "{}", self.tables.last_slot),
            Slot::Actions => self.actions(out),
            Slot::Entries => entry_functions(&self.input, out, |entry| {
                let marker = self.input.grammar.entries[entry].marker;
                let number = marker.map_or(0, |marker| self.input.grammar.terminals[marker].code);
                format!("Parsing.yyparse yytables {number}")
            }),
            Slot::Trailer => self.code.trailer(out),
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
