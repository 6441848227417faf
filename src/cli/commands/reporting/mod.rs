//! Commands that show tables, parses and sentences.

mod sample;
mod start;
mod trace;

use super::Subcommand;

pub(super) const COMMANDS: &[Subcommand] = &[trace::COMMAND, sample::COMMAND];
