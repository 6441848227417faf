//! A temporary folder to write grammars in and run tools from.

use std::ffi::OsStr;
use std::fs;
use std::path::{Path, PathBuf};

use tempfile::TempDir;

use super::{Run, entries, file_name, require, yakka_path};

/// Removed when dropped, unless `YAKKA_KEEP` is set.
pub struct Scratch {
    folder: TempDir,
}

impl Scratch {
    pub fn new() -> Self {
        let keep = std::env::var_os("YAKKA_KEEP").is_some();
        let folder =
            tempfile::Builder::new().prefix("yakka-test-").disable_cleanup(keep).tempdir().unwrap();
        if keep {
            eprintln!("keeping {}", folder.path().display());
        }
        Self { folder }
    }

    /// A new folder that holds one file.
    pub fn with(name: &str, contents: impl AsRef<[u8]>) -> Self {
        let scratch = Self::new();
        scratch.write(name, contents);
        scratch
    }

    pub fn path(&self) -> &Path {
        self.folder.path()
    }

    pub fn join(&self, name: impl AsRef<Path>) -> PathBuf {
        self.path().join(name)
    }

    /// Writes a file, and the folders above it.
    pub fn write(&self, name: impl AsRef<Path>, contents: impl AsRef<[u8]>) -> &Self {
        let path = self.join(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, contents).unwrap();
        self
    }

    /// Copies in what `folder` holds, but for its build folders.
    pub fn copy_from(&self, folder: &Path) -> &Self {
        self.copy_into("", folder)
    }

    /// The same, into a folder of this name.
    pub fn copy_into(&self, name: &str, folder: &Path) -> &Self {
        let mut pending = entries(folder);
        while let Some(path) = pending.pop() {
            if path.is_file() {
                let copy = self.join(name).join(path.strip_prefix(folder).unwrap());
                fs::create_dir_all(copy.parent().unwrap()).unwrap();
                fs::copy(&path, copy).unwrap();
            } else if !["target", "_build", "_make"].contains(&file_name(&path).as_str()) {
                pending.extend(entries(&path));
            }
        }
        self
    }

    #[track_caller]
    pub fn read_bytes(&self, name: &str) -> Vec<u8> {
        match fs::read(self.join(name)) {
            Ok(bytes) => bytes,
            Err(error) => panic!("{name}: {error}; the folder holds {:?}", self.files()),
        }
    }

    /// A file's text, with bytes that are not UTF-8 replaced.
    #[track_caller]
    pub fn read(&self, name: &str) -> String {
        String::from_utf8_lossy(&self.read_bytes(name)).into_owned()
    }

    pub fn exists(&self, name: &str) -> bool {
        self.join(name).exists()
    }

    /// The names at the top of the folder, sorted.
    pub fn files(&self) -> Vec<String> {
        entries(self.path()).iter().map(|path| file_name(path)).collect()
    }

    /// The binary under test, to be run in this folder.
    pub fn yakka(&self, arguments: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Run {
        Run::new(yakka_path()).dir(self.path()).args(arguments)
    }

    /// An installed tool, to be run in this folder. Fails the test if it is missing.
    #[track_caller]
    pub fn tool(&self, name: &str, arguments: impl IntoIterator<Item = impl AsRef<OsStr>>) -> Run {
        Run::new(require(name)).dir(self.path()).args(arguments)
    }

    /// A program that was built in this folder.
    pub fn program(&self, name: &str) -> Run {
        Run::new(self.join(name)).dir(self.path())
    }
}
