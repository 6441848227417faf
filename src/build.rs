//! Generating a parser from a Cargo build script.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::{env, fs, io};

use crate::Error;
use crate::analysis::{Built, analyse};
use crate::base::diagnostic::Severity;
use crate::base::render::Renderer;
use crate::base::source::Source;
use crate::emit::rust::actions_path;
use crate::emit::{Artifact, OutputNames, Role};
use crate::explain::{self, Settings, show};
use crate::generate::{self, Generated};
use crate::options::Request;
use crate::profile::Target;
use crate::resolve::expect::has_surprises;

/// A build script is compiled without optimisation, so its searches get fewer steps.
const BUDGET: usize = 20_000;
const MOST_GROUPS_SHOWN: usize = 5;

/// The variables that tell `yakka cargo` of a parser and its grammar. A number follows each.
pub(crate) const PARSER_VARIABLE: &str = "YAKKA_PARSER_";
pub(crate) const GRAMMAR_VARIABLE: &str = "YAKKA_GRAMMAR_";

/// Each parser of this run of the script, with its grammar. Files in `OUT_DIR` cannot tell that,
/// since they outlive the run.
static WRITTEN: Mutex<Vec<(PathBuf, PathBuf)>> = Mutex::new(Vec::new());

/// Generates a Rust parser from a build script.
///
/// Add yakka to `[build-dependencies]` with `default-features = false`, which leaves out the
/// command line. The parser itself depends on no crate. This is the whole of `build.rs`:
///
/// ```no_run
/// fn main() -> Result<(), yakka::Error> {
///     yakka::Build::new("src/sum.y").run()
/// }
/// ```
///
/// In the grammar, types are Rust's and an action is an expression:
///
/// ```text
/// %token <i64> Num
/// %token Plus "+"
/// %left "+"
/// %type <i64> sum
/// %%
/// sum : Num
///     | sum "+" sum   { $1.checked_add($3).ok_or("too large")? } ;
/// ```
///
/// The module has a `Token` enum, and a function for each start symbol. That takes tokens with
/// their spans, as logos's `spanned()` gives them:
///
/// ```ignore
/// mod sum {
///     include!(concat!(env!("OUT_DIR"), "/sum.rs"));
/// }
/// use sum::Token::{Num, Plus};
///
/// assert_eq!(sum::parse_sum([(Num(1), 0..1), (Plus, 1..2), (Num(2), 2..3)]), Ok(3));
/// let failure = sum::parse_sum([(Plus, 0..1)]).unwrap_err();
/// assert_eq!(failure.to_string(), "0..1: found \"+\", expected Num");
/// ```
///
/// A compiler error or a panic at `sum.y.rs:7` is at line 7 of `sum.y`. Flags go in the grammar,
/// in a comment such as `/* yakka: --engine fast */`. `cargo doc` describes the generated module,
/// and `docs/rust.md` in yakka's source is the guide to the grammar.
#[derive(Clone, Debug)]
#[must_use = "nothing happens until `run` is called"]
pub struct Build {
    grammar: PathBuf,
    output: Option<PathBuf>,
}

impl Build {
    /// Takes the grammar's path, which Cargo makes relative to the package's folder.
    pub fn new(grammar: impl AsRef<Path>) -> Self {
        Self { grammar: grammar.as_ref().to_owned(), output: None }
    }

    /// Names the parser's file. A relative path starts in `OUT_DIR`. The default is the grammar's
    /// file name with the extension `rs`, so the second of two grammars with one name needs this.
    pub fn output(mut self, parser: impl AsRef<Path>) -> Self {
        self.output = Some(parser.as_ref().to_owned());
        self
    }

    /// Writes the parser. Cargo shows the warnings, and each conflict with an example. It runs the
    /// script again if the grammar changes.
    ///
    /// # Errors
    ///
    /// Fails if the grammar has errors, if a file cannot be read or written, or if the default
    /// name is that of another grammar's parser.
    pub fn run(&self) -> Result<(), Error> {
        println!("cargo::rerun-if-changed={}", self.grammar.display());
        let parser = self.parser_path()?;
        let source =
            Source::open(&self.grammar).map_err(|error| failure("read", &self.grammar, &error))?;
        self.claim(&parser)?;
        for artifact in generate(source, &parser)? {
            let is_actions = artifact.role == Role::Actions;
            let path = if is_actions { actions_path(&parser) } else { parser.clone() };
            if path.canonicalize().ok() == self.grammar.canonicalize().ok() {
                return Err(failure("write", &path, &io::Error::other("it is the grammar")));
            }
            write(&path, &artifact.bytes).map_err(|error| failure("write", &path, &error))?;
        }
        Ok(())
    }

