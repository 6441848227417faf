//! The `token` type and the `.mli` file, laid out as ocamlyacc 5.3 lays them out.

use super::user_code::UserCode;
use crate::emit::Input;
use crate::emit::writer::Writer;
use crate::grammar::{Grammar, Terminal};

/// The tokens that are constructors, in the order of their first mention.
pub fn constructors(grammar: &Grammar) -> impl Iterator<Item = &Terminal> {
    grammar.terminals.iter().filter(|token| token.declared)
}

pub fn token_type(grammar: &Grammar, code: &UserCode<'_>, out: &mut Writer) {
    out.push("type token =\n");
    for token in constructors(grammar) {
        write!(out, "  | {}", token.name);
        if let Some(tag) = token.tag {
            out.push(" of (");
            code.block(tag, out);
            out.push(")");
        }
        out.push("\n");
    }
}

pub fn file(input: &Input<'_>, name: &str) -> Vec<u8> {
    let mut out = Writer::default();
    token_type(input.grammar, &UserCode::new(input, name), &mut out);
    out.push("\n");
    for entry in &input.grammar.entries {
        let start = &input.grammar.nonterminals[entry.symbol];
        write!(out, "val {} :\n  (Lexing.lexbuf  -> token) -> Lexing.lexbuf -> ", start.name);
        out.push(input.source.bytes(start.tag.unwrap_or_default()));
        out.push("\n");
    }
    out.finish()
}
