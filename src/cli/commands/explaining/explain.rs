//! `yakka explain`: each conflict with an example, its cause and a fix.

use std::cell::Cell;
use std::io::{self, IsTerminal};
use std::time::{Duration, Instant};

use clap::{Arg, ArgMatches, value_parser};

use crate::analysis::Built;
use crate::cli::commands::Subcommand;
use crate::cli::commands::grammar_file;
use crate::cli::{Status, console, flags};
use crate::explain::{self, DEFAULT_BUDGET, Progress, Settings, show};

pub const COMMAND: Subcommand = Subcommand {
    name: "explain",
    define: |command| {
        command
            .about("Show each conflict by example, with its cause and a fix")
            .args(grammar_file::arguments(&["text", "json"]))
            .arg(flags::switch("all", "Show every conflict, not one of each group").long("all"))
            .arg(budget_flag())
    },
    run: |matches| {
        grammar_file::study(matches, grammar_file::request(matches), |built| run(matches, built))
    },
};

pub fn budget_flag() -> Arg {
    Arg::new("budget")
        .long("budget")
        .value_name("STEPS")
        .value_parser(value_parser!(u32).range(..=10_000_000))
        .help(format!(
            "Steps for explaining one conflict; all other work scales with it [default: {DEFAULT_BUDGET}]"
        ))
}

pub fn budget(matches: &ArgMatches) -> usize {
    matches.get_one::<u32>("budget").map_or(DEFAULT_BUDGET, |&steps| steps as usize)
}

fn run(matches: &ArgMatches, built: Built<'_>) -> Status {
    let line = ProgressLine::new();
    let settings = Settings {
        budget: budget(matches),
        progress: &|progress| line.update(progress),
        ..Settings::default()
    };
    let explanation = explain::explain(&built, &settings);
    line.erase();
    if grammar_file::format(matches) == "json" {
        return grammar_file::print_json(&show::json(&built, &explanation));
    }
    let mut renderer = console::renderer(built.source, built.options);
    renderer.colour &= io::stdout().is_terminal();
    console::print(show::text(&built, &renderer, &explanation, matches.get_flag("all")))
}

/// A line on the terminal that appears once the user has had to wait.
struct ProgressLine {
    /// `None` if standard error is no terminal.
    due: Cell<Option<Instant>>,
    width: Cell<usize>,
}

impl ProgressLine {
    const INTERVAL: Duration = Duration::from_millis(250);

    fn new() -> Self {
        let due = io::stderr().is_terminal().then(|| Instant::now() + Self::INTERVAL);
        Self { due: Cell::new(due), width: Cell::new(0) }
    }

    fn update(&self, progress: Progress) {
        if self.due.get().is_none_or(|due| Instant::now() < due) {
            return;
        }
        self.due.set(Some(Instant::now() + Self::INTERVAL));
        let text = match progress {
            Progress::Conflicts(done, all) => format!("Searching: conflict {} of {all}", done + 1),
            Progress::Fixes(done, all) => format!("Checking fixes: group {} of {all}", done + 1),
        };
        self.width.set(self.width.get().max(text.len()));
        console::print_error(&format!("\r{text:0$}", self.width.get()));
    }

    fn erase(&self) {
        if self.width.get() > 0 {
            console::print_error(&format!("\r{:1$}\r", "", self.width.get()));
        }
    }
}
