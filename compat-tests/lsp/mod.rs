//! `yakka lsp`, as an editor sees it.

mod client;
mod diagnostics;
mod features;
mod mutants;
mod neovim;
mod protocol;
