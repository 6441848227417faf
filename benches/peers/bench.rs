//! What every section needs: the grammars, a folder to work in and the table of results.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use crate::grammar::Grammar;
use crate::table::Table;

pub const YAKKA: &str = env!("CARGO_BIN_EXE_yakka");
pub const OWN_GRAMMARS: [&str; 3] = ["json", "stmt", "clike"];
/// Other people's, with their paths in the folder that `YAKKA_SHARED` names.
const SHARED_GRAMMARS: &[(&str, &str)] = &[
    ("postgresql", "grammars/skeletons/postgresql.y"),
    ("php", "grammars/skeletons/php.y"),
    ("verilog", "grammars/skeletons/verilog.y"),
    ("awk", "grammars/skeletons/awk.y"),
    ("fortran", "grammars/menhir-syntax/cca_fortran.mly"),
];

pub struct Bench {
    pub table: Table,
    /// How often each program runs. The quickest run counts.
    pub rounds: usize,
    /// Empty for all.
    chosen_grammars: Vec<String>,
}

impl Bench {
    pub fn new(chosen_grammars: Vec<String>) -> Self {
        for name in &chosen_grammars {
            let known = OWN_GRAMMARS.contains(&name.as_str()) || shared_path(name).is_some();
            assert!(known, "`{name}` is neither a section nor a grammar");
        }
        let rounds = env::var("YAKKA_ROUNDS").map_or(Ok(7), |text| text.parse());
        let rounds = rounds.expect("YAKKA_ROUNDS is a number");
        Self { table: Table::default(), rounds, chosen_grammars }
    }

    /// `None` if the grammar is not wanted, or is missing; the table then says so.
    pub fn grammar_file(&mut self, name: &str) -> Option<PathBuf> {
        if !self.chosen_grammars.is_empty() && self.chosen_grammars.iter().all(|it| it != name) {
            return None;
        }
        if OWN_GRAMMARS.contains(&name) {
            return Some(in_project(&format!("benches/grammars/{name}.y")));
        }
        let shared = env::var_os("YAKKA_SHARED").map(PathBuf::from);
        let file = shared.zip(shared_path(name)).map(|(root, path)| root.join(path));
        let found = file.and_then(|file| file.canonicalize().ok());
        if found.is_none() {
            self.table.note(format!("NOT RUN: {name}, which YAKKA_SHARED does not lead to."));
        }
        found
    }

    pub fn grammar(&mut self, name: &'static str) -> Option<Grammar> {
        self.grammar_file(name).map(|file| Grammar::read(name, file))
    }
}

fn shared_path(name: &str) -> Option<&'static str> {
    SHARED_GRAMMARS.iter().find(|(known, _)| *known == name).map(|(_, path)| *path)
}

pub fn in_project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// A folder under `target`, kept so that what was built can be profiled.
pub struct Folder(pub PathBuf);

impl Folder {
    pub fn new(name: &str) -> Self {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&path).expect("the target folder is writable");
        Self(path)
    }

    /// Leaves an unchanged file alone, so that Cargo need not rebuild it.
    pub fn write(&self, name: &str, contents: impl AsRef<[u8]>) -> PathBuf {
        let path = self.0.join(name);
        if fs::read(&path).ok().as_deref() != Some(contents.as_ref()) {
            fs::write(&path, contents).expect("the target folder is writable");
        }
        path
    }

    /// `line` is split at spaces. `yakka` is the binary under test, and `./name` is in this folder.
    pub fn command(&self, line: &str) -> Command {
        let mut words = line.split_whitespace();
        let program = match words.next().unwrap_or_default() {
            "yakka" => PathBuf::from(YAKKA),
            local if local.starts_with("./") => self.0.join(local),
            installed => PathBuf::from(installed),
        };
        let mut command = Command::new(program);
        command.args(words).current_dir(&self.0);
        command
    }
}
