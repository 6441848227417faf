//! A parser that runs on the standard library's `Parsing` engine, as ocamlyacc's do.

use super::interface::{constructors, token_type};
use super::standard_tables::{self, StandardTables};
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
            "entries" => self.entries(out),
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

    fn entries(&self, out: &mut Writer) {
        let Input { grammar, source, .. } = self.input;
        for entry in &grammar.entries {
            let start = &grammar.nonterminals[entry.symbol];
            let number = entry.marker.map_or(0, |marker| grammar.terminals[marker].code);
            writeln!(
                out,
                "let {} (lexer : Lexing.lexbuf -> token) (lexbuf : Lexing.lexbuf) =",
                start.name
            );
            write!(out, "  (Parsing.yyparse yytables {number} lexer lexbuf : ");
            out.push(source.bytes(start.tag.unwrap_or_default()));
            out.push(")\n");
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

pub fn byte_string(bytes: impl Iterator<Item = u8>, out: &mut Writer) {
    out.push("\"");
    for (index, byte) in bytes.enumerate() {
        if index % 24 == 0 {
            out.push("\\\n  ");
        }
        out.push([b'\\', b'0' + byte / 100, b'0' + byte / 10 % 10, b'0' + byte % 10]);
    }
    out.push("\"\n");
}
