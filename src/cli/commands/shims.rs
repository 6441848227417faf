//! `yakka shims DIR`: links that make builds find us under the names of the tools that we replace.

use std::path::{Path, PathBuf};
use std::{fs, io};

use clap::ArgMatches;

use super::{Subcommand, grammar_file};
use crate::cli::{FACES, FAILURE, SUCCESS, Status, console};

pub const COMMAND: Subcommand = Subcommand {
    name: "shims",
    define: |command| {
        let folder = grammar_file::path_argument("DIR")
            .help("A folder to put first on PATH; it is created if need be");
        command.about("Link the names of the tools that yakka replaces to this program").arg(folder)
    },
    run,
};

fn run(matches: &ArgMatches) -> Status {
    let folder = matches.get_one::<PathBuf>("DIR").map_or(Path::new("."), PathBuf::as_path);
    match install(folder) {
        Ok(()) => SUCCESS,
        Err(message) => {
            console::complain("yakka", &message);
            FAILURE
        }
    }
}

fn install(folder: &Path) -> Result<(), String> {
    let failed = |path: &Path, error: io::Error| {
        format!("cannot create \"{}\": {}", path.display(), console::reason(&error))
    };
    let program = std::env::current_exe().map_err(|error| failed(folder, error))?;
    let links = FACES.map(|name| folder.join(format!("{name}{}", std::env::consts::EXE_SUFFIX)));
    if let Some(foreign) =
        links.iter().find(|link| link.symlink_metadata().is_ok() && !is_ours(link, &program))
    {
        return Err(format!(
            "\"{}\" exists and is not a link to yakka; nothing was changed",
            foreign.display()
        ));
    }
    fs::create_dir_all(folder).map_err(|error| failed(folder, error))?;
    for link in &links {
        _ = fs::remove_file(link);
        symlink(&program, link).map_err(|error| failed(link, error))?;
    }
    Ok(())
}

/// A link to this program, or to a yakka that was installed elsewhere.
fn is_ours(link: &Path, program: &Path) -> bool {
    fs::read_link(link).is_ok_and(|target| {
        target == program || target.file_stem().is_some_and(|name| name == "yakka")
    })
}

#[cfg(unix)]
use std::os::unix::fs::symlink;
#[cfg(windows)]
use std::os::windows::fs::symlink_file as symlink;
