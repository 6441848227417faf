//! What every face does with a grammar: read it, generate, say what is wrong, write the files.

use std::path::{Path, PathBuf};

use super::{FAILURE, SUCCESS, Status, console, write};
use crate::analysis::Built;
use crate::analysis::analyse;
use crate::base::diagnostic::{Diagnostic, Severity};
use crate::base::source::Source;
use crate::emit::{OutputNames, Role};
use crate::generate::{Generated, generate};
use crate::options::{Request, Switches};
use crate::profile::Target;

/// The ways in which one tool differs from the others.
pub trait Tool {
    fn manners(&self) -> Manners;

    fn outputs(&self, target: Target, switches: &Switches) -> Outputs;

    /// How generated code spells the path of the grammar or of an output.
    fn shown(&self, path: &Path) -> String {
        path.to_string_lossy().into_owned()
    }

    /// Prints what the tool says of the tables. Returns false to withhold the parser.
    fn review(&self, built: &Built<'_>) -> bool;

    fn describe(&self, report: Report, built: &Built<'_>) -> Vec<u8>;

    /// Files of fixed text that go with a parser.
    fn companions(&self) -> Vec<(PathBuf, String)> {
        Vec::new()
    }

    /// A run that writes none only checks the grammar.
    fn writes_files(&self) -> bool {
        true
    }

    /// The exit status that an error calls for.
    fn status(&self, _error: &Diagnostic) -> Status {
        FAILURE
    }
}

#[derive(Clone, Copy)]
pub struct Manners {
    /// The name that messages start with.
    pub program: &'static str,
    /// The exit status if a file cannot be read or written.
    pub io_failure: Status,
    /// A failed run removes what an earlier one wrote.
    pub removes_stale_outputs: bool,
    /// A warning ends with the `-W` flag that controls it.
    pub names_categories: bool,
}

/// A file about the automaton, for people.
#[derive(Clone, Copy)]
pub enum Report {
    Text,
    Graph,
    Page,
}

pub struct Outputs {
    pub parser: PathBuf,
    pub interface: Option<PathBuf>,
    pub reports: Vec<(Report, PathBuf)>,
}

/// `path` with `suffix` added to its last part.
pub fn suffixed(path: impl AsRef<Path>, suffix: &str) -> PathBuf {
    let mut path = path.as_ref().as_os_str().to_owned();
    path.push(suffix);
    path.into()
}

/// The grammar's path without its extension.
pub fn stem(input: &Path) -> PathBuf {
    if input == Path::new("-") { "stdin".into() } else { input.with_extension("") }
}

pub fn run(tool: &dyn Tool, input: &Path, source: Source, request: Request) -> Status {
    let manners = tool.manners();
    let mut analysis = analyse(source, request);
    // Messages name the real file, whatever the outputs call it.
    let real = analysis.source.clone();
    analysis.source.rename(|name| tool.shown(Path::new(name)));
    let target = analysis.options.target;
    let Outputs { parser, interface, mut reports } =
        tool.outputs(target, &analysis.options.switches);
    let mut companions = tool.companions();
    let actions = (target == Target::Rust).then(|| crate::emit::rust::actions_path(&parser));
    let mut paths = vec![&*parser];
    paths.extend(interface.iter().chain(&actions).map(PathBuf::as_path));
    for (_, path) in reports.extract_if(.., |(_, path)| write::is_among(path, &paths)) {
        let message = format!("code goes to \"{}\", so the report is left out", path.display());
        analysis.diagnostics.warning("other", None, message);
    }
    paths.extend(reports.iter().map(|(_, path)| path.as_path()));
    if let Err(message) = write::check_distinct(input, &paths) {
        console::complain(manners.program, &message);
        return FAILURE;
    }

    let names = OutputNames {
        parser: tool.shown(&parser),
        interface: interface.as_deref().map(|path| tool.shown(path)),
    };
    let Generated { built, mut artifacts, diagnostics: mut out } = generate(&analysis, &names);
    let errors = out.list().iter().filter(|diagnostic| diagnostic.severity == Severity::Error);
    let mut status = errors.map(|error| tool.status(error)).max().unwrap_or(SUCCESS);
    if manners.names_categories {
        analysis.options.warnings.name_categories(&mut out);
    }
    console::print_error(&console::renderer(&real, &analysis.options).all(&out));

    let mut descriptions = Vec::new();
    if let Some(built) = built {
        if !tool.review(&Built { source: &real, ..built }) {
            artifacts.clear();
            status = FAILURE;
        }
        descriptions
            .extend(reports.iter().map(|(kind, path)| (path, tool.describe(*kind, &built))));
    }

    if !tool.writes_files() {
        return status;
    }
    if artifacts.is_empty() {
        companions.clear();
    }

    let (named, artifacts): (Vec<_>, Vec<_>) = artifacts.iter().partition(|it| it.name.is_some());
    let named: Vec<_> = (named.iter())
        .filter_map(|it| Some((parser.parent()?.join(it.name.as_ref()?), &it.bytes)))
        .filter(|_| !write::is_special(&parser))
        .collect();
    paths.extend(named.iter().map(|(path, _)| path.as_path()));
    if let Err(message) = write::check_distinct(input, &paths) {
        console::complain(manners.program, &message);
        return FAILURE;
    }

    let artifacts = artifacts.iter().filter_map(|artifact| {
        let path = match artifact.role {
            Role::Parser => Some(&parser),
            Role::Interface => interface.as_ref(),
            Role::Actions => actions.as_ref(),
        };
        Some((path?, &artifact.bytes))
    });
    let files: Vec<(&Path, &[u8])> = artifacts
        .chain(named.iter().map(|(path, bytes)| (path, *bytes)))
        .chain(descriptions.iter().map(|(path, bytes)| (*path, bytes)))
        .map(|(path, bytes)| (path.as_path(), bytes.as_slice()))
        .chain(companions.iter().map(|(path, text)| (path.as_path(), text.as_bytes())))
        .collect();
    if manners.removes_stale_outputs {
        write::remove(paths.into_iter().filter(|path| files.iter().all(|file| file.0 != *path)));
    }
    if let Err(message) = write::all(&files) {
        console::complain(manners.program, &message);
        return manners.io_failure;
    }
    status
}

/// Follows a count of conflicts.
pub fn suggest_explain(source: &Source) {
    let name = source.name();
    console::print_error(&format!("Run `yakka explain {name}` for an example of each conflict.\n"));
}
