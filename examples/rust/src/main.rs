//! Parses a program, shows its errors, and prints as much of its tree as could be built.

mod lexer;
mod tree;
mod parser {
    include!(concat!(env!("OUT_DIR"), "/parser.rs"));
}

use std::error::Error;
use std::process::ExitCode;

use codespan_reporting::diagnostic::{Diagnostic, Label};
use codespan_reporting::files::SimpleFile;
use codespan_reporting::term;
use logos::Logos;

fn main() -> Result<ExitCode, Box<dyn Error>> {
    let path = std::env::args().nth(1).ok_or("usage: little FILE")?;
    let text = std::fs::read_to_string(&path)?;
    let (statements, errors) = match parser::parse_program(lexer::Token::lexer(&text).spanned()) {
        Ok(statements) => (statements, Vec::new()),
        Err(failure) => (failure.partial.unwrap_or_default(), failure.errors),
    };

    let file = SimpleFile::new(&path, &text);
    for error in &errors {
        let diagnostic = Diagnostic::error()
            .with_message(error.message())
            .with_label(Label::primary((), error.span().clone()));
        eprint!("{}", term::emit_into_string(&term::Config::default(), &file, &diagnostic)?);
    }
    for statement in statements {
        println!("{statement}");
    }
    Ok(if errors.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE })
}
