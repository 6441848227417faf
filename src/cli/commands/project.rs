//! `yakka check --project`: finds the calls that tie an OCaml project to the standard engine.

use std::fs;
use std::io;
use std::path::{Path, PathBuf};

use crate::base::diagnostic::{Diagnostics, Severity};
use crate::base::source::Source;
use crate::cli::{Status, TROUBLE, console};
use crate::emit::ocaml::mentions::calls_to_standard_engine;
use crate::emit::ocaml::{has_local_positions, is_self_contained};
use crate::options::Options;
use crate::options::warnings::STANDARD_ENGINE;

pub struct Findings {
    pub files_read: usize,
    /// The count includes calls whose warnings are switched off.
    pub calls: usize,
    /// The files that have such calls.
    pub files: Vec<(Source, Diagnostics)>,
}

/// Goes through the files and folders in order of name. If that fails, the user has been told why.
pub fn search<'a>(
    roots: impl Iterator<Item = &'a PathBuf>,
    options: &Options,
) -> Result<Findings, Status> {
    let severity = if is_self_contained(options) { Severity::Error } else { Severity::Warning };
    // A faulty setting has been reported with the grammar.
    let is_local = has_local_positions(options, &mut Diagnostics::default());
    let mut findings = Findings { files_read: 0, calls: 0, files: Vec::new() };
    let mut pending: Vec<PathBuf> = roots.cloned().collect();
    pending.reverse();
    while let Some(path) = pending.pop() {
        let unreadable = |error: io::Error| {
            let reason = console::reason(&error);
            console::complain("yakka", &format!("cannot read \"{}\": {reason}", path.display()));
            TROUBLE
        };
        if path.is_dir() {
            pending.extend(sources_and_folders(&path).map_err(unreadable)?.into_iter().rev());
            continue;
        }
        let source = Source::open(&path).map_err(unreadable)?;
        let mut out = Diagnostics::default();
        for call in calls_to_standard_engine(&source, is_local) {
            let message =
                format!("`{}` sees only parsers on the standard engine", source.lossy(call));
            out.add(severity, Some(STANDARD_ENGINE), Some(call), message);
        }
        findings.files_read += 1;
        findings.calls += out.list().len();
        options.warnings.apply(&mut out);
        if !out.list().is_empty() {
            findings.files.push((source, out));
        }
    }
    Ok(findings)
}

/// Leaves out what dune does (`_build`, `_opam`, `.git`), links to folders, and generated modules.
fn sources_and_folders(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(folder)? {
        let entry = entry?;
        let path = entry.path();
        let is_generated = || ["mly", "mll"].iter().any(|from| path.with_extension(from).exists());
        let is_wanted = match path.extension().and_then(|extension| extension.to_str()) {
            _ if entry.file_type()?.is_dir() => {
                !entry.file_name().to_string_lossy().starts_with(['_', '.'])
            }
            Some("ml") => path.is_file() && !is_generated(),
            Some("mll") => path.is_file(),
            _ => false,
        };
        paths.extend(is_wanted.then_some(path));
    }
    paths.sort();
    Ok(paths)
}
