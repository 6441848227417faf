//! `yakka shims DIR`: links that make builds find us under the names of the tools that we replace.

use std::env::consts::EXE_SUFFIX;
use std::path::{Path, PathBuf};
use std::{fs, io};

use clap::ArgMatches;

use super::{Subcommand, grammar_file};
use crate::cli::{FACES, FAILURE, SUCCESS, Status, console, flags};
use crate::profile::Lineage;

const YACCS: [(&str, Lineage); 2] = [("bison", Lineage::Bison), ("byacc", Lineage::Berkeley)];

/// Linked only when asked for, so that a folder that is already on a PATH keeps its meaning.
const OPTIONAL: [(&str, &str); 1] = [("menhir", "menhir")];

/// Marks our scripts. Every copy of this program has it too, as part of its data.
const SIGNATURE: &str = "Written by `yakka shims --yacc byacc`.";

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
            .arg(flags::choice("with", &OPTIONAL, "Also link this name").value_name("TOOL"))
    },
    run,
};

fn run(matches: &ArgMatches) -> Status {
    let folder = matches.get_one::<PathBuf>("DIR").map_or(Path::new("."), PathBuf::as_path);
    let is_berkeley = flags::chosen(matches, "yacc", &YACCS) == Some(Lineage::Berkeley);
    let added = flags::chosen(matches, "with", &OPTIONAL);
    let is_wanted = |name: &&str| added == Some(name) || OPTIONAL.iter().all(|it| it.0 != *name);
    let names: Vec<&str> = FACES.into_iter().filter(is_wanted).collect();
    match install(folder, &names, is_berkeley) {
        Ok(()) => SUCCESS,
        Err(message) => {
            console::complain("yakka", &message);
            FAILURE
        }
    }
}

fn install(folder: &Path, names: &[&str], yacc_is_berkeley: bool) -> Result<(), String> {
    let failed = |path: &Path, error: io::Error| {
        format!("cannot create \"{}\": {}", path.display(), console::reason(&error))
    };
    let program = std::env::current_exe().map_err(|error| failed(folder, error))?;
    let link = |name: &str| folder.join(format!("{name}{EXE_SUFFIX}"));
    let script = folder.join(if cfg!(windows) { "yacc.cmd" } else { "yacc" });
    let all = || names.iter().copied().map(link).chain([script.clone()]);
    if let Some(foreign) = all().find(|it| it.symlink_metadata().is_ok() && !is_ours(it, &program))
    {
        return Err(format!(
            "\"{}\" exists and is not a link to yakka; nothing was changed",
            foreign.display()
        ));
    }
    fs::create_dir_all(folder).map_err(|error| failed(folder, error))?;
    all().for_each(|path| _ = fs::remove_file(path));
    for &name in names {
        if yacc_is_berkeley && name == "yacc" {
            write_script(&script, &program).map_err(|error| failed(&script, error))?;
        } else {
            make_link(&program, &link(name)).map_err(|error| failed(&link(name), error))?;
        }
    }
    Ok(())
}

/// A link to this program, or to a yakka that was installed elsewhere, or our script or copy.
fn is_ours(path: &Path, program: &Path) -> bool {
    let is_signed = |bytes: Vec<u8>| {
        (cfg!(windows) || bytes.starts_with(b"#!"))
            && bytes.windows(SIGNATURE.len()).any(|part| part == SIGNATURE.as_bytes())
    };
    match fs::read_link(path) {
        Ok(target) => target == program || target.file_stem().is_some_and(|name| name == "yakka"),
        Err(_) => path.is_file() && fs::read(path).is_ok_and(is_signed),
    }
}

/// A link cannot pass an argument, so a script stands for `yacc` where that means byacc.
#[cfg(unix)]
fn write_script(path: &Path, program: &Path) -> io::Result<()> {
    use std::io::Write;
    use std::os::unix::{ffi::OsStrExt, fs::OpenOptionsExt};

    let parts: Vec<&[u8]> = program.as_os_str().as_bytes().split(|&byte| byte == b'\'').collect();
    let head = format!("#!/bin/sh\n# {SIGNATURE}\nexec '");
    let text = [head.as_bytes(), &parts.join(&b"'\\''"[..]), b"' byacc \"$@\"\n"].concat();
    fs::File::options().write(true).create_new(true).mode(0o777).open(path)?.write_all(&text)
}

#[cfg(windows)]
fn write_script(path: &Path, _program: &Path) -> io::Result<()> {
    fs::write(path, format!("@rem {SIGNATURE}\r\n@\"%~dp0byacc.exe\" %*\r\n"))
}

#[cfg(unix)]
fn make_link(program: &Path, link: &Path) -> io::Result<()> {
    std::os::unix::fs::symlink(program, link)
}

/// Windows lets only some users make links.
#[cfg(windows)]
fn make_link(program: &Path, link: &Path) -> io::Result<()> {
    _ = std::os::windows::fs::symlink_file(program, link);
    if link.exists() { Ok(()) } else { fs::copy(program, link).map(drop) }
}
