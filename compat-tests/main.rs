//! Tests of what users run: the command, and its parsers under the real compilers.

mod c;
mod checks;
mod cli;
mod cpp;
mod differential;
mod explain;
mod glr;
mod lsp;
mod menhir;
mod ocaml;
mod port;
mod project;
mod recovery;
mod report;
mod robust;
mod rules;
mod rust;
mod snapshots;
mod support;
mod yacc;
