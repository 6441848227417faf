//! The flags by which build systems ask about Menhir. None needs a grammar.

use std::process::Command;

use clap::ArgMatches;

/// The release whose behaviour we match, and whose MenhirLib we are tested with.
const MATCHED_VERSION: &str = "20220210";

/// What to print, if a flag asks for that and nothing else.
pub fn answer(matches: &ArgMatches) -> Option<Result<String, String>> {
    let has = |name| matches.get_flag(name);
    let with_table = |flags: &str| if has("table") { format!("{flags}\n") } else { String::new() };
    Some(if has("version") {
        Ok(format!("menhir, version {MATCHED_VERSION}\n"))
    } else if has("infer-protocol-supported") || has("suggest-comp-flags") && !has("table") {
        Ok(String::new())
    } else if has("suggest-comp-flags") {
        library_folder().map(|folder| format!("-I {folder}"))
    } else if has("suggest-menhirLib") {
        library_folder()
    } else if has("suggest-link-flags-byte") {
        Ok(with_table("menhirLib.cma"))
    } else if has("suggest-link-flags-opt") {
        Ok(with_table("menhirLib.cmxa"))
    } else {
        Ok(has("suggest-ocamlfind").then(|| "false\n".to_owned())?)
    })
}

/// With a line feed after it.
fn library_folder() -> Result<String, String> {
    let output = Command::new("ocamlfind").args(["query", "menhirLib"]).output();
    let found = output.ok().filter(|output| output.status.success());
    let found = found.ok_or("`ocamlfind query menhirLib` does not find MenhirLib")?;
    Ok(String::from_utf8_lossy(&found.stdout).into_owned())
}
