//! The types of the start symbols, as OCaml spells them outside the grammar's header. The types of
//! other symbols are inferred when the parser is compiled.

use std::fs;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::cli::console::reason;
use crate::emit::Input;
use crate::emit::ocaml::menhir::{QUERY_PREFIX, query};

/// Runs `compiler -i` on the query. `parser` is the path of the `.ml` file.
pub fn ask(input: &Input<'_>, compiler: &str, parser: &Path) -> Result<Vec<u8>, String> {
    let failed = |error| format!("cannot run `{compiler}` for --infer: {}", reason(&error));
    let folder = tempfile::tempdir().map_err(failed)?;
    let path = folder.path().join(parser.file_name().unwrap_or_default());
    fs::write(&path, query(input, &parser.to_string_lossy())).map_err(failed)?;
    // The command may have arguments and quotes, as it may for Menhir.
    let mut shell = Command::new("sh");
    shell.args(["-c", &format!("{compiler} -w -a -i \"$0\"")]).arg(&path).stderr(Stdio::inherit());
    let output = shell.output().map_err(failed)?;
    match output.status.success() {
        true => Ok(output.stdout),
        false => Err(format!("`{compiler}` could not infer the types of the start symbols")),
    }
}

/// Reads a signature. The query's values come last in it, or last in its functor.
pub fn start_types(input: &Input<'_>, reply: &[u8]) -> Result<Vec<String>, String> {
    let grammar = input.grammar;
    let reply = String::from_utf8_lossy(reply);
    let mut text = reply.split_whitespace().collect::<Vec<_>>().join(" ");
    if !grammar.declarations.functor_parameters.is_empty() {
        text.truncate(text.rfind(" end").unwrap_or(text.len()));
    }
    let keyword = format!("val {QUERY_PREFIX}");
    let values: Vec<_> =
        text.split(&keyword).skip(1).filter_map(|it| it.split_once(" :")).collect();
    let find = |name: &str| {
        let found =
            values.iter().find(|value| value.0 == name).map(|value| value.1.trim().to_owned());
        found.ok_or_else(|| {
            format!("the inferred signature has no type for `{name}`; it is not that of our query")
        })
    };
    grammar.entries.iter().map(|entry| find(&grammar.nonterminals[entry.symbol].name)).collect()
}
