//! Keeps the project's account of itself true: its docs, its man pages and its architecture.

mod api;
mod completions;
mod docs;
mod imports;
mod man;
