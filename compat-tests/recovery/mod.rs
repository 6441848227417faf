//! Exact expected tokens, panic mode, phrase-level routines and repair.

mod actions;
mod declarations;
mod example;
mod lists;
mod oracle;
mod properties;
mod subject;
mod summaries;
mod targets;
mod trace;
