//! Helpers that all tests share.

pub mod cases;
mod process;
mod scratch;
mod tools;

use std::path::{Path, PathBuf};
use std::str::FromStr;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::{env, fs, panic, thread};

pub use process::{Outcome, Run};
pub use scratch::Scratch;
pub use tools::{require, yakka_path};

/// A path inside the checkout.
pub fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A path inside the folder of other people's grammars. Tests that call this are
/// `#[ignore = "needs YAKKA_SHARED"]`.
pub fn shared(path: &str) -> PathBuf {
    let root =
        env::var_os("YAKKA_SHARED").expect("set YAKKA_SHARED to the folder that holds grammars/");
    let path = Path::new(&root).join(path);
    fs::canonicalize(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// The entries of a folder, sorted.
pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let listing =
        fs::read_dir(folder).unwrap_or_else(|error| panic!("{}: {error}", folder.display()));
    let mut paths: Vec<_> = listing.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    paths
}

/// The files of a folder that have this extension, sorted. There must be at least one.
pub fn files_in(folder: &Path, extension: &str) -> Vec<PathBuf> {
    let mut paths = entries(folder);
    paths.retain(|path| path.extension().is_some_and(|found| found == extension));
    assert!(!paths.is_empty(), "no .{extension} file in {}", folder.display());
    paths
}

/// The last part of a path.
pub fn file_name(path: &Path) -> String {
    path.file_name().unwrap().to_string_lossy().into_owned()
}

/// The value of an environment variable that sizes or seeds a sweep.
pub fn setting<T: FromStr>(variable: &str, default: T) -> T {
    match env::var(variable) {
        Ok(text) => text.parse().unwrap_or_else(|_| panic!("{variable} cannot be {text:?}")),
        Err(_) => default,
    }
}

/// Maps on two threads, keeping the order. A panic in `work` fails the caller.
pub fn parallel_map<T: Sync, R: Send>(items: &[T], work: impl Fn(&T) -> R + Sync) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let worker = || {
        let mut done = Vec::new();
        loop {
            let index = next.fetch_add(1, Ordering::Relaxed);
            let Some(item) = items.get(index) else {
                return done;
            };
            done.push((index, work(item)));
        }
    };
    let mut results = thread::scope(|scope| {
        let other = scope.spawn(worker);
        let mut done = worker();
        done.extend(other.join().unwrap_or_else(|cause| panic::resume_unwind(cause)));
        done
    });
    results.sort_by_key(|(index, _)| *index);
    results.into_iter().map(|(_, result)| result).collect()
}

/// Fails with every fault of a sweep at once.
#[track_caller]
pub fn assert_no_faults(faults: impl IntoIterator<Item = String>) {
    const SHOWN: usize = 12;
    let faults: Vec<_> = faults.into_iter().collect();
    let shown = &faults[..faults.len().min(SHOWN)];
    assert!(faults.is_empty(), "{}\n\n{} in all", shown.join("\n\n"), faults.len());
}

/// The first line on which two texts differ, after the lines that lead up to it.
pub fn first_difference(ours: &str, wanted: &str) -> Option<String> {
    const CONTEXT: usize = 6;
    if ours == wanted {
        return None;
    }
    let ours: Vec<_> = ours.split_inclusive('\n').collect();
    let wanted: Vec<_> = wanted.split_inclusive('\n').collect();
    let same = ours.iter().zip(&wanted).take_while(|(a, b)| a == b).count();
    let show = |lines: &[&str]| match lines.get(same) {
        Some(line) => format!("{line:.300?}"),
        None => "the end".to_owned(),
    };
    let before: String = ours[same.saturating_sub(CONTEXT)..same]
        .iter()
        .map(|line| format!("          {:.200}\n", line.trim_end()))
        .collect();
    Some(format!(
        "line {}:\n{before}  ours:   {}\n  wanted: {}",
        same + 1,
        show(&ours),
        show(&wanted)
    ))
}
