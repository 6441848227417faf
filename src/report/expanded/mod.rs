//! A grammar with its parameters and inlining worked out, as text that bison or ocamlyacc takes.

mod mly;
mod names;
mod yacc;

use crate::analysis::Analysis;
use crate::base::diagnostic::Diagnostics;
use crate::emit::Input;
use crate::grammar::Grammar;
use crate::profile::Syntax;
pub use mly::{Form, text as mly};

/// What the plain grammar cannot keep is reported in `out`.
pub fn text(analysis: &Analysis, grammar: &Grammar, out: &mut Diagnostics) -> Vec<u8> {
    let Analysis { source, ast, options, .. } = analysis;
    let input = Input { source, grammar, options };
    match options.profile.syntax {
        Syntax::Menhir => mly(&input, Form::Ocamlyacc, out),
        Syntax::Yacc if ast.needs_expansion() => yacc::text(&input, ast),
        Syntax::Yacc => source.text().to_vec(),
    }
}
