//! The `token` type, the functor and the `.mli` file, as Menhir has them.

use std::cmp::Reverse;

use super::settings::{Exception, Settings};
use crate::base::ids::TermId;
use crate::emit::Input;
use crate::emit::ocaml::interface::{constructor, constructors, start_types};
use crate::emit::ocaml::user_code::UserCode;
use crate::emit::ocaml::{recovery, skeleton};
use crate::emit::recovery::indented;
use crate::emit::writer::Writer;
use crate::grammar::{Grammar, Terminal};

const INTERPRETER: &str = include_str!("../../../../targets/ocaml/menhir_signature.mli");

/// In reverse alphabetical order, which `compare` and marshalled tokens can tell.
pub fn tokens(grammar: &Grammar) -> Vec<(TermId, &Terminal)> {
    let mut tokens: Vec<_> = constructors(grammar).collect();
    tokens.sort_by_key(|(_, token)| Reverse(&token.name));
    tokens
}

pub fn token_type(grammar: &Grammar, settings: &Settings, code: &UserCode<'_>, out: &mut Writer) {
    if let Some(module) = settings.token_module {
        return writeln!(out, "type token = {module}.token");
    }
    let tokens = tokens(grammar);
    out.push(if tokens.is_empty() { "type token = |\n" } else { "type token =\n" });
    tokens.into_iter().for_each(|(_, token)| constructor(token, code, out));
}

/// Starts the functor `Make`, if the grammar has parameters. `body` is `= struct` or `: sig`.
pub fn open_functor(grammar: &Grammar, code: &UserCode<'_>, body: &str, out: &mut Writer) {
    let parameters = &grammar.declarations.functor_parameters;
    if parameters.is_empty() {
        return;
    }
    // Often only the actions use a parameter, and the signature does not.
    out.push("[@@@ocaml.warning \"-67\"]\n\nmodule Make");
    for &parameter in parameters {
        out.push(" (");
        code.block(parameter, out);
        out.push(")");
    }
    writeln!(out, " {body}\n");
}

pub fn close_functor(grammar: &Grammar, out: &mut Writer) {
    if !grammar.declarations.functor_parameters.is_empty() {
        out.push("\nend\n");
    }
}

/// The `.ml` and the `.mli` of a module that has only the `token` type.
pub fn only_tokens(input: &Input<'_>, names: &[String; 2]) -> [Vec<u8>; 2] {
    let settings = &Settings::of(input.options);
    [(&names[0], "= struct"), (&names[1], ": sig")].map(|(name, body)| {
        let (code, mut out) = (UserCode::new(input, name), Writer::default());
        open_functor(input.grammar, &code, body, &mut out);
        token_type(input.grammar, settings, &code, &mut out);
        close_functor(input.grammar, &mut out);
        out.finish()
    })
}

/// The `inferred` types of the start symbols, if there are any, replace the declared ones.
pub fn file(input: &Input<'_>, inferred: Option<&[String]>, name: &str) -> Vec<u8> {
    let settings = &Settings::of(input.options);
    let inferred = inferred.map(|types| types.iter().map(String::as_bytes).collect());
    let types = &inferred.unwrap_or_else(|| start_types(input.grammar));
    let (grammar, code, mut out) = (input.grammar, UserCode::new(input, name), Writer::default());
    let values = |indent: &str, before: &str, after: &str, out: &mut Writer| {
        for (entry, text) in grammar.entries.iter().zip(types) {
            write!(out, "{indent}val {} : {before} -> (", grammar.nonterminals[entry.symbol].name);
            out.push(text);
            writeln!(out, "){after}");
        }
    };
    open_functor(grammar, &code, ": sig", &mut out);
    token_type(grammar, settings, &code, &mut out);
    let argument = if settings.exception == Exception::WithState { " of int" } else { "" };
    writeln!(out, "\n(** The input has a syntax error. *)\nexception Error{argument}\n");
    values("", "(Lexing.lexbuf -> token) -> Lexing.lexbuf", "", &mut out);
    if settings.is_incremental {
        out.push("\nmodule MenhirInterpreter : sig\n");
        if settings.names_menhir_lib {
            out.push("  include MenhirLib.IncrementalEngine.INCREMENTAL_ENGINE with type token = token\n");
        } else {
            out.push(indented(&skeleton::without_sample(INTERPRETER), 2));
        }
        out.push("end\n\n(** The first checkpoint of a parse that starts at this position. *)\n");
        out.push("module Incremental : sig\n");
        values("  ", "Lexing.position", " MenhirInterpreter.checkpoint", &mut out);
        out.push("end\n");
    }
    if input.options.recovers {
        recovery::signature(input, types, &mut out);
    }
    close_functor(grammar, &mut out);
    out.finish()
}
