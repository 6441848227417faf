//! Outputs are whole or absent, whatever happens to the disk, the pipe or the process.

use std::fs::{self, Permissions};
use std::os::unix::fs::{MetadataExt, PermissionsExt, symlink};
use std::os::unix::process::CommandExt;
use std::process::{Command, Stdio};

use super::{C, COMMANDS, OCAML, RUST, TARGETS, shell, words};
use crate::support::{Scratch, yakka_path};

#[test]
fn a_full_disk_leaves_no_output() {
    for target in TARGETS {
        let scratch = target.small();
        scratch.write(target.parser, "stale");
        let run = shell(&scratch, "ulimit -f 1; exec yakka \"$@\"", &target.arguments()).output();
        assert!(matches!(run.code, Some(1 | 2)), "{run}");
        run.says(&format!("cannot write \"{}\": File too large", target.parser));
        assert_eq!(scratch.files(), [target.file]);
    }
    let scratch = C.small();
    let run = scratch.yakka(["--defines=/dev/full", "g.y"]).exits(1);
    run.says("cannot write \"/dev/full\": No space left on device");
    assert_eq!(scratch.files(), ["g.y"]);
}

#[test]
fn a_read_only_folder_is_named() {
    const NOBODY: u32 = 65534;
    let home = Scratch::new();
    fs::copy(yakka_path(), home.join("yakka")).unwrap();
    for target in TARGETS {
        let scratch = target.small();
        let mut command = Command::new(home.join("yakka"));
        // Permissions mean nothing to root.
        if scratch.path().metadata().unwrap().uid() == 0 {
            command.uid(NOBODY);
            fs::set_permissions(home.path(), Permissions::from_mode(0o755)).unwrap();
        }
        fs::set_permissions(scratch.path(), Permissions::from_mode(0o555)).unwrap();
        command.current_dir(scratch.path()).args(target.arguments());
        // A process that another test forks may hold the new copy open for a moment.
        let run =
            std::iter::repeat_with(|| command.output()).take(10_000).flatten().next().unwrap();
        fs::set_permissions(scratch.path(), Permissions::from_mode(0o700)).unwrap();
        let message = String::from_utf8_lossy(&run.stderr);
        assert!(matches!(run.status.code(), Some(1 | 2)), "{message}");
        assert!(
            message.contains(&format!("\"{}\": Permission denied", target.parser)),
            "{message}"
        );
        assert_eq!(scratch.files(), [target.file]);
    }
}

#[test]
fn a_closed_pipe_or_a_full_standard_output_is_no_panic() {
    let scratch = C.scratch("%token A UNUSED", "s: A @ | s s @ | @;");
    for command in COMMANDS.iter().chain(&["--help", "bison --help", "-o /dev/stdout G"]) {
        let arguments = words(command, "g.y");
        let (reader, writer) = std::io::pipe().unwrap();
        drop(reader);
        let mut run = Command::new(yakka_path());
        run.current_dir(scratch.path()).args(&arguments).stdin(Stdio::null());
        let status = run.stdout(writer.try_clone().unwrap()).stderr(writer).status().unwrap();
        assert!(matches!(status.code(), Some(0 | 1)), "{command}: {status}");

        if !scratch.yakka(&arguments).output().stdout.is_empty() {
            let run = shell(&scratch, "exec yakka \"$@\" > /dev/full", &arguments).output();
            assert!(matches!(run.code, Some(1 | 2)), "{command}: {run}");
            run.says("No space left on device");
        }
    }
}

#[test]
fn an_interrupt_leaves_all_outputs_or_none() {
    // Most of the run goes on writing this.
    let filler = format!("%code requires {{/*{}*/}}", "x".repeat(8 << 20));
    let scratch = C.scratch(&filler, "s: @;");
    let line = "yakka \"$@\" & until set -- .yakka*; [ -e \"$1\" ] || [ -e g.c ]; do :; done; kill $!; wait";
    shell(&scratch, line, &C.arguments()).output();
    assert_eq!(scratch.files(), ["g.c", "g.h", "g.y"]);
    let interrupted = scratch.read_bytes("g.c");
    C.generate(&scratch).succeeds();
    assert!(interrupted == scratch.read_bytes("g.c"));
}

#[test]
fn runs_in_one_folder_do_not_disturb_each_other() {
    for target in TARGETS {
        let scratch = target.small();
        target.generate(&scratch).succeeds();
        let (files, parser) = (scratch.files(), scratch.read(target.parser));
        let makefile = format!(
            "all: 1 2 3 4 5 6 7 8\n1 2 3 4 5 6 7 8:\n\t@yakka {} && cat {} > seen.$@\n",
            target.arguments().join(" "),
            target.parser
        );
        shell(&scratch, "make -j -f -", &[]).stdin(makefile).succeeds();
        let (seen, rest): (Vec<_>, Vec<_>) =
            scratch.files().into_iter().partition(|file| file.starts_with("seen."));
        assert_eq!((seen.len(), rest), (8, files));
        assert!(seen.iter().all(|file| scratch.read(file) == parser));
    }
}

#[test]
fn outputs_follow_the_umask_and_keep_links() {
    for target in TARGETS {
        let scratch = target.small();
        shell(&scratch, "umask 027; yakka \"$@\"", &target.arguments()).succeeds();
        assert_eq!(scratch.join(target.parser).metadata().unwrap().mode() & 0o777, 0o640);

        fs::remove_file(scratch.join(target.parser)).unwrap();
        symlink("real", scratch.join(target.parser)).unwrap();
        for _ in ["dangling", "whole"] {
            target.generate(&scratch).succeeds();
            assert!(scratch.join(target.parser).is_symlink() && scratch.exists("real"));
        }
    }
}

#[test]
fn a_parser_can_go_to_standard_output_or_nowhere() {
    for (target, face, sign) in
        [(C, "bison", "yyparse"), (OCAML, "bison", "let s "), (RUST, "yacc", "fn parse_s")]
    {
        let scratch = target.small();
        let generate = |output| scratch.yakka([face, "-o", output, target.file]).succeeds().stdout;
        assert_eq!(generate("/dev/null"), "");
        assert!(generate("/dev/stdout").contains(sign));
        shell(
            &scratch,
            "{ echo first; yakka \"$@\"; } > out",
            &[face, "-o/dev/stdout", target.file],
        )
        .succeeds();
        assert!(scratch.read("out").starts_with("first\n") && scratch.read("out").contains(sign));
        let interface = (target.file == OCAML.file).then_some("g.mli");
        assert_eq!(
            scratch.files(),
            Vec::from_iter(interface.into_iter().chain([target.file, "out"]))
        );
    }
}

#[test]
fn the_grammar_is_never_overwritten() {
    let scratch = C.small();
    let grammar = scratch.read("g.y");
    symlink("g.y", scratch.join("link.c")).unwrap();
    for flag in ["-og.y", "-o./g.y", "-olink.c", "--defines=g.y"] {
        scratch.yakka([flag, "g.y"]).exits(1).says("refusing to overwrite the grammar");
    }
    scratch.yakka(["-op.c", "--defines=./p.c", "g.y"]).exits(1).says("two outputs");
    assert_eq!((scratch.read("g.y"), scratch.files().len()), (grammar, 2));
}
