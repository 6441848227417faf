//! Checks each version of a document on threads of its own. Searches for examples have the second,
//! since some of their steps cannot be cancelled and must not delay the next version's errors.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Sender};
use std::{io, thread};

use lsp_types::{Diagnostic, Uri};

use super::conflicts::{self, QuickFix};
use super::diagnostics::{self, Place};
use super::text::Text;
use crate::analysis::{Analysis, analyse};
use crate::base::source::Source;
use crate::explain::{Settings, explain};
use crate::options::Request;

/// What a main thread has on Linux, and the stages count on.
const STACK_BYTES: usize = 8 << 20;

pub struct Version {
    pub uri: Uri,
    pub number: i32,
    pub text: Arc<Text>,
    is_outdated: AtomicBool,
}

/// All diagnostics of a version, as far as they are known.
pub struct Findings {
    pub version: Arc<Version>,
    pub has_grammar: bool,
    pub diagnostics: Vec<Diagnostic>,
    pub fixes: Vec<QuickFix>,
}

/// Its threads end when it is dropped.
pub struct Checker(Sender<Arc<Version>>);

impl Version {
    pub fn new(uri: Uri, number: i32, text: Arc<Text>) -> Arc<Self> {
        Arc::new(Self { uri, number, text, is_outdated: AtomicBool::new(false) })
    }

    /// Ends the searches in it.
    pub fn outdate(&self) {
        self.is_outdated.store(true, Ordering::Relaxed);
    }

    pub fn is_outdated(&self) -> bool {
        self.is_outdated.load(Ordering::Relaxed)
    }

    fn place(&self) -> Place<'_> {
        Place { uri: &self.uri, text: &self.text }
    }
}

impl Checker {
    pub fn new(
        name: String,
        request: Request,
        report: impl Fn(Findings) + Clone + Send + 'static,
    ) -> io::Result<Self> {
        let report_search = report.clone();
        let searcher = worker(move |(analysis, findings)| {
            search(&analysis, findings).into_iter().for_each(&report_search);
        })?;
        let checker = worker(move |version: Arc<Version>| {
            let analysis = analyse(Source::new(&name, version.text.as_str()), request.clone());
            if version.is_outdated() {
                return;
            }
            let findings = |diagnostics| Findings {
                version: version.clone(),
                has_grammar: analysis.grammar.is_some(),
                diagnostics,
                fixes: Vec::new(),
            };
            let own = diagnostics::all(&analysis, version.place());
            let conflicts = analysis.built().map(|it| conflicts::unexplained(&it, version.place()));
            let conflicts = conflicts.unwrap_or_default();
            report(findings([&own[..], &conflicts].concat()));
            if !conflicts.is_empty() {
                let findings = findings(own);
                _ = searcher.send((analysis, findings));
            }
        })?;
        Ok(Self(checker))
    }

    pub fn check(&self, version: Arc<Version>) {
        _ = self.0.send(version);
    }
}

/// Adds the conflicts to `findings`, unless an edit comes first.
fn search(analysis: &Analysis, mut findings: Findings) -> Option<Findings> {
    let version = &findings.version;
    let built = analysis.built().filter(|_| !version.is_outdated())?;
    let settings = Settings { cancel: &version.is_outdated, ..Settings::default() };
    let explanation = Some(explain(&built, &settings)).filter(|_| !version.is_outdated())?;
    let (conflicts, fixes) = conflicts::explained(&built, version.place(), &explanation);
    findings.diagnostics.extend(conflicts);
    Some(Findings { fixes, ..findings })
}

/// Starts a thread that skips all jobs but the newest.
fn worker<Job: Send + 'static>(work: impl Fn(Job) + Send + 'static) -> io::Result<Sender<Job>> {
    let (sender, jobs) = mpsc::channel();
    thread::Builder::new().stack_size(STACK_BYTES).spawn(move || {
        while let Ok(job) = jobs.recv() {
            work(jobs.try_iter().last().unwrap_or(job));
        }
    })?;
    Ok(sender)
}
