//! Reads each file of a grammar with the parser of its syntax.

use super::ast::Ast;
use super::lexer::tokenize;
use super::menhir;
use super::parser::Parser;
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{Source, Span};
use crate::profile::{Language, Profile, Syntax};

/// Reads as much as it can. If it reports an error, the tree is incomplete.
pub fn parse(source: &Source, language: Language, profile: &Profile, out: &mut Diagnostics) -> Ast {
    let mut ast = Ast::default();
    for (index, (_, file)) in source.files().enumerate() {
        if index > 0 && profile.syntax != Syntax::Menhir {
            let start = Span { end: file.start, ..file };
            out.error(start, "only a grammar in Menhir's dialect can have several files");
            break;
        }
        add_file(source, file, language, profile, &mut ast, out);
    }
    if !out.has_errors() && ast.rules.iter().all(|group| group.template.is_some()) {
        out.error(ast.separator, "the grammar has no rules");
    }
    ast
}

/// Adds the rules and declarations of the library, which is `file`.
pub fn parse_library(
    source: &Source,
    file: Span,
    language: Language,
    profile: &Profile,
    ast: &mut Ast,
    out: &mut Diagnostics,
) {
    let mut library = Ast::default();
    add_file(source, file, language, profile, &mut library, out);
    ast.rules.append(&mut library.rules);
    ast.declarations.append(&mut library.declarations);
}

fn add_file(
    source: &Source,
    file: Span,
    language: Language,
    profile: &Profile,
    ast: &mut Ast,
    out: &mut Diagnostics,
) {
    if profile.syntax == Syntax::Menhir {
        return menhir::parse(source, file, ast, out);
    }
    let Some(tokens) = tokenize(source, file, language, profile, ast, out) else { return };
    let mut parser = Parser::new(source, profile, tokens, ast, out);
    if parser.declarations() {
        parser.rules();
    }
}
