//! Writes outputs so that make never sees half of one, or one left from a run that has since failed.

use std::fs::{self, Metadata, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use super::console::reason;

/// Refuses outputs that would replace the grammar or each other.
pub fn check_distinct(input: &Path, outputs: &[&Path]) -> Result<(), String> {
    for (index, output) in outputs.iter().enumerate().filter(|(_, output)| !is_special(output)) {
        if same_file(input, output) {
            return Err(format!("refusing to overwrite the grammar \"{}\"", output.display()));
        }
        if is_among(output, &outputs[..index]) {
            return Err(format!("two outputs would both go to \"{}\"", output.display()));
        }
    }
    Ok(())
}

/// Whether writing to `path` would replace one of `others`.
pub fn is_among(path: &Path, others: &[&Path]) -> bool {
    !is_special(path) && others.iter().any(|&other| other == path || same_file(other, path))
}

/// Writes every file to a temporary one beside it, then renames them all.
/// If that fails, none of the outputs is left.
pub fn all(files: &[(&Path, &[u8])]) -> Result<(), String> {
    let failed = |path: &Path, error: io::Error| {
        remove(files.iter().map(|&(path, _)| path));
        format!("cannot write \"{}\": {}", path.display(), reason(&error))
    };
    let (devices, ordinary): (Vec<_>, Vec<_>) = files.iter().partition(|file| is_special(file.0));
    for &(path, bytes) in devices {
        let device = OpenOptions::new().append(true).open(path);
        device
            .and_then(|mut device| device.write_all(bytes))
            .map_err(|error| failed(path, error))?;
    }
    without_interrupts(|| {
        let mut staged = Vec::new();
        for &(path, bytes) in ordinary {
            let destination = followed(path);
            let temporary = stage(&destination, bytes).map_err(|error| failed(path, error))?;
            staged.push((temporary, destination));
        }
        for (temporary, path) in staged {
            temporary.persist(&path).map_err(|refused| failed(&path, refused.error))?;
        }
        Ok(())
    })
}

/// Holds back the signals that would end the process with temporary files left behind.
#[cfg(unix)]
fn without_interrupts<T>(work: impl FnOnce() -> T) -> T {
    use nix::sys::signal::{SigSet, SigmaskHow, Signal};
    // This one stays blocked, so that a limit on file size is an error like a full disk.
    _ = SigSet::from(Signal::SIGXFSZ).thread_block();
    let held =
        SigSet::from_iter([Signal::SIGHUP, Signal::SIGINT, Signal::SIGQUIT, Signal::SIGTERM]);
    let before = held.thread_swap_mask(SigmaskHow::SIG_BLOCK);
    let result = work();
    _ = before.and_then(|before| before.thread_set_mask());
    result
}

#[cfg(not(unix))]
fn without_interrupts<T>(work: impl FnOnce() -> T) -> T {
    work()
}

/// Removes outputs that no longer match the grammar.
pub fn remove<'a>(paths: impl IntoIterator<Item = &'a Path>) {
    for path in paths.into_iter().filter(|path| !is_special(path)) {
        _ = fs::remove_file(followed(path));
    }
}

fn stage(destination: &Path, bytes: &[u8]) -> io::Result<NamedTempFile> {
    // Opened by hand, it gets the permissions of any new file instead of a temporary one's.
    let create = |path: &Path| OpenOptions::new().write(true).create_new(true).open(path);
    let mut file =
        tempfile::Builder::new().prefix(".yakka").make_in(folder_of(destination), create)?;
    file.as_file_mut().write_all(bytes)?;
    Ok(file)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

/// A symbolic link keeps pointing where it did, even if nothing is there yet.
fn followed(path: &Path) -> PathBuf {
    const LONGEST_CHAIN: usize = 40;
    let next = |link: &PathBuf| Some(folder_of(link).join(fs::read_link(link).ok()?));
    let chain = std::iter::successors(Some(path.to_owned()), next);
    chain.take(LONGEST_CHAIN).last().unwrap_or_default()
}

/// A device, a pipe or an open descriptor is written in place, and never replaced or removed.
pub fn is_special(path: &Path) -> bool {
    let is_descriptor = ["/dev/stdout", "/dev/stderr", "/dev/fd", "/proc/self/fd"]
        .iter()
        .any(|name| path.starts_with(name));
    let is_null = cfg!(windows) && path.as_os_str().eq_ignore_ascii_case("nul");
    is_descriptor
        || is_null
        || fs::metadata(path).is_ok_and(|metadata: Metadata| !metadata.is_file())
}

fn same_file(one: &Path, other: &Path) -> bool {
    let place = |path: &Path| {
        let path = followed(path);
        Some(folder_of(&path).canonicalize().ok()?.join(path.file_name()?))
    };
    place(one).is_some_and(|one| Some(one) == place(other))
}
