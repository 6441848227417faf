//! Standard output and standard error. Unlike `println!`, a closed pipe here is no panic.

use std::io::{self, IsTerminal, Write};

use super::{SUCCESS, Status, TROUBLE};
use crate::analysis::Analysis;
use crate::base::diagnostic::Diagnostics;
use crate::base::render::Renderer;
use crate::base::source::Source;
use crate::options::Options;

#[must_use]
pub fn print(text: impl AsRef<[u8]>) -> Status {
    stream(|stdout| stdout.write_all(text.as_ref()))
}

/// A reader that has gone away wanted no more, so that counts as success.
#[must_use]
pub fn stream(write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Status {
    let mut stdout = io::BufWriter::new(io::stdout().lock());
    match write(&mut stdout).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            complain("yakka", &format!("cannot write to standard output: {}", reason(&error)));
            TROUBLE
        }
        _ => SUCCESS,
    }
}

pub fn print_error(text: &str) {
    _ = io::stderr().write_all(text.as_bytes());
}

/// An error that has no place in a grammar.
pub fn complain(program: &str, message: &str) {
    print_error(&format!("{program}: error: {message}\n"));
}

/// The cause of an I/O error, without its number.
pub fn reason(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error").next().unwrap_or_default().to_owned()
}

/// Whether messages get colour if no flag says.
pub fn wants_colour() -> bool {
    let plain = std::env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty())
        || std::env::var_os("TERM").is_some_and(|terminal| terminal == "dumb");
    !plain && io::stderr().is_terminal()
}

pub fn renderer<'a>(source: &'a Source, options: &Options) -> Renderer<'a> {
    let colour = options.colour.unwrap_or_else(wants_colour);
    Renderer { source, style: options.profile.places, colour }
}

pub fn show_diagnostics(analysis: &Analysis, diagnostics: &Diagnostics) {
    if !diagnostics.list().is_empty() {
        print_error(&renderer(&analysis.source, &analysis.options).all(diagnostics));
    }
}

/// Prints what clap has to say: help or a version, or else an error that ends with `on_error`.
pub fn show_usage(error: &clap::Error, on_error: Status) -> Status {
    let printed = error.print();
    if error.use_stderr() { on_error } else { stream(|_| printed) }
}
