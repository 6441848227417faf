//! One side of a comparison: a generator, and the language that it is driven in.
//!
//! A trace has one line for each event:
//!
//! | Line | Event |
//! |---|---|
//! | `parse 3` | the fourth sentence starts |
//! | `lex 2`, `lex end` | the lexer returns token 2, or the end of the input |
//! | `action 7 = 1234` | the action with this id computes this value |
//! | `action 7 = 1234 at 2-17 2-7 12-17` | the same with `Feature::Locations`: the rule, then each symbol |
//! | `error syntax error` | the parser reports an error |
//! | `destroy 1234` | a destructor runs |
//! | `accept`, `reject` | the parse returns |
//! | `cut` | instead of the `lex`, `action` or `error` that would exceed the sentence's budget |

use std::collections::BTreeMap;

use super::model::{Input, Trial, span};
use crate::support::{Outcome, Run, Scratch};

/// What a side saw of one trial, by topic. Every record has a `TRACE`; other topics are compared
/// if both sides have them.
pub type Record = BTreeMap<&'static str, String>;

pub const TRACE: &str = "trace";

pub trait Side: Sync {
    /// For messages.
    fn name(&self) -> String;

    /// The instrumented grammar file.
    fn source(&self, trial: &Trial) -> String;

    /// Builds and runs the trials, for speed in one go, and returns a record of each. After an
    /// `Err` the runner tries them one by one.
    fn run(&self, batch: &[Trial]) -> Result<Vec<Record>, String>;
}

/// A parser generator, with its first arguments.
#[derive(Clone, Copy)]
pub enum Generator {
    /// `Yakka(&["bison", "--engine", "fast"])`
    Yakka(&'static [&'static str]),
    Installed(&'static str),
}

impl Generator {
    pub fn name(self) -> String {
        match self {
            Self::Yakka(arguments) => format!("yakka {}", arguments.join(" ")),
            Self::Installed(tool) => tool.to_owned(),
        }
    }

    pub fn command(self, scratch: &Scratch, arguments: &[&str]) -> Run {
        match self {
            Self::Yakka(first) => scratch.yakka(first).args(arguments),
            Self::Installed(tool) => scratch.tool(tool, arguments),
        }
    }
}

/// A trial's sentences as numbers, for a driver to read from standard input. Each is its start,
/// budget and length, then the token, start and end of every input. `Undefined` is -1 and
/// `ErrorCode` is -2.
pub fn encoded_sentences(trial: &Trial) -> String {
    let mut text = format!("{}\n", trial.sentences.len());
    for sentence in &trial.sentences {
        text += &format!("{} {} {}", sentence.start, sentence.budget(), sentence.input.len());
        for (index, input) in sentence.input.iter().enumerate() {
            let token = match *input {
                Input::Token(token) => token as isize,
                Input::Undefined => -1,
                Input::ErrorCode => -2,
            };
            text += &format!(" {token} {} {}", span(index).start, span(index).end);
        }
        text.push('\n');
    }
    text
}

/// What a driver printed, and how it ended if that was not well.
pub fn trace_of(outcome: Outcome) -> String {
    let ending = if outcome.success() {
        String::new()
    } else {
        format!("\ndriver ended with {:?}\n", outcome.code)
    };
    outcome.stdout + &outcome.stderr + &ending
}
