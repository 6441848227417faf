//! One self-contained web page. It holds the automaton as data, and the scripts in `page/` draw
//! whichever part is being looked at, so that a large grammar opens as quickly as a small one.

mod conflicts;
mod data;

use std::io::{self, Write};

use crate::analysis::Built;

const FRAME: &str = include_str!("../../../../page/page.html");
const STYLE: &str = include_str!("../../../../page/page.css");

macro_rules! scripts {
    ($($name:literal)*) => { &[$(include_str!(concat!("../../../../page/", $name, ".js"))),*] };
}

/// Each after those that it imports.
const SCRIPTS: &[&str] = scripts! {
    "data" "automaton" "parser" "paths" "dom" "portions" "place" "history" "header" "widgets"
    "drawing" "railroad" "trees" "neighbours" "decisions" "grammar_view" "state_view" "table_view"
    "conflict_view" "stepper" "verdict" "parse_view" "search" "main"
};

/// `budget` bounds the work of explaining the conflicts.
pub fn write(out: &mut dyn Write, built: &Built<'_>, budget: usize) -> io::Result<()> {
    let mut json = Vec::new();
    data::write(&mut json, built, conflicts::groups(built, budget))?;
    // Only `<` can end a script element, and in JSON it stands only inside strings.
    let json = String::from_utf8_lossy(&json).replace('<', "\\u003c");
    for line in FRAME.lines() {
        match line.trim() {
            "</head>" => writeln!(out, "<style>\n{STYLE}</style>")?,
            "</body>" => {
                writeln!(out, "<script id=\"data\" type=\"application/json\">\n{json}</script>")?;
                writeln!(out, "<script type=\"module\">")?;
                SCRIPTS.iter().try_for_each(|script| write_without_imports(out, script))?;
                writeln!(out, "</script>")?;
            }
            _ => {}
        }
        writeln!(out, "{line}")?;
    }
    Ok(())
}

/// The scripts are joined into one module, so their top-level names must all differ.
fn write_without_imports(out: &mut dyn Write, script: &str) -> io::Result<()> {
    let mut is_import = false;
    for line in script.lines() {
        is_import |= line.starts_with("import ");
        if !is_import {
            writeln!(out, "{line}")?;
        }
        is_import &= !line.ends_with(';');
    }
    Ok(())
}
