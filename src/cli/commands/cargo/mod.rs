//! `yakka cargo`: runs Cargo, and shows the compiler's messages on the grammar.

mod grammars;
mod redraw;
mod render;

use std::ffi::OsString;
use std::io::{self, BufRead, BufReader, Write};
use std::process::{Command, Stdio};

use clap::{Arg, ArgMatches, value_parser};
use rustc_hash::FxHashSet;
use serde_json::Value;

use super::Subcommand;
use crate::cli::{Status, TROUBLE, console};
use grammars::Grammars;
use render::Style;

pub const COMMAND: Subcommand = Subcommand {
    name: "cargo",
    define: |command| {
        let arguments = Arg::new("ARGUMENTS")
            .required(true)
            .num_args(1..)
            .trailing_var_arg(true)
            .allow_hyphen_values(true)
            .value_parser(value_parser!(OsString))
            .help("Cargo's own: check, clippy, build, test or run, and its flags");
        command.about("Run Cargo, and show the compiler's messages on the grammar").arg(arguments)
    },
    run,
};

const FORMAT_FLAG: &str = "--message-format";

fn run(matches: &ArgMatches) -> Status {
    let mut arguments: Vec<OsString> =
        matches.get_many("ARGUMENTS").into_iter().flatten().cloned().collect();
    let format = take_values(&mut arguments, FORMAT_FLAG).join(",");
    let is_json = format.contains("json");
    let colour = match take_values(&mut arguments.clone(), "--color").last().map(String::as_str) {
        _ if is_json => format.contains("ansi"),
        Some("always") => true,
        Some("never") => false,
        _ => console::wants_colour(),
    };
    let style = Style { is_short: format.contains("short"), colour };
    let asked = match (is_json, style) {
        (true, _) => &format,
        (_, Style { is_short: true, .. }) => "json-diagnostic-short",
        (_, Style { colour: true, .. }) => "json-diagnostic-rendered-ansi",
        _ => "json",
    };
    arguments.insert(own_count(&arguments), format!("{FORMAT_FLAG}={asked}").into());

    let outcome = Command::new("cargo").args(arguments).stdout(Stdio::piped()).spawn();
    let outcome = outcome.and_then(|mut cargo| {
        let output = cargo.stdout.take().map(BufReader::new);
        // If our reader has gone, Cargo meets a closed pipe as it would without us.
        _ = output.map(|output| relay(output, is_json, style));
        cargo.wait()
    });
    match outcome {
        Ok(status) => status.code().and_then(|code| code.try_into().ok()).unwrap_or(TROUBLE),
        Err(error) => {
            console::complain("yakka", &format!("cannot run cargo: {}", console::reason(&error)));
            TROUBLE
        }
    }
}

/// How many arguments are Cargo's. Those from `--` on are for the program that it runs.
fn own_count(arguments: &[OsString]) -> usize {
    arguments.iter().position(|argument| argument == "--").unwrap_or(arguments.len())
}

/// Removes each `flag=value` and `flag value`.
fn take_values(arguments: &mut Vec<OsString>, flag: &str) -> Vec<String> {
    let (mut values, mut index) = (Vec::new(), 0);
    while index < own_count(arguments) {
        let argument = arguments[index].to_string_lossy().into_owned();
        if let Some(value) = argument.strip_prefix(&format!("{flag}=")) {
            values.push(value.to_owned());
            arguments.remove(index);
        } else if argument == flag && index + 1 < arguments.len() {
            let value = arguments.drain(index..index + 2).next_back().unwrap_or_default();
            values.push(value.to_string_lossy().into_owned());
        } else {
            index += 1;
        }
    }
    values
}

fn relay(mut output: impl BufRead, is_json: bool, style: Style) -> io::Result<()> {
    let (mut stdout, mut grammars) = (io::stdout(), Grammars::default());
    let (mut line, mut shown) = (Vec::new(), FxHashSet::default());
    while output.read_until(b'\n', &mut line)? > 0 {
        let mut record: Value = serde_json::from_slice(&line).unwrap_or_default();
        let reason = record["reason"].as_str().unwrap_or_default().to_owned();
        if reason == "build-script-executed" {
            grammars.learn(&record);
        }
        let is_message = reason == "compiler-message";
        let is_redrawn = is_message && redraw::redraw(&mut record, &mut grammars, style);
        let text = record["message"]["rendered"].as_str().unwrap_or_default();
        // One slip in a declared type is a message for each copy of it. Editors keep targets apart.
        let target = if is_json { record["target"].to_string() } else { String::new() };
        let is_new = is_message && shown.insert((target, text.to_owned()));
        match (is_json, is_redrawn) {
            (true, true) if is_new => writeln!(stdout, "{record}")?,
            (true, true) => {}
            (false, _) if is_new => console::print_error(text),
            (false, _) if !reason.is_empty() => {}
            _ => stdout.write_all(&line)?,
        }
        line.clear();
        if reason == "build-finished" {
            break;
        }
    }
    // The rest is the output of a program or its tests, which may be a prompt without a line end.
    while let chunk @ [_, ..] = output.fill_buf()? {
        let length = chunk.len();
        stdout.write_all(chunk).and_then(|()| stdout.flush())?;
        output.consume(length);
    }
    Ok(())
}
