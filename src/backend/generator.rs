//! Runs a back end from outside on a grammar.

use crate::Error;
use crate::analysis::{Analysis, analyse};
use crate::base::diagnostic::Diagnostics;
use crate::base::source::{MAX_FILE_BYTES, Source};
use crate::emit::{Artifact, Backend, OutputNames};
use crate::generate::{Generated, generate_with};
use crate::options::Request;
use crate::options::defines::Define;
use crate::profile::{Syntax, Target};

/// Reads a grammar, builds its tables and runs `backend` on them. It is [`Generator::run`] without
/// settings or warnings.
pub fn generate(name: &str, text: &[u8], backend: &dyn Backend) -> Result<Vec<Artifact>, Error> {
    Ok(Generator::new(backend).run(name, text)?.artifacts)
}

/// A back end with settings.
#[derive(Clone)]
#[must_use = "nothing happens until `run` is called"]
pub struct Generator<'a> {
    pub(crate) backend: &'a dyn Backend,
    pub(crate) request: Request,
}

/// What a run without errors gives.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Output {
    /// What the back end returned.
    pub artifacts: Vec<Artifact>,
    /// The warnings of yakka and of the back end, as the command line prints them.
    pub warnings: String,
}

impl<'a> Generator<'a> {
    /// Starts with no settings.
    pub fn new(backend: &'a dyn Backend) -> Self {
        let action_language = backend.language();
        // Rust's grammars are the nearest: bison's, without C's union and without its checks.
        let target = action_language.map(|_| Target::Rust);
        Self { backend, request: Request { action_language, target, ..Request::default() } }
    }

    /// Sets a variable, as `-D name=value` does. `lr.type` chooses the construction.
    pub fn define(mut self, name: &str, value: &str) -> Self {
        self.request.defines.push((name.to_owned(), Define::keyword(value, None)));
        self
    }

    /// Generates from `text`. `name` is for messages. Unless the back end has a
    /// [language](Backend::language), its extension chooses the dialect as on the command line.
    ///
    /// # Errors
    ///
    /// Fails if the grammar has errors or the back end refuses it. A [`Job`](super::Job) does not
    /// describe GLR, recovery beyond `error` rules or Menhir's dialect, so those are refused too.
    pub fn run(&self, name: &str, text: &[u8]) -> Result<Output, Error> {
        if text.len() > MAX_FILE_BYTES {
            let message =
                format!("{name}: error: the grammar is larger than {MAX_FILE_BYTES} bytes");
            return Err(Error::new(message));
        }
        let (analysis, artifacts) = self.run_on(Source::new(name, text));
        let messages = analysis.renderer().all(&analysis.diagnostics);
        match analysis.diagnostics.has_errors() {
            true => Err(Error::new(messages)),
            false => Ok(Output { artifacts, warnings: messages }),
        }
    }

    /// The analysis holds the back end's messages too.
    pub(crate) fn run_on(&self, source: Source) -> (Analysis, Vec<Artifact>) {
        let mut analysis = analyse(source, self.request.clone());
        let mut out = std::mem::take(&mut analysis.diagnostics);
        self.refuse_what_is_not_described(&analysis, &mut out);
        analysis.diagnostics = out;
        let Generated { artifacts, diagnostics, .. } =
            generate_with(self.backend, &analysis, &OutputNames::default());
        (Analysis { diagnostics, ..analysis }, artifacts)
    }

    fn refuse_what_is_not_described(&self, analysis: &Analysis, out: &mut Diagnostics) {
        let Analysis { options, grammar, .. } = analysis;
        if options.recovers {
            out.error(None, "this back end recovers only by `error` rules")
                .note("--repair, %recover and %on-error need one of yakka's own");
        }
        if options.skeleton.is_glr() {
            out.error(None, "this back end cannot write a GLR parser");
        }
        if options.profile.syntax == Syntax::Menhir {
            out.error(None, "this back end cannot write a parser for Menhir's dialect");
        }
        for rule in grammar.iter().flat_map(|grammar| &grammar.rules) {
            if let Some(predicate) = rule.predicate() {
                out.error(predicate.span, "this back end cannot write a predicate");
            }
            let has_steps = rule.action.as_ref().is_some_and(|action| action.steps.len() > 1);
            if has_steps && !self.backend.runs_steps() {
                out.error(rule.span, "this back end cannot run the actions of inlined rules");
            }
        }
    }
}
