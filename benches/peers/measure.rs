//! Runs a program and measures its processor time and memory.

use std::fs::File;
use std::io::{Read, Seek};
use std::process::{Command, Stdio};

use wait4::Wait4;

pub struct Usage {
    /// User and system time, children included.
    pub seconds: f64,
    pub megabytes: f64,
    pub stdout: String,
    pub stderr: String,
    pub succeeded: bool,
}

pub fn attempt(command: &mut Command) -> Usage {
    let [stdout, stderr] = [(); 2].map(|()| tempfile::tempfile().expect("a temporary file"));
    let share = |file: &File| file.try_clone().expect("a second descriptor");
    let child = command.stdin(Stdio::null()).stdout(share(&stdout)).stderr(share(&stderr)).spawn();
    let used = child.and_then(|mut child| child.wait4()).unwrap_or_else(|error| {
        panic!("{command:?}: {error}; benches/run installs the peers and runs the benchmark")
    });
    let [stdout, stderr] = [stdout, stderr].map(|mut file| {
        let mut bytes = Vec::new();
        file.rewind().and_then(|()| file.read_to_end(&mut bytes)).expect("a readable file");
        String::from_utf8_lossy(&bytes).into_owned()
    });
    Usage {
        seconds: (used.rusage.utime + used.rusage.stime).as_secs_f64(),
        megabytes: used.rusage.maxrss as f64 / 1e6,
        stdout,
        stderr,
        succeeded: used.status.success(),
    }
}

/// Ends the benchmark if the program fails.
pub fn run(mut command: Command) -> Usage {
    let usage = attempt(&mut command);
    assert!(usage.succeeded, "{command:?} failed:\n{}{}", usage.stdout, usage.stderr);
    usage
}

/// Takes turns among the entrants, so that changes in the machine's load touch all alike, and
/// keeps the quickest run of each.
pub fn interleaved<T, const N: usize>(
    rounds: usize,
    entrants: [T; N],
    mut once: impl FnMut(&T) -> Usage,
) -> [Usage; N] {
    let mut best = entrants.each_ref().map(&mut once);
    for _ in 1..rounds {
        for (entrant, best) in entrants.iter().zip(&mut best) {
            let usage = once(entrant);
            if usage.seconds < best.seconds {
                *best = usage;
            }
        }
    }
    best
}
