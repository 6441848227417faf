//! A file that the editor has open.

use std::cell::OnceCell;
use std::io;
use std::sync::Arc;

use lsp_types::{TextDocumentContentChangeEvent, TextDocumentItem};

use super::checker::{Checker, Findings, Version};
use super::conflicts::QuickFix;
use super::text::Text;
use super::view::View;
use crate::analysis::analyse_without_tables;
use crate::base::source::Source;
use crate::grammar::Grammar;
use crate::options::Request;

pub struct Document {
    /// Its extension chooses the dialect.
    name: String,
    request: Request,
    checker: Checker,
    pub version: Arc<Version>,
    view: OnceCell<View>,
    /// Those of this version, once they are found.
    pub fixes: Vec<QuickFix>,
    /// The last text that had no syntax error.
    last_whole: Option<Arc<Text>>,
}

impl Document {
    pub fn open(
        item: TextDocumentItem,
        request: Request,
        report: impl Fn(Findings) + Clone + Send + 'static,
    ) -> io::Result<Self> {
        let name = item.uri.path().as_str().to_owned();
        let checker = Checker::new(name.clone(), request.clone(), report)?;
        let version = Version::new(item.uri, item.version, Arc::new(Text::new(item.text)));
        checker.check(version.clone());
        let (view, fixes, last_whole) = Default::default();
        Ok(Self { name, request, checker, version, view, fixes, last_whole })
    }

    pub fn change(&mut self, number: i32, changes: Vec<TextDocumentContentChangeEvent>) {
        self.version.outdate();
        let apply = |text: Arc<Text>, change| Arc::new(text.changed(change));
        let text = changes.into_iter().fold(self.version.text.clone(), apply);
        self.version = Version::new(self.version.uri.clone(), number, text);
        self.checker.check(self.version.clone());
        (self.view, self.fixes) = Default::default();
    }

    /// Takes what the checker has found in the present version.
    pub fn keep(&mut self, has_grammar: bool, fixes: Vec<QuickFix>) {
        self.fixes = fixes;
        if has_grammar {
            self.last_whole = Some(self.version.text.clone());
        }
    }

    pub fn view(&self) -> &View {
        self.view.get_or_init(|| View::new(&self.name, self.version.text.clone(), &self.request))
    }

    /// If the present text has no grammar, the last one that there was.
    pub fn earlier_grammar(&self) -> Option<Grammar> {
        let text = self.last_whole.as_ref().filter(|_| self.view().analysis.grammar.is_none())?;
        analyse_without_tables(Source::new(&self.name, text.as_str()), self.request.clone()).grammar
    }
}

impl Drop for Document {
    fn drop(&mut self) {
        self.version.outdate();
    }
}
