//! The small program in `project/`, built by each build system with the shims first on `PATH`.

use crate::support::{Outcome, Scratch, in_project, yakka_path};

struct Project(Scratch);

impl Project {
    fn new() -> Self {
        let scratch = Scratch::new();
        scratch.copy_from(&in_project("compat-tests/yacc/project"));
        scratch.yakka(["shims", "shims"]).succeeds();
        Self(scratch)
    }

    #[track_caller]
    fn run(&self, tool: &str, arguments: &[&str]) -> Outcome {
        self.0.tool(tool, arguments).first_on_path(self.0.join("shims")).succeeds()
    }

    #[track_caller]
    fn assert_works(&self, program: &str, parser: &str) {
        assert!(self.0.read(parser).contains("yakka"), "another tool wrote {parser}");
        assert_eq!(self.0.program(program).stdin("1+2+3\n").succeeds().stdout, "6\n");
        let message = "syntax error, unexpected '+', expecting digit\n";
        assert_eq!(self.0.program(program).stdin("1++\n").exits(1).stdout, message);
    }
}

#[test]
fn the_built_in_rule_of_make() {
    let project = Project::new();
    project.run("make", &["-f", "plain.mk"]);
    project.assert_works("sum", "sum.c");
}

#[test]
fn automake_with_ylwrap() {
    let project = Project::new();
    project.run("autoreconf", &["--install"]);
    let configured = project.run("sh", &["-c", "mkdir build && cd build && ../configure"]);
    assert!(configured.stdout.contains("bison -y"), "{configured}");
    for yacc in ["YACC=bison -y".to_owned(), format!("YACC={}", yakka_path().display())] {
        project.run("make", &["-C", "build", "-W", "../sum.y", &yacc, "CFLAGS=-O0"]);
        let parser = project.0.read("build/sum.c");
        // ylwrap renames the files only on lines that start with `#`.
        assert!(!parser.contains("\"y.tab.") && project.0.exists("build/sum.output"), "{yacc}");
        project.assert_works("build/sum", "build/sum.c");
    }
}

#[test]
fn cmake_with_find_bison() {
    let project = Project::new();
    let configured = project.run("cmake", &["-G", "Ninja", "-B", "build", "."]);
    assert!(
        configured.stdout.contains("shims/bison (found suitable version \"3.8.2\""),
        "{configured}"
    );
    project.run("ninja", &["-C", "build"]);
    project.assert_works("build/sum", "build/sum.c");
    assert!(project.0.read("build/sum.output").contains("State 0"));
}

#[test]
fn meson_with_find_program() {
    let project = Project::new();
    project.run("meson", &["setup", "build"]);
    project.run("ninja", &["-C", "build"]);
    project.assert_works("build/sum", "build/sum.p/sum.c");
}
