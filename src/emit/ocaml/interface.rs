//! The `token` type, the entry functions and the `.mli` file, as ocamlyacc 5.3 has them.

use super::user_code::UserCode;
use crate::base::ids::{Symbol, TermId};
use crate::emit::Input;
use crate::emit::writer::Writer;
use crate::grammar::{Grammar, Terminal};

/// The tokens that are constructors, in the order of their first mention.
pub fn constructors(grammar: &Grammar) -> impl Iterator<Item = (TermId, &Terminal)> {
    grammar.terminals.iter_enumerated().filter(|(_, token)| token.declared)
}

pub fn token_type(grammar: &Grammar, code: &UserCode<'_>, out: &mut Writer) {
    out.push("type token =\n");
    constructors(grammar).for_each(|(_, token)| constructor(token, code, out));
}

pub fn constructor(token: &Terminal, code: &UserCode<'_>, out: &mut Writer) {
    write!(out, "  | {}", token.name);
    if let Some(tag) = token.tag {
        out.push(" of (");
        code.block(tag, out);
        out.push(")");
    }
    out.push("\n");
}

/// `parse` gives, for an index into the entries, the function that takes the lexer and the buffer.
pub fn entry_functions(input: &Input<'_>, out: &mut Writer, parse: impl Fn(usize) -> String) {
    for (index, entry) in input.grammar.entries.iter().enumerate() {
        let start = &input.grammar.nonterminals[entry.symbol];
        // In one phrase, so that no start symbol's name hides what a later function calls.
        let keyword = if index == 0 { "let" } else { "and" };
        writeln!(
            out,
            "{keyword} {} (lexer : Lexing.lexbuf -> token) (lexbuf : Lexing.lexbuf) =",
            start.name
        );
        write!(out, "  ({} lexer lexbuf : ", parse(index));
        out.push(input.grammar.type_of(Symbol::Nonterm(entry.symbol)).unwrap_or_default());
        out.push(")\n");
    }
}

/// The declared type of each start symbol.
pub fn start_types(grammar: &Grammar) -> Vec<&[u8]> {
    let types = grammar.entries.iter().map(|entry| grammar.type_of(Symbol::Nonterm(entry.symbol)));
    types.map(Option::unwrap_or_default).collect()
}

pub fn file(input: &Input<'_>, name: &str) -> Vec<u8> {
    let mut out = Writer::default();
    token_type(input.grammar, &UserCode::new(input, name), &mut out);
    out.push("\n");
    for entry in &input.grammar.entries {
        let start = &input.grammar.nonterminals[entry.symbol];
        write!(out, "val {} :\n  (Lexing.lexbuf  -> token) -> Lexing.lexbuf -> ", start.name);
        out.push(input.grammar.type_of(Symbol::Nonterm(entry.symbol)).unwrap_or_default());
        out.push("\n");
    }
    if input.options.recovers {
        super::recovery::signature(input, &start_types(input.grammar), &mut out);
    }
    out.finish()
}
