//! What a run of ocamlyacc leaves behind, in a form that can be compared.

use std::sync::LazyLock;

use crate::support::{Outcome, Run, Scratch, require};

/// From 5.1 on, ocamlyacc lays out the interface as we do.
pub fn reference_is_recent() -> bool {
    static RECENT: LazyLock<bool> = LazyLock::new(|| {
        let version = Run::new(require("ocamlyacc")).arg("-vnum").succeeds().stdout;
        let numbers: Vec<u32> =
            version.split('.').take(2).map(|part| part.parse().unwrap()).collect();
        numbers >= vec![5, 1]
    });
    *RECENT
}

/// The interface, the report and the summary of a run with `-v` on `stem.mly`.
pub fn observable_files(
    scratch: &Scratch,
    stem: &str,
    run: &Outcome,
) -> [(&'static str, String); 3] {
    let interface = scratch.read(&format!("{stem}.mli"));
    let normalise = if reference_is_recent() { without_grammar_lines } else { without_layout };
    [
        (".mli", normalise(&interface)),
        (".output", scratch.read(&format!("{stem}.output"))),
        ("summary", summary(&run.stderr)),
    ]
}

/// Drops the directives that point into the grammar. ocamlyacc gives the line of the first token
/// after a type, and we give that of the type.
fn without_grammar_lines(interface: &str) -> String {
    let points_back = |line: &str| line.starts_with("# ") && line.ends_with(".mly\"\n");
    interface.split_inclusive('\n').filter(|line| !points_back(line)).collect()
}

/// Drops line directives and white space, but starts a line for each constructor and value.
pub fn without_layout(interface: &str) -> String {
    let code = interface.lines().filter(|line| !line.starts_with("# "));
    let words: String = code.flat_map(str::split_whitespace).collect();
    words.replace('|', "\n|").replace("val", "\nval")
}

/// The lines that count conflicts and rules never reduced.
pub fn summary(messages: &str) -> String {
    let is_summary = |line: &&str| {
        line.split_once(' ').is_some_and(|(count, rest)| {
            count.parse::<usize>().is_ok()
                && ["rule", "shift/", "reduce/"].iter().any(|word| rest.starts_with(word))
        })
    };
    messages.split_inclusive('\n').filter(is_summary).collect()
}
