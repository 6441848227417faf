//! `yakka shims DIR`: links that make builds find us under the names of the tools that we replace.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::{fs, io};

use clap::ArgMatches;

use super::{Subcommand, grammar_file};
use crate::cli::{FACES, FAILURE, SUCCESS, Status, console, flags};
use crate::profile::Lineage;

const YACCS: [(&str, Lineage); 2] = [("bison", Lineage::Bison), ("byacc", Lineage::Berkeley)];

/// A link cannot pass an argument, so this stands for `yacc` where that means byacc.
const BERKELEY_YACC: &str = "#!/bin/sh\n# Written by `yakka shims --yacc byacc`.\n\
    exec \"$(dirname \"$(realpath \"$0\")\")/byacc\" \"$@\"\n";

pub const COMMAND: Subcommand = Subcommand {
    name: "shims",
    define: |command| {
        let folder = grammar_file::path_argument("DIR")
            .help("A folder to put first on PATH; it is created if need be");
        let yacc = flags::choice("yacc", &YACCS, "The tool that the name yacc stands for")
            .value_name("TOOL")
            .default_value("bison");
        command
            .about("Link the names of the tools that yakka replaces to this program")
            .arg(folder)
            .arg(yacc)
    },
    run,
};

fn run(matches: &ArgMatches) -> Status {
    let folder = matches.get_one::<PathBuf>("DIR").map_or(Path::new("."), PathBuf::as_path);
    let is_berkeley = flags::chosen(matches, "yacc", &YACCS) == Some(Lineage::Berkeley);
    match install(folder, is_berkeley) {
        Ok(()) => SUCCESS,
        Err(message) => {
            console::complain("yakka", &message);
            FAILURE
        }
    }
}

fn install(folder: &Path, yacc_is_berkeley: bool) -> Result<(), String> {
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
        let made = if yacc_is_berkeley && link.file_stem() == Some("yacc".as_ref()) {
            write_script(link, BERKELEY_YACC)
        } else {
            symlink(&program, link)
        };
        made.map_err(|error| failed(link, error))?;
    }
    Ok(())
}

/// A link to this program, or to a yakka that was installed elsewhere, or our script.
fn is_ours(link: &Path, program: &Path) -> bool {
    match fs::read_link(link) {
        Ok(target) => target == program || target.file_stem().is_some_and(|name| name == "yakka"),
        Err(_) => link.is_file() && fs::read(link).is_ok_and(|it| it == BERKELEY_YACC.as_bytes()),
    }
}

fn write_script(path: &Path, text: &str) -> io::Result<()> {
    let mut options = fs::File::options();
    #[cfg(unix)]
    std::os::unix::fs::OpenOptionsExt::mode(&mut options, 0o777);
    options.write(true).create_new(true).open(path)?.write_all(text.as_bytes())
}

#[cfg(unix)]
use std::os::unix::fs::symlink;
#[cfg(windows)]
use std::os::windows::fs::symlink_file as symlink;
