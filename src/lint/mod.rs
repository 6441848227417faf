//! Warnings about grammars that are valid but probably not what was meant. One file for each.

mod endless_recovery;
mod lost_nonassoc;

use crate::base::diagnostic::Diagnostics;
use crate::grammar::Grammar;
use crate::options::Options;
use crate::tables::Rows;

pub fn check(grammar: &Grammar, options: &Options, rows: &Rows, out: &mut Diagnostics) {
    lost_nonassoc::check(grammar, rows, out);
    endless_recovery::check(grammar, options, rows, out);
}
