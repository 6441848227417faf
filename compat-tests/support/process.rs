//! Runs a program with limits on its time and output.

use std::ffi::OsStr;
use std::io::{Read, Seek, Write};
use std::path::Path;
use std::process::{Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};
use std::{env, fmt, thread};

/// Only there to end a hang, so generous enough for a loaded machine.
const TIME_LIMIT: Duration = Duration::from_secs(600);
const OUTPUT_LIMIT: u64 = 256 << 20;

/// A command about to be run.
#[must_use = "call `succeeds`, `exits` or `output`"]
pub struct Run {
    command: Command,
}

/// What a command did. Bytes that are not UTF-8 are replaced in `stdout` and `stderr`.
pub struct Outcome {
    /// `None` if a signal ended it.
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
    pub stdout_bytes: Vec<u8>,
    command: String,
}

impl Run {
    pub fn new(program: impl AsRef<OsStr>) -> Self {
        let mut command = Command::new(program);
        command.stdin(Stdio::null()).env("LC_ALL", "C");
        for variable in ["OCAMLRUNPARAM", "POSIXLY_CORRECT", "MAKEFLAGS", "YYDEBUG"] {
            command.env_remove(variable);
        }
        Self { command }
    }

    pub fn arg(self, argument: impl AsRef<OsStr>) -> Self {
        self.args([argument])
    }

    pub fn args(mut self, arguments: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Self {
        self.command.args(arguments);
        self
    }

    pub fn env(mut self, name: &str, value: impl AsRef<OsStr>) -> Self {
        self.command.env(name, value);
        self
    }

    pub fn dir(mut self, folder: impl AsRef<Path>) -> Self {
        self.command.current_dir(folder);
        self
    }

    pub fn first_on_path(self, folder: impl AsRef<Path>) -> Self {
        let mut folders = vec![folder.as_ref().to_owned()];
        folders.extend(env::split_paths(&env::var_os("PATH").unwrap_or_default()));
        self.env("PATH", env::join_paths(folders).unwrap())
    }

    pub fn stdin(mut self, bytes: impl AsRef<[u8]>) -> Self {
        let mut file = tempfile::tempfile().unwrap();
        file.write_all(bytes.as_ref()).unwrap();
        file.rewind().unwrap();
        self.command.stdin(file);
        self
    }

    /// Runs to the end, whatever the exit code. Fails the test on a hang.
    #[track_caller]
    pub fn output(mut self) -> Outcome {
        let words = [self.command.get_program()].into_iter().chain(self.command.get_args());
        let command = words.map(OsStr::to_string_lossy).collect::<Vec<_>>().join(" ");
        let mut child = match self.command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn() {
            Ok(child) => child,
            Err(error) => panic!("cannot start `{command}`: {error}"),
        };
        let deadline = Instant::now() + TIME_LIMIT;
        let pipes = [drain(child.stdout.take().unwrap()), drain(child.stderr.take().unwrap())];
        let streams =
            pipes.map(|pipe| pipe.recv_timeout(deadline.saturating_duration_since(Instant::now())));
        let [Ok(Some(stdout)), Ok(Some(stderr))] = streams else {
            child.kill().ok();
            child.wait().ok();
            panic!("`{command}` ran past its limit of time or output");
        };
        Outcome {
            code: child.wait().unwrap().code(),
            stdout: String::from_utf8_lossy(&stdout).into_owned(),
            stderr: String::from_utf8_lossy(&stderr).into_owned(),
            stdout_bytes: stdout,
            command,
        }
    }

    /// For sweeps, which gather their faults: `Err` describes an exit code other than 0.
    #[track_caller]
    pub fn checked(self) -> Result<Outcome, String> {
        let outcome = self.output();
        if outcome.success() { Ok(outcome) } else { Err(outcome.to_string()) }
    }

    #[track_caller]
    pub fn exits(self, code: i32) -> Outcome {
        let outcome = self.output();
        assert!(outcome.code == Some(code), "wanted exit code {code}, but {outcome}");
        outcome
    }

    #[track_caller]
    pub fn succeeds(self) -> Outcome {
        self.exits(0)
    }
}

/// Reads a pipe to its end on another thread; `None` if it holds too much.
fn drain(pipe: impl Read + Send + 'static) -> Receiver<Option<Vec<u8>>> {
    let (sender, receiver) = mpsc::channel();
    thread::spawn(move || {
        let mut bytes = Vec::new();
        let length = pipe.take(OUTPUT_LIMIT).read_to_end(&mut bytes).unwrap();
        sender.send(((length as u64) < OUTPUT_LIMIT).then_some(bytes)).ok();
    });
    receiver
}

impl Outcome {
    pub fn success(&self) -> bool {
        self.code == Some(0)
    }

    /// Asserts that standard error holds `text`.
    #[track_caller]
    pub fn says(&self, text: &str) -> &Self {
        assert!(self.stderr.contains(text), "wanted {text:?} on stderr, but {self}");
        self
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.code {
            Some(code) => write!(out, "`{:.400}` exited with {code}", self.command)?,
            None => write!(out, "`{:.400}` was ended by a signal", self.command)?,
        }
        for (name, text) in [("stdout", &self.stdout), ("stderr", &self.stderr)] {
            if !text.is_empty() {
                write!(out, "\n--- {name}\n{:.4000}", text.trim_end())?;
            }
        }
        Ok(())
    }
}
