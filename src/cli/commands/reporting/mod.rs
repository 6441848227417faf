//! Commands that show tables, parses and sentences.

mod report;
mod sample;
mod start;
mod trace;

use super::Subcommand;

pub(super) const COMMANDS: &[Subcommand] = &[report::COMMAND, trace::COMMAND, sample::COMMAND];