    fn claim(&self, parser: &Path) -> Result<(), Error> {
        let mut written = WRITTEN.lock().unwrap_or_else(PoisonError::into_inner);
        let differs = |other: &Path| other.canonicalize().ok() != self.grammar.canonicalize().ok();
        let rival = written.iter().find(|(path, grammar)| path == parser && differs(grammar));
        if let Some((_, other)) = rival.filter(|_| self.output.is_none()) {
            return Err(Error::new(format!(
                "error: \"{}\" and \"{}\" would both become \"{}\"\n  \
                 = give one of them another name, with `.output(\"other.rs\")`",
                other.display(),
                self.grammar.display(),
                parser.file_name().unwrap_or_default().display(),
            )));
        }
        for (variable, path) in [(PARSER_VARIABLE, parser), (GRAMMAR_VARIABLE, &self.grammar)] {
            let path = std::path::absolute(path).unwrap_or_default();
            println!("cargo::rustc-env={variable}{}={}", written.len(), path.display());
        }
        written.push((parser.to_owned(), self.grammar.clone()));
        Ok(())
    }

    fn parser_path(&self) -> Result<PathBuf, Error> {
        let name = Path::new(self.grammar.file_name().unwrap_or_default()).with_extension("rs");
        let parser = self.output.clone().unwrap_or(name);
        match env::var_os("OUT_DIR") {
            Some(folder) => Ok(Path::new(&folder).join(parser)),
            None if parser.is_absolute() => Ok(parser),
            None => Err(Error::new(
                "error: OUT_DIR is not set; outside a build script, give `output` an absolute path",
            )),
        }
    }
}

fn generate(source: Source, parser: &Path) -> Result<Vec<Artifact>, Error> {
    let mut request = Request { target: Some(Target::Rust), ..Request::default() };
    request.warnings.extra = true;
    let names = OutputNames { parser: parser.to_string_lossy().into_owned(), ..Default::default() };
    let analysis = analyse(source, request);
    let Generated { built, artifacts, diagnostics: mut out } =
        generate::generate(&analysis, &names);

    let renderer = analysis.renderer();
    let is_muted = |category| analysis.options.warnings.requested(category) == Some(false);
    let conflicts = (built.filter(|built| has_surprises(built.grammar, &built.rows.resolved)))
        .filter(|_| out.has_errors() || !["conflicts-sr", "conflicts-rr"].into_iter().all(is_muted))
        .map_or(String::new(), |built| explain_conflicts(&built, &renderer));
    let mut warnings = out.clone();
    warnings.retain(|diagnostic| diagnostic.severity == Severity::Warning);
    out.retain(|diagnostic| diagnostic.severity == Severity::Error);
    let warn = |text: &str| text.lines().for_each(|line| println!("cargo::warning={line}"));
    warn(&renderer.all(&warnings));
    if out.has_errors() {
        return Err(Error::new(conflicts + &renderer.all(&out)));
    }
    warn(&conflicts);
    Ok(artifacts)
}

fn explain_conflicts(built: &Built<'_>, renderer: &Renderer<'_>) -> String {
    let mut explanation =
        explain::explain(built, &Settings { budget: BUDGET, ..Default::default() });
    let all = explanation.groups.len();
    explanation.groups.truncate(MOST_GROUPS_SHOWN);
    let mut text = show::groups(built, renderer, &explanation);
    if all > MOST_GROUPS_SHOWN {
        text += &format!("These are {MOST_GROUPS_SHOWN} of {all} groups of conflicts. ");
    }
    let name = built.source.name();
    text + &format!(
        "The command `yakka explain {name}` searches longer, and can show each conflict.\n"
    )
}

/// Leaves a file that is up to date alone, and never leaves half of one.
fn write(path: &Path, bytes: &[u8]) -> io::Result<()> {
    if fs::read(path).is_ok_and(|old| old == bytes) {
        return Ok(());
    }
    fs::create_dir_all(path.parent().unwrap_or(path))?;
    let temporary = path.with_extension(format!("{}.tmp", std::process::id()));
    let written = fs::write(&temporary, bytes).and_then(|()| fs::rename(&temporary, path));
    written.inspect_err(|_| drop(fs::remove_file(&temporary)))
}

fn failure(verb: &str, path: &Path, error: &io::Error) -> Error {
    Error::new(format!("error: cannot {verb} \"{}\": {error}", path.display()))
}
