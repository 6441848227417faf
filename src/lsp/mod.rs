//! The language server. One thread answers requests from the syntax tree, so it never waits for
//! tables. Each document has a second thread for its diagnostics, and a third for its conflicts.

mod checker;
mod completion;
mod conflicts;
mod diagnostics;
mod document;
mod highlight;
mod hover;
mod index;
mod navigation;
mod rename;
mod server;
mod text;
mod view;

pub use server::serve;
