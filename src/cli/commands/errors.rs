//! `yakka errors`: the error states that have no message yet, each with a shortest example.

use std::convert::identity;
use std::io::{self, Write};

use clap::ArgMatches;
use serde_json::{Value, json};

use super::{Subcommand, grammar_file};
use crate::analysis::Built;
use crate::base::ids::{Symbol, TermId};
use crate::cli::{Status, console};
use crate::grammar::Grammar;
use crate::recovery::examples::{ErrorState, error_states};
use crate::tables::Rows;

pub const COMMAND: Subcommand = Subcommand {
    name: "errors",
    define: |command| {
        command
            .about("List the error states that no %on-error gives a message")
            .args(grammar_file::arguments(&["text", "json"]))
    },
    run,
};

fn run(matches: &ArgMatches) -> Status {
    let mut request = grammar_file::request(matches);
    // The tables must be those that the grammar will have with an `%on-error`.
    request.repair = true;
    grammar_file::study(matches, request, |built| list(matches, built).unwrap_or_else(identity))
}

fn list(matches: &ArgMatches, built: Built<'_>) -> Result<Status, Status> {
    let Built { grammar, rows, .. } = built;
    let mut states = error_states(grammar, rows, &grammar_file::recovery(built)?);
    let total = states.len();
    states.retain(|state| !state.without_message.is_empty());
    let open = states.len();
    states.retain(|state| state.example.is_some());
    let listing = Listing { grammar, rows, states, open, total };
    Ok(match grammar_file::format(matches) {
        "json" => grammar_file::print_json(&listing.json()),
        _ => console::stream(|out| listing.text(out)),
    })
}

struct Listing<'a> {
    grammar: &'a Grammar,
    rows: &'a Rows,
    /// The states without a message that have an example.
    states: Vec<ErrorState>,
    /// How many have no message.
    open: usize,
    total: usize,
}

impl Listing<'_> {
    /// Declarations that can be pasted into the grammar.
    fn text(&self, out: &mut dyn Write) -> io::Result<()> {
        for state in &self.states {
            for item in self.items(state) {
                writeln!(out, "// {item}")?;
            }
            writeln!(out, "%on-error \"syntax error\" {}\n", self.place(state))?;
        }
        if self.states.len() < self.open {
            writeln!(
                out,
                "// Left out, as their examples are too long: {}.",
                self.open - self.states.len()
            )?;
        }
        writeln!(out, "// Error states without a message: {} of {}.", self.open, self.total)
    }

    fn json(&self) -> Value {
        let states = self.states.iter().map(|state| {
            json!({
                "state": state.state.raw(),
                "items": self.items(state),
                "start": self.start(state),
                "example": self.example(state),
                "tokens": self.names(&state.without_message),
                "place": self.place(state),
            })
        });
        json!({ "total": self.total, "without_message": self.open, "states": states.collect::<Value>() })
    }

    fn place(&self, state: &ErrorState) -> String {
        let start = format!("{}:", self.start(state));
        let mut words = vec!["%after"];
        words.extend((self.grammar.entries.len() > 1).then_some(start.as_str()));
        words.extend(self.example(state));
        if !state.only_on.is_empty() {
            words.push("%on");
            words.extend(self.names(&state.without_message));
        }
        words.join(" ")
    }

    fn items(&self, state: &ErrorState) -> Vec<String> {
        let (grammar, kernel) =
            (self.grammar, &self.rows.resolved.automaton.states[state.state].kernel);
        kernel
            .iter()
            .map(|&item| grammar.rule_text(grammar.items[item].rule, Some(grammar.dot(item))))
            .collect()
    }

    fn start(&self, state: &ErrorState) -> &str {
        self.grammar.name(Symbol::Nonterm(self.grammar.entries[state.entry].symbol))
    }

    fn example(&self, state: &ErrorState) -> Vec<&str> {
        state.example.iter().flatten().map(|&symbol| self.grammar.name(symbol)).collect()
    }

    fn names(&self, tokens: &[TermId]) -> Vec<&str> {
        tokens.iter().map(|&token| self.grammar.name(Symbol::Term(token))).collect()
    }
}
