//! Exact expected tokens, panic mode, phrase-level routines and repair.

mod actions;
mod declarations;
mod example;
mod oracle;
mod properties;
mod subject;
mod targets;
mod trace;
